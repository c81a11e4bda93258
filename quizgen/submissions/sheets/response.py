"""A row of a table or a returned form, as it is read."""

from dataclasses import dataclass, field
from datetime import datetime

_BLANKS = " \t\n\r\f\v\u00a0\u2003\u2009\u200b\u202f\u3000'-‐‑‒–—―−－ー"


def is_answered(text: str) -> bool:
    """Says whether a box holds more than spaces and dashes. Moodle puts a `'` before its dash."""
    return bool(text.strip(_BLANKS))


@dataclass(slots=True)
class Response:
    """Somebody's answers, before they are matched to a student."""

    identity: dict[str, str]
    """What it says about its author: `name`, `paper`, `written_id`, and the roster's id fields."""
    answers: dict[str, str]
    file: str
    line: int | None = None
    times: tuple[datetime, ...] = ()
    """Two, where day and month could be either way round."""
    lines: dict[str, int] = field(default_factory=dict)
    """In a long table, the line of each answer after the first."""
    stamp: str = ""
    """By which a PDF names the paper that it is."""
    maxima: str = ""
    """In the answer sheet, what it says that this student's manual parts are worth."""
