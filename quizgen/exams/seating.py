"""Gives each student a paper's code and a file name, leaving issued ones as they are."""

from collections import Counter
from collections.abc import Sequence
from itertools import count
from string import ascii_uppercase

from quizgen.exams.record import Seat
from quizgen.exams.student import Student
from quizgen.files.names import file_stems
from quizgen.problems import chance

# No vowels, so no words or month names; and nothing that handwriting confuses.
_LETTERS = "CDFHJKLMNPRTVWX"
_DIGITS = "23456789"
_CODE = (_LETTERS, _LETTERS, _DIGITS, _LETTERS, _LETTERS, _DIGITS)


def version_codes(versions: int) -> list[str]:
    """A to Z, then AA, AB and so on."""

    def letters(number: int) -> str:
        return (letters(number // 26 - 1) if number >= 26 else "") + ascii_uppercase[number % 26]

    return [letters(number) for number in range(versions)]


def seat_students(
    students: Sequence[Student], seed: str, versions: int | None, issued: Sequence[Seat] = ()
) -> list[Seat]:
    """Seats for these students and for everyone in `issued`, in order of id."""
    seats = {seat.student.id: seat for seat in issued}
    latecomers = sorted(student.id for student in students if student.id not in seats)
    stems = file_stems(latecomers, [seat.file for seat in issued])
    if versions:
        papers = _share_versions(latecomers, seed, versions, issued)
    else:
        papers = _own_codes(latecomers, seed, {seat.paper for seat in issued})
    for student in students:
        old = seats.get(student.id)
        paper, file = (old.paper, old.file) if old else (papers[student.id], stems[student.id])
        seats[student.id] = Seat(student=student, paper=paper, file=file)
    return [seats[id] for id in sorted(seats)]


def _share_versions(ids: list[str], seed: str, versions: int, issued: Sequence[Seat]) -> dict[str, str]:
    uses = Counter(dict.fromkeys(version_codes(versions), 0))
    uses.update(seat.paper for seat in issued)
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
