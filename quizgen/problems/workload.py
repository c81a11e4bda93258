"""How much arithmetic and memory one draw takes, worked out before any is made."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from quizgen.expressions.formula import Formula, unequal_columns
from quizgen.expressions.functions import REDUCTIONS
from quizgen.expressions.syntax import Apply, Name, Node
from quizgen.files.place import Place
from quizgen.problems.inputs import Input
from quizgen.problems.parts import Mistake
from quizgen.problems.schema import MAX_READINGS
from quizgen.problems.steps import BISECTIONS, Root, Step, Steps

MAX_OPERATIONS = 300_000
MAX_NUMBERS = 1000
"""Draws are made thousands at a time, so these two bound the time and memory that any file can take."""

# Roughly how many passes over their arguments these take, where a sum takes one.
_PASSES = {"slope": 5, "intercept": 7, "slope0": 2, "interp": 4, "sd": 5, "median": 12, "quantile": 12}
_PASSES |= {"erf": 30, "erfc": 30, "normcdf": 30, "norminv": 50}
_PASSES |= {"tcdf": 1500, "tinv": 6000, "chi2cdf": 2500, "chi2inv": 10_000}
_PER_READING = 2
"""Thousands of columns overflow the processor's cache, so a reading costs more than a single value."""


class _Size(NamedTuple):
    readings: int
    """0 for a single value."""
    operations: int


class Workload:
    def __init__(self, inputs: Mapping[str, Input], steps: Steps) -> None:
        self._inputs, self._steps = inputs, steps
        self._widths: dict[str, int] = {}
        for name, found in inputs.items():
            self._widths[name] = (
                self._width(found.formula, found.place) if found.formula else _readings(found)
            )
        for name, step in steps.items():
            self._widths[name] = 0 if isinstance(step.rule, Root) else self._width(step.rule, step.place)

    @property
    def numbers(self) -> int:
        """How many numbers the inputs and steps of one draw hold."""
        return sum(width or 1 for width in self._widths.values())

    def operations(self, conditions: Iterable[Formula], mistakes: Iterable[Mistake]) -> int:
        """Counts the operations that assess one draw.

        The steps are solved exactly, again with rounding, and again for each mistake.
        """
        faults = [self._cost(mistake.instead.values()) for mistake in mistakes]
        once = sum(self._cost_of_step(step, max(faults, default=0)) for step in self._steps.values())
        derived = (found.formula for found in self._inputs.values() if found.formula)
        return self.numbers + self._cost([*derived, *conditions]) + once * (2 + len(faults)) + sum(faults)

    def _cost_of_step(self, step: Step, fault: int) -> int:
        if not isinstance(root := step.rule, Root):
            return self._cost([root])
        inner = [other.rule for other in self._steps.varied_by(step) if isinstance(other.rule, Formula)]
        trial = self._cost([root.left, root.right, *inner]) + fault
        return self._cost([root.low, root.high]) + BISECTIONS * trial

    def _cost(self, formulas: Iterable[Formula]) -> int:
        return sum(self._measure(formula.tree, formula.source).operations for formula in formulas)

    def _width(self, formula: Formula, place: Place) -> int:
        with place.blamed():
            readings = self._measure(formula.tree, formula.source).readings
        if readings > MAX_READINGS:
            raise place.error(f"this column has over {MAX_READINGS} readings", "Split it into two.")
        return readings

    def _measure(self, node: Node, source: str) -> _Size:
        if not isinstance(node, Apply):
            return _Size(self._widths.get(node.name, 0) if isinstance(node, Name) else 0, 1)
        sizes = [self._measure(argument, source) for argument in node.args]
        lengths = {size.readings for size in sizes} - {0}
        # NumPy would stretch a column of one reading to fit the others.
        if len(lengths) > 1:
            raise unequal_columns(source)
        readings = len(sizes) if node.op == "column" else max(lengths, default=0)
        passes = _PASSES.get(node.op, len(sizes) if node.op in ("min", "max") else 1)
        operations = sum(size.operations for size in sizes) + passes * (_PER_READING * readings or 1)
        if node.op in (*REDUCTIONS, "index", "interp"):
            return _Size(0, operations)
        return _Size(max(1, readings - 1) if node.op == "diff" else readings, operations)


def _readings(found: Input) -> int:
    spec = found.spec
    givens = (spec.value, spec.start, spec.to, *(spec.choose or ()))
    return spec.count or max(len(given) if isinstance(given, list) else 0 for given in givens)
