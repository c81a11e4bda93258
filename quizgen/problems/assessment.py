"""Draws many sets of inputs at once, and says why any of them cannot be issued."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from quizgen.expressions.evaluation import Values
from quizgen.expressions.functions import Array
from quizgen.problems.problem import Problem

STUDENT_FIGURES = 3
"""A draw is fair if a student who rounds every step to so many figures is marked right."""


class Reason(NamedTuple):
    kind: Literal["require", "not finite", "options", "zero", "rounding", "mistake"]
    text: str
    line: int | None


@dataclass(frozen=True)
class Assessment:
    inputs: dict[str, Array]
    """The printed ones, in their own units."""
    values: dict[str, Array]
    """Inputs and steps in SI, each with a row for every draw."""
    rejections: dict[Reason, Array]
    """Which draws each reason rejects. All but `require` count only among draws that are `possible`."""
    possible: Array
    """The draws that meet every `require`."""
    accepted: Array


def draw_inputs(problem: Problem, tickets: Array) -> dict[str, Array]:
    """Draws every input for each ticket, hidden ones too, in their own units."""
    drawn: dict[str, Array] = {}
    in_si: dict[str, Array] = {}
    for name, found in problem.all_inputs.items():
        with found.place.blamed():
            drawn[name] = found.draw(tickets, in_si)
        in_si[name] = drawn[name] if found.variable.condition else drawn[name] * found.variable.unit.size
    return drawn


def assess(problem: Problem, inputs: dict[str, Array], draws: int) -> Assessment:
    """Solves the draws, and finds which of them can be issued.

    A requirement on a hidden input is passed over where `inputs` has only the printed ones.
    """
    with problem.place.blamed():
        values = problem.steps.solve(problem.in_si(inputs))
        values = {name: np.broadcast_to(value, (draws, value.shape[1])) for name, value in values.items()}
        rejections = dict(_unmet(problem, values, draws))
        possible = ~np.logical_or.reduce([np.zeros(draws, bool), *rejections.values()])
        if possible.any():
            kept = {name: values[name][possible] for name in problem.scope}
            for reason, rejected in (*_unanswerable(problem, kept), *_unfair(problem, kept)):
                rejections.setdefault(reason, np.zeros(draws, bool))[possible] |= rejected.any(axis=1)
    accepted = ~np.logical_or.reduce([np.zeros(draws, bool), *rejections.values()])
    return Assessment({name: inputs[name] for name in problem.inputs}, values, rejections, possible, accepted)


def _unmet(problem: Problem, values: Values, draws: int) -> Iterator[tuple[Reason, Array]]:
    for requirement in problem.requirements:
        if requirement.condition.names <= values.keys():
            reason = Reason("require", f"'{requirement.condition.source}' fails", requirement.place.line)
            yield reason, np.broadcast_to(~requirement.condition(values).all(axis=1), draws)


def _unanswerable(problem: Problem, values: Values) -> Iterator[tuple[Reason, Array]]:
    is_spoilt: Array = np.zeros((1, 1), bool)
    for name in problem.scope:
        # Only the first step to fail is to blame; the rest inherit its NaN.
        fails = ~np.isfinite(values[name]).all(axis=1, keepdims=True) & ~is_spoilt
        is_spoilt = is_spoilt | fails
        place = (problem.inputs.get(name) or problem.steps[name]).place
        yield Reason("not finite", f"{name} has no finite value", place.line), fails
    for asked in problem.parts.values():
        if asked.key_formula:
            fails = ~np.isfinite(asked.key_formula(values)) & ~is_spoilt
            yield Reason("not finite", f"{asked.name} has no finite value", asked.place.line), fails
    for part in problem.choice_parts:
        right = sum((option.right(values).astype(int) for option in part.pool), np.zeros((1, 1), int))
        wrong = len(part.pool) - right
        fails = (right == 0) | (~np.bool_(part.multiple) & (wrong < part.show - 1))
        wanted = "a right option" if part.multiple else f"one right option among {part.show}"
        yield Reason("options", f"{part.name} cannot be given {wanted}", part.place.line), fails


def _unfair(problem: Problem, values: Values) -> Iterator[tuple[Reason, Array]]:
    inputs = {name: values[name] for name in problem.inputs}
    rounded = problem.steps.solve(inputs, figures=STUDENT_FIGURES)
    habit = f"rounding every step to {STUDENT_FIGURES} figures"
    for part in problem.number_parts:
        key, line = problem.answer(part, values), part.place.line
        if not part.tolerance.absolute:
            yield Reason("zero", f"{part.name} is 0, which needs an absolute tolerance", line), key == 0
        misses = np.isfinite(key) & ~part.tolerance.accepts(key, problem.answer(part, rounded))
        yield Reason("rounding", f"{habit} puts {part.name} outside its band", line), misses
        for mistake in part.mistakes:
            text = f"the mistake in {' and '.join(mistake.instead)} leaves {part.name} inside its band"
            passes = part.tolerance.accepts(key, problem.mistaken_answer(part, mistake, values))
            yield Reason("mistake", text, mistake.place.line), passes
    for choice in problem.choice_parts:
        for option in choice.pool:
            if option.right.names:
                text = f"{habit} changes the right option of {choice.name}"
                yield (
                    Reason("rounding", text, choice.place.line),
                    option.right(values) != option.right(rounded),
                )
