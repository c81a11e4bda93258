"""The normal, t and χ² distributions, for many draws at once.

Every probability is that of the lower tail. Each draw stops iterating by itself, so that its value does not
depend on which draws it was found beside.
"""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
_OfTwo = Callable[[Array, Array], Array]

MAX_DEGREES_OF_FREEDOM = 10_000
_MOST_TERMS = 800
_MOST_NEWTON_STEPS = 25


def _each(function: Callable[[float], float], values: Array) -> Array:
    return np.fromiter(map(function, values.ravel().tolist()), float, values.size).reshape(values.shape)


def _normal_cdf(z: Array) -> Array:
    return _each(math.erfc, -z / math.sqrt(2)) / 2


def _normal_quantile(p: Array) -> Array:
    from statistics import NormalDist

    is_sound = (p > 0) & (p < 1)
    return np.where(is_sound, _each(NormalDist().inv_cdf, np.where(is_sound, p, 0.5)), np.nan)


def _continued_fraction(first: Array, term: Callable[[int], tuple[Array, Array | float]]) -> Array:
    """Returns first + a₁/(b₁ + a₂/(b₂ + …)) by Lentz's method, where `term(n)` gives aₙ and bₙ."""
    value, upper, lower = first, first, np.zeros(first.shape)
    is_open = np.full(first.shape, True)
    for n in range(1, _MOST_TERMS):
        a, b = term(n)
        upper, lower = b + a / upper, 1 / (b + a * lower)
        value = np.where(is_open, value * upper * lower, value)
        is_open &= np.abs(upper * lower - 1) > 1e-15
        if not is_open.any():
            break
    return value


def _t_tail(t: Array, df: Array) -> tuple[Array, Array]:
    """Returns the probability above a positive t, and t times the density there."""
    square, half = t * t, df / 2
    log_beta = _each(math.lgamma, half) + math.lgamma(0.5) - _each(math.lgamma, half + 0.5)
    scaled_density = np.exp(-half * np.log1p(square / df) - 0.5 * np.log1p(df / square) - log_beta)
    # The incomplete beta function's fraction is quick for the tail when t is large, and else for the middle.
    is_far = square > 3 * df / (df + 2)
    a, b = np.where(is_far, half, 0.5), np.where(is_far, 0.5, half)
    x = np.where(is_far, df, square) / (df + square)

    def term(n: int) -> tuple[Array, float]:
        m = n // 2
        top = -(a + m) * (a + b + m) if n % 2 else m * (b - m)
        return top * x / ((a + n - 1) * (a + n)), 1.0

    share = scaled_density / (2 * a * _continued_fraction(np.ones(x.shape), term))
    return np.where(is_far, share, 0.5 - share), scaled_density


def _chi2_tails(x: Array, df: Array) -> tuple[Array, Array, Array]:
    """Returns the probabilities below and above x, and x times the density there."""
    a, x = df / 2, x / 2
    scaled_density = np.exp(a * np.log(x) - x - _each(math.lgamma, a))
    is_far = x > a + 1
    # Each way is given a harmless value where the other applies.
    near, far = np.where(is_far, 0, x), np.where(is_far, x, 1e9)
    total = term = 1 / a
    for n in range(1, _MOST_TERMS):
        term = np.where(term > 1e-17 * total, term * near / (a + n), 0)
        total = total + term
        if not (term > 0).any():
            break
    fraction = _continued_fraction(far + 1 - a, lambda n: (n * (a - n), far + 2 * n + 1 - a))
    below, above = scaled_density * total, scaled_density / fraction
    return np.where(is_far, 1 - above, below), np.where(is_far, above, 1 - below), scaled_density


def _solve_tail(tail: Callable[[Array], tuple[Array, Array]], wanted: Array, x: Array) -> Array:
    """Returns where a tail has the wanted size, from a first guess. `tail` also gives its slope against ln x.

    The tail's logarithm is concave in ln x, so Newton's method converges there.
    """
    is_open = np.full(x.shape, True)
    for _ in range(_MOST_NEWTON_STEPS):
        size, slope = tail(x)
        step = np.log(wanted / size) * size / slope
        x = np.where(is_open, x * np.exp(step), x)
        is_open &= (np.abs(step) > 1e-9) & (np.abs(wanted / size - 1) > 1e-15)
        if not is_open.any():
            break
    return np.where(is_open, np.nan, x)


def _t_cdf(t: Array, df: Array) -> Array:
    tail, _ = _t_tail(np.abs(t), df)
    return np.where(t < 0, tail, 1 - tail)


def _t_quantile(p: Array, df: Array) -> Array:
    def tail(t: Array) -> tuple[Array, Array]:
        size, scaled_density = _t_tail(t, df)
        return size, -scaled_density

    z = _normal_quantile(p)
    return np.where(z == 0, 0.0, np.sign(z) * _solve_tail(tail, np.minimum(p, 1 - p), np.abs(z)))


def _chi2_cdf(x: Array, df: Array) -> Array:
    return _chi2_tails(np.maximum(x, 0), df)[0]


def _chi2_quantile(p: Array, df: Array) -> Array:
    def tail(x: Array) -> tuple[Array, Array]:
        below, above, scaled_density = _chi2_tails(x, df)
        return np.where(p < 0.5, below, above), np.where(p < 0.5, scaled_density, -scaled_density)

    spread = 2 / (9 * df)  # Wilson and Hilferty's approximation is the first guess.
    guess = df * np.maximum(1 - spread + _normal_quantile(p) * np.sqrt(spread), 0.05) ** 3
    return _solve_tail(tail, np.minimum(p, 1 - p), guess)


def _with_freedom(function: _OfTwo) -> _OfTwo:
    """Makes a function of a value and its degrees of freedom take any arrays; NaN where those are unsound."""

    @lru_cache(maxsize=1024)
    def of_one(value: float, df: float) -> float:
        return float(function(np.array([value]), np.array([df]))[0])

    def of_arrays(value: Array, df: Array) -> Array:
        is_sound = (df >= 1) & (df <= MAX_DEGREES_OF_FREEDOM)
        values, freedoms = np.broadcast_arrays(value, np.where(is_sound, df, 1.0))
        with np.errstate(all="ignore"):
            # A key asks for one student's value many times over.
            found = of_one(values.item(), freedoms.item()) if values.size == 1 else function(values, freedoms)
        return np.where(is_sound, found, np.nan)

    return of_arrays


OF_ONE_VALUE: dict[str, Callable[[Array], Array]] = {
    "erf": lambda x: _each(math.erf, x),
    "erfc": lambda x: _each(math.erfc, x),
    "normcdf": _normal_cdf,
    "norminv": _normal_quantile,
}
WITH_FREEDOM = {
    "tcdf": _with_freedom(_t_cdf),
    "tinv": _with_freedom(_t_quantile),
    "chi2cdf": _with_freedom(_chi2_cdf),
    "chi2inv": _with_freedom(_chi2_quantile),
}
DISTRIBUTIONS: dict[str, Callable[..., Array]] = {**OF_ONE_VALUE, **WITH_FREEDOM}
