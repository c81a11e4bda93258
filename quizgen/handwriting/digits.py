"""A second opinion on one piece of ink: which of the known forms of a digit it resembles.

The network learnt mostly from print. This knows nothing but `digit_forms`, where a continental 1 is as
ordinary as any other. It draws each form in many hands when it is first used, and fits itself to those.
"""

from functools import cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageDraw

from quizgen.handwriting.digit_forms import FORMS
from quizgen.handwriting.pieces import Mask

_Numbers = NDArray[np.float64]

_SIDE, _ZONES, _DIRECTIONS = 24, 5, 8
_HANDS = 40
_SLACK = 0.5
"""Variation that is allowed beyond what the drawn hands show, as a share of theirs."""
_CAUTION = 10
"""Real writing is less regular than the drawn, so the odds between forms are flattened by this."""


class Likeness(NamedTuple):
    chances: dict[str, float]
    """Of each digit, supposing that the ink is one."""
    distance: float
    """From the nearest form; about 1 for the drawn hands."""


def likeness(glyph: Mask) -> Likeness:
    """Compares ink, cropped to its edges, with the forms."""
    digits, centres, whitening, usual = _fitted()
    edges = _edges(np.array([_square(Image.fromarray(glyph).convert("L"))]))
    distances = ((edges @ whitening - centres) ** 2).sum(axis=1)
    weights = np.exp((distances.min() - distances) / (2 * _CAUTION))
    chances = np.bincount(digits, weights) / weights.sum()
    return Likeness(dict(zip(FORMS, chances.tolist(), strict=True)), float(distances.min()) / usual)


@cache
def _fitted() -> tuple[list[int], _Numbers, _Numbers, float]:
    """Each form's digit and mean, the scaling that evens out their spread, and a usual distance."""
    random = np.random.RandomState(0)  # Unlike the newer generators, it is the same in every NumPy.
    digits, centres, spreads = [], [], []
    for digit, forms in FORMS.items():
        for form in forms:
            edges = _edges(np.array([_square(_drawn(form, random)) for _ in range(_HANDS)]))
            digits.append(int(digit))
            centres.append(edges.mean(axis=0))
            spreads.append(edges - centres[-1])
    spread = np.vstack(spreads)
    variances, axes = np.linalg.eigh(spread.T @ spread / len(spread))
    whitening = axes / np.sqrt(variances + _SLACK * variances.mean())
    return digits, np.array(centres) @ whitening, whitening, float(((spread @ whitening) ** 2).sum(1).mean())


def _drawn(form: str, random: np.random.RandomState) -> Image.Image:
    """Draws a form, white on black, with its own width, lean, wobble and pen."""
    shape = np.array([(random.uniform(2, 4), random.normal(0, 0.35)), (random.normal(-0.6, 0.8), 4.4)])
    # Strokes that share a point still meet after it has moved.
    wobble = random.normal(0, 0.4, (100, 2))
    picture, pen = Image.new("L", (80, 72)), int(random.randint(3, 8))
    canvas = ImageDraw.Draw(picture)
    for stroke in form.split(","):
        points = np.array([wobble[int(point)] + divmod(int(point), 10) for point in stroke.split()])
        path = (_rounding(len(points)) @ points - 4.5) @ shape + (40, 36)
        canvas.line(path.ravel().tolist(), fill=255, width=pen)
    return picture.crop(picture.getbbox())


@cache
def _rounding(count: int) -> _Numbers:
    """The weights that turn so many points into a curve, by cutting each corner twice."""
    rows = list(np.eye(count))
    for _ in range(2):
        cut = [start + share * (end - start) for start, end in pairwise(rows) for share in (0.25, 0.75)]
        rows = [rows[0], *cut, rows[-1]]
    return np.array(rows)


def _square(glyph: Image.Image) -> NDArray[np.uint8]:
    """Fits a glyph into a square. A narrow one is widened, but stays narrower than the rest."""
    inner = _SIDE - 4
    width = max(round(inner * min(glyph.width / glyph.height, 1) ** 0.5), 1)
    square = Image.new("L", (_SIDE, _SIDE))
    square.paste(glyph.resize((width, inner), Image.Resampling.BILINEAR), ((_SIDE - width) // 2, 2))
    return np.asarray(square)


def _edges(squares: NDArray[np.uint8]) -> _Numbers:
    """For each square, how much edge faces each way in each zone."""
    down, across = np.gradient(squares.astype(np.float32), axis=(1, 2))
    turns = np.arctan2(down, across)[:, None] * np.float32(_DIRECTIONS / (2 * np.pi))
    apart = abs(turns - np.arange(-_DIRECTIONS // 2, _DIRECTIONS // 2, dtype=np.float32)[:, None, None])
    facing = np.hypot(down, across)[:, None] * (1 - np.minimum(apart, _DIRECTIONS - apart)).clip(0)
    zones = np.exp(-(((np.arange(_SIDE) - np.linspace(3, _SIDE - 4, _ZONES)[:, None]) / 3) ** 2))
    edges = np.sqrt(zones @ facing @ zones.T).reshape(len(squares), -1)
    return np.asarray(edges / np.linalg.norm(edges, axis=1, keepdims=True).clip(1e-9))
