"""Signs that the writer changed their mind. Each test takes a mask that is cropped to the writing."""

import numpy as np

from quizgen.handwriting.pieces import MM, Mask, find_pieces


def is_crossed_out(mask: Mask) -> bool:
    """Whether one piece of ink runs through nearly all of the writing."""
    height, width = mask.shape
    return any(piece.width > max(0.85 * width, 1.1 * height) for piece in find_pieces(mask))


def has_two_answers(mask: Mask) -> bool:
    """Whether the writing falls into groups that are far apart."""
    columns = np.flatnonzero(mask.any(axis=0))
    return len(columns) > 1 and int(np.diff(columns).max()) > max(1.5 * len(mask), 6 * MM)
