"""Brings into the log what the first release stored. Its own files are left as they are."""

import hashlib
import json
import sqlite3
from contextlib import closing
from pathlib import Path

from pydantic import BaseModel, Field

from quizgen.errors import InputError
from quizgen.exams.builds import Builds
from quizgen.exams.folder import ExamFolder
from quizgen.exams.question import Question
from quizgen.submissions.log import ONLINE, Entry, Kind, Log, blamed_on_database, stored_format

START_AGAIN = "Restore it from a backup, or delete index.json and give all the answer files again."

_LAST_EVENT = "last event of answers.sqlite"


class IndexedFile(BaseModel):
    """An answer file that counted, as `submissions/files/index.json` lists it."""

    name: str
    origin: str
    kept_as: str = Field(pattern=r"^[0-9a-f]{16}-[\w.-]*$")
    encoding: str | None = None
    from_markers: bool = False


def indexed_files(folder: ExamFolder) -> list[IndexedFile]:
    path = folder.copies / "index.json"
    if not path.exists():
        return []
    try:
        index = json.loads(path.read_bytes())
        if index["format"] > 1:
            raise InputError(
                f"a newer quizgen wrote this in format {index['format']}", "Upgrade quizgen.", path
            )
        return [IndexedFile.model_validate(file) for file in index["files"]]
    except (ValueError, LookupError, TypeError, RecursionError):
        raise InputError("the list of answer files is damaged", START_AGAIN, path) from None


def _database(folder: ExamFolder) -> Path:
    return folder.submissions / "answers.sqlite"


def has_stored_answers(folder: ExamFolder) -> bool:
    return folder.log.exists() or _database(folder).exists()


def open_log(builds: Builds) -> Log:
    """Opens the log, and adds any events of `answers.sqlite` that it lacks.

    That is one transaction, so a kill adds all or none. A server of the first release may still be
    running, so the database is looked at every time.
    """
    events, secret = _read_database(_database(builds.folder))
    log = Log(builds.folder.log)
    try:
        with blamed_on_database(log.path):
            if events and events[-1][0] > int(log.get(_LAST_EVENT) or 0):
                _add_events(log, events, secret, builds)
    except BaseException:
        log.close()
        raise
    return log


_Event = tuple[int, str, str, Kind, str, str, str]
"""Its id, student, issue, kind, part, text and time."""


def _read_database(path: Path) -> tuple[list[_Event], str]:
    if not path.exists():
        return [], ""
    with blamed_on_database(path), closing(sqlite3.connect(path, timeout=30)) as connection:
        if not stored_format(connection, path, 1):
            return [], ""
        query = "SELECT id, student, issue, kind, part, typed, time FROM events ORDER BY id"
        events = connection.execute(query).fetchall()
        return events, connection.execute("SELECT value FROM secret").fetchall()[0][0]


def _add_events(log: Log, events: list[_Event], secret: str, builds: Builds) -> None:
    asked: dict[str, dict[tuple[str, str], tuple[str, str]]] = {}
    with log.transaction():
        last, entries = int(log.get(_LAST_EVENT) or 0), []
        for id, student, issue, kind, part, typed, time in events:
            if id > last:
                if student not in asked:
                    asked[student] = _boxes_of(student, builds)
                paper, label = asked[student].get((issue, part), ("", part))
                entries.append(Entry(kind, ONLINE, student, paper, "student", {label: typed}, {}, time))
        log.add(entries)
        log.set(_LAST_EVENT, str(max(last, events[-1][0])))
        if not last:
            log.set("secret", secret)  # So that nobody is signed out.


def _boxes_of(student: str, builds: Builds) -> dict[tuple[str, str], tuple[str, str]]:
    """Returns the paper and label for each issue and part that the student can have been shown."""
    boxes: dict[tuple[str, str], tuple[str, str]] = {}
    exams = sorted(builds.newest_first(), key=lambda exam: exam.record.format > 1)
    for exam in exams:
        if enrolment := exam.enrolments.get(student):
            paper = exam.digests[enrolment.paper]
            for question in exam.questions(enrolment.paper):
                issue = _issue_of(question)
                boxes.setdefault((issue, ""), (paper, question.printed[0].label))  # Closing names no part.
                for box in question.printed:
                    boxes.setdefault((issue, box.part.name), (paper, box.label))
    return boxes


def _issue_of(question: Question) -> str:
    """Returns the name that the first release gave a question: a digest of its numbers and options."""
    draw = question.variant.draw
    printed = [question.variant.problem.id, draw.inputs, draw.options, draw.offered]
    return hashlib.sha256(json.dumps(printed, sort_keys=True).encode()).hexdigest()[:20]
