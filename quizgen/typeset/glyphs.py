"""Text or maths once it is laid out. Lengths are thousandths of the type size, up from the baseline."""

from typing import NamedTuple

from quizgen.typeset.fonts.faces import Face


class Glyph(NamedTuple):
    face: Face
    id: int
    text: str
    """What copying the glyph gives."""
    x: float
    y: float
    scale: float = 1


class Stroke(NamedTuple):
    """A straight line with square-cut ends, such as a fraction's bar."""

    x1: float
    y1: float
    x2: float
    y2: float
    width: float


class Layout(NamedTuple):
    """Positioned glyphs and strokes, with the size of the box that they fill."""

    width: float
    ascent: float
    descent: float
    glyphs: tuple[Glyph, ...]
    strokes: tuple[Stroke, ...] = ()

    def scaled(self, factor: float) -> "Layout":
        return Layout(
            self.width * factor,
            self.ascent * factor,
            self.descent * factor,
            tuple(g._replace(x=g.x * factor, y=g.y * factor, scale=g.scale * factor) for g in self.glyphs),
            tuple(Stroke(*(length * factor for length in stroke)) for stroke in self.strokes),
        )
