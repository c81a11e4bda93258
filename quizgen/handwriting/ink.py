"""What is in a box: nothing, plain writing, or something that a person should see."""

from typing import Literal, NamedTuple

import numpy as np
from PIL import Image

from quizgen.handwriting.corrections import has_two_answers, is_crossed_out
from quizgen.handwriting.paper import Frame, Unframed, measure_darkness, remove_frame
from quizgen.handwriting.pieces import (
    DPI,
    MM,
    Darkness,
    Grey,
    Mask,
    Piece,
    draw,
    find_pieces,
    join,
    soften,
    spread,
)

Doubt = Literal["crossed_out", "two_answers", "spills_out", "beside", "faint", "unclear"]
"""`beside` is writing next to an empty box; `unclear` is a picture too poor to show that a box is empty."""

_FAINTEST = 0.055
"""The least darkness that can be writing."""
_LEGIBLE = 0.1
_SHORTEST_MARK = 1.5 * MM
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

    `frame` is the printed frame's left, top, right and bottom in pixels. `printed` has the picture's shape, and is
    true where the page has print of its own.
    """
    picture = _rescale(picture, dpi)
    left, top, right, bottom = (round(side * DPI / dpi) for side in frame)
    height, width = picture.shape
    expected = Frame(max(left, 0), max(top, 0), min(right, width - 1), min(bottom, height - 1))
    if min(expected.right - expected.left, expected.bottom - expected.top) < 3 * MM:
        return _without_writing("unclear")
    box = remove_frame(measure_darkness(picture), expected)
    if printed is not None:
        is_print = spread(_rescale(printed.astype(bool).astype(np.uint8) * np.uint8(255), dpi) > 0, 3, 3)
        is_print[box.frame.inside()] = False
        box.darkness[is_print] = 0
    soft = soften(box.darkness)
    floor = max(_FAINTEST, 4.5 * _noise(soft[box.frame.inside(4)]))
    strength = _strength(soft[box.frame.inside(4)])
    is_ink = soft > max(floor, 0.3 * strength)
    marks, specks = _find_marks(is_ink, box)
    within = [mark for mark in marks if _is_within(mark, box.frame)]
    outside = [mark for mark in marks if not _is_within(mark, box.frame)]
    if not within or _is_show_through(soft, join(within), strength):
        if any(_is_writing(mark, soft) for mark in outside):
            return _without_writing("beside")
        if floor > 2 * _FAINTEST or box.line_darkness < 0.15:
            return _without_writing("unclear")
        return _without_writing()
    whole = join(within)
    whole = join([whole, *(speck for speck in specks if _may_be_point(speck, whole, box.frame))])
    mask = draw(whole, soft.shape)
    doubts: list[Doubt] = []
    core = (mask & (soft > 0.4 * strength))[whole.window]
    if is_crossed_out(core):
        doubts.append("crossed_out")
    if has_two_answers(core):
        doubts.append("two_answers")
    if _spills_out(whole, outside, box.frame, soft.shape):
        doubts.append("spills_out")
    if strength < max(_LEGIBLE, 1.4 * floor):
        doubts.append("faint")
    return Ink(False, tuple(doubts), _clean(box.darkness, mask, whole, strength))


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


def _find_marks(is_ink: Mask, box: Unframed) -> tuple[list[Piece], list[Piece]]:
    """Sorts ink into marks and specks. Dots close together are one mark, as a copier breaks pencil up."""
    marks, specks = [], []
    pieces = find_pieces(is_ink)
    off_lines = is_ink & ~spread(box.lines, 1, 1)
    for piece in pieces:
        if np.count_nonzero(off_lines[piece.window]) < 3:
            continue
        if piece.length >= _SHORTEST_MARK:
            marks.append(piece)
        else:
            specks.append(piece)
    if len(specks) < 3:
        return marks, specks
    lone = []
    for cluster in find_pieces(spread(draw(join(specks), is_ink.shape), 4, 3)):
        runs = set(cluster.runs)
        members = [speck for speck in specks if _lies_in(speck, cluster, runs)]
        if len(members) >= 3 and join(members).length >= _SHORTEST_MARK:
            marks.append(join(members))
        else:
            lone += members
    return marks, lone


def _lies_in(speck: Piece, cluster: Piece, runs: set[tuple[int, int, int]]) -> bool:
    row, column, _ = speck.runs[0]
    if not (cluster.left <= column < cluster.right and cluster.top <= row < cluster.bottom):
        return False
    return any(row == level and start <= column < end for level, start, end in runs)


def _is_within(mark: Piece, frame: Frame) -> bool:
    """Whether a fair part of a mark is inside the frame, unlike the tail of a letter written above it."""
    inside = 0
    for row, start, end in mark.runs:
        if frame.top < row < frame.bottom:
            inside += max(min(end, frame.right) - max(start, frame.left), 0)
    return inside > 0.25 * mark.area


def _is_show_through(soft: Darkness, whole: Piece, strength: float) -> bool:
    """Whether marks are both pale and blurred, as print is when seen through the sheet."""
    if strength > 0.2:
        return False
    rows, columns = np.nonzero(draw(whole, soft.shape))
    padded = np.pad(soft, 3, mode="edge")
    rows, columns = rows + 3, columns + 3
    across = np.maximum(padded[rows, columns - 3], padded[rows, columns + 3])
    down = np.maximum(padded[rows - 3, columns], padded[rows + 3, columns])
    ridges = padded[rows, columns] - np.minimum(across, down)
    return np.count_nonzero(ridges > _FAINTEST) < MM


def _is_writing(mark: Piece, soft: Darkness) -> bool:
    return mark.height >= _SHORTEST_MARK and not _is_show_through(soft, mark, float(soft[mark.window].max()))


def _may_be_point(speck: Piece, whole: Piece, frame: Frame) -> bool:
    is_near = whole.left - 4 * MM < speck.left < whole.right + MM
    is_level = whole.top - 0.5 * MM < speck.bottom and speck.top < whole.bottom + MM
    return is_near and is_level and _is_within(speck, frame)


def _spills_out(whole: Piece, outside: list[Piece], frame: Frame, shape: tuple[int, ...]) -> bool:
    """Whether some of the answer may be beyond the frame: a long stroke, a sign before it or digits after it."""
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


def _clean(darkness: Darkness, mask: Mask, whole: Piece, strength: float) -> Grey:
    """Crops to the writing, and makes pencil as black as ink."""
    levels = np.clip((darkness[whole.window] / max(strength, _FAINTEST) - 0.1) / 0.8, 0, 1)
    return np.asarray(255 - 255 * levels * spread(mask[whole.window], 1, 1), dtype=np.uint8)
