"""Slabs, the unbreakable strips that blocks are made of, and how they are shared among pages."""

from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from quizgen.typeset.pdf.operators import move, scale

_LEAST_ROOM = 0.7
_MOST_ROOM = 2.2
"""How far working space may shrink and grow."""


class Frame(NamedTuple):
    """The area that blocks are set in, in points before the document's scale is applied."""

    width: float
    height: float
    justify: bool = True


class Keep(IntEnum):
    """How strongly a slab holds on to the next."""

    NO = 0
    GROUP = 1
    ALWAYS = 2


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
    """Goes above it if it starts a page."""
    needs: float = 0
    """If set, it is only a page break, taken when less than this remains."""
    complaint: str = ""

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


def keep_together(slabs: Sequence[Slab], frame: Frame) -> list[Slab]:
    """Makes each slab hold on to the next, if the frame has room for them all."""
    if least_height(slabs) > frame.height:
        return list(slabs)
    return [*hold(slabs[:-1], Keep.GROUP), *slabs[-1:]]


def paginate(slabs: Sequence[Slab], height: float, *, grow: bool = True) -> list[Slab]:
    """Returns one slab for each page. With `grow`, working space takes up what a page has to spare."""
    pages = []
    start = 0
    while start < len(slabs):
        header = slabs[start].header
        end = _page_end(slabs, start, height - (header.height if header else 0))
        content = [slab for slab in slabs[start:end] if not slab.needs]
        if content:
            pages.append(_fill_page([header, *content] if header else content, height, grow))
        start = end
    return pages


def _page_end(slabs: Sequence[Slab], start: int, height: float) -> int:
    """Returns the last break that fits, among those that part the least that should be kept together."""
    best, best_keep = start + 1, Keep.ALWAYS
    used = spare = 0.0
    below = None
    for position in range(start, len(slabs)):
        slab = slabs[position]
        if slab.needs:
            if below is not None and height - used - spare < slab.needs:
                return position
            continue
        margin = 0.0
        if below is not None:
            margin = below if below > slab.above else slab.above
        used += slab.height + slab.room * _LEAST_ROOM + margin
        spare += slab.room * (1 - _LEAST_ROOM)
        if used > height:
            return position + 1 if below is None else best
        below = slab.below
        if slab.keep <= best_keep:
            best, best_keep = position + 1, slab.keep
    return len(slabs)


def _fill_page(slabs: list[Slab], height: float, grow: bool) -> Slab:
    room = sum([slab.room for slab in slabs])
    stretch = (height - least_height(slabs, 0)) / room if room else 1
    page = stack(slabs, max(0, min(stretch, _MOST_ROOM if grow else 1)))
    if page.height <= height + 0.5:
        return page
    # Only a single slab can be too tall. Shrinking it keeps every word of it on the page.
    factor = height / page.height
    complaint = f"A table row or formula is taller than the page, and was shrunk to {factor:.0%}."
    return Slab(height, scale(page.operators, factor), blanks=page.blanks, complaint=complaint)
