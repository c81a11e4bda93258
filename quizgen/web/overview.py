"""The class's progress and commonest mistakes, for the instructor."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple

from markupsafe import Markup

from quizgen.exams.student import Student
from quizgen.marking.marker import mark_attempts
from quizgen.marking.slips.wording import SUMMARIES
from quizgen.marking.verdicts import Attempt, Verdict
from quizgen.problems.problem import Problem
from quizgen.submissions.log import Entry
from quizgen.submissions.online import History
from quizgen.text.spans import Rich, plain
from quizgen.web.served_exam import ServedExam
from quizgen.web.views import field_of, line_html

_MOST_MISTAKES = 12


@dataclass
class StudentRow:
    student: Student
    extension: datetime | None
    boxes: int = 0
    answered: int = 0
    attempts: int = 0
    score: float = 0
    marks: float = 0
    last: datetime | None = None


@dataclass
class PartRow:
    problem: str
    letter: str
    students: int = 0
    answered: int = 0
    right: int = 0
    right_first: int = 0


class MistakeRow(NamedTuple):
    part: str
    students: int
    remark: Markup


@dataclass
class Overview:
    students: list[StudentRow] = field(default_factory=list)
    parts: list[PartRow] = field(default_factory=list)
    mistakes: list[MistakeRow] = field(default_factory=list)
    started: int = 0
    redrawn: int = 0
    """Students with answers to numbers that a rebuild has replaced."""


class _Tally:
    def __init__(self) -> None:
        self.parts: dict[tuple[str, str], PartRow] = {}
        self._makers: dict[tuple[str, object], set[str]] = defaultdict(set)
        self._remarks: dict[tuple[str, object], Rich] = {}

    def part(self, problem: Problem, verdict: Verdict) -> PartRow:
        row = PartRow(problem.title, verdict.box.letter)
        return self.parts.setdefault((problem.id, verdict.box.part.name), row)

    def note_mistake(self, student: str, attempt: Attempt, verdict: Verdict) -> None:
        if verdict.status not in ("mistake", "wrong"):
            return
        variant, part = attempt.question.variant, verdict.box.part
        kind: object = verdict.mistake
        remark = verdict.remark
        if verdict.mistake in SUMMARIES:  # The remark has one student's numbers.
            remark = plain(SUMMARIES[verdict.mistake])
        elif not remark or (verdict.box.number_part and not verdict.mistake):
            remark = plain("Wrong, in no way that is recognised.")
        if part.options:  # Its letters differ from paper to paper, so go by the options' texts.
            options = variant.options(part)
            wrong = [
                options[at].text for at in getattr(verdict.reading, "chosen", ()) if not options[at].right
            ]
            kind, remark = (wrong[0], (*plain("Chose: "), *wrong[0])) if wrong else (kind, remark)
        key = f"{variant.problem.title} ({verdict.box.letter})", kind
        self._makers[key].add(student)
        self._remarks[key] = min(self._remarks.get(key, remark), remark, key=len)

    def commonest(self) -> list[MistakeRow]:
        counts = Counter({key: len(students) for key, students in self._makers.items()})
        return [
            MistakeRow(key[0], count, line_html(self._remarks[key]))
            for key, count in counts.most_common(_MOST_MISTAKES)
        ]


def class_overview(served: ServedExam, entries: Iterable[Entry]) -> Overview:
    """Sums up the class. Mistakes are counted in first answers too, since most get corrected."""
    exam, stored = served.exam, defaultdict(list)
    for entry in entries:
        stored[entry.student].append(entry)
    overview, tally = Overview(), _Tally()
    owners: list[tuple[StudentRow, History]] = []
    latest, first = [], []
    for id, enrolment in exam.enrolments.items():
        row = StudentRow(
            enrolment.student, served.settings.closes_for(id) if id in served.settings.extensions else None
        )
        overview.students.append(row)
        questions = exam.questions(enrolment.paper)
        histories, stale = served.histories(id, stored[id])
        overview.redrawn += bool(stale)
        for question, history in zip(questions, histories, strict=True):
            owners.append((row, history))
            latest.append(Attempt(question, history.sheet))
            first.append(Attempt(question, {label: texts[0] for label, texts in history.tried.items()}))
    marked = (mark_attempts(attempts, exam.spec.marking, served.classmates) for attempts in (latest, first))
    for (row, history), attempt, verdicts, first_verdicts in zip(owners, latest, *marked, strict=True):
        _count_activity(row, history)
        for verdict, first_verdict in zip(verdicts, first_verdicts, strict=True):
            _count_box(row, tally, attempt, verdict, first_verdict)
    overview.parts, overview.mistakes = list(tally.parts.values()), tally.commonest()
    overview.started = sum(row.answered > 0 for row in overview.students)
    return overview


def _count_activity(row: StudentRow, history: History) -> None:
    row.answered += len(history.sheet)
    row.attempts += history.used.total()
    if history.last_answered:
        time = datetime.fromisoformat(history.last_answered)
        row.last = max(row.last or time, time)


def _count_box(row: StudentRow, tally: _Tally, attempt: Attempt, verdict: Verdict, first: Verdict) -> None:
    row.boxes += field_of(verdict.box) != "paper"
    if verdict.box.is_marked_by_hand:
        return
    row.score += verdict.score
    row.marks += verdict.box.marks
    part = tally.part(attempt.question.variant.problem, verdict)
    part.students += 1
    part.answered += verdict.status != "blank"
    part.right += verdict.status == "correct"
    part.right_first += first.status == "correct"
    for one in (first, verdict):
        tally.note_mistake(row.student.id, attempt, one)
