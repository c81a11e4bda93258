"""Rounding and printing numbers as people do: halves go away from zero, so 2.675 is 2.68."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

import numpy as np

from quizgen.expressions.functions import Array
from quizgen.expressions.units import TO_SUPERSCRIPT

_WIDE = Context(prec=700, rounding=ROUND_HALF_UP)
_NOISE = 1e-13
# Parsed, not computed: `10.0 ** n` is not exact in every maths library.
_POWERS_OF_TEN = np.array([float(f"1e{exponent}") for exponent in range(309)])
_MINUS = "−"


@lru_cache(maxsize=256)
def to_decimal(value: float) -> Decimal:
    """Returns the number that was meant, without the noise of binary arithmetic."""
    return Decimal(f"{value + 0.0:.12g}")


def decimal_places(value: float) -> int:
    return max(0, -int(to_decimal(value).normalize().as_tuple().exponent))


def to_places(value: float, places: int) -> Decimal:
    return _WIDE.plus(_WIDE.quantize(to_decimal(value), _last_place(places)))


@lru_cache(maxsize=64)
def _last_place(places: int) -> Decimal:
    return Decimal(1).scaleb(-places)


@lru_cache(maxsize=1024)
def to_figures(value: float, figures: int, *, pad: bool = False) -> Decimal:
    """Rounds to so many significant figures. Unless `pad`, an exact 50 is not written 50.00."""
    exact = to_decimal(value)
    if not math.isfinite(value) or not exact:
        return exact
    size = exact.adjusted()
    places = figures - 1 - size
    if places < 0 and size < 6:
        places = 0  # 12346 is no longer than 12350
    rounded = _WIDE.quantize(exact, _last_place(places))
    if places > 0 and rounded.adjusted() > size:
        rounded = _WIDE.quantize(rounded, _last_place(places - 1))
    return exact if rounded == exact and not pad else rounded


def _scientific_parts(number: Decimal) -> tuple[str, int | None]:
    if not is_scientific(number):
        # `str` is several times as quick as a format, but writes some whole numbers as 5E+2.
        digits = str(number)
        return f"{number:f}" if "E" in digits else digits, None
    exponent = number.adjusted()
    mantissa = number.normalize() if exponent > 0 else number
    return f"{mantissa.scaleb(-exponent):f}", exponent


def is_scientific(number: Decimal) -> bool:
    """Says whether the number is small or large enough to be printed with a power of ten."""
    return not -3 <= number.adjusted() < 6 and bool(number) and number.is_finite()


def number_tex(number: Decimal) -> str:
    digits, exponent = _scientific_parts(number)
    return digits if exponent is None else rf"{digits} \times 10^{{{exponent}}}"


def number_text(number: Decimal) -> str:
    """Writes a number for a line of prose, with a true minus sign and Unicode powers of ten."""
    digits, exponent = _scientific_parts(number)
    digits = digits.replace("-", _MINUS)
    if exponent is None:
        return digits
    return f"{digits}\u00a0×\u00a010" + str(exponent).translate(TO_SUPERSCRIPT)


def number_ascii(number: Decimal) -> str:
    """Writes a number as it would be typed: `-2.5e-6`."""
    digits, exponent = _scientific_parts(number)
    return digits if exponent is None else f"{digits}e{exponent}"


def _nearest_whole(values: Array) -> Array:
    whole: Array = np.sign(values) * np.floor(np.abs(values) * (1 + _NOISE) + 0.5) + 0.0
    return whole


def shift(values: Array, places: Array | int) -> Array:
    """Returns `values` × 10^places. Dividing for a negative power makes 268 exactly the float 2.68."""
    power = _POWERS_OF_TEN[np.minimum(np.abs(places), 308)]
    shifted: Array = np.where(np.greater_equal(places, 0), values * power, values / power)
    return shifted


def round_to_step(values: Array, step: float) -> Array:
    places = decimal_places(step)
    whole_step = float(to_decimal(step).scaleb(places))
    with np.errstate(all="ignore"):
        return shift(_nearest_whole(values / step) * whole_step, -places)


def leading_exponent(values: Array) -> Array:
    """Returns the power of ten of the first significant figure; 0 for zero and for what is not finite."""
    with np.errstate(all="ignore"):
        exponent: Array = np.floor(np.log10(np.abs(values) * (1 + _NOISE)))
    return np.nan_to_num(exponent, posinf=0, neginf=0).astype(np.int64)


def round_to_figures(values: Array, figures: int) -> Array:
    places = figures - 1 - leading_exponent(values)
    with np.errstate(all="ignore"):
        return shift(_nearest_whole(shift(values, places)), -places)
