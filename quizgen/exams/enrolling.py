"""Gives each student a paper's code and a file name, leaving issued ones as they are."""

from collections import Counter
from collections.abc import Sequence
from itertools import count
from string import ascii_uppercase

from quizgen.exams.record import Enrolment
from quizgen.exams.student import Student
from quizgen.files.names import file_stems
from quizgen.problems import chance

# No vowels, so no words or month names; and nothing that handwriting confuses.
_LETTERS = "CDFHJKLMNPRTVWX"
_DIGITS = "23456789"
_CODE = (_LETTERS, _LETTERS, _DIGITS, _LETTERS, _LETTERS, _DIGITS)


def version_codes(versions: int) -> list[str]:
    """Returns the codes of so many versions: A to Z, then AA, AB and so on."""

    def letters(number: int) -> str:
        return (letters(number // 26 - 1) if number >= 26 else "") + ascii_uppercase[number % 26]

    return [letters(number) for number in range(versions)]


def enrol_students(
    students: Sequence[Student], seed: str, versions: int | None, issued: Sequence[Enrolment] = ()
) -> list[Enrolment]:
    """Returns enrolments for these students and for everyone in `issued`, in order of id."""
    enrolments = {enrolment.student.id: enrolment for enrolment in issued}
    latecomers = sorted(student.id for student in students if student.id not in enrolments)
    stems = file_stems(latecomers, [enrolment.file for enrolment in issued])
    if versions:
        papers = _share_versions(latecomers, seed, versions, issued)
    else:
        papers = _own_codes(latecomers, seed, {enrolment.paper for enrolment in issued})
    for student in students:
        old = enrolments.get(student.id)
        paper, file = (old.paper, old.file) if old else (papers[student.id], stems[student.id])
        enrolments[student.id] = Enrolment(student=student, paper=paper, file=file)
    return [enrolments[id] for id in sorted(enrolments)]


def _share_versions(ids: list[str], seed: str, versions: int, issued: Sequence[Enrolment]) -> dict[str, str]:
    uses = Counter(dict.fromkeys(version_codes(versions), 0))
    uses.update(enrolment.paper for enrolment in issued)
    papers = {}
    least_used: list[str] = []
    for id in chance.shuffled(ids, seed, "versions"):
        if not least_used:
            fewest = min(uses.values())
            least_used = [code for code in reversed(uses) if uses[code] == fewest]
        papers[id] = least_used.pop()
        uses[papers[id]] += 1
    return papers


def _own_codes(ids: list[str], seed: str, taken: set[str]) -> dict[str, str]:
    papers = {}
    for id in ids:
        codes = (_code(chance.stream(seed, "code", id, attempt)) for attempt in count())
        papers[id] = next(code for code in codes if code not in taken)
        taken.add(papers[id])
    return papers


def _code(bits: int) -> str:
    code = ""
    for alphabet in _CODE:
        bits, place = divmod(bits, len(alphabet))
        code += alphabet[place]
    return code
