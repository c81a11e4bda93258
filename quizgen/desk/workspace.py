"""The exam's folder as the desk works on it: grades in memory, kept level with the log."""

import secrets
import time
from collections.abc import Sequence
from contextlib import closing, suppress
from pathlib import Path

from quizgen.errors import InputError, QuizgenError
from quizgen.exams.folder import ExamFolder
from quizgen.results.tally import Tally
from quizgen.submissions.intake import Delivery
from quizgen.submissions.log import DESK, ONLINE, Entry, Log, blamed_on_database, time_now

_REST = 10
"""While answers keep arriving online, the desk waits this many times as long as it takes to read them."""


class Workspace:
    """Not for two threads at once. The folder is locked only while it is being read afresh."""

    def __init__(self, folder: ExamFolder) -> None:
        self.folder = folder
        self.fault = ""
        """Why the grades in memory may be behind the folder."""
        self._load(Delivery(), is_first=True)

    def catch_up(self, *, puts_off_readings: bool = False) -> None:
        """Counts whatever has been logged, built or edited since the last look.

        Marking a screenful of new readings takes longer than a person should wait for the next screenful.
        """
        try:
            self._catch_up()
            self.fault = ""
        except QuizgenError as error:
            self.fault = str(error)
        are_readings = all(entry.kind == "reading" and entry.content for entry in self.tally.uncounted)
        if not (puts_off_readings and are_readings):
            self.tally.regrade()

    def deliver(self, delivery: Delivery) -> None:
        """Takes in files as `grade` would."""
        self._load(delivery)

    def record(self, entries: Sequence[Entry], marker: str, summary: str) -> None:
        """Logs one action of a marker's, whole or not at all."""
        action, now = secrets.token_hex(6), time_now()
        with closing(Log(self.folder.log)) as log, blamed_on_database(log.path), log.transaction():
            newer = log.entries(after=self.tally.last_entry)
            if any(entry.source == DESK for entry in self._unseen(newer)):
                raise InputError("another desk has just saved something, so this was not saved", "Try again.")
            # Files are numbered as they come, so this says which of them the decision is later than.
            given = max([self.tally.ledger.last_source, *(entry.source for entry in newer)])
            shared = {"by": marker, "action": action, "summary": summary, "given": given}
            log.add(one._replace(details=one.details | shared, time=now) for one in entries)
        self.catch_up(puts_off_readings=True)

    def _load(self, delivery: Delivery, *, is_first: bool = False) -> None:
        start, folder = time.monotonic(), self.folder
        states = {path: _state_of(path) for path in (folder.record, folder.adjustments, folder.review)}
        self.tally: Tally = Tally(folder, delivery, None if is_first else self.tally)
        # An edit to an answer file holds its students, so those are watched too.
        files = [file for file in self.tally.ledger.in_state("counts") if file.role != "scan"]
        self._states = {folder.root / file.origin: _state_of(folder.root / file.origin) for file in files}
        self._states |= states
        self._rested = time.monotonic() + _REST * (time.monotonic() - start)

    def _catch_up(self) -> None:
        last, newer = self.tally.last_entry, []
        if self.folder.log.exists():
            with closing(Log(self.folder.log)) as log, blamed_on_database(log.path):
                newer = log.entries(after=last - 1)
        if last and not newer:  # The log has been deleted, or an earlier copy put back.
            self._load(Delivery())
            return
        newer = [entry for entry in newer if entry.id > last]
        # These count at once, even while another command has the folder and it cannot be read afresh.
        self.tally.take([entry for entry in self._unseen(newer) if entry.source == DESK])
        sources = {entry.source for entry in newer} - {DESK}
        if not sources:
            self.tally.last_entry = max([self.tally.last_entry, *(entry.id for entry in newer)])
        is_due = sources - {ONLINE} or (sources and time.monotonic() > self._rested)
        if is_due or self.tally.is_behind or self._has_other_files():
            self._load(Delivery())

    def _unseen(self, newer: Sequence[Entry]) -> list[Entry]:
        return [entry for entry in newer if entry.id > self.tally.ledger.last_desk_id]

    def _has_other_files(self) -> bool:
        return any(_state_of(path) != state for path, state in self._states.items())


def _state_of(path: Path) -> tuple[int, int] | None:
    with suppress(OSError, ValueError):
        status = path.stat()
        return status.st_mtime_ns, status.st_size
    return None
