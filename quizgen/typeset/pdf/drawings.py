"""Turns a drawing into PDF operators."""

import base64
import math
from functools import lru_cache

from quizgen.typeset.drawing import BLACK, Drawing, Image, Item, Label
from quizgen.typeset.metrics import SHARE_BEFORE_ANCHOR
from quizgen.typeset.pdf.operators import image, shape, turn
from quizgen.typeset.pdf.pieces import rich_piece, show

IMAGE_MARK = "\x02"
"""Brackets an image's bytes, in base 64, until `embedding` gives the image a name."""


@lru_cache(maxsize=64)
def draw(drawing: Drawing) -> str:
    return "".join(map(_draw, drawing.items))


def _draw(item: Item) -> str:
    if isinstance(item, Label):
        return _draw_label(item)
    if isinstance(item, Image):
        name = f"{IMAGE_MARK}{base64.b64encode(item.data).decode('ascii')}{IMAGE_MARK}"
        return image(name, *item.at, item.width, item.height)
    return shape(item)


@lru_cache(maxsize=2048)
def _draw_label(label: Label) -> str:
    piece = rich_piece(label.spans)
    shift = piece.width * label.size / 1000 * SHARE_BEFORE_ANCHOR[label.anchor]
    # Adding zero turns -0.0, which the cache cannot tell from 0.0, into 0.0.
    x, y, angle = label.at[0] + 0.0, label.at[1] + 0.0, math.radians(label.angle + 0.0)
    if not angle and label.colour == BLACK:
        return show(piece, x - shift, y, label.size)
    return turn(show(piece, -shift, 0, label.size), angle, x, y, label.colour)
