"""Feedback on the homework server: whether the instructor has released it, and who may then have theirs."""

import threading
from collections import defaultdict
from datetime import datetime
from typing import NamedTuple

from quizgen.errors import QuizgenError
from quizgen.exams.student import Student
from quizgen.lms.grades.loading import load_grades
from quizgen.publishing.student_files import StudentFile, StudentFiles, Withheld
from quizgen.results.grades import StudentGrade
from quizgen.submissions.log import Log
from quizgen.web.served_exam import ServedExam

_SETTING = "feedback_released"


def released_at(log: Log) -> datetime | None:
    stored = log.get(_SETTING)
    return datetime.fromisoformat(stored) if stored else None


def set_released(log: Log, time: datetime | None) -> None:
    with log.transaction():
        log.set(_SETTING, time.isoformat() if time else "")


def closing_time(served: ServedExam, log: Log, student: str) -> datetime | None:
    """Returns when a student's answers stop being taken.

    Feedback tells what was wrong, so its release ends the answering of all who have no extension.
    """
    closes, released = served.settings.closes_for(student), released_at(log)
    if released is None or student in served.settings.extensions:
        return closes
    return min(closes, released.astimezone(closes.tzinfo)) if closes else released.astimezone()


class Readiness(NamedTuple):
    """What a release gives the class."""

    ready: int
    held: dict[str, list[Student]]
    """By reason."""


class FeedbackShelf:
    """Finds each student's feedback. The grades are read again when they, or what they rest on, change."""

    def __init__(self, log: Log) -> None:
        self._log = log
        self._lock = threading.Lock()
        self._stamp: object = None
        self._last_entry = 0
        self._grades: dict[str, StudentGrade] = {}

    def released_to(self, served: ServedExam, student: str, now: datetime) -> StudentFile | None:
        """Returns the student's feedback, if they may have it now."""
        if released_at(self._log) is None:
            return None
        try:
            return _feedback(served, self._current(served).get(student), now)
        except (Withheld, QuizgenError, OSError):
            return None

    def readiness(self, served: ServedExam, now: datetime) -> Readiness:
        students = [enrolment.student for enrolment in served.exam.record.enrolments]
        if not served.folder.grades.exists():
            return Readiness(0, {"there are no grades yet (run `quizgen grade`)": students})
        ready, held = 0, defaultdict(list)
        try:
            grades = self._current(served)
            for student in students:
                try:
                    _feedback(served, grades.get(student.id), now)
                    ready += 1
                except Withheld as reason:
                    held[str(reason)].append(student)
        except (QuizgenError, OSError) as error:
            return Readiness(0, {f"of this: {error}": students})
        return Readiness(ready, held)

    def _current(self, served: ServedExam) -> dict[str, StudentGrade]:
        with self._lock:
            stamp: list[object] = [served]
            for path in (served.folder.grades, served.folder.adjustments):
                status = path.stat() if path.exists() else None
                stamp.append(status and (status.st_mtime_ns, status.st_size, status.st_ino))
            newer = self._log.entries(after=self._last_entry)
            if newer or stamp != self._stamp:
                self._stamp = None
                self._last_entry = newer[-1].id if newer else self._last_entry
                self._grades = {student.id: student for student in load_grades(served.folder.root).students}
                self._stamp = stamp
            return self._grades


def _feedback(served: ServedExam, grade: StudentGrade | None, now: datetime) -> StudentFile:
    files = StudentFiles(served.folder, served.exam)
    if grade is None or grade.score is None:
        raise Withheld("nothing of theirs has been graded")
    if grade.pending:
        raise Withheld(f"the grade is not final ({'; '.join(grade.pending)})")
    for other in served.settings.extensions:
        enrolment, closes = served.exam.enrolments.get(other), served.settings.closes_for(other)
        if enrolment and (other == grade.id or enrolment.paper == grade.paper) and closes and now <= closes:
            raise Withheld("they, or someone with the same paper, can still answer under an extension")
    return files.feedback(grade)
