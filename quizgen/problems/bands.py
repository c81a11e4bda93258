"""Tolerance bands: which numbers count as the key."""

import math
import re
from dataclasses import dataclass, replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

import numpy as np

from quizgen.errors import InputError
from quizgen.expressions.functions import Array
from quizgen.expressions.numbers import leading_exponent, round_to_figures, shift, to_decimal
from quizgen.expressions.temperatures import as_difference
from quizgen.expressions.units import ANGLE, Unit, parse_unit

# Both ends belong to a band, whatever binary arithmetic does to the last bit. Relative, so no floor.
_NOISE = 1e-12
_TERM = re.compile(r"(?:±|\+/?-)?\s*((?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?)\s*(.*)")
_REMEDY = "Write it like 2%, 0.5 deg, 3 sf, or '2% or 1 kPa'."


@dataclass(frozen=True, slots=True)
class Tolerance:
    """The widest of its terms applies. Keys and answers are in the answer's own unit."""

    relative: float = 0
    absolute: float = 0
    figures: int = 0

    def limits(self, key: Array) -> tuple[Array, Array]:
        with np.errstate(all="ignore"):
            margin = np.maximum(np.abs(key) * self.relative, self.absolute)
            low, high = key - margin, key + margin
            if self.figures:
                rounded = round_to_figures(key, self.figures)
                half = shift(np.where(key == 0, 0.0, 5.0), leading_exponent(key) - self.figures)
                low = np.minimum(low, np.minimum(key, rounded) - half)
                high = np.maximum(high, np.maximum(key, rounded) + half)
        return low, high

    def accepts(self, key: Array, answer: Array) -> Array:
        low, high = self.limits(key)
        with np.errstate(all="ignore"):
            slack = _NOISE * np.maximum(np.abs(low), np.abs(high))
            inside: Array = np.isfinite(key) & (answer >= low - slack) & (answer <= high + slack)
        return inside

    def band(self, key: float) -> tuple[float, float]:
        """The limits for one key, without the cost of arrays where that can be avoided."""
        if self.figures:
            low, high = self.limits(np.array([key]))
            return float(low[0]), float(high[0])
        margin = max(abs(key) * self.relative, self.absolute)
        return key - margin, key + margin

    def accepts_one(self, key: float, answer: float) -> bool:
        low, high = self.band(key)
        slack = _NOISE * max(abs(low), abs(high))
        return math.isfinite(key) and low - slack <= answer <= high + slack

    def widened(self, times: float) -> "Tolerance":
        return replace(self, relative=self.relative * times, absolute=self.absolute * times)

    def printed_limits(self, key: float, figures: int) -> tuple[Decimal, Decimal]:
        """The band's ends, rounded inwards so that either is right when typed as printed."""
        low, high = map(to_decimal, self.band(key))
        if low == high:
            return low, high
        size = max(abs(low), abs(high)).adjusted()
        last = min(size + 1 - figures, (high - low).adjusted() - 1)
        unit = Decimal(1).scaleb(min(last, 0) if size < 6 else last)
        return low.quantize(unit, ROUND_CEILING) + 0, high.quantize(unit, ROUND_FLOOR) + 0


def read_tolerance(text: str | None, unit: Unit) -> Tolerance:
    if text is None:
        text = "0.5 deg" if unit.dimension == ANGLE else "2%"
    tolerance = Tolerance()
    for term in re.split(r"\s+or\s+", text.strip()[:200]):
        match = _TERM.fullmatch(term)
        if not match:
            raise InputError(f"'{term}' is not a tolerance", _REMEDY)
        amount, suffix = float(match[1]), match[2].strip()
        if suffix == "%":
            if amount >= 100:
                raise InputError(f"a tolerance of {term} would accept 0", "Use less than 100%.")
            tolerance = replace(tolerance, relative=amount / 100)
        elif suffix.replace(".", "").replace(" ", "") in ("sf", "figures", "sigfigs"):
            if amount not in range(1, 10):
                raise InputError(f"'{term}' is not 1 to 9 significant figures", _REMEDY)
            tolerance = replace(tolerance, figures=int(amount))
        else:
            given = parse_unit(suffix) if suffix else unit
            if as_difference(given.dimension) != as_difference(unit.dimension):
                raise InputError(
                    f"the tolerance is {given.dimension}, but the answer is {unit.dimension}", _REMEDY
                )
            tolerance = replace(tolerance, absolute=amount * (given.size / unit.size))
    return tolerance
