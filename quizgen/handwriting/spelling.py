"""From the characters that the network saw to the number, or the id, that they spell."""

import re
import unicodedata
from functools import cache, lru_cache

from quizgen.expressions.units import NAMED_UNITS

_SAME = {
    ".": "·•。、˙∙⋅‧・`",
    "-": "−–—一_~⁻‐―ー¯",
    "x": "×✕χ*",
    "µ": "μ",
    "°": "º˚",
    "0": "〇○◯ØøΟοОо∅θ",
    "1": "|丨\\Λλ∧人入Ʌʌ↑イ!ıℓ",
    "2": "乙",
    "3": "了Ззʒ",
    "4": "ч",
    "6": "б",
    "7": "ㄱフ¥ヲ子",
}
_PLAIN = {twin: plain for plain, twins in _SAME.items() for twin in twins}
_LOOK_ALIKES = {
    "0": "OoDQUuC",
    "1": "lIiA(J",
    "2": "ZzL",
    "4": "Yyh",
    "5": "Ss",
    "6": "bG",
    "7": "TF",
    "8": "B&",
    "9": "gq",
}
_AS_DIGIT = {letter: digit for digit, letters in _LOOK_ALIKES.items() for letter in letters}
_TO_DIGITS = str.maketrans(_AS_DIGIT)
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_LOWERED = str.maketrans(_RAISED, "0123456789", "^")
_NUMBER = re.compile(
    r"(?P<sign>[-+]?)(?P<digits>\d+(?:[.,]\d+)*|[.,]\d+)\.?"
    rf"(?:(?:[eE]|[xX]10\^?|\.10(?=[-^{_RAISED}])\^?)(?P<power>[-+]?[\d{_RAISED}]{{1,2}})"
    r"|/(?P<divisor>\d+))?",
    re.ASCII,
)
_TWO_NUMBERS = re.compile(r"\d[.,]\d+ +\d\d")
_NAME = re.compile(r"^(?:[^\d<>-][^<>=]{0,5})?=")
_ENDS_IN_LETTER = re.compile(r".*(?:\d [A-Za-z]|[.,]\d+[gshlLA])")
_LOST_POINT = re.compile(r"0\d")
_UNIT_FACTOR = re.compile(r"([A-Za-zµ%°]+)(?:-?[1-4])?")
_UNIT_NAMES = {name.lower() for name in NAMED_UNITS} | {"°", "days", "sec", "years", "degrees"}


@cache
def plain_character(character: str) -> str:
    """The keyboard character that one of the network's thousands stands for; `?` if there is none."""
    if not character or character in _RAISED:
        return character
    if character in _PLAIN:
        return _PLAIN[character]
    plain = unicodedata.normalize("NFKD", character)[0]
    return plain if plain.isascii() or plain in "°µΩ" else "?"


def as_digit(character: str) -> str:
    """The digit that a letter resembles, or else the character itself."""
    return _AS_DIGIT.get(character, character)


@lru_cache(maxsize=4096)
def spell_number(seen: str, unit: str) -> str | None:
    """Spells what was seen as it would be typed in a box labelled `unit`; None if it is not a number."""
    if _TWO_NUMBERS.search(seen):
        return None
    seen = _NAME.sub("", seen.strip())
    if unit in ("g", "kg", "mg", "Mg"):
        seen = re.sub(r" 9$", " g", seen)
    # Were the g of 12.5 g taken for a 9, the value would hardly change, and the unit would be lost.
    ends_in_letter = _ENDS_IN_LETTER.fullmatch(seen)
    seen = seen.replace(" ", "")
    splits = [(number, seen[cut:]) for cut in range(1, len(seen)) if (number := _spell_bare(seen[:cut]))]
    for number, tail in splits:
        if _is_spelling_of(tail, unit):
            return f"{number} {unit}"
    if ends_in_letter and _is_unit(seen[-1]) and (number := _spell_bare(seen[:-1])):
        return f"{number} {seen[-1]}"
    if number := _spell_bare(seen):
        return number
    for number, tail in splits:
        if _is_unit(tail := tail.translate(_LOWERED)):
            return f"{number} {tail}"
    return None


def spell_id(seen: str) -> str | None:
    """Spells what was seen as capitals and digits; None if it holds anything else."""
    text = re.sub(r"[ .,]", "", seen)
    return text.upper() if re.fullmatch(r"[A-Za-z0-9/-]+", text) else None


def _spell_bare(seen: str) -> str | None:
    # Two continental 1s side by side make an M.
    match = _NUMBER.fullmatch(re.sub(r"^(-?)M", r"\g<1>11", seen).translate(_TO_DIGITS))
    if not match or _LOST_POINT.match(match["digits"]) or not any(character.isdigit() for character in seen):
        return None
    digits = re.sub(r"^[.,]", "0\\g<0>", match["digits"])
    power = f"e{int(match['power'].translate(_LOWERED))}" if match["power"] else ""
    divisor = f"/{match['divisor']}" if match["divisor"] else ""
    return match["sign"].strip("+") + digits + power + divisor


def _is_spelling_of(seen: str, unit: str) -> bool:
    """Whether `seen` is the box's unit, allowing one misread letter that makes no other unit."""
    seen, wanted = seen.translate(_LOWERED), unit.translate(_LOWERED).replace(" ", "")
    if wanted in ("deg", "°"):
        return seen in ("deg", "°")
    if len(seen) != len(wanted):
        return False
    # Most capitals are only larger in handwriting, but m is milli and M is mega.
    if len(seen) > 1 and {seen[0], wanted[0]} == {"m", "M"} and seen.lower() != "mm" and seen[1].isalpha():
        return False
    misread = [place for place in range(len(seen)) if seen[place].lower() != wanted[place].lower()]
    if not misread:
        return True
    is_letter = misread[0] > 0 and not wanted[misread[0]].isdigit()
    return len(misread) == 1 and len(seen) > 2 and is_letter and not _is_unit(seen)


def _is_unit(text: str) -> bool:
    for factor in re.split(r"[/.]", text):
        match = _UNIT_FACTOR.fullmatch(factor)
        if not match or match[1].lower() not in _UNIT_NAMES:
            return False
    return True
