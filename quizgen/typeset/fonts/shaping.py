"""Turns literal text into positioned glyphs, choosing a font for each character."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby, pairwise

import uharfbuzz as hb

from quizgen.typeset.fonts.faces import Face, maths_face, text_face
from quizgen.typeset.fonts.fallback import fallback_face
from quizgen.typeset.glyphs import Glyph, Layout

ASCENT, DESCENT = 700, 200
"""The least height and depth of a line of text, so that labels of different letters line up."""

_RIGHT_TO_LEFT = "[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]"
RIGHT_TO_LEFT_PHRASE = re.compile(f"({_RIGHT_TO_LEFT}(?:[-,.' \xa0\u200c\u200d]*{_RIGHT_TO_LEFT})*)")
_MODIFIER = re.compile("[\u200c\u200d\ufe00-\ufe0f\U000e0100-\U000e01ef]")
_SPACES = re.compile("[\t\n\r\xa0\u2028\u2029]")
_INVISIBLE = re.compile("[\x00-\x1f\x7f-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]")


def missing_characters(text: str) -> str:
    """Returns the characters, once each, that no font has. Each prints as its code, such as [U+674E]."""
    regular = maths_face()
    lacking = (c for c in _clean(text) if not _is_modifier(c) and _face_for(c, regular) is None)
    return "".join(dict.fromkeys(lacking))


def joins_previous(character: str) -> bool:
    """Says whether the character is an accent or the like, which must stay with the one before it."""
    return unicodedata.category(character) in ("Mn", "Mc", "Me", "Cf")


@lru_cache(maxsize=1024)
def shape_text(text: str, bold: bool = False, italic: bool = False) -> Layout:
    glyphs: list[Glyph] = []
    x = 0
    for face, run in _runs(_clean(text), text_face(bold, italic)):
        x = _shape_run(face, run, x, glyphs)
    return Layout(x, ASCENT, DESCENT, tuple(glyphs))


def _clean(text: str) -> str:
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", _SPACES.sub(" ", text)))


def _is_modifier(character: str) -> bool:
    """Says whether it is a joiner or a variation selector, which steer shaping and need no glyph."""
    return _MODIFIER.match(character) is not None


def _face_for(character: str, *preferred: Face) -> Face | None:
    for face in (*preferred, maths_face()):
        if face.glyph(character):
            return face
    return fallback_face(character)


def _runs(text: str, style: Face) -> list[tuple[Face, str]]:
    """Splits text into stretches of one font and one direction, from left to right."""
    if text.isascii():
        return [(style, text)] if text else []
    runs: list[tuple[Face, str]] = []
    for position, phrase in enumerate(RIGHT_TO_LEFT_PHRASE.split(text)):
        backwards = position % 2 == 1
        by_face = groupby(_assign_faces(phrase, style, backwards), key=lambda pair: pair[0])
        parts = [(face, "".join(character for _, character in pairs)) for face, pairs in by_face]
        runs += reversed(parts) if backwards else parts
    return runs


def _assign_faces(text: str, style: Face, keep_face: bool) -> Iterator[tuple[Face, str]]:
    previous = style
    for character in text:
        if _is_modifier(character):
            face: Face | None = previous
        else:
            face = _face_for(character, previous if keep_face or joins_previous(character) else style)
        previous = face or style
        yield previous, character if face else f"[U+{ord(character):04X}]"


def _shape_run(face: Face, text: str, x: int, glyphs: list[Glyph]) -> int:
    """Appends the glyphs of `text` from `x` on, and returns where they end."""
    buffer = hb.Buffer()
    buffer.add_codepoints([ord(character) for character in text])
    buffer.cluster_level = hb.BufferClusterLevel.MONOTONE_CHARACTERS
    buffer.language = "und"  # Left unset, it would come from the machine's locale.
    buffer.guess_segment_properties()
    hb.shape(face.font, buffer)
    shaped = buffer.glyph_infos
    starts = sorted({info.cluster for info in shaped})
    unclaimed = {start: text[start:end] for start, end in pairwise([*starts, len(text)])}
    for info, position in zip(shaped, buffer.glyph_positions, strict=True):
        meaning = unclaimed.pop(info.cluster, "")
        glyphs.append(Glyph(face, info.codepoint, meaning, x + position.x_offset, position.y_offset))
        x += position.x_advance
    return x
