"""Blackboard: the sheet of its Work Offline feature."""

import csv
import re
from pathlib import Path

from quizgen.errors import InputError
from quizgen.files.spreadsheet import as_text
from quizgen.lms.grades.comments import one_line, points
from quizgen.lms.grades.export import Export
from quizgen.lms.grades.gradebook import Gradebook
from quizgen.lms.grades.keys import keyed_entries
from quizgen.lms.grades.sheet import Sheet, number_in, sheet_bytes

_FIELDS = {"username": "username", "student id": "student_id"}
_LINKS = (
    ("username", "username"),
    ("id", "student_id"),
    ("id", "username"),
    ("email", "username"),
)
# As in "Midterm [Total Pts: 20 Score] |55012". A calculated column has "up to" before its maximum.
_GRADE_HEADER = re.compile(r"(?P<name>.*?)\s*(?:\[(?P<details>[^\[\]]*)\])?\s*\|\s*(?P<id>\d+)\s*", re.DOTALL)
_DOWNLOAD = "In Blackboard: Full Grade Center > Work Offline > Download."
_UPLOAD = (
    "In Blackboard: Full Grade Center > Work Offline > Upload > choose this file (comma) > Submit;\n"
    "tick only the column '{}', then Submit. This format carries no comments."
)


def blackboard_csv(book: Gradebook, id_is: str | None = None, column: str | None = None) -> Export:
    """Makes a sheet for Blackboard from the roster alone, keyed by username."""
    header = one_line(column or book.title)
    keyed = keyed_entries(book, ["username"], id_is, assume="username")
    if not _GRADE_HEADER.fullmatch(header):
        book.warn(
            "Without the column's id, Blackboard makes a new text column worth 0 points, which you must then "
            f"edit to Score out of {points(book.maximum)}. To fill an existing column, give its downloaded "
            f"sheet with --sheet. {_DOWNLOAD}"
        )
    rows = [["Username", as_text(header)]]
    rows += [[as_text(key.value), points(entry.grade)] for entry, key in keyed]
    return Export(sheet_bytes(rows, csv.QUOTE_ALL), len(keyed), _UPLOAD.format(header))


def fill_download(book: Gradebook, path: Path, column: str | None = None) -> Export:
    """Fills the grades into a sheet that was downloaded from Blackboard."""
    sheet = Sheet(path, _FIELDS, book.warn)
    if "username" not in sheet.fields:
        raise InputError("There is no column 'Username', so this is not Blackboard's sheet", _DOWNLOAD, path)
    index, header = _grade_column(sheet, column, book.title)
    total = re.search(r"\d[\d.,]*", header["details"] or "")
    # In a header a comma before three digits groups thousands.
    maximum = number_in(re.sub(r",(?=\d{3}\b)", "", total[0])) if total else None
    book.check_maximum(header["name"], maximum)
    matched = sheet.fill(book, index, _LINKS, ceiling=None)
    return Export(sheet.content(csv.QUOTE_ALL), len(matched), _UPLOAD.format(header["name"]))


def _grade_column(sheet: Sheet, column: str | None, title: str) -> tuple[int, re.Match[str]]:
    headers = []
    for index, cell in enumerate(sheet.header):
        header = _GRADE_HEADER.fullmatch(cell)
        if header and "up to" not in (header["details"] or ""):
            headers.append((index, header))
    if not headers:
        remedy = "Create the column in Blackboard, then download the sheet again."
        raise InputError("The sheet has no column that takes grades", remedy, sheet.path)
    wanted = one_line(column or title).casefold()
    named = []
    for index, header in headers:
        if wanted in (header["name"].casefold(), header["id"], header[0].casefold()):
            named.append((index, header))
    candidates = named if named or column else headers
    if len(candidates) != 1:
        choices = ", ".join(f"'{header['name']}' ({header['id']})" for _, header in named or headers)
        raise InputError(
            f"{'Several columns are' if named else 'No column is'} called '{column or title}'",
            f"Give --column with the name or id of one of these: {choices}.",
            sheet.path,
        )
    return candidates[0]
