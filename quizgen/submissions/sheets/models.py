"""What goes into collecting answers, and what comes out."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Literal, NamedTuple

from quizgen.exams.student import Student

NoticeKind = Literal[
    "bad_file",
    "other_exam",
    "shifted_row",
    "unknown_student",
    "conflict",
    "unknown_column",
    "unknown_label",
    "missing_column",
    "wrong_paper",
    "doubtful_match",
    "repeat",
    "empty",
    "note",
]
_UNMARKED = {"bad_file", "other_exam", "shifted_row", "unknown_student", "conflict", "unknown_label"}


@dataclass(frozen=True, slots=True)
class Respondent:
    student: Student
    paper: str
    """The paper's code, which many students may share."""
    labels: Sequence[str]


@dataclass(slots=True)
class Submission:
    student: str
    answers: dict[str, str]
    """The text typed for each label, unchanged. Blank answers are left out."""
    file: str = ""
    line: int | None = None
    time: datetime | None = None
    claimed_paper: str = ""
    """The paper code that came with the answers: an issued code where it matches one, else as typed."""
    claimed_id: str = ""
    """An id that came with the answers but is not in the roster, as on papers built without one."""
    claimed_name: str = ""
    sources: dict[str, tuple[str, int | None]] = field(default_factory=dict)
    """The file and line of each answer, where that may differ from `file` and `line`."""

    def source(self, label: str) -> tuple[str, int | None]:
        return self.sources.get(label, (self.file, self.line))


@dataclass(frozen=True, slots=True)
class Notice:
    kind: NoticeKind
    file: str
    line: int | None
    message: str
    content: dict[str, str] = field(default_factory=dict)
    """Whatever was not used, so that nothing is lost."""
    student: str = ""

    @property
    def left_unmarked(self) -> bool:
        """Somebody's work may be missing from the grades until this is put right."""
        return self.kind in _UNMARKED

    def __str__(self) -> str:
        place = f"{self.file}, line {self.line}" if self.line else self.file
        return f"{place}: {self.message}" if place else self.message


class Collected(NamedTuple):
    submissions: dict[str, Submission]
    """By student id. An absent student has none."""
    notices: list[Notice]


@dataclass(slots=True)
class Response:
    """A row or a PDF, before it is matched to a student."""

    identity: dict[str, str]
    """What it says about its author: `name`, `paper`, `written_id`, and the roster's id fields."""
    answers: dict[str, str]
    file: str
    line: int | None = None
    times: tuple[datetime, ...] = ()
    """Two, where day and month could be either way round."""
    lines: dict[str, int] = field(default_factory=dict)
    """In a long table, the line of each answer after the first."""
