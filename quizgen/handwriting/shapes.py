"""What the shapes of the ink say by themselves, where the network is known to slip.

It takes a continental 1 for a 7, and can pass over a point, a sign or a repeated digit.
"""

import re
from itertools import pairwise

import numpy as np

from quizgen.handwriting.pieces import Grey, Mask, Piece, draw, find_pieces

_CONTRADICTED = 0.1
"""What is left of a reading's probability when the shapes speak against it."""
_MAY_BE_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}(?!\d)")
"""Only here can a comma that is taken for a point change the value."""


class Shapes:
    """The pieces of one box's writing."""

    def __init__(self, writing: Grey) -> None:
        self._size = writing.shape
        pieces = find_pieces(writing < 170)
        height = max((piece.height for piece in pieces), default=0)
        self._tall = [piece for piece in pieces if piece.height > 0.5 * height]
        self._small = [piece for piece in pieces if piece.height <= 0.5 * height]
        self._has_minus = any(self._is_minus(piece) for piece in self._small)
        points = [piece for piece in self._small if self._is_point(piece)]
        self._has_point = bool(points)
        self._has_comma = any(point.height > max(1.4 * point.width, 0.3 * height) for point in points)
        self._least_characters = 1 + sum(first.right <= second.left for first, second in pairwise(self._tall))

    def agreement(self, seen: str) -> float:
        """1 if the shapes allow these characters, and less for each thing that they leave out."""
        faults = [
            self._has_minus and not re.search(r"^ *-|=", seen),
            self._has_point and not re.search(r"[.,]", seen),
            self._has_comma and bool(_MAY_BE_THOUSANDS.match(seen)),
            len(re.sub(r"[ .-]", "", seen)) < self._least_characters,
        ]
        return _CONTRADICTED ** sum(faults)

    def chance_of_one(self, column: float) -> float:
        """The chance that a seeming 7 near this column is a 1, with a rising arm and no crossbar."""
        if not self._tall:
            return 0
        piece = min(self._tall, key=lambda piece: abs((piece.left + piece.right) / 2 - column))
        if piece.height < 12 or piece.width > 1.2 * piece.height:
            return 0
        glyph = draw(piece, self._size)[piece.window]
        if _crossbar(glyph) > 0.08:
            return 0
        # An edge steeper than 45° is not an arm, but a gap where the pen skipped.
        return float(np.interp(_rise_of_arm(glyph), (0.25, 0.45, 0.85, 1), (0, 0.9, 0.9, 0)))

    def _is_minus(self, piece: Piece) -> bool:
        first = self._tall[0]
        is_dash = piece.width > max(1.8 * piece.height, 0.2 * first.height)
        is_level = first.top + 0.2 * first.height < piece.bottom < first.bottom
        return is_dash and is_level and piece.right <= first.left

    def _is_point(self, piece: Piece) -> bool:
        middle = (piece.left + piece.right) / 2
        for before, after in pairwise(self._tall):
            if before.right <= middle <= after.left:
                is_low = piece.top > before.top + 0.5 * before.height
                return is_low and piece.area >= 0.03 * min(before.area, after.area)
        return False


def _rise_of_arm(mask: Mask) -> float:
    """The slope of a glyph's upper edge, from its left end to its peak."""
    tops = mask[: len(mask) * 7 // 10].argmax(axis=0)
    columns = np.flatnonzero(mask[: len(mask) * 7 // 10].any(axis=0))
    peak = int(np.median(np.flatnonzero(mask[:2].any(axis=0))))
    arm = tops[columns[0] + 2 : peak]
    if len(arm) < 0.15 * len(mask):
        return 0.0
    half = len(arm) // 2
    return float(np.median(arm[:half] - arm[-half:])) / (len(arm) - half)


def _crossbar(mask: Mask) -> float:
    """How far anything juts out to the right of a glyph's stem, as a share of its height."""
    edge = (mask.shape[1] - mask[:, ::-1].argmax(axis=1))[len(mask) // 5 : len(mask) * 9 // 10]
    return float((edge - np.linspace(edge[0], edge[-1], len(edge))).max()) / len(mask)
