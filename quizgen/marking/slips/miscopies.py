"""The values that a student may have used in place of a true one."""

from functools import lru_cache

import numpy as np

from quizgen.expressions.evaluation import Values
from quizgen.expressions.functions import Array
from quizgen.expressions.numbers import leading_exponent, round_to_figures
from quizgen.expressions.units import ANGLE, TIME
from quizgen.marking.slips.catalogue import Slip
from quizgen.problems.inputs import Input
from quizgen.problems.problem import Problem

_DIGITS = 4
"""The leading digits of a datum in which a slip is looked for."""
_MULTIPLES = (2, 0.5, -1, 10, 0.1, 100, 0.01, 1e3, 1e-3, 1e6, 1e-6)


def values_to_try(problem: Problem, slip: Slip, inputs: Values, rows: Array) -> Array:
    """A row of values in SI, or of factors, for each student. NaN fills the gaps."""
    if slip.values == "none":
        return np.zeros((len(rows), 1))
    factors = _factors(problem, slip.name)
    if slip.reading is None:
        return np.broadcast_to(factors, (len(rows), len(factors)))
    found, size = problem.inputs[slip.name], problem.scope[slip.name].unit.size
    true = inputs[slip.name][rows, slip.reading, None]
    if slip.values == "roundings":
        values = np.hstack([round_to_figures(true / size, figures) for figures in (1, 2, 3)]) * size
        values[:, 1:][values[:, 1:] == values[:, :-1]] = np.nan
    else:
        others = [inputs[name][rows] for name in _alike(problem, slip.name)]
        # Zero, for a datum that was left out, comes first: a millionth of it gives the same answers.
        values = np.hstack(
            [np.zeros_like(true), true * factors, _wrong_digits(found, true / size) * size, *others]
        )
    return np.where(np.abs(values - true) > 1e-9 * np.abs(true), values, np.nan)


@lru_cache(maxsize=4096)
def _factors(problem: Problem, name: str) -> Array:
    """A diameter for a radius, a lost sign, a moved point, and a unit that was not converted."""
    unit = problem.scope[name].unit
    factors = [*_MULTIPLES]
    if unit.dimension != ANGLE:
        factors.append(1 / unit.size)
    if unit.dimension == TIME:
        factors += [60, 1 / 60]
    for other in problem.scope.values():
        if other.unit.dimension == unit.dimension:
            factors.append(other.unit.size / unit.size)
    return np.array([factor for factor in {f"{x:.9g}": x for x in factors}.values() if factor != 1])


@lru_cache(maxsize=4096)
def _alike(problem: Problem, name: str) -> list[str]:
    """The data that could be taken for this one: those of its dimension, or the rest of its column."""
    own = problem.scope[name]
    if own.column:
        return [name]
    others = (found.variable for found in problem.inputs.values() if found.name != name)
    return [one.name for one in others if one.unit.dimension == own.unit.dimension and not one.column]


def _wrong_digits(found: Input, printed: Array) -> Array:
    """The numbers that differ from a printed one in one digit, or by a swap of two neighbours."""
    size, places = np.abs(printed), np.arange(_DIGITS)
    exponents = leading_exponent(size) - places
    worth = 10.0**exponents
    leading = np.floor(size / worth + 1e-6)
    digits = leading % 10
    is_needed = size / worth - (leading - digits) > 1e-6
    is_printed = is_needed | (
        places < found.spec.figures if found.spec.figures else exponents >= -found.places
    )
    worth = np.where(is_printed, worth, np.nan)
    changes = (np.arange(10) - digits[:, :, None]) * worth[:, :, None]
    swaps = (digits[:, 1:] - digits[:, :-1]) * (worth[:, :-1] - worth[:, 1:])
    wrong: Array = np.copysign(size + np.hstack([changes.reshape(len(size), -1), swaps]), printed)
    return wrong
