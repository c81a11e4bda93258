"""The built exam as the server sees it, read again whenever it is rebuilt."""

import threading
import time
from collections import defaultdict
from collections.abc import Iterable
from datetime import datetime
from functools import lru_cache
from typing import NamedTuple

from quizgen.errors import QuizgenError, Warn, listing
from quizgen.exams import access
from quizgen.exams.builds import Builds
from quizgen.exams.folder import ExamFolder
from quizgen.exams.homework import UNLIMITED, HomeworkSettings
from quizgen.exams.issued import open_exam
from quizgen.exams.question import Box, Question
from quizgen.exams.record import Enrolment
from quizgen.exams.sat_papers import SatPapers
from quizgen.marking.marker import mark_question
from quizgen.marking.slips.classmates import Classmates
from quizgen.marking.verdicts import Verdict
from quizgen.submissions.log import Entry
from quizgen.submissions.online import History, histories_of
from quizgen.web.pages import Pages
from quizgen.web.views import QuestionView, question_view

_SECONDS_BETWEEN_RETRIES = 2


class Task(NamedTuple):
    """One question of one student's paper."""

    enrolment: Enrolment
    question: Question
    paper: str
    """The paper's digest."""

    @property
    def stamp(self) -> str:
        """Sent back with answers, so that a page from before a rebuild cannot fill the wrong boxes."""
        return f"{self.paper}-{self.question.number}"


class ServedExam:
    """One build. It never changes, so a request that holds it sees one set of numbers throughout."""

    def __init__(self, folder: ExamFolder) -> None:
        self.folder = folder
        self.exam = exam = open_exam(folder)
        self.settings = exam.spec.homework or HomeworkSettings()
        self.builds = Builds(folder, exam)
        self.classmates = Classmates(exam)
        self._sat_papers = SatPapers(self.builds)
        students = [enrolment.student for enrolment in exam.record.enrolments]
        self.codes = access.saved_access_codes(folder, students, self.settings.url)
        self.instructor = access.code_digest(self.codes.instructor)
        self.enrolments = {
            access.code_digest(self.codes.students[id]): enrolment
            for id, enrolment in exam.enrolments.items()
        }
        self.pages = Pages(folder.templates)
        self._holders: dict[str, list[str]] = defaultdict(list)
        for id, enrolment in exam.enrolments.items():
            self._holders[enrolment.paper].append(id)
        for id in exam.record.problems:
            exam.problem(id)
        self.tasks = lru_cache(maxsize=1024)(self._tasks)
        self.view = lru_cache(maxsize=512)(self._view)
        self._marked = lru_cache(maxsize=4096)(self._mark)

    def _tasks(self, student: str) -> list[Task]:
        enrolment = self.exam.enrolments[student]
        digest = self.exam.digests[enrolment.paper]
        return [Task(enrolment, question, digest) for question in self.exam.questions(enrolment.paper)]

    def histories(self, student: str, entries: Iterable[Entry]) -> tuple[list[History], list[Entry]]:
        """Returns a student's history at each question, and their answers to any that has been redrawn."""
        tasks = self.tasks(student)
        return histories_of(entries, tasks[0].paper, [task.question for task in tasks], self._sat_papers)

    def _view(self, student: str, number: int, solved: bool) -> QuestionView:
        question = self.tasks(student)[number - 1].question
        return question_view(question, solved=solved, show_units=not self.exam.spec.marking.require_units)

    def verdicts(self, task: Task, sheet: dict[str, str]) -> list[Verdict]:
        if not sheet:
            return [Verdict(box, "", "blank") for box in task.question.boxes]
        return self._marked(task.enrolment.student.id, task.question.number, tuple(sheet.items()))

    def _mark(self, student: str, number: int, sheet: tuple[tuple[str, str], ...]) -> list[Verdict]:
        question = self.tasks(student)[number - 1].question
        return mark_question(question, dict(sheet), self.exam.spec.marking, self.classmates)

    def attempts(self, question: Question, box: Box) -> int:
        return UNLIMITED if box.is_marked_by_hand else self.settings.attempts_at(*_names(question, box))

    def solutions_open(self, enrolment: Enrolment) -> datetime | None:
        """Returns when solutions open: not while anyone with this paper can still answer."""
        if self.settings.solutions == "never":
            return None
        extended = [id for id in self._holders[enrolment.paper] if id in self.settings.extensions]
        closings = map(self.settings.closes_for, [enrolment.student.id, *extended])
        return max(filter(None, [self.settings.solutions_time, *closings]), default=None)

    def doubts(self) -> list[str]:
        """Lists settings that are allowed, but may not be what was meant."""
        settings, doubts = self.settings, []
        if strangers := [id for id in settings.extensions if id not in self.exam.enrolments]:
            doubts.append(f"'extensions' names {listing(strangers)}, but no student has that id.")
        if settings.attempts_for:
            questions = (one for paper in self.exam.record.papers for one in self.exam.questions(paper))
            known = {name for one in questions for box in one.boxes for name in _names(one, box)}
            if unknown := [name for name in settings.attempts_for if name not in known]:
                doubts.append(f"'attempts_for' names {listing(unknown)}, but no part is called that.")
        if not self.exam.record.has_roster:
            doubts.append(
                "The exam was built without a roster, so there is one code for each version, and students "
                "who share one share their answers and attempts. Build with --roster."
            )
        if settings.uses_server_clock:
            zone = datetime.now().astimezone().tzname()
            doubts.append(f"Times are read in this computer's zone, {zone}. Set 'timezone' to be sure.")
        if settings.solutions == "finished" and len(self._holders) < len(self.exam.enrolments):
            doubts.append("Students share papers, so whoever finishes first sees the others' answers.")
        return doubts


def _names(question: Question, box: Box) -> tuple[str, ...]:
    id = question.variant.problem.id
    return box.label, f"{id}.{box.part.name}", id, box.kind


class ExamWatcher:
    """Reads the exam again whenever it is rebuilt or its access codes change."""

    def __init__(self, folder: ExamFolder, warn: Warn) -> None:
        self._folder, self._warn = folder, warn
        self._watched = (folder.record, folder.private / access.FILE)
        self._lock = threading.Lock()
        self._retry_at = 0.0
        self._fault = ""
        self._load()

    def current(self) -> ServedExam:
        """Returns the latest build, or the last good one while a build is half swapped or damaged."""
        with self._lock:
            stamp = self._stamp()
            if stamp != self._loaded and stamp[0] and time.monotonic() >= self._retry_at:
                try:
                    self._load()
                except (QuizgenError, OSError) as error:
                    self._retry_at = time.monotonic() + _SECONDS_BETWEEN_RETRIES
                    if str(error) != self._fault:
                        self._warn(f"Still serving the previous build. {error}")
                    self._fault = str(error)
            return self._served

    def _load(self) -> None:
        record = self._stamp()[0]
        self._served = ServedExam(self._folder)
        # Loading may itself write the codes, whereas a record that changed meanwhile must be read again.
        self._loaded = [record, self._stamp()[1]]
        for doubt in self._served.doubts():
            self._warn(doubt)

    def _stamp(self) -> list[tuple[int, ...]]:
        stamps: list[tuple[int, ...]] = []
        for path in self._watched:
            try:
                status = path.stat()
                stamps.append((status.st_mtime_ns, status.st_size, status.st_ino))
            except OSError:
                stamps.append(())
        return stamps
