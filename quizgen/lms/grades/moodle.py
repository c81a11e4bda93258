"""Moodle: its gradebook CSV, and an assignment's offline grading worksheet."""

import re
from pathlib import Path

from quizgen.errors import InputError, Warn
from quizgen.files.spreadsheet import as_text, csv_bytes
from quizgen.lms.grades.comments import as_html, one_line, points
from quizgen.lms.grades.export import Export
from quizgen.lms.grades.gradebook import Gradebook, OutgoingGrade, name_all
from quizgen.lms.grades.keys import KEY_NAMES, keyed_entries, roster_value
from quizgen.lms.grades.matching import Links
from quizgen.lms.grades.sheet import Sheet, number_in

# What the import form's "Map to" list calls each key, in our order of preference.
_MAP_TO = {"moodle_id": "User ID", "email": "Email address", "id_number": "ID number", "username": "Username"}
_WORKSHEET_FIELDS = {
    "identifier": "identifier",
    "email address": "email",
    "id number": "id_number",
    "username": "username",
    "full name": "name",
}
_PARTICIPANT_LINKS = (("participant", "participant"), ("id", "identifier"))
_WORKSHEET_LINKS = (
    ("email", "email"),
    ("id_number", "id_number"),
    ("username", "username"),
    *_PARTICIPANT_LINKS,
    ("id", "id_number"),
    ("id", "username"),
)
_DOWNLOAD = "In the assignment, choose Submissions > Actions > Download grading worksheet."


def moodle_csv(book: Gradebook, id_is: str | None = None, column: str | None = None) -> Export:
    """Makes a CSV for Moodle's gradebook import.

    One row that Moodle cannot take cancels the whole import, so none is doubtful or out of range.
    """
    item = one_line(column or book.title)
    # The import has one key column, so take the key that most students have.
    best = max(_MAP_TO, key=lambda kind: sum(bool(roster_value(s, kind)) for s in book.grades.students))
    kinds = [best] if any(roster_value(s, best) for s in book.grades.students) else list(_MAP_TO)
    keyed = keyed_entries(book, kinds, id_is, assume="id_number", ceiling=book.maximum)
    kind = keyed[0][1].kind
    rows = [[KEY_NAMES[kind], item, f"{item} feedback"]]
    rows += [[key.value, points(entry.grade), as_html(entry.comment)] for entry, key in keyed]
    feedback = f", and '{item} feedback' to its feedback" if book.comments else ""
    return Export(
        csv_bytes((row if book.comments else row[:2] for row in rows), bom=False),
        len(keyed),
        f"In Moodle, first have a grade item or an assignment with a maximum of {points(book.maximum)}.\n"
        "Then: Grades > Import > CSV file > choose this file > Upload grades.\n"
        f"Map from '{KEY_NAMES[kind]}' to '{_MAP_TO[kind]}'. Map '{item}' to the item{feedback}.\n"
        "One student whom Moodle does not know cancels the whole import: delete that row and upload again.\n"
        "An import into an assignment overrides its grades, so no worksheet or push can then change them.",
    )


def fill_worksheet(
    book: Gradebook, path: Path, column: str | None = None, feedback_column: str | None = None
) -> Export:
    """Fills the grades and comments into an assignment's downloaded grading worksheet."""
    sheet = open_worksheet(path, book.warn)
    grade = _grade_column(sheet, column)
    maximum = _maximum(sheet, grade)
    book.check_maximum(path.name, maximum)
    matched = sheet.fill(book, grade, worksheet_links(book, sheet), maximum)
    changeable = sheet.find("Grade can be changed")
    if changeable is not None:
        locked = [entry.student for row, entry in matched.items() if sheet.rows[row][changeable] == "No"]
        if locked:
            names = name_all(locked)
            book.warn(f"Moodle will skip these grades, which are locked or overridden there: {names}.")
    feedback = sheet.column(feedback_column) if feedback_column else sheet.find("Feedback comments")
    if book.comments and feedback is None:
        book.warn(
            "The worksheet has no 'Feedback comments' column, so it carries grades only. Switch feedback "
            "comments on in the assignment and download it again, or name the column with --feedback-column."
        )
    elif feedback is not None:
        _fill_comments(book, sheet, feedback, matched if book.comments else {})
    return Export(
        sheet.content(),
        len(matched),
        "In Moodle: the assignment > Submissions > Actions (or Grading action) > Upload grading worksheet\n"
        "> choose this file (UTF-8, comma) > Upload grading worksheet, then Confirm.\n"
        "Moodle skips any grade that was changed there after you downloaded the worksheet.",
    )


def _fill_comments(book: Gradebook, sheet: Sheet, column: int, matched: dict[int, OutgoingGrade]) -> None:
    """Writes the comments, and warns of those in Moodle that the upload will replace or flatten."""
    replaced, flattened = [], []
    for position, row in enumerate(sheet.rows):
        if entry := matched.get(position):
            if _has_own_words(row[column], entry):
                replaced.append(entry.student)
            row[column] = as_text(as_html(entry.comment))
        elif row[column].strip():
            flattened.append(one_line(row[0]))
    if replaced:
        book.warn(f"A comment that may have been written in Moodle is replaced for: {name_all(replaced)}.")
    if flattened:
        book.warn(
            "Moodle will save these rows' comments again as plain text, without pictures or line breaks: "
            f"{'; '.join(flattened)}. To avoid that, delete the rows or the comments' column."
        )


def _has_own_words(cell: str, entry: OutgoingGrade) -> bool:
    """Says whether a downloaded comment holds more than this comment or one from before a regrade."""
    # A download has three spaces for the end of a paragraph, and nothing for a line break.
    for paragraph in filter(None, map(one_line, cell.split("   "))):
        total = re.match(rf"{re.escape(entry.title)}: ([0-9.]+) / ", paragraph)
        is_outdated = total and total[1] != points(entry.grade)
        if not is_outdated and paragraph != entry.comment.replace("\n", ""):
            return True
    return False


def open_worksheet(path: Path, warn: Warn) -> Sheet:
    sheet = Sheet(path, _WORKSHEET_FIELDS, warn)
    # In every language the first column holds a word and a number, such as "Participant 318".
    numbered = all(re.fullmatch(r"\D+\d+\s*", row[0]) for row in sheet.rows)
    if not sheet.rows or not (numbered or sheet.find("Identifier") is not None):
        raise InputError("This is not a grading worksheet with students in it", _DOWNLOAD, sheet.path)
    return sheet


def _grade_column(sheet: Sheet, column: str | None) -> int:
    if not column and sheet.find("Grade") is None:
        raise InputError(
            "There is no column 'Grade'",
            "If the worksheet is in another language, name its columns with --column and --feedback-column. "
            f"It has: {', '.join(sheet.header)}.",
            sheet.path,
        )
    if sheet.find("Scale") is not None:
        raise InputError("The assignment is graded on a scale", "Set its Grade type to Point.", sheet.path)
    return sheet.column(column or "Grade")


def _maximum(sheet: Sheet, grade: int) -> float | None:
    """Reads the maximum grade, under its English name or else where Moodle puts it, after the grade."""
    index = sheet.find("Maximum grade") or grade + 1
    values = (number_in(row[index]) for row in sheet.rows if index < len(row))
    return next(filter(None, values), None)


def worksheet_links(book: Gradebook, sheet: Sheet) -> Links:
    """Returns the keys that the roster and the worksheet share."""
    if sheet.find("Identifier") is None:
        # The headers are translated, but the name follows the identifier and emails can be recognised.
        sheet.fields["identifier"] = 0
        sheet.fields.setdefault("name", 1)
        for index, cells in enumerate(zip(*sheet.rows, strict=True)):
            if all(re.fullmatch(r"\S+@\S+", cell.strip()) for cell in cells):
                sheet.fields.setdefault("email", index)
    for kind, field in _PARTICIPANT_LINKS:
        listed = {person[field].strip() for person in sheet.people()} - {""}
        if any(roster_value(student, kind) in listed for student in book.grades.students):
            return _WORKSHEET_LINKS
    if sheet.fields.keys() == {"identifier"}:
        raise InputError(
            "The worksheet names no students, as under anonymous marking, "
            "and the roster has none of its participant numbers",
            "Each assignment has numbers of its own. If this is the right one, reveal identities and "
            "download it again, or use `quizgen push moodle`.",
            sheet.path,
        )
    has_emails = "email" in sheet.fields and any(roster_value(s, "email") for s in book.grades.students)
    if has_emails or sheet.fields.keys() & {"id_number", "username"}:
        return _WORKSHEET_LINKS
    book.warn("The roster and the worksheet share no email or id, so students are matched by full name.")
    return [("name", "name")]
