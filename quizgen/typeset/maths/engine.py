"""The one module that calls mathra. Its SVG names glyphs by their ids in STIX Two Math."""

import html
import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

import mathra

from quizgen.errors import InputError
from quizgen.typeset.fonts.faces import maths_face
from quizgen.typeset.glyphs import Glyph, Layout, Stroke
from quizgen.typeset.maths.source import BOLD_DIGITS, MAX_LENGTH, prepare, refusal

_VIEW_BOX = re.compile(r'viewBox="([^"]*)"')
_TITLE = re.compile(r"<title[^>]*>([^<]*)")
_BODY = 'transform="scale(1,-1)">'
_ATTRIBUTE = re.compile(r'([\w-]+)="([^"]*)"')
_USE = (
    r'href="#[\w-]+-g(\d+)" (?:x="(\S+)" y="(\S+)"|transform="translate\((\S+) (\S+)\) scale\(([\d.]+)\)")'
    r'(?: fill="[^"]*")?/'
)
_ELEMENT = re.compile(rf"<use {_USE}>|<(\w+) ?([^>]*)>")

_SCRIPT = re.compile(r"([_^]\s*(?:\{(?:[^{}]|\{[^{}]*\})*\}|[0-9]))")
_MARKERS = "".join(str(7**power) for power in range(1, 110))
SLOT = "\x00"
_TO_SLOTS = bytes.maketrans(b"0123456789", SLOT.encode() * 10)
_NOT_DIGITS = bytes(byte for byte in range(256) if byte not in b"0123456789")


class Shape(NamedTuple):
    """A layout that serves every formula differing from it only in full-size digits."""

    layout: Layout
    slots: tuple[int, ...]
    """The positions of the glyphs that stand in for the digits."""
    bold: tuple[int, ...]
    """Which of the digits are bold. Those differ in width, and push along whatever follows them."""

    def width(self, digits: str) -> float:
        """Returns the formula's width with these digits in its slots."""
        face, width = maths_face(), self.layout.width
        for number in self.bold:
            width += face.advance(face.glyph(BOLD_DIGITS[int(digits[number])]))
            width -= face.advance(self.layout.glyphs[self.slots[number]].id)
        return width


def check_math(tex: str) -> None:
    """Raises `InputError`, with the cause, if `tex` cannot be typeset."""
    lay_out_maths(tex, False)


@lru_cache(maxsize=2048)
def speech(tex: str) -> str:
    """Returns the formula as a screen reader should say it."""
    check_math(tex)
    try:
        # As it was written: the repairs that make it look right would make it sound wrong.
        title = _TITLE.search(mathra.tex_to_svg("{}" + tex))
    except ValueError:
        title = None
    return html.unescape(title[1]) if title else tex


def blank_digits(text: str) -> tuple[str, str]:
    """Returns the text with a slot for each digit, and those digits."""
    # Bytes are translated several times as quickly as text.
    data = text.encode("utf-8", "surrogatepass")
    pattern, digits = data.translate(_TO_SLOTS), data.translate(None, _NOT_DIGITS)
    return pattern.decode("utf-8", "surrogatepass"), digits.decode()


def split_digits(tex: str) -> tuple[str, str]:
    """Returns the formula's pattern, with a slot for each digit outside a script, and those digits."""
    if SLOT in tex or "style" in tex or len(tex) > MAX_LENGTH:
        return "", ""
    if "^" not in tex and "_" not in tex:
        return blank_digits(tex)
    parts, digits = _SCRIPT.split(tex), ""
    for position in range(0, len(parts), 2):
        parts[position], found = blank_digits(parts[position])
        digits += found
    return "".join(parts), digits


def markers(count: int) -> str:
    """Returns so many digits with no short period, so that any change in their order shows."""
    return (_MARKERS * (count // len(_MARKERS) + 1))[:count]


def fill_slots(pattern: str, digits: Iterator[str]) -> str:
    first, *rest = pattern.split(SLOT)
    return first + "".join([next(digits) + part for part in rest])


@lru_cache(maxsize=4096)
def shape_of(pattern: str, display: bool) -> Shape | None:
    """Lays a pattern out once, for any digits.

    It returns None unless each slot comes out, in order, as a full-size digit; script digits differ in width.
    """
    wanted = markers(pattern.count(SLOT))
    try:
        layout = lay_out_maths(fill_slots(pattern, iter(wanted)), display)
    except InputError:
        return None
    digits, light = _glyph_ids("0123456789" + BOLD_DIGITS), _glyph_ids("0123456789")
    slots = tuple(i for i, glyph in enumerate(layout.glyphs) if glyph.id in digits and glyph.scale == 1)
    found = "".join(layout.glyphs[slot].text for slot in slots)
    bold = tuple(number for number, slot in enumerate(slots) if layout.glyphs[slot].id not in light)
    if found != wanted or not all(_can_widen(layout, layout.glyphs[slots[number]]) for number in bold):
        return None
    return Shape(layout, slots, bold)


@cache
def _glyph_ids(characters: str) -> frozenset[int]:
    return frozenset(map(maths_face().glyph, characters))


def _can_widen(layout: Layout, glyph: Glyph) -> bool:
    """Says whether a glyph may widen: not if it is stacked, or a bar or frame would have to move with it."""
    return glyph.y == 0 and all(max(stroke.x1, stroke.x2) <= glyph.x for stroke in layout.strokes)


@lru_cache(maxsize=512)
def lay_out_maths(tex: str, display: bool) -> Layout:
    """Lays TeX out as glyphs and strokes, or raises `InputError` with the cause."""
    if not tex.strip():
        return Layout(0, 0, 0, ())
    try:
        svg = mathra.tex_to_svg(prepare(tex), display=display, strict=True)
    except ValueError as error:
        raise refusal(tex, str(error)) from None
    box = _VIEW_BOX.search(svg)
    if not box or _BODY not in svg:
        raise refusal(tex, "it draws nothing")
    left, top, width, height = map(float, box[1].split())
    glyphs, strokes = _read_body(tex, svg[svg.rindex(_BODY) : svg.rindex("</g>")])
    return Layout(left + width, -top, height + top, glyphs, strokes)


def _read_body(tex: str, body: str) -> tuple[tuple[Glyph, ...], tuple[Stroke, ...]]:
    face = maths_face()
    glyphs, strokes = [], []
    for id, x, y, moved_x, moved_y, scale, name, attributes in _ELEMENT.findall(body):
        if id:
            glyph, place = int(id), (float(x or moved_x), float(y or moved_y), float(scale or 1))
            glyphs.append(Glyph(face, glyph, face.meaning(glyph), *place))
        elif stroke := _read_stroke(name, dict(_ATTRIBUTE.findall(attributes))):
            strokes.append(stroke)
        else:
            raise refusal(tex, f"it needs a kind of drawing (<{name}>) that is not supported")
    return tuple(glyphs), tuple(strokes)


def _read_stroke(name: str, attributes: dict[str, str]) -> Stroke | None:
    if name == "line" and "transform" not in attributes:
        return Stroke(*(float(attributes[key]) for key in ("x1", "y1", "x2", "y2", "stroke-width")))
    # A rectangle with a colour of its own may be a background, which would hide the formula in black.
    if name == "rect" and attributes.keys() == {"x", "y", "width", "height"}:
        x, y, width, height = (float(attributes[key]) for key in ("x", "y", "width", "height"))
        return Stroke(x, y + height / 2, x + width, y + height / 2, height)
    return None
