"""Finds the students whose rows have been edited in a file since it was graded."""

from collections import defaultdict
from collections.abc import Callable, Iterable

from quizgen.errors import Warn, listing
from quizgen.files.digests import digest_of
from quizgen.submissions.copies import Copies
from quizgen.submissions.ledger import ReceivedFile
from quizgen.submissions.notices import Notice
from quizgen.submissions.sheets.reader import FileContents


def report_edits(
    files: Iterable[ReceivedFile],
    copies: Copies,
    read: Callable[[ReceivedFile, bytes], FileContents],
    warn: Warn,
) -> list[Notice]:
    """Warns of the files that have been saved with other content, and returns the holds that this causes."""
    edited, notices = [], []
    for file in files:
        data = None if file.is_read_once else copies.original(file.origin)
        if data is not None and digest_of(data) != file.digest:
            edited.append(file.name)
            notices += _edited_rows(file, read(file, copies.content(file.kept_as) or b""), read(file, data))
    if edited:
        warn(f"Changed since it was read: {listing(edited)}. To use the new version, grade it with --add.")
    return notices


def _edited_rows(file: ReceivedFile, graded: FileContents, now: FileContents) -> list[Notice]:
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
