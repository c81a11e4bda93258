"""A plot's axes: their titles and units, and the ranges that they take for one student."""

from collections.abc import Sequence

from quizgen.errors import InputError
from quizgen.expressions.units import PLAIN, parse_unit
from quizgen.figures.marks import MAX_COORDINATE
from quizgen.figures.names import Names
from quizgen.figures.numeric import Getter, State, getter
from quizgen.figures.ranges import Range, Span, equal_ranges, linear_range, log_range, span_of
from quizgen.figures.scene import Axes, Axis, Mark
from quizgen.figures.schema import AxesSpec, AxisSpec
from quizgen.files.place import Place
from quizgen.text.spans import plain
from quizgen.text.wording import Numbers, Wording


class _AxisReader:
    def __init__(self, spec: AxisSpec, names: Names, place: Place) -> None:
        self.spec, self._place = spec, place
        with (place / "unit").blamed():
            self.unit = parse_unit(spec.unit)
        with (place / "label").blamed():
            self.title = Wording(spec.label, names.slots.problem)
        with place.blamed():
            self._ends = [None if end is None else self._end(end, names) for end in (spec.start, spec.to)]

    def _end(self, source: str, names: Names) -> Getter:
        formula = names.number(source)
        value = getter(formula)
        if not formula.names and formula.kind.dimension in (None, PLAIN) and "%" not in source:
            return value  # a bare number is in the axis's unit
        if formula.kind.dimension != self.unit.dimension:
            raise InputError(f"'{source}' is {formula.kind}, but the axis shows {self.unit.dimension}")
        return lambda state: value(state) / self.unit.size

    def ends(self, state: State) -> tuple[float | None, float | None]:
        """Returns the ends that the author fixed; None for one that is left to the data."""
        start, end = (_fixed_end(value_of, state) for value_of in self._ends)
        if start is not None and end is not None and start >= end:
            remedy = "Put the lower end first; 'reverse: true' turns an axis round."
            raise self._place.error(f"the axis runs from {start:g} to {end:g}", remedy)
        return start, end

    def span(self, values: Sequence[float], state: State) -> Span:
        return span_of(values, *self.ends(state), zero=self.spec.zero)

    def range(self, values: Sequence[float], state: State, length: float) -> Range:
        if self.spec.log:
            return log_range(values, *self.ends(state))
        return linear_range(self.span(values, state), length)

    def axis(self, chosen: Range, numbers: Numbers) -> Axis:
        spec = self.spec
        unit = plain(f" ({self.unit.text})" if self.unit.text and spec.numbers else "")
        return Axis(self.title.line(numbers) + unit, *chosen, spec.log, spec.reverse, spec.numbers)


class AxesReader:
    """A plot's two axes, checked once and then fitted to each student's marks."""

    def __init__(self, spec: AxesSpec, names: Names, place: Place) -> None:
        if spec.equal and (spec.x.log or spec.y.log):
            raise (place / "equal").error(
                "logarithmic axes cannot have equal scales", "Remove one of the two."
            )
        self.x, self.y = _AxisReader(spec.x, names, place / "x"), _AxisReader(spec.y, names, place / "y")
        self._equal = spec.equal

    def axes(self, marks: Sequence[Mark], state: State, numbers: Numbers, size: tuple[float, float]) -> Axes:
        """Returns axes whose ranges make room for the marks."""
        spots = [spot for mark in marks if mark.look.fit for spot in mark.spots]
        xs, ys = [spot[0] for spot in spots], [spot[1] for spot in spots]
        if self._equal:
            x, y = equal_ranges(self.x.span(xs, state), self.y.span(ys, state), *size)
        else:
            x, y = self.x.range(xs, state, size[0]), self.y.range(ys, state, size[1])
        return Axes(self.x.axis(x, numbers), self.y.axis(y, numbers), self._equal)


def _fixed_end(value_of: Getter | None, state: State) -> float | None:
    if value_of is None:
        return None
    value: float = value_of(state)
    return value if abs(value) < MAX_COORDINATE else None
