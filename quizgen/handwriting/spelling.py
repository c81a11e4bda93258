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
    "1": "|丨/\\Λλ∧人入Ʌʌ↑イ!ıℓ",
    "2": "乙",
    "3": "了Ззʒ",
    "4": "ч",
    "6": "б",
    "7": "ㄱフ¥ヲ子",
}
_PLAIN = {twin: plain for plain, twins in _SAME.items() for twin in twins if twin != "/"}
_LOOK_ALIKES = {
    "0": "OoDQUu",
    "1": "lIi/A(",
    "2": "Zz",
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
    r"=?(?P<sign>[-+]?)(?P<digits>\d+(?:[.,]\d+)*|[.,]\d+)\.?"
    rf"(?:(?:[eE]|[xX]10\^?|\.10(?=[-^{_RAISED}])\^?)(?P<power>[-+]?[\d{_RAISED}]{{1,2}}))?",
    re.ASCII,
)
_GROUPED = re.compile(r"[1-9]\d{0,2}[.,]\d{3}|.*[.,].*[.,].*")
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
    seen = seen.replace(" ", "")
    for cut in range(1, len(seen)):
        if _is_spelling_of(seen[cut:], unit) and (number := _spell_bare(seen[:cut])):
            return f"{number} {unit}"
    if number := _spell_bare(seen):
        return number
    for cut in range(1, len(seen)):
        tail = seen[cut:].translate(_LOWERED)
        if _is_unit(tail) and (number := _spell_bare(seen[:cut])):
            return f"{number} {tail}"
    return None


def spell_id(seen: str) -> str | None:
    """Spells what was seen as capitals and digits. Letters that look like digits stay, unless all of them do."""
    text = re.sub(r"[ .,]", "", seen)
    if not re.fullmatch(r"[A-Za-z0-9/_-]+", text):
        return None
    return text.upper()


def _spell_bare(seen: str) -> str | None:
    match = _NUMBER.fullmatch(seen.translate(_TO_DIGITS))
    if not match or not any(character.isdigit() for character in seen):
        return None
    digits = match["digits"]
    if not _GROUPED.fullmatch(digits):
        digits = digits.replace(",", ".")
    power = f"e{int(match['power'].translate(_LOWERED))}" if match["power"] else ""
    return match["sign"].strip("+") + digits + power


def _is_spelling_of(seen: str, unit: str) -> bool:
    seen = seen.translate(_LOWERED)
    if unit in ("deg", "°"):
        return seen in ("deg", "°")
    wanted = unit.translate(_LOWERED).replace(" ", "")
    # Most capitals are only larger in handwriting, but m is milli and M is mega.
    return seen.lower() == wanted.lower() and (
        seen[:1] == wanted[:1] or seen[:1] not in "mM" or len(seen) == 1
    )


def _is_unit(text: str) -> bool:
    for factor in re.split(r"[/.]", text):
        match = _UNIT_FACTOR.fullmatch(factor)
        if not match or match[1].lower() not in _UNIT_NAMES:
            return False
    return True
