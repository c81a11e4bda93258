"""Chooses round ranges for a plot's axes, with room to spare so that blank axes give no answer away."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

HEADROOM = 0.08
"""The least gap between the data and an end of the axis, as a share of the data's range."""

TICK_GAP = 24
"""The least distance between numbered ticks, in points."""

Range = tuple[float, float, float]
"""Low, high and step."""


@dataclass(frozen=True, slots=True)
class Span:
    """What an axis must cover, and which ends may not move."""

    low: float
    high: float
    fixed_low: bool
    fixed_high: bool

    def rounded(self, step: float) -> Range:
        """Returns the range whose free ends are moved out to multiples of `step`."""
        low = self.low if self.fixed_low else math.floor(self.low / step + 1e-9) * step
        high = self.high if self.fixed_high else math.ceil(self.high / step - 1e-9) * step
        return low, high if high > low else low + step, step


def span_of(values: Sequence[float], start: float | None, end: float | None, *, zero: bool) -> Span:
    """Returns what an axis must cover to show the values, with headroom at each end that is not given."""
    bounds = [bound for bound in (start, end) if bound is not None]
    if zero:
        bounds.append(0.0)
    covered = [*values, *bounds] or [0]
    low = min(covered) if start is None else start
    high = max(covered) if end is None else end
    noise = 1e-9 * max(abs(low), abs(high), 1e-90)
    if high - low <= noise:
        room = abs(low) / 2 if abs(low) > 1e-90 else 1.0
        return Span(low if start is not None or not low else low - room, low + room, start is not None, False)
    room = HEADROOM * (high - low)
    if start is None:
        low = max(low - room, 0) if low > -noise else low - room
    if end is None:
        high = min(high + room, 0) if high < noise else high + room
    return Span(low, high, start is not None, end is not None)


def _steps(least: float) -> Iterator[float]:
    exponent = math.floor(math.log10(least))
    for power in range(exponent, exponent + 3):
        for digit in (1, 2, 5):
            step = float(f"{digit}e{power}")
            if step >= least * (1 - 1e-9):
                yield step


def _most_steps(length: float) -> float:
    return min(10, max(3, length / TICK_GAP))


def linear_range(span: Span, length: float) -> Range:
    """Returns a round range with as many steps as suit an axis of `length` points."""
    return span.rounded(next(_steps((span.high - span.low) / _most_steps(length))))


def equal_ranges(x: Span, y: Span, width: float, height: float) -> tuple[Range, Range]:
    """Returns ranges with one step for both axes, so that the grid is square."""
    least = max((x.high - x.low) / _most_steps(width), (y.high - y.low) / _most_steps(height))
    step = next(_steps(least))
    return _at_least_three_steps(x, step), _at_least_three_steps(y, step)


def _at_least_three_steps(span: Span, step: float) -> Range:
    low, high, _ = span.rounded(step)
    return low, high if span.fixed_high else max(high, low + 3 * step), step


def log_range(values: Sequence[float], start: float | None, end: float | None) -> Range:
    """Returns a logarithmic axis's range: whole decades, unless an end is given."""
    decades = [math.log10(value) for value in values if value > 1e-100] or [0.0]
    low = start if start and start > 1e-100 else 10.0 ** math.floor(min(decades) + 1e-9)
    high = end if end and end > 0 else 10.0 ** math.ceil(max(decades) + 0.02)
    high = high if high > low * 1.001 else low * 10
    return low, high, math.ceil(math.log10(high / low) / 8)
