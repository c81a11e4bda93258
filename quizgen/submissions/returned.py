"""All that counts for one student, once the log has been added up."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from quizgen.exams.question import Box, Question
from quizgen.exams.sat_papers import SatPaper
from quizgen.submissions.ledger import ReceivedFile
from quizgen.submissions.log import DESK, Entry
from quizgen.submissions.pile import PilePage
from quizgen.submissions.submission import Submission


class Decision(NamedTuple):
    """A mark, a reading or a comment that stands."""

    entry: Entry
    text: str
    file: ReceivedFile | None
    """None for `adjustments.yaml`."""

    @property
    def is_from_desk(self) -> bool:
        return self.entry.source == DESK


@dataclass
class ReturnedPaper:
    """All that counts for one student, under the labels of the paper that they sat."""

    paper: SatPaper
    questions: list[Question]
    submission: Submission
    marks: dict[str, Decision] = field(default_factory=dict)
    readings: dict[str, Decision] = field(default_factory=dict)
    comments: dict[str, Decision] = field(default_factory=dict)
    pages: list[PilePage] = field(default_factory=list)
    """Those that were scanned, with any extra sheets."""

    @property
    def boxes(self) -> Mapping[str, Box]:
        if self.questions is self.paper.questions:
            return self.paper.boxes
        return {box.label: box for question in self.questions for box in question.boxes}

    def picture(self, label: str) -> str:
        """Returns the path of the picture of a box, or of the page with a sketch; empty if there is none."""
        if box := self.submission.scanned_box(label):
            return box.picture
        for one in reversed(self.pages):
            if one.printing and one.printing.paper == self.paper.issued.digest and label in one.places():
                return one.page.picture
        return ""

    def pages_with(self, label: str) -> list[str]:
        """Names the scanned pages on which a part may be answered: its own, and any extra sheets."""
        own = {str(one.number) for one in self.pages if label in one.places()}
        return sorted(own | {one.page.name for one in self.pages if not one.printing})

    def undecided(self) -> "ReturnedPaper":
        """Returns a copy with no marker's decisions."""
        return ReturnedPaper(self.paper, self.questions, self.submission, pages=self.pages)

    def typed(self) -> dict[str, str]:
        """Returns the text to mark in each box: a reader's, if there is one, or else the student's."""
        if not self.readings:
            return self.submission.answers
        return self.submission.answers | {label: reading.text for label, reading in self.readings.items()}
