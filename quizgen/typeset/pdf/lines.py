"""Breaks text and inline maths into lines."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from quizgen.text.spans import Math, Rich, Text
from quizgen.typeset.fonts.shaping import RIGHT_TO_LEFT_PHRASE, joins_previous
from quizgen.typeset.maths.source import PRODUCTS, RELATIONS, SUMS, split_before
from quizgen.typeset.metrics import with_zeros
from quizgen.typeset.pdf.pieces import EMPTY, Piece, join, maths_piece, shrunk_maths, text_piece

SPACE = 275
_LEAST_SPACE = 215
_MOST_SPACE = 800
"""A line that would need wider spaces than this is left ragged."""
_LONG_FORMULA = 14_000
_WORDS = re.compile(r"[ \t]+")


class Lines(NamedTuple):
    """A text's lines, with a complaint if a formula had to be shrunk too far."""

    pieces: tuple[Piece, ...]
    complaint: str = ""


class _Words:
    """Gathers the words of each forced line; spans with no space between them share a word."""

    def __init__(self, width: float) -> None:
        self.width = width
        self.runs: list[list[Piece]] = [[]]
        self.complaint = ""
        self._touching = False

    def add(self, piece: Piece) -> None:
        run = self.runs[-1]
        if self._touching and run[-1].width + piece.width <= self.width:
            run[-1] = join((run[-1], piece))
        else:
            run.append(piece)
        self._touching = True

    def add_text(self, span: Text) -> None:
        text, bold, italic = span
        if not text.isascii():
            # The shaper puts the words of a right-to-left phrase in order, so it must see them together.
            text = RIGHT_TO_LEFT_PHRASE.sub(lambda found: found[0].replace(" ", "\xa0"), text)
        for number, line in enumerate(text.split("\n")):
            if number:
                self.runs.append([])
                self._touching = False
            for position, word in enumerate(_WORDS.split(line)):
                if position:
                    self._touching = False
                if not word:
                    continue
                piece = text_piece(word, bold, italic)
                if piece.width <= self.width:
                    self.add(piece)
                else:
                    for part in _cut(word, bold, italic, self.width):
                        self.add(part)

    def add_maths(self, tex: str) -> None:
        piece = maths_piece(tex, False)
        if piece.width <= min(self.width, _LONG_FORMULA):
            self.add(piece)
            return
        for position, part in enumerate(_formula_parts(tex, self.width)):
            if position:
                self._touching = False
            piece, complaint = shrunk_maths(part, False, self.width)
            self.complaint = self.complaint or complaint
            self.add(piece)


def _formula_parts(tex: str, width: float) -> Iterator[str]:
    for side in split_before(tex, RELATIONS):
        if maths_piece(side, False).width <= width / 2:
            yield side
        else:
            first, *terms = split_before(side, SUMS | PRODUCTS)
            yield first
            # The empty group keeps a sign binary, and the kern takes back the space that brings.
            yield from (rf"\mkern-4mu{{}}{term}" for term in terms)


def _cut(word: str, bold: bool, italic: bool, width: float) -> Iterator[Piece]:
    """Cuts up a word too long for a line, at a hyphen, slash or hard space where there is one."""
    while word:
        end, too_long = 1, min(len(word), int(width / 150)) + 1
        while too_long - end > 1:
            middle = (end + too_long) // 2
            if text_piece(word[:middle], bold, italic).width <= width:
                end = middle
            else:
                too_long = middle
        if end < len(word):
            end = max(word.rfind(mark, 1, end) for mark in "\xa0-/") + 1 or end
        while 1 < end < len(word) and joins_previous(word[end]):
            end -= 1
        yield text_piece(word[:end], bold, italic)
        word = word[end:]


@lru_cache(maxsize=256)
def break_lines(spans: Rich, width: float, justify: bool = False) -> Lines:
    """Breaks spans into at least one line. `width` is in thousandths of the type size."""
    words = _gather(spans, width)
    lines = tuple(line for run in words.runs for line in _fill(run, width, justify))
    return Lines(lines, words.complaint)


@lru_cache(maxsize=1024)
def width_range(spans: Rich) -> tuple[float, float]:
    """Returns the width of the widest word, and of the whole with no wrapping."""
    return _width_range(with_zeros(spans))


@lru_cache(maxsize=1024)
def _width_range(spans: Rich) -> tuple[float, float]:
    runs = _gather(spans, 1e9).runs
    widest = max((word.width for run in runs for word in run), default=0)
    return widest, max(max(sum(word.width + SPACE for word in run) - SPACE, 0) for run in runs)


def _gather(spans: Rich, width: float) -> _Words:
    words = _Words(width)
    for span in spans:
        if isinstance(span, Math):
            words.add_maths(span.tex)
        else:
            words.add_text(span)
    return words


def _fill(words: list[Piece], width: float, justify: bool) -> Iterator[Piece]:
    least = _LEAST_SPACE if justify else SPACE
    start, ink = 0, 0.0
    for position, word in enumerate(words):
        spaces = position - start
        if spaces and ink + word.width + spaces * least > width:
            gap = (width - ink) / (spaces - 1) if justify and spaces > 1 else SPACE
            yield join(words[start:position], round(gap) if gap <= _MOST_SPACE else SPACE)
            start, ink = position, 0.0
        ink += word.width
    spaces = len(words) - start - 1
    if spaces > 0:
        yield join(words[start:], min(SPACE, int((width - ink) / spaces)))
    else:
        yield words[start] if words else EMPTY
