"""The worked solution, generated from the steps, so that it cannot disagree with the solver."""

import re
from collections.abc import Iterable, Iterator
from decimal import ROUND_FLOOR, Decimal
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np

from quizgen.expressions.evaluation import Evaluator, Values, mask_evaluator, selections_in
from quizgen.expressions.formula import Formula
from quizgen.expressions.functions import REDUCTIONS
from quizgen.expressions.numbers import to_figures
from quizgen.expressions.substitution import KEY_FIGURES
from quizgen.expressions.symbols import with_subscript
from quizgen.expressions.syntax import Apply, Node, walk
from quizgen.expressions.tex import formula_tex, quantity_tex
from quizgen.expressions.units import NO_UNIT, Unit
from quizgen.problems.negligible import without_negligible
from quizgen.problems.parts import NumberPart, Part
from quizgen.problems.problem import Problem
from quizgen.problems.readings import Readings, readings_tables, readings_to_work, tables_after
from quizgen.problems.steps import Root, Step
from quizgen.problems.variant import Variant
from quizgen.text.markup import Passage, Prose
from quizgen.text.messages import Message, message
from quizgen.text.spans import Math
from quizgen.text.wording import Numbers, quantity


class Line(NamedTuple):
    """symbol = formula = numbers = result, in TeX."""

    sides: tuple[str, ...]


class WorkedStep(NamedTuple):
    name: str
    items: tuple[Passage | Line | Readings, ...]


def worked_solution(variant: Variant, parts: Iterable[Part]) -> dict[str, list[WorkedStep]]:
    """Works out, for each part, the steps that it needs and no earlier part has shown."""
    problem, numbers = variant.problem, without_negligible(variant)
    solution = {}
    for part, steps in _steps_by_part(problem, tuple(parts)):
        worked = []
        for step, tabulated in zip(steps, tables_after(steps, numbers), strict=True):
            reasoning = problem.reasons[step.name].prose(variant.numbers)
            work = (
                _negligible(problem, step)
                if _vanished(step, variant, numbers)
                else _work(problem, step, numbers)
            )
            tables = readings_tables(tabulated, numbers, variant.numbers)
            worked.append(WorkedStep(step.name, (*reasoning, *work, *tables)))
        if part.key_formula:
            formula = _symbols(problem, part.key_formula.tree)
            result = Line((part.answer_symbol, formula) if part.answer_symbol else (formula,))
            worked.append(WorkedStep(part.name, (*part.say.prose(variant.numbers), result)))
        solution[part.name] = worked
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


def _vanished(step: Step, variant: Variant, shown: Numbers) -> bool:
    return not step.variable.column and shown.values[step.name] is not variant.numbers.values[step.name]


def _negligible(problem: Problem, step: Step) -> Iterator[Line]:
    assert isinstance(step.rule, Formula)
    yield Line((step.variable.symbol, rf"{_symbols(problem, step.rule.tree)} \approx 0"))


def _remark(said: Message) -> Passage:
    return Passage("paragraph", said.spans())


def _whether_it_holds(problem: Problem, step: Step, condition: Formula, numbers: Numbers) -> Message:
    holds = numbers.values[step.name][0]
    maths = (Math(_symbols(problem, condition.tree)),)
    if step.variable.column:
        return message("solution.holds_for", condition=maths, readings=_readings(holds))
    if holds[0]:
        return message("solution.holds", condition=maths)
    return message("solution.fails", condition=maths)


@lru_cache(maxsize=1024)
def _branch_taken(problem: Problem, condition: Node, holds: bool) -> Passage:
    maths = (Math(_symbols(problem, condition)),)
    if holds:
        return _remark(message("solution.holds_so", condition=maths))
    return _remark(message("solution.fails_so", condition=maths))


def _work(problem: Problem, step: Step, numbers: Numbers) -> Iterator[Passage | Line]:
    if isinstance(step.rule, Root):
        yield from _root(problem, step, step.rule, numbers)
    elif step.variable.condition:
        yield _remark(_whether_it_holds(problem, step, step.rule, numbers))
    elif step.variable.column:
        yield from _column(problem, step, step.rule, numbers)
    else:
        yield from _selections(step.rule.tree, numbers)
        yield from _line(problem, step, step.rule, numbers)


def _line(
    problem: Problem, step: Step, formula: Formula, numbers: Numbers, row: int | None = None
) -> Iterator[Passage | Line]:
    """Works a formula for a single value, or for one reading of a column."""
    substitution = numbers.substitution
    tree, reasons = substitution.taken_branches(formula.tree, row or 0)
    for condition, holds in reasons:
        yield _branch_taken(problem, condition, bool(holds))
    variable, result = step.variable, numbers.printed(step.name)[row or 0]
    accepts = None
    if part := _number_parts(problem).get(step.name):
        accepts = partial(part.tolerance.accepts_one, part.answer(numbers))
        result = part.printed_answer(numbers, KEY_FIGURES)
    sides = [
        variable.symbol if row is None else with_subscript(variable.symbol, str(row + 1)),
        _symbols(problem, tree) if (row is None or reasons) and not _is_lone_number(formula) else "",
        substitution.numbers_tex(tree, variable.unit, result, row or 0, accepts),
        quantity_tex(result, variable.unit),
    ]
    yield Line(tuple(dict.fromkeys(filter(None, sides))))


@lru_cache(maxsize=256)
def _number_parts(problem: Problem) -> dict[str, NumberPart]:
    return {part.name: part for part in problem.number_parts}


def _is_lone_number(formula: Formula) -> bool:
    return not formula.names and not re.search(r"[*/^(+]", formula.source)


def _column(problem: Problem, step: Step, formula: Formula, numbers: Numbers) -> Iterator[Passage | Line]:
    if _is_alike_for_all_readings(formula.tree):
        yield Line((step.variable.symbol, _symbols(problem, formula.tree)))
    for row in readings_to_work(step, numbers):
        yield from _line(problem, step, formula, numbers, row)


@lru_cache(maxsize=1024)
def _is_alike_for_all_readings(tree: Node) -> bool:
    return not any(isinstance(node, Apply) and node.op in ("where", "column") for node in walk(tree))


def _selections(tree: Node, numbers: Numbers) -> Prose:
    if not (masks := _masks_in(tree)):
        return ()
    kept = {_readings(mask(numbers.values)[0]): None for mask in masks}
    return tuple(_remark(message("solution.using", readings=readings)) for readings in kept)


@lru_cache(maxsize=4096)
def _masks_in(tree: Node) -> list[Evaluator]:
    return [
        mask_evaluator(node)
        for node in walk(tree)
        if isinstance(node, Apply) and node.op in REDUCTIONS and any(selections_in(node))
    ]


def _readings(mask: Iterable[bool]) -> Message:
    """Names the readings that a mask keeps, counting from 1."""
    kept = [position for position, is_kept in enumerate(mask, 1) if is_kept]
    if not kept:
        return message("solution.no_reading")
    if len(kept) == 1:
        return message("solution.reading", number=kept[0])
    if len(kept) > 2 and kept[-1] - kept[0] == len(kept) - 1:
        return message("solution.run_of_readings", first=kept[0], last=kept[-1])
    return message("solution.list_of_readings", others=", ".join(map(str, kept[:-1])), last=kept[-1])


def _root(problem: Problem, step: Step, root: Root, numbers: Numbers) -> Iterator[Passage | Line]:
    """Works a root, which cannot be keyed in: brackets it by two trials, states it, and checks it."""
    result, unit = numbers.printed(step.name)[0], step.variable.unit
    guesses = _round_neighbours(result)
    trials = _trials(problem, step, root, numbers, [result, *guesses])
    data = {name: given for name, given in numbers.data.items() if name != root.unknown}
    at_root = Numbers(numbers.scope, {name: rows[:1] for name, rows in trials.items()}, data)
    substitution = at_root.substitution
    sides = [substitution.taken_branches(side.tree)[0] for side in (root.left, root.right)]
    unknown = (Math(problem.scope[root.unknown].symbol),)
    side_unit = _unit_of_sides(problem, step, root)
    columns = (_printed(side, trials, side_unit, 1 + len(guesses)) for side in (root.left, root.right))
    balance, *misses = zip(*columns, strict=True)

    yield _remark(message("solution.try_values", unknown=unknown))
    yield Line(tuple(_symbols(problem, side) for side in sides))
    for guess, (left, right) in zip(guesses, misses, strict=True):
        if left.is_finite() and right.is_finite():
            trial = message(
                "solution.trial",
                guess=(quantity(guess, unit),),
                left=(quantity(left, side_unit),),
                right=(quantity(right, side_unit),),
            )
            yield _remark(trial)
    yield _remark(message("solution.closing_in"))
    yield Line((step.variable.symbol, quantity_tex(result, unit)))

    yield _remark(message("solution.check", unknown=unknown))
    for inner in problem.steps.varied_by(step):
        yield from _work(problem, inner, at_root)
    for value, tree in zip(balance, sides, strict=True):
        if isinstance(tree, Apply) and (sum_tex := substitution.numbers_tex(tree, side_unit, value)):
            yield Line((sum_tex, quantity_tex(value, side_unit)))


def _trials(problem: Problem, step: Step, root: Root, numbers: Numbers, guesses: list[Decimal]) -> Values:
    """Solves the steps that a root varies, with a row for each guess."""
    tried = np.array([[float(guess) * step.variable.unit.size] for guess in guesses])
    values = {**numbers.values, root.unknown: tried}
    for inner in problem.steps.varied_by(step):
        assert isinstance(inner.rule, Formula)
        values[inner.name] = inner.rule(values)
    return values


def _round_neighbours(number: Decimal) -> list[Decimal]:
    """The two-figure numbers on either side."""
    if not number or not number.is_finite():
        return []
    place = Decimal(1).scaleb(number.adjusted() - 1)
    below = number.quantize(place, ROUND_FLOOR)
    return [below - place * (below == number), below + place]


def _unit_of_sides(problem: Problem, step: Step, root: Root) -> Unit:
    dimension = root.left.kind.dimension or root.right.kind.dimension
    units = (variable.unit for variable in (step.variable, *problem.scope.values()))
    return next((unit for unit in units if unit.dimension == dimension), NO_UNIT)


def _printed(formula: Formula, trials: Values, unit: Unit, count: int) -> list[Decimal]:
    values = np.broadcast_to(formula(trials)[:, 0], count).tolist()
    return [to_figures(value / unit.size, KEY_FIGURES) for value in values]
