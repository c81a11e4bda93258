"""Turns a scene into a drawing."""

from functools import lru_cache

from quizgen.figures.scene import Scene
from quizgen.typeset.drawing import Circle, Drawing, Image, Item, Label, Path
from quizgen.typeset.figures.annotations import draw_angle, draw_dimension, draw_load
from quizgen.typeset.figures.frame import Frame, frame_of
from quizgen.typeset.figures.legend import legend
from quizgen.typeset.figures.plane import Box, grown, union
from quizgen.typeset.figures.projection import project
from quizgen.typeset.figures.shapes import draw_line, draw_points, draw_shape
from quizgen.typeset.figures.sheet import Sheet
from quizgen.typeset.figures.style import TINTS

MARGIN = 2

_DRAW = {
    "line": draw_line,
    "arrow": draw_line,
    "shape": draw_shape,
    "points": draw_points,
    "label": draw_points,
    "load": draw_load,
    "dimension": draw_dimension,
    "angle": draw_angle,
}


def draw(scene: Scene) -> Drawing:
    """Lays a scene out as a drawing. The caption is not in it, but in `scene.caption`."""
    return _draw(scene) if scene.marks else _draw_blank(scene)


def _draw(scene: Scene) -> Drawing:
    items, extents, _ = _lay_out(scene)
    left, bottom, right, top = grown(union(extents), MARGIN)
    shifted = tuple([_shifted(item, -left, -bottom) for item in items])
    return Drawing(right - left, top - bottom, shifted, scene.description)


_draw_blank = lru_cache(maxsize=256)(_draw)
"""Many students get the same axes to sketch on."""


def layout_faults(scene: Scene) -> list[str]:
    """Lists labels that found no clear place, points off the axes, and numbers that are not finite."""
    return list(dict.fromkeys([*scene.faults, *_lay_out(scene)[2]]))


def _lay_out(scene: Scene) -> tuple[list[Item], list[Box], list[str]]:
    projection = project(scene)
    sheet = Sheet(projection.frame)
    frame = frame_of(scene.axes, scene.width, scene.height) if scene.axes else None
    if frame:
        for line in frame.zero_lines():
            sheet.placer.avoid_line(line)
    for mark in scene.marks:
        _DRAW[mark.look.form](sheet, mark, projection)
    items, extents = sheet.finish(), sheet.extents()
    if scene.picture:
        items.insert(0, Image((0, 0), scene.width, scene.height, scene.picture.data))
        extents.append((0, 0, scene.width, scene.height))
    if frame:
        items = _framed(frame, items, sheet.clear_boxes())
        lettering, boxes = frame.lettering
        items, extents = items + lettering, extents + boxes
    whole = union(extents or [(0, 0, 0, 0)])
    across = projection.frame or whole
    key, boxes = legend(scene.marks, (across[0], whole[1], across[2], whole[3]))
    return items + key, [whole, *boxes], sheet.placer.faults


def _framed(frame: Frame, items: list[Item], labels: list[Box]) -> list[Item]:
    """Adds a plot's grid and border. Fills go under the grid, so that values can be read off through them."""
    fills: list[Item] = []
    rest: list[Item] = []
    for item in items:
        if _is_fill(item):
            fills.append(item)
        else:
            rest.append(item)
    return [*fills, *frame.grid(labels), *frame.border, *rest]


def _is_fill(item: Item) -> bool:
    return isinstance(item, Path) and item.stroke is None and item.fill in TINTS


def _shifted(item: Item, dx: float, dy: float) -> Item:
    if isinstance(item, Path):
        runs = []
        for run in item.runs:
            points = []
            for x, y in run:
                points.append((x + dx, y + dy))
            runs.append(tuple(points))
        return Path(tuple(runs), item.closed, item.stroke, item.fill, item.width, item.dash)
    if isinstance(item, Circle):
        centre = item.centre[0] + dx, item.centre[1] + dy
        return Circle(centre, item.radius, item.stroke, item.fill, item.width, item.dash)
    at = item.at[0] + dx, item.at[1] + dy
    if isinstance(item, Label):
        return Label(at, item.spans, item.size, item.anchor, item.angle, item.colour)
    return Image(at, item.width, item.height, item.data)
