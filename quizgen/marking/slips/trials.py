"""Solves a problem for many trials at once, each with its own student, slip and listed mistakes."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from quizgen.expressions.evaluation import Values
from quizgen.expressions.formula import Formula
from quizgen.expressions.functions import Array
from quizgen.expressions.numbers import round_to_figures
from quizgen.marking.slips.catalogue import Slip
from quizgen.problems.assessment import STUDENT_FIGURES
from quizgen.problems.parts import Mistake, NumberPart
from quizgen.problems.problem import Problem

NO_SLIP = -1


class Trials(NamedTuple):
    """Each field has an entry for each trial."""

    case: Array
    slip: Array
    """Its place in the problem's slips, or `NO_SLIP`."""
    value: Array
    """What the slip puts in, in SI."""
    prior: Array
    anchor: Array
    """The box that it has to explain first."""

    def take(self, places: Array) -> "Trials":
        return Trials(*(field[places] for field in self))

    @staticmethod
    def joined(several: Sequence["Trials"]) -> "Trials":
        return Trials(*(np.concatenate(fields) for fields in zip(*several, strict=True)))


class _Patched:
    """An input or step that some trials change. As a rule, it holds for each trial value of a root too."""

    def __init__(self, name: str, count: int) -> None:
        self._name, self._count = name, count
        self.names = frozenset([name])
        self._values: list[tuple[Array, int | None, Array]] = []
        self._formulas: list[tuple[Array, Formula]] = []

    def give_values(self, places: Array, reading: int | None, values: Array) -> None:
        self._values.append((places, reading, values))

    def give_formula(self, places: Array, formula: Formula) -> None:
        self._formulas.append((places, formula))
        self.names |= formula.names

    def __call__(self, values: Values) -> Array:
        return self.with_values(self.with_formulas(values))

    def with_formulas(self, values: Values) -> Array:
        patched = _filled(values[self._name], self._count)
        for places, formula in self._formulas:
            patched[places] = formula({name: _rows(values[name], places) for name in formula.names})
        return patched

    def with_values(self, patched: Array) -> Array:
        """Changes the array that it is given."""
        for places, reading, new in self._values:
            if reading is None:
                patched[places] *= new[:, None]
            else:
                patched[places, reading] = new
        return patched


class Solver:
    """Solves trials of cases. A case is a student, with the listed mistakes that they are taken to make."""

    def __init__(
        self, problem: Problem, parts: Sequence[NumberPart], slips: Sequence[Slip], inputs: Values
    ) -> None:
        self.problem, self.slips, self._inputs = problem, slips, inputs
        self._boxes = {part.name: box for box, part in enumerate(parts)}
        self._sizes = np.array([part.variable.unit.size for part in parts])
        self.rows: Array = np.zeros(0, int)
        """The student of each case."""
        self.makes: dict[Mistake, Array] = {}
        """Which cases make each mistake."""

    def solve(
        self, trials: Trials, carried: Array, wanted: Iterable[str], rounds: Array | None = None
    ) -> tuple[Array, dict[str, Array]]:
        """Returns what each trial works out for each box, in its own unit; and the values in SI.

        `carried` has the answers that it goes on with in place of those, or NaN.
        The trials in `rounds` round every step.
        """
        count, steps = len(trials.case), self.problem.steps
        rows, instead = self.rows[trials.case], self._patches(trials)
        values = {name: given.take(rows, axis=0) for name, given in self._inputs.items()}
        # A datum is miscopied before any mistake is made with it; a step goes wrong after.
        patched = instead.keys() & values.keys()
        values |= {name: instead[name].with_values(values[name]) for name in patched}
        values |= {name: instead[name].with_formulas(values) for name in patched}
        needed = steps.behind(wanted, instead)
        answers = np.full((count, len(self._boxes)), np.nan, order="F")
        for name, step in steps.items():
            if name not in needed:
                continue
            value = steps.value(step, values, instead)
            if name in self._boxes:
                box = self._boxes[name]
                answers[:, box] = value[:, 0] / self._sizes[box]
                own = carried[:, box, None] * self._sizes[box]
                value = np.where(np.isnan(own), value, own)
            elif rounds is not None and not step.variable.condition:
                value, size = _filled(value, count), step.variable.unit.size
                value[rounds] = round_to_figures(value[rounds] / size, STUDENT_FIGURES) * size
            values[name] = value
        return answers, values

    def _by_slip(self, trials: Trials) -> Iterator[tuple[Slip, Array]]:
        order = np.argsort(trials.slip.astype(np.int16), kind="stable")  # Short integers sort fastest.
        starts = np.searchsorted(trials.slip[order], np.arange(len(self.slips) + 1)).tolist()
        for slip, start, end in zip(self.slips, starts, starts[1:], strict=False):
            if end > start:
                yield slip, order[start:end]

    def _patches(self, trials: Trials) -> dict[str, _Patched]:
        patches: dict[str, _Patched] = {}

        def patch(name: str) -> _Patched:
            return patches.setdefault(name, _Patched(name, len(trials.case)))

        for slip, places in self._by_slip(trials):
            if slip.name:
                patch(slip.name).give_values(places, slip.reading, trials.value[places])
            for name, formula in slip.instead.items():
                patch(name).give_formula(places, formula)
        for mistake, cases in self.makes.items():
            places = np.flatnonzero(cases[trials.case])
            for name, formula in mistake.instead.items() if len(places) else ():
                patch(name).give_formula(places, formula)
        return patches


def _filled(values: Array, count: int) -> Array:
    """A copy with a row for each trial."""
    return values.copy() if len(values) == count else np.repeat(values, count, axis=0)


def _rows(values: Array, places: Array) -> Array:
    return values if len(values) == 1 else values.take(places, axis=0)
