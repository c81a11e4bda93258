"""The answers that `quizgen serve` has stored: a log that is only ever added to."""

import hashlib
import json
import sqlite3
from collections import Counter, defaultdict
from collections.abc import Iterable
from contextlib import closing
from datetime import datetime
from pathlib import Path
from typing import Literal, NamedTuple

from quizgen.errors import InputError
from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import IssuedExam
from quizgen.marking.sheets.models import Notice, Submission

FORMAT = 1

Kind = Literal["attempt", "repeat", "refund", "closed"]
_COST = {"attempt": 1, "refund": -1}


class Event(NamedTuple):
    student: str
    issue: str
    """Which question, with which numbers: see `issues_of`."""
    kind: Kind
    label: str
    typed: str
    time: str


SELECT_EVENTS = f"SELECT {', '.join(Event._fields)} FROM events"


class History:
    """One student's events at one question, added up."""

    def __init__(self, events: Iterable[Event] = ()) -> None:
        self.sheet: dict[str, str] = {}
        """The latest answer in each box, which is the one that counts."""
        self.tried: dict[str, list[str]] = defaultdict(list)
        self.used: Counter[str] = Counter()
        self.refunded: set[str] = set()
        self.is_closed = False
        self.last_answered = ""
        for event in events:
            self.add(event)

    def add(self, event: Event) -> None:
        self.used[event.label] += _COST.get(event.kind, 0)
        if event.kind == "closed":
            self.is_closed = True
        elif event.kind == "refund":
            self.refunded.add(event.label)
        else:
            self.sheet[event.label] = event.typed
            self.tried[event.label].append(event.typed)
            self.last_answered = event.time


def database_path(folder: ExamFolder) -> Path:
    return folder.root / "submissions" / "answers.sqlite"


def issues_of(exam: IssuedExam, paper: str) -> list[str]:
    """For each question, a digest that changes if its numbers, options or labels do."""
    printed = (
        [number, one.problem, one.inputs, one.options, one.offered, list(one.marks)]
        for number, one in enumerate(exam.record.papers[paper], 1)
    )
    return [hashlib.sha256(json.dumps(one, sort_keys=True).encode()).hexdigest()[:20] for one in printed]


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


def read_histories(folder: ExamFolder) -> dict[str, dict[str, History]]:
    """By student and issue. The server may be running."""
    path = database_path(folder)
    histories: dict[str, dict[str, History]] = {}
    if not path.exists():
        return histories
    try:
        with closing(sqlite3.connect(path, timeout=30)) as connection:
            rows = (
                connection.execute(f"{SELECT_EVENTS} ORDER BY id") if stored_format(connection, path) else ()
            )
            for event in map(Event._make, rows):
                own = histories.setdefault(event.student, defaultdict(History))
                own[event.issue].add(event)
    except sqlite3.Error as error:
        raise unreadable(error, path) from None
    return histories


def online_submissions(folder: ExamFolder, exam: IssuedExam) -> tuple[list[Submission], list[Notice]]:
    """Answers to a paper that has since been redrawn, or by a student who has left, come as notices."""
    file = database_path(folder).relative_to(folder.root).as_posix()
    submissions, notices = [], []
    for student, histories in read_histories(folder).items():
        seat = exam.seats.get(student)
        issues = issues_of(exam, seat.paper) if seat else []
        current = [one for issue, one in histories.items() if issue in issues and one.sheet]
        stale = _answers(one for issue, one in histories.items() if issue not in issues)
        if current:
            time = datetime.fromisoformat(max(history.last_answered for history in current))
            submissions.append(Submission(student, _answers(current), file, time=time))
        if stale and seat:
            message = (
                f"'{student}' answered {', '.join(sorted(stale))} online before the paper was rebuilt with "
                "other numbers, so those answers were not marked."
            )
            is_redone = stale.keys() <= _answers(current).keys()
            notices.append(Notice("note" if is_redone else "other_exam", file, None, message, stale, student))
        elif stale:
            message = f"'{student}' answered online, but is no longer in the exam."
            notices.append(Notice("unknown_student", file, None, message, stale))
    return submissions, notices


def _answers(histories: Iterable[History]) -> dict[str, str]:
    return {label: typed for history in histories for label, typed in history.sheet.items()}
