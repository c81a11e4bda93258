"""The strict reader of typed numbers. It never guesses, and never evaluates an expression."""

import math
import re
from collections.abc import Iterable
from typing import Literal, NamedTuple

from quizgen.expressions.units import Unit
from quizgen.marking.typed.cleaning import clean
from quizgen.marking.typed.digits import DIGITS, DecimalMark, possible_marks, read_digits
from quizgen.marking.typed.spellings import MAX_LENGTH
from quizgen.marking.typed.unit_reader import read_unit
from quizgen.text.messages import Message, message

Outcome = Literal["value", "blank", "unreadable", "ambiguous", "wrong_dimension"]

# Nearly every answer takes this short cut. It leaves out what could be a thousands separator.
_SIMPLE = (
    r"(?!-?[1-9][0-9]{0,2}[%s][0-9]{3}(?![0-9]))(-?[0-9]{1,20}(?:[.,][0-9]{1,20})?(?:[eE][-+]?[0-9]{1,2})?)"
    r"(?: ?((?![eExX])[A-Za-z%%°][A-Za-z0-9/]{0,12}))?"
)
_SIMPLE_WITH_POINT = re.compile(_SIMPLE % ",")
_SIMPLE_WITH_COMMA = re.compile(_SIMPLE % ".,")
NAME = re.compile(r"(.*)[=:] ?")
NOT_A_NAME = re.compile(r"(?:^|[ =:])[-+.(]?\d|[<>!≤≥≠]|^-")
_POWER = r"[({]? ?(?P<%s>[-+]? ?\d{1,3})(?![\d.,]\d|\d)(?: ?[)}])?"
QUANTITY = re.compile(
    r"(?P<sign>[-+]?) ?(?:"
    rf"10 ?\^ ?{_POWER % 'bare'}"
    r"|(?P<degrees>\d{1,3}) ?° ?(?P<minutes>[0-5]?\d(?:[.,]\d+)?) ?'"
    r"""(?: ?(?P<seconds>[0-5]?\d(?:[.,]\d+)?) ?(?:"|''))?$"""
    r"|(?P<whole>\d{1,9}) (?P<over>\d)⁄(?P<under>[2-8])"
    rf"|(?P<digits>{DIGITS})(?:"
    rf"(?: ?[eE]\^? ?| ?[*xX·] ?10 ?(?:\^ ?|(?=-))){_POWER % 'power'}"
    rf"| ?/ ?(?P<divisor>{DIGITS})"
    r")?) ?(?P<unit>.*)",
    re.ASCII,
)
_DATE = re.compile(
    r"\d{1,4}([-/.])\d{1,2}\1\d{2,4}(?![\d.])|^\d\d?:\d\d"
    r"|\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\b",
    re.IGNORECASE,
)


class Reading(NamedTuple):
    outcome: Outcome
    unit: Unit
    """The box's unit."""
    value: float | None = None
    """In the box's unit; None unless the outcome is `value`."""
    typed_unit: str = ""
    typed_number: float | None = None
    """The number before any conversion, where that is certain."""
    candidates: tuple[float, ...] = ()
    """What an ambiguous answer may mean, in the box's unit and in rising order."""
    why: Message | None = None
    """For the student, where there is text but no value."""
    advice: Message | None = None
    """How to make an ambiguous answer plain. Unlike `why`, it does not show the box's unit."""

    @property
    def has_unit(self) -> bool:
        return bool(self.typed_unit)

    @property
    def echo(self) -> str:
        """How the text was read: `0.045 MPa = 45 kPa`."""
        if self.value is None:
            return str(self.why or "")
        if self.typed_number is None or self.typed_number == self.value:
            return _show(self.value, self.unit.text)
        return f"{_show(self.typed_number, self.typed_unit)} = {_show(self.value, self.unit.text, 6)}"


def read_number(text: str, unit: Unit, decimal_mark: DecimalMark | None = None) -> Reading:
    """Read what was typed in a box that is labelled with `unit`."""
    if match := (_SIMPLE_WITH_COMMA if decimal_mark == "," else _SIMPLE_WITH_POINT).fullmatch(text):
        value = float(match[1].replace(",", "."))
        return _convert([value], match[2], unit) if match[2] else Reading("value", unit, value, "", value)
    if len(text := text.strip()) > MAX_LENGTH:
        return Reading("unreadable", unit, why=message("answer.too_long", most=MAX_LENGTH))
    text = clean(text)
    if not text.strip("-"):
        return Reading("blank", unit)
    match = _find_quantity(text)
    numbers = _numbers(match, decimal_mark) if match else []
    if not match or not numbers:
        return _unreadable(text, unit)
    reading = _convert(numbers, "°" if match["degrees"] else match["unit"], unit)
    return _unreadable(text, unit) if reading.outcome == "unreadable" and _DATE.search(text) else reading


def infer_decimal_mark(texts: Iterable[str]) -> DecimalMark | None:
    """The mark that one student's answers show; None if they show neither, or both."""
    shown: set[DecimalMark] = set()
    has_point = False
    for text in texts:
        if len(text) > MAX_LENGTH or ("." not in text and "," not in text):
            continue
        if simple := _SIMPLE_WITH_COMMA.fullmatch(text):
            shown.add("," if "," in simple[1] else ".")
            continue
        match = _find_quantity(clean(text))
        if not match or not match["digits"] or re.search(r"^[-,.]|\s\d", match["unit"]):
            continue  # `1,2 or 3` shows nothing.
        marks = possible_marks(match["digits"])
        if len(marks) == 1:
            shown.add(marks[0])
        has_point |= len(marks) == 2 and "." in match["digits"]
    if not shown and has_point:
        return "."  # With nothing against it, 1.375 is read as a decimal, so 1,250 beside it is not one.
    return shown.pop() if len(shown) == 1 else None


def _find_quantity(text: str) -> re.Match[str] | None:
    if name := NAME.match(text):
        if NOT_A_NAME.search(name[1]):
            return None
        text = text[name.end() :]
    return QUANTITY.fullmatch(text)


def _numbers(match: re.Match[str], decimal_mark: DecimalMark | None) -> list[float]:
    """Each number that the text may mean; none if it is malformed or beyond a float's range."""
    sign = -1 if match["sign"] == "-" else 1
    if match["degrees"]:
        parts = [float((match[name] or "0").replace(",", ".")) for name in ("degrees", "minutes", "seconds")]
        return [sign * (parts[0] + parts[1] / 60 + parts[2] / 3600)]
    if match["whole"]:
        return [sign * (int(match["whole"]) + int(match["over"]) / int(match["under"]))]
    power = (match["bare"] or match["power"] or "").replace(" ", "")
    if abs(int(power or 0)) > 150:
        return []
    tops = read_digits(match["digits"] or "1", decimal_mark, scientific=bool(power))
    bottoms = [float(bottom) for bottom in read_digits(match["divisor"] or "1", decimal_mark)]
    return [sign * float(f"{top}e{power or 0}") / bottom for top in tops for bottom in bottoms if bottom]


def _convert(numbers: list[float], typed_unit: str, unit: Unit) -> Reading:
    factors, dimension, offset = read_unit(typed_unit, unit) if typed_unit else ((1.0,), None, 0.0)
    number = numbers[0] if len(numbers) == 1 else None
    if dimension is not None:
        wanted = f"{unit.dimension} ({unit.text})" if unit.text else str(unit.dimension)
        why = message("number.wrong_dimension", unit=typed_unit, dimension=str(dimension), wanted=wanted)
        return Reading("wrong_dimension", unit, None, typed_unit, number, why=why)
    if not factors:
        why = message("number.unknown_unit", unit=typed_unit)
        return Reading("unreadable", unit, why=why)
    if number is not None and factors == (1.0,) and not offset:
        return Reading("value", unit, number, typed_unit, number)
    # Rounding off the conversion's noise keeps an answer at the very end of a band inside it.
    values = sorted({float(f"{number * factor:.14g}") for number in numbers for factor in factors})
    if offset:
        values = [float(f"{value + offset:.14g}") for value in values]
    if not all(map(math.isfinite, values)):
        return _unreadable("", unit)
    if len(values) == 1:
        return Reading("value", unit, values[0], typed_unit, number)
    advice = message("number.mind_capitals") if len(factors) > 1 else message("number.mind_separators")
    why = message("number.ambiguous", meanings=_alternatives(values, unit), advice=advice)
    return Reading("ambiguous", unit, None, typed_unit, number, tuple(values), why, advice)


def _alternatives(values: list[float], unit: Unit) -> Message | str:
    """Lists what an answer may mean: `1.25 m or 1250 m`."""
    first = _show(values[0], unit.text)
    if len(values) == 1:
        return first
    return message("number.either", first=first, second=_alternatives(values[1:], unit))


def _unreadable(text: str, unit: Unit) -> Reading:
    why = message("number.date") if _DATE.search(text) else message("number.unreadable")
    return Reading("unreadable", unit, why=why)


def _show(value: float, unit: str, figures: int = 10) -> str:
    number = f"{float(f'{value:.{figures}g}') + 0.0:.10g}".replace("e-0", "e-").replace("e+", "e")
    return f"{number}{unit}" if unit in ("", "°") else f"{number} {unit}"
