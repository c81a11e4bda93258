"""Connected pieces of ink, and the few picture operations that finding them needs."""

from collections.abc import Iterable
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

Grey = NDArray[np.uint8]
"""0 is black and 255 is white."""
Darkness = NDArray[np.float32]
"""0 is the paper and 1 is black."""
Mask = NDArray[np.bool_]
_Pixel = TypeVar("_Pixel", bound=np.generic)

DPI = 200
"""Every box is brought to this resolution first."""
MM = DPI / 25.4


class Piece(NamedTuple):
    """Pixels that touch. `right` and `bottom` lie just beyond it, as in a slice."""

    left: int
    top: int
    right: int
    bottom: int
    area: int
    runs: list[tuple[int, int, int]]
    """Row, start and end of each unbroken stretch."""

    @property
    def width(self) -> int:
        return self.right - self.left

    @property
    def height(self) -> int:
        return self.bottom - self.top

    @property
    def length(self) -> int:
        return max(self.width, self.height)

    @property
    def window(self) -> tuple[slice, slice]:
        return slice(self.top, self.bottom), slice(self.left, self.right)


def find_pieces(mask: Mask) -> list[Piece]:
    """Splits a mask into pieces, from left to right. Pixels that meet at a corner touch."""
    stride = mask.shape[1] + 2
    padded = np.zeros((mask.shape[0], stride), dtype=bool)
    padded[:, 1:-1] = mask
    flat = padded.ravel()
    edges = np.flatnonzero(flat[1:] != flat[:-1])
    starts, ends = edges[::2], edges[1::2]
    first_above = np.searchsorted(ends, starts - stride).tolist()
    last_above = np.searchsorted(starts, ends - stride, side="right").tolist()
    parents = list(range(len(starts)))

    def root(run: int) -> int:
        while parents[run] != run:
            parents[run] = parents[parents[run]]
            run = parents[run]
        return run

    for run, (first, last) in enumerate(zip(first_above, last_above, strict=True)):
        for above in range(first, last):
            parents[root(run)] = root(above)
    groups: dict[int, list[tuple[int, int, int]]] = {}
    runs = zip((starts // stride).tolist(), (starts % stride).tolist(), (ends % stride).tolist(), strict=True)
    for run, place in enumerate(runs):
        groups.setdefault(root(run), []).append(place)
    return sorted(_piece(group) for group in groups.values())


def _piece(runs: list[tuple[int, int, int]]) -> Piece:
    rows, starts, ends = zip(*runs, strict=True)
    return Piece(min(starts), min(rows), max(ends), max(rows) + 1, sum(ends) - sum(starts), runs)


def join(pieces: Iterable[Piece]) -> Piece:
    """Treats one or more pieces as one."""
    return _piece([run for piece in pieces for run in piece.runs])


def draw(piece: Piece, shape: tuple[int, ...]) -> Mask:
    mask = np.zeros(shape, dtype=bool)
    for row, start, end in piece.runs:
        mask[row, start:end] = True
    return mask


def spread(values: NDArray[_Pixel], down: int, across: int) -> NDArray[_Pixel]:
    """Gives each pixel the greatest value within so many rows and columns of it."""
    result = values.copy()
    for step in range(1, down + 1):
        np.maximum(result[step:], values[:-step], out=result[step:])
        np.maximum(result[:-step], values[step:], out=result[:-step])
    tall = result.copy()
    for step in range(1, across + 1):
        np.maximum(result[:, step:], tall[:, :-step], out=result[:, step:])
        np.maximum(result[:, :-step], tall[:, step:], out=result[:, :-step])
    return result


def soften(values: Darkness) -> Darkness:
    """Averages each pixel with its neighbours, which keeps a stroke and quietens noise."""
    tall = values.copy()
    tall[1:-1] = (values[:-2] + values[1:-1] + values[2:]) / 3
    result = tall.copy()
    result[:, 1:-1] = (tall[:, :-2] + tall[:, 1:-1] + tall[:, 2:]) / 3
    return result
