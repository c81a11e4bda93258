"""A response from what a student typed into an LMS's text box: a line for each answer, after its label."""

import re
from collections.abc import Iterable
from html.parser import HTMLParser

from quizgen.exams.student_columns import tidy, tidy_id
from quizgen.exams.vocabulary import FIELDS, plain_heading
from quizgen.files.tables import Table
from quizgen.submissions.sheets.headings import Headings
from quizgen.submissions.sheets.response import Response, is_answered

_MORE = " ¶ "
"""Joins an answer's lines. No number or choice can be read across it, so a person looks at those."""
_WORD = r"(?:(?:question|problem|part|q|p)[ .]?)?"
_LETTERED = rf"{_WORD}[0-9]{{1,3}}(?:\.?[a-z]{{1,2}}| ?\([a-z]{{1,2}}\))"
# A bare number needs a mark after it, since an answer can start with a number too.
_LABELLED = re.compile(
    rf"(?:(?P<lettered>{_LETTERED})(?:\s*[:=\t]|[.)]?\s|\)|\.?$)|(?P<bare>{_WORD}[0-9]{{1,3}})(?: ?:|[.)]\s))"
    r"\s*(?P<answer>.*)",
    re.IGNORECASE,
)
_BEFORE_A_LABEL = re.compile(rf"[;,] +(?={_LETTERED} ?[:=)])|[ \t](?={_LETTERED}:)", re.IGNORECASE)
_IDENTITY = ("id", "name", "email")
_BREAKS = {"p", "div", "br", "li", "tr", "pre", "blockquote", "h2", "h3", "h4", "h5", "h6"}
# Canvas puts the assignment's and the student's names in an h1.
_UNREAD = {"head", "script", "style", "h1", "s", "strike", "del"}
_OPENINGS = {"sup": "^(", "sub": "_", "img": " [picture] ", "td": "\t", "th": "\t"}


def text_response(lines: Iterable[str], name: str, headings: Headings) -> tuple[Response, list[str]]:
    """Returns the answers, and the lines that come before the first."""
    identity: dict[str, str] = {}
    answers: dict[str, list[str]] = {}
    before: list[str] = []
    current = before
    for line in lines:
        for piece in filter(None, map(str.strip, _pieces(line, headings))):
            heading, _, value = piece.partition(":")
            field = FIELDS.get(plain_heading(heading), "")
            if found := _labelled(piece, headings):
                current = answers.setdefault(found[0], [])
                current.append(found[1])
            elif field in _IDENTITY and value.strip():
                identity[field] = tidy_id(tidy(value[:300]), field)
            else:
                current.append(piece)
    typed = {label: _MORE.join(filter(is_answered, texts)) for label, texts in answers.items()}
    return Response(identity, {label: text for label, text in typed.items() if text}, name), before


def html_lines(page: str) -> list[str]:
    parser = _Text()
    parser.feed(page)
    parser.close()
    text = re.sub(r"\^\(\s*([-−+]?\w+)\s*\)", r"^\1", "".join(parser.pieces))
    return text.splitlines()


def labelled_rows(table: Table, headings: Headings) -> list[str]:
    """Returns the lines of a table that has no header and a label first in every row; else none."""
    rows = [table.header, *table.rows]
    if table.titles or not table.rows or not any(is_answered("".join(row.cells[1:])) for row in rows):
        return []
    if not all(re.fullmatch(_LETTERED, row.cells[0].strip(), re.IGNORECASE) for row in rows):
        return []
    lines = [f"{row.cells[0]}: {_MORE.join(filter(str.strip, row.cells[1:]))}" for row in rows]
    return lines if all(_labelled(line, headings) for line in lines) else []


def _pieces(line: str, headings: Headings) -> list[str]:
    """Splits a line of several answers. In any other line, a label is only being mentioned."""
    pieces = _BEFORE_A_LABEL.split(line.strip())
    is_list = len(pieces) > 1 and all(_labelled(piece.strip(), headings) for piece in pieces)
    return pieces if is_list else [line]


def _labelled(line: str, headings: Headings) -> tuple[str, str] | None:
    found = _LABELLED.match(line)
    label = headings.label(found["lettered"] or found["bare"]) if found else None
    return (label, found["answer"].strip()) if found and label else None


class _Text(HTMLParser):
    """Collects a page's text, with its powers kept and whatever is struck out left out."""

    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []
        self._unread: list[str] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        is_struck = tag == "span" and "line-through" in (dict(attrs).get("style") or "")
        if tag in _UNREAD or is_struck or self._unread[-1:] == [tag]:
            self._unread.append(tag)
        elif not self._unread:
            self.pieces.append("\n" if tag in _BREAKS else _OPENINGS.get(tag, ""))

    def handle_endtag(self, tag: str) -> None:
        if self._unread[-1:] == [tag]:
            self._unread.pop()
        elif not self._unread:
            self.pieces.append("\n" if tag in _BREAKS else ")" * (tag == "sup"))

    def handle_data(self, data: str) -> None:
        if not self._unread:
            self.pieces.append(data.replace("\xa0", " "))
