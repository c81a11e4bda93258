"""The inputs of a problem: how each is drawn, and how it is printed."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

import numpy as np

from quizgen.expressions.checking import Scope, Variable
from quizgen.expressions.evaluation import Values
from quizgen.expressions.formula import Formula, read_formula, require_unit
from quizgen.expressions.functions import Array
from quizgen.expressions.numbers import (
    decimal_places,
    round_to_figures,
    round_to_step,
    shift,
    to_decimal,
    to_figures,
    to_places,
)
from quizgen.files.place import Place
from quizgen.files.sections import as_list
from quizgen.problems import chance
from quizgen.problems.quantities import declare
from quizgen.problems.schema import MAX_READINGS, InputSpec

Given = float | list[float]
"""An input's value in its own unit: a number, or a column of readings."""

_MAX_DIGITS = 12
"""No more are printed, and the key must not rest on digits that the paper lacks."""


@dataclass(frozen=True)
class Input:
    variable: Variable
    spec: InputSpec
    place: Place
    formula: Formula | None = None

    @property
    def name(self) -> str:
        return self.variable.name

    @property
    def varies(self) -> bool:
        return self.spec.value is None

    def draw(self, tickets: Array, earlier: Values) -> Array:
        """A row for each ticket, in this input's own unit, exactly as it will be printed."""
        spec = self.spec
        if self.formula:
            drawn = self._rounded(self.formula(earlier) / self.variable.unit.size)
        elif spec.choose:
            table = np.array([as_list(choice) for choice in spec.choose])
            drawn = table[(chance.uniform(tickets, self.name)[:, 0] * len(table)).astype(int)]
        elif spec.value is not None:
            drawn = np.array([as_list(spec.value)])
        else:
            drawn = self._from_range(tickets)
        if not 1 <= drawn.shape[1] <= MAX_READINGS:
            raise self.place.error(f"{self.name} must have 1 to {MAX_READINGS} readings")
        return np.broadcast_to(drawn, (len(tickets), drawn.shape[1]))

    def _rounded(self, values: Array) -> Array:
        if self.spec.round:
            return round_to_step(values, self.spec.round)
        return round_to_figures(values, self.spec.figures) if self.spec.figures else values

    def _from_range(self, tickets: Array) -> Array:
        low, high = self.limits
        fractions = chance.uniform(tickets, self.name, self.spec.count or max(len(low), len(high)))
        if not self.spec.step:
            continuous: Array = low + fractions * (high - low)
            return continuous
        # In whole units of the last decimal, where the arithmetic is exact.
        first, step = (np.rint(shift(np.asarray(x), self.places)) for x in (low, self.spec.step))
        choices = np.floor((high - low) / self.spec.step + 1e-9) + 1
        return shift(first + np.floor(fractions * choices) * step, -self.places)

    @property
    def limits(self) -> tuple[Array, Array]:
        """The least and greatest values of a range."""
        return np.array(as_list(self.spec.start)), np.array(as_list(self.spec.to))

    @cached_property
    def places(self) -> int:
        """The decimals that its range is printed with."""
        spacing = [self.spec.step, self.spec.round, *as_list(self.spec.start)]
        return max((decimal_places(number) for number in spacing if number is not None), default=0)

    def printed(self, given: Given) -> Sequence[Decimal]:
        """The values as printed: with the range's decimals, or with all that a given value has."""
        numbers = given if isinstance(given, list) else [given]
        if self.spec.figures:
            rounded = [to_figures(number, self.spec.figures, pad=True) for number in numbers]
        else:
            rounded = [to_places(number, self.places) for number in numbers]
        return [
            short if float(short) == number else to_decimal(number)
            for short, number in zip(rounded, numbers, strict=True)
        ]


def read_input(name: str, spec: InputSpec, scope: Scope, place: Place) -> Input:
    variable = declare(name, spec, scope, place)
    if spec.formula is not None:
        with (place / "is").blamed():
            formula = read_formula(spec.formula, scope)
            require_unit(formula, variable, scope)
        if formula.kind.condition and not spec.hidden:
            raise place.error(f"{name} is a condition, which cannot be printed", "Make it a step.")
        variable = replace(variable, column=formula.kind.column, condition=formula.kind.condition)
        return Input(variable, spec, place, formula)
    lists = [
        found for found in (spec.value, spec.start, spec.to, *(spec.choose or ())) if isinstance(found, list)
    ]
    if len({len(found) for found in lists} | ({spec.count} if spec.count else set())) > 1:
        raise place.error(f"the lists of {name} differ in length", "Give each the same number of readings.")
    found = Input(replace(variable, column=bool(lists or spec.count)), spec, place)
    if spec.start is not None and np.any(np.greater(*found.limits)):
        raise place.error(
            f"the range of {name} runs backwards", "'from' is the smaller end, and 'to' the larger."
        )
    if spec.step and not spec.hidden and _digits(spec.step, *found.limits) > _MAX_DIGITS:
        raise place.error(
            f"the values of {name} would have over {_MAX_DIGITS} digits",
            "Use a larger step, or a smaller range.",
        )
    return found


def _digits(step: float, low: Array, high: Array) -> int:
    """Counts digits, from the first of the larger end to the last that a value can have."""
    spacing = (Decimal(repr(number)).normalize() for number in (step, *low.tolist()) if number)
    last = min(int(number.as_tuple().exponent) for number in spacing)
    return to_decimal(float(np.abs([*low, *high]).max())).adjusted() - last + 1
