"""What the shapes of the ink say by themselves, where the network is known to slip.

It takes a continental 1 for a 7, and can pass over a point, a sign or a repeated digit.
"""

import re
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from quizgen.handwriting.pieces import Grey, Mask, Piece, draw, find_clusters, find_pieces, join

_CONTRADICTED = 0.1
"""What is left of a reading's probability when the shapes speak against it."""
_MAY_BE_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}(?!\d)")
"""Only here can a comma that is taken for a point change the value."""


class _Point(NamedTuple):
    place: int
    """How many tall pieces come before it."""
    character: str
    is_plain: bool
    """Whether it can hardly be anything else."""


class Shapes:
    """The pieces of one box's writing."""

    def __init__(self, writing: Grey) -> None:
        self._size = writing.shape
        pieces = _mended_pieces(writing < 170)
        height = max((piece.height for piece in pieces), default=0)
        tall = [piece for piece in pieces if piece.height > 0.5 * height]
        commas = [tall[at] for at in range(1, len(tall) - 1) if _is_long_comma(*tall[at - 1 : at + 2])]
        self._tall = [piece for piece in tall if piece not in commas]
        self._small = [piece for piece in pieces if piece not in self._tall]
        self.has_small_characters = any(min(one.width, one.height) > 0.3 * height for one in self._small)
        self._has_minus = any(self._is_minus(piece) for piece in self._small)
        self._points = [point for piece in self._small if (point := self._as_point(piece, height))]
        self.may_start_with_point = any(self._is_low_and_first(piece) for piece in self._small)
        self._has_comma = any(point.character == "," for point in self._points)
        self._least_characters = 1 + sum(first.right <= second.left for first, second in pairwise(self._tall))

    def characters(self) -> list[Piece]:
        """The tall pieces, each with any loose stroke of its upper part, such as the cap of a 5."""
        characters = list(self._tall)
        for piece in self._small:
            shared = [min(one.right, piece.right) - max(one.left, piece.left) for one in characters]
            nearest = shared.index(max(shared))
            owner = characters[nearest]
            if shared[nearest] > 0.3 * piece.width and piece.top < owner.top + 0.6 * owner.height:
                characters[nearest] = join([owner, piece])
        return characters

    def glyph(self, piece: Piece) -> Mask:
        return draw(piece, self._size)[piece.window]

    def agreement(self, seen: str) -> float:
        """1 if the shapes allow these characters, and less for each thing that they leave out."""
        faults = [
            self._has_minus and not re.search(r"^ *-|=", seen),
            bool(self._points) and not re.search(r"[.,]", seen),
            self._has_comma and bool(_MAY_BE_THOUSANDS.match(seen)),
            len(re.sub(r"[ .-]", "", seen)) < self._least_characters,
        ]
        return _CONTRADICTED ** sum(faults)

    def with_point(self, text: str) -> str | None:
        """A whole number with the point that the network passed over, if the ink plainly has one."""
        sign, digits = ("-", text[1:]) if text.startswith("-") else ("", text)
        if len(self._points) != 1 or not digits.isdigit() or len(digits) != len(self._tall):
            return None
        place, character, is_plain = self._points[0]
        return sign + digits[:place] + character + digits[place:] if is_plain else None

    def chance_of_one(self, column: float) -> float:
        """The chance that a seeming 7 near this column is a 1, with a rising arm and no crossbar."""
        if not self._tall:
            return 0
        piece = min(self._tall, key=lambda piece: abs((piece.left + piece.right) / 2 - column))
        if piece.height < 12 or piece.width > 1.2 * piece.height:
            return 0
        glyph = self.glyph(piece)
        if _crossbar(glyph) > 0.08:
            return 0
        # An edge steeper than 45° is not an arm, but a gap where the pen skipped.
        return float(np.interp(_rise_of_arm(glyph), (0.25, 0.45, 0.85, 1), (0, 0.9, 0.9, 0)))

    def _is_minus(self, piece: Piece) -> bool:
        first = self._tall[0]
        is_dash = piece.width > max(1.8 * piece.height, 0.2 * first.height)
        is_level = first.top + 0.2 * first.height < piece.bottom < first.bottom
        return is_dash and is_level and piece.right <= first.left

    def _is_low_and_first(self, piece: Piece) -> bool:
        first = self._tall[0]
        return piece.left < first.left and piece.top > first.top + 0.3 * first.height

    def _as_point(self, piece: Piece, height: int) -> _Point | None:
        """Allows for a point that is raised, or tucked under a digit. `height` is the tallest piece's."""
        middle = (piece.left + piece.right) / 2
        for place, (before, after) in enumerate(pairwise(self._tall), 1):
            clearance = min(middle - before.right, after.left - middle) / height
            depth = (piece.top + piece.bottom - before.top - after.top) / (before.height + after.height)
            size = piece.area / min(before.area, after.area)
            if clearance < -0.12 or depth < 0.3 or size < 0.03:
                continue
            is_compact = piece.width < min(0.35 * height, 2 * piece.height)
            if is_compact or (clearance >= 0 and depth > 0.7):
                is_comma = piece.height > max(1.4 * piece.width, 0.3 * height)
                # Among other scraps, it may be a part of a broken stroke.
                is_alone = len(self._small) == 1 + self._has_minus
                is_plain = is_compact and is_alone and clearance > -0.03 and size > 0.06 and depth < 1.3
                return _Point(place, "," if is_comma else ".", is_plain)
        return None


def _mended_pieces(mask: Mask) -> list[Piece]:
    """Joins up pencil that a copier has broken. One narrow gap alone is more likely that of a point."""
    pieces = find_pieces(mask)
    clusters = find_clusters(pieces, mask.shape, 1, 1) if pieces else []
    if len(pieces) - len(clusters) < 2:
        return pieces
    height = max(join(cluster).height for cluster in clusters)
    mended = []
    for cluster in clusters:
        has_two_digits = sum(piece.height > 0.6 * height for piece in cluster) > 1
        mended += cluster if has_two_digits else [join(cluster)]
    return sorted(mended)


def _is_long_comma(before: Piece, piece: Piece, after: Piece) -> bool:
    hangs = all(piece.top > one.top + 0.45 * one.height for one in (before, after))
    return hangs and piece.width < 0.6 * piece.height and piece.bottom > max(before.bottom, after.bottom)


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
