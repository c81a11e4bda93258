"""Which values of a quantity make sense, judged by what a problem's draws produce."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from quizgen.expressions.functions import Array
from quizgen.expressions.units import ANGLE
from quizgen.problems import chance
from quizgen.problems.assessment import draw_inputs
from quizgen.problems.problem import Problem

FAR = 10
"""A value so many times beyond every draw's is nonsense."""

_DRAWS = 1000
_FEWEST_POSSIBLE = 30
_RIGHT_ANGLE = math.pi / 2


class Range(NamedTuple):
    """What the draws give one quantity, in SI."""

    low: float
    median: float
    high: float
    is_angle: bool

    def holds(self, values: Array) -> Array:
        """Whether some paper could have these values."""
        inside: Array = (values >= self.low) & (values <= self.high)
        return inside

    def makes_sense(self, values: Array, true: Array) -> Array:
        """Whether these are of a sign and size that the quantity can have. `true` may be a rare draw's."""
        low, high = np.fmin(self.low, true), np.fmax(self.high, true)
        largest, smallest = np.maximum(-low, high), np.maximum(low, -high)
        keeps_clear_of_zero = smallest > abs(self.median) / FAR
        has_its_sign = values * np.sign(high) >= smallest / FAR
        sensible: Array = (np.abs(values) <= FAR * largest) & (has_its_sign | ~keeps_clear_of_zero)
        if self.is_angle:
            sensible &= (np.abs(values) < _RIGHT_ANGLE) | (largest >= _RIGHT_ANGLE)
        sensible |= largest == 0
        return sensible


@lru_cache(maxsize=256)
def ranges_of(problem: Problem) -> dict[str, Range]:
    """The range of each input and step, over draws that are the same for every exam and student."""
    tickets = chance.tickets(np.full(_DRAWS, chance.stream("ranges"), np.uint64), np.arange(_DRAWS))
    values = problem.steps.solve(problem.in_si(draw_inputs(problem, tickets)))
    possible = np.ones(_DRAWS, bool)
    for requirement in problem.requirements:
        possible &= requirement.condition(values).all(axis=1)
    if possible.sum() < _FEWEST_POSSIBLE:
        possible[:] = True
    ranges = {}
    for name, variable in problem.scope.items():
        drawn = np.broadcast_to(values[name], (_DRAWS, values[name].shape[1]))[possible].astype(float)
        drawn = np.sort(drawn[np.isfinite(drawn)])
        ends = drawn[[0, len(drawn) // 2, -1]].tolist() if len(drawn) else [math.nan] * 3
        ranges[name] = Range(ends[0], ends[1], ends[2], variable.unit.dimension == ANGLE)
    return ranges
