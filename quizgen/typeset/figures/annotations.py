"""Draws dimensions, angle marks and rows of load arrows."""

import math
from collections.abc import Iterator

from quizgen.figures.scene import Mark
from quizgen.typeset.drawing import Point
from quizgen.typeset.figures.labels import GAP, Block, alongside, around
from quizgen.typeset.figures.plane import Box, between, grown, heading, holds, moved, normal
from quizgen.typeset.figures.projection import Projection
from quizgen.typeset.figures.shapes import ask_for_label, side_of
from quizgen.typeset.figures.sheet import Sheet, head_length, ink
from quizgen.typeset.figures.style import WIDTHS

LOAD_SPACING = 13
MAX_ARROWS = 40
THIN = WIDTHS["thin"]


def _ends(sheet: Sheet, mark: Mark, projection: Projection) -> list[Point]:
    """Returns a mark's points on the page; none if one is off the plot, since it cannot be cut short."""
    points = projection.points(mark.spots)
    if sheet.frame and not all(holds(grown(sheet.frame, 40), (*point, *point)) for point in points):
        sheet.placer.faults.append(f"a {mark.look.form} mark lies outside the axes")
        return []
    return points


def draw_dimension(sheet: Sheet, mark: Mark, projection: Projection) -> None:
    points = _ends(sheet, mark, projection)
    if not points:
        return
    length = math.dist(*points)
    if length < 0.01:
        return
    look, (offset,), along = mark.look, mark.sizes, heading(*points)
    away = normal(along, side_of(look, (-0.3, 1)))
    a, b = (moved(point, away, offset) for point in points)
    size = head_length(THIN)
    # Arrowheads that have no room between the ends go outside them.
    inward = 1 if length > 2 * size + 1 else -1
    overhang = -1 if inward == 1 else size + 3
    tick_start = 2 if offset > 4 else offset - 3
    ticks = [(moved(point, away, tick_start), moved(point, away, offset + 3)) for point in points]
    sheet.stroke([(moved(a, along, -overhang), moved(b, along, overhang)), *ticks], ink(look), THIN)
    forward = along[0] * inward, along[1] * inward
    sheet.heads([(a, (-forward[0], -forward[1])), (b, forward)], ink(look), size)
    share = 0.5 if look.along is None else look.along

    def candidates(block: Block) -> Iterator[Box]:
        for gap in (GAP, GAP + 2):
            yield block.beside_line(between(a, b, share), away, gap)
        yield from alongside((a, b), share, away)(block)

    ask_for_label(sheet, mark, 0, candidates, between(a, b, share), away)


def draw_angle(sheet: Sheet, mark: Mark, projection: Projection) -> None:
    if not (points := _ends(sheet, mark, projection)):
        return
    vertex, (start, end, radius) = points[0], mark.sizes
    end = start + max(-math.tau, min(math.tau, end - start))
    x, y = mark.spots[0][:2]
    origin, step = (projection.x(x), projection.y(y)), 1e-4 * (abs(x) + abs(y)) or 1e-4

    def direction(share: float) -> Point:
        """Returns the direction so far round the arc, as unequal scales or a reversed axis turn it."""
        angle = start + (end - start) * share
        across, up = projection.x(x + step * math.cos(angle)), projection.y(y + step * math.sin(angle))
        return heading((0, 0), ((across - origin[0]) * 1e12, (up - origin[1]) * 1e12))

    sides = 4 + int(abs(end - start) * 6)
    arc = [moved(vertex, direction(n / sides), radius) for n in range(sides + 1)]
    sheet.arrow(arc, mark.look._replace(weight="thin"))
    middle = direction(0.5)
    target = moved(vertex, middle, radius)

    def candidates(block: Block) -> Iterator[Box]:
        reach = abs(middle[0]) * block.half_width + abs(middle[1]) * block.half_height
        for further in (0, 3, 6, 10, 15, 21, 28):
            for share in (0.5, 0.4, 0.6):
                yield block.box(moved(vertex, direction(share), radius + 2 + reach + further))
        for point in (arc[0], arc[-1]):
            yield from around(point, middle)(block)

    ask_for_label(sheet, mark, 0, candidates, target, middle)


def draw_load(sheet: Sheet, mark: Mark, projection: Projection) -> None:
    if not (points := _ends(sheet, mark, projection)):
        return
    look, (a, b), (first, last, angle) = mark.look, points, mark.sizes
    direction, width = (math.cos(angle), math.sin(angle)), WIDTHS[look.weight] * 0.8
    tails = moved(a, direction, -first), moved(b, direction, -last)
    count, size = min(MAX_ARROWS, max(1, round(math.dist(a, b) / LOAD_SPACING))), head_length(width)
    arrows = [(between(*tails, n / count), between(a, b, n / count)) for n in range(count + 1)]
    arrows = [arrow for arrow in arrows if math.dist(*arrow) >= size]
    tips = [(tip, heading(tail, tip)) for tail, tip in arrows]
    shafts = [(tail, moved(*tip, -0.7 * size)) for (tail, _), tip in zip(arrows, tips, strict=True)]
    sheet.stroke([tails, *shafts], ink(look), width)
    sheet.heads(tips, ink(look), size)
    share = 0.5 if look.along is None else look.along
    side = side_of(look, (-direction[0], -direction[1]))
    ask_for_label(sheet, mark, 0, alongside(tails, share, side), between(*tails, share), side)
