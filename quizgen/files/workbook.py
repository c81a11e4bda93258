"""Rows from an XLSX workbook, with cells spelled as their author meant them."""

import datetime
import io
import math
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from quizgen.errors import InputError, Warn
from quizgen.files.decoding import MEGABYTE, size_in_words
from quizgen.files.rows import Row, check_size, is_filled

MAX_UNPACKED_BYTES = 200 * MEGABYTE

_FORMULA_TAG = re.compile(rb"<(?:\w{1,9}:)?f[ >]")
_FORMAT_LITERAL = re.compile(r'"([^"]*)"|\\(.)')


def read_workbook(data: bytes, name: str, warn: Warn, decimal_mark: str) -> dict[str, list[Row]]:
    """Returns the filled rows of each visible sheet, by its title."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # openpyxl remarks on styles and extensions that it skips.
            return dict(_read_sheets(data, name, warn, decimal_mark))
    except InputError:
        raise
    except Exception as error:  # A damaged workbook fails in openpyxl with errors of every kind.
        remedy = "Open it in a spreadsheet program and save it again as .xlsx or CSV."
        raise InputError("the workbook is damaged", remedy, name) from error


def _read_sheets(data: bytes, name: str, warn: Warn, decimal_mark: str) -> Iterator[tuple[str, list[Row]]]:
    has_formulas = _inspect(data, name)
    from openpyxl import load_workbook

    book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    formulas = load_workbook(io.BytesIO(data), read_only=True, keep_links=False) if has_formulas else None
    count = 0
    for sheet in book.worksheets:
        if sheet.sheet_state != "visible":
            warn(f"{name}: the hidden sheet '{sheet.title}' was not read.")
            continue
        rows = []
        sources = _cells_by_row(formulas[sheet.title]) if formulas else None
        for line, cells in enumerate(_cells_by_row(sheet), 1):
            count += len(cells) + 1
            check_size(count, name)
            if sources:
                # A formula that no program has calculated has no value; its text is better than a blank.
                pairs = zip(cells, next(sources), strict=True)
                cells = [source if _is_uncalculated(cell) else cell for cell, source in pairs]
            texts = [spell(cell.value, cell.number_format or "", decimal_mark) for cell in cells]
            if is_filled(texts):
                rows.append(Row(line, texts))
        yield sheet.title, rows


def check_unpacked_size(archive: zipfile.ZipFile, name: str) -> None:
    if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
        cause = f"the workbook unpacks to over the limit of {size_in_words(MAX_UNPACKED_BYTES)}"
        raise InputError(cause, "Save the sheet that you need as CSV.", name)


def _inspect(data: bytes, name: str) -> bool:
    """Refuses a workbook that unpacks to too much, and says whether it has formulas."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        check_unpacked_size(archive, name)
        sheets = [entry for entry in archive.namelist() if entry.startswith("xl/worksheets/")]
        return any(_FORMULA_TAG.search(archive.read(entry)) for entry in sheets)


def _cells_by_row(sheet: Any) -> Iterator[Any]:
    sheet.reset_dimensions()  # Some programs record a wrong extent, which would cut rows off.
    yield from sheet.iter_rows()


def _is_uncalculated(cell: Any) -> bool:
    return cell.value is None and cell.data_type != "str"


def spell(value: object, number_format: str, decimal_mark: str) -> str:
    """Returns a cell's value as text."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        return _spell_number(value, number_format).replace(".", decimal_mark)
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ", "seconds").removesuffix(" 00:00:00")
    return str(value)


def _spell_number(value: float, number_format: str) -> str:
    """Writes all the digits that were typed, however few the format shows."""
    if "%" in number_format and "%" in _FORMAT_LITERAL.sub("", number_format):
        return f"{value * 100:.15g}%"
    if not math.isfinite(value) or value != int(value):
        return f"{value:.15g}"
    if abs(value) >= 2**53 or (abs(value) >= 1e15 and value % 10 == 0):
        return f"{value:.14E}"  # A spreadsheet keeps 15 digits, so an id this long must not look whole.
    width = len(number_format) if not number_format.strip("0") and value >= 0 else 0
    return str(int(value)).zfill(width)
