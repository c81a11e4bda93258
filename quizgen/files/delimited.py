"""Rows from CSV and its relatives."""

import csv
import io
import re
from itertools import islice

from quizgen.errors import InputError
from quizgen.files.rows import HEADER_WITHIN, MAX_COLUMNS, Recognise, Row, check_size, find_header, is_filled

_SEPARATORS = ",;\t|"
_DECLARATION = re.compile(r'"?sep=(.)"?[,;\t ]*(?=\n)', re.IGNORECASE)


def read_delimited(text: str, name: str, recognise: Recognise) -> tuple[list[Row], str]:
    """Returns the filled rows, and the separator: the one declared, or else one that reveals a header."""
    declared = _DECLARATION.match(text)
    if declared and declared[1] != '"':
        separator, text = declared[1], text[declared.end() :]
    else:
        sample = text[:100_000]
        separator = max(_SEPARATORS, key=lambda candidate: _separator_score(sample, candidate, recognise))
    check_size(text.count(separator) + text.count("\n"), name)
    try:
        return _split(text, separator, name, strict=True), separator
    except InputError:
        return _split(text, separator, name, strict=False), separator


def _separator_score(sample: str, separator: str, recognise: Recognise) -> tuple[int, int]:
    reader = csv.reader(io.StringIO(sample), delimiter=separator, skipinitialspace=True)
    rows = [Row(0, cells) for cells in islice(filter(is_filled, reader), HEADER_WITHIN)]
    score, index = find_header(rows, recognise)
    return score, len(rows[index].cells) if rows else MAX_COLUMNS  # Nothing but separators.


def _split(text: str, separator: str, name: str, *, strict: bool) -> list[Row]:
    """Splits the text into its filled rows.

    A stray quotation mark is forgiven when not `strict`, unless it swallows the lines below.
    """
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=strict)
    rows, line = [], 1
    remedy = "Close or remove the quotation mark on this line."
    try:
        for cells in reader:
            if not strict and reader.line_num > line and any(_has_rows(cell, separator) for cell in cells):
                raise InputError("a quotation mark is never closed", remedy, name, line)
            if is_filled(cells):
                rows.append(Row(line, cells))
            line = reader.line_num + 1
    except csv.Error:
        raise InputError("a cell is far too long, or its quotes are not closed", remedy, name, line) from None
    return rows


def _has_rows(cell: str, separator: str) -> bool:
    return separator in cell.partition("\n")[2] or cell.endswith("\n")
