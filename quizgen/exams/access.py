"""Makes and stores the access codes of the instructor and each student for `quizgen serve`.

The codes come from the system's randomness, not the exam's seed, which may be guessable.
"""

import hashlib
import secrets
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

from pydantic import BaseModel, ValidationError

from quizgen.errors import InputError
from quizgen.exams.folder import ExamFolder
from quizgen.exams.student import Student
from quizgen.files.atomic import write_atomically
from quizgen.files.decoding import read_bytes
from quizgen.files.spreadsheet import write_csv
from quizgen.files.staging import finish_interrupted, locked

FILE = "access.json"
SHEET = "access-codes.csv"
_ALPHABET = "23456789ABCDEFGHJKMNPQRSTVWXYZ"


class AccessCodes(BaseModel):
    """Everyone's codes. None is empty, and no two are alike."""

    format: int = 1
    instructor: str
    students: dict[str, str] = {}


class _StoredCodes(BaseModel):
    """The file, as an instructor may have left it."""

    format: int = 1
    instructor: str | None = None
    students: dict[str, str | None] | None = None


def new_code(groups: int = 3) -> str:
    """Returns a random code. Three groups hold about 59 bits."""
    return "-".join("".join(secrets.choice(_ALPHABET) for _ in range(4)) for _ in range(groups))


def code_digest(typed: str) -> str:
    """Returns a digest that is the same however a code is spaced or capitalised, and for its link.

    It is safe to look up: timing a comparison of digests tells nothing about the code.
    """
    code = unicodedata.normalize("NFKC", typed).rpartition("#")[2].upper()
    return hashlib.sha256("".join(filter(str.isalnum, code)).encode()).hexdigest()


def access_codes(folder: ExamFolder, student_ids: Iterable[str]) -> AccessCodes:
    """Returns the stored codes, with a new one for each that is missing, empty or shared.

    The caller saves them.
    """
    return _completed(_read(folder.private / FILE), student_ids)


def saved_access_codes(folder: ExamFolder, students: Sequence[Student], url: str) -> AccessCodes:
    """Returns everyone's codes, having saved any that are new.

    The lock is taken only to save, so a running `grade` is usually no bar.
    """
    ids = [student.id for student in students]
    stored = _read(folder.private / FILE)
    codes = _completed(stored, ids)
    is_saved = codes.instructor == stored.instructor and codes.students == stored.students
    if is_saved and (folder.private / SHEET).exists():
        return codes
    with locked(folder.root, wait=2):
        finish_interrupted(folder.root)
        codes = access_codes(folder, ids)
        save_access_codes(folder, codes, students, url)
    return codes


def _completed(stored: _StoredCodes, student_ids: Iterable[str]) -> AccessCodes:
    students = dict(stored.students or {})
    for id in student_ids:
        students.setdefault(id, None)
    holders = Counter(code_digest(code or "") for code in (stored.instructor, *students.values()))
    empty = code_digest("")

    def own_or_new(code: str | None, groups: int) -> str:
        digest = code_digest(code or "")
        # Nobody keeps a shared code: the others who know it could still enter with it.
        return code if code and digest != empty and holders[digest] == 1 else new_code(groups)

    codes = AccessCodes(instructor=own_or_new(stored.instructor, 5))
    for id, code in students.items():
        codes.students[id] = own_or_new(code, 3)
    return codes


def _read(path: Path) -> _StoredCodes:
    if not path.exists():
        return _StoredCodes()
    try:
        codes = _StoredCodes.model_validate_json(read_bytes(path, 100_000_000))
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
    """Returns a link that signs in. The code follows `#`, so that it reaches no proxy's log."""
    return f"{url.rstrip('/')}/#{code}" if url else code


def save_access_codes(folder: ExamFolder, codes: AccessCodes, students: Iterable[Student], url: str) -> None:
    """Writes the codes, and a sheet of them for mail merge."""
    rows = [["id", "name", "email", "code", "link"]]
    for student in students:
        code = codes.students[student.id]
        rows.append([student.id, student.name, student.email, code, entry_link(url, code) if url else ""])
    # The sheet goes first: were it refused after the codes were saved, nothing would bring it up to date.
    write_csv(folder.private / SHEET, rows)
    write_atomically(folder.private / FILE, codes.model_dump_json(indent=1).encode())
