"""Signs that the writer changed their mind. Each test takes a mask that is cropped to the writing."""

import numpy as np

from quizgen.handwriting.pieces import MM, Mask, Piece, find_pieces, spread

_SLOPES = np.linspace(-0.8, 0.8, 33)


def is_crossed_out(mask: Mask) -> bool:
    """Whether a stroke runs through the writing or a good part of it, or a scribble covers it."""
    height, width = len(mask), len(mask[0])
    for piece in find_pieces(mask):
        if piece.height < 0.45 * height:
            continue
        if piece.width > min(max(0.93 * width, 1.1 * height), 2.2 * height) or _is_blot(piece):
            return True
    return width > height and _longest_line(mask) > max(min(0.9 * width, 2 * height), height)


def has_two_answers(mask: Mask) -> bool:
    """Whether the writing falls into two groups, far apart or one above the other."""
    columns, rows = np.flatnonzero(mask.any(axis=0)), np.flatnonzero(mask.any(axis=1))
    if len(columns) < 2 or len(rows) < 2:
        return False
    if np.diff(columns).max() > max(1.2 * len(mask), 4 * MM):
        return True
    split = rows[np.diff(rows).argmax()] + 1
    is_stacked = np.diff(rows).max() > 1 and min(split - rows[0], rows[-1] - split) > 2 * MM
    return bool(is_stacked)


def _is_blot(piece: Piece) -> bool:
    return min(piece.width, piece.height) > 3 * MM and piece.area > 0.8 * piece.width * piece.height


def _longest_line(mask: Mask) -> int:
    """The width of the longest straight stroke, which may have small gaps, as copied pencil does."""
    thick = spread(mask, 1, 1)[:, ::2]
    height, width = thick.shape
    rows, columns = np.nonzero(thick)
    drops = np.round(2 * _SLOPES[:, None] * np.arange(width)).astype(int)
    # Counting the ink along every line is quick, and leaves one line of each slope to be followed.
    reach = 2 * width
    starts = [np.bincount(rows - drop[columns] + reach, minlength=1).argmax() - reach for drop in drops]
    paths = np.array(starts)[:, None] + drops
    is_inked = thick[paths.clip(0, height - 1), np.arange(width)] & (paths >= 0) & (paths < height)
    gaps = np.flatnonzero(~np.pad(is_inked, ((0, 0), (1, 1))))
    return 2 * int(np.diff(gaps).max() - 1)
