"""Each student's access code for `quizgen serve`.

The codes come from the system's randomness, not the exam's seed, which may be guessable.
"""

import hashlib
import secrets
import unicodedata
from collections.abc import Iterable
from pathlib import Path

from pydantic import BaseModel, ValidationError

from quizgen.errors import InputError
from quizgen.exams.folder import ExamFolder
from quizgen.exams.student import Student
from quizgen.files.atomic import write_atomically
from quizgen.files.decoding import read_bytes
from quizgen.files.spreadsheet import write_csv

FILE = "access.json"
SHEET = "access-codes.csv"
_ALPHABET = "23456789ABCDEFGHJKMNPQRSTVWXYZ"


class AccessCodes(BaseModel):
    format: int = 1
    instructor: str
    students: dict[str, str] = {}


def new_code(groups: int = 3) -> str:
    """Three groups hold about 59 bits."""
    return "-".join("".join(secrets.choice(_ALPHABET) for _ in range(4)) for _ in range(groups))


def code_digest(typed: str) -> str:
    """The same however a code is spaced or capitalised, and for its link. Safe to look up: timing a
    comparison of digests tells nothing about the code.
    """
    code = unicodedata.normalize("NFKC", typed).rpartition("#")[2].upper()
    return hashlib.sha256("".join(filter(str.isalnum, code)).encode()).hexdigest()


def access_codes(folder: ExamFolder, student_ids: Iterable[str]) -> AccessCodes:
    """The stored codes, with new ones for students who have none. The caller saves them."""
    path = folder.private / FILE
    codes = _read(path) if path.exists() else AccessCodes(instructor=new_code(5))
    codes.students = {id: code for id, code in codes.students.items() if code.strip()}
    for id in student_ids:
        if id not in codes.students:
            codes.students[id] = new_code()
    return codes


def _read(path: Path) -> AccessCodes:
    try:
        codes = AccessCodes.model_validate_json(read_bytes(path, 100_000_000))
    except ValidationError:
        raise InputError(
            "the file of access codes is damaged",
            "Restore it, or delete it to give everyone a new code.",
            path,
        ) from None
    if codes.format > 1:
        raise InputError("the access codes are from a newer quizgen", "Upgrade quizgen.", path)
    return codes


def entry_link(url: str, code: str) -> str:
    """The code follows `#`, so that it reaches no proxy's log."""
    return f"{url.rstrip('/')}/#{code}" if url else code


def save_access_codes(folder: ExamFolder, codes: AccessCodes, students: Iterable[Student], url: str) -> None:
    """With a sheet for mail merge."""
    write_atomically(folder.private / FILE, codes.model_dump_json(indent=1).encode())
    rows = [["id", "name", "email", "code", "link"]]
    for student in students:
        code = codes.students[student.id]
        rows.append([student.id, student.name, student.email, code, entry_link(url, code) if url else ""])
    write_csv(folder.private / SHEET, rows)
