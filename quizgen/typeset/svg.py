"""Draws figures and formulas as SVG. Letters are outlines, so no font is needed to view them."""

import base64
import html
import re
from functools import lru_cache

from quizgen.typeset.drawing import Circle, Drawing, Image, Item, Label, Path
from quizgen.typeset.fonts.faces import Face, maths_face
from quizgen.typeset.glyphs import Layout
from quizgen.typeset.metrics import SHARE_BEFORE_ANCHOR, lay_out_span

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NAMESPACE = 'xmlns="http://www.w3.org/2000/svg"'


class Outlines:
    """The glyphs that some SVG refers to. Share one among all the figures and formulas of a page."""

    def __init__(self) -> None:
        self._used: dict[tuple[Face, int], None] = {}

    def use(self, face: Face, glyph: int) -> str:
        """Notes that a glyph is used, and returns the id of its outline."""
        self._used[face, glyph] = None
        return _glyph_id(face, glyph)

    def definitions(self) -> str:
        paths = "".join(f'<path id="{_glyph_id(*glyph)}" d="{_glyph_path(*glyph)}"/>' for glyph in self._used)
        return f"<defs>{paths}</defs>" if paths else ""

    def element(self) -> str:
        """Returns an invisible element to put once in the page, after everything has been drawn."""
        return f'<svg class="qg-outlines" width="0" height="0" aria-hidden="true">{self.definitions()}</svg>'


def escape(text: str) -> str:
    """Escapes text for HTML or XML, dropping the characters that XML cannot hold."""
    return html.escape(_NOT_XML.sub("", text))


def to_svg(drawing: Drawing, outlines: Outlines | None = None) -> str:
    """Writes a drawing as SVG: self-contained, unless `outlines` is given to collect its glyphs."""
    glyphs = outlines or Outlines()
    body = "".join(_item(item, glyphs) for item in drawing.items)
    width, height = _number(drawing.width), _number(drawing.height)
    return (
        f'<svg {_NAMESPACE} class="qg-drawing" width="{width}pt" height="{height}pt" '
        f'viewBox="0 0 {width} {height}" role="img" aria-label="{escape(drawing.description or "Figure")}">'
        f"{'' if outlines else glyphs.definitions()}"
        f'<g transform="matrix(1 0 0 -1 0 {height})" stroke-linejoin="round">{body}</g></svg>'
    )


def layout_svg(layout: Layout, depth: float, attributes: str, outlines: Outlines | None) -> str:
    """Writes a formula in the text's size and colour, in a box that reaches `depth` below its baseline."""
    glyphs = outlines or Outlines()
    body = _layout(layout, glyphs, "currentColor")
    width, height = max(layout.width, 1), max(layout.ascent + depth, 1)
    return (
        f'<svg {attributes} width="{width / 1000:.3f}em" height="{height / 1000:.3f}em" '
        f'viewBox="0 {-layout.ascent:.0f} {width:.0f} {height:.0f}" overflow="visible">'
        f"{'' if outlines else glyphs.definitions()}"
        f'<g transform="scale(1 -1)" fill="currentColor">{body}</g></svg>'
    )


def _item(item: Item, outlines: Outlines) -> str:
    match item:
        case Path():
            ending = "Z" if item.closed else ""
            route = ""
            for run in item.runs:
                if run:
                    route += "M" + " ".join(f"{_number(x)} {_number(y)}" for x, y in run) + ending
            return f'<path d="{route}"{_paint(item)}/>'
        case Circle():
            x, y = map(_number, item.centre)
            return f'<circle cx="{x}" cy="{y}" r="{_number(item.radius)}"{_paint(item)}/>'
        case Label():
            return _label(item, outlines)
        case Image():
            kind = "png" if item.data.startswith(b"\x89PNG") else "jpeg"
            left, top = _number(item.at[0]), _number(item.at[1] + item.height)
            return (
                f'<image transform="matrix(1 0 0 -1 {left} {top})" '
                f'width="{_number(item.width)}" height="{_number(item.height)}" preserveAspectRatio="none" '
                f'href="data:image/{kind};base64,{base64.b64encode(item.data).decode("ascii")}"/>'
            )


def _paint(shape: Path | Circle) -> str:
    paint = f' fill="{escape(shape.fill or "none")}"'
    if shape.stroke:
        paint += f' stroke="{escape(shape.stroke)}" stroke-width="{_number(shape.width)}"'
    if shape.stroke and any(shape.dash):
        paint += f' stroke-dasharray="{" ".join(map(_number, shape.dash))}"'
    return paint


def _label(label: Label, outlines: Outlines) -> str:
    layouts = [lay_out_span(span) for span in label.spans]
    x = -sum(layout.width for layout in layouts) * SHARE_BEFORE_ANCHOR[label.anchor]
    colour, body = escape(label.colour), ""
    for layout in layouts:
        body += _layout(layout, outlines, colour, x)
        x += layout.width
    turn = f" rotate({_number(label.angle)})" if label.angle else ""
    place = f"translate({_number(label.at[0])} {_number(label.at[1])}){turn} scale({label.size / 1000:g})"
    return f'<g transform="{place}" fill="{colour}">{body}</g>'


def _layout(layout: Layout, outlines: Outlines, colour: str, left: float = 0) -> str:
    parts = []
    for face, glyph, text, x, y, scale in layout.glyphs:
        if text == " ":
            continue
        if scale != 1:
            place = f'transform="matrix({scale:g} 0 0 {scale:g} {left + x:.0f} {y:.0f})"'
        else:
            place = f'x="{left + x:.0f}"' + (f' y="{y:.0f}"' if y else "")
        parts.append(f'<use href="#{outlines.use(face, glyph)}" {place}/>')
    for x1, y1, x2, y2, width in layout.strokes:
        route = f"M{left + x1:.0f} {y1:.0f}L{left + x2:.0f} {y2:.0f}"
        parts.append(f'<path d="{route}" stroke="{colour}" stroke-width="{width:.0f}"/>')
    return "".join(parts)


def _glyph_id(face: Face, glyph: int) -> str:
    """Returns a glyph's id. It is the same everywhere, so pictures on one page cannot upset each other."""
    return f"qg{glyph}" if face is maths_face() else f"qg{glyph}-{face.name}"


@lru_cache(maxsize=2048)
def _glyph_path(face: Face, glyph: int) -> str:
    steps = []
    for command, values in face.outline(glyph):
        steps.append(command + " ".join(f"{value:.0f}" for value in values))
    return "".join(steps).replace(" -", "-")


def _number(value: float) -> str:
    return f"{value:.2f}".rstrip("0").rstrip(".")
