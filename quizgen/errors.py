"""The exceptions that reach users as one message, with no traceback."""

from collections.abc import Callable, Iterable
from difflib import get_close_matches
from os import PathLike

Warn = Callable[[str], None]
"""Receives a warning for the user; the commands print it to standard error."""


class QuizgenError(Exception):
    """Something the user can put right. Reads as `file, line n: cause. Remedy.`"""

    def __init__(
        self,
        cause: str,
        remedy: str = "",
        file: str | PathLike[str] | None = None,
        line: int | None = None,
    ) -> None:
        super().__init__(cause, remedy, file, line)
        self.cause = cause
        self.remedy = remedy
        self.file = file
        self.line = line

    def __str__(self) -> str:
        place = [str(self.file)] if self.file else []
        if self.line:
            place.append(f"line {self.line}")
        cause = self.cause if self.cause.endswith((".", "?", "\n")) else f"{self.cause}."
        gap = "" if cause.endswith("\n") else " "
        message = f"{cause}{gap}{self.remedy}".rstrip()
        return f"{', '.join(place)}: {message}" if place else message


class InputError(QuizgenError):
    """A file or value that the user gave is faulty."""


class OutputError(QuizgenError):
    """Output could not be written, or would replace something that must be kept."""


def counted(number: int, noun: str, plural: str = "") -> str:
    """Writes a count with its noun: `1 fault`, `2,000 faults`."""
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def listing(items: Iterable[str], most: int = 5) -> str:
    """Lists the first few items, and counts the rest: `a, b, c and 4 more`."""
    found = list(items)
    return ", ".join(found[:most]) + (f" and {len(found) - most} more" if len(found) > most else "")


def suggest(word: str, known: Iterable[str]) -> str:
    """Returns a remedy for a name that is not among `known`: the near match, or else what is allowed."""
    names = list(known)
    by_lower_case = {name.lower(): name for name in names}
    if near := get_close_matches(word[:100].lower(), by_lower_case, n=1, cutoff=0.6):
        return f"Did you mean '{by_lower_case[near[0]]}'?"
    if not names:
        return ""
    more = ", …" if len(names) > 20 else "."
    return f"Choose from: {', '.join(names[:20])}{more}"
