"""The answers that `quizgen serve` has stored: a log that is only ever added to."""

import hashlib
import json
import sqlite3
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from contextlib import closing
from datetime import datetime
from pathlib import Path
from typing import Literal, NamedTuple

from quizgen.errors import InputError
from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import IssuedExam
from quizgen.exams.question import Question
from quizgen.submissions.sheets.models import Notice, Submission

FORMAT = 1

Kind = Literal["attempt", "repeat", "refund", "closed"]
_COST = {"attempt": 1, "refund": -1}


class Event(NamedTuple):
    student: str
    issue: str
    """Which question, with which numbers: see `issue_of`."""
    kind: Kind
    part: str
    """By name, since a rebuild may change its label."""
    typed: str
    time: str


SELECT_EVENTS = f"SELECT {', '.join(Event._fields)} FROM events"


class History:
    """One student's events at one question, added up under the labels that it has now."""

    def __init__(self, events: Iterable[Event], question: Question) -> None:
        self.sheet: dict[str, str] = {}
        """The latest answer in each box, which is the one that counts."""
        self.tried: dict[str, list[str]] = defaultdict(list)
        self.used: Counter[str] = Counter()
        self.refunded: set[str] = set()
        self.is_closed = False
        self.last_answered = ""
        self._labels = {box.part.name: box.label for box in question.boxes}
        for event in events:
            self.add(event)

    def add(self, event: Event) -> None:
        self.is_closed |= event.kind == "closed"
        if label := self._labels.get(event.part):
            self.used[label] += _COST.get(event.kind, 0)
            if event.kind == "refund":
                self.refunded.add(label)
            else:
                self.sheet[label] = event.typed
                self.tried[label].append(event.typed)
                self.last_answered = event.time


def database_path(folder: ExamFolder) -> Path:
    return folder.submissions / "answers.sqlite"


def issue_of(question: Question) -> str:
    """A digest that changes with its numbers or options, but not with its place in the paper."""
    draw = question.variant.draw
    printed = [question.variant.problem.id, draw.inputs, draw.options, draw.offered]
    return hashlib.sha256(json.dumps(printed, sort_keys=True).encode()).hexdigest()[:20]


def stored_format(connection: sqlite3.Connection, path: Path) -> int:
    """0 for a database that is still empty."""
    version: int = connection.execute("PRAGMA user_version").fetchone()[0]
    if version > FORMAT:
        cause = f"the stored answers have format {version}; this quizgen reads up to {FORMAT}"
        raise InputError(cause, "Upgrade quizgen.", path)
    return version


def unreadable(error: sqlite3.Error, path: Path) -> InputError:
    remedy = "Check that you may write to its folder; if the file is damaged, restore it from a backup."
    return InputError(f"the stored answers cannot be opened ({error})", remedy, path)


def read_events(folder: ExamFolder) -> dict[str, list[Event]]:
    """By student, in order. The server may be running."""
    path = database_path(folder)
    events: dict[str, list[Event]] = {}
    if not path.exists():
        return events
    try:
        with closing(sqlite3.connect(path, timeout=30)) as connection:
            rows = (
                connection.execute(f"{SELECT_EVENTS} ORDER BY id") if stored_format(connection, path) else ()
            )
            for event in map(Event._make, rows):
                events.setdefault(event.student, []).append(event)
    except sqlite3.Error as error:
        raise unreadable(error, path) from None
    return events


def histories_of(
    events: Sequence[Event], questions: Sequence[Question]
) -> tuple[list[History], dict[str, str]]:
    """One student's history at each question; and, by part, their answers to anything no longer asked."""
    issues = {issue_of(question): question for question in questions}
    asked = {(issue, box.part.name) for issue, question in issues.items() for box in question.boxes}
    histories = [History((e for e in events if e.issue == issue), one) for issue, one in issues.items()]
    return histories, {e.part: e.typed for e in events if e.typed and (e.issue, e.part) not in asked}


def online_submissions(folder: ExamFolder, exam: IssuedExam) -> tuple[list[Submission], list[Notice]]:
    """Answers to a paper that has since been redrawn, or by a student who has left, come as notices."""
    file = database_path(folder).relative_to(folder.root).as_posix()
    submissions, notices = [], []
    for student, events in read_events(folder).items():
        enrolment = exam.enrolments.get(student)
        questions = exam.questions(enrolment.paper) if enrolment else []
        histories, stale = histories_of(events, questions)
        answers = {label: typed for history in histories for label, typed in history.sheet.items()}
        if answers:
            time = datetime.fromisoformat(max(history.last_answered for history in histories))
            submissions.append(Submission(student, answers, file, time=time))
        if stale and enrolment:
            message = (
                f"'{student}' answered {', '.join(sorted(stale))} online before the paper was rebuilt with "
                "other numbers or without those parts, so those answers were not marked."
            )
            redone = {box.part.name for one in questions for box in one.boxes if box.label in answers}
            kind: Literal["note", "other_exam"] = "note" if stale.keys() <= redone else "other_exam"
            notices.append(Notice(kind, file, None, message, stale, student))
        elif stale:
            message = f"'{student}' answered online, but is no longer in the exam."
            notices.append(Notice("unknown_student", file, None, message, stale))
    return submissions, notices
