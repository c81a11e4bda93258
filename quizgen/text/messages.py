"""Turns messages, which are a key and its arguments, into the words that a student reads.

The words are in `languages/en.json`, in i18next's JSON format (version 4): sections of keys, with
`{{name}}` for an argument, and `key_one` and `key_other` where the argument `count` picks the form.
Write each key as a literal in a call of `message` or `words`, so that a test can find it.
"""

import json
import re
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple, TypeAlias

from quizgen.text.spans import Rich, Span, Text
from quizgen.text.unicode import rich_text

ENGLISH = Path(__file__).parent / "languages" / "en.json"

Argument: TypeAlias = "str | float | Message | Rich"

_PLACEHOLDER = re.compile(r"\{\{(\w+)\}\}")


class Message(NamedTuple):
    key: str
    arguments: tuple[tuple[str, Argument], ...] = ()

    def __str__(self) -> str:
        return "".join(piece if isinstance(piece, str) else rich_text(piece) for piece in self._pieces())

    def spans(self, *, bold: bool = False, italic: bool = False) -> Rich:
        """The words in this style. An argument that is given as spans keeps its own style and maths."""
        spans: list[Span] = []
        text = ""
        for piece in self._pieces():
            if isinstance(piece, str):
                text += piece
                continue
            if text:
                spans.append(_text(text, bold, italic))
            spans += piece
            text = ""
        if text:
            spans.append(_text(text, bold, italic))
        return tuple(spans)

    def _pieces(self) -> list[str | Rich]:
        arguments = dict(self.arguments)
        key = self.key
        if "count" in arguments:
            key += "_one" if arguments["count"] == 1 else "_other"
        pieces: list[str | Rich] = []
        for position, text in enumerate(catalogue()[key]):
            value = arguments[text] if position % 2 else text
            if isinstance(value, str):
                pieces.append(value)
            elif isinstance(value, Message):
                pieces += value._pieces()
            elif isinstance(value, (int, float)):
                pieces.append(f"{value:g}")
            else:
                pieces.append(value)
        return pieces


_text = lru_cache(maxsize=1024)(Text)
"""The words between a message's numbers are the same on every paper."""


def message(key: str, /, **arguments: Argument) -> Message:
    return Message(key, tuple(arguments.items()))


@lru_cache(maxsize=1024)
def words(key: str, /, **arguments: Argument) -> str:
    """The text of a message that need not be kept as data."""
    return str(Message(key, tuple(arguments.items())))


@cache
def catalogue() -> dict[str, list[str]]:
    """Each `section.key`, with its text split into words and, at the odd places, names of arguments."""
    found = {}
    for section, texts in json.loads(ENGLISH.read_text(encoding="utf-8")).items():
        for key, text in texts.items():
            found[f"{section}.{key}"] = _PLACEHOLDER.split(text)
    return found
