"""Writing CSV that a spreadsheet opens without running anything."""

import csv
import io
import re
from collections.abc import Iterable
from os import PathLike

from quizgen.files.atomic import write_atomically

Cell = str | int | float | None

_NUMBER = re.compile(r"[+-]?(?:[0-9]+(?:[.,][0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
_FORMULA = re.compile(r"[\t\r\n]|\s*[=+\-@＝＋－＠]")


def as_text(text: str) -> str:
    """Puts an apostrophe before text that a spreadsheet would run as a formula. `-3.2` needs none."""
    return f"'{text}" if _FORMULA.match(text) and not _NUMBER.fullmatch(text) else text


def without_guard(text: str) -> str:
    """Undoes `as_text`, for a sheet of ours that comes back."""
    return text[1:] if text.startswith("'") and _FORMULA.match(text, 1) else text


def csv_bytes(rows: Iterable[Iterable[Cell]], *, bom: bool = True, separator: str = ",") -> bytes:
    """Returns the rows as UTF-8 CSV, with formulas guarded by `as_text`.

    Excel needs the byte-order mark to show accents; some importers choke on it.
    """
    buffer = io.StringIO()
    writer = csv.writer(buffer, delimiter=separator)
    for row in rows:
        writer.writerow([as_text(cell) if isinstance(cell, str) else cell for cell in row])
    return buffer.getvalue().encode("utf-8-sig" if bom else "utf-8", "replace")


def write_csv(path: str | PathLike[str], rows: Iterable[Iterable[Cell]], *, bom: bool = True) -> None:
    write_atomically(path, csv_bytes(rows, bom=bom))
