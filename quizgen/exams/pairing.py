"""Finds the parts and options of a problem again in an edited copy of it."""

from collections.abc import Mapping
from difflib import SequenceMatcher
from functools import lru_cache
from typing import NamedTuple, TypeVar

from quizgen.problems.parts import Part
from quizgen.problems.problem import Problem

Key = TypeVar("Key", str, int)

_LEAST_LIKENESS = 0.6


class Pairing(NamedTuple):
    parts: dict[str, str]
    """Each part's new name, by its old one. A part that has gone is left out."""
    options: dict[str, dict[int, int]]
    """By a part's old name: each option's new place in the pool, by its old one."""


@lru_cache(maxsize=256)
def pair_up(old: Problem, new: Problem) -> Pairing:
    """Pairs by wording, since a choice or a sketch is named after its place, and places change."""
    parts: dict[str, str] = {}
    for kind in {part.kind for part in old.parts.values()}:
        before = {name: _wording(part) for name, part in old.parts.items() if part.kind == kind}
        after = {name: _wording(part) for name, part in new.parts.items() if part.kind == kind}
        parts |= _most_alike(before, after)
    options = {}
    for name, new_name in parts.items():
        options[name] = _most_alike(_option_texts(old.parts[name]), _option_texts(new.parts[new_name]))
    return Pairing(parts, options)


def _wording(part: Part) -> str:
    return "\n".join([part.spec.ask, *sorted(_option_texts(part).values())])


def _option_texts(part: Part) -> dict[int, str]:
    return {place: option.text.source for place, option in enumerate(part.options)}


def _most_alike(old: Mapping[Key, str], new: Mapping[Key, str]) -> dict[Key, Key]:
    """Pairs equal texts first, then like ones. What is left is paired if it has kept its key."""
    likenesses = []
    for old_key, old_text in old.items():
        for new_key, new_text in new.items():
            likeness = 1.0 if old_text == new_text else SequenceMatcher(None, old_text, new_text).ratio()
            if likeness >= _LEAST_LIKENESS or old_key == new_key:
                likenesses.append((likeness, old_key == new_key, old_key, new_key))
    pairs: dict[Key, Key] = {}
    for _, _, old_key, new_key in sorted(likenesses, reverse=True):
        if old_key not in pairs and new_key not in pairs.values():
            pairs[old_key] = new_key
    return pairs
