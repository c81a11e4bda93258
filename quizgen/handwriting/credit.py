"""Whether a reading is sure enough to be given its marks with no person looking."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from quizgen.handwriting.reader import Guess

_SURE = 0.5
_SURE_OF_PART = 0.9


class Decision(NamedTuple):
    text: str
    """The best reading, whatever it earns; empty if there is none."""
    is_credited: bool


def decide(guesses: Sequence[Guess], earns: Callable[[str], float]) -> Decision:
    """Credits the best reading or leaves it for a person. `earns` gives a text's share of the marks."""
    if not guesses:
        return Decision("", False)
    best = guesses[0].text
    share = earns(best)
    if share <= 0:
        return Decision(best, False)
    support = sum(guess.probability for guess in guesses if earns(guess.text) == share)
    return Decision(best, support >= (_SURE if share >= 1 else _SURE_OF_PART))
