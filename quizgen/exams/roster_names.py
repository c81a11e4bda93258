"""A student's name, from whichever of a roster's columns hold it."""

from quizgen.exams.column_contents import are_like_names
from quizgen.exams.student_columns import NAME_FIELDS, StudentColumns, plain_heading, tidy
from quizgen.files.rows import Row

# Chinese, Japanese, Korean and Vietnamese headings for the family name.
_WRITTEN_FIRST = {plain_heading(heading) for heading in ("姓", "姓氏", "성", "họ đệm", "họ và tên đệm")}


def guess_name_columns(columns: StudentColumns) -> list[int]:
    """Where no heading says which columns hold the names, takes the first that look like them."""
    if columns.fields.keys() & set(NAME_FIELDS):
        return []
    found = [index for index in columns.unclaimed() if are_like_names(columns.cells(index))]
    if not found:
        return []
    first = found[0]
    cells = columns.cells(first)
    if first + 1 in found and 2 * sum(" " in cell for cell in cells) <= len(cells):
        columns.fields |= {"first_name": first, "last_name": first + 1}
        return [first, first + 1]
    columns.fields["name"] = first
    return [first]


def name_in(row: Row, columns: StudentColumns) -> str:
    fields = columns.fields
    whole, first, last = (tidy(row.cells[fields[field]]) if field in fields else "" for field in NAME_FIELDS)
    if "," in whole and columns.is_canvas:
        last, _, first = whole.partition(",")
    elif whole and first and not last and first not in whole:
        last = whole  # In `First name, Name`, the second is the family name.
    elif whole and last and not first and last not in whole:
        first = whole
    elif whole:
        return whole
    if "last_name" in fields and columns.plain[fields["last_name"]] in _WRITTEN_FIRST and not last.isascii():
        first, last = last, first
    return f"{first.strip()} {last.strip()}".strip()
