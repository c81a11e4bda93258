"""The log in memory, with the entries that this run will add, and the state of each source in it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass, field
from typing import Any, Literal

from quizgen.submissions.log import DESK, Entry, Kind, Speaker, time_now
from quizgen.submissions.notices import Notice
from quizgen.submissions.sheets.senders import have_different_senders

Role = Literal["students", "answer sheet", "markers", "review", "scan", "desk"]
"""Whose file it is. Only in a students' file is a number under a manual part not a mark."""

State = Literal["counts", "left out", "replaced", "read again", "forgotten"]
"""The marks in a file that is left out still count; its answers do not."""


@dataclass
class ReceivedFile:
    """One reading of one version of an answer file."""

    name: str
    """As it was given, for messages."""
    origin: str
    """Its path from the exam's folder. A file with the same origin is another version of this one."""
    kept_as: str
    """The name of its copy, which starts with a digest of the content."""
    encoding: str | None
    role: Role
    build: int
    """The exam's latest build when the file arrived."""
    saved_in_build: int | None = None
    """The latest build when the file was last saved, where its date shows that."""
    for_build: int | None = None
    """The build whose papers it answers, if the instructor said."""
    id_column: str | None = None
    """The column that says whose answers a row holds, if the instructor said."""
    is_inherited: bool = False
    """It was given to the first release, which did not log when."""
    place: int = 0
    """Of two files that answer one box, the one with the higher place is the later."""
    context: str = ""
    """A digest of all that its reading depended on. When that changes, the copy is read again."""
    labels: list[str] = field(default_factory=list)
    """Those that it has columns for."""
    notices: list[Notice] = field(default_factory=list)
    pages: int = 0
    """How many a scan has. If fewer are logged, the scan was cut short."""

    source: int = 0
    state: State = "counts"
    arrived: int = 0
    """The id of the entry that first logged it."""

    @property
    def digest(self) -> str:
        return self.kept_as[:16]

    @property
    def is_read_once(self) -> bool:
        """A review list or a scan is never read again, nor replaced by a later file of its name."""
        return self.role in ("review", "scan")

    @property
    def as_given(self) -> tuple[object, ...]:
        """Its name, its content, and the options that it was given with."""
        return self.name, self.origin, self.digest, self.role, self.encoding, self.for_build, self.id_column

    def is_version_of(self, other: "ReceivedFile") -> bool:
        is_copy = self.digest == other.digest and not have_different_senders(self.name, other.name)
        return self.origin == other.origin or is_copy

    def details(self) -> dict[str, Any]:
        """Returns what its entry in the log holds."""
        return {
            key: value for key, value in asdict(self).items() if key not in ("source", "state", "arrived")
        }


def desk_file(entry: Entry) -> ReceivedFile:
    """Returns a stand-in for the file of a desk's decision, which places it among the real ones."""
    return ReceivedFile("the desk", "", "", None, "desk", 0, place=entry.details["given"], arrived=entry.id)


class Ledger:
    def __init__(self, entries: Iterable[Entry] = ()) -> None:
        self.files: dict[int, ReceivedFile] = {}
        """By source."""
        self.adjustments: Entry | None = None
        """The latest state of `adjustments.yaml`."""
        self.by_source: dict[int, list[Entry]] = defaultdict(list)
        """The entries that are about a student."""
        self._desk: dict[int, Entry] = {}
        self.new: list[Entry] = []
        self.last_id = self.last_source = self.last_desk_id = 0
        self._arrivals: dict[int, int] = {}
        self._time = time_now()
        for entry in entries:
            self.note(entry)
        self.last_saved_id = self.last_id

    @property
    def desk(self) -> list[Entry]:
        """The desk's decisions that have not been undone, earliest first."""
        return list(self._desk.values())

    def add(
        self,
        kind: Kind,
        source: int,
        student: str = "",
        paper: str = "",
        speaker: Speaker = "",
        content: dict[str, str] | None = None,
        details: dict[str, Any] | None = None,
    ) -> None:
        """Adds an entry, which the caller saves with the rest of `new`."""
        entry = Entry(
            kind, source, student, paper, speaker, content or {}, details or {}, self._time, self.last_id + 1
        )
        self.new.append(entry)
        self.note(entry)

    def add_file(self, file: ReceivedFile) -> ReceivedFile:
        source = self.last_source + 1
        self.add("file", source, details=file.details() | {"place": file.place or source})
        return self.files[source]

    def withdraw(self, file: ReceivedFile, state: State) -> None:
        self.add("withdrawn", file.source, details={"state": state})

    def note(self, entry: Entry) -> None:
        """Counts an entry, without adding it to `new`."""
        self.last_id = entry.id
        self.last_source = max(self.last_source, entry.source)
        if entry.source == DESK:
            self.last_desk_id = entry.id
            if entry.kind == "undo":
                self._desk.pop(entry.details["of"], None)
            else:
                self._desk[entry.id] = entry
        elif entry.kind == "file":
            file = self.files[entry.source] = ReceivedFile(**entry.details, source=entry.source)
            file.notices = [Notice(**notice) for notice in entry.details["notices"]]
            file.arrived = 0 if file.is_inherited else self._arrivals.setdefault(file.place, entry.id)
        elif entry.kind == "withdrawn":
            self.files[entry.source].state = entry.details["state"]
        elif entry.kind == "adjustments":
            self.adjustments = entry
        else:
            self.by_source[entry.source].append(entry)

    def in_state(self, *states: State) -> list[ReceivedFile]:
        """Returns such files, earliest first."""
        files = [file for file in self.files.values() if file.state in states]
        return sorted(files, key=lambda file: file.place)

    def entries_of(self, file: ReceivedFile, *kinds: Kind) -> list[Entry]:
        return [entry for entry in self.by_source[file.source] if entry.kind in kinds]

    def counting(self, file: ReceivedFile) -> list[Entry]:
        """Returns those entries of a file that count."""
        if file.state == "counts":
            return self.entries_of(file, "answer", "mark", "reading", "comment")
        return self.entries_of(file, "mark") if file.state == "left out" else []

    def papers_sat(self) -> dict[str, str]:
        """Returns the paper of each student's latest answers or scanned page."""
        sat = {entry.student: entry.paper for entry in self.desk if entry.details.get("is_typed_in")}
        for file in self.in_state("counts"):
            for entry in self.entries_of(file, "answer", "page"):
                sat[entry.student] = entry.paper
        sat.pop("", None)
        return sat

    def answers(self) -> Iterator[tuple[ReceivedFile, Entry]]:
        """Yields the answers from files that count, earliest first."""
        for file in self.in_state("counts"):
            for entry in self.entries_of(file, "answer"):
                yield file, entry
