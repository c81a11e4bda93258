"""Where things are in a built exam's folder."""

from dataclasses import dataclass
from pathlib import Path

BUILT = ("handout", "private")
"""The subfolders that a build replaces. Submissions and results are never inside them."""

SUBMISSIONS = "submissions"
GRADES = "grades.json"


@dataclass(frozen=True)
class ExamFolder:
    root: Path

    @property
    def handout(self) -> Path:
        return self.root / "handout"

    @property
    def private(self) -> Path:
        return self.root / "private"

    @property
    def results(self) -> Path:
        return self.root / "results"

    @property
    def submissions(self) -> Path:
        return self.root / SUBMISSIONS

    @property
    def grades(self) -> Path:
        return self.results / GRADES

    @property
    def record(self) -> Path:
        return self.private / "record.json"

    @property
    def key_sheet(self) -> Path:
        return self.private / "key.csv"

    @property
    def answer_sheet(self) -> Path:
        return self.private / "answer-sheet.csv"

    @property
    def print_run(self) -> Path:
        return self.handout / "print.pdf"

    @property
    def templates(self) -> Path:
        """A copy of the instructor's own templates, so that later commands need only this folder."""
        return self.private / "templates"

    @property
    def papers(self) -> Path:
        return self.handout / "papers"

    @property
    def keys(self) -> Path:
        return self.private / "keys"

    def paper(self, stem: str) -> Path:
        return self.papers / f"{stem}.pdf"

    def key(self, stem: str) -> Path:
        return self.keys / f"{stem}.pdf"
