"""The worked solution, generated from the steps, so that it cannot disagree with the solver."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from quizgen.expressions.evaluation import Evaluator, mask_evaluator, selections_in
from quizgen.expressions.formula import Formula
from quizgen.expressions.functions import REDUCTIONS
from quizgen.expressions.numbers import to_figures
from quizgen.expressions.substitution import KEY_FIGURES, Substitution
from quizgen.expressions.symbols import with_subscript
from quizgen.expressions.syntax import Apply, Node, walk
from quizgen.expressions.tex import formula_tex, quantity_tex
from quizgen.expressions.units import NO_UNIT
from quizgen.problems.parts import FormulaPart, Part
from quizgen.problems.problem import Problem
from quizgen.problems.steps import Root, Step
from quizgen.problems.variant import Variant
from quizgen.text.markup import Passage, Prose
from quizgen.text.spans import Math, Rich, Span, Text, plain
from quizgen.text.wording import Numbers, quantity

# A longer column is worked for one reading, and listed for the rest.
_MOST_READINGS_WORKED = 4


class Line(NamedTuple):
    """symbol = formula = numbers = result, in TeX."""

    sides: tuple[str, ...]


@dataclass(frozen=True)
class WorkedStep:
    name: str
    items: tuple[Passage | Line, ...]


def worked_solution(variant: Variant, parts: Iterable[Part]) -> dict[str, list[WorkedStep]]:
    """By part: the steps that it needs and no earlier part has shown."""
    problem, solution = variant.problem, {}
    for part, steps in _steps_by_part(problem, tuple(parts)):
        solution[part.name] = [
            WorkedStep(
                step.name,
                (*problem.reasons[step.name].prose(variant.numbers), *_work(problem, step, variant.numbers)),
            )
            for step in steps
        ]
        if isinstance(part, FormulaPart):
            sides = (part.symbol, _symbols(problem, part.expected.tree))
            solution[part.name].append(WorkedStep(part.name, (Line(tuple(filter(None, sides))),)))
    return solution


@lru_cache(maxsize=256)
def _steps_by_part(problem: Problem, parts: tuple[Part, ...]) -> list[tuple[Part, list[Step]]]:
    shown: set[str] = set()
    plan = []
    for part in parts:
        needed = problem.steps.behind(part.working) - shown
        plan.append((part, [step for name, step in problem.steps.items() if name in needed]))
        shown |= needed
    return plan


@lru_cache(maxsize=4096)
def _symbols(problem: Problem, tree: Node) -> str:
    return formula_tex(tree, problem.scope)


def _remark(*spans: Span) -> Passage:
    return Passage("paragraph", spans)


def _work(problem: Problem, step: Step, numbers: Numbers) -> Iterator[Passage | Line]:
    if isinstance(step.rule, Root):
        yield from _root(problem, step, step.rule, numbers)
    elif step.variable.condition:
        holds = numbers.values[step.name][0]
        verdict = f" for {_readings(holds)}." if step.variable.column else "."
        verb = " holds" if step.variable.column or holds[0] else " does not hold"
        yield _remark(Text("Here "), Math(_symbols(problem, step.rule.tree)), Text(verb + verdict))
    elif step.variable.column:
        yield from _column(problem, step, step.rule, numbers)
    else:
        yield from _selections(step.rule.tree, numbers)
        yield from _line(problem, step, step.rule, numbers)


def _line(
    problem: Problem, step: Step, formula: Formula, numbers: Numbers, row: int | None = None
) -> Iterator[Passage | Line]:
    """For a single value, or for one reading of a column."""
    substitution = Substitution(numbers.scope, numbers.values, numbers.data)
    tree, reasons = substitution.taken_branches(formula.tree, row or 0)
    for condition, holds in reasons:
        verdict = " holds, so" if holds else " does not hold, so"
        yield _remark(Text("Here "), Math(_symbols(problem, condition)), Text(verdict))
    variable, result = step.variable, numbers.printed(step.name)[row or 0]
    sides = [
        variable.symbol if row is None else with_subscript(variable.symbol, str(row + 1)),
        _symbols(problem, tree) if (row is None or reasons) and not _is_lone_number(formula) else "",
        substitution.numbers_tex(tree, variable.unit, result, row or 0),
        quantity_tex(result, variable.unit),
    ]
    yield Line(tuple(dict.fromkeys(filter(None, sides))))


def _is_lone_number(formula: Formula) -> bool:
    return not formula.names and not re.search(r"[*/^(+]", formula.source)


def _column(problem: Problem, step: Step, formula: Formula, numbers: Numbers) -> Iterator[Passage | Line]:
    results = numbers.printed(step.name)
    if not any(isinstance(node, Apply) and node.op in ("where", "column") for node in walk(formula.tree)):
        yield Line((step.variable.symbol, _symbols(problem, formula.tree)))
    is_short = len(results) <= _MOST_READINGS_WORKED
    # The first reading is often the trivial one, at zero time or load.
    for row in range(len(results)) if is_short else [1]:
        yield from _line(problem, step, formula, numbers, row)
    if not is_short:
        unit = step.variable.unit
        listed: list[Span] = [Text("For all the readings in turn, "), Math(step.variable.symbol), Text(" = ")]
        for result in results[:-1]:
            listed += [quantity(result, NO_UNIT), Text(", ")]
        yield _remark(*listed, quantity(results[-1], unit), Text("."))


def _selections(tree: Node, numbers: Numbers) -> Prose:
    kept = {_readings(mask(numbers.values)[0]): None for mask in _masks_in(tree)}
    return tuple(Passage("paragraph", plain(f"Using {readings}:")) for readings in kept)


@lru_cache(maxsize=4096)
def _masks_in(tree: Node) -> list[Evaluator]:
    return [
        mask_evaluator(node)
        for node in walk(tree)
        if isinstance(node, Apply) and node.op in REDUCTIONS and any(selections_in(node))
    ]


def _readings(mask: Iterable[bool]) -> str:
    kept = [position for position, is_kept in enumerate(mask, 1) if is_kept]
    if len(kept) < 2:
        return f"reading {kept[0]}" if kept else "no reading"
    if len(kept) > 2 and kept[-1] - kept[0] == len(kept) - 1:
        return f"readings {kept[0]} to {kept[-1]}"
    return f"readings {', '.join(map(str, kept[:-1]))} and {kept[-1]}"


def _root(problem: Problem, step: Step, root: Root, numbers: Numbers) -> Iterator[Passage | Line]:
    """The root cannot be keyed in, so it is stated and then checked."""
    equation = f"{_symbols(problem, root.left.tree)} = {_symbols(problem, root.right.tree)}"
    unknown = Math(problem.scope[root.unknown].symbol)
    opening: Rich = (Text("Try values of "), unknown, Text(" until "), Math(equation), Text(". This gives"))
    yield _remark(*opening)
    result = numbers.printed(step.name)[0]
    yield Line((step.variable.symbol, quantity_tex(result, step.variable.unit)))

    values = {**numbers.values, root.unknown: np.full((1, 1), float(result) * step.variable.unit.size)}
    at_root = Numbers(numbers.scope, values, {k: v for k, v in numbers.data.items() if k != root.unknown})
    yield _remark(Text("As a check, with this value of "), unknown, Text(":"))
    for inner in problem.steps.varied_by(step):
        assert isinstance(inner.rule, Formula)
        values[inner.name] = inner.rule(values)
        yield from _work(problem, inner, at_root)
    if root.unknown == step.name:
        yield from _check_sides(problem, step, root, at_root)


def _check_sides(problem: Problem, step: Step, root: Root, numbers: Numbers) -> Iterator[Line]:
    substitution = Substitution(numbers.scope, numbers.values, numbers.data)
    for side in (root.left, root.right):
        if isinstance(side.tree, Apply):
            unit = next(
                (
                    v.unit
                    for v in (step.variable, *problem.scope.values())
                    if v.unit.dimension == side.kind.dimension
                ),
                NO_UNIT,
            )
            result = to_figures(substitution.value_of(side.tree) / unit.size, KEY_FIGURES)
            tree, _ = substitution.taken_branches(side.tree)
            sides = (substitution.numbers_tex(tree, unit, result), quantity_tex(result, unit))
            yield Line(tuple(filter(None, sides)))
