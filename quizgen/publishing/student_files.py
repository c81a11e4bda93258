"""The only way by which a file reaches a student. It checks each against the student, whatever its name."""

from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Literal

from quizgen.errors import InputError
from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import IssuedExam
from quizgen.exams.manifest import PaperManifest, read_manifest
from quizgen.files.digests import digest_of
from quizgen.publishing.seal import marks_digest, sealed_marks
from quizgen.results.grades import StudentGrade

Kind = Literal["feedback", "paper"]


@dataclass(frozen=True)
class StudentFile:
    """A PDF that is known to be one student's own."""

    kind: Kind
    path: Path
    content: bytes = field(repr=False)

    @property
    def name(self) -> str:
        """What the student's copy is called. It does not change, so that a new one replaces the last."""
        return f"{self.kind}.pdf"


class Withheld(Exception):
    """A student's file cannot go out. The text follows "because", and ends with the remedy."""


class StudentFiles:
    """The papers and the feedback in one exam's folder."""

    def __init__(self, folder: ExamFolder, exam: IssuedExam) -> None:
        if not exam.record.has_roster:
            raise InputError(
                "This exam was built without a roster, so nothing says whose each file is",
                "Build it again with --roster.",
                folder.root,
            )
        self.exam = exam
        self._folder = folder

    def feedback(self, student: StudentGrade) -> StudentFile:
        """Returns the feedback on exactly these marks. Whether they are final is the caller's to check."""
        again = "run `quizgen grade` again, without --no-feedback"
        file = self._read("feedback", student.id, again)
        marks = sealed_marks(file.content)
        if marks is None:
            raise Withheld(f"their feedback was written by another program or an earlier release ({again})")
        if marks != marks_digest(student):
            raise Withheld(f"their feedback is not about their present marks ({again})")
        return file

    def paper(self, student: str) -> StudentFile:
        """Returns the paper that the latest build issued to this student."""
        again = "run `quizgen build` again"
        file = self._read("paper", student, again)
        if student not in self._manifest or self._manifest[student].pdf != digest_of(file.content):
            raise Withheld(f"their paper is not known to be the one that was built ({again})")
        return file

    @cached_property
    def _manifest(self) -> dict[str, PaperManifest]:
        return read_manifest(self._folder.manifest(self.exam.build))

    def _read(self, kind: Kind, student: str, remedy: str) -> StudentFile:
        if student not in self.exam.enrolments:
            raise Withheld(f"they are not in this exam's roster ({remedy})")
        stem = self.exam.enrolments[student].file
        path = self._folder.feedback(stem) if kind == "feedback" else self._folder.paper(stem)
        try:
            return StudentFile(kind, path.absolute(), path.read_bytes())
        except OSError:
            raise Withheld(f"their {kind} is missing ({remedy})") from None
