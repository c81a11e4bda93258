"""Tables of text from CSV, TSV, a workbook or JSON. The content decides the format, not the file's name."""

import io
import re
import zipfile
from dataclasses import dataclass
from itertools import pairwise
from os import PathLike

from quizgen.errors import InputError, Warn
from quizgen.files.decoding import MEGABYTE, decode, read_bytes
from quizgen.files.delimited import read_delimited
from quizgen.files.json_rows import read_json_rows
from quizgen.files.markup_rows import read_markup_rows
from quizgen.files.other_workbooks import read_ods, read_xls
from quizgen.files.rows import MAX_COLUMNS, Recognise, Row, check_size, find_header
from quizgen.files.workbook import read_workbook

MAX_TABLE_BYTES = 50 * MEGABYTE
SHIFTED_REMEDY = 'Put quotation marks round any value that holds the separator, as in "12,5" or "Ames, Ada".'

_SAVE_AS = "Open it and save or export it as .xlsx or CSV."
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_ZIPPED_KINDS = {
    "xl/workbook.xml": "xlsx",
    "xl/workbook.bin": "an .xlsb workbook",
    "content.xml": "ods",
    "Index/Document.iwa": "an Apple Numbers file",
    "word/document.xml": "a Word document",
}
_JSON_START = re.compile(r'\s*(?:\{|\[\s*[\[\]{"\d])')


@dataclass(slots=True)
class Table:
    """A header and the rows below it, from one file or one sheet of a workbook."""

    name: str
    """The file, and the sheet if it has several."""
    header: Row
    rows: list[Row]
    """The filled rows below the header, each at least as wide as it."""
    separator: str = ""
    """Empty unless the file is delimited text."""
    titles: int = 0
    """How many filled rows stand above the header."""


def read_tables(
    path: str | PathLike[str], warn: Warn, recognise: Recognise = bool, encoding: str | None = None
) -> list[Table]:
    return parse_tables(read_bytes(path, MAX_TABLE_BYTES), str(path), warn, recognise, encoding)


def parse_tables(
    data: bytes,
    name: str,
    warn: Warn,
    recognise: Recognise = bool,
    encoding: str | None = None,
    decimal_mark: str = ".",
) -> list[Table]:
    """Returns the one table in `data`, or one for each filled sheet of a workbook.

    The header is the row with the most cells that `recognise` knows; by default, the fullest row.
    Numbers that a workbook or JSON stores as numbers are spelled with `decimal_mark`.
    """
    separator = ""
    if kind := _workbook_kind(data, name):
        read = {"xlsx": read_workbook, "ods": read_ods, "xls": read_xls}[kind]
        sheets = read(data, name, warn, decimal_mark)
    else:
        text = _without_fence(decode(data, name, warn, encoding))
        if _JSON_START.match(text):
            rows = read_json_rows(text, name, recognise, decimal_mark)
        elif re.match(r"\s*<[!?a-zA-Z]", text):
            rows = read_markup_rows(text, name)
            if not rows:
                raise InputError("this is a web page or XML, not a table", _SAVE_AS, name)
        else:
            rows, separator = read_delimited(text, name, recognise)
        sheets = {"": rows}
    filled = {title: rows for title, rows in sheets.items() if rows}
    if not filled:
        raise InputError("the file is empty", "Check that it was saved.", name)
    tables = []
    for title, rows in filled.items():
        table_name = f"{name}, sheet '{title}'" if len(filled) > 1 else name
        tables.append(_below_header(rows, table_name, recognise, separator))
    return tables


def zipped_kind(data: bytes) -> str | None:
    """Returns `xlsx`, `ods`, `zip`, or a description of another document; None if it is no sound zip."""
    if not data.startswith(b"PK"):
        return None
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            entries = set(archive.namelist())
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        return None
    return next((kind for entry, kind in _ZIPPED_KINDS.items() if entry in entries), "zip")


def _without_fence(text: str) -> str:
    """Removes the code fence that a table copied from a chat or a README brings along."""
    return re.sub(r"(?m)^```\w*$", "", text) if text.lstrip().startswith("```") else text


def _workbook_kind(data: bytes, name: str) -> str | None:
    """Returns `xlsx`, `ods` or `xls`, and refuses the other binary formats that it recognises."""
    if data.startswith(_OLD_OFFICE):
        return "xls"
    if data.startswith(b"%PDF"):
        raise InputError("this is a PDF, not a table", "Give a CSV, XLSX or JSON file.", name)
    if not data.startswith(b"PK\x03\x04"):
        return None
    kind = zipped_kind(data)
    if kind is None:
        raise InputError("the file is damaged or cut short", "Download or save it again.", name)
    if kind == "zip":
        raise InputError("this is a zip archive, not a table", "Unpack it first.", name)
    if kind not in ("xlsx", "ods"):
        raise InputError(f"this is {kind}, which cannot be read", _SAVE_AS, name)
    return kind


def _below_header(rows: list[Row], name: str, recognise: Recognise, separator: str) -> Table:
    _, index = find_header(rows, recognise)
    header = rows[index]
    width = len(header.cells)
    if width > MAX_COLUMNS:
        raise InputError(f"the table is over the limit of {MAX_COLUMNS:,} columns", "Split it.", name)
    check_size(width * len(rows), name)
    body = [row for row in rows[index + 1 :] if row.cells != header.cells]  # Joined files repeat the header.
    if separator:
        _mark_shifted(header.cells, body, separator)
    for row in body:
        row.cells += [""] * (width - len(row.cells))
    return Table(name, header, body, separator, index)


def _mark_shifted(header: list[str], body: list[Row], separator: str) -> None:
    """Marks the rows in which a separator inside a value may have pushed the later values along."""
    named = max(index for index, cell in enumerate(header) if cell.strip()) + 1
    # Some programs end every row but the header with a separator.
    usual = max(len(header), min(len(row.cells) for row in body)) if len(body) > 1 else len(header)
    for row in body:
        cells = row.cells
        if len(cells) <= named:
            continue
        if "".join(cells[len(header) :]).strip():
            row.shifted = True
        elif len(cells) > usual or "".join(cells[named:]).strip():
            # If the last answer was blank, only an empty cell falls off the end.
            row.shifted = separator == "," and any(map(_may_be_one_number, pairwise(cells[1:])))


def _may_be_one_number(pair: tuple[str, str]) -> bool:
    return pair[0][-1:].isdigit() and pair[1][:1].isdigit()
