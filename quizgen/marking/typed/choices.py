"""Reading which options a student chose."""

import re
from collections.abc import Sequence
from string import ascii_uppercase
from typing import Literal, NamedTuple

from quizgen.marking.typed.cleaning import plain_characters
from quizgen.text.messages import Message, message

MAX_LENGTH = 2000
"""A form returns the whole text of each option."""

# These look the same on screen as the Latin letters that they stand for.
_LOOKALIKES = str.maketrans("АВСЕасеΑΒΕ", "ABCEaceABE")
_LEAD_IN = re.compile(r"(?:(?:the )?(?:answers?|ans|options?|choices?)\b(?: is| are)?[ :=.]*)+", re.I)
_BETWEEN = re.compile(r"""\band\b|[ ,;&+.:()\[\]{}'"]""", re.IGNORECASE)
_LETTER_AND_TEXT = re.compile(r"(?:^|[,;] ?| and )\(?([A-Za-z])(?:[.):]| -) | \(?([A-Z])\) ")
_SECOND_THOUGHT = re.compile(r"\b(?:or|and|maybe|not|no,?) \(?[B-Zb-e][.)?]?$|\bor \(?[A-Za-z](?:[.)]|$)")


class ChoiceReading(NamedTuple):
    outcome: Literal["value", "blank", "unreadable"]
    chosen: tuple[int, ...] = ()
    """Positions on the student's own paper, in rising order; A is 0."""
    why: Message | None = None

    @property
    def echo(self) -> str:
        return ", ".join(ascii_uppercase[index] for index in self.chosen) or str(self.why or "")


def read_choice(text: str, count: int, options: Sequence[str] = ()) -> ChoiceReading:
    """Read letters among `count` options. Given their texts, an option may also be written out."""
    letters = ascii_uppercase[:count]
    if len(text) > MAX_LENGTH:
        return ChoiceReading("unreadable", why=message("choice.too_long", last=letters[-1:]))
    text = " ".join(plain_characters(text).split())
    if not text.strip("-"):
        return ChoiceReading("blank")
    written_out = [index for index, option in enumerate(options) if _plain(option) == _plain(text)]
    if len(written_out) == 1 and text.upper() not in list(letters):
        return ChoiceReading("value", (written_out[0],))
    found = _letters(text.translate(_LOOKALIKES))
    if not found or not set(found) <= set(letters):
        return ChoiceReading("unreadable", why=message("choice.unreadable", last=letters[-1:]))
    return ChoiceReading("value", tuple(sorted({letters.index(letter) for letter in found})))


def _letters(text: str) -> str:
    if lead_in := _LEAD_IN.match(text):
        text = text[lead_in.end() :]
    words = [word for word in _BETWEEN.split(text) if word]
    if all(len(word) == 1 and word.isascii() and word.isalpha() for word in words):
        return "".join(words).upper()
    if len(words) == 1 and _is_run_of_letters(words[0]):
        return words[0].upper()
    if _LETTER_AND_TEXT.match(text) and not _SECOND_THOUGHT.search(text):
        return "".join(map("".join, _LETTER_AND_TEXT.findall(text))).upper()
    return ""


def _is_run_of_letters(word: str) -> bool:
    """Whether a word is several choices run together: `AC`, `ca` and `abd` are, while `bad` is not."""
    in_order = list(word.upper()) == sorted(word.upper())
    distinct = len(set(word.upper())) == len(word)
    return word.isascii() and distinct and (in_order or word.isupper() or len(word) == 2)


def _plain(text: str) -> str:
    return " ".join(plain_characters(text).casefold().split()).rstrip(".")
