"""Reading a class list: a plain `id,name` table, or a download from an LMS or a form."""

import re
from os import PathLike

from quizgen.errors import InputError, Warn
from quizgen.exams.student import LMS_KEYS, Student
from quizgen.exams.student_columns import (
    ID_FIELDS,
    find_student_columns,
    is_canvas,
    is_canvas_filler,
    is_student_heading,
    tidy,
    tidy_id,
)
from quizgen.files.rows import Row
from quizgen.files.tables import SHIFTED_REMEDY, Table, read_tables

__all__ = ["Student", "read_roster"]

MAX_STUDENTS = 100_000
MAX_FIELD_LENGTH = 300

_YES = {"yes", "y", "true", "1", "x", "✓", "large", "large print", "ja", "oui", "sí", "wahr", "vrai"}
_NO = {"", "no", "n", "false", "0", "-", "n/a", "nein", "non", "falsch", "faux"}
_ROUNDED_ID = re.compile(r"\d[.,]\d+E\+\d+")


def read_roster(path: str | PathLike[str], warn: Warn, encoding: str | None = None) -> list[Student]:
    """Returns the roster's students, in the file's order."""
    table = _choose_table(read_tables(path, warn, is_student_heading, encoding), warn)
    if len(table.rows) > MAX_STUDENTS:
        raise InputError(f"the roster is over the limit of {MAX_STUDENTS:,} students", "Split it.", path)
    columns = find_student_columns(table.header.cells)
    from_canvas = is_canvas(table.header.cells)
    seen: dict[str, tuple[Student, int]] = {}
    stand_ins: list[tuple[int, str]] = []
    best_field = _best_id_field(table, columns)
    for row in table.rows:
        if reason := _reason_to_skip(row, columns, from_canvas):
            warn(f"{table.name}, line {row.line}: skipped {reason}.")
            continue
        student = _read_student(row, columns, from_canvas, table.name)
        if not tidy_id(row.cells[columns[best_field]], best_field):
            stand_ins.append((row.line, student.id))
        if student.id in seen:
            _merge_repeat(*seen[student.id], student, row.line, table.name, warn)
        else:
            seen[student.id] = student, row.line
    if stand_ins:
        warn(
            f"{table.name}: '{tidy(table.header.cells[columns[best_field]])}' is empty in {len(stand_ins)} "
            f"row(s), so another column gives the id (line {stand_ins[0][0]}: '{stand_ins[0][1]}')."
        )
    if not seen:
        raise InputError("the roster has no students", "Add a row for each below the header.", table.name)
    return [student for student, _ in seen.values()]


def _choose_table(tables: list[Table], warn: Warn) -> Table:
    usable = [table for table in tables if find_student_columns(table.header.cells).keys() & set(ID_FIELDS)]
    if not usable:
        headings = ", ".join(tidy(cell)[:30] for cell in tables[0].header.cells[:8])
        raise InputError(
            f"no column holds student ids (the headings are: {headings})",
            "Start the roster with the header row id,name.",
            tables[0].name,
            tables[0].header.line,
        )
    for other in usable[1:]:
        warn(f"{other.name} was not read: the roster is {usable[0].name}.")
    return usable[0]


def _best_id_field(table: Table, columns: dict[str, int]) -> str:
    fields = [field for field in ID_FIELDS if field in columns]
    for field in fields:
        if any(row.cells[columns[field]].strip() for row in table.rows):
            return field
    return fields[0]


def _reason_to_skip(row: Row, columns: dict[str, int], from_canvas: bool) -> str:
    first, *rest = map(tidy, row.cells)
    if first.startswith("# ") and (not any(rest) or not any(map(str.isdigit, first))):
        return "a comment"
    if from_canvas and is_canvas_filler(row.cells, columns):
        return f"Canvas's '{first or next(filter(None, rest), '')}' row"
    has_sis_id = "sis_user_id" in columns and row.cells[columns["sis_user_id"]].strip()
    if from_canvas and not has_sis_id and _name(row, columns, from_canvas).lower() == "test student":
        return "Canvas's Test Student"
    return ""


def _read_student(row: Row, columns: dict[str, int], from_canvas: bool, file: str) -> Student:
    if row.shifted:
        raise InputError("the row has more cells than the header", SHIFTED_REMEDY, file, row.line)
    values = {field: tidy_id(row.cells[index], field) for field, index in columns.items()}
    if any(len(value) > MAX_FIELD_LENGTH for value in values.values()):
        cause = f"a cell is over the limit of {MAX_FIELD_LENGTH} characters"
        raise InputError(cause, "Shorten it.", file, row.line)
    name = _name(row, columns, from_canvas)
    # In a roster with ids of its own, a gap is a slip; an LMS leaves gaps as a matter of course.
    is_plain = "id" in columns and "username" not in columns
    student_id = values["id"] if is_plain else next(filter(None, map(values.get, ID_FIELDS)), "")
    if not student_id:
        who = f"'{name}'" if name else "this row"
        raise InputError(f"{who} has no id", "Fill it in, or delete the row.", file, row.line)
    if _ROUNDED_ID.fullmatch(student_id):
        remedy = "Format the id column as text, and paste the ids in again."
        raise InputError(f"a spreadsheet has rounded the id to {student_id}", remedy, file, row.line)
    large_print = values.get("large_print", "").lower()
    if large_print not in _YES | _NO:
        raise InputError(f"large print is '{large_print}'", "Write yes or no.", file, row.line)
    return Student(
        id=student_id,
        name=name,
        email=values.get("email", ""),
        lms_ids={key: values[key] for key in LMS_KEYS if values.get(key)},
        large_print=large_print in _YES,
    )


def _name(row: Row, columns: dict[str, int], from_canvas: bool) -> str:

    def cell(field: str) -> str:
        return tidy(row.cells[columns[field]]) if field in columns else ""

    whole, first, last = cell("name"), cell("first_name"), cell("last_name")
    if from_canvas and "," in whole:
        last, _, first = whole.partition(",")
    elif whole and first and not last and first not in whole:
        last = whole  # In `First name, Name`, the second is the family name.
    elif whole:
        return whole
    return f"{first.strip()} {last.strip()}".strip()


def _merge_repeat(first: Student, first_line: int, again: Student, line: int, file: str, warn: Warn) -> None:
    """Merges a second row with the same id into the first, or refuses it.

    A form filled in twice, or a student in two sections, is one student. Two names are a clash.
    """
    emails = {first.email.lower(), again.email.lower()} - {""}
    if first.name.casefold() != again.name.casefold() or len(emails) > 1:
        raise InputError(
            f"the id '{first.id}' is given to {_describe(again)} here and to {_describe(first)} "
            f"on line {first_line}",
            "Give each student an id of their own.",
            file,
            line,
        )
    first.large_print |= again.large_print
    first.email = first.email or again.email
    warn(f"{file}, line {line}: '{first.id}' is also on line {first_line}, and gets one paper.")


def _describe(student: Student) -> str:
    return f"'{student.name}' ({student.email})" if student.email else f"'{student.name}'"
