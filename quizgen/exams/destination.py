"""Keeps an export from replacing what cannot be made again, or from landing among the handouts."""

from pathlib import Path

from quizgen.errors import OutputError
from quizgen.exams import access
from quizgen.exams.folder import ExamFolder

_REMEDY = "Choose another --out."
_OTHER_FILES = (".yaml", ".yml", ".json", ".csv", ".pdf", ".xlsx")


def check_destination(path: Path, replaceable: tuple[str, ...] = ()) -> None:
    """Refuses a place where an export would do harm.

    `replaceable` are the endings that an earlier export of this kind may have.
    """
    target = path.resolve()
    for folder in map(ExamFolder, target.parents):
        if not folder.record.exists() and not folder.grades.exists():
            continue
        if target.is_relative_to(folder.handout):
            raise OutputError(
                "this folder is for students, and the export holds answers or marks", _REMEDY, path
            )
        own = (folder.record, folder.key_sheet, folder.answer_sheet, folder.private / access.FILE)
        kept = (folder.submissions, folder.replaced, folder.manifest(1).parent)
        if target in (*own, folder.grades) or any(map(target.is_relative_to, kept)):
            raise OutputError("quizgen keeps the exam's own data here", _REMEDY, path)
    if path.is_file() and path.suffix.lower() in _OTHER_FILES and path.suffix.lower() not in replaceable:
        raise OutputError("this file is not an earlier export", _REMEDY, path)
