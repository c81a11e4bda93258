"""Turns a drawing into PDF operators."""

import base64
import math
from functools import lru_cache

from quizgen.render.drawing import BLACK, Circle, Colour, Drawing, Image, Item, Label, Path
from quizgen.render.metrics import SHARE_BEFORE_ANCHOR
from quizgen.render.pdf.pieces import rich_piece, show

IMAGE_MARK = "\x02"
"""Brackets an image's bytes, in base 64, until `embedding` gives the image a name."""

_UNITS = 50
"""Shapes are written in whole fiftieths of a point, which are quick to format."""
_ARC = 0.5523


@lru_cache(maxsize=128)
def draw(drawing: Drawing) -> str:
    return "".join([_draw(item) for item in drawing.items])


def _draw(item: Item) -> str:
    if isinstance(item, Image):
        return _draw_image(item)
    if isinstance(item, Label):
        return _draw_label(item)
    outline = _polylines(item) if isinstance(item, Path) else _circle(item)
    if not outline or not (item.stroke or item.fill):
        return ""
    style = f"{item.width * _UNITS:.0f} w "
    if item.stroke and item.stroke != BLACK:
        style += f"{_rgb(item.stroke)} RG "
    if item.fill and item.fill != BLACK:
        style += f"{_rgb(item.fill)} rg "
    if any(item.dash):
        style += f"[{' '.join(f'{length * _UNITS:.0f}' for length in item.dash)}]0 d "
    paint = "S" if not item.fill else "B" if item.stroke else "f"
    return f"q {1 / _UNITS} 0 0 {1 / _UNITS} 0 0 cm 1 j {style}{outline}{paint} Q\n"


def _polylines(path: Path) -> str:
    template = _polyline_template(tuple(map(len, path.runs)), path.closed)
    return template % tuple([int(value * _UNITS) for run in path.runs for point in run for value in point])


@lru_cache(maxsize=512)
def _polyline_template(lengths: tuple[int, ...], closed: bool) -> str:
    return "".join(f"%d %d m {'%d %d l ' * (length - 1)}{'h ' * closed}" for length in lengths if length)


def _circle(circle: Circle) -> str:
    x, y, r = circle.centre[0] * _UNITS, circle.centre[1] * _UNITS, circle.radius * _UNITS
    k = r * _ARC
    upper = (x + r, y + k, x + k, y + r, x, y + r, x - k, y + r, x - r, y + k, x - r, y)
    lower = (x - r, y - k, x - k, y - r, x, y - r, x + k, y - r, x + r, y - k, x + r, y)
    return ("%d %d m " + "%d %d %d %d %d %d c " * 4 + "h ") % (x + r, y, *upper, *lower)


def _draw_label(label: Label) -> str:
    piece = rich_piece(label.spans)
    shift = piece.width * label.size / 1000 * SHARE_BEFORE_ANCHOR[label.anchor]
    # Adding zero turns -0.0, which the cache cannot tell from 0.0, into 0.0.
    x, y, angle = label.at[0] + 0.0, label.at[1] + 0.0, math.radians(label.angle + 0.0)
    if not angle and label.colour == BLACK:
        return show(piece, x - shift, y, label.size)
    cos, sin, colour = math.cos(angle), math.sin(angle), _rgb(label.colour)
    turn = f"{cos:.4f} {sin:.4f} {-sin:.4f} {cos:.4f} {x:.2f} {y:.2f} cm"
    return f"q {colour} rg {colour} RG {turn} {show(piece, -shift, 0, label.size)}Q\n"


def _draw_image(image: Image) -> str:
    place = f"{image.width:.2f} 0 0 {image.height:.2f} {image.at[0]:.2f} {image.at[1]:.2f} cm"
    return f"q {place} {IMAGE_MARK}{base64.b64encode(image.data).decode('ascii')}{IMAGE_MARK} Do Q\n"


@lru_cache(maxsize=256)
def _rgb(colour: Colour) -> str:
    return " ".join(f"{channel / 255:.3f}" for channel in bytes.fromhex(colour[1:]))
