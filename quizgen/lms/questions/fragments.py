"""HTML for an LMS, which takes no stylesheet and keeps pictures as files."""

import hashlib
import io
import re
from collections.abc import Iterable
from functools import lru_cache

from quizgen.text.spans import Math, Rich, Span, Text
from quizgen.typeset.document import Block, Equation, Paragraph
from quizgen.typeset.drawing import Drawing, Image
from quizgen.typeset.html import rich_html, to_html
from quizgen.typeset.png import to_png

_DPI = 144
_LINE_ART_COLOURS = 32
_CELL = "padding:2px 10px"
_STYLES = {
    "qg-aside": "white-space:nowrap",
    "qg-drawing": "max-width:100%;height:auto",
    "qg-equation": "margin-left:1.5em;overflow-x:auto;overflow-y:hidden",
    "qg-figure": "margin:1em 1.5em",
    "qg-scroll": "overflow-x:auto;margin:1em 0",
    "qg-table": "border-collapse:collapse;border-top:2px solid;border-bottom:2px solid",
}
_CELL_STYLES = {
    "qg-left": f"{_CELL};text-align:left",
    "qg-centre": f"{_CELL};text-align:center",
    "qg-right": f"{_CELL};text-align:right",
    "qg-decimal": f"{_CELL};text-align:right",
}
# QTI's own HTML is older than these tags.
_HTML5_TAGS = re.compile(r"<(/?)fig(?:ure|caption)")
_CLASSES = re.compile(r'<(\w+)([^<>]*?) class="([^"]*)"')


class Fragments:
    """Writes HTML, and gathers the pictures that it refers to as `folder/name`."""

    def __init__(self, folder: str) -> None:
        self._folder = folder
        self.pictures: dict[str, bytes] = {}

    def html(self, blocks: Iterable[Block], *, styled: bool = True) -> str:
        written = _HTML5_TAGS.sub(r"<\1div", to_html(map(_breakable, blocks), "tex", self._store))
        return _tidy(_CLASSES.sub(_inline_style if styled else r"<\1\2", written))

    def _store(self, drawing: Drawing) -> str:
        data = _small_png(drawing)
        # Students see this name, so it says nothing about the variant.
        name = f"{hashlib.sha256(data).hexdigest()[:16]}.png"
        self.pictures[name] = data
        return f"{self._folder}/{name}"


def line_html(spans: Rich) -> str:
    return _tidy(rich_html(spans, "tex"))


def _tidy(html: str) -> str:
    """Unescapes primes, which are common, and are safe since attributes take double quotes."""
    return html.replace("&#x27;", "'")


def _inline_style(tag: re.Match[str]) -> str:
    styles = _CELL_STYLES if tag[1] in ("td", "th") else _STYLES
    style = ";".join(styles[name] for name in tag[3].split() if name in styles)
    return f"<{tag[1]}{tag[2]}" + (f' style="{style}"' if style else "")


def _breakable(block: Block) -> Block:
    """Splits a line of working into a formula for each side, since MathJax never breaks one."""
    if not isinstance(block, Equation) or len(block.sides) < 3:
        return block
    first, second, *rest = block.sides
    spans: list[Span] = [Text("\u2003\u2002"), Math(rf"\displaystyle {first} = {second}")]
    for side in rest:
        spans += [Text(" "), Math(rf"\displaystyle = {side}")]
    return Paragraph(tuple(spans))


@lru_cache(maxsize=256)
def _small_png(drawing: Drawing) -> bytes:
    """Draws a PNG with a palette, because Moodle's file holds every question's own copy."""
    import PIL.Image

    has_photograph = any(isinstance(item, Image) for item in drawing.items)
    picture = PIL.Image.open(io.BytesIO(to_png(drawing, _DPI))).convert("RGB")
    colours = 256 if has_photograph else _LINE_ART_COLOURS
    out = io.BytesIO()
    picture.quantize(colours, PIL.Image.Quantize.FASTOCTREE).save(out, "PNG")
    return out.getvalue()
