"""Plane geometry on plain floats."""

import math
from collections.abc import Sequence
from itertools import pairwise

from quizgen.typeset.drawing import Point

Box = tuple[float, float, float, float]
"""Left, bottom, right and top."""

Run = Sequence[Point]


def bounds(points: Run) -> Box:
    left, bottom = right, top = points[0]
    for x, y in points:
        if x < left:
            left = x
        elif x > right:
            right = x
        if y < bottom:
            bottom = y
        elif y > top:
            top = y
    return left, bottom, right, top


def union(boxes: Sequence[Box]) -> Box:
    lefts, bottoms, rights, tops = zip(*boxes, strict=True)
    return min(lefts), min(bottoms), max(rights), max(tops)


def grown(box: Box, margin: float) -> Box:
    return box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin


def corners(box: Box) -> tuple[Point, ...]:
    return (box[0], box[1]), (box[2], box[1]), (box[2], box[3]), (box[0], box[3])


def holds(outer: Box, inner: Box) -> bool:
    """Says whether `inner` lies wholly within `outer`."""
    return outer[0] <= inner[0] and outer[1] <= inner[1] and inner[2] <= outer[2] and inner[3] <= outer[3]


def moved(point: Point, direction: Point, distance: float) -> Point:
    return point[0] + direction[0] * distance, point[1] + direction[1] * distance


def between(a: Point, b: Point, share: float) -> Point:
    return a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share


def heading(a: Point, b: Point) -> Point:
    """Returns the unit vector from a to b; to the right where they coincide."""
    length = math.dist(a, b)
    return ((b[0] - a[0]) / length, (b[1] - a[1]) / length) if length > 1e-9 else (1.0, 0.0)


def normal(direction: Point, side: Point) -> Point:
    """Returns the vector that is square to `direction`, and as near to `side` as that allows."""
    x, y = -direction[1], direction[0]
    return (x, y) if x * side[0] + y * side[1] >= 0 else (-x, -y)


def length_of(run: Run) -> float:
    return sum(map(math.dist, run, run[1:]))


def at_distance(run: Run, distance: float) -> tuple[Point, Point]:
    """Returns the point so far along a run, and the run's direction there."""
    for a, b in pairwise(run):
        leg = math.dist(a, b)
        if leg >= distance and leg > 0:
            return between(a, b, distance / leg), heading(a, b)
        distance -= leg
    return run[-1], heading(run[max(0, len(run) - 2)], run[-1])


def crosses(run: Run, box: Box) -> bool:
    """Says whether any part of the run lies in the box."""
    left, bottom, right, top = box
    half_width, half_height = (right - left) / 2, (top - bottom) / 2
    for (ax, ay), (bx, by) in pairwise(run):
        if (ax < left > bx) or (ax > right < bx) or (ay < bottom > by) or (ay > top < by):
            continue
        dx, dy = bx - ax, by - ay
        off_line = abs(dx * (bottom + half_height - ay) - dy * (left + half_width - ax))
        if off_line <= abs(dx) * half_height + abs(dy) * half_width:
            return True
    return False


def encloses(polygon: Run, point: Point) -> bool:
    """Says whether the point is inside the polygon, by the even-odd rule."""
    x, y = point
    is_inside = False
    for (ax, ay), (bx, by) in pairwise((*polygon, polygon[0])):
        if (ay > y) != (by > y) and x < ax + (y - ay) * (bx - ax) / (by - ay):
            is_inside = not is_inside
    return is_inside


def clipped_line(run: Run, box: Box) -> list[list[Point]]:
    """Returns the stretches of a run that lie within the box."""
    left, bottom, right, top = box
    inside = [left <= x <= right and bottom <= y <= top for x, y in run]
    if all(inside):
        return [list(run)]
    runs: list[list[Point]] = []
    for (a, a_inside), (b, b_inside) in pairwise(zip(run, inside, strict=True)):
        part = (a, b) if a_inside and b_inside else _clipped_segment(a, b, box)
        if not part:
            continue
        if runs and a_inside:
            runs[-1].append(part[1])
        else:
            runs.append(list(part))
    return [found for found in runs if length_of(found) > 0.5]


def _clipped_segment(a: Point, b: Point, box: Box) -> tuple[Point, Point] | None:
    enter, leave = 0.0, 1.0
    for start, change, low, high in (
        (a[1], b[1] - a[1], box[1], box[3]),
        (a[0], b[0] - a[0], box[0], box[2]),
    ):
        if change:
            first, last = sorted(((low - start) / change, (high - start) / change))
            enter, leave = max(enter, first), min(leave, last)
        if enter > leave or not (change or low <= start <= high):
            return None
    return between(a, b, enter), between(a, b, leave)


def clipped_polygon(polygon: Run, box: Box) -> Run:
    if holds(box, bounds(polygon)):
        return polygon
    for axis, limit, sign in ((0, box[0], 1), (1, box[1], 1), (0, box[2], -1), (1, box[3], -1)):
        kept: list[Point] = []
        for a, b in pairwise((*polygon, *polygon[:1])):
            depth_a, depth_b = sign * (a[axis] - limit), sign * (b[axis] - limit)
            if depth_a >= 0:
                kept.append(a)
            if depth_a * depth_b < 0:
                kept.append(between(a, b, depth_a / (depth_a - depth_b)))
        polygon = kept
    return polygon
