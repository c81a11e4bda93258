"""Taking the paper and the printed frame out of a box's picture, so that only what was added is left."""

from typing import NamedTuple

import numpy as np
from PIL import Image

from quizgen.handwriting.pieces import MM, Darkness, Grey, Mask, spread

_SEARCH = round(0.8 * MM)
"""How far a side of the frame may lie from where it is expected."""
_STRETCH = round(10 * MM)
"""A line is followed in stretches of this length, as it may slope or bow."""


class Frame(NamedTuple):
    left: int
    top: int
    right: int
    bottom: int

    def inside(self, inset: int = 0) -> tuple[slice, slice]:
        return (
            slice(max(self.top + inset, 0), self.bottom - inset + 1),
            slice(max(self.left + inset, 0), self.right - inset + 1),
        )


class Unframed(NamedTuple):
    darkness: Darkness
    frame: Frame
    """Where the frame was found."""
    lines: Mask
    """Where lines were taken out. What is left there may be their remains."""
    line_darkness: float
    """Of the fainter of the two long sides."""


def measure_darkness(picture: Grey) -> Darkness:
    """Measures each pixel against the paper round it, which evens out shadows and tinted paper."""
    coarse = np.asarray(Image.fromarray(picture).reduce(4), dtype=np.float32)
    paper = -spread(-spread(coarse, 2, 2), 2, 2)
    # A wide blot is not a shadow.
    paper = np.maximum(paper, max(0.6 * float(paper.max()), 40))
    size = (picture.shape[1], picture.shape[0])
    darkness = 1 - picture / np.asarray(Image.fromarray(paper).resize(size, Image.Resampling.BILINEAR))
    level = min(float(np.median(darkness[::3, ::3])), 0.1)
    return np.asarray(darkness - level, dtype=np.float32)


def remove_frame(darkness: Darkness, frame: Frame) -> Unframed:
    """Takes out the four sides, and mends the strokes that cross them."""
    darkness = darkness.copy()
    lines = np.zeros(darkness.shape, dtype=bool)
    _remove_neighbours(darkness, frame)
    top, top_darkness = _remove_line(darkness, lines, frame.top, frame.left, frame.right)
    bottom, bottom_darkness = _remove_line(darkness, lines, frame.bottom, frame.left, frame.right)
    left, _ = _remove_line(darkness.T, lines.T, frame.left, top, bottom)
    right, _ = _remove_line(darkness.T, lines.T, frame.right, top, bottom)
    return Unframed(darkness, Frame(left, top, right, bottom), lines, min(top_darkness, bottom_darkness))


def _remove_neighbours(darkness: Darkness, frame: Frame) -> None:
    """Clears a ruled line above or below the box, and all beyond it, which belongs to the next box."""
    is_dark = spread(darkness[:, frame.left : frame.right : 4] > 0.15, 1, 0)
    for row in np.flatnonzero(is_dark.mean(axis=1) > 0.9).tolist():
        if row < frame.top - _SEARCH - 2:
            darkness[: row + 3] = 0
        elif row > frame.bottom + _SEARCH + 2:
            darkness[row - 2 :] = 0


def _remove_line(darkness: Darkness, lines: Mask, expected: int, start: int, end: int) -> tuple[int, float]:
    """Takes out a level line near the row `expected`; returns its row and its darkness."""
    first = max(expected - _SEARCH - 2, 0)
    band = darkness[first : expected + _SEARCH + 3]
    count = max(round((end - start) / _STRETCH), 1)
    length = (end - start) // count
    stretches = band[:, start : start + count * length].reshape(len(band), count, length)
    profiles = np.sort(stretches, axis=2)[:, :, length // 3]
    row = int(profiles.sum(axis=1).argmax())
    peak = float(np.median(profiles.max(axis=0)))
    is_line = spread(profiles > max(0.15 * peak, 0.03), 1, 0)
    for index in range(count):
        rows = np.flatnonzero(is_line[:, index])
        rows = rows[abs(rows - row) <= 4]
        above, below = (rows[0] - 1, rows[-1] + 1) if len(rows) else (row - 3, row + 3)
        columns = slice(
            start + index * length if index else 0,
            start + (index + 1) * length if index < count - 1 else None,
        )
        _bridge(darkness[:, columns], first + int(above), first + int(below))
        lines[max(first + above + 1, 0) : first + below, columns] = True
    return first + row, peak


def _bridge(darkness: Darkness, above: int, below: int) -> None:
    """Clears the rows between two others, except where a stroke goes right across."""
    if above < 0 or below >= len(darkness):
        darkness[max(above + 1, 0) : below] = 0
        return
    sides = darkness[[above, below]]
    between = darkness[above + 1 : below]
    allowed = np.repeat(spread(sides, 0, 3).min(axis=0, keepdims=True), len(between), axis=0)
    # The outer rows are only the line's fringe, so a point or a stroke that rests on the line keeps them.
    allowed[[0, -1]] = np.maximum(allowed[[0, -1]], sides)
    np.minimum(between, allowed, out=between)
