"""Reads the boxes of a choice: each is empty, ticked, or filled in to cancel a tick."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from quizgen.exams.printings import Rectangle
from quizgen.scanning.geometry import PageView, darkness, enclosing, grown, in_pixels

_State = Literal["empty", "trace", "ticked", "unclear", "cancelled"]

_INSET = 1.8
"""In points: enough to leave out a blurred frame."""
_INK, _TRACE = 0.24, 0.13
"""The least darkness of a pen or pencil, and of what may be a faint one."""
_LEAST_MARK, _LEAST_TICK, _MOST_TICK, _LEAST_FILLED = 0.015, 0.05, 0.62, 0.82
"""Shares of the inside of a box."""
_LETTER_WIDTH = 20.0


class Ticks(NamedTuple):
    ticked: list[int]
    doubts: list[str]


def read_ticks(view: PageView, frames: Sequence[Rectangle]) -> Ticks:
    piece = grown(enclosing(frames), _LETTER_WIDTH + 2, 6)
    dark = darkness(view.cut(piece))

    def within(area: Rectangle) -> NDArray[np.float32]:
        left, top, right, bottom = in_pixels(area, piece)
        return dark[top:bottom, left:right]

    states = [_state(within(grown(frame, -_INSET, -_INSET))) for frame in frames]
    ticked = [place for place, state in enumerate(states) if state == "ticked"]
    if "unclear" in states:
        return Ticks(ticked, ["unclear_tick"])
    if ticked:
        return Ticks(ticked, [])
    if "cancelled" in states:  # Many students choose by filling a box in.
        return Ticks([place for place, state in enumerate(states) if state == "cancelled"], ["unclear_tick"])
    if "trace" in states:
        return Ticks([], ["faint"])
    # A ring round a box or its letter, or a tick that has missed, shows as ink that the others lack.
    inks = []
    for left, top, right, bottom in frames:
        around = within((left - 6, top - 4, right + _LETTER_WIDTH, bottom + 4))
        frame = within(grown((left, top, right, bottom), _INSET, _INSET))
        inks.append(float(around[around > _INK].sum() - frame[frame > _INK].sum()))
    return Ticks([], ["beside"] if max(inks) > 1.75 * min(inks) + 5 else [])


def _state(inside: NDArray[np.float32]) -> _State:
    soft = (inside[1:, 1:] + inside[:-1, 1:] + inside[1:, :-1] + inside[:-1, :-1]) / 4
    # Half of the stroke's own darkness, so that blur does not widen a black cross into a filled box.
    inked = np.mean(soft > max(_INK, 0.5 * float(soft.max())))
    if np.mean(soft > _INK) >= _LEAST_FILLED and inked > _MOST_TICK:
        return "cancelled"
    if _LEAST_TICK <= inked <= _MOST_TICK:
        return "ticked"
    if inked >= _LEAST_MARK:
        return "unclear"
    return "trace" if np.mean(soft > _TRACE) >= _LEAST_TICK else "empty"
