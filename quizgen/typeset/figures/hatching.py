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
    pattern = _PATTERNS[name]
    left, bottom, right, top = bounds(polygon)
    holes = [corners(b) for b in labels if b[0] < right and b[2] > left and b[1] < top and b[3] > bottom]
    runs = [
        run for angle in pattern.angles for run in _rows(polygon, holes, pattern, math.radians(angle) + turn)
    ]
    return Path(tuple(runs), stroke=HATCH, width=pattern.width, dash=pattern.dash)


def _rows(
    polygon: Run, holes: list[tuple[Point, ...]], pattern: _Pattern, angle: float
) -> list[tuple[Point, Point]]:
    cos, sin, period = math.cos(angle), math.sin(angle), sum(pattern.dash)
    outline, *gaps = (
        _crossings([(x * cos + y * sin, (y * cos - x * sin) / pattern.spacing) for x, y in shape])
        for shape in (polygon, *holes)
    )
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
                runs.append(
                    (
                        (start * cos - y * sin, start * sin + y * cos),
                        (end * cos - y * sin, end * sin + y * cos),
                    )
                )
    return runs


def _crossings(polygon: Run) -> dict[int, list[float]]:
    """For each row, which lies at y = row + ½, where the polygon's edges cross it."""
    found: dict[int, list[float]] = {}
    for (ax, ay), (bx, by) in pairwise((*polygon, polygon[0])):
        first, last = math.ceil(ay - 0.5), math.ceil(by - 0.5)
        if first != last:
            slope = (bx - ax) / (by - ay)
            for row in range(min(first, last), max(first, last)):
                found.setdefault(row, []).append(ax + (row + 0.5 - ay) * slope)
    return found


def without(stretches: list[tuple[float, float]], low: float, high: float) -> list[tuple[float, float]]:
    kept = []
    for start, end in stretches:
        if start < (cut := min(end, low)):
            kept.append((start, cut))
        if (cut := max(start, high)) < end:
            kept.append((cut, end))
    return kept
