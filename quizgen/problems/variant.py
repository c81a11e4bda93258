"""One student's version of a problem: its inputs and options, and all that follows from them."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from decimal import Decimal
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from pydantic import BaseModel, ConfigDict

from quizgen.expressions.functions import Array
from quizgen.expressions.numbers import round_to_figures, to_figures
from quizgen.problems.assessment import STUDENT_FIGURES
from quizgen.problems.inputs import Given
from quizgen.problems.parts import LETTERS, Kind, Mistake, NumberPart, Part
from quizgen.problems.problem import Problem
from quizgen.text.spans import Rich
from quizgen.text.wording import Numbers, quantity


class Draw(BaseModel):
    """All that chance decided. A record stores this, and nothing that can be worked out from it."""

    model_config = ConfigDict(allow_inf_nan=False)

    inputs: dict[str, Given] = {}
    """As printed, in their own units."""
    options: dict[str, list[int]] = {}
    """For each choice part, the places in its pool of the options shown, in order."""
    offered: dict[str, list[float]] = {}
    """For each number part that is set as multiple choice, the values shown, in order."""


class ShownOption(NamedTuple):
    text: Rich
    right: bool
    why: Rich


class _Batch:
    """Draws of one problem, solved as arrays."""

    def __init__(self, problem: Problem, draws: Sequence[Draw]) -> None:
        self._problem = problem
        self._mistaken: dict[Mistake, Array] = {}
        self.values = problem.steps.solve(problem.in_si(stack_inputs(draws)))

    def mistaken(self, part: NumberPart, mistake: Mistake) -> Array:
        if mistake not in self._mistaken:
            self._mistaken[mistake] = self._problem.mistaken_answer(part, mistake, self.values)
        return self._mistaken[mistake]


class Variant:
    def __init__(self, problem: Problem, draw: Draw) -> None:
        self.problem = problem
        self.draw = draw
        self._options: dict[Part, list[ShownOption]] = {}

    @cached_property
    def _solved(self) -> tuple[_Batch, int]:
        return _Batch(self.problem, [self.draw]), 0

    @cached_property
    def numbers(self) -> Numbers:
        batch, row = self._solved
        values = {
            name: value if len(value) == 1 else value[row : row + 1] for name, value in batch.values.items()
        }
        data = {name: self.problem.inputs[name].printed(given) for name, given in self.draw.inputs.items()}
        return Numbers(self.problem.scope, values, data)

    def kind(self, part: Part) -> Kind:
        """The part's kind as the student meets it: a number that is offered as options is a choice."""
        return "choice" if part.name in self.draw.offered else part.kind

    def answer(self, part: NumberPart) -> float:
        """The key, in the answer's own unit."""
        return part.answer(self.numbers)

    def answers(self) -> dict[str, float]:
        return {part.name: self.answer(part) for part in self.problem.number_parts}

    def accepts(self, part: NumberPart, value: float) -> bool:
        return part.tolerance.accepts_one(self.answer(part), value)

    def as_data(self) -> dict[str, Any]:
        """What `sample` and `solve` print. An answer with no finite value is None."""
        answers = {
            name: float(f"{x:.12g}") if math.isfinite(x) else None for name, x in self.answers().items()
        }
        return {"inputs": self.draw.inputs, "answers": answers}

    def printed_answer(self, part: NumberPart, figures: int) -> Decimal:
        """The key to at least so many figures, and to enough of them to lie in the band."""
        return part.printed_answer(self.numbers, figures)

    def mistaken_answer(self, part: NumberPart, mistake: Mistake) -> float:
        batch, row = self._solved
        answers = batch.mistaken(part, mistake)
        return float(answers[min(row, len(answers) - 1), 0])

    def options(self, part: Part) -> list[ShownOption]:
        """The options of a part whose `kind` here is choice, as lettered on the paper."""
        if part not in self._options:
            self._options[part] = self._shown_options(part)
        return list(self._options[part])

    def _shown_options(self, part: Part) -> list[ShownOption]:
        if isinstance(part, NumberPart):
            return [self._offer(part, value) for value in self.draw.offered[part.name]]
        numbers, shown = self.numbers, []
        for place in self.draw.options[part.name]:
            option = part.options[place]
            is_right = bool(option.right(numbers.values)[0, 0])
            shown.append(ShownOption(option.text.line(numbers), is_right, option.why.line(numbers)))
        return shown

    def _offer(self, part: NumberPart, value: float) -> ShownOption:
        text = (quantity(to_figures(value, STUDENT_FIGURES, pad=True), part.variable.unit),)
        if self.accepts(part, value):
            return ShownOption(text, True, ())
        for mistake in part.mistakes:
            if round_to_figures(np.array(self.mistaken_answer(part, mistake)), STUDENT_FIGURES) == value:
                return ShownOption(text, False, mistake.say.line(self.numbers))
        return ShownOption(text, False, ())

    def model_answer(self, part: Part) -> str:
        """Text that earns full marks when typed as it stands; empty for a manual part."""
        if self.kind(part) == "choice":
            return ", ".join(LETTERS[at] for at, option in enumerate(self.options(part)) if option.right)
        return part.model_answer(self.numbers)


def stack_inputs(draws: Sequence[Draw]) -> dict[str, Array]:
    """The inputs of one problem's draws, a row for each, in their own units."""
    return {
        name: np.array([draw.inputs[name] for draw in draws], dtype=float).reshape(len(draws), -1)
        for name in draws[0].inputs
    }


def solve_together(variants: Iterable[Variant]) -> None:
    """Solves these as arrays, which costs little more than solving one of them."""
    groups: dict[Problem, list[Variant]] = defaultdict(list)
    for variant in variants:
        groups[variant.problem].append(variant)
    for problem, group in groups.items():
        batch = _Batch(problem, [variant.draw for variant in group])
        for row, variant in enumerate(group):
            variant._solved = batch, row
