"""Relates a picture to the page that was printed, and cuts upright pieces out of it."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from quizgen.exams.printings import Rectangle
from quizgen.scanning.codes import Codes
from quizgen.typeset.corner_codes import SIZE, code_origin

DPI = 200
PIXELS = DPI / 72
"""To a point, in every piece that is cut out."""

Points = NDArray[np.float64]
Matrix = NDArray[np.float64]

_CODE_OUTLINE = SIZE * np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
_FLAT_FIT = 0.6
"""In points. Codes that a flat scan explains as well as this show no perspective."""
_REACH = 12.0
"""In points: how far a frame is looked for. It is under half of the distance between boxes on a sheet."""
_MOST_TILT = 2.5
"""In points: how far each end of a frame may be above or below its middle."""
_FAINTEST_LINE = 0.09


def page_to_picture(codes: Codes, size: tuple[float, float]) -> Matrix:
    """Fits the simplest mapping that the codes allow, as a small error in one tilts a freer mapping far."""
    printed = np.vstack([_CODE_OUTLINE + code_origin(code.corner, *size) for code in codes])
    seen = np.vstack(list(codes.values()))
    if len(codes) < 4:
        flat = _affine(printed, seen) if len(codes) == 3 else _similarity(printed, seen)
        errors = project(np.asarray(np.linalg.inv(flat), float), seen) - printed
        if len(codes) < 3 or np.sqrt(np.mean(errors**2)) < _FLAT_FIT:
            return flat
    return homography(printed, seen)


def project(matrix: Matrix, points: Points) -> Points:
    moved = points @ matrix[:, :2].T + matrix[:, 2]
    return np.asarray(moved[:, :2] / moved[:, 2:])


def homography(source: Points, target: Points) -> Matrix:
    """Returns the perspective mapping that best takes four or more points to their targets."""
    rows = []
    for (x, y), (u, v) in zip(source, target, strict=True):
        rows += [(x, y, 1, 0, 0, 0, -u * x, -u * y), (0, 0, 0, x, y, 1, -v * x, -v * y)]
    return np.append(np.linalg.lstsq(np.array(rows), target.ravel(), rcond=None)[0], 1).reshape(3, 3)


def _affine(source: Points, target: Points) -> Matrix:
    rows = np.column_stack([source, np.ones(len(source))])
    return np.vstack([np.linalg.lstsq(rows, target, rcond=None)[0].T, (0, 0, 1)])


def _similarity(source: Points, target: Points) -> Matrix:
    rows = np.column_stack([source @ (1, 1j), np.ones(len(source))])
    turn, shift = np.linalg.lstsq(rows, target @ (1, 1j), rcond=None)[0]
    return np.array([(turn.real, -turn.imag, shift.real), (turn.imag, turn.real, shift.imag), (0, 0, 1)])


def grown(area: Rectangle, x: float, y: float) -> Rectangle:
    return area[0] - x, area[1] - y, area[2] + x, area[3] + y


def enclosing(areas: Sequence[Rectangle]) -> Rectangle:
    lefts, tops, rights, bottoms = zip(*areas, strict=True)
    return min(lefts), min(tops), max(rights), max(bottoms)


def in_pixels(area: Rectangle, piece: Rectangle) -> tuple[int, int, int, int]:
    """Returns where an area of the page lies in a piece that has been cut out."""
    left, top, right, bottom = (round((side - piece[at % 2]) * PIXELS) for at, side in enumerate(area))
    return max(left, 0), max(top, 0), max(right, 0), max(bottom, 0)


class PageView(NamedTuple):
    """A picture, seen as the page that it shows."""

    picture: Image.Image
    matrix: Matrix

    def cut(self, area: Rectangle, method: Image.Resampling = Image.Resampling.BILINEAR) -> NDArray[np.uint8]:
        size = round((area[2] - area[0]) * PIXELS), round((area[3] - area[1]) * PIXELS)
        matrix = self.matrix @ [(1 / PIXELS, 0, area[0]), (0, 1 / PIXELS, area[1]), (0, 0, 1)]
        terms = (matrix / matrix[2, 2]).ravel()[:8].tolist()
        return np.asarray(
            self.picture.transform(size, Image.Transform.PERSPECTIVE, terms, method, fillcolor=255)
        )

    def snapped(self, frames: Sequence[Rectangle]) -> "PageView | None":
        """Returns the view, slid to where these printed frames are darkest; None if they are not there."""
        piece = grown(enclosing(frames), _REACH + 2, _REACH + 2)
        dark = darkness(self.cut(piece, Image.Resampling.NEAREST))
        reach = round(_REACH * PIXELS)
        sides = _side_darkness(dark, [in_pixels(frame, piece) for frame in frames], reach)
        row, column = np.unravel_index(np.argmax(np.sqrt(sides).sum(0)), sides.shape[1:])
        if (sides[:, row, column] - np.median(sides, (1, 2))).min() < _FAINTEST_LINE:
            return None
        slide = [(1, 0, (column - reach) / PIXELS), (0, 1, (row - reach) / PIXELS), (0, 0, 1)]
        return PageView(self.picture, self.matrix @ np.array(slide))

    def levelled(self, frame: Rectangle) -> "PageView":
        """Returns the view, sheared so that a frame is level where the sheet has curled."""
        piece = grown(frame, 0, _MOST_TILT + 1)
        dark = darkness(self.cut(piece))
        _, top, width, bottom = in_pixels(frame, piece)
        drops = np.arange(-round(_MOST_TILT * PIXELS), round(_MOST_TILT * PIXELS) + 1)
        ends = []
        for columns in (dark[:, 3 : width // 4], dark[:, -width // 4 : -3]):
            rows = columns.mean(1)
            # Writing seldom darkens both of the lines' places at once.
            weights = (rows[top + drops] * rows[bottom + drops]) ** 2 + 1e-12
            ends.append(float(np.average(drops + 0.5, weights=weights)))
        if abs(ends[1] - ends[0]) < 1:
            return self
        slope = (ends[1] - ends[0]) / (0.75 * width)
        drop = sum(ends) / 2 / PIXELS - slope * (frame[0] + frame[2]) / 2
        return PageView(self.picture, self.matrix @ np.array([(1, 0, 0), (slope, 1, drop), (0, 0, 1)]))

    def upright(self) -> "PageView":
        """Returns the view with its picture turned by quarters, until the page is the right way up."""
        picture, matrix = self
        for _ in range(3):
            start, end = project(matrix, np.array([(0.0, 400), (600, 400)]))
            if end[0] - start[0] >= abs(end[1] - start[1]):
                break
            matrix = np.array([(0, 1, 0), (-1, 0, picture.width), (0, 0, 1)]) @ matrix
            picture = picture.transpose(Image.Transpose.ROTATE_90)
        return PageView(picture, matrix)


def darkness(pixels: NDArray[np.uint8]) -> NDArray[np.float32]:
    """Returns how much darker than the paper each pixel is, from 0 to 1."""
    paper = max(float(np.percentile(pixels[::3, ::3], 65)), 1)
    return np.asarray((1 - pixels.astype(np.float32) / paper).clip(0), np.float32)


def _side_darkness(
    dark: NDArray[np.float32], frames: Sequence[tuple[int, int, int, int]], reach: int
) -> NDArray[np.float32]:
    """Returns the mean darkness along the frames' tops, bottoms, lefts and rights, for every slide."""
    # Lines are widened to three pixels, which forgives a slight turn.
    across = ((dark + np.roll(dark, 1, 0) + np.roll(dark, -1, 0)) / 3).cumsum(1)
    down = ((dark + np.roll(dark, 1, 1) + np.roll(dark, -1, 1)) / 3).cumsum(0)

    def around(sums: NDArray[np.float32], x: int, y: int) -> NDArray[np.float32]:
        return sums[y - reach : y + reach + 1, x - reach : x + reach + 1]

    sides = np.zeros((4, 2 * reach + 1, 2 * reach + 1), np.float32)
    for left, top, right, bottom in frames:
        for side, y in enumerate((top, bottom)):
            sides[side] += (around(across, right, y) - around(across, left, y)) / (right - left)
        for side, x in enumerate((left, right), 2):
            sides[side] += (around(down, x, bottom) - around(down, x, top)) / (bottom - top)
    return (sides / np.float32(len(frames))).clip(0)
