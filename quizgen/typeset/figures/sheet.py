"""The page while it is being drawn on. Whatever is drawn, labels keep off."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from quizgen.figures.scene import Look
from quizgen.typeset.drawing import BLACK, Circle, Colour, Item, Path, Point
from quizgen.typeset.figures.hatching import hatch
from quizgen.typeset.figures.labels import Placer, Request
from quizgen.typeset.figures.plane import (
    Box,
    Run,
    at_distance,
    bounds,
    corners,
    grown,
    heading,
    length_of,
    moved,
)
from quizgen.typeset.figures.style import DASHES, FILLS, INKS, WHITE, WIDTHS

MARKER_RADIUS = 2.1


class _Hatching(NamedTuple):
    """A hatch that is drawn last, when it is known where the labels are."""

    polygon: Run
    pattern: str
    turn: float


def ink(look: Look) -> Colour:
    return INKS[look.colour] or BLACK


def head_length(width: float) -> float:
    return 3.6 + 2.6 * width


class Sheet:
    """Collects what a figure draws, and the labels that are still to be placed."""

    def __init__(self, frame: Box | None) -> None:
        self.frame = frame
        self.placer = Placer(frame)
        self.requests: list[Request] = []
        self._layers: list[Item | _Hatching] = []
        self._on_top: list[Item] = []
        self._areas: list[Box] = []

    def stroke(self, runs: Sequence[Run], colour: Colour, width: float, dash: tuple[float, ...] = ()) -> None:
        for run in runs:
            self.placer.avoid_line(run)
        self.decorate(Path(tuple(map(tuple, runs)), stroke=colour, width=width, dash=dash))

    def decorate(self, item: Item) -> None:
        """Draws something that labels need not know of."""
        self._layers.append(item)

    def outline(self, polygon: Run, look: Look) -> None:
        self.placer.avoid_line((*polygon, polygon[0]))
        self.decorate(Path((tuple(polygon),), True, ink(look), None, WIDTHS[look.weight], DASHES[look.dash]))

    def area(self, polygon: Run, look: Look, turn: float = 0) -> None:
        self._areas.append(bounds(polygon))
        if fill := FILLS[look.fill]:
            self.decorate(Path((tuple(polygon),), closed=True, stroke=None, fill=fill))
        if look.hatch != "none":
            self._layers.append(_Hatching(polygon, look.hatch, turn))

    def heads(self, tips: Sequence[tuple[Point, Point]], colour: Colour, length: float) -> None:
        """Draws arrowheads, each from its tip and the direction in which it points."""
        darts = []
        for tip, direction in tips:
            back, across = moved(tip, direction, -length), (-direction[1], direction[0])
            wings = moved(back, across, 0.3 * length), moved(back, across, -0.3 * length)
            darts.append((tip, wings[0], moved(tip, direction, -0.78 * length), wings[1]))
            self.placer.avoid_line((tip, *wings, tip))
        if darts:
            self.decorate(Path(tuple(darts), closed=True, stroke=None, fill=colour))

    def arrow(self, run: Run, look: Look) -> None:
        """Draws a line with a head at either end, or both, or neither."""
        width, tips = WIDTHS[look.weight], []
        total = length_of(run) if look.heads != "none" else 0
        length = min(head_length(width), 0.8 * total)
        if length > 0.5 and look.heads in ("start", "both"):
            run, tip = _headed(run, length)
            tips.append(tip)
        if length > 0.5 and look.heads in ("end", "both"):
            run, tip = _headed(run[::-1], length)
            tips.append(tip)
        self.stroke([run], ink(look), width, DASHES[look.dash])
        self.heads(tips, ink(look), length)

    def markers(self, points: Run, look: Look) -> None:
        colour, r = ink(look), MARKER_RADIUS
        for x, y in points:
            box = x - r, y - r, x + r, y + r
            self.placer.avoid_box(box)
            if look.marker == "dot":
                self._on_top.append(Circle((x, y), r - 0.3, colour, colour, 0.7))
            elif look.marker == "ring":
                self._on_top.append(Circle((x, y), r, colour, WHITE, 0.7))
            elif look.marker == "cross":
                square = corners(box)
                self._on_top.append(Path((square[::2], square[1::2]), stroke=colour, width=0.8))
            else:
                triangle = (x - 1.25 * r, y - 0.8 * r), (x + 1.25 * r, y - 0.8 * r), (x, y + 1.4 * r)
                shape = corners(box) if look.marker == "square" else triangle
                self._on_top.append(Path((shape,), closed=True, stroke=None, fill=colour))

    def finish(self) -> list[Item]:
        """Places the labels, then hatches round them."""
        requests = sorted(self.requests, key=lambda request: request.rank)
        labels = [item for request in requests for item in self.placer.place(request)]
        clear = self.clear_boxes()
        layers = [hatch(*layer, clear) if isinstance(layer, _Hatching) else layer for layer in self._layers]
        return [item for item in layers if not isinstance(item, Path) or item.runs] + self._on_top + labels

    def clear_boxes(self) -> list[Box]:
        """Returns the room round each label that hatches and grids must leave clear."""
        return [grown(box, 1.8) for box in self.placer.labels]

    def extents(self) -> list[Box]:
        return self._areas + self.placer.labels + [obstacle[:4] for obstacle in self.placer.obstacles]


def _headed(run: Run, length: float) -> tuple[Run, tuple[Point, Point]]:
    """Returns the run, cut short so that its width does not blunt the head at its start; and that head."""
    tip = run[0]
    back, _ = at_distance(run, 0.7 * length)
    rest = next((n for n, point in enumerate(run) if math.dist(point, tip) > 0.7 * length), len(run) - 1)
    return [back, *run[rest:]], (tip, heading(back, tip))
