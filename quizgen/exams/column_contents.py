"""What a column holds, judged by its filled cells and not by its heading."""

import re
from collections.abc import Callable, Sequence

from quizgen.exams.vocabulary import WORDS, plain_heading

EMAIL = re.compile(r"[^@\s]+@[^@\s.]+\.[^@\s]+")
ROUNDED_ID = re.compile(r"\d[.,]\d+E\+\d+", re.IGNORECASE)

_TIME = re.compile(
    r"(?=.*\d\d?:\d\d)(?=.*(?:\d{4}|\d[-/.]\d\d?[-/.]\d)).{10,60}|\d[-/.\d]{7,9} \d\d?\.\d\d.*"
)
_NUMBERED = re.compile(r"(\D{2,30}?)[ _]?([0-9]{1,12})")
_ID = re.compile(r"(?=.*\d)[A-Za-z\d][A-Za-z\d/_-]{3,23}")
_DATE = re.compile(r"\d{1,4}([-/])\w{1,3}\1\d{1,4}")
_NAME = re.compile(r"[^\d@:/_=()]{1,80}")


def _most(test: Callable[[str], object], cells: Sequence[str]) -> bool:
    """Says whether the test holds for two cells in three, which leaves room for slips."""
    return bool(cells) and 3 * sum(1 for cell in cells if test(cell)) >= 2 * len(cells)


def are_varied(cells: Sequence[str]) -> bool:
    return 2 * len(set(cells)) > len(cells)


def are_emails(cells: Sequence[str]) -> bool:
    return _most(EMAIL.fullmatch, cells)


def are_times(cells: Sequence[str]) -> bool:
    return _most(_TIME.fullmatch, [cell for cell in cells if cell != "-"])


def are_a_counter(cells: Sequence[str]) -> bool:
    """Says whether they run 1, 2, 3, in any order and with a few gaps."""
    numbers = {cell.rstrip(".") for cell in cells}
    if len(numbers) < len(cells) or not all(re.fullmatch("0|[1-9][0-9]{0,5}", one) for one in numbers):
        return False
    return bool(numbers) and max(map(int, numbers)) <= 1.25 * len(numbers)


def is_like_an_id(cell: str) -> bool:
    return bool((_ID.fullmatch(cell) and not _DATE.fullmatch(cell)) or ROUNDED_ID.fullmatch(cell))


def are_like_ids(cells: Sequence[str]) -> bool:
    """Says whether they are codes with digits in them, hardly any of them twice."""
    return _most(is_like_an_id, cells) and 10 * len(set(cells)) >= 9 * len(cells) and not are_a_counter(cells)


def is_like_a_name(cell: str) -> bool:
    return bool(_NAME.fullmatch(cell)) and any(map(str.isalpha, cell))


def are_like_names(cells: Sequence[str]) -> bool:
    return _most(is_like_a_name, cells) and are_varied(cells)


def are_participants(cells: Sequence[str], *, in_any_words: bool) -> bool:
    """Says whether they are the identifiers of a Moodle worksheet, such as `Participant 318`."""
    words = set()
    for cell in cells:
        found = _NUMBERED.fullmatch(cell)
        if not found:
            return False
        words.add(plain_heading(found[1]))
    if len(words) != 1:
        return False
    word = words.pop()
    return word in WORDS["participant"] or (in_any_words and (len(word) > 5 or not word.isascii()))


def participant_number(cell: str) -> str:
    """Returns the digits of `Participant 318`, or of `318`; nothing if it is neither."""
    found = _NUMBERED.fullmatch(cell)
    return found[2] if found else cell if cell.isdecimal() else ""
