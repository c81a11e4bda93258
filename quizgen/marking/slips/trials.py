"""Solves a problem for many trials at once, each with its own student, slip and listed mistakes."""

from collections import defaultdict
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
    """A step or input to which some trials give a faulty formula."""

    def __init__(self, name: str, count: int, patches: list[tuple[Array, Formula]]) -> None:
        self._name, self._count, self._patches = name, count, patches
        self.names = frozenset([name]).union(*(formula.names for _, formula in patches))

    def __call__(self, values: Values) -> Array:
        true = values[self._name]
        patched = _filled(true, self._count)
        for places, formula in self._patches:
            own = {name: _rows(values[name], places) for name in formula.names}
            patched[places] = formula(own)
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
        by_slip = list(self._by_slip(trials))
        rows = self.rows[trials.case]
        values = {name: given.take(rows, axis=0) for name, given in self._inputs.items()}
        changes = defaultdict(list)
        for slip, places in by_slip:
            changes[slip.name].append((slip, places, trials.value[places]))
        for name in changes.keys() & values.keys():
            _put(values[name], changes[name])
        instead = self._faulty_formulas(trials, by_slip)
        values |= {name: rule(values) for name, rule in instead.items() if name in values}
        needed = steps.behind(wanted, instead)
        answers = np.full((count, len(self._boxes)), np.nan, order="F")
        for name, step in steps.items():
            if name not in needed:
                continue
            value = steps.value(step, values, instead)
            if name in changes:
                value = _put(_filled(value, count), changes[name])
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

    def _faulty_formulas(self, trials: Trials, by_slip: list[tuple[Slip, Array]]) -> dict[str, _Patched]:
        patches = defaultdict(list)
        for slip, places in by_slip:
            for name, formula in slip.instead.items():
                patches[name].append((places, formula))
        for mistake, cases in self.makes.items():
            places = np.flatnonzero(cases[trials.case])
            for name, formula in mistake.instead.items() if len(places) else ():
                patches[name].append((places, formula))
        return {name: _Patched(name, len(trials.case), found) for name, found in patches.items()}


def _put(values: Array, changes: list[tuple[Slip, Array, Array]]) -> Array:
    for slip, places, new in changes:
        if slip.reading is None:
            values[places] *= new[:, None]
        else:
            values[places, slip.reading] = new
    return values


def _filled(values: Array, count: int) -> Array:
    """A copy with a row for each trial."""
    return values.copy() if len(values) == count else np.repeat(values, count, axis=0)


def _rows(values: Array, places: Array) -> Array:
    return values if len(values) == 1 else values.take(places, axis=0)
