"""Where things are in a built exam's folder."""

import os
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
    def versions(self) -> Path:
        """Each lettered version with no name on it, to photocopy."""
        return self.handout / "versions"

    @property
    def printings(self) -> Path:
        return self.private / "printings.json"

    @property
    def scans(self) -> Path:
        """Pictures of the scanned pages and of their boxes."""
        return self.submissions / "scans"

    @property
    def keys(self) -> Path:
        return self.private / "keys"

    @property
    def replaced(self) -> Path:
        """The records of earlier builds, and papers that had to be printed again."""
        return self.private / "replaced"

    @property
    def log(self) -> Path:
        return self.submissions / "log.sqlite"

    @property
    def copies(self) -> Path:
        """A copy of every answer file that has been graded."""
        return self.submissions / "files"

    @property
    def adjustments(self) -> Path:
        return self.root / "adjustments.yaml"

    @property
    def review(self) -> Path:
        return self.results / "review.csv"

    def manifest(self, build: int) -> Path:
        return self.private / "manifests" / f"build-{build}.json"

    def paper(self, stem: str) -> Path:
        return self.papers / _pdf_name(stem)

    def version(self, code: str) -> Path:
        return self.versions / _pdf_name(code)

    def key(self, stem: str) -> Path:
        return self.keys / _pdf_name(stem)

    def feedback(self, stem: str) -> Path:
        return self.results / "feedback" / _pdf_name(stem)

    def replaced_records(self) -> list[str]:
        """Returns the names of the earlier records by date, for when no record lists them."""
        files = sorted(self.replaced.glob("record-*.json"), key=lambda file: (file.stat().st_mtime, file))
        return [file.name for file in files]


def _pdf_name(stem: str) -> str:
    """Spells the name in UTF-8 on disk, even where the locale has no letters beyond ASCII."""
    return os.fsdecode(f"{stem}.pdf".encode())
