"""What a person should know about the answers that came back, and whether it holds a grade back."""

from dataclasses import dataclass, field
from typing import Literal

from quizgen.exams.content import digest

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
    "dropped",
    "edited_file",
    "misplaced_mark",
    "which_build",
    "which_answer",
    "rebuilt",
    "changed_answer",
    "low_mark",
    "no_answers",
    "other_code",
    "other_sender",
    "missing_page",
    "empty_script",
    "unfiled_page",
    "id_to_confirm",
    "filed_by_hand",
    "may_be_unfiled",
]

_HOLDS: dict[NoticeKind, str] = {
    "bad_file": "a file that could not be read",
    "other_exam": "answers to another paper",
    "shifted_row": "a row that could not be read",
    "unknown_label": "answers to boxes that are not on the paper",
    "dropped": "earlier answers or marks no longer count",
    "edited_file": "an edit that has not been graded",
    "misplaced_mark": "a mark that does not fit its box",
    "which_build": "not clear which build's paper was sat",
    "which_answer": "not clear which answer is the later",
    "rebuilt": "the paper has changed since it was sat",
    "changed_answer": "an answer has changed since it was marked",
    "low_mark": "an answer now earns more than it was given",
    "no_answers": "marks but no answers",
    "other_code": "the paper code is not their own",
    "other_sender": "a file whose uploader and content disagree about the student",
    "empty_script": "nothing was seen in any box of the scanned script",
    "missing_page": "a page is missing from the scans",
    "may_be_unfiled": "their script may be among the scans that are not yet filed",
}


@dataclass(frozen=True, slots=True)
class Notice:
    kind: NoticeKind
    file: str
    line: int | None
    message: str
    content: dict[str, str] = field(default_factory=dict)
    """Whatever was not used, so that nothing is lost."""
    student: str = ""
    since: int = 0
    """The id of the log's entry that gave rise to it. A `reviewed` from before that does not settle it."""
    since_build: int = 0
    """Likewise, the build that gave rise to it."""
    page: str = ""
    """The name of the scanned page that a person can file by answering this."""
    suggestion: str = ""
    """How to file it."""
    picture: str = ""

    @property
    def hold(self) -> str:
        """Why its student's grade is not final; empty if it is no reason."""
        return _HOLDS.get(self.kind, "")

    @property
    def key(self) -> str:
        """Names this doubt and no later one. The wording counts only if nothing else tells them apart."""
        what = sorted(self.content.items()) or self.message
        return digest((self.kind, self.file, self.line, what, self.student, self.since, self.since_build))

    @property
    def needs_a_person(self) -> bool:
        return bool(self.hold) or self.kind in (
            "unknown_student",
            "conflict",
            "unfiled_page",
            "id_to_confirm",
        )

    def __str__(self) -> str:
        place = f"{self.file}, line {self.line}" if self.line else self.file
        return f"{place}: {self.message}" if place else self.message
