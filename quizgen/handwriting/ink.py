"""What is in a box: nothing, plain writing, or something that a person should see."""

from typing import Literal, NamedTuple

import numpy as np
from PIL import Image

from quizgen.handwriting.corrections import has_two_answers, is_crossed_out
from quizgen.handwriting.marks import FAINTEST, SHORTEST_MARK, find_marks, is_sharp_or_dark
from quizgen.handwriting.paper import Frame, Unframed, measure_darkness, remove_frame
from quizgen.handwriting.pieces import (
    DPI,
    MM,
    Darkness,
    Grey,
    Mask,
    Piece,
    draw,
    join,
    soften,
    spread,
)

Doubt = Literal["crossed_out", "two_answers", "spills_out", "beside", "faint", "unclear"]
"""`beside` is writing next to an empty box; `unclear` is a picture too poor to show that a box is empty."""

_LEGIBLE = 0.1
_FAINTEST_TRACE = 0.018
_PALEST_FRAME = 0.15
"""A scan that all but loses the printed frame may have lost pencil altogether."""
_THINNEST_STROKE = 0.3 * MM
_OVERHANG = 2.5 * MM
"""How far a stroke may reach beyond the frame."""


class Ink(NamedTuple):
    is_blank: bool
    """Safe to give no marks unseen. Never true where there is a doubt."""
    doubts: tuple[Doubt, ...]
    writing: Grey
    """Black on white at 200 dpi, cropped to the ink; one white pixel if there is none."""


def inspect_box(
    picture: Grey, frame: tuple[float, float, float, float], dpi: float, printed: Mask | None = None
) -> Ink:
    """Looks at an upright picture of a box and its margin.

    `frame` is the printed frame's left, top, right and bottom in pixels. `printed` has the picture's
    shape, and is true where the page has print of its own.
    """
    picture = _rescale(picture, dpi)
    left, top, right, bottom = (round(side * DPI / dpi) for side in frame)
    height, width = picture.shape
    expected = Frame(max(left, 0), max(top, 0), min(right, width - 1), min(bottom, height - 1))
    if min(expected.right - expected.left, expected.bottom - expected.top) < 3 * MM:
        return _without_writing("unclear")
    box = remove_frame(measure_darkness(picture), expected)
    if printed is not None:
        is_print = spread(_rescale(printed.astype(bool) * np.uint8(255), dpi) > 0, 3, 3)
        is_print[box.frame.inside()] = False
        box.darkness[is_print] = 0
    return _inspect(box)


def _inspect(box: Unframed) -> Ink:
    soft = soften(box.darkness)
    floor = max(FAINTEST, 4.5 * _noise(soft[box.frame.inside(4)]))
    strength = _strength(soft[box.frame.inside(4)])
    is_tinted = soft > max(floor, 0.22 * strength)
    # Only a mark with sharp or dark strokes shows that someone wrote; its paler parts then count too.
    is_sure = is_tinted & is_sharp_or_dark(soft, box.line_darkness)
    is_ink = is_tinted & spread(is_sure, 6, 6)
    marks, specks = find_marks(is_ink, box.lines)
    within, outside = [], []
    for mark in marks:
        if not _is_sure(mark, is_sure):
            specks.append(mark)
        elif _is_within(mark, box.frame):
            within.append(mark)
        else:
            outside.append(mark)
    if not within:
        if any(_may_be_writing(mark, soft.shape) for mark in outside):
            return _without_writing("beside")
        is_smudged = is_tinted & ~is_ink & ~spread(box.lines, 2, 2)
        if _is_only_inside(is_smudged, box.frame) or _has_traces(soft, box):
            return _without_writing("faint")
        if floor > 2 * FAINTEST or box.line_darkness < _PALEST_FRAME:
            return _without_writing("unclear")
        return _without_writing()
    whole = join(within)
    whole = join([whole, *(speck for speck in specks if _may_be_point(speck, whole, box.frame))])
    mask = draw(whole, soft.shape)[whole.window]
    writing = _clean(box.darkness[whole.window] * spread(mask, 1, 1) / max(strength, FAINTEST))
    doubts: dict[Doubt, bool] = {
        "crossed_out": is_crossed_out(writing < 150),
        "two_answers": has_two_answers(writing < 200),
        "spills_out": _spills_out(whole, outside, box.frame, soft.shape)
        or any(_may_be_minus(speck, whole, box.frame) for speck in specks),
        "faint": strength < max(_LEGIBLE, 1.4 * floor),
    }
    return Ink(False, tuple(doubt for doubt, is_raised in doubts.items() if is_raised), writing)


def _without_writing(*doubts: Doubt) -> Ink:
    return Ink(not doubts, doubts, np.full((1, 1), 255, dtype=np.uint8))


def _rescale(picture: Grey, dpi: float) -> Grey:
    if dpi == DPI:
        return picture
    size = (max(round(picture.shape[1] * DPI / dpi), 1), max(round(picture.shape[0] * DPI / dpi), 1))
    return np.asarray(Image.fromarray(picture).resize(size, Image.Resampling.BICUBIC))


def _noise(soft: Darkness) -> float:
    """The standard deviation of the paper, from its lighter side, which ink does not touch."""
    values = np.sort(soft[::2, ::2], axis=None)
    return float(values[len(values) * 40 // 100] - values[len(values) * 10 // 100])


def _strength(soft: Darkness) -> float:
    """The darkness of the darkest square millimetre of ink, so that one speck does not count."""
    rank = min(round(MM * MM), soft.size)
    return float(np.partition(soft, -rank, axis=None)[-rank])


def _is_sure(mark: Piece, is_sure: Mask) -> bool:
    """Whether a mark's sure pixels are more than a speck that lies on show-through."""
    rows, columns = np.nonzero(is_sure[mark.window])
    return len(rows) > 0 and bool(np.ptp(rows) >= MM or np.ptp(columns) >= MM)


def _is_only_inside(is_smudged: Mask, frame: Frame) -> bool:
    """Whether smudges keep to the box, as soft pencil does and show-through seldom would."""
    inside = np.count_nonzero(is_smudged[frame.inside()])
    return bool(inside > MM * MM / 2 and inside > 0.9 * np.count_nonzero(is_smudged))


def _has_traces(soft: Darkness, box: Unframed) -> bool:
    """Whether a box has the last traces of pencil that a copier leaves when it whitens the paper."""
    is_trace = soft > max(_FAINTEST_TRACE, 4.5 * _noise(soft[box.frame.inside(4)]))
    # A JPEG has ripples round the frame.
    is_trace &= ~spread(box.lines, 7, 7)
    return bool(np.count_nonzero(is_trace) > MM * MM) and _is_only_inside(is_trace, box.frame)


def _may_be_writing(mark: Piece, shape: tuple[int, ...]) -> bool:
    """Whether a mark is as tall as writing, or may be the top of some that the picture cuts off."""
    is_in_corner = mark.right == shape[1] and (mark.top == 0 or mark.bottom == shape[0])
    if is_in_corner and mark.area > 0.4 * mark.width * mark.height:  # A tear, or the table beyond the sheet.
        return False
    return mark.height >= (SHORTEST_MARK / 3 if mark.bottom == shape[0] else SHORTEST_MARK)


def _is_within(mark: Piece, frame: Frame) -> bool:
    """Whether a fair part of a mark is inside the frame, unlike the tail of a letter written above it."""
    inside = 0
    for row, start, end in mark.runs:
        if frame.top < row < frame.bottom:
            inside += max(min(end, frame.right) - max(start, frame.left), 0)
    return inside > 0.25 * mark.area


def _may_be_point(speck: Piece, whole: Piece, frame: Frame) -> bool:
    is_near = whole.left - 4 * MM < speck.left < whole.right + MM
    is_level = whole.top - 0.5 * MM < speck.bottom and speck.top < whole.bottom + MM
    return is_near and is_level and _is_within(speck, frame)


def _may_be_minus(speck: Piece, whole: Piece, frame: Frame) -> bool:
    """Whether a speck may be the end of a sign that starts outside the frame, among the printed label."""
    is_near = whole.left - 3 * MM < speck.right <= frame.left
    is_level = abs(speck.top + speck.bottom - whole.top - whole.bottom) < 0.6 * whole.height
    return is_near and is_level and speck.width > max(0.5 * MM, speck.height)


def _spills_out(whole: Piece, outside: list[Piece], frame: Frame, shape: tuple[int, ...]) -> bool:
    """Whether some of the answer may be beyond the frame: a long stroke, a sign, or more digits."""
    reach = max(
        frame.left - whole.left, frame.top - whole.top, whole.right - frame.right, whole.bottom - frame.bottom
    )
    if reach > _OVERHANG or min(whole.left, whole.top, shape[1] - whole.right, shape[0] - whole.bottom) == 0:
        return True
    for mark in outside:
        is_level = frame.top < (mark.top + mark.bottom) / 2 < frame.bottom
        if is_level and max(whole.left - mark.right, mark.left - whole.right) < 5 * MM:
            return True
    return False


def _clean(levels: Darkness) -> Grey:
    """Makes pencil as black as ink, and mends strokes that are thin or broken. The darkest stroke is 1."""
    is_dark = levels > 0.5
    edges = np.count_nonzero(is_dark[1:] != is_dark[:-1]) + np.count_nonzero(
        is_dark[:, 1:] != is_dark[:, :-1]
    )
    stroke_width = 2.5 * np.count_nonzero(is_dark) / max(int(edges), 1)
    if stroke_width < _THINNEST_STROKE:
        levels = 2 * soften(np.pad(levels, 1))[1:-1, 1:-1]
    return np.asarray(255 - 255 * np.clip((levels - 0.15) / 0.8, 0, 1), dtype=np.uint8)
