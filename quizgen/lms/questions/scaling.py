"""Canvas rounds what a student types to four decimals, so small answers are asked for in a smaller unit."""

from collections.abc import Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal

import numpy as np

from quizgen.expressions.numbers import to_decimal
from quizgen.problems.bands import Tolerance
from quizgen.problems.parts import NumberPart
from quizgen.problems.variant import Variant

_STEP = Decimal("0.0001")
_NARROWEST = 10 * _STEP
_WIDE = Context(prec=700)


def limits(tolerance: Tolerance, key: float) -> tuple[float, float]:
    low, high = tolerance.limits(np.array([key]))
    return float(low[0]), float(high[0])


def power_for(variants: Sequence[Variant], part: NumberPart) -> int:
    """Chooses the power of ten in which answers are entered. One serves all variants, so it tells little."""
    bands = [_limits(variant, part) for variant in variants]
    if all(_survives(low, high, 0) for low, high in bands):
        return 0
    power = min([-1, *(max(abs(low), abs(high)).adjusted() for low, high in bands if low or high)])
    while not all(_survives(low, high, power) for low, high in bands):
        power -= 1
    return power


def entered_limits(variant: Variant, part: NumberPart, power: int) -> tuple[Decimal, Decimal]:
    """The band as entered, rounded outwards so that a right answer is still right once Canvas rounds it."""
    low, high = (end.scaleb(-power) for end in _limits(variant, part))
    return low.quantize(_STEP, ROUND_FLOOR, _WIDE) + 0, high.quantize(_STEP, ROUND_CEILING, _WIDE) + 0


def _limits(variant: Variant, part: NumberPart) -> tuple[Decimal, Decimal]:
    low, high = limits(part.tolerance, variant.answer(part))
    return to_decimal(low), to_decimal(high)


def _survives(low: Decimal, high: Decimal, power: int) -> bool:
    low, high = low.scaleb(-power), high.scaleb(-power)
    return high - low >= _NARROWEST if high > low else low == low.quantize(_STEP, context=_WIDE)
