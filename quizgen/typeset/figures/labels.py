"""Finds a clear place for each label: the side asked for, then others nearby, then one with a leader line."""

import math
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

from quizgen.figures.speech import spoken
from quizgen.text.spans import Rich, Text
from quizgen.typeset.drawing import Colour, Item, Label, Path, Point
from quizgen.typeset.figures.plane import (
    Box,
    Run,
    at_distance,
    bounds,
    crosses,
    encloses,
    grown,
    holds,
    length_of,
    moved,
    normal,
)
from quizgen.typeset.figures.style import SIDES, TEXT_SIZE, WIDTHS
from quizgen.typeset.metrics import measure

GAP = 3.0
CLEARANCE = 1.0
LINE_GAP = 1.8
LEADER_LENGTHS = (13, 21, 31, 44, 62, 88, 125)
MAX_TESTS = 5_000_000
"""Of a label against an obstacle. After so many, labels go where they were asked to."""

_CHUNK = 8
_BETWEEN_SIDES = [(math.cos(n * math.pi / 8), math.sin(n * math.pi / 8)) for n in range(1, 16, 2)]


class Block:
    """A label's lines, measured."""

    def __init__(self, lines: tuple[Rich, ...]) -> None:
        self.lines = lines
        self.sizes = [measure(line, TEXT_SIZE) for line in lines]
        widest = height = 0.0
        for width, up, down in self.sizes:
            widest, height = max(widest, width), height + (up + down + LINE_GAP)
        self.half_width, self.half_height = widest / 2, (height - LINE_GAP) / 2

    def box(self, centre: Point) -> Box:
        x, y = centre
        return x - self.half_width, y - self.half_height, x + self.half_width, y + self.half_height

    def beside_line(self, point: Point, away: Point, gap: float = GAP) -> Box:
        reach = abs(away[0]) * self.half_width + abs(away[1]) * self.half_height
        if abs(away[0] * away[1]) > 0.2:
            return self.beside_point(point, away, gap)  # its nearest corner faces a sloping line
        return self.box(moved(point, away, gap + reach))

    def beside_point(self, point: Point, away: Point, gap: float) -> Box:
        x, y = moved(point, away, gap)
        across = 0 if abs(away[0]) < 0.2 else math.copysign(self.half_width, away[0])
        up = 0 if abs(away[1]) < 0.2 else math.copysign(self.half_height, away[1])
        return self.box((x + across, y + up))

    def in_one_line(self) -> "Block":
        spans: Rich = ()
        for line in self.lines:
            spans += (Text(",  "), *line)
        return Block((spans[1:],))

    def items(self, box: Box, colour: Colour, *, flush_left: bool) -> Iterator[Label]:
        y = box[3]
        for line, (width, up, down) in zip(self.lines, self.sizes, strict=True):
            indent = 0 if flush_left else self.half_width - width / 2
            yield Label((box[0] + indent, y - up), line, TEXT_SIZE, colour=colour)
            y -= up + down + LINE_GAP


Candidates = Callable[[Block], Iterable[Box]]
_Choice = tuple[Block, Box, Run | None]
"""A form of a label, its place, and its leader."""


class Request(NamedTuple):
    """A label that is waiting for a place."""

    rank: int
    """Labels with the least freedom have the lowest rank, and choose first."""
    lines: tuple[Rich, ...]
    colour: Colour
    candidates: Candidates
    target: Point
    """Where a leader would point."""
    side: Point


@lru_cache(maxsize=64)
def _sides_from(side: Point) -> list[Point]:
    others = (other for other in SIDES.values() if other != (0, 0))
    return sorted(others, key=lambda other: -round(other[0] * side[0] + other[1] * side[1], 3))


def around(point: Point, side: Point, gap: float = GAP) -> Candidates:
    """Offers places round a point, starting on `side`."""

    def candidates(block: Block) -> Iterator[Box]:
        yield block.beside_point(point, side, gap)
        sides = _sides_from(side)
        for others in (sides[:3], sides[3:]):
            for distance in (gap, gap + 3, gap + 6):
                for other in others:
                    yield block.beside_point(point, other, distance)
                    if other[0] and other[1]:  # level with the point's shoulder, to clear a sloping line
                        x = point[0] + math.copysign(distance + block.half_width, other[0])
                        y = point[1] + math.copysign(block.half_height + 1.5, other[1])
                        yield block.box((x, y))

    return candidates


def alongside(run: Run, share: float, side: Point, gap: float = GAP) -> Candidates:
    """Offers places beside a line, starting `share` of the way along it and on `side`."""

    def candidates(block: Block) -> Iterator[Box]:
        length = length_of(run)
        for reach in ((0, 0.1, -0.1, 0.2, -0.2), (0.3, -0.3, 0.4, -0.4, 0.5, -0.5, 0.6, -0.6, 0.7, -0.7)):
            for sign in (1, -1):
                for shift in reach:
                    if 0 <= share + shift <= 1:
                        point, direction = at_distance(run, (share + shift) * length)
                        x, y = normal(direction, side)
                        yield block.beside_line(point, (sign * x, sign * y), gap)

    return candidates


_SEARCH = sorted(
    ((across / 4, up / 6) for across in range(-8, 9) for up in range(-12, 13)),
    key=lambda step: 1.5 * abs(step[0]) + abs(step[1]),
)


def within(polygon: Run, side: Point) -> Candidates:
    """Offers places inside a polygon, starting towards `side`."""

    def candidates(block: Block) -> Iterator[Box]:
        left, bottom, right, top = bounds(polygon)
        slack_x = (right - left) / 2 - block.half_width - 2
        slack_y = (top - bottom) / 2 - block.half_height - 1.5
        if slack_x < 0 or slack_y < 0:
            return
        slack_x, slack_y = max(0, slack_x - 6), max(0, slack_y - 2)
        for step_x, step_y in _SEARCH:
            across, up = round(side[0]) + step_x, round(side[1]) + step_y
            if abs(across) <= 1 and abs(up) <= 1:
                centre = (left + right) / 2 + across * slack_x, (bottom + top) / 2 + up * slack_y
                if encloses(polygon, centre):
                    yield block.box(centre)

    return candidates


def _choices(request: Request) -> Iterator[_Choice]:
    """Yields every form and place that a label could take, the best first."""
    block = Block(request.lines)
    for box in request.candidates(block):
        yield block, box, None
    if len(request.lines) > 1:
        flat = block.in_one_line()
        yield from ((flat, box, None) for box in request.candidates(flat))
    for length in LEADER_LENGTHS:
        for side in chain(_sides_from(request.side), _BETWEEN_SIDES):
            end = moved(request.target, side, length)
            yield block, block.beside_point(end, side, 2), (request.target, end)


class Placer:
    """Places labels one at a time, clear of the lines and of each other."""

    def __init__(self, frame: Box | None) -> None:
        self.frame = frame
        self.labels: list[Box] = []
        self.obstacles: list[tuple[float, float, float, float, Run | None]] = []
        self.faults: list[str] = []
        self._tests = 0

    def avoid_line(self, run: Run) -> None:
        for start in range(0, len(run) - 1, _CHUNK):
            chunk = run[start : start + _CHUNK + 1]
            self.obstacles.append((*bounds(chunk), chunk))

    def avoid_box(self, box: Box) -> None:
        self.obstacles.append((*box, None))

    def place(self, request: Request) -> list[Item]:
        """Returns the label's items at the best clear place. If there is none, it notes a fault."""
        block, box, leader = self._choose(request)
        self.labels.append(box)
        items: list[Item] = [*block.items(box, request.colour, flush_left=request.side[0] != 0)]
        if leader:
            self.avoid_line(leader)
            items.append(Path((tuple(leader),), stroke=request.colour, width=WIDTHS["thin"]))
        return items

    def _choose(self, request: Request) -> _Choice:
        for choice in _choices(request):
            if self._tests >= MAX_TESTS:
                break
            if not self._fault(*choice[1:]):
                return choice
        first = next(_choices(request))
        if fault := self._fault(*first[1:]):
            self.faults.append(f"the label '{spoken(request.lines[0])}' {fault}")
        return first

    def _fault(self, box: Box, leader: Run | None) -> str:
        self._tests += len(self.obstacles) + len(self.labels)
        padded = left, bottom, right, top = grown(box, CLEARANCE)
        if self.frame and not holds(self.frame, padded):
            return "leaves the frame"
        for other in self.labels:
            if other[0] < right + 3 and other[2] > left - 3 and other[1] < top and other[3] > bottom:
                return "overlaps another label"
            if leader and crosses(leader, grown(other, 1.5)):
                return "has a leader through another label"
        for x0, y0, x1, y1, run in self.obstacles:
            if x0 < right and x1 > left and y0 < top and y1 > bottom and (not run or crosses(run, padded)):
                return "is crossed by a line"
        return ""
