"""Reads the coordinates and sizes of each kind of item."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from quizgen.errors import InputError
from quizgen.expressions.formula import Formula
from quizgen.expressions.units import ANGLE, Unit
from quizgen.figures.names import Coordinates, Names, rejoined
from quizgen.figures.numeric import Getter, State, as_array, getter
from quizgen.figures.scene import Spot
from quizgen.figures.schema import ItemSpec

CURVE_SAMPLES = 65
CIRCLE_SIDES = 64

Spots = Callable[[State], list[Spot]]
Units = tuple[Unit, Unit] | None

# Closer together at the ends, where curves such as √t and p ln(1/p) turn fastest.
_SAMPLES = (1 - np.cos(np.linspace(0, np.pi, CURVE_SAMPLES)))[:, None] / 2


class Geometry:
    """One item's coordinates and sizes: `spots` and `sizes` give its numbers for a student."""

    def __init__(self, kind: str, item: ItemSpec, names: Names, units: Units) -> None:
        self._kind, self._item, self._names, self._units = kind, item, names, units
        self._per_x, self._per_y = (1 / unit.size for unit in units) if units else (1.0, 1.0)
        self.sizes = self._sizes()
        special = {"circle": self._circle, "curve": self._curve, "box": self._box}
        self.spots: Spots = special.get(kind, self._listed)()

    def _check_units(self, *coordinates: Formula) -> None:
        for axis, formula, unit in zip("xy", coordinates, self._units or (), strict=False):
            if formula.kind.dimension not in (None, unit.dimension):
                raise InputError(
                    f"'{formula.source}' is {formula.kind}, but the {axis} axis shows {unit.dimension}",
                    "Give numbers their unit, as in 20 kPa, or correct the axis's unit.",
                )

    def _points(self) -> list[Coordinates]:
        written = getattr(self._item, self._kind)
        if self._kind in ("circle", "angle", "at"):
            written = [written]
        elif written and all(len(entry) == 1 for entry in written) and self._names.values.get(written[0][0]):
            written = [[entry[0] for entry in written]]  # [x, y] for [[x, y]]
        points = [self._names.point(entries) for entries in written]
        for point in points:
            self._check_units(*point[:2])
        columns = any(formula.kind.column for point in points for formula in point)
        if columns and self._kind not in ("line", "path", "shape", "points"):
            raise InputError(f"'{self._kind}' is given a column", "Repeat the item with 'each'.")
        if self._kind in ("box", "load", "dimension") and len(points) != 2:
            raise InputError(f"'{self._kind}' needs 2 points, not {len(points)}", "Write [[x, y], [x, y]].")
        least = {"line": 2, "path": 2, "arrow": 2, "shape": 3}.get(self._kind, 1)
        if len(points) < least and not columns:
            raise InputError(f"'{self._kind}' needs {least} or more points", "Write [[x, y], [x, y], …].")
        return points

    def _listed(self) -> Spots:
        points, per_x, per_y = self._points(), self._per_x, self._per_y
        getters = [tuple(map(getter, point)) for point in points]
        if not any(formula.kind.column for point in points for formula in point):
            return lambda s: [(x(s) * per_x, y(s) * per_y, dx(s), dy(s)) for x, y, dx, dy in getters]

        def spots(state: State) -> list[Spot]:
            found: list[Spot] = []
            for x, y, dx, dy in getters:
                for across, up in side_by_side(x(state) * per_x, y(state) * per_y):
                    found.append((across, up, dx(state), dy(state)))
            return found

        return spots

    def _box(self) -> Spots:
        corners = self._listed()

        def spots(state: State) -> list[Spot]:
            a, b = corners(state)
            return [a, (b[0], a[1], b[2], a[3]), b, (a[0], b[1], a[2], b[3])]

        return spots

    def _circle(self) -> Spots:
        item, centre = self._item, self._listed()
        if (item.radius is None) == (item.size is None):
            raise InputError("a circle needs either 'radius' or 'size'", "'size' is a radius in points.")
        in_world = self._names.number(item.radius or "0")
        self._check_units(in_world, in_world)
        radius, size = getter(in_world), self._in_points(["0"])[0]
        start, end = self._angle(item.start or "0"), self._angle(item.to or "360 deg")

        def spots(state: State) -> list[Spot]:
            (x, y, dx, dy), r, p = centre(state)[0], radius(state), size(state)
            first, sweep = start(state), end(state) - start(state)
            if not math.isfinite(sweep):
                return []
            sweep = max(-math.tau, min(math.tau, sweep))
            sides = max(4, round(abs(sweep) / math.tau * (CIRCLE_SIDES if r or p > 8 else 20)))
            turns = [first + sweep * n / sides for n in range(sides + 1)]
            rx, ry = r * self._per_x, r * self._per_y
            return [
                (x + rx * c, y + ry * s, dx + p * c, dy + p * s)
                for c, s in zip(map(math.cos, turns), map(math.sin, turns), strict=True)
            ]

        return spots

    def _curve(self) -> Spots:
        item, names, name = self._item, self._names.inner(), self._item.variable or "x"
        sources = rejoined(item.curve or [])
        if item.start is None or item.to is None or len(sources) not in (1, 2):
            raise InputError("a curve needs y or [x, y], and a range", "Write {curve: x^2, from: 0, to: 3}.")
        ends = names.number(item.start), names.number(item.to)
        slot = names.variable(name, names.number(f"({item.to}) - ({item.start})"))
        x, y = map(names.number, [name, *sources][-2:])
        self._check_units(x, y)
        start, end = map(getter, ends)

        def spots(state: State) -> list[Spot]:
            with np.errstate(all="ignore"):
                state[slot] = start(state) + (end(state) - start(state)) * _SAMPLES
                pairs = side_by_side(as_array(x, state) * self._per_x, as_array(y, state) * self._per_y)
            # A curve may well be undefined at an end, as p ln(1/p) is at 0.
            return [(a, b, 0.0, 0.0) for a, b in pairs if math.isfinite(a + b)]

        return spots

    def _angle(self, source: str) -> Getter:
        formula = self._names.number(source)
        if formula.kind.dimension not in (None, ANGLE):
            raise InputError(f"'{source}' is {formula.kind}, not an angle", "Write it like 30 deg.")
        return getter(formula)

    def _in_points(self, default: Sequence[str]) -> list[Getter]:
        sources = rejoined(self._item.size or default)
        if len(sources) > len(default):
            raise InputError(f"'size' has {len(sources)} numbers, but '{self._kind}' takes {len(default)}")
        return [getter(self._names.size(source)) for source in sources]

    def _sizes(self) -> list[Getter]:
        item = self._item
        if self._kind == "load":
            heights = self._in_points(["16", "16"])
            return [heights[0], heights[-1], self._angle(item.direction or "-90 deg")]
        if self._kind == "dimension":
            return [getter(self._names.size(item.offset or "12"))]
        if self._kind == "angle":
            if item.to is None:
                raise InputError("an angle mark needs 'to'", "Write {angle: [0, 0], from: 0, to: beta}.")
            return [self._angle(item.start or "0"), self._angle(item.to), *self._in_points(["24"])]
        return [self._angle(item.direction)] if item.direction else []


def side_by_side(*columns: object) -> list[tuple[float, ...]]:
    """Returns a row for each reading of the columns; a single value goes with every reading."""
    lists = [np.asarray(column).ravel().tolist() for column in columns]
    count = max(map(len, lists))
    if any(len(found) not in (1, count) for found in lists):
        raise InputError("the item's columns differ in length", "Give each the same number of readings.")
    filled = [found * count if len(found) == 1 else found for found in lists]
    return list(zip(*filled, strict=False))
