"""`printings.json`: for every corner code ever printed here, whose paper it is and where its boxes lie.

Builds only add to it, so a page can be read whatever has been rebuilt since it was printed.
"""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from pydantic import TypeAdapter

from quizgen.errors import InputError
from quizgen.files.decoding import read_bytes
from quizgen.files.json_lines import json_in_lines

FORMAT = 1
ID_BOX = "student_id"
"""The label of the box for a handwritten id."""

_MAX_BYTES = 1_000_000_000

Rectangle = tuple[float, float, float, float]
"""Left, top, right and bottom, in points from the top left of the page."""


class Tick(NamedTuple):
    """One option's box. Long options may run on to another page."""

    page: int
    frame: Rectangle


class Place(NamedTuple):
    """Where a part is answered. A sketch or an explanation has only its page."""

    page: int
    frame: Rectangle | None = None
    room: Rectangle | None = None
    """Round the frame. Nothing is printed in it but `printed`."""
    printed: Rectangle | None = None
    """The line that holds the label, the frame and the unit."""
    ticks: tuple[Tick, ...] = ()


class Printing(NamedTuple):
    """One paper, as it was laid out for one student."""

    paper: str
    """Its digest."""
    student: str
    """Empty if it has no name on it, and so may have been photocopied."""
    size: tuple[float, float]
    pages: int
    needed: tuple[int, ...]
    """The pages that must come back."""
    places: dict[str, Place]
    """By label."""

    def on_page(self, page: int) -> dict[str, Place]:
        found = {}
        for label, place in self.places.items():
            if place.page == page or any(tick.page == page for tick in place.ticks):
                found[label] = place
        return found


def add_printings(path: Path, printings: Mapping[str, Printing]) -> bytes:
    """Returns the file at `path` with these added."""
    stored = _stored(path) | dict(printings)
    return json_in_lines({"format": FORMAT, "printings": dict(sorted(stored.items()))})


def read_printings(path: Path) -> dict[str, Printing]:
    """Returns the printings by the name in their codes; none if no paper has had codes."""
    try:
        return TypeAdapter(dict[str, Printing]).validate_python(_stored(path))
    except ValueError:
        raise _damaged(path) from None


def _stored(path: Path) -> dict[str, object]:
    if not path.is_file():
        return {}
    try:
        document = json.loads(read_bytes(path, _MAX_BYTES))
        if document["format"] > FORMAT:
            raise InputError("a newer quizgen wrote this file", "Upgrade quizgen.", path)
        return dict(document["printings"])
    except (ValueError, LookupError, TypeError):
        raise _damaged(path) from None


def _damaged(path: Path) -> InputError:
    remedy = "Restore it from a backup; or delete it, and build the same exam again with --force."
    return InputError("this list of the printed pages is damaged", remedy, path)
