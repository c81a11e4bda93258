"""Whether a reading is sure enough to be given its marks with no person looking."""

import math
import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from quizgen.handwriting.reader import Guess

_SURE = 0.25
_SURE_OF_PART = 0.8
"""Part marks take some away, so they need more."""
_LEAD = 1.6
"""How many times likelier the best reading's marks must be than any others."""
_SMALL_MARK_WEIGHT = 4
"""A rival that differs only in a sign or a point counts this many times: students make those slips."""


class Decision(NamedTuple):
    text: str
    """The best reading, whatever it earns; empty if there is none."""
    is_credited: bool


def decide(guesses: Sequence[Guess], earns: Callable[[str], float]) -> Decision:
    """Credits the best reading, or leaves it for a person. `earns` gives a text's share of the marks.

    The key has no say in which reading is best. It only shows whether the doubt between readings matters.
    """
    if not guesses:
        return Decision("", False)
    best = guesses[0].text
    share = earns(best)
    if share <= 0:
        return Decision(best, False)
    shares = [share, *(earns(guess.text) for guess in guesses[1:])]
    support = against = 0.0
    for guess, earned in zip(guesses, shares, strict=True):
        if math.isclose(earned, share):
            support += guess.probability
        elif _figures(guess.text) == _figures(best):
            against += _SMALL_MARK_WEIGHT * guess.probability
        else:
            against += guess.probability
    if share >= 1:
        return Decision(best, support >= max(_SURE, _LEAD * against))
    most = max(*shares, *map(earns, _with_small_marks_misread(best)))
    return Decision(best, support >= _SURE_OF_PART and math.isclose(most, share))


def _figures(text: str) -> str:
    return re.sub(r"[-.,]", "", text).lstrip("0")


def _with_small_marks_misread(text: str) -> list[str]:
    """What a text would be had its sign or its point been a speck, or been too faint to see."""
    match = re.fullmatch(r"(-?)([\d.,]+)(.*)", text)
    if not match:
        return []
    sign, number, rest = match.groups()
    digits = re.sub(r"[.,]", "", number)
    texts = [("" if sign else "-") + number + rest, sign + digits + rest]
    for place in range(len(digits)):
        # The last zeros keep three decimals from looking like thousands.
        texts.append(f"{sign}{digits[:place] or 0}.{digits[place:]}000{rest}")
    if "e" in rest:
        texts.append(sign + number + re.sub(r"^e(-?)", lambda power: "e" if power[1] else "e-", rest))
    return texts
