"""What each operator and function computes.

Every value is a 2-D array: a row for each draw, and one column unless it is a column of readings.
"""

from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from quizgen.errors import InputError
from quizgen.expressions.distributions import DISTRIBUTIONS

Array = NDArray[Any]

# Converting to SI and back leaves noise in the last bits, which must not decide `h_w < z`.
_NOISE = 1e-11


def _equal(a: Array, b: Array) -> Array:
    near: Array = np.abs(a - b) <= _NOISE * np.minimum(np.abs(a), np.abs(b))
    return near


def _subtract(a: Array, b: Array) -> Array:
    """Subtracts, giving exactly 0 where only noise would remain.

    0.3 − 3 × 0.1 is 0, so that a band, a comparison or the key never sees 5.6e-17.
    """
    difference = a - b
    return np.where(np.abs(difference) < 1e-14 * np.abs(a), 0.0, difference)


def _column(*entries: Array) -> Array:
    return np.concatenate(np.broadcast_arrays(*entries), axis=1)


def _differences(column: Array) -> Array:
    if column.shape[1] < 2:
        raise InputError("diff is given a column of one reading", "Give it at least two.")
    return _subtract(column[:, 1:], column[:, :-1])


def _position(index: Array, length: int) -> Array:
    """Converts an author's index (1 is the first, −1 the last) to NumPy's."""
    return np.where(index < 0, length + np.rint(index), np.rint(index) - 1)


def _index(column: Array, index: Array) -> Array:
    chosen = np.arange(column.shape[1]) == _position(index, column.shape[1])
    return _pick(column, chosen)


def _pick(column: Array, chosen: Array) -> Array:
    """Returns the one chosen entry of each row, or NaN where none is."""
    picked = np.where(chosen, column, 0).sum(axis=1, keepdims=True)
    return np.where(chosen.any(axis=1, keepdims=True), picked, np.nan)


def _sliceable(column: Array, first: Array, last: Array) -> Array:
    """Returns the whole column, which `slice_mask` then selects from; NaN if an end lies beyond it."""
    is_within = (np.abs(first) <= column.shape[1]) & (np.abs(last) <= column.shape[1])
    checked: Array = np.where(is_within, column, np.nan)
    return checked


def slice_mask(length: int, first: Array, last: Array) -> Array:
    """Returns which of `length` readings lie in an author's slice, which includes both its ends."""
    positions = np.arange(length)
    mask: Array = (positions >= _position(first, length)) & (positions <= _position(last, length))
    return mask


def _interpolate(x: Array, xs: Array, ys: Array) -> Array:
    """Interpolates linearly on the first interval that holds x; NaN outside the readings."""
    x0, x1, y0, y1 = xs[:, :-1], xs[:, 1:], ys[:, :-1], ys[:, 1:]
    holds = ((x - x0) * (x - x1) <= 0) & (x0 != x1)
    return _pick(y0 + (x - x0) * (y1 - y0) / (x1 - x0), holds & (holds.cumsum(axis=1) == 1))


ELEMENTWISE: dict[str, Callable[..., Array]] = {
    "+": lambda a, b: _subtract(a, -b),
    "-": _subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": np.power,
    "neg": np.negative,
    "<": lambda a, b: (a < b) & ~_equal(a, b),
    "<=": lambda a, b: (a < b) | _equal(a, b),
    ">": lambda a, b: (a > b) & ~_equal(a, b),
    ">=": lambda a, b: (a > b) | _equal(a, b),
    "==": _equal,
    "!=": lambda a, b: ~_equal(a, b),
    "and": np.logical_and,
    "or": np.logical_or,
    "not": np.logical_not,
    "pi": lambda: np.full((1, 1), np.pi),
    "true": lambda: np.full((1, 1), True),
    "false": lambda: np.full((1, 1), False),
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "cot": lambda angle: 1 / np.tan(angle),
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "atan2": np.arctan2,
    "sinh": np.sinh,
    "cosh": np.cosh,
    "tanh": np.tanh,
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "sqrt": np.sqrt,
    "abs": np.abs,
    "sign": np.sign,
    "floor": lambda x: np.floor(x + _NOISE * np.abs(x)),
    "ceil": lambda x: np.ceil(x - _NOISE * np.abs(x)),
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "clip": lambda x, low, high: np.minimum(np.maximum(x, low), high),
    "where": np.where,
    "column": _column,
    "index": _index,
    "slice": _sliceable,
    "cumsum": lambda column: column.cumsum(axis=1),
    "diff": _differences,
    "interp": _interpolate,
    **DISTRIBUTIONS,
}


def _sum(kept: Array, column: Array) -> Array:
    total: Array = np.where(kept, column, 0.0).sum(axis=1, keepdims=True)
    return total


def _mean(kept: Array, column: Array) -> Array:
    mean: Array = _sum(kept, column) / _sum(kept, np.ones(column.shape))
    return mean


def _co_spread(kept: Array, x: Array, y: Array) -> Array:
    return _sum(kept, (x - _mean(kept, x)) * (y - _mean(kept, y)))


def _slope(kept: Array, x: Array, y: Array) -> Array:
    slope: Array = _co_spread(kept, x, y) / _co_spread(kept, x, x)
    return slope


def _deviation(kept: Array, column: Array) -> Array:
    """Returns the sample's standard deviation; NaN for fewer than two readings."""
    count = _sum(kept, np.ones(column.shape))
    squares = _sum(kept, _subtract(column, _mean(kept, column)) ** 2)
    return np.where(count > 1, np.sqrt(squares / (count - 1)), np.nan)


def _quantile(kept: Array, column: Array, share: Array) -> Array:
    """Interpolates between the sorted readings, of which the least is at 0 and the greatest at 1."""
    ordered = np.sort(np.where(kept, column, np.inf), axis=1)
    place = share * (_sum(kept, np.ones(column.shape)) - 1)
    places = np.arange(column.shape[1])
    below, above = _pick(ordered, places == np.floor(place)), _pick(ordered, places == np.ceil(place))
    is_sound = (share >= 0) & (share <= 1) & np.isfinite(_sum(kept, column))
    return np.where(is_sound, below + (place - np.floor(place)) * (above - below), np.nan)


def _largest(kept: Array, column: Array) -> Array:
    largest: Array = np.where(kept, column, -np.inf).max(axis=1, keepdims=True, initial=-np.inf)
    return largest


def _place_of_largest(kept: Array, column: Array) -> Array:
    is_largest = kept & (column == _largest(kept, column))
    return _pick(np.arange(1.0, column.shape[1] + 1), is_largest & (is_largest.cumsum(axis=1) == 1))


REDUCTIONS: dict[str, Callable[..., Array]] = {
    "sum": _sum,
    "mean": _mean,
    "sd": _deviation,
    "median": lambda kept, column: _quantile(kept, column, np.full((1, 1), 0.5)),
    "quantile": _quantile,
    "count": lambda kept, column: _sum(kept, column if column.dtype == bool else np.ones(column.shape)),
    "largest": _largest,
    "smallest": lambda kept, column: -_largest(kept, -column),
    "argmax": _place_of_largest,
    "argmin": lambda kept, column: _place_of_largest(kept, -column),
    "all": lambda kept, column: (column | ~kept).all(axis=1, keepdims=True),
    "any": lambda kept, column: (column & kept).any(axis=1, keepdims=True),
    "co_spread": _co_spread,
    "slope": _slope,
    "intercept": lambda kept, x, y: _subtract(_mean(kept, y), _slope(kept, x, y) * _mean(kept, x)),
    "slope0": lambda kept, x, y: _sum(kept, x * y) / _sum(kept, x * x),
}
"""Functions from columns to one value. Each takes first the mask of the readings that count."""
