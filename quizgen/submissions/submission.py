"""One student's answers: those of one row or form, or all that stand once repeats are merged."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from quizgen.scanning.scanned_page import ScannedBox
from quizgen.submissions.log import Entry


@dataclass(slots=True)
class Submission:
    student: str
    answers: dict[str, str]
    """The text typed for each label, unchanged. Blank answers are left out."""
    file: str = ""
    line: int | None = None
    times: tuple[datetime, ...] = ()
    """Its timestamp; two, where day and month could be either way round."""
    claimed_paper: str = ""
    """The paper code that came with the answers: an issued code where it matches one, else as typed."""
    claimed_id: str = ""
    """An id that came with the answers but is not in the roster, as on papers built without one."""
    claimed_name: str = ""
    is_stranger: bool = False
    """Only the paper's code ties it to the student."""
    lines: dict[str, int] = field(default_factory=dict)
    """In a long table, the line of each answer after the first."""
    parts: "dict[str, Submission]" = field(default_factory=dict)
    """In a merged submission, the one that each answer came from."""
    place: int = 0
    """Of its file among the others."""
    arrived: int = 0
    """The id of the log's entry with which it came."""
    scanned: dict[str, ScannedBox] = field(default_factory=dict)
    """For each answer that is only a machine's best reading."""

    def part(self, label: str) -> "Submission":
        return self.parts.get(label, self)

    def scanned_box(self, label: str) -> ScannedBox | None:
        return self.part(label).scanned.get(label)

    def source(self, label: str) -> tuple[str, int | None]:
        """Returns the file and line of an answer."""
        part = self.part(label)
        return part.file, part.lines.get(label, part.line)

    def details(self) -> dict[str, Any]:
        """Returns what the log keeps beside the answers."""
        details = {key: getattr(self, key) for key in _LOGGED if getattr(self, key)}
        if self.times:
            details["times"] = [time.isoformat() for time in self.times]
        return details


_LOGGED = ("file", "line", "claimed_paper", "claimed_id", "claimed_name", "is_stranger", "lines")


def logged_submission(entry: Entry) -> Submission:
    details = entry.details
    submission = Submission(entry.student, entry.content, **{k: details[k] for k in _LOGGED if k in details})
    submission.times = tuple(map(datetime.fromisoformat, details.get("times", ())))
    submission.scanned = details.get("scanned", {})
    return submission
