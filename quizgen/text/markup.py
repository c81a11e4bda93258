"""The little markup of statements and instructions: $maths$, **bold**, *italic*, paragraphs and lists."""

import re
from typing import Literal, NamedTuple

from quizgen.errors import InputError
from quizgen.text.spans import Math, Rich, Span, Text


class Passage(NamedTuple):
    """A paragraph, an item of a list, or a displayed formula."""

    kind: Literal["paragraph", "item", "display"]
    spans: Rich
    """Of a display, its one Math."""
    label: str = ""
    """Of an item, its bullet or number."""


Prose = tuple[Passage, ...]

_DISPLAY = re.compile(r"(?<!\\)\$\$(.+?)\$\$", re.DOTALL)
_ITEM = re.compile(r"^[ \t]*(-|[0-9]{1,2}\.)[ \t]+", re.MULTILINE)
_INLINE = re.compile(r"\\([$*])|\$((?:\\.|[^$\\])+)\$|(\*\*?)|(\$)", re.DOTALL)
_OPENING_QUOTE = re.compile(r"(?<![^\s(\[])(['\"])(?=\S)")
_BREAKING_SPACE = re.compile(r"[ \t\r\n]+")


def parse_prose(source: str) -> Prose:
    """Reads marked-up text into paragraphs, list items and displayed formulas."""
    passages: list[Passage] = []
    for position, chunk in enumerate(_DISPLAY.split(source)):
        if position % 2:
            passages.append(Passage("display", (Math(" ".join(chunk.split())),)))
            continue
        for block in re.split(r"\n[ \t]*\n", chunk):
            passages += _block(block)
    return tuple(passages)


def _block(block: str) -> list[Passage]:
    lead, *items = _ITEM.split(block)
    # A sentence that happens to wrap before "2. Then" is not a list.
    if items and items[0] not in ("-", "1."):
        lead, items = block, []
    passages = [Passage("paragraph", parse_line(lead))] if lead.strip() else []
    for label, text in zip(items[::2], items[1::2], strict=True):
        passages.append(Passage("item", parse_line(text), "•" if label == "-" else label))
    return passages


def parse_line(source: str) -> Rich:
    """Reads one run of marked-up text into spans, with its quotation marks curled."""
    source = _BREAKING_SPACE.sub(" ", source).strip(" ")
    spans: list[Span] = []
    open_stars: set[str] = set()
    words, at = "", 0

    def finish_words() -> None:
        nonlocal words
        if words:
            spans.append(Text(_curl_quotes(words, bool(spans)), "**" in open_stars, "*" in open_stars))
        words = ""

    for match in _INLINE.finditer(source):
        escaped, tex, stars, lone_dollar = match.groups()
        words, at = words + source[at : match.start()], match.end()
        if lone_dollar:
            raise InputError(
                f"a $ is not closed in '{source[match.start() :][:40]}'", r"Write \$ for a dollar."
            )
        if tex:
            finish_words()
            spans.append(Math(tex.strip()))
        elif stars and (stars in open_stars or (source[at : at + 1].strip() and source.find(stars, at) > 0)):
            finish_words()
            open_stars ^= {stars}
        else:
            words += escaped or stars
    words += source[at:]
    finish_words()
    return tuple(spans)


def _curl_quotes(words: str, follows_span: bool) -> str:
    if "'" not in words and '"' not in words:
        return words
    lead = "x" if follows_span else " "
    opened = _OPENING_QUOTE.sub(lambda quote: "‘" if quote[1] == "'" else "“", lead + words)[1:]
    return opened.replace("'", "’").replace('"', "”")
