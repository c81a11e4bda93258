"""Reads the boxes of one page."""

from collections.abc import Callable, Mapping

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from quizgen.exams.printings import ID_BOX, Place, Rectangle
from quizgen.exams.question import Box
from quizgen.handwriting.ink import Ink, inspect_box
from quizgen.handwriting.reader import Guess, is_installed, read_numbers
from quizgen.problems.parts import LETTERS
from quizgen.scanning.geometry import DPI, PageView, enclosing, grown, in_pixels
from quizgen.scanning.scanned_page import ScannedBox
from quizgen.scanning.ticks import read_ticks

SavePicture = Callable[[str, NDArray[np.uint8]], str]
"""Stores a box's picture, given its label, and returns the path."""

_DOT = 190
_LINE_OF_NAME = 60.0
"""In points from the page's left: where the picture of an id starts, so that it shows the name too."""


class BoxReader:
    def __init__(self, view: PageView, page: int, boxes: Mapping[str, Box], save: SavePicture) -> None:
        self._view, self._page, self._boxes, self._save = view, page, boxes, save

    def read(self, places: Mapping[str, Place], codes: int) -> dict[str, ScannedBox]:
        """Returns the boxes that are not plainly empty. `codes` is how many corner codes were found."""
        found: dict[str, ScannedBox] = {}
        places = {label: place for label, place in places.items() if place.frame or place.ticks}
        for label, place in places.items():
            if box := self._read(label, place):
                found[label] = box
        lost = sum("not_found" in box.doubts for box in found.values())
        # A page that is badly out of place may have put one box on another's frame.
        if codes < 2 or (lost and (codes < 3 or lost > len(places) / 2)):
            for label in places:
                found[label] = found.get(label, ScannedBox())._replace(doubts=("not_found",), picture="")
        return found

    def _read(self, label: str, place: Place) -> ScannedBox | None:
        if not place.frame:
            return self._choice(label, place)
        written = self._written(label, place, place.frame)
        return written or (self._choice(label, place) if place.ticks else None)

    def _choice(self, label: str, place: Place) -> ScannedBox | None:
        places = [at for at, tick in enumerate(place.ticks) if tick.page == self._page]
        frames = [place.ticks[at].frame for at in places]
        view = self._view.snapped(frames) if frames else None
        if view is None:
            return ScannedBox(doubts=("not_found",)) if frames else None
        ticked, doubts = read_ticks(view, frames)
        if not ticked and not doubts:
            return None
        if len(ticked) > 1 and not (label in self._boxes and self._boxes[label].takes_several):
            doubts.append("several_ticks")
        guesses = (Guess(", ".join(LETTERS[places[at]] for at in ticked), 1.0),) if ticked else ()
        picture = self._save(label, view.cut(grown(enclosing(frames), 40, 10)))
        return ScannedBox(guesses, tuple(doubts), picture)

    def _written(self, label: str, place: Place, frame: Rectangle) -> ScannedBox | None:
        if place.page != self._page:
            return None
        view, room = self._view.snapped([frame]), place.room or frame
        if view is None:
            return ScannedBox(doubts=("not_found",))
        view = view.levelled(frame)
        pixels = view.cut(room, Image.Resampling.BICUBIC)
        ink = inspect_box(pixels, in_pixels(frame, room), DPI, _print_mask(place, frame, room, pixels.shape))
        if label == ID_BOX:
            pixels = view.cut((_LINE_OF_NAME, room[1] - 6, room[2], room[3] + 4))
        elif ink.is_blank:
            is_dotted = _is_dotted(pixels, place.printed or frame, frame, room)
            return ScannedBox((), ("dotted",), self._save(label, pixels)) if is_dotted else None
        guesses, doubts = self._reading(label, ink)
        return ScannedBox(tuple(guesses), (*ink.doubts, *doubts), self._save(label, pixels))

    def _reading(self, label: str, ink: Ink) -> tuple[list[Guess], list[str]]:
        box = self._boxes.get(label)
        if box and not box.number_part:
            return [], ["letter" if box.has_options else "formula"]
        if "beside" in ink.doubts:
            return [], []
        if not is_installed():
            return [], ["no_reader"]
        return read_numbers([ink.writing], box.unit.name if box else None)[0], []


def _is_dotted(pixels: NDArray[np.uint8], printed: Rectangle, frame: Rectangle, room: Rectangle) -> bool:
    """Says whether an empty box has more dots than the paper round it.

    They may be all that a black-and-white scan has left of pencil.
    """
    left, top, right, bottom = in_pixels(grown(frame, -2.5, -2.5), room)
    inside = pixels[top:bottom, left:right]
    if np.median(inside) < 254:
        return False
    is_paper = np.zeros(pixels.shape, bool)
    is_paper[4:-4] = True
    left, top, right, bottom = in_pixels(grown(printed, 2, 2), room)
    is_paper[top:bottom, left:right] = False
    dust = np.mean(pixels[is_paper] < _DOT) * inside.size if is_paper.any() else 0
    return bool(np.count_nonzero(inside < _DOT) > 3 * dust)


def _print_mask(place: Place, frame: Rectangle, room: Rectangle, shape: tuple[int, ...]) -> NDArray[np.bool_]:
    """Marks the label and the unit, but not the gap by the frame, where a stroke that spills out shows."""
    mask = np.zeros(shape, bool)
    if place.printed:
        left, top, right, bottom = in_pixels(grown(place.printed, 2, 0), room)
        before, _, after, _ = in_pixels(grown(frame, 4.5, 0), room)
        mask[top:bottom, left:before] = mask[top:bottom, after:right] = True
    return mask
