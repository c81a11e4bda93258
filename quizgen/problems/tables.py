"""The tables of data that a problem prints."""

from typing import NamedTuple

from quizgen.expressions.units import NO_UNIT
from quizgen.files.place import Place
from quizgen.problems.context import Context
from quizgen.problems.schema import TableSpec
from quizgen.text.spans import Math, Rich, Text, plain
from quizgen.text.wording import Numbers, quantity

# With more readings than this, a row for each quantity would be wider than the page.
_MOST_ACROSS = 8


class Cells(NamedTuple):
    rows: tuple[tuple[Rich, ...], ...]
    has_header: bool
    has_row_headings: bool
    caption: Rich


class DataTable:
    def __init__(self, spec: TableSpec, meanings: dict[str, str], context: Context, place: Place) -> None:
        self._place = place
        self._index = spec.index
        self._caption = context.wording(spec.caption, place / "caption")
        self._rows = [
            [context.wording(cell, place / "rows" / at) for cell in row] for at, row in enumerate(spec.rows)
        ]
        self._readings = [context.variable(name, place / "readings") for name in spec.readings]
        for variable in self._readings:
            if not variable.column or variable.condition:
                raise (place / "readings").error(
                    f"{variable.name} is not a column of readings", "Put single values in a table of 'rows'."
                )
        self._meanings = [context.wording(meanings[name], place / "readings") for name in spec.readings]
        self.shown = self._caption.shown.union(
            spec.readings, *(cell.shown for row in self._rows for cell in row)
        )

    def cells(self, numbers: Numbers) -> Cells:
        caption = self._caption.line(numbers)
        if self._rows:
            return Cells(
                tuple(tuple(cell.line(numbers) for cell in row) for row in self._rows), True, True, caption
            )
        series = [
            (
                self._heading(position, numbers),
                *((quantity(n, NO_UNIT),) for n in numbers.printed(variable.name)),
            )
            for position, variable in enumerate(self._readings)
        ]
        if len({len(cells) for cells in series}) > 1:
            raise self._place.error(
                "the columns of this table differ in length", "Put them in separate tables."
            )
        count = len(series[0]) - 1
        if self._index:
            series.insert(0, (plain(self._index), *(plain(str(n + 1)) for n in range(count))))
        if count <= _MOST_ACROSS:
            return Cells(tuple(series), bool(self._index), True, caption)
        return Cells(tuple(zip(*series, strict=True)), True, False, caption)

    def _heading(self, position: int, numbers: Numbers) -> Rich:
        variable, words = self._readings[position], self._meanings[position].line(numbers)
        if words and isinstance(first := words[0], Text):
            words = (first._replace(text=first.text[:1].upper() + first.text[1:]), *words[1:])
        unit = plain(f" ({variable.unit.text})") if variable.unit.name else ()
        return (*words, *plain(", " if words else ""), Math(variable.symbol), *unit)
