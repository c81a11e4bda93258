"""The size of a line of text and maths, exactly as the writers set it."""

from functools import lru_cache

from quizgen.text.spans import Math, Rich, Span, Text
from quizgen.typeset.fonts.shaping import ASCENT, DESCENT, shape_text
from quizgen.typeset.glyphs import Layout
from quizgen.typeset.maths.engine import lay_out_maths, shape_of, split_digits

SHARE_BEFORE_ANCHOR = {"start": 0.0, "middle": 0.5, "end": 1.0}
"""How much of a label's width lies before the point that it is anchored at."""

_TO_ZEROS = bytes.maketrans(b"123456789", b"0" * 9)


def measure(spans: Rich, size: float) -> tuple[float, float, float]:
    """Returns width, ascent and descent in points, all positive; the last two are at least plain text's."""
    width, ascent, descent = _measure_any(spans)
    return width * size, ascent * size, descent * size


def lay_out_span(span: Span) -> Layout:
    return lay_out_maths(span.tex, False) if isinstance(span, Math) else shape_text(*span)


def with_zeros(spans: Rich) -> Rich:
    """Turns each digit in text into 0. They are equally wide, so measuring zeros serves many students."""
    return tuple([s if isinstance(s, Math) else Text(_zeroed(s.text), s.bold, s.italic) for s in spans])


def _zeroed(text: str) -> str:
    return text.encode("utf-8", "surrogatepass").translate(_TO_ZEROS).decode("utf-8", "surrogatepass")


@lru_cache(maxsize=1024)
def _measure_any(spans: Rich) -> tuple[float, float, float]:
    return _measure(with_zeros(spans))


@lru_cache(maxsize=2048)
def _measure(spans: Rich) -> tuple[float, float, float]:
    width, ascent, descent = 0.0, float(ASCENT), float(DESCENT)
    for span in spans:
        layout = _same_size_as(span)
        width += layout.width
        ascent, descent = max(ascent, layout.ascent), max(descent, layout.descent)
    return width / 1000, ascent / 1000, descent / 1000


def _same_size_as(span: Span) -> Layout:
    if isinstance(span, Math):
        pattern, digits = split_digits(span.tex)
        if digits and (shape := shape_of(pattern, False)):
            return shape.layout._replace(width=shape.width(digits))
    return lay_out_span(span)
