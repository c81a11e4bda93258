"""Canvas: the body of its bulk `update_grades` call, and its gradebook CSV."""

import re

from quizgen.errors import InputError
from quizgen.files.spreadsheet import csv_bytes
from quizgen.lms.grades.comments import one_line, points
from quizgen.lms.grades.export import Export, json_bytes
from quizgen.lms.grades.gradebook import Gradebook, OutgoingGrade
from quizgen.lms.grades.keys import Key, keyed_entries, roster_value

_KEYS = ("canvas_id", "sis_user_id", "sis_login_id")
# Canvas takes a column whose header holds one of these for a total, and skips it without a word.
_TOTAL = re.compile(r"(Current|Final|Override) (Score|Points|Grade)")
_ASSIGNMENT_ID = re.compile(r" \((\d+)\)$")
_AS_POINTS = (
    "If it shows letter grades or a GPA scale, set Display Grade as to Points until the grades are in: "
    'Canvas would take 4 marks for a grade named "4".'
)


def grade_data(
    entry: OutgoingGrade, with_comment: bool = True, percent_of: float | None = None
) -> dict[str, str]:
    """Returns one student's part of an `update_grades` call, in marks or as a percentage of `percent_of`."""
    grade = f"{points(100 * entry.grade / percent_of)}%" if percent_of else points(entry.grade)
    data = {"posted_grade": grade}
    if with_comment and entry.comment:
        # A space keeps "h<z" from being taken for a tag, and reads the same where comments are plain text.
        data["text_comment"] = re.sub(r"<(?=[A-Za-z/!?])", "< ", entry.comment)
    return data


def canvas_json(book: Gradebook, id_is: str | None = None) -> Export:
    """Makes the body of an `update_grades` call, with every student's grade and comment."""
    body = {}
    for entry, key in _keyed(book, id_is):
        user = key.value if key.kind == "canvas_id" else f"{key.kind}:{key.value}"
        body[user] = grade_data(entry)
    return Export(
        json_bytes({"grade_data": body}),
        len(body),
        "Canvas has no page that uploads JSON. POST this file, with your token, to\n"
        "  /api/v1/courses/COURSE/assignments/ASSIGNMENT/submissions/update_grades\n"
        f"for a published assignment out of {points(book.maximum)}. Posting it twice repeats the comments.\n"
        f"{_AS_POINTS}\n"
        "`quizgen push canvas` does this for you and checks the result; canvas-csv needs no token.",
    )


def canvas_csv(
    book: Gradebook, id_is: str | None = None, column: str | None = None, assignment: int | None = None
) -> Export:
    header = _header(book, column, assignment)
    rows = [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", header],
        ["    Points Possible", "", "", "", "", points(book.maximum)],
    ]
    keyed = _keyed(book, id_is)
    for entry, key in keyed:
        student = entry.student
        ids = {} if id_is else {kind: roster_value(student, kind) for kind in _KEYS}
        ids[key.kind] = key.value
        cells = [student.name, *(ids.get(kind, "") for kind in _KEYS), roster_value(student, "section")]
        rows.append([*map(one_line, cells), points(entry.grade)])
    return Export(
        csv_bytes(rows, bom=False),
        len(keyed),
        "In Canvas: Grades > Import > choose this file > Upload Data; check the changes, then Save Changes.\n"
        f"The column '{header}' goes to the published assignment of that name, or is offered as a new one.\n"
        f"It is out of {points(book.maximum)}. This format carries no comments.\n{_AS_POINTS}\n"
        "Canvas skips an anonymous assignment whose grades are not yet posted.",
    )


def _keyed(book: Gradebook, id_is: str | None) -> list[tuple[OutgoingGrade, Key]]:
    # Where a roster's ids are emails, they can only be logins.
    all_emails = all("@" in student.id for student in book.grades.students)
    return keyed_entries(book, _KEYS, id_is, assume="sis_login_id" if all_emails else "sis_user_id")


def _header(book: Gradebook, column: str | None, assignment: int | None) -> str:
    """Returns the grade column's header, respelled where Canvas would misread it."""
    header = one_line(column or book.title)
    has_id = bool(assignment or (column and _ASSIGNMENT_ID.search(header)))
    total = _TOTAL.search(header)
    if column and total and not has_id:
        raise InputError(
            f"Canvas ignores a column whose name holds '{total[0]}'",
            "Choose another --column, or add --assignment with the id from the assignment's address.",
        )
    safe = _TOTAL.sub(r"\1-\2", header)
    if assignment:
        return f"{safe} ({assignment})"
    if not column:
        # Canvas would look "Exam (2026)" up as assignment number 2026.
        safe = _ASSIGNMENT_ID.sub(r" \1", safe)
    if safe != header and not has_id:
        book.warn(
            f"Canvas would misread the header '{header}', so it is written as '{safe}'. "
            "To reach an existing assignment, add --assignment with the id from its address."
        )
    return safe
