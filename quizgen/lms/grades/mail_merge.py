"""A list from which a mail program sends each student their own file."""

import re
from collections import Counter

from quizgen.errors import InputError
from quizgen.files.spreadsheet import Cell, as_text, csv_bytes
from quizgen.lms.grades.comments import one_line, points
from quizgen.lms.grades.export import Export
from quizgen.lms.grades.gradebook import Gradebook
from quizgen.lms.grades.keys import roster_value

# One address only: a mail program would send to each of several.
_ADDRESS = re.compile(r'[^\s@,;<>"]+@[^\s@,;<>"]+')


def mail_merge(book: Gradebook) -> Export:
    """Lists each of the book's files with its student's email, name and score."""
    uses = Counter(roster_value(student, "email").casefold() for student in book.grades.students)
    rows: list[list[Cell]] = []
    lacking, sharing = [], []
    for entry in book.entries():
        assert entry.file
        email = roster_value(entry.student, "email")
        if not _ADDRESS.fullmatch(email) or as_text(email) != email:
            lacking.append(entry.student)
        elif uses[email.casefold()] > 1:
            sharing.append(entry.student)
        else:
            score = points(entry.grade) if entry.has_grade else ""
            rows.append([email, one_line(entry.student.name), str(entry.file.path), score])
    book.leave_out(lacking, "because the roster has no single valid email for them")
    book.leave_out(sharing, "because they share their email with another student")
    if not rows:
        raise InputError(
            "No student has an email of their own",
            "Give the roster an email column, then build and grade again.",
        )
    return Export(
        csv_bytes([["email", "name", "file", "score"], *rows]),
        len(rows),
        "Give it to a mail-merge program that can attach the file in each row's 'file' column.\n"
        "The paths are this computer's. Export it again after any build or grading.",
    )
