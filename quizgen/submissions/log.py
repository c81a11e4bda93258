"""The log of everything that comes back. Entries are added, and never changed or removed."""

import json
import secrets
import sqlite3
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, Literal, NamedTuple

from quizgen.errors import InputError, OutputError

FORMAT = 1

Kind = Literal[
    # What became of a whole source.
    "file",
    "withdrawn",
    "adjustments",
    # What a source says of one student's paper.
    "answer",
    "reading",
    "mark",
    "comment",
    "lost",
    # A scanned page, and whose a person says that it is.
    "page",
    "filing",
    # What the marking desk adds to marks, readings and filings.
    "rubric",
    "ruling",
    "undo",
    # What a student did online.
    "attempt",
    "repeat",
    "refund",
    "closed",
]
Speaker = Literal["student", "reader", "marker", ""]

ONLINE = 0
"""The source of whatever came through the homework server."""
DESK = -1
"""The source of whatever was decided at the marking desk."""

_SCHEMA = (
    """CREATE TABLE entries (
        id INTEGER PRIMARY KEY, kind TEXT NOT NULL, source INTEGER NOT NULL, student TEXT NOT NULL,
        paper TEXT NOT NULL, speaker TEXT NOT NULL, content TEXT NOT NULL, details TEXT NOT NULL,
        time TEXT NOT NULL)""",
    "CREATE INDEX entries_of_student ON entries (source, student)",
    "CREATE TRIGGER no_change BEFORE UPDATE ON entries BEGIN SELECT RAISE(ABORT, 'append only'); END",
    "CREATE TRIGGER no_removal BEFORE DELETE ON entries BEGIN SELECT RAISE(ABORT, 'append only'); END",
    "CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL)",
    f"PRAGMA user_version = {FORMAT}",
)
_SELECT = "SELECT kind, source, student, paper, speaker, content, details, time, id FROM entries"


class Entry(NamedTuple):
    """What one speaker said, at one time and in one place, of the boxes of one student's paper."""

    kind: Kind
    source: int
    """The number of the file or other source that it came from."""
    student: str
    paper: str
    """The paper's digest. Its record says which question and part each label is."""
    speaker: Speaker
    content: dict[str, str]
    """By label, as that paper printed it."""
    details: dict[str, Any]
    time: str
    """When it arrived."""
    id: int = 0
    """Its place in the log."""


def time_now() -> str:
    return datetime.now(UTC).isoformat(" ", "seconds")


class Log:
    """A connection to the log, which threads may share. Once a transaction has ended, it is on the disk."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._lock = threading.RLock()
        path.parent.mkdir(mode=0o700, exist_ok=True)
        with blamed_on_database(path):
            self._connection = sqlite3.connect(
                path, timeout=30, isolation_level=None, check_same_thread=False
            )
            try:
                self._prepare()
            except BaseException:
                self._connection.close()
                raise

    def _prepare(self) -> None:
        self._connection.execute("PRAGMA synchronous = FULL")
        if stored_format(self._connection, self.path, FORMAT):
            return
        with self.transaction():
            if not stored_format(self._connection, self.path, FORMAT):
                for statement in _SCHEMA:
                    self._connection.execute(statement)
                self.set("secret", secrets.token_hex(32))

    def share_with_readers(self) -> None:
        """Lets other processes read while this one writes, as a server needs."""
        with blamed_on_database(self.path):
            self._connection.execute("PRAGMA journal_mode = WAL")

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Keeps other writers out, so that what is read inside still holds at the end."""
        with self._lock:
            self._connection.execute("BEGIN IMMEDIATE")
            try:
                yield
                self._connection.commit()
            finally:
                self._connection.rollback()

    def add(self, entries: Iterable[Entry]) -> None:
        rows = []
        for kind, source, student, paper, speaker, content, details, time, _ in entries:
            rows.append(
                (kind, source, student, paper, speaker, json.dumps(content), json.dumps(details), time)
            )
        with self._lock:
            self._connection.executemany("INSERT INTO entries VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)", rows)

    def entries(self, after: int = 0) -> list[Entry]:
        return self._select("id > ?", after)

    def online_entries(self, student: str | None = None) -> list[Entry]:
        """Returns what came through the server, from one student or from all."""
        if student is None:
            return self._select("source = ?", ONLINE)
        return self._select("source = ? AND student = ?", ONLINE, student)

    def _select(self, condition: str, *values: object) -> list[Entry]:
        with self._lock:
            rows = self._connection.execute(f"{_SELECT} WHERE {condition} ORDER BY id", values).fetchall()
        entries = []
        for kind, source, student, paper, speaker, content, details, time, id in rows:
            entries.append(
                Entry(
                    kind, source, student, paper, speaker, json.loads(content), json.loads(details), time, id
                )
            )
        return entries

    def get(self, name: str) -> str:
        """Returns one of the few values that are kept beside the entries; empty if it is not set."""
        with self._lock:
            rows = self._connection.execute("SELECT value FROM settings WHERE name = ?", [name]).fetchall()
        return str(rows[0][0]) if rows else ""

    def set(self, name: str, value: str) -> None:
        with self._lock:
            self._connection.execute("INSERT OR REPLACE INTO settings VALUES (?, ?)", (name, value))

    def close(self) -> None:
        with self._lock:
            self._connection.close()


def stored_format(connection: sqlite3.Connection, path: Path, newest: int) -> int:
    """Returns a database's format, which is 0 while it is empty, and refuses a newer one."""
    version: int = connection.execute("PRAGMA user_version").fetchone()[0]
    if version > newest:
        cause = f"the stored answers have format {version}; this quizgen reads up to {newest}"
        raise InputError(cause, "Upgrade quizgen.", path)
    return version


@contextmanager
def blamed_on_database(path: Path) -> Iterator[None]:
    """Turns SQLite's errors into one message."""
    try:
        yield
    except sqlite3.Error as error:
        if getattr(error, "sqlite_errorname", "") == "SQLITE_FULL":
            raise OutputError(
                "the disk is full", "Free some space and run the command again.", path
            ) from None
        remedy = "Check that you may write to its folder; if the file is damaged, restore it from a backup."
        raise InputError(f"the stored answers cannot be opened ({error})", remedy, path) from None
