"""Chooses the options that one paper shows."""

import math

import numpy as np

from quizgen.expressions.evaluation import Values
from quizgen.expressions.numbers import round_to_figures
from quizgen.problems import chance
from quizgen.problems.assessment import STUDENT_FIGURES
from quizgen.problems.parts import ChoicePart, NumberPart
from quizgen.problems.variant import Variant

OFFERED = 4
_LEAST_GAP = 0.03


def choose_options(part: ChoicePart, values: Values, ticket: int) -> list[int]:
    order = chance.shuffled(range(len(part.pool)), ticket, part.name, "pool")
    right = [place for place in order if part.pool[place].right(values)[0, 0]]
    wrong = [place for place in order if place not in right]
    count = 1
    if part.multiple:
        least = max(1, part.show - len(wrong))
        most = max(least, min(len(right), part.show - 1))
        count = least + chance.stream(ticket, part.name, "count") % (most - least + 1)
    shown = right[:count] + wrong[: part.show - count]
    return chance.shuffled(shown, ticket, part.name, "order") if part.spec.shuffle else sorted(shown)


def offer_values(variant: Variant, part: NumberPart, ticket: int) -> list[float]:
    """The key, the listed mistakes, and made-up values to fill the list; all to the same figures."""
    key = variant.answer(part)
    mistakes = chance.shuffled(range(len(part.mistakes)), ticket, part.name, "mistakes")
    candidates = [variant.mistaken_answer(part, part.mistakes[at]) for at in mistakes]
    values = [_rounded(key)]
    for candidate in map(_rounded, [*candidates, *_made_up(key, part, ticket)]):
        is_apart = all(not math.isclose(candidate, value, rel_tol=_LEAST_GAP) for value in values)
        if (
            len(values) < OFFERED
            and math.isfinite(candidate)
            and is_apart
            and not variant.accepts(part, candidate)
        ):
            values.append(candidate)
    return [values[at] for at in chance.shuffled(range(len(values)), ticket, part.name, "order")]


def _made_up(key: float, part: NumberPart, ticket: int) -> list[float]:
    """Makes up wrong values around the key.

    They form a ladder on which the key has a random rung, so that "pick the middle one" gains nothing.
    """
    rung = chance.stream(ticket, part.name, "rung") % OFFERED
    others = chance.shuffled([at - rung for at in range(OFFERED) if at != rung], ticket, part.name)
    others += range(OFFERED, 3 * OFFERED)
    low, high = part.tolerance.limits(np.array([key]))
    width = float(high[0] - low[0])
    if abs(key) <= 2 * width:
        return [key + 1.5 * width * other for other in others]
    ratio = 1 + max(1.5 * width / abs(key), 0.08) + chance.stream(ticket, part.name, "ratio") % 100 / 1000
    return [key * ratio**other for other in others]


def _rounded(value: float) -> float:
    return float(round_to_figures(np.array([value]), STUDENT_FIGURES)[0])
