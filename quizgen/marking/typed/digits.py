"""What the points, commas and spaces among digits mean."""

import re
from typing import Literal

DecimalMark = Literal[".", ","]

DIGITS = r"[1-9]\d{0,2}(?:[ ']\d{3})+(?!\d)(?:[.,]\d*)?|\d+(?:[.,]\d+)*\.?|[.,]\d+"
"""Finds a run of digits and marks; `read_digits` decides whether it is a number."""

EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
FORMS: dict[DecimalMark, re.Pattern[str]] = {
    ".": re.compile(r"(?:\d*|[1-9]\d{0,2}(?:[, ']\d{3})+)(?:\.\d*)?"),
    ",": re.compile(r"(?:\d*|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,\d*)?"),
}
_TO_PLAIN = {".": str.maketrans("", "", ", '"), ",": str.maketrans(",", ".", ". '")}


def possible_marks(digits: str) -> list[DecimalMark]:
    """The decimal marks under which `digits` is a well-formed number."""
    return [mark for mark, form in FORMS.items() if form.fullmatch(digits)]


def read_digits(digits: str, decimal_mark: DecimalMark | None, *, scientific: bool = False) -> list[str]:
    """Each thing that `digits` may mean, spelled for `float`: none, one, or the smaller and the larger."""
    marks = possible_marks(digits)
    if not EITHER_WAY.fullmatch(digits):
        marks = marks[:1]
    elif "," in digits:
        marks = [decimal_mark] if decimal_mark else [",", "."]
    elif decimal_mark != "," or scientific:
        # Those who write decimal commas also copy points from a calculator, so for them 1.250 stays open.
        marks = ["."]
    return [digits.translate(_TO_PLAIN[mark]) for mark in marks]
