"""One scanned page, as the log keeps it."""

from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from quizgen.handwriting.reader import Guess

Sort = Literal["coded", "one code", "other exam", "no codes", "blank", "damaged"]

NO_READING = "?"
"""Stands in a box that has ink, where nothing could be read."""

DOUBTS = {
    "crossed_out": "Something is crossed out.",
    "two_answers": "It may hold two answers.",
    "spills_out": "The writing runs out of the box.",
    "beside": "There is writing beside the empty box.",
    "faint": "The writing is faint.",
    "unclear": "The picture is poor.",
    "dotted": "It seems empty, but the scan may have lost pencil; if so, scan the page again in grey.",
    "not_found": "The box could not be found on its page.",
    "formula": "Formulas are not read by machine.",
    "no_reader": "The 'handwriting' extra was not installed.",
    "unclear_tick": "A mark may be a tick, or a cancelled one.",
    "several_ticks": "More than one box is ticked.",
    "letter": "The box for a letter is written in.",
    "copies_differ": "The page was scanned twice, and the copies differ here.",
}


class ScannedBox(NamedTuple):
    """A box that is not plainly empty."""

    guesses: tuple[Guess, ...] = ()
    """Best first. Ticks give one, of their letters."""
    doubts: tuple[str, ...] = ()
    """Keys of `DOUBTS`. Any of them leaves the box to a person."""
    picture: str = ""
    """Its path from the exam's folder."""

    @property
    def text(self) -> str:
        return self.guesses[0].text if self.guesses else NO_READING


@dataclass
class ScannedPage:
    name: str
    """Follows from its file's content and its place there, so it is the same in every run."""
    index: int
    """Its place in its file, from 1."""
    sort: Sort
    picture: str = ""
    """Its path from the exam's folder. A page with codes is stored the right way up."""
    printing: str = ""
    number: int = 0
    """As printed on it."""
    to_picture: list[float] = field(default_factory=list)
    """A 3 × 3 matrix by rows, which takes points from the top left of the page to the picture's pixels."""
    boxes: dict[str, ScannedBox] = field(default_factory=dict)
    """By label. Empty boxes are left out."""
    fault: str = ""

    def details(self) -> dict[str, Any]:
        return {key: value for key, value in vars(self).items() if value}


def logged_page(details: dict[str, Any]) -> ScannedPage:
    page = ScannedPage(**details)
    page.boxes = {}
    for label, (guesses, doubts, picture) in details.get("boxes", {}).items():
        page.boxes[label] = ScannedBox(tuple(Guess(*guess) for guess in guesses), tuple(doubts), picture)
    return page
