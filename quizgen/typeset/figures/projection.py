"""From world coordinates to points on the page."""

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from quizgen.figures.scene import Axes, Axis, Scene, Spot
from quizgen.typeset.drawing import Point
from quizgen.typeset.figures.plane import Box

LEVEL_GAP = 20
"""In points: room for one line of text, or for a dimension's two arrowheads."""

Scale = Callable[[float], float]


@dataclass(frozen=True, slots=True)
class Projection:
    """The scales that take world x and y to points on the page."""

    x: Scale
    y: Scale
    frame: Box | None = None
    """Of a plot."""

    def points(self, spots: Sequence[Spot]) -> list[Point]:
        to_x, to_y = self.x, self.y
        return [(to_x(x) + dx, to_y(y) + dy) for x, y, dx, dy in spots]


def project(scene: Scene) -> Projection:
    """Returns the projection that fits a plot, picture or diagram into its room."""
    if scene.axes:
        return project_plot(scene.axes, scene.width, scene.height)
    if scene.picture:
        return Projection(_linear(0, scene.width), _linear(0, scene.height))
    return _diagram(scene)


def _linear(origin: float, factor: float) -> Scale:
    return lambda value: (value - origin) * factor


def project_plot(axes: Axes, width: float, height: float) -> Projection:
    if axes.equal:
        across, up = axes.x.high - axes.x.low, axes.y.high - axes.y.low
        # Square grids rarely fill both ways, so they may take a little more of either.
        scale = 1.1 * min(width / across, height / up)
        width, height = max(1, across * scale), max(1, up * scale)
    return Projection(_along(axes.x, width), _along(axes.y, height), (0, 0, width, height))


def _along(axis: Axis, length: float) -> Scale:
    start, end = (axis.high, axis.low) if axis.reverse else (axis.low, axis.high)
    if not axis.log:
        return _linear(start, length / (end - start))
    origin, factor = math.log(start), length / math.log(end / start)
    return lambda value: (math.log(max(value, 1e-300)) - origin) * factor


def _diagram(scene: Scene) -> Projection:
    xs = [spot[0] for mark in scene.marks for spot in mark.spots] or [0]
    ys = [spot[1] for mark in scene.marks for spot in mark.spots] or [0]
    left, bottom = min(xs), min(ys)
    across, up = max(xs) - left, max(ys) - bottom
    scales = [_fitting_scale(scene.width, across), _fitting_scale(scene.height, up)]
    equal = min(scales) if min(scales) < math.inf else 1.0
    x_scale, y_scale = (scale if scene.stretch and scale < math.inf else equal for scale in scales)
    levels = sorted({(level - bottom) * y_scale for level in scene.levels if 0 <= level - bottom <= up})
    y = _linear(bottom, y_scale)
    return Projection(_linear(left, x_scale), _spread(y, levels) if len(levels) > 1 else y)


def _fitting_scale(room: float, size: float) -> float:
    return room / size if size > 1e-100 else math.inf


def _spread(scale: Scale, levels: Sequence[float]) -> Scale:
    """Opens up the gaps between levels that are too close. Levels that coincide stay together."""
    gaps = [upper - lower for lower, upper in pairwise(levels)]
    gaps = [max(gap, LEVEL_GAP) if gap > 1e-6 else gap for gap in gaps]
    spread = list(accumulate(gaps, initial=levels[0]))

    def spread_out(value: float) -> float:
        y = scale(value)
        above = bisect_right(levels, y)
        if above in (0, len(levels)):
            return y + (spread[-1] - levels[-1] if above else 0)
        low, high = levels[above - 1], levels[above]
        return spread[above - 1] + gaps[above - 1] * (y - low) / (high - low)

    return spread_out
