"""Sets tables, a slab to each row."""

import re
from functools import lru_cache

from quizgen.text.spans import Math, Rich, Text
from quizgen.typeset.document import Table
from quizgen.typeset.pdf.lines import width_range
from quizgen.typeset.pdf.operators import line, move
from quizgen.typeset.pdf.pages import Frame, Keep, Slab, hold, keep_together, least_height, stack
from quizgen.typeset.pdf.paragraphs import BODY, SMALL, set_text

_PADDING = 6.0
_TIGHT_PADDING = 3.0
_SMALLEST_TYPE = 6.5
_HEAVY, _LIGHT = 0.85, 0.45
_NUMBER = re.compile(r"[-−+]?\d[\d,\u2009\u202f]*(\.\d*)?")


@lru_cache(maxsize=16)
def set_table(table: Table, frame: Frame) -> tuple[Slab, ...]:
    if not any(table.rows):
        return ()
    grid = _Grid(table, frame.width - table.indent)
    rows = [grid.row(number) for number in range(len(table.rows))]
    head, body = hold(rows[: table.header_rows], Keep.ALWAYS), rows[table.header_rows :]
    if head and least_height(head) < frame.height / 3:
        header = stack(head)
        body = [row._replace(header=header) for row in body]
    if len(body) > 2:
        body = [*hold(body[:1], Keep.GROUP), *body[1:-2], *hold(body[-2:-1], Keep.GROUP), body[-1]]
    slabs = head + body
    if table.caption:
        caption = set_text(table.caption, grid.room, SMALL, "centre" if table.centred else "left")
        operators = move(caption.operators, table.indent, 0)
        slabs.insert(0, caption._replace(operators=operators, below=3, keep=Keep.ALWAYS))
    slabs[0] = slabs[0]._replace(above=11, complaint=grid.complaint or slabs[0].complaint)
    slabs[-1] = slabs[-1]._replace(below=13, keep=Keep.NO)
    # A long table may as well start where it stands; a short one moves whole.
    return tuple(keep_together(slabs, frame._replace(height=frame.height * 0.45)))


class _Grid:
    """A table's type size and column widths, fitted to the room."""

    def __init__(self, table: Table, room: float) -> None:
        self.table, self.room = table, room
        count = max(map(len, table.rows))
        self.rows = [row + ((),) * (count - len(row)) for row in table.rows]
        self.align = (*table.align, *("centre",) * count)[:count]
        least, most = [], []
        for column in zip(*self.rows, strict=True):
            word_widths, line_widths = zip(*map(width_range, column), strict=True)
            least.append(max(word_widths) / 1000 + 0.02)
            most.append(max(line_widths) / 1000 + 0.02)
        self.size = SMALL if table.small else BODY - 0.5
        self.padding = _PADDING
        # A very long word is cut sooner than the whole table is made small.
        words = sum(min(width, 10) for width in least)
        if words * self.size + 2 * count * _PADDING > room:
            self.padding = min(_TIGHT_PADDING, room / count / 6)
        inner = room - 2 * count * self.padding
        fitting = int(inner / words * 10) / 10
        self.size = max(min(self.size, fitting), _SMALLEST_TYPE)
        too_wide = fitting < _SMALLEST_TYPE
        self.complaint = f"A table of {count} columns is too wide for the page." if too_wide else ""
        self.widths = self._column_widths(
            inner, [w * self.size for w in least], [w * self.size for w in most]
        )
        self.width = sum(self.widths) + 2 * count * self.padding
        self.left = table.indent + ((room - self.width) / 2 if table.centred else 0)
        self.shifts = {i: self._decimal_shifts(i) for i in range(count) if self.align[i] == "decimal"}

    def _column_widths(self, inner: float, least: list[float], most: list[float]) -> list[float]:
        if relative := self.table.widths:
            weights = (*relative, *(1,) * len(least))[: len(least)]
            most = [inner * weight / sum(weights) for weight in weights]
            most = [max(pair) for pair in zip(most, least, strict=True)]
        if sum(most) <= inner:
            extra = (inner - sum(most)) / len(most) if self.table.full_width else 0
            return [width + extra for width in most]
        if sum(least) >= inner:
            least = [min(width, 10 * self.size) for width in least]
        if sum(least) >= inner:
            return [width * inner / sum(least) for width in least]
        share = (inner - sum(least)) / (sum(most) - sum(least))
        return [low + (high - low) * share for low, high in zip(least, most, strict=True)]

    def _decimal_shifts(self, column: int) -> dict[int, float]:
        """Returns, for each row with a number, the left edge that lines up its point with the others."""
        parts = {}
        for number, row in enumerate(self.rows[self.table.header_rows :], self.table.header_rows):
            whole = _before_point(row[column])
            if whole is not None:
                before = width_range(whole)[1] * self.size / 1000
                parts[number] = before, width_range(row[column])[1] * self.size / 1000 - before
        before = max((part[0] for part in parts.values()), default=0)
        spare = self.widths[column] - before - max((part[1] for part in parts.values()), default=0)
        return {number: spare / 2 + before - part[0] for number, part in parts.items()} if spare >= 0 else {}

    def row(self, number: int) -> Slab:
        table = self.table
        cells = [self._cell(number, column) for column in range(len(self.widths))]
        top, bottom = self._rules(number)
        above, below = (3.0 if top else 1.2), (2.5 if bottom else 1.2)
        content = max([cell.height for _, cell in cells])
        is_header = number < table.header_rows
        height = max(content + above + below, 0 if is_header else table.min_row_height)
        # Cells of one line are centred, so that a fraction stays level with its neighbours.
        if is_header:
            drop = 1.0
        elif content < 2.4 * self.size:
            drop = 0.5
        else:
            drop = 0.0
        start = above + (height - content - above - below) / 2
        x, operators, edges = self.left, [], [self.left]
        for (shift, cell), width in zip(cells, self.widths, strict=True):
            y = -start - (content - cell.height) * drop
            operators.append(move(cell.operators, x + self.padding + shift, y))
            x += width + 2 * self.padding
            edges.append(x)
        if top:
            operators.append(line(self.left, 0, self.width, 0, top))
        if bottom:
            operators.append(line(self.left, -height, self.width, 0, bottom))
        if table.style == "grid":
            operators += [line(edge, 0, 0, -height, _LIGHT) for edge in edges]
        complaint = next((cell.complaint for _, cell in cells if cell.complaint), "")
        return Slab(height, "".join(operators), complaint=complaint)

    def _cell(self, number: int, column: int) -> tuple[float, Slab]:
        align: str = self.align[column]
        shift = None
        if align == "decimal":
            shift = self.shifts[column].get(number)
            align = "centre" if shift is None else "left"
        return shift or 0, set_text(self.rows[number][column], self.widths[column], self.size, align)

    def _rules(self, number: int) -> tuple[float, float]:
        """Returns the weights of the rules above and below a row."""
        table, last = self.table, len(self.rows) - 1
        if table.style != "booktabs":
            return (_LIGHT, _LIGHT) if table.style == "grid" else (0, 0)
        parted = (table.header_rows, last + 1 - table.footer_rows)
        top = _LIGHT if number in parted else 0
        bottom = _LIGHT if number + 1 in parted else 0
        return (_HEAVY if number == 0 else top), (_HEAVY if number == last else bottom)


def _before_point(cell: Rich) -> Rich | None:
    """Returns the whole part of the number that starts a cell, if one does."""
    found = _NUMBER.match(cell[0][0]) if cell else None
    if not found:
        return None
    first, whole = cell[0], found[0].partition(".")[0]
    return (Math(whole) if isinstance(first, Math) else Text(whole, first.bold, first.italic),)
