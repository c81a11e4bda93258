"""Finds the students whose rows have been edited in a file since it was graded."""

from collections import defaultdict

from quizgen.submissions.ledger import ReceivedFile
from quizgen.submissions.notices import Notice
from quizgen.submissions.sheets.reader import FileContents


def edited_rows(file: ReceivedFile, graded: FileContents, now: FileContents) -> list[Notice]:
    """Returns a notice for each student whom the file, as it is now, gives something else."""
    before, notices = _cells_by_student(graded), []
    for student, cells in _cells_by_student(now).items():
        if changed := dict(sorted(before[student] - cells) + sorted(cells - before[student])):
            message = (
                f"The row of '{student}' has been edited since this file was graded. Grade the file again "
                "with --add, or list the student under 'reviewed' to keep the earlier version."
            )
            notices.append(Notice("edited_file", file.name, None, message, changed, student))
    return notices


def _cells_by_student(contents: FileContents) -> defaultdict[str, set[tuple[str, str]]]:
    cells: defaultdict[str, set[tuple[str, str]]] = defaultdict(set)
    for row in contents.rows:
        cells[row.submission.student].update(row.submission.answers.items())
    return cells
