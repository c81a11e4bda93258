"""A comment line in each feedback PDF that says whose marks it gives, and shows any later change to it."""

import json
import re

from quizgen.files.digests import digest_of
from quizgen.results.grades import StudentGrade

_OPENING = b"%quizgen-feedback 1 "
_SEAL = re.compile(re.escape(_OPENING) + rb"([0-9a-f]{16}) ([0-9a-f]{16})\n")


def marks_digest(student: StudentGrade) -> str:
    """Returns a digest of who the student is and of all that their feedback reports.

    Any change since the grading is a new reason in `pending`, so the feedback no longer fits.
    """
    parts = [(part.label, part.typed, part.score, part.max_score, part.feedback) for part in student.parts]
    reported = [student.id, student.name, student.paper, student.pending, parts]
    return digest_of(json.dumps(reported).encode())


def sealed(pdf: bytes, marks: str) -> bytes:
    """Returns the PDF with a seal for this `marks_digest`."""
    # No object comes after this point, so no offset moves.
    body, keyword, end = pdf.rpartition(b"startxref")
    return body + _OPENING + f"{marks} {digest_of(pdf)}\n".encode() + keyword + end


def sealed_marks(pdf: bytes) -> str | None:
    """Returns the `marks_digest` in a file's seal; None if it has none, or has been changed since."""
    seal = _SEAL.match(pdf, max(pdf.rfind(_OPENING), 0))
    if seal and digest_of(pdf[: seal.start()] + pdf[seal.end() :]) == seal[2].decode():
        return seal[1].decode()
    return None
