"""Adds pictures of pages to a PDF, each with signs drawn on it and a margin of notes beside it."""

import io
from collections.abc import Sequence
from typing import Literal, NamedTuple

from quizgen.text.spans import Rich, Text
from quizgen.typeset.drawing import BLACK, Circle, Colour, Drawing, Image, Item, Label, Path, Point
from quizgen.typeset.pdf.assembly import Page, assemble
from quizgen.typeset.pdf.drawings import draw
from quizgen.typeset.pdf.lines import break_lines
from quizgen.typeset.pdf.operators import turn
from quizgen.typeset.pdf.pieces import show

Sign = Literal["tick", "cross", "ring"]

_MARGIN, _PADDING, _EDGE = 210.0, 12.0, 24.0
_SIZES = (9.5, 8.0, 6.5)
_LEADING, _GAP = 1.28, 0.9
_COLOURS: dict[Sign, Colour] = {"tick": "#0b7a36", "cross": "#c0201c", "ring": "#9a5b00"}
_SIGN_STROKES: dict[Sign, tuple[tuple[Point, ...], ...]] = {
    "tick": (((0, 0), (3.5, -4.5), (11, 6)),),
    "cross": (((1, -4.5), (10, 4.5)), ((1, 4.5), (10, -4.5))),
}


class Note(NamedTuple):
    heading: Rich
    text: Rich = ()
    comment: Rich = ()
    """Left out if the margin is too full."""
    sign: Sign | None = None
    at: Point | None = None
    """Where on the page the sign starts, in points from the top left."""
    beside_sign: Rich = ()


class NotedPage(NamedTuple):
    size: tuple[float, float]
    picture: bytes | None
    """A JPEG that fills the page."""
    notes: Sequence[Note]


class _Set(NamedTuple):
    operators: str
    """Drawn down from the origin."""
    height: float


def with_noted_pages(pdf: bytes, pages: Sequence[NotedPage]) -> bytes:
    """Returns the PDF with these pages at its end. The same input gives the same bytes."""
    if not pages:
        return pdf
    from pypdf import PdfWriter

    writer = PdfWriter(clone_from=io.BytesIO(pdf))
    for size in dict.fromkeys(page.size for page in pages):
        drawn = [Page(_operators(page)) for page in pages if page.size == size]
        writer.append(io.BytesIO(assemble(drawn, (size[0] + _MARGIN, size[1]), {})))
    joined = io.BytesIO()
    writer.write(joined)
    return joined.getvalue()


def _operators(page: NotedPage) -> str:
    width, height = page.size
    margin = ((width, 0), (width + _MARGIN, 0), (width + _MARGIN, height), (width, height))
    items: list[Item] = [Image((0, 0), width, height, page.picture)] if page.picture else []
    items.append(Path((margin,), closed=True, stroke=None, fill="#f4f2ec"))
    blocks = _fitted(page.notes, height - 2 * _EDGE)
    notes = ""
    for note, block, top in zip(page.notes, blocks, _tops(page.notes, blocks, height), strict=True):
        notes += turn(block.operators, 0, width + _PADDING, height - top, BLACK)
        if note.sign and note.at:
            items += _sign(note, note.sign, note.at[0], height - note.at[1])
    return draw(Drawing(width + _MARGIN, height, tuple(items))) + notes


def _sign(note: Note, sign: Sign, x: float, y: float) -> list[Item]:
    """Draws a sign. Its shape says as much as its colour does."""
    colour = _COLOURS[sign]
    label = Label((x + 14, y - 3.5), note.beside_sign, 10, colour=colour)
    if sign == "ring":
        return [Circle((x + 5.5, y), 4.5, colour, width=1.8), label]
    runs = tuple(tuple((x + right, y + up) for right, up in run) for run in _SIGN_STROKES[sign])
    return [Path(runs, stroke=colour, width=1.8), label]


def _fitted(notes: Sequence[Note], room: float) -> list[_Set]:
    """Sets the notes as large as they fit: with their comments if they can, and on fewer lines if not."""
    for size in _SIZES:
        blocks = [_set(note, size) for note in notes]
        if sum(block.height for block in blocks) <= room:
            return blocks
    size = _SIZES[0]
    notes = [Note((*note.heading, Text("\u2003"), *note.text), sign=note.sign) for note in notes]
    while True:
        blocks = [_set(note, size) for note in notes]
        if sum(block.height for block in blocks) <= room:
            return blocks
        size *= 0.95


def _set(note: Note, size: float) -> _Set:
    operators, depth = "", 0.0
    heading_colour = _COLOURS[note.sign] if note.sign else BLACK
    for spans, colour in ((note.heading, heading_colour), (note.text, BLACK), (note.comment, BLACK)):
        for line in break_lines(spans, (_MARGIN - 2 * _PADDING) / size * 1000).pieces if spans else ():
            depth += max(size, line.ascent * size / 1000)
            operators += turn(show(line, 0, 0, size), 0, 0, -depth, colour)
            depth += max(size * (_LEADING - 1), line.descent * size / 1000)
    return _Set(operators, depth + size * _GAP)


def _tops(notes: Sequence[Note], blocks: Sequence[_Set], height: float) -> list[float]:
    """Puts each note level with its sign, or as near as the others and the foot of the page allow."""
    tops, free = [], _EDGE
    for note, block in zip(notes, blocks, strict=True):
        tops.append(max(free, note.at[1] - 7 if note.at else free))
        free = tops[-1] + block.height
    limit = height - _EDGE
    for place in reversed(range(len(tops))):
        limit = tops[place] = min(tops[place], limit - blocks[place].height)
    return tops
