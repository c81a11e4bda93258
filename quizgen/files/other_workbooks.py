"""Rows from OpenDocument (.ods) and old Excel (.xls) workbooks, which calamine reads."""

import io
import zipfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from xml.parsers import expat

from quizgen.errors import InputError, Warn
from quizgen.files.calamine_process import read_sheets
from quizgen.files.rows import MAX_CELLS, Row, check_size, is_filled
from quizgen.files.workbook import check_unpacked_size, spell

_Formats = Mapping[tuple[str, int, int], str]
"""Number formats, by sheet, row and column."""


def read_ods(data: bytes, name: str, warn: Warn, decimal_mark: str) -> dict[str, list[Row]]:
    """Returns the filled rows of each visible sheet, by its title."""
    with _reporting(name, "this OpenDocument file is damaged, has a password, or is no spreadsheet"):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            check_unpacked_size(archive, name)
            survey = _OdsSurvey(archive.read("content.xml"), name)
        return _read_sheets(data, name, warn, decimal_mark, survey.formats)


def read_xls(data: bytes, name: str, warn: Warn, decimal_mark: str) -> dict[str, list[Row]]:
    """Returns the filled rows of each visible sheet, by its title."""
    with _reporting(name, "this old .xls workbook is damaged, has a password, or is no spreadsheet"):
        sheets = _read_sheets(data, name, warn, decimal_mark, {})
    cells = ((row.line, cell) for rows in sheets.values() for row in rows for cell in row.cells)
    for line, cell in cells:
        if cell.startswith(f"0{decimal_mark}"):
            warn(
                f"{name}, line {line}: a percentage in an .xls file is read as a fraction, and '{cell[:20]}' "
                "may be one. If the file has percentages, save it as .xlsx."
            )
            break
    return sheets


@contextmanager
def _reporting(name: str, cause: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as error:
        raise InputError(cause, "Open it and save it again as .xlsx or CSV.", name) from error


def _read_sheets(data: bytes, name: str, warn: Warn, mark: str, formats: _Formats) -> dict[str, list[Row]]:
    sheets: dict[str, list[Row]] = {}
    found = read_sheets(data, MAX_CELLS)
    check_size(sum(count for _, count, _ in found), name)
    for title, _, rows in found:
        if rows is None:
            warn(f"{name}: the hidden sheet '{title}' was not read.")
            continue
        sheets[title] = []
        for at, values in enumerate(rows):
            texts = [spell(value, formats.get((title, at, i), ""), mark) for i, value in enumerate(values)]
            if is_filled(texts):
                sheets[title].append(Row(at + 1, texts))
    return sheets


class _OdsSurvey:
    """Looks through an .ods file for two things that calamine does not.

    A few bytes can repeat a cell a billion times, which must be refused before it is unpacked.
    And only the file says that 0.25 was typed as `25%`, or 123 is shown as `00123`.
    """

    def __init__(self, content: bytes, name: str) -> None:
        self.formats: dict[tuple[str, int, int], str] = {}
        self._name, self._sheet, self._kind, self._shown = name, "", "", ""
        self._row = self._rows = self._column = self._columns = 0
        self._height = self._width = self._earlier_cells = self._letters = 0
        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._text
        parser.Parse(content, True)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "table:table":
            self._sheet = attributes.get("table:name", "")
            self._earlier_cells += self._height * self._width
            self._row = self._height = self._width = 0
        elif tag == "table:table-row":
            self._column, self._rows = 0, max(1, int(attributes.get("table:number-rows-repeated", 1)))
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            self._columns = max(1, int(attributes.get("table:number-columns-repeated", 1)))
            has_content = any(key.startswith(("office:", "table:formula")) for key in attributes)
            self._kind, self._shown = attributes.get("office:value-type", "other" if has_content else ""), ""
        elif tag == "text:s":
            self._count_letters(int(attributes.get("text:c", 1)))

    def _text(self, text: str) -> None:
        self._shown = (self._shown + text.strip())[:40]
        if self._kind:
            self._count_letters(len(text))

    def _count_letters(self, count: int) -> None:
        self._letters += abs(count) * self._rows * self._columns
        check_size(self._letters // 40, self._name)

    def _end(self, tag: str) -> None:
        if tag == "table:table-row":
            self._row += self._rows
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            if self._kind:
                self._note_cell()
            self._column, self._kind = self._column + self._columns, ""

    def _note_cell(self) -> None:
        self._height = self._row + self._rows
        self._width = max(self._width, self._column + self._columns)
        check_size(self._earlier_cells + self._height * self._width, self._name)
        is_padded = self._kind == "float" and self._shown.isdecimal() and self._shown.startswith("0")
        if is_padded or self._kind == "percentage":
            for row in range(self._row, self._height):
                for column in range(self._column, self._column + self._columns):
                    self.formats[self._sheet, row, column] = "0" * len(self._shown) if is_padded else "0%"
