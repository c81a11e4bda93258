"""Bringing typed text to one spelling before it is read."""

import re

from quizgen.marking.typed.spellings import CHARACTERS, REWRITES, SUPERSCRIPTS, UNIT_REWRITES

_CHARACTERS = str.maketrans(CHARACTERS)
_SUPERSCRIPTS = str.maketrans(SUPERSCRIPTS)
_RAISED = re.compile(f"\\^?([{''.join(SUPERSCRIPTS)}]+)")
_REWRITES = [(re.compile(old, re.IGNORECASE), new) for old, new in REWRITES.items()]
_UNIT_REWRITES = [(re.compile(old, re.IGNORECASE), new) for old, new in UNIT_REWRITES.items()]


def plain_characters(text: str) -> str:
    return text.translate(_CHARACTERS)


def clean(text: str) -> str:
    text = _RAISED.sub(lambda run: "^" + run[1].translate(_SUPERSCRIPTS), plain_characters(text))
    return _rewrite(text, _REWRITES).strip()


def clean_unit(text: str) -> str:
    return _rewrite(text, _UNIT_REWRITES).strip()


def _rewrite(text: str, rules: list[tuple[re.Pattern[str], str]]) -> str:
    for pattern, replacement in rules:
        text = pattern.sub(replacement, text)
    return text
