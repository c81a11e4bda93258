"""The draws that an audit looks at: thousands as arrays, and a few dozen in full."""

import json
import re
from collections.abc import Iterable, Iterator
from functools import cached_property

import numpy as np

from quizgen.expressions.functions import Array
from quizgen.problems import chance
from quizgen.problems.assessment import assess, draw_inputs
from quizgen.problems.drawing import draw_at
from quizgen.problems.options import offer_values
from quizgen.problems.parts import NumberPart
from quizgen.problems.problem import Problem
from quizgen.problems.variant import Variant, solve_together
from quizgen.text.wording import Wording

DRAWS = 4000
SPECIMENS = 36

_ORDINARY_SPECIMENS = 8
_MOST_TIMES_MORE = 10
_MOST_TOPPED_UP = 100_000
_MOST_NUMBERS = 8_000_000
_MOST_OPERATIONS = 3_000_000_000


class Survey:
    def __init__(self, problem: Problem, draws: int = DRAWS) -> None:
        """Draws the sample, and a larger one if too few of its draws can be issued to judge by."""
        self.problem = problem
        self._draw(draws)
        most = min(
            _MOST_TOPPED_UP, _MOST_NUMBERS // self._numbers(), _MOST_OPERATIONS // (problem.operations + 1)
        )
        if 4 * self.count < draws < most:
            times = min(_MOST_TIMES_MORE, 1 + draws // (4 * self.count + 1))
            self._draw(min(times * draws, most))
        issued = self.batch.accepted
        self.values = {name: self.batch.values[name][issued] for name in problem.scope}
        """Of the draws that could be issued, in SI."""
        self.inputs = {name: values[issued] for name, values in self.batch.inputs.items()}
        """Of the same draws, in their own units."""

    def _draw(self, draws: int) -> None:
        # Not keyed by the problem's id, so that renaming a file changes no verdict.
        tickets = chance.tickets(np.full(draws, chance.stream("audit"), np.uint64), np.arange(draws))
        self.batch = assess(self.problem, draw_inputs(self.problem, tickets), draws)
        self.draws = draws
        self.count = int(self.batch.accepted.sum())

    def _numbers(self) -> int:
        return max(1, sum(value.shape[1] for value in self.batch.values.values()))

    def key(self, part: NumberPart) -> Array:
        return self.problem.answer(part, self.values)[:, 0]

    def share_of_possible(self, rejected: Array) -> float:
        return float(rejected.sum() / max(1, self.batch.possible.sum()))

    def truths(self, wordings: Iterable[Wording]) -> Iterator[Array]:
        """For each `{% if %}` in these texts, the draws in which it holds."""
        for condition in dict.fromkeys(found for one in wordings for found in one.conditions):
            yield np.broadcast_to(condition(self.values).all(axis=1), self.count)

    @cached_property
    def specimens(self) -> list[Variant]:
        """Ordinary draws, both sides of every condition, and the extremes of answers and inputs."""
        ordinary = range(min(self.count, _ORDINARY_SPECIMENS))
        needed = dict.fromkeys([*ordinary, *self._either_way()])
        rows = [*dict.fromkeys([*needed, *self._extremes(), *range(min(self.count, SPECIMENS))])]
        is_fixed = not any(found.varies for found in self.problem.inputs.values())
        variants = [
            self._variant(row) for row in (ordinary if is_fixed else rows[: max(SPECIMENS, len(needed))])
        ]
        solve_together(variants)
        for ticket, variant in enumerate(variants):
            for part in self.problem.number_parts:
                if part.spec.as_choice:
                    variant.draw.offered[part.name] = offer_values(variant, part, ticket)
        return variants

    def _either_way(self) -> Iterator[int]:
        problem = self.problem
        options = (option.right(self.values) for part in problem.choice_parts for option in part.pool)
        steps = (self.values[name] for name, variable in problem.scope.items() if variable.condition)
        texts = self.truths(wording for wording, _ in problem.wordings)
        for holds in (*texts, *(truth.all(axis=1) for truth in (*options, *steps))):
            yield from (int(holds.argmax()), int(holds.argmin()))

    def _extremes(self) -> Iterator[int]:
        varying = [values[:, -1] for values in self.inputs.values() if np.ptp(values[:, -1])]
        answers = [self.key(part) for part in self.problem.number_parts]
        if varying:
            scaled = np.array([(values - values.min()) / np.ptp(values) for values in varying])
            # A figure is tightest where one length is small beside the others.
            varying = [scaled.sum(axis=0), *(3 * own - scaled.mean(axis=0) for own in scaled)]
        for values in (*varying, *answers):
            yield from (int(values.argmax()), int(values.argmin()))

    def _variant(self, row: int) -> Variant:
        return Variant(self.problem, draw_at(self.problem, self.inputs, self.values, row, ticket=row))


def as_json(problem: Problem, inputs: dict[str, float | list[float]]) -> str:
    """The inputs that vary, as `preview --inputs` and `solve` read them."""
    text = json.dumps({name: value for name, value in inputs.items() if problem.inputs[name].varies})
    return re.sub(r"\.0\b", "", text)
