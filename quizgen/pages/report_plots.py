"""Where the marks of the report's plots go. Positions run from 0 to 1; the template draws them."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from quizgen.expressions.functions import Array
from quizgen.pages.part_names import description_of, symbol_of
from quizgen.results.clusters import Cluster
from quizgen.results.statistics import PartStatistics
from quizgen.text.unicode import rich_text

_MANY_STUDENTS = 100
_MOST_DOTS = 300
_MOST_WORDS = 14
_LOWEST_CORRELATION = -0.5
_LABEL_ROOM = 0.05, 0.06


class Bar(NamedTuple):
    start: int
    end: int
    students: int
    height: float


class Point(NamedTuple):
    x: float
    y: float
    text: str = ""
    title: str = ""
    is_marked: bool = False


class Strip(NamedTuple):
    dots: list[Point]
    ticks: list[Point]


def histogram(percents: Array) -> list[Bar]:
    width = 5 if len(percents) >= _MANY_STUDENTS else 10
    counts, _ = np.histogram(np.clip(np.round(percents, 6), 0, 100), np.arange(0, 101, width))
    return [Bar(at * width, (at + 1) * width, n, n / counts.max()) for at, n in enumerate(counts.tolist())]


def part_points(parts: Sequence[PartStatistics]) -> list[Point]:
    """Facility across, discrimination up. A label is left off where it would run into another point."""
    shown = [(part, part.discrimination) for part in parts if part.discrimination is not None]
    places = [(p.facility, max(r - _LOWEST_CORRELATION, 0) / (1 - _LOWEST_CORRELATION)) for p, r in shown]
    points = []
    for at, ((part, _), (x, y)) in enumerate(zip(shown, places, strict=True)):
        name = rich_text(description_of(part.problem, part.part, _MOST_WORDS))
        text = part.label or rich_text(symbol_of(part.part))
        wide, high = max(_LABEL_ROOM[0], 0.02 * len(text) + 0.02), _LABEL_ROOM[1]
        others = places[:at] + places[at + 1 :]
        is_clear = not any(-0.015 < u - x < wide and abs(v - y) < high for u, v in others)
        title = f"{part.label} {part.problem.title}: {name}".strip(": ")
        points.append(Point(x, y, text * is_clear, title, bool(part.doubt)))
    return points


def strip(cluster: Cluster) -> Strip:
    """Each answer as a multiple of its key, on a line that holds 0, 1 and the cluster."""
    middle = float(np.nanmedian(cluster.ratios[cluster.is_member]))
    middle = middle if math.isfinite(middle) else 1
    low, high = min(0, 1.25 * middle), max(2, 1.25 * middle)
    every = math.ceil(len(cluster.ratios) / _MOST_DOTS)
    pairs = zip(cluster.ratios[::every].tolist(), cluster.is_member[::every].tolist(), strict=True)
    dots = [
        Point((ratio - low) / (high - low), at * 0.618 % 1, is_marked=is_member)
        for at, (ratio, is_member) in enumerate(pairs)
        if low <= ratio <= high
    ]
    ticks = {1.0: "key"} | ({middle: f"× {middle:.3g}"} if abs(middle - 1) > 0.08 * (high - low) else {})
    return Strip(dots, [Point((at - low) / (high - low), 0, text) for at, text in ticks.items()])
