"""Writes the log of answers. Once a transaction has ended, it is on the disk."""

import secrets
import sqlite3
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from quizgen.submissions.online import FORMAT, SELECT_EVENTS, Event, stored_format, unreadable

_SCHEMA = (
    """CREATE TABLE events (
        id INTEGER PRIMARY KEY, student TEXT NOT NULL, issue TEXT NOT NULL, kind TEXT NOT NULL,
        part TEXT NOT NULL, typed TEXT NOT NULL, time TEXT NOT NULL)""",
    "CREATE INDEX events_of_question ON events (student, issue)",
    "CREATE TABLE secret (value TEXT NOT NULL)",
    f"PRAGMA user_version = {FORMAT}",
)


class Store:
    def __init__(self, path: Path) -> None:
        path.parent.mkdir(mode=0o700, exist_ok=True)
        self._lock = threading.RLock()
        try:
            self._connection = sqlite3.connect(
                path, timeout=10, isolation_level=None, check_same_thread=False
            )
            self.secret = self._prepare(path)
            """Signs the sessions, which therefore outlast a restart."""
        except sqlite3.Error as error:
            raise unreadable(error, path) from None

    def _prepare(self, path: Path) -> str:
        execute = self._connection.execute
        execute("PRAGMA synchronous = FULL")
        with self.transaction():
            if not stored_format(self._connection, path):
                for statement in _SCHEMA:
                    execute(statement)
                execute("INSERT INTO secret VALUES (?)", [secrets.token_hex(32)])
        execute("PRAGMA journal_mode = WAL")
        return str(execute("SELECT value FROM secret").fetchall()[0][0])

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """No other thread or process writes meanwhile, so what is read inside still holds at the end."""
        with self._lock:
            self._connection.execute("BEGIN IMMEDIATE")
            try:
                yield
                self._connection.commit()
            finally:
                self._connection.rollback()

    def events(self, student: str, issue: str) -> list[Event]:
        query = f"{SELECT_EVENTS} WHERE student = ? AND issue = ? ORDER BY id"
        with self._lock:
            return list(map(Event._make, self._connection.execute(query, (student, issue)).fetchall()))

    def issues_answered(self, student: str) -> set[str]:
        query = "SELECT DISTINCT issue FROM events WHERE student = ? AND kind = 'attempt'"
        with self._lock:
            return {issue for (issue,) in self._connection.execute(query, [student])}

    def add(self, event: Event) -> None:
        with self._lock:
            self._connection.execute("INSERT INTO events VALUES (NULL, ?, ?, ?, ?, ?, ?)", event)

    def close(self) -> None:
        with self._lock:
            self._connection.close()
