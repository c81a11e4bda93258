"""The steps of a problem, and their evaluation with some of them replaced.

The key, follow-through, the diagnosis of mistakes and the test of a fair band are all `Steps.solve`.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from types import MappingProxyType
from typing import Protocol

import numpy as np

from quizgen.errors import suggest
from quizgen.expressions.checking import Scope, Variable
from quizgen.expressions.evaluation import Values
from quizgen.expressions.formula import (
    Formula,
    from_tree,
    read_condition,
    read_formula,
    read_value_of,
    require_unit,
)
from quizgen.expressions.functions import Array
from quizgen.expressions.numbers import round_to_figures
from quizgen.expressions.syntax import Apply
from quizgen.files.place import Place
from quizgen.problems.quantities import declare
from quizgen.problems.schema import StepSpec

BISECTIONS = 52
"""Always the same number, so that a root does not depend on which draws it was found beside."""

Instead = Mapping[str, Formula]
"""Faulty formulas by the name they replace. In one, that name stands for the true value."""


class Rule(Protocol):
    """What can stand in for a step: a formula, or one that differs from row to row."""

    @property
    def names(self) -> frozenset[str]: ...

    def __call__(self, values: Values) -> Array: ...


Rules = Mapping[str, Rule]


@dataclass(frozen=True)
class Root:
    left: Formula
    right: Formula
    unknown: str
    low: Formula
    high: Formula

    @property
    def names(self) -> frozenset[str]:
        return self.left.names | self.right.names | self.low.names | self.high.names


@dataclass(frozen=True)
class Step:
    variable: Variable
    spec: StepSpec
    place: Place
    rule: Formula | Root

    @property
    def name(self) -> str:
        return self.variable.name


def read_step(name: str, spec: StepSpec, scope: Scope, place: Place) -> Step:
    variable = declare(name, spec, scope, place)
    if spec.formula is None:
        return Step(variable, spec, place, _read_root(variable, spec, scope, place))
    with (place / "is").blamed():
        formula = read_formula(spec.formula, scope)
        require_unit(formula, variable, scope)
    variable = replace(variable, column=formula.kind.column, condition=formula.kind.condition)
    return Step(variable, spec, place, formula)


def _read_root(variable: Variable, spec: StepSpec, scope: Scope, place: Place) -> Root:
    with (place / "between").blamed():
        low, high = (read_value_of(variable, end, scope) for end in spec.between or ())
    if spec.vary is None:
        scope = {**scope, variable.name: variable}
    elif spec.vary not in scope:
        raise (place / "vary").error(f"'{spec.vary}' is not defined above", suggest(spec.vary, scope))
    elif scope[spec.vary].column or scope[spec.vary].unit.dimension != variable.unit.dimension:
        raise (place / "vary").error(f"{spec.vary} must be one value of the same kind as {variable.name}")
    with (place / "solve").blamed():
        equation = read_condition(spec.solve or "", scope)
    if not isinstance(equation.tree, Apply) or equation.tree.op != "==" or equation.kind.column:
        raise (place / "solve").error(f"'{spec.solve}' is not one equation", "Write 'left = right'.")
    left, right = (from_tree(side, scope, equation.source) for side in equation.tree.args)
    return Root(left, right, spec.vary or variable.name, low, high)


class Steps(Mapping[str, Step]):
    """In the file's order, in which each uses only those above it."""

    def __init__(self, steps: Iterable[Step]) -> None:
        self._steps = {step.name: step for step in steps}
        for step in self._steps.values():
            if isinstance(step.rule, Root):
                self._check_root(step, step.rule)

    def __getitem__(self, name: str) -> Step:
        return self._steps[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._steps)

    def __len__(self) -> int:
        return len(self._steps)

    def _check_root(self, step: Step, root: Root) -> None:
        inner = self.varied_by(step)
        if any(isinstance(other.rule, Root) for other in inner):
            raise step.place.error(
                f"{step.name} is a root that needs another root inside it", "Simplify one."
            )
        if not {root.unknown, *(other.name for other in inner)} & (root.left.names | root.right.names):
            raise step.place.error(f"the equation does not depend on {root.unknown}", "Check 'vary'.")

    def behind(self, names: Iterable[str], instead: Rules = MappingProxyType({})) -> set[str]:
        """These names, and every step and input that they rest on."""
        found = set(names)
        for name, step in reversed(self._steps.items()):
            if name in found:
                found |= _uses(step, instead)
        return found

    def varied_by(self, step: Step, instead: Rules = MappingProxyType({})) -> list[Step]:
        """The steps to work out again for each trial value of a root."""
        assert isinstance(step.rule, Root)
        needed = self.behind(step.rule.left.names | step.rule.right.names, instead) - {step.name}
        changed, inner = {step.rule.unknown}, []
        for name, other in self._steps.items():
            if name in needed and name not in changed and _uses(other, instead) & changed:
                changed.add(name)
                inner.append(other)
        return inner

    def solve(
        self,
        inputs: Values,
        *,
        wanted: Iterable[str] | None = None,
        instead: Rules = MappingProxyType({}),
        carried: Values = MappingProxyType({}),
        figures: int | None = None,
    ) -> dict[str, Array]:
        """The inputs and the steps, in SI; with `wanted`, only the steps that those need.

        `instead` puts in faulty formulas, `carried` puts in a student's own values (NaN where they
        gave none), and `figures` rounds every step as it is found.
        """
        values = dict(inputs)
        values |= {name: formula(inputs) for name, formula in instead.items() if name in inputs}
        needed = self._steps if wanted is None else self.behind(wanted, instead)
        for name, step in self._steps.items():
            if name not in needed:
                continue
            value = self.value(step, values, instead)
            if figures and not step.variable.condition:
                value = round_to_figures(value / step.variable.unit.size, figures) * step.variable.unit.size
            values[name] = (
                np.where(np.isnan(carried[name]), value, carried[name]) if name in carried else value
            )
        return values

    def value(self, step: Step, values: Values, instead: Rules) -> Array:
        """Works out one step from the values above it."""
        faulty = instead.get(step.name)
        if faulty and step.name not in faulty.names:
            return faulty(values)
        value = (
            self._root(step, step.rule, values, instead) if isinstance(step.rule, Root) else step.rule(values)
        )
        return faulty({**values, step.name: value}) if faulty else value

    def _root(self, step: Step, root: Root, values: Values, instead: Rules) -> Array:
        """Finds a root by bisection; NaN where the two sides do not cross between the limits."""
        inner, trial = self.varied_by(step, instead), dict(values)

        def gap(guess: Array) -> Array:
            trial[root.unknown] = guess
            for other in inner:
                trial[other.name] = self.value(other, trial, instead)
            difference: Array = root.left(trial) - root.right(trial)
            return difference

        with np.errstate(all="ignore"):
            low, high = root.low(values), root.high(values)
            at_low, at_high = gap(low), gap(high)
            for _ in range(BISECTIONS):
                middle = (low + high) / 2
                is_above = np.sign(gap(middle)) == np.sign(at_low)
                low, high = np.where(is_above, middle, low), np.where(is_above, high, middle)
            # A pole or a jump also changes sign, but the gap does not close there.
            closes = np.abs(gap(high)) <= 1e-7 * (np.abs(at_low) + np.abs(at_high))
            return np.where((np.sign(at_low) * np.sign(at_high) <= 0) & closes, high, np.nan)


def _uses(step: Step, instead: Rules) -> frozenset[str]:
    return step.rule.names | instead[step.name].names if step.name in instead else step.rule.names
