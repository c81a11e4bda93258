"""Writes a document as a PDF."""

from functools import lru_cache
from typing import NamedTuple

from quizgen.text.spans import Rich
from quizgen.typeset.areas import is_form_field
from quizgen.typeset.corner_codes import printing_name
from quizgen.typeset.document import Document
from quizgen.typeset.pdf.assembly import Page, assemble
from quizgen.typeset.pdf.blocks import set_blocks
from quizgen.typeset.pdf.corners import draw_corners
from quizgen.typeset.pdf.lines import break_lines
from quizgen.typeset.pdf.operators import line, scale
from quizgen.typeset.pdf.pages import Blank, Frame, Slab, paginate
from quizgen.typeset.pdf.pieces import Piece, join, rich_piece, show, text_piece

PAGE_SIZES = {"A4": (595.28, 841.89), "Letter": (612.0, 792.0)}
_SIDE, _TOP, _BOTTOM = 66.0, 68.0, 66.0
_FOOT = _BOTTOM - 27
_RUNNING_SIZE = 9.0
_LARGEST_RUNNING_SIZE = 12.0
_LARGEST_JUSTIFIED_SCALE = 1.2
"""Large print is set ragged right, which is easier to read and suits its short lines."""


class PdfResult(NamedTuple):
    data: bytes
    pages: int
    overflows: list[str]
    """A sentence for each thing that could not be made to fit the page legibly."""
    blanks: list[tuple[Blank, ...]]
    """For each page, where its answer boxes and other blanks lie."""
    areas: list[tuple[Blank, ...]]
    """The same, with all else that a scanner needs to find."""
    printing: str
    """The name in its corner codes, if it has any."""


def write_pdf(document: Document) -> PdfResult:
    """Typesets a document, always to the same bytes. Raises `InputError` for faulty maths or pictures."""
    width, height = size = PAGE_SIZES[document.page_size]
    zoom = document.scale
    justify = zoom <= _LARGEST_JUSTIFIED_SCALE
    frame = Frame((width - 2 * _SIDE) / zoom, (height - _TOP - _BOTTOM) / zoom, justify)
    slabs = set_blocks(document.blocks, frame)
    bodies = paginate(slabs, frame.height) or [Slab(0)]
    if document.last_sheet:
        bodies += [Slab(0)] * (len(bodies) % 2)
        bodies += paginate(set_blocks(document.last_sheet, frame), frame.height)
    pages = [_page(document, body, number, len(bodies)) for number, body in enumerate(bodies, 1)]
    areas = [page.blanks for page in pages]
    printing = _printing(document, areas)
    for place, (operators, blanks) in enumerate(pages):
        corners = draw_corners(printing, place + 1, width, height) if printing else ""
        pages[place] = Page(operators + corners, tuple([one for one in blanks if is_form_field(one.name)]))
    info = {"Title": document.title, **document.metadata}
    if document.fillable:
        data = assemble(pages, size, info, document.metadata)
    else:
        data = assemble([Page(page.operators) for page in pages], size, info)
    overflows = dict.fromkeys(slab.complaint for slab in (*slabs, *bodies) if slab.complaint)
    return PdfResult(data, len(pages), list(overflows), [page.blanks for page in pages], areas, printing)


def _printing(document: Document, areas: list[tuple[Blank, ...]]) -> str:
    """Names a printing, so that pages which are laid out differently never have the same codes."""
    if not document.corner_seed:
        return ""
    places = [[(name, int(x), int(y), int(width)) for name, x, y, width, _ in page] for page in areas]
    return printing_name(repr((document.corner_seed, document.page_size, places)))


def _page(document: Document, body: Slab, number: int, count: int) -> Page:
    width, height = PAGE_SIZES[document.page_size]
    zoom, top, room = document.scale, height - _TOP, width - 2 * _SIDE
    size = min(_RUNNING_SIZE * zoom, _LARGEST_RUNNING_SIZE)
    operators = ""
    if number > 1 and (document.header_left or document.header_right):
        operators += _header(document.header_left, document.header_right, room, top, size)
    operators += scale(body.operators, zoom, _SIDE, top)
    folio, beside = _folio(number, count, room, size)
    operators += folio + _ends(
        document.footer_left, document.footer_right, (beside - 10,) * 2, room, _FOOT, size
    )
    blanks = tuple(
        Blank(name, _SIDE + x * zoom, top + y * zoom, wide * zoom, high * zoom)
        for name, x, y, wide, high in body.blanks
    )
    return Page(operators, blanks)


@lru_cache(maxsize=8)
def _header(left: Rich, right: Rich, room: float, top: float, size: float) -> str:
    right_room = min(_width(right, size) + 1, max(room / 2, room - _width(left, size) - 12))
    rooms = room - right_room - 12, right_room
    return _ends(left, right, rooms, room, top + 21, size) + line(_SIDE, top + 15.5, room, 0, 0.4)


@lru_cache(maxsize=256)
def _folio(number: int, count: int, room: float, size: float) -> tuple[str, float]:
    """Sets the page's number, and returns the room on either side of it."""
    folio = text_piece(f"Page {number} of {count}")
    beside = (room - folio.width * size / 1000) / 2
    return show(folio, _SIDE + beside, _FOOT, size), beside


def _width(spans: Rich, size: float) -> float:
    return rich_piece(spans).width * size / 1000


@lru_cache(maxsize=8)
def _ends(left: Rich, right: Rich, rooms: tuple[float, float], width: float, y: float, size: float) -> str:
    """Sets text at the two ends of a running line."""
    (first, first_size), (last, last_size) = _fit(left, rooms[0], size), _fit(right, rooms[1], size)
    last_x = _SIDE + width - last.width * last_size / 1000
    return show(first, _SIDE, y, first_size) + show(last, last_x, y, last_size)


def _fit(spans: Rich, room: float, size: float) -> tuple[Piece, float]:
    """Fits text into the room: a little smaller at first, and only then cut short."""
    width = _width(spans, size)
    if width * 0.75 <= room:
        return rich_piece(spans), size if width <= room else round(size * room / width, 2)
    size *= 0.75
    start = break_lines(spans, max(room / size - 1, 2) * 1000).pieces[0]
    return join((start, text_piece("…"))), size
