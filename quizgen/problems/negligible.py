"""Finds the terms that are too small to be worth printing, such as the tail of a series."""

from functools import lru_cache

import numpy as np

from quizgen.expressions.functions import Array
from quizgen.expressions.substitution import NEGLIGIBLE
from quizgen.expressions.units import PLAIN
from quizgen.problems.problem import Problem
from quizgen.problems.steps import Root
from quizgen.problems.variant import Variant
from quizgen.text.wording import Numbers

_UNCHANGED = 1e-5


def without_negligible(variant: Variant) -> Numbers:
    """Returns the variant's numbers, with 0 for each tiny value on which no later result depends."""
    numbers = variant.numbers
    zeroed: dict[str, Array] = {}
    for name in _candidates(variant.problem):
        sizes = [abs(value) for value in numbers.values[name][0].tolist()]
        least = NEGLIGIBLE * (max(sizes) if len(sizes) > 1 else 1)
        if any(0 < size < least for size in sizes):
            tried = zeroed | {name: np.where(np.less(sizes, least), 0.0, numbers.values[name])}
            if _changes_nothing(variant, tried):
                zeroed = tried
    return Numbers(numbers.scope, {**numbers.values, **zeroed}, numbers.data) if zeroed else numbers


@lru_cache(maxsize=256)
def _candidates(problem: Problem) -> list[str]:
    """The columns and plain numbers that are only steps on the way to others."""
    used = {name for step in problem.steps.values() for name in step.rule.names}
    return [
        name
        for name, step in problem.steps.items()
        if name in used
        and name not in problem.parts
        and not (isinstance(step.rule, Root) or step.variable.condition)
        and (step.variable.column or step.variable.unit.dimension == PLAIN)
    ]


def _changes_nothing(variant: Variant, zeroed: dict[str, Array]) -> bool:
    problem, true = variant.problem, variant.numbers.values
    solved = problem.steps.solve({name: true[name] for name in problem.inputs}, carried=zeroed)
    return all(
        np.allclose(solved[name], true[name], rtol=_UNCHANGED, atol=0)
        for name in problem.steps
        if name not in zeroed
    )
