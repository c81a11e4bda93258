"""Words and formulas as ready-made PDF operators, in thousandths of the type size.

A piece's operators are a run that starts and ends in the regular font, so a line is
their plain concatenation. Common characters come from core fonts that every document shares. Any
other glyph is left as a token for `embedding` to resolve, so that no cached string depends on a document.
"""

from collections.abc import Container, Iterable
from functools import cache, lru_cache
from typing import NamedTuple

from quizgen.text.spans import Math, Rich
from quizgen.typeset.fonts.faces import Face, maths_face, text_face
from quizgen.typeset.fonts.shaping import shape_text
from quizgen.typeset.glyphs import Glyph, Layout, Stroke
from quizgen.typeset.maths.engine import (
    SLOT,
    Shape,
    blank_digits,
    fill_slots,
    lay_out_maths,
    markers,
    shape_of,
    split_digits,
)
from quizgen.typeset.maths.source import BOLD_DIGITS
from quizgen.typeset.pdf import operators as op

TOKEN_MARK = "\x01"
CORE_STYLES = {op.REGULAR: (False, False), "B": (True, False), "I": (False, True), "K": (True, True)}
"""Font resource names, and whether each is bold and italic. No operator has an I or a K in it."""

_CORE_CHARACTERS = "".join(map(chr, (*range(32, 47), *range(48, 127)))) + "/−×°²³·–—‘’“”•µ±…"
"""So ordered that the code of a digit, and of a bold one after these, ends in that digit in hexadecimal."""
_DIGITS = frozenset("0123456789")
_REGULAR = op.font(op.REGULAR, "1")


class Piece(NamedTuple):
    """A word, formula or line: its size, and the operators and strokes that draw it."""

    width: float
    ascent: float
    descent: float
    operators: str
    strokes: tuple[Stroke, ...] = ()


EMPTY = Piece(0, 0, 0, "")


@cache
def core_glyphs(face: Face) -> tuple[tuple[int, str], ...]:
    """Returns the id and text of each glyph of a core font, in the order of their codes."""
    glyphs = [(face.glyph(character), character) for character in _CORE_CHARACTERS]
    if face is maths_face():
        glyphs += [(face.glyph(bold), str(digit)) for digit, bold in enumerate(BOLD_DIGITS)]
        # Script digits vary from paper to paper, and would stop papers sharing their other font.
        scripts = lay_out_maths("{}^{0123456789}", False).glyphs
        glyphs += [(glyph.id, glyph.text) for glyph in scripts]
    return tuple(glyphs)


@cache
def _core(face: Face) -> tuple[str, dict[tuple[int, str], str]]:
    for name, style in CORE_STYLES.items():
        if text_face(*style) is face:
            return name, {glyph: op.glyph_code(code) for code, glyph in enumerate(core_glyphs(face), 1)}
    return "", {}


@lru_cache(maxsize=4096)
def text_piece(text: str, bold: bool = False, italic: bool = False) -> Piece:
    pattern, digits = blank_digits(text)
    if digits and not (bold or italic or SLOT in text):
        form = _text_template(pattern)
        if form:
            return Piece(form.width, form.ascent, form.descent, form.operators % tuple(digits))
    return piece_of(shape_text(text, bold, italic))


@lru_cache(maxsize=1024)
def _text_template(pattern: str) -> Piece | None:
    """Returns a piece with `%s` for each digit, for regular text, whose digits are equally wide.

    It returns None unless each slot comes out, in order, as one digit.
    """
    wanted, face = markers(pattern.count(SLOT)), maths_face()
    layout = shape_text(fill_slots(pattern, iter(wanted)), False, False)
    slots = {}
    for position, glyph in enumerate(layout.glyphs):
        if glyph.text in _DIGITS and glyph.face is face and glyph.id == face.glyph(glyph.text):
            slots[position] = glyph.text
    return piece_of(layout, slots) if "".join(slots.values()) == wanted else None


@lru_cache(maxsize=1024)
def maths_piece(tex: str, display: bool) -> Piece:
    pattern, digits = split_digits(tex)
    if digits and (found := _maths_template(pattern, display)):
        shape, (_, ascent, descent, operators, strokes) = found
        return Piece(shape.width(digits), ascent, descent, operators % tuple(digits), strokes)
    return piece_of(lay_out_maths(tex, display))


@lru_cache(maxsize=4096)
def _maths_template(pattern: str, display: bool) -> tuple[Shape, Piece] | None:
    shape = shape_of(pattern, display)
    return (shape, piece_of(shape.layout, frozenset(shape.slots))) if shape else None


def shrunk_maths(tex: str, display: bool, width: float) -> tuple[Piece, str]:
    """Returns the formula made no wider than `width`, and a complaint if that makes it hard to read."""
    piece = maths_piece(tex, display)
    if piece.width <= width:
        return piece, ""
    factor = max(width / piece.width, 0.01)
    complaint = f"The formula ${tex[:60]}$ is too wide, and was shrunk to {factor:.0%}."
    return piece_of(lay_out_maths(tex, display).scaled(factor)), complaint if factor < 0.65 else ""


@lru_cache(maxsize=4096)
def rich_piece(spans: Rich) -> Piece:
    """Sets spans on one line, with natural spaces."""
    return join([maths_piece(s.tex, False) if isinstance(s, Math) else text_piece(*s) for s in spans])


def join(pieces: Iterable[Piece], gap: int = 0) -> Piece:
    """Joins pieces in a row; with a `gap`, a space of that width parts them."""
    x = ascent = descent = 0.0
    operators = []
    strokes: list[Stroke] = []
    for width, up, down, text, lines in pieces:
        operators.append(text)
        if lines:
            strokes += [Stroke(x1 + x, y1, x2 + x, y2, weight) for x1, y1, x2, y2, weight in lines]
        if up > ascent:
            ascent = up
        if down > descent:
            descent = down
        x += width + gap
    run = op.run_of([space(gap).join(operators)]) if gap else "".join(operators)
    return Piece(max(x - gap, 0), ascent, descent, run, (*strokes,))


@lru_cache(maxsize=1024)
def space(width: int) -> str:
    """Returns a gap of this width as a real space character, so that copied text has its spaces."""
    return f"{op.glyph_code(1)}{text_piece(' ').width - width:.0f} "


def show(piece: Piece, x: float, y: float, size: float) -> str:
    """Returns operators that draw the piece with its baseline starting at (x, y)."""
    if not piece.operators and not piece.strokes:
        return ""
    return op.text(piece.operators, piece.strokes, x, y, size)


def piece_of(layout: Layout, slots: Container[int] = ()) -> Piece:
    """Turns a layout into a piece. `slots` are the positions of digits to leave as `%s`."""
    out = []
    font, pen, rise = _REGULAR, 0.0, 0
    for position, glyph in enumerate(layout.glyphs):
        scale, wanted, code, advance = _glyph_details(glyph.face, glyph.id, glyph.text, glyph.scale)
        if round(glyph.y) != rise:
            rise = round(glyph.y)
            out.append(op.rise(rise))
        if position in slots:
            code = f"{code[:4]}%s>"
        shift = round((pen - glyph.x) / scale)
        if code:
            out.append(f"{wanted if wanted != font else ''}{shift or ''}{code}")
        else:
            out.append(_token(glyph, scale, shift, same_font=wanted == font))
        font = wanted
        pen += (advance - shift) * scale
    if rise:
        out.append(op.rise(0))
    if font != _REGULAR:
        out.append(_REGULAR)
    if shift := round(pen - layout.width):
        out.append(f"{shift} ")
    return Piece(layout.width, layout.ascent, layout.descent, op.run_of(out), layout.strokes)


@lru_cache(maxsize=2048)
def _glyph_details(face: Face, glyph: int, text: str, scale: float) -> tuple[float, str, str, int]:
    """Returns a glyph's scale as written, its font at that scale, any core code, and its advance."""
    name, codes = _core(face)
    code, scale = codes.get((glyph, text), ""), round(scale, 3)
    return scale, op.font(name if code else str(face.key), f"{scale:g}"), code, face.advance(glyph)


def _token(glyph: Glyph, scale: float, shift: int, *, same_font: bool) -> str:
    text = glyph.text.encode("utf-16-be").hex()
    # Other kinds of face may be spread over several PDF fonts, so each of their glyphs selects its own.
    size = "" if same_font and glyph.face.is_truetype else f"{scale:g}"
    return f"{TOKEN_MARK}{glyph.face.key},{glyph.id},{text},{size},{shift or ''}{TOKEN_MARK}"
