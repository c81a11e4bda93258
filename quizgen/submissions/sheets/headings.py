"""Which answer box a column's heading names."""

import re
import unicodedata
from collections.abc import Iterable

from quizgen.exams.student_columns import tidy
from quizgen.exams.vocabulary import WORDS, plain_heading

_LABEL = re.compile(
    r"(?:(?:answer|ans|question|problem|part|task|exercise|no|q|p)[ ._#:-]*)?0*(?P<number>\d{1,3})"
    r"(?:[ ._,-]*(?:part )?[(\[](?P<bracketed>[a-z]{1,2})[)\]]"
    r"|(?:[._-]|,? part )?(?P<joined>[a-z]{1,2})(?![a-z0-9])"
    r"|[ ._-]+(?P<apart>[a-z])(?=$|[.):]| [-(\[]))?"
    r"(?![a-z0-9]|[.,]\d)(?P<rest>.*)"
)
_ABOUT_AN_ANSWER = re.compile(
    r"[\W_]*(?:units?|working|workings|comments?|notes?|marks?|score|points|feedback|status)\W*"
    r"|.*\[(?:score|feedback)\]"
)
_FIRST_WORD = re.compile(r"\D+(?=\d)")
_BRACKETED = re.compile(r"[(\[].*[)\]]")


class Headings:
    """Matches columns' headings to an exam's labels, however they are spelled."""

    def __init__(self, labels: Iterable[str]) -> None:
        self.labels = list(dict.fromkeys(labels))
        self._by_spelling = {label.casefold(): label for label in self.labels}
        self._found: dict[str, tuple[str, int] | None] = {}
        self.by_problem: dict[str, list[str]] = {}
        """The labels under each problem's number."""
        for label in self.labels:
            self.by_problem.setdefault(re.sub(r"\D.*", "", label), []).append(label)
        for number, parts in self.by_problem.items():
            if number and len(parts) == 1:  # A problem with one box goes by either name.
                self._by_spelling.setdefault(number, parts[0])
                self._by_spelling.setdefault(f"{number}a", parts[0])

    def label(self, heading: str) -> str | None:
        found = self.match(heading)
        return found[0] if found else None

    def match(self, heading: str) -> tuple[str, int] | None:
        """Returns the label, and how loosely it is named: 0 for `Q1a`, 1 with a unit, 2 with more."""
        if heading not in self._found:
            self._found[heading] = self._match(unicodedata.normalize("NFKC", tidy(heading[:500])).casefold())
        return self._found[heading]

    def _match(self, text: str) -> tuple[str, int] | None:
        if text in self._by_spelling:
            return self._by_spelling[text], 0
        if (word := _FIRST_WORD.match(text)) and plain_heading(word[0]) in WORDS["question"]:
            text = text[word.end() :]
        match = _LABEL.match(text.removeprefix("("))
        if not match or _ABOUT_AN_ANSWER.fullmatch(match["rest"]):
            return None
        part = match["bracketed"] or match["joined"] or match["apart"] or ""
        label = self._by_spelling.get(match["number"] + part)
        if label is None and match["bracketed"] in ("m", "mm", "kn", "s"):  # In `3 (m)` it is a unit.
            label = self._by_spelling.get(match["number"])
        rest = match["rest"]
        if not rest.strip(" .:)") or not rest.strip():
            looseness = 0
        elif _BRACKETED.fullmatch(rest.strip()):
            looseness = 1
        else:
            looseness = 2
        return (label, looseness) if label else None
