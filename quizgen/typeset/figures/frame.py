"""A plot's grid, scales and titles. They stand outside the frame, where no curve can cross them."""

import math
from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from quizgen.expressions.numbers import number_text, to_decimal
from quizgen.figures.scene import Axes, Axis
from quizgen.text.spans import Math, Rich, plain
from quizgen.typeset.drawing import Item, Label, Path, Point
from quizgen.typeset.figures.hatching import without
from quizgen.typeset.figures.plane import Box, corners
from quizgen.typeset.figures.projection import Projection, project_plot
from quizgen.typeset.figures.style import FINE_GRID, GRID, TEXT_SIZE, TICK_SIZE
from quizgen.typeset.metrics import measure

TICK = 2.5
TICK_GAP = 4.5
TITLE_GAP = 4.0
UPRIGHT_TITLE = 15
"""A y title narrower than this, such as a lone symbol, is not turned."""

Line = tuple[Point, Point]


class Ticks(NamedTuple):
    """An axis's ticks: those with a number, and the fine ones between them."""

    numbered: tuple[tuple[float, Rich], ...]
    fine: tuple[float, ...]
    exponent: int = 0
    """The power of ten that has been taken out of the numbers."""


def ticks_of(axis: Axis) -> Ticks:
    if not axis.numbers:
        return Ticks((), ())
    return (_log_ticks if axis.log else _linear_ticks)(axis.low, axis.high, axis.step)


def _multiples(low: float, high: float, step: float) -> range:
    return range(math.ceil(low / step - 1e-6), math.floor(high / step + 1e-6) + 1)


@lru_cache(maxsize=1024)
def _linear_ticks(low: float, high: float, step: float) -> Ticks:
    exact = to_decimal(step).normalize()
    exponent = 0 if 1e-3 <= step < 1e5 else exact.adjusted()
    printed_step = exact.scaleb(-exponent)
    numbered = [(n * step, plain(_digits(f"{n * printed_step:f}"))) for n in _multiples(low, high, step)]
    fine = tuple(n * step / 2 for n in _multiples(low, high, step / 2) if n % 2)
    return Ticks(tuple(numbered), fine, exponent)


def _digits(text: str) -> str:
    return text.replace("-", "−") if float(text) else "0"


@lru_cache(maxsize=256)
def _log_ticks(low: float, high: float, step: float) -> Ticks:
    numbered, fine = [], []
    few_decades = high / low <= 101
    for power in range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1):
        for digit in range(1, 10 if step == 1 else 2):
            value = float(f"{digit}e{power}")
            if not low * 0.999 <= value <= high * 1.001:
                continue
            if -3 <= power < 6 and (digit == 1 or (few_decades and digit in (2, 5))) and step == 1:
                numbered.append((value, plain(number_text(to_decimal(value)))))
            elif digit == 1 and power % step == 0:
                numbered.append((value, (Math(f"10^{{{power}}}"),)))
            else:
                fine.append(value)
    return Ticks(tuple(numbered), tuple(fine))


class Frame:
    """The grid, border and lettering of one pair of axes."""

    def __init__(self, axes: Axes, projection: Projection) -> None:
        assert projection.frame
        self._axes, self._projection = axes, projection
        _, _, self._width, self._height = self._box = projection.frame
        self._x, self._y = ticks_of(axes.x), ticks_of(axes.y)
        self._fine = self._lines(self._x.fine, self._y.fine)
        self._coarse = self._lines([v for v, _ in self._x.numbered], [v for v, _ in self._y.numbered])

    def zero_lines(self) -> list[Line]:
        """Returns the axes proper: through zero if the range spans it, and otherwise along the scales."""
        x, y = self._axes.x, self._axes.y
        across = self._projection.x(0) if x.low < 0 < x.high else 0
        scale_edge = self._height if y.reverse else 0.0
        up = self._projection.y(0) if y.low < 0 <= y.high else scale_edge
        return [((0, up), (self._width, up)), ((across, 0), (across, self._height))]

    def grid(self, labels: Sequence[Box]) -> list[Item]:
        """Returns the grid, whose lines break for the labels."""
        items: list[Item] = []
        for lines, colour in ((self._fine, FINE_GRID), (self._coarse, GRID)):
            if lines:
                items.append(Path(_broken(lines, labels), stroke=colour, width=0.35))
        return items

    def _lines(self, xs: Sequence[float], ys: Sequence[float]) -> list[Line]:
        upright = [((x, 0.0), (x, self._height)) for x in map(self._projection.x, xs)]
        return upright + [((0.0, y), (self._width, y)) for y in map(self._projection.y, ys)]

    @cached_property
    def border(self) -> list[Item]:
        edge, out = (self._height, TICK) if self._axes.y.reverse else (0, -TICK)
        xs = (self._projection.x(value) for value, _ in self._x.numbered)
        ys = (self._projection.y(value) for value, _ in self._y.numbered)
        ticks: list[Line] = [((x, edge), (x, edge + out)) for x in xs]
        ticks += [((0, y), (-TICK, y)) for y in ys]
        items: list[Item] = [Path(tuple(self.zero_lines()), width=0.65)]
        if ticks:
            items += [Path((corners(self._box),), closed=True, width=0.4), Path(tuple(ticks), width=0.4)]
        return items

    @cached_property
    def lettering(self) -> tuple[list[Item], list[Box]]:
        """The numbers and titles, and the room that they take."""
        (x_labels, x_box), (y_labels, y_box) = self._x_lettering(), self._y_lettering()
        return [*x_labels, *y_labels], [x_box, y_box, self._box]

    def _x_lettering(self) -> tuple[list[Label], Box]:
        on_top, title = self._axes.y.reverse, _title(self._axes.x, self._x)
        numbers = [(self._projection.x(value), text) for value, text in self._x.numbered]
        widest = max((measure(text, TICK_SIZE)[0] for _, text in numbers), default=0)
        if len(numbers) > 1 and abs(numbers[1][0] - numbers[0][0]) < widest + 3:
            zero = next((n for n, (value, _) in enumerate(self._x.numbered) if not value), 0)
            numbers = numbers[zero % 2 :: 2]
        width, up, down = measure(title, TEXT_SIZE)
        digits = 0.72 * TICK_SIZE
        inner = TICK_GAP + digits + TITLE_GAP if numbers else TITLE_GAP
        if on_top:
            number_y, title_y = self._height + TICK_GAP, self._height + inner + down
        else:
            number_y, title_y = -TICK_GAP - digits, -inner - up
        labels = [Label((x, number_y), text, TICK_SIZE, "middle") for x, text in numbers]
        labels.append(Label((self._width / 2, title_y), title, TEXT_SIZE, "middle"))
        overhang = max(widest, width - self._width) / 2
        return labels, (-overhang, title_y - down, self._width + overhang, title_y + up)

    def _y_lettering(self) -> tuple[list[Label], Box]:
        title = _title(self._axes.y, self._y)
        numbers = [(self._projection.y(value), text) for value, text in self._y.numbered]
        widest = max((measure(text, TICK_SIZE)[0] + TICK_GAP for _, text in numbers), default=0)
        width, up, down = measure(title, TEXT_SIZE)
        labels = [Label((-TICK_GAP, y - 0.33 * TICK_SIZE), text, TICK_SIZE, "end") for y, text in numbers]
        if width < UPRIGHT_TITLE:
            title_at = -widest - TITLE_GAP, (self._height - up) / 2
            labels.append(Label(title_at, title, TEXT_SIZE, "end"))
            return labels, (title_at[0] - width, -TICK_SIZE / 2, 0, self._height + TICK_SIZE / 2)
        title_x = -widest - TITLE_GAP - down
        labels.append(Label((title_x, self._height / 2), title, TEXT_SIZE, "middle", angle=90))
        overhang = max(TICK_SIZE, width - self._height) / 2
        return labels, (title_x - up, -overhang, 0, self._height + overhang)


@lru_cache(maxsize=256)
def frame_of(axes: Axes, width: float, height: float) -> Frame:
    """Returns the frame for these axes. Ranges are round, so many students share one."""
    return Frame(axes, project_plot(axes, width, height))


def _title(axis: Axis, ticks: Ticks) -> Rich:
    if not ticks.exponent:
        return axis.title
    return (*axis.title, *plain(" "), Math(rf"\times 10^{{{ticks.exponent}}}"))


def _broken(lines: list[Line], labels: Sequence[Box]) -> tuple[Line, ...]:
    """Cuts the labels' boxes out of lines that run up or to the right."""
    for left, bottom, right, top in labels:
        kept: list[Line] = []
        for line in lines:
            (x, y), (end_x, end_y) = line
            if x == end_x and left < x < right:
                kept += [((x, a), (x, b)) for a, b in without([(y, end_y)], bottom, top)]
            elif y == end_y and bottom < y < top:
                kept += [((a, y), (b, y)) for a, b in without([(x, end_x)], left, right)]
            else:
                kept.append(line)
        lines = kept
    return tuple(lines)
