"""Reads the marks, comments and readings that an instructor has typed into `review.csv`."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from quizgen.errors import InputError
from quizgen.exams.content import digest
from quizgen.exams.student_columns import plain_heading, tidy, tidy_id
from quizgen.files.rows import Row
from quizgen.files.spreadsheet import without_guard
from quizgen.files.tables import Table, parse_tables

RETYPE_REMEDY = "Give it again where it belongs, and then list the student under 'reviewed'."

_OWN_COLUMNS = {"kind", "student", "label", "reason"}
_OTHER_COLUMNS = {"action", "typed", "file", "line", "outof", "picture", "ref"}
_OF_PAGES = ("unfiled page", "id to confirm", "filed by hand")
_CONFIRMING = ("ok", "okay", "yes", "✓")
_DATE = re.compile(r"\w+[-./]\w+[-./]\w+.*|\d+[-. ]+[A-Za-zä]{3,4}|[A-Za-zä]{3,4}[-. ]+\d+")
_HEADINGS = {
    "mark": ("mark", "marks", "score", "points", "grade"),
    "comment": ("comment", "comments", "say", "feedback", "remark"),
    "reading": ("readas", "reading", "read"),
}


class Reference(NamedTuple):
    """What a row's `ref` cell says: which paper and which answer the row was written for."""

    paper: str
    about: str
    signature: str

    def __str__(self) -> str:
        return f"r{self.paper}-{self.about}-{self.signature}"


class ReviewRow(NamedTuple):
    student: str
    label: str
    line: int
    mark: str
    out_of: str
    comment: str
    reading: str
    retyped: str
    """The `typed` cell of an unreadable answer, unless it is known to be as it was written."""
    reference: Reference | None


class FilingRow(NamedTuple):
    """What has been typed beside a scanned page. Its reference has the page's name in place of a paper."""

    text: str
    suggestion: str
    reference: Reference


def may_be_rewritten(before: str, now: str) -> bool:
    """Says whether a spreadsheet could have turned the one text into the other, with nobody typing."""
    if _DATE.fullmatch(now) or now == re.sub(r"[.,](?=\d{3}$)", "", before):
        return True
    try:
        return math.isclose(float(before.replace(",", ".")), float(now.replace(",", ".")), rel_tol=0.005)
    except ValueError:
        return False


def is_confirmation(text: str) -> bool:
    return text.casefold().rstrip(".") in _CONFIRMING


def answer_digest(typed: str) -> str:
    """Returns a short name for an answer, by which a later change to it can be seen."""
    return digest(" ".join(typed.split()))[:8]


def reference_for(seed: str, student: str, label: str, paper: str, typed: str) -> Reference:
    """Signs a row with the exam's secret seed, so that a student cannot hand in a list of their own marks."""
    return Reference(paper, answer_digest(typed), digest((seed, student, label, paper))[:10])


def is_review(table: Table) -> bool:
    return {plain_heading(cell) for cell in table.header.cells} >= _OWN_COLUMNS


def starts_as_review(data: bytes) -> bool:
    """Says whether a file's first line has a review list's headings, whatever separates them."""
    first_line = data[:500].replace(b"\0", b"").partition(b"\n")[0]  # UTF-16 pads each letter.
    return set(re.findall(r"[a-z_]+", first_line.decode("latin-1"))) >= _OWN_COLUMNS


def is_review_heading(cell: str) -> bool:
    return plain_heading(cell) in _OWN_COLUMNS


def has_unread_column(table: Table) -> bool:
    """Says whether something has been typed under a heading that a review list does not have."""
    known = _OWN_COLUMNS.union(_OTHER_COLUMNS, *_HEADINGS.values())
    for place, heading in enumerate(table.header.cells):
        if plain_heading(heading) not in known and any(
            "".join(r.cells[place : place + 1]) for r in table.rows
        ):
            return True
    return False


def read_review(table: Table) -> list[ReviewRow]:
    """Returns the rows in which something has been typed."""
    cell, found = partial(_cell, [plain_heading(cell) for cell in table.header.cells]), []
    for row in table.rows:
        reference = _reference(cell(row, "ref"))
        if reference and cell(row, "kind") in _OF_PAGES:
            continue
        retyped = cell(row, "typed") if cell(row, "kind") == "unreadable" else ""
        if reference and answer_digest(retyped) == reference.about:
            retyped = ""
        mark, comment, reading = (cell(row, *names) for names in _HEADINGS.values())
        if mark or comment or reading or retyped:
            student, label = (
                tidy_id(cell(row, "student")),
                re.sub(r"[ ()]", "", tidy(cell(row, "label")).lower()),
            )
            out_of = cell(row, "outof")
            found.append(
                ReviewRow(student, label, row.line, mark, out_of, comment, reading, retyped, reference)
            )
    return found


def read_filings(name: str, data: bytes, encoding: str | None) -> Iterator[FilingRow]:
    """Yields what has been typed beside scanned pages, under `read_as` or in another likely column."""
    tables: list[Table] = []
    with suppress(InputError):  # The file's own reading reports it.
        tables = list(parse_tables(data, name, lambda note: None, is_review_heading, encoding))
    for table in filter(is_review, tables):
        cell = partial(_cell, [plain_heading(cell) for cell in table.header.cells])
        for row in table.rows:
            reference = _reference(cell(row, "ref")) if cell(row, "kind") in _OF_PAGES else None
            text = cell(row, *_HEADINGS["reading"]) or cell(row, "student") or cell(row, *_HEADINGS["mark"])
            if reference and text:
                yield FilingRow(text, cell(row, "typed"), reference)


def _cell(headings: list[str], row: Row, *names: str) -> str:
    cells = (text for heading, text in zip(headings, row.cells, strict=False) if heading in names)
    return without_guard(next(filter(str.strip, cells), "")).strip()


def _reference(text: str) -> Reference | None:
    pieces = text.removeprefix("r").split("-")
    return Reference(*pieces) if len(pieces) == len(Reference._fields) else None
