"""Draws lines, arrows, shapes, markers and free labels."""

import math
from itertools import pairwise

from quizgen.figures.scene import Look, Mark
from quizgen.typeset.drawing import Path, Point
from quizgen.typeset.figures.labels import GAP, Candidates, Request, alongside, around, within
from quizgen.typeset.figures.plane import (
    Run,
    at_distance,
    between,
    clipped_line,
    clipped_polygon,
    grown,
    heading,
    holds,
    length_of,
    moved,
    normal,
)
from quizgen.typeset.figures.projection import Projection
from quizgen.typeset.figures.sheet import MARKER_RADIUS, Sheet, head_length, ink
from quizgen.typeset.figures.style import SIDES, WIDTHS

GROUND_TICK = 4.0
MAX_GROUND_TICKS = 400
_UP_OR_RIGHT = (0.05, 1.0)


def ask_for_label(
    sheet: Sheet, mark: Mark, rank: int, candidates: Candidates, target: Point, side: Point
) -> None:
    """Queues the mark's label, if it has one, to be placed once everything is drawn."""
    if mark.label:
        nearby: Candidates = (lambda block: ()) if mark.look.leader else candidates
        sheet.requests.append(Request(rank, mark.label, ink(mark.look), nearby, target, side))


def side_of(look: Look, default: Point) -> Point:
    return SIDES[look.side] if look.side else default


def draw_line(sheet: Sheet, mark: Mark, projection: Projection) -> None:
    look, points = mark.look, projection.points(mark.spots)
    if len(points) > 2:
        _fill(sheet, points, mark)
    if look.marker:
        sheet.markers(_in_frame(sheet, points), look)
    if len(points) < 2:
        return
    if look.extend and sheet.frame:
        points = [*points[:-1], moved(points[-1], heading(*points[-2:]), 2000)]
    runs = clipped_line(points, grown(sheet.frame, 0.01)) if sheet.frame else [points]
    if look.colour != "none":
        for run in runs:
            if look.ground:
                _ground(sheet, run, look, SIDES[look.ground])
            sheet.arrow(run, look)
            if look.heads == "along":
                _heads_along(sheet, run, look)
    if runs and mark.label:
        _label_line(sheet, mark, max(runs, key=length_of))


def _fill(sheet: Sheet, points: Run, mark: Mark) -> None:
    if mark.look.fill != "none" or mark.look.hatch != "none":
        polygon = clipped_polygon(points, sheet.frame) if sheet.frame else points
        if polygon:
            sheet.area(polygon, mark.look, *mark.sizes)


def _label_line(sheet: Sheet, mark: Mark, run: Run) -> None:
    look = mark.look
    if look.along is not None:
        share = look.along
    elif look.form == "arrow":
        share = 0
    else:
        is_closed = math.dist(run[0], run[-1]) < 0.1
        share = 0.2 if is_closed else 0.5
    if share in (0, 1) and not (sheet.frame and look.extend):
        inner, end = (run[1], run[0]) if share == 0 else (run[-2], run[-1])
        side = side_of(look, heading(inner, end))
        ask_for_label(sheet, mark, 1, around(end, side), end, side)
    else:
        side = side_of(look, _UP_OR_RIGHT)
        target, _ = at_distance(run, share * length_of(run))
        gap = GAP + GROUND_TICK if look.ground else GAP
        ask_for_label(sheet, mark, 2, alongside(run, share, side, gap), target, side)


def _heads_along(sheet: Sheet, run: Run, look: Look) -> None:
    """Draws an arrowhead on each leg of a path, or one half way along a curve."""
    size = 1.25 * head_length(WIDTHS[look.weight])
    legs = pairwise(run) if len(run) <= 12 else [run]
    tips = []
    for leg in legs:
        length = length_of(leg)
        if length > size + 2 * MARKER_RADIUS:
            tips.append(at_distance(leg, (length + size) / 2))
    sheet.heads(tips, ink(look), size)


def _ground(sheet: Sheet, run: Run, look: Look, side: Point) -> None:
    ticks = []
    spacing = max(GROUND_TICK, length_of(run) / MAX_GROUND_TICKS)
    for a, b in pairwise(run):
        direction = heading(a, b)
        away = normal(direction, side)
        for n in range(1, int(math.dist(a, b) / spacing) + 1):
            foot = moved(a, direction, n * spacing)
            ticks.append((foot, moved(moved(foot, away, GROUND_TICK), direction, -GROUND_TICK)))
        sheet.placer.avoid_line((moved(a, away, GROUND_TICK), moved(b, away, GROUND_TICK)))
    sheet.decorate(Path(tuple(ticks), stroke=ink(look), width=0.35))


def draw_shape(sheet: Sheet, mark: Mark, projection: Projection) -> None:
    look, points = mark.look, projection.points(mark.spots)
    polygon = clipped_polygon(points, sheet.frame) if sheet.frame else points
    if not polygon:
        return
    sheet.area(polygon, look, *mark.sizes)
    if look.colour != "none":
        sheet.outline(polygon, look)
    side = side_of(look, (0, 0))
    middle = between(polygon[0], polygon[len(polygon) // 2], 0.5)
    if len(polygon) == 3:
        middle = between(middle, polygon[2], 1 / 3)
    ask_for_label(sheet, mark, 3, within(polygon, side), middle, side)


def draw_points(sheet: Sheet, mark: Mark, projection: Projection) -> None:
    points = _in_frame(sheet, projection.points(mark.spots))
    if len(points) < len(mark.spots) and mark.look.fit:
        sheet.placer.faults.append("a point or a label lies outside the axes")
    gap = GAP
    if mark.look.marker:
        sheet.markers(points, mark.look)
        gap += MARKER_RADIUS
    side = side_of(mark.look, SIDES["above right" if mark.look.marker or mark.look.leader else "centre"])
    if points:
        ask_for_label(sheet, mark, 1, around(points[-1], side, gap), points[-1], side)


def _in_frame(sheet: Sheet, points: Run) -> Run:
    frame = sheet.frame
    return [point for point in points if holds(grown(frame, 0.5), (*point, *point))] if frame else points
