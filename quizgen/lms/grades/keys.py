"""The key under which a student appears in a file that is written from the roster alone."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from quizgen.errors import InputError
from quizgen.exams.column_contents import are_participants, participant_number
from quizgen.files.spreadsheet import as_text
from quizgen.lms.grades.gradebook import Gradebook, OutgoingGrade
from quizgen.results.grades import StudentGrade

KEY_NAMES = {
    "canvas_id": "Canvas ID",
    "sis_user_id": "SIS User ID",
    "sis_login_id": "SIS Login ID",
    "moodle_id": "Moodle user ID",
    "id_number": "ID number",
    "username": "Username",
    "email": "Email address",
    "org_defined_id": "OrgDefinedId",
    "lti_user_id": "LTI user id",
}
_NUMERIC_KEYS = {"canvas_id", "moodle_id"}


@dataclass(frozen=True)
class Key:
    """What an LMS knows a student by; `kind` is one of `KEY_NAMES`."""

    kind: str
    value: str


def roster_value(student: StudentGrade, kind: str) -> str:
    """Returns what the roster says of a student, where `kind` is id, name, email or a key of `lms_ids`."""
    own = {"id": student.id, "name": student.name, "email": student.email}
    value = (own.get(kind) or student.lms_ids.get(kind, "")).strip()
    if kind == "email" and not value and "@" in student.id:
        return student.id.strip()
    if kind == "participant":
        # An earlier release kept a worksheet's Identifier only as the id. S318 is a student number, though.
        if not value and are_participants([student.id.strip()], in_any_words=False):
            value = student.id.strip()
        return participant_number(value)
    return value


def first_key(student: StudentGrade, kinds: Sequence[str]) -> Key | None:
    """Returns the first of `kinds` that the roster has for the student."""
    for kind in kinds:
        if value := roster_value(student, kind):
            return Key(kind, value)
    return None


def keyed_entries(
    book: Gradebook,
    kinds: Sequence[str],
    id_is: str | None = None,
    assume: str | None = None,
    ceiling: float | None = None,
) -> list[tuple[OutgoingGrade, Key]]:
    """Pairs each entry with the first of `kinds` that the roster has for it.

    `id_is` is the instructor's word for what the roster's ids are, and comes before all else.
    `assume` is what they are taken to be, with a warning, where the roster has none of `kinds`.
    """
    wanted = " or ".join(", ".join(KEY_NAMES[kind] for kind in kinds).rsplit(", ", 1))
    if not id_is and not any(first_key(student, kinds) for student in book.grades.students):
        if not assume:
            raise InputError(
                f"The roster has no {wanted}, and a student number cannot stand in for one",
                "Build from a roster that has one. If the roster's ids already are such ids, "
                f"add --id-is {kinds[0].replace('_', '-')}.",
            )
        book.warn(
            f"The roster has no {wanted}, so each student's id is written as their {KEY_NAMES[assume]}. "
            "Check that this is so; --id-is says otherwise."
        )
        id_is = assume

    def key_of(student: StudentGrade) -> Key | None:
        return Key(id_is, student.id.strip()) if id_is else first_key(student, kinds)

    keyed = _usable(book, book.entries(ceiling), key_of, KEY_NAMES[id_is] if id_is else wanted)
    if not keyed:
        raise InputError("No student with a grade has a usable key", "See the warnings above.")
    return keyed


def _is_valid(key: Key) -> bool:
    """Says whether a key can be written.

    One that a spreadsheet would run cannot: guarded, it would match nobody.
    """
    if key.kind in _NUMERIC_KEYS:
        return key.value.isascii() and key.value.isdigit()
    return as_text(key.value) == key.value


def _usable(
    book: Gradebook, entries: list[OutgoingGrade], key_of: Callable[[StudentGrade], Key | None], wanted: str
) -> list[tuple[OutgoingGrade, Key]]:
    # Counted over the whole roster: a key shared with an absent student is just as doubtful.
    uses = Counter((key.kind, key.value.casefold()) for key in map(key_of, book.grades.students) if key)
    keyed, lacking, sharing = [], [], []
    for entry in entries:
        key = key_of(entry.student)
        if not key or not _is_valid(key):
            lacking.append(entry.student)
        elif uses[key.kind, key.value.casefold()] > 1:
            sharing.append(entry.student)
        else:
            keyed.append((entry, key))
    book.leave_out(lacking, f"because the roster has no valid {wanted} for them")
    book.leave_out(sharing, f"because they share their {wanted} with another student")
    return keyed
