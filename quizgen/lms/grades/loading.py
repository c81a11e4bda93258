"""Reads `grades.json`, the only source of every export of grades."""

import json
import math
from pathlib import Path

from pydantic import ValidationError

from quizgen.errors import InputError, Warn
from quizgen.exams.folder import GRADES, ExamFolder
from quizgen.exams.issued import IssuedExam, open_exam
from quizgen.lms.grades.gradebook import Gradebook
from quizgen.publishing.student_files import Kind, StudentFiles
from quizgen.results.grades import FORMAT, ExamSummary, Grades, StudentGrade
from quizgen.results.outdated import hold_outdated

_REGRADE = "Run `quizgen grade` again to rewrite it."


def open_gradebook(
    folder: Path,
    warn: Warn,
    attached: Kind | None = None,
    *,
    out_of: float | None = None,
    include_pending: bool = False,
    comments: bool = True,
) -> Gradebook:
    """Returns what to send from an exam's folder. Papers can be sent before there are any grades."""
    if attached is None:
        return Gradebook(load_grades(folder), warn, out_of, include_pending, comments)
    grades = load_grades(folder) if attached == "feedback" else None
    exam_folder = ExamFolder(grades_path(folder).absolute().parent.parent if grades else folder)
    files = StudentFiles(exam_folder, open_exam(exam_folder))
    return Gradebook(
        grades or _ungraded(files.exam), warn, out_of, include_pending, comments, attached, files
    )


def _ungraded(exam: IssuedExam) -> Grades:
    students = []
    for enrolment in exam.record.enrolments:
        known = enrolment.student.model_dump(include={"id", "name", "email", "lms_ids"})
        students.append(StudentGrade(**known, paper=enrolment.paper, score=None, max_score=0, parts=[]))
    return Grades(exam=ExamSummary(title=exam.spec.title, max_score=0), students=students)


def grades_path(folder: Path) -> Path:
    """Returns the file of a built folder's grades; its `results` folder, or the file itself, will also do."""
    if folder.is_file():
        return folder
    usual, inside = ExamFolder(folder).grades, folder / GRADES
    return inside if inside.is_file() and not usual.exists() else usual


def load_grades(folder: Path) -> Grades:
    """Reads the grades. One that has been overtaken since it was worked out is no longer final."""
    path = grades_path(folder)
    if not folder.exists():
        raise InputError("There is no such folder", "Give the folder that `quizgen build` wrote.", folder)
    if not path.is_file():
        raise InputError("There are no grades yet", f"Run `quizgen grade {folder} ANSWERS` first.", path)
    try:
        grades = Grades.model_validate(_read_document(path))
    except ValidationError as error:
        fault = error.errors()[0]
        place = ".".join(map(str, fault["loc"]))
        raise InputError(f"The file is damaged at {place}: {fault['msg']}", _REGRADE, path) from None
    exam_folder = ExamFolder(path.absolute().parent.parent)
    if exam_folder.grades == path.absolute():
        hold_outdated(grades, exam_folder)
    return grades


def _read_document(path: Path) -> object:
    try:
        document = json.loads(path.read_bytes(), parse_float=_finite, parse_constant=_finite)
    except (ValueError, RecursionError) as error:
        line = getattr(error, "lineno", None)
        raise InputError("The file is damaged, or is not JSON", _REGRADE, path, line) from None
    version = document.get("format") if isinstance(document, dict) else None
    if not isinstance(version, int):
        raise InputError("This is not a grades.json: it has no format number", _REGRADE, path)
    if version > FORMAT:
        raise InputError(
            f"A newer quizgen wrote this file: it has format {version}, and this one reads {FORMAT}",
            "Upgrade quizgen.",
            path,
        )
    return document


def _finite(text: str) -> float:
    if not math.isfinite(number := float(text)):
        raise ValueError(text)
    return number
