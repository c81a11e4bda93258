"""A sheet downloaded from an LMS, to be filled in and handed back with its other cells unchanged."""

import csv
import io
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Literal

from quizgen.errors import InputError, Warn, suggest
from quizgen.exams.column_contents import participant_number
from quizgen.files.tables import SHIFTED_REMEDY, read_tables
from quizgen.lms.grades.comments import one_line, points
from quizgen.lms.grades.gradebook import Gradebook, OutgoingGrade, name_all
from quizgen.lms.grades.matching import Links, match_people

Quoting = Literal[0, 1]


class Sheet:
    """A downloaded sheet's header and rows, with the columns that identify students in `fields`."""

    def __init__(self, path: Path, known_headers: Mapping[str, str], warn: Warn) -> None:
        """Reads the sheet at `path`.

        `known_headers` maps the headers that identify students, in lower case, to a field's name.
        """
        table, *others = read_tables(path, warn, lambda title: _plain(title) in known_headers)
        if others:
            raise InputError("The workbook has several sheets", "Give the file as it was downloaded.", path)
        for row in table.rows:
            if row.shifted:
                raise InputError("This row has more cells than the header", SHIFTED_REMEDY, path, row.line)
        self.path = path
        self.header = table.header.cells
        self.rows = [row.cells[: len(self.header)] for row in table.rows]
        self.fields: dict[str, int] = {}
        for index, title in enumerate(self.header):
            if _plain(title) in known_headers:
                self.fields[known_headers[_plain(title)]] = index

    def find(self, title: str) -> int | None:
        """Returns the index of the column with this title, whatever its case; None if there is none."""
        return next((i for i, other in enumerate(self.header) if _plain(other) == _plain(title)), None)

    def column(self, title: str) -> int:
        """Returns the index of a column that must exist."""
        if (index := self.find(title)) is None:
            raise InputError(f"There is no column '{title}'", suggest(title, self.header), self.path)
        return index

    def people(self) -> list[dict[str, str]]:
        """Returns the cells that identify each row's student, by field."""
        people = [{field: row[index] for field, index in self.fields.items()} for row in self.rows]
        for person in people:
            person["participant"] = participant_number(person.get("identifier", "").strip())
        return people

    def fill(
        self, book: Gradebook, column: int, links: Links, ceiling: float | None
    ) -> dict[int, OutgoingGrade]:
        """Writes the grades, and returns their entries by row. Other students' rows stay as they are."""
        matched = match_people(book, book.entries(ceiling), self.people(), links, self.path.name)
        replaced = []
        for position, entry in matched.items():
            row = self.rows[position]
            if row[column].strip() not in ("", "-") and number_in(row[column]) != entry.grade:
                replaced.append(entry.student)
            row[column] = points(entry.grade)
        if replaced:
            title = one_line(self.header[column])
            book.warn(f"An earlier entry under '{title}' is replaced for: {name_all(replaced)}.")
        return matched

    def content(self, quoting: Quoting = csv.QUOTE_MINIMAL) -> bytes:
        return sheet_bytes([self.header, *self.rows], quoting)


def sheet_bytes(rows: list[list[str]], quoting: Quoting) -> bytes:
    # No guard against formulas: it would change the LMS's own cells, such as "-" for no date.
    buffer = io.StringIO()
    csv.writer(buffer, quoting=quoting).writerows(rows)
    return buffer.getvalue().encode("utf-8", "replace")


def number_in(text: str) -> float | None:
    """Reads a grade as an LMS prints it, in any language: the last point or comma is the decimal mark."""
    found = re.fullmatch(r"([0-9][0-9.,\s]*?)(?:[.,]([0-9]+))?", text.strip())
    if not found:
        return None
    return float(f"{re.sub(r'[^0-9]', '', found[1])}.{found[2] or 0}")


def _plain(title: str) -> str:
    return one_line(title).casefold()
