"""Patterns that fill a shape and leave its labels clear. A row of dots is one dashed line."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from quizgen.typeset.drawing import Path, Point
from quizgen.typeset.figures.plane import Box, Run, bounds, corners
from quizgen.typeset.figures.style import HATCH


class _Pattern(NamedTuple):
    angles: tuple[float, ...]
    spacing: float
    width: float = 0.3
    dash: tuple[float, ...] = ()
    stagger: float = 0
    """How far each row's dashes are shifted from the last row's, as a share of their period."""


_PATTERNS = {
    "dots": _Pattern((0,), 4.2, 0.75, (0.75, 8.25), 0.39),
    "dashes": _Pattern((0,), 6.5, 0.3, (5.5, 11.5), 0.5),
    "diagonal": _Pattern((45,), 4.5),
    "cross": _Pattern((45, -45), 5.5),
    "horizontal": _Pattern((0,), 4.5),
    "vertical": _Pattern((90,), 4.5),
}


def hatch(polygon: Run, name: str, turn: float, labels: Sequence[Box]) -> Path:
    """Returns the named pattern, turned by `turn` radians, within the polygon and clear of the labels."""
    pattern = _PATTERNS[name]
    left, bottom, right, top = bounds(polygon)
    holes = [corners(b) for b in labels if b[0] < right and b[2] > left and b[1] < top and b[3] > bottom]
    runs = []
    for angle in pattern.angles:
        runs += _rows(polygon, holes, pattern, math.radians(angle) + turn)
    return Path(tuple(runs), stroke=HATCH, width=pattern.width, dash=pattern.dash)


def _rows(
    polygon: Run, holes: list[tuple[Point, ...]], pattern: _Pattern, angle: float
) -> list[tuple[Point, Point]]:
    cos, sin, period = math.cos(angle), math.sin(angle), sum(pattern.dash)
    crossings = []
    for shape in (polygon, *holes):
        turned = [(x * cos + y * sin, (y * cos - x * sin) / pattern.spacing) for x, y in shape]
        crossings.append(_crossings(turned))
    outline, *gaps = crossings
    runs = []
    for row, xs in outline.items():
        xs.sort()
        stretches = list(zip(xs[::2], xs[1::2], strict=False))
        for gap in gaps:
            if row in gap:
                stretches = without(stretches, min(gap[row]), max(gap[row]))
        y = (row + 0.5) * pattern.spacing
        for start, end in stretches:
            if period:
                start += (row * pattern.stagger * period - start) % period
            if end > start:
                first = start * cos - y * sin, start * sin + y * cos
                last = end * cos - y * sin, end * sin + y * cos
                runs.append((first, last))
    return runs


def _crossings(polygon: Run) -> dict[int, list[float]]:
    """Returns, for each row, where the polygon's edges cross it. A row lies at y = row + ½."""
    found: dict[int, list[float]] = {}
    for (ax, ay), (bx, by) in pairwise((*polygon, polygon[0])):
        first, last = math.ceil(ay - 0.5), math.ceil(by - 0.5)
        if first != last:
            slope = (bx - ax) / (by - ay)
            for row in range(min(first, last), max(first, last)):
                found.setdefault(row, []).append(ax + (row + 0.5 - ay) * slope)
    return found


def without(stretches: list[tuple[float, float]], low: float, high: float) -> list[tuple[float, float]]:
    """Returns the stretches with everything from `low` to `high` cut out."""
    kept = []
    for start, end in stretches:
        end_before, start_after = min(end, low), max(start, high)
        if start < end_before:
            kept.append((start, end_before))
        if start_after < end:
            kept.append((start_after, end))
    return kept
