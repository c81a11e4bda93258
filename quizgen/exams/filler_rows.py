"""Rows that are about the class and not a student: points, dates, totals and footers."""

import re

from quizgen.exams.column_contents import is_like_a_name
from quizgen.exams.student_columns import ID_FIELDS, NAME_FIELDS, StudentColumns, tidy
from quizgen.exams.vocabulary import WORDS, plain_heading
from quizgen.files.rows import Row

_OPENING = re.compile(r"[^\d:：]*")
_REMARK = re.compile(r".*[:：].*|(?=.*\d)(?=.*[^\W\d]{3}).* .*|[-=*_]{3,}.*")


def filler_text(row: Row, columns: StudentColumns) -> str:
    """Returns how the row starts if it is no student's; otherwise nothing."""
    filled = {index: tidy(cell) for index, cell in enumerate(row.cells) if cell.strip()}
    first, text = next(iter(filled.items()))
    ids = {columns.fields[field] for field in ID_FIELDS if field in columns.fields}
    names = {columns.fields[field] for field in NAME_FIELDS if field in columns.fields}
    others = {index: cell for index, cell in filled.items() if index != first}
    if (
        columns.is_canvas
        and not ids & filled.keys()
        and (first not in names or _is_near_the_top(row, columns))
    ):
        return text[:60]  # Its posting and Points Possible rows, in any language.
    if first not in columns.plain or any("@" in cell for cell in filled.values()):
        return ""
    if any(is_like_a_name(others[index]) for index in names & others.keys()):
        return ""
    has_id = bool(ids & others.keys())
    opening = _OPENING.match(text)
    if (
        opening
        and plain_heading(opening[0]) in WORDS["filler"]
        and not _is_like_the_ids(text, first, columns)
    ):
        rows = columns.table.rows
        is_head_count = row is rows[-1] and list(others.values()) == [str(len(rows) - 1)]
        return text[:60] if is_head_count or not has_id else ""
    if not filled.keys() <= columns.plain.keys():
        return ""  # It holds answers.
    if opening and plain_heading(opening[0]) in WORDS["spare"]:
        return ""
    if first not in names and not has_id and _is_a_caption(text, columns):
        return text[:60]
    if all(_REMARK.fullmatch(cell[:200]) for cell in filled.values()):
        return "" if _is_like_the_ids(text, first, columns) else text[:60]
    # Google Classroom's `Date` and `Points`, in any language: half a name, no id, and values further along.
    is_half_a_name = first in names and len(names) > 1 and not names & others.keys()
    has_values = bool(others) and all(any(map(str.isdigit, cell)) for cell in others.values())
    return (
        text[:60] if is_half_a_name and has_values and not has_id and _is_near_the_top(row, columns) else ""
    )


def _is_a_caption(text: str, columns: StudentColumns) -> bool:
    """Says whether a row with no name starts with words, where students have names and numbered ids."""
    if any(map(str.isdigit, text)) or "id" not in columns.fields:
        return False
    ids = columns.cells(columns.fields["id"])
    names = [columns.cells(columns.fields[field]) for field in NAME_FIELDS if field in columns.fields]
    numbered = sum(any(map(str.isdigit, cell)) for cell in ids)
    return 2 * numbered > len(ids) and any(2 * len(cells) > len(ids) for cells in names)


def _is_near_the_top(row: Row, columns: StudentColumns) -> bool:
    return any(row is other for other in columns.table.rows[:3])


def _is_like_the_ids(text: str, index: int, columns: StudentColumns) -> bool:
    """Says whether a cell is in a column of ids that are mostly of its shape, as `MAX 12` may be."""
    if all(columns.fields.get(field) != index for field in ID_FIELDS):
        return False
    shapes = [_shape(cell) for cell in columns.cells(index)]
    return 2 * shapes.count(_shape(text)) > len(shapes)


def _shape(text: str) -> str:
    return re.sub(r"[^\W\d]+", "a", re.sub(r"\d+", "0", text))
