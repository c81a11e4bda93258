"""Sets paragraphs, headings, lettered options and displayed equations."""

from collections.abc import Iterator, Sequence
from dataclasses import fields
from functools import lru_cache
from operator import attrgetter
from typing import Any

from quizgen.text.spans import Math, Rich, Text, plain
from quizgen.typeset.areas import area_name
from quizgen.typeset.document import INDENT, Equation, Heading, Options, Paragraph, option_letter
from quizgen.typeset.maths.engine import SLOT, shape_of
from quizgen.typeset.maths.source import PRODUCTS, SUMS, split_before
from quizgen.typeset.pdf.lines import break_lines, width_range
from quizgen.typeset.pdf.operators import box, move
from quizgen.typeset.pdf.pages import Blank, Frame, Keep, Slab, hold, keep_together, stack
from quizgen.typeset.pdf.patterns import set_by_pattern
from quizgen.typeset.pdf.pieces import EMPTY, Piece, join, maths_piece, rich_piece, show, shrunk_maths

BODY, SMALL = 11.0, 9.5
GAP = 6.0
TICK = 12.0
"""The side of a box to tick."""
SHARE_BEFORE = {"justify": 0.0, "left": 0.0, "centre": 0.5, "right": 1.0}
"""How much of a line's spare width goes to its left."""

_BEFORE_ASIDE = 900
_EQUALS = "{}= "
_SIZES = {"body": BODY, "small": SMALL, "title": 18.0, "subtitle": 12.5}
_HEADINGS = {1: (13.0, 20.0), 2: (11.5, 13.0), 3: (BODY, 9.0)}
"""Type size and the space above."""
_form_of = attrgetter(*(field.name for field in fields(Paragraph)[1:]))
"""All of a paragraph but its words."""

_Row = tuple[float, Piece, str]
"""Of an equation: its offset, its maths and any complaint."""


def extent(piece: Piece, size: float) -> tuple[float, float]:
    """Returns a line's height above and below its baseline; tall maths pushes its neighbours away."""
    return max(900, piece.ascent + 60) * size / 1000, max(350, piece.descent + 60) * size / 1000


def embolden(spans: Rich) -> Rich:
    return tuple(span._replace(bold=True) if isinstance(span, Text) else span for span in spans)


@lru_cache(maxsize=2048)
def set_text(spans: Rich, width: float, size: float, align: str) -> Slab:
    """Sets wrapped text as a single slab."""
    return set_by_pattern(_set_text, spans, (width, size, align))[0]


def _set_text(spans: Rich, style: tuple[float, float, str]) -> list[Slab]:
    width, size, align = style
    lines = _set_lines(Paragraph(spans), width, size, SHARE_BEFORE[align], False)
    return [stack(lines)._replace(complaint=lines[0].complaint)]


@lru_cache(maxsize=2048)
def set_paragraph(block: Paragraph, frame: Frame) -> Sequence[Slab]:
    return set_by_pattern(_set_paragraph, block.spans, (_form_of(block), frame))


def _set_paragraph(spans: Rich, style: tuple[tuple[Any, ...], Frame]) -> list[Slab]:
    block, frame = Paragraph(spans, *style[0]), style[1]
    spans = embolden(spans) if block.style == "title" else spans
    block_in_style = Paragraph(spans, indent=block.indent, label=block.label, aside=block.aside)
    justify = block.align == "justify" and frame.justify and block.style in ("body", "small")
    lines = _set_lines(block_in_style, frame.width, _SIZES[block.style], SHARE_BEFORE[block.align], justify)
    if block.tight:
        above = 2.0
    elif block.label:
        above = GAP + 3
    else:
        above = GAP
    lines[0] = lines[0]._replace(above=above)
    if block.keep_with_next:
        lines[-1] = lines[-1]._replace(keep=Keep.ALWAYS)
    return lines


@lru_cache(maxsize=512)
def set_heading(block: Heading, frame: Frame) -> tuple[Slab, ...]:
    size, above = _HEADINGS[block.level]
    lines = _set_lines(Paragraph(embolden(block.spans), aside=block.aside), frame.width, size, 0, False)
    return (stack(lines)._replace(above=above, below=3, keep=Keep.ALWAYS, complaint=lines[0].complaint),)


def set_tick(label: str, x: float, y: float) -> tuple[str, Blank]:
    """Sets a box to tick, with its bottom left corner at (x, y)."""
    return box(x, y, TICK, TICK, 0.7), Blank(area_name(label, "tick"), x, y, TICK, TICK)


def set_options(block: Options, frame: Frame) -> list[Slab]:
    slabs: list[Slab] = []
    indent = block.indent + INDENT + (TICK + 8 if block.ticks_for else 0)
    for position, spans in enumerate(block.items):
        right = position in block.right
        letter = plain(f"{option_letter(position)}.", bold=right)
        item = Paragraph(spans, align="left", indent=indent, label=letter, tight=True)
        first, *rest = set_paragraph(item, frame)
        if right:
            tick = show(rich_piece(plain("✓")), block.indent - 13, -first.height + 0.35 * BODY, BODY)
            first = first._replace(operators=tick + first.operators)
        if block.ticks_for:
            square, blank = set_tick(block.ticks_for, block.indent, 0.75 - first.height)
            first = first._replace(operators=square + first.operators, above=GAP + 1, blanks=(blank,))
        slabs += [first, *rest]
    if slabs and not block.ticks_for:
        slabs[0] = slabs[0]._replace(above=GAP - 1)
    return keep_together(slabs, frame)


def _set_lines(block: Paragraph, width: float, size: float, share: float, justify: bool) -> list[Slab]:
    unit = size / 1000
    label = rich_piece(block.label) if block.label else EMPTY
    label_x = max(block.indent - INDENT, 0)
    left = max(block.indent, label_x + label.width * unit + 4) if block.label else block.indent
    left = min(left, width * 0.6)
    pieces, complaint = break_lines(block.spans, (width - left) / unit + 1, justify)
    aside_size = min(size, BODY)
    asides = break_lines(block.aside, width / aside_size * 1000).pieces if block.aside else ()
    room = (width - left) / unit - (asides[0].width + _BEFORE_ASIDE if asides else 0)
    if len(asides) > 1:
        pieces += (EMPTY,) * len(asides)
    elif asides and pieces[-1].width > room:
        shorter = break_lines(block.spans, room, justify) if room * unit > width / 3 else None
        pieces = shorter.pieces if shorter and shorter.complaint == complaint else (*pieces, EMPTY)
    slabs = []
    for position, piece in enumerate(pieces):
        up, down = extent(piece, size)
        operators = show(label, label_x, -up, size) if position == 0 else ""
        operators += show(piece, left + share * (width - left - piece.width * unit), -up, size)
        remaining = len(pieces) - position
        if remaining <= len(asides):
            aside = asides[-remaining]
            operators += show(aside, width - aside.width * aside_size / 1000, -up, aside_size)
        # Neither the first line nor the last is left alone on a page.
        keep = Keep.ALWAYS if remaining == 2 or (position == 0 and remaining > 1) else Keep.NO
        slabs.append(Slab(up + down, operators, keep=keep, complaint=complaint))
    return slabs


def set_equation(block: Equation, frame: Frame) -> Sequence[Slab]:
    sides = tuple(map(Math, block.sides))
    style = block.indent, block.centred, frame
    rows = set_by_pattern(_set_equation, sides, style, _has_small_digits) if sides else ()
    return [*rows[:-1], _with_aside(rows[-1], block.aside, frame.width)] if rows and block.aside else rows


def _with_aside(row: Slab, spans: Rich, width: float) -> Slab:
    aside = set_text(spans, width, SMALL, "right")
    x, baseline = row.end
    if x + (width_range(spans)[1] + _BEFORE_ASIDE) * SMALL / 1000 <= width:
        top = baseline + aside.height - 0.35 * SMALL
    else:
        top = -row.height
    operators = row.operators + move(aside.operators, 0, top)
    return row._replace(height=max(row.height, aside.height - top), operators=operators)


def _has_small_digits(pattern: Rich) -> bool:
    """Says whether an equation has small digits, as a fraction in a fraction has. They differ in width."""
    return any(SLOT in side[0] and not shape_of(_EQUALS + side[0], True) for side in pattern[1:])


def _set_equation(sides: Rich, style: tuple[float, bool, Frame]) -> Sequence[Slab]:
    indent, centred, frame = style
    unit = BODY / 1000
    width = (frame.width - indent) / unit
    first, *others = (side[0] for side in sides)
    whole = join([maths_piece(first, True), _continuation(others)])
    placed = [(0.0, whole, "")] if whole.width <= width else list(_equation_rows(first, others, width))
    spare = width - max(x + piece.width for x, piece, _ in placed)
    left = indent + (spare * unit / 2 if centred else 0)
    slabs = []
    for x, piece, complaint in placed:
        up, down = extent(piece, BODY)
        operators = show(piece, left + x * unit, -up, BODY)
        end = left + (x + piece.width) * unit, -up
        slabs.append(Slab(up + down, operators, above=4, below=4, complaint=complaint, end=end))
    return (*hold(slabs[:-1], Keep.GROUP), slabs[-1]._replace(below=5))


def _continuation(sides: Sequence[str]) -> Piece:
    """Sets `= side` for each side, in a row.

    Each is laid out apart, and so once for all the numbers that the others may hold.
    """
    return join([maths_piece(_EQUALS + side, True) for side in sides])


def _equation_rows(first: str, others: list[str], width: float) -> Iterator[_Row]:
    """Yields the rows of an equation that is too long for one."""
    offset = _width(first)
    if others and offset <= width * 0.3:
        yield from _rows(f"{first} = {others.pop(0)}", 0, offset + 1300, width)
    else:
        offset = 1500
        yield from _rows(first, 0, offset + 1300, width)
    # A result that has room stays beside the numbers that give it.
    ending = _continuation(others[-2:])
    ends_together = len(others) > 1 and ending.width <= (width - offset) * 0.8
    on_own_rows = others[:-2] if ends_together else others
    for side in on_own_rows:
        yield from _rows(_EQUALS + side, offset, offset + 1300, width)
    if ends_together:
        yield offset, ending, ""


def _rows(tex: str, x: float, hang: float, width: float) -> Iterator[_Row]:
    for offset, row in _wrap(tex, x, hang, width):
        yield offset, *shrunk_maths(row, True, width - offset)


def _wrap(tex: str, x: float, hang: float, width: float) -> Iterator[tuple[float, str]]:
    if _width(tex) <= width - x:
        yield x, tex
        return
    row, *terms = _terms(tex, width - hang)
    for term in terms:
        if _width(row + term) <= width - x:
            row += term
        else:
            yield x, row
            x, row = hang, "{}" + term
    yield x, row


def _terms(tex: str, width: float) -> Iterator[str]:
    """Yields parts that each fit if they can: cut at sums first, then products, then inside brackets."""
    for term in split_before(tex, SUMS):
        factors = [term] if _width(term) <= width else split_before(term, PRODUCTS)
        for factor in factors:
            if _width(factor) <= width:
                yield factor
            else:
                yield from _bracketed_terms(factor, width)


def _bracketed_terms(tex: str, width: float) -> Iterator[str]:
    for term in split_before(tex, SUMS, in_brackets=True):
        if _width(term) <= width:
            yield term
        else:
            yield from split_before(term, PRODUCTS, in_brackets=True)


def _width(tex: str) -> float:
    return maths_piece(tex, True).width
