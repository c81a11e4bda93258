"""Finds the grades that something has overtaken since they were worked out."""

from contextlib import closing

from quizgen.errors import InputError
from quizgen.exams.builds import Builds
from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import IssuedExam, open_exam
from quizgen.results.adjustments import read_adjustments
from quizgen.results.grades import Basis, Grades
from quizgen.results.pinning import state_of
from quizgen.results.rulings import rulings
from quizgen.submissions.ledger import Ledger
from quizgen.submissions.log import blamed_on_database
from quizgen.submissions.version_1 import open_log

_ANYONE = "*any student*"
_AGAIN = "since the last grading, so grade again"


def hold_outdated(grades: Grades, folder: ExamFolder) -> None:
    """Marks as pending each student whose key, answers or marks have changed since `grades` was written."""
    if not folder.record.exists():
        return
    builds = Builds(folder, open_exam(folder))
    for_everyone = _change_for_everyone(grades.basis, builds)
    overtaken = _with_new_entries(grades.basis, builds) if grades.basis else set()
    for student in grades.students:
        if for_everyone:
            student.pending.append(f"{for_everyone} {_AGAIN}")
        elif student.id in overtaken or _ANYONE in overtaken:
            student.pending.append(f"their answers or marks have changed {_AGAIN}")


def _change_for_everyone(basis: Basis | None, builds: Builds) -> str:
    """Names what has changed, if anything. The first release's grades have no `basis`."""
    then = builds.numbered(basis.build) if basis else builds.last_of_format_1()
    if then and _marks_differently(then, builds.current):
        return "the keys or marks have changed"
    if basis is None:
        return ""
    try:
        is_edited = state_of(read_adjustments(builds, lambda warning: None).spec) != basis.adjustments
    except InputError:
        is_edited = True
    return f"{builds.folder.adjustments.name} has changed" if is_edited else ""


def _marks_differently(then: IssuedExam, now: IssuedExam) -> bool:
    if then.spec.marking != now.spec.marking or then.record.problems != now.record.problems:
        return True
    for code, paper in then.record.papers.items():
        if [issued.marks for issued in paper] != [one.marks for one in now.record.papers.get(code, paper)]:
            return True
    return False


def _with_new_entries(basis: Basis, builds: Builds) -> set[str]:
    if not builds.folder.log.exists():
        return set()
    with closing(open_log(builds)) as log, blamed_on_database(log.path):
        newer = log.entries(after=basis.entry)
        has_pages = any(entry.kind == "page" for entry in newer)
        has_moves = has_pages and (_has_moves(builds) or bool(rulings(Ledger(log.entries()), "paper")))
        # A grading that was cut short may have withdrawn a file, and written no results.
        withdrawn = {entry.source for entry in newer if entry.kind == "withdrawn"}
        if withdrawn:
            newer += [entry for entry in log.entries() if entry.source in withdrawn]
    students = {entry.student for entry in newer if entry.kind not in ("closed", "refund")}
    for entry in newer:
        # Only a grading can say whose a page is, if its codes do not or if a person has moved it.
        is_open = (
            entry.kind == "page" and entry.details["sort"] != "blank" and (has_moves or not entry.student)
        )
        kind = entry.details["kind"] if entry.kind == "undo" else entry.kind
        if is_open or kind in ("filing", "rubric", "ruling"):
            students.add(_ANYONE)
    return students


def _has_moves(builds: Builds) -> bool:
    try:
        return bool(read_adjustments(builds, lambda warning: None).spec.papers)
    except InputError:
        return False
