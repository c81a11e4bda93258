"""Slabs, the unbreakable strips that blocks are made of, and how they are shared among pages."""

import math
from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from quizgen.typeset.pdf.operators import move, scale

_LEAST_ROOM = 0.7
_MOST_ROOM = 2.2
"""How far working space may shrink and grow."""
_LEAST_FILL = 0.75
"""A page that would be emptier parts a loose group, or else gives all that it has left to working space."""


class Frame(NamedTuple):
    """The area that blocks are set in, in points before the document's scale is applied."""

    width: float
    height: float
    justify: bool = True


class Keep(IntEnum):
    """How strongly a slab holds on to the next."""

    NO = 0
    LOOSE = 1
    GROUP = 2
    ALWAYS = 3


class Blank(NamedTuple):
    """Where a form field goes, or what `areas` names; (x, y) is its bottom left corner."""

    name: str
    x: float
    y: float
    width: float
    height: float


class Slab(NamedTuple):
    """A strip of a page that is never broken, such as a line or a table's row.

    Its operators draw from the origin at its top left, so y is negative.
    """

    height: float
    operators: str = ""
    above: float = 0
    below: float = 0
    """Margins; the larger of two that meet is used, and none at the top of a page."""
    keep: Keep = Keep.NO
    room: float = 0
    """Flexible working space above it."""
    blanks: tuple[Blank, ...] = ()
    header: "Slab | None" = None
    """Goes above it if it starts a page. A page break's goes above each page until the next break."""
    needs: float = 0
    """If set, it is only a page break, taken when less than this remains."""
    complaint: str = ""
    end: tuple[float, float] = (0, 0)
    """Where a row of an equation stops, on its baseline."""

    def held(self, keep: Keep) -> "Slab":
        """Returns the slab, holding on to the next at least so strongly."""
        return self if self.keep >= keep else Slab._make((*self[:4], keep, *self[5:]))


def stack(slabs: Sequence[Slab], stretch: float = 1) -> Slab:
    """Returns the slabs as one, with their working space multiplied by `stretch`."""
    y = 0.0
    below = None
    operators = []
    blanks: list[Blank] = []
    for slab in slabs:
        margin = 0.0
        if below is not None:
            margin = below if below > slab.above else slab.above
        y += slab.room * stretch + margin
        operators.append(move(slab.operators, 0, -y))
        if slab.blanks:
            blanks += [blank._replace(y=blank.y - y) for blank in slab.blanks]
        y += slab.height
        below = slab.below
    return Slab(y, "".join(operators), blanks=tuple(blanks))


def least_height(slabs: Sequence[Slab], shrink: float = _LEAST_ROOM) -> float:
    """Returns the slabs' height, with their working space multiplied by `shrink`."""
    margins = heights = 0.0
    below = None
    for slab in slabs:
        if below is not None:
            margins += below if below > slab.above else slab.above
        heights += slab.height + slab.room * shrink
        below = slab.below
    return margins + heights


def hold(slabs: Sequence[Slab], keep: Keep) -> list[Slab]:
    return [slab.held(keep) for slab in slabs]


def keep_together(slabs: Sequence[Slab], frame: Frame, keep: Keep = Keep.GROUP) -> list[Slab]:
    """Makes each slab hold on to the next, if the frame has room for them all."""
    if least_height(slabs) > frame.height:
        return list(slabs)
    return [*hold(slabs[:-1], keep), *slabs[-1:]]


def paginate(slabs: Sequence[Slab], height: float, *, grow: bool = True) -> list[Slab]:
    """Returns one slab for each page. With `grow`, working space takes up what a page has to spare."""
    pages = []
    start = 0
    continued = None
    while start < len(slabs):
        first = slabs[start]
        headers = [] if first.needs else [header for header in (continued, first.header) if header]
        end = _page_end(slabs, start, height - _height_above(headers, first))
        content = []
        for slab in slabs[start:end]:
            if slab.needs:
                continued = slab.header
            else:
                content.append(slab)
        if content:
            is_cut_short = end < len(slabs) and slabs[end].needs != math.inf
            pages.append(_fill_page([*headers, *content], height, grow, is_cut_short))
        start = end
    return pages


def _height_above(headers: list[Slab], first: Slab) -> float:
    return least_height([*headers, first], 0) - first.height


def _page_end(slabs: Sequence[Slab], start: int, height: float) -> int:
    """Returns the last break that fits, among those that part the least that should be kept together."""
    best, best_keep = start + 1, Keep.ALWAYS
    used = room = filled = 0.0
    below = None
    for position in range(start, len(slabs)):
        slab = slabs[position]
        if slab.needs:
            if below is not None and height - used - room * (1 - _LEAST_ROOM) < slab.needs:
                return position
            continue
        margin = 0.0
        if below is not None:
            margin = below if below > slab.above else slab.above
        used += slab.height + slab.room * _LEAST_ROOM + margin
        room += slab.room
        if used > height:
            return position + 1 if below is None else best
        below = slab.below
        if slab.keep <= best_keep or (slab.keep == Keep.LOOSE and filled < height * _LEAST_FILL):
            best, best_keep = position + 1, slab.keep
            filled = used + room * (_MOST_ROOM - _LEAST_ROOM)
    return len(slabs)


def _fill_page(slabs: list[Slab], height: float, grow: bool, is_cut_short: bool) -> Slab:
    room, fixed = sum([slab.room for slab in slabs]), least_height(slabs, 0)
    most = _MOST_ROOM if grow else 1
    if grow and is_cut_short and fixed + room * most < height * _LEAST_FILL:
        most = math.inf
    page = stack(slabs, max(0, min((height - fixed) / room, most)) if room else 1)
    if page.height <= height + 0.5:
        return page
    # Only a single slab can be too tall. Shrinking it keeps every word of it on the page.
    factor = height / page.height
    complaint = f"A table row or formula is taller than the page, and was shrunk to {factor:.0%}."
    return Slab(height, scale(page.operators, factor), blanks=page.blanks, complaint=complaint)
