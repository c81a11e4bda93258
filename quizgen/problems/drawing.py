"""Draws a fair variant for each paper, and a different one as far as the problem allows."""

from collections import Counter, deque
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from quizgen.errors import InputError, Warn
from quizgen.expressions.evaluation import Values
from quizgen.problems import chance
from quizgen.problems.assessment import Assessment, Reason, assess, draw_inputs
from quizgen.problems.inputs import Given
from quizgen.problems.options import choose_options, offer_values
from quizgen.problems.problem import Problem
from quizgen.problems.variant import Draw, Variant, solve_together

MAX_ATTEMPTS = 20_000
LEAST_ACCEPTANCE = 0.001
_ROWS = 4096
_FIRST_ATTEMPTS = 8
_LOOKS_FOR_A_NEW_DRAW = 3000
_LOOKS_ONCE_NONE_IS_LEFT = 3
_OPERATIONS_FOR_A_NEW_DRAW = 1_000_000_000


class _Candidate(NamedTuple):
    batch: Assessment
    row: int
    ticket: int


@dataclass
class _Stream:
    """One paper's attempts. It takes the first that will do, so the size of a batch is immaterial."""

    key: int
    attempts: int = 0
    candidates: deque[_Candidate] = field(default_factory=deque)


class _Drawer:
    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._attempts = 0
        self._accepted = 0
        self._rejections: Counter[Reason] = Counter()

    def supply(self, streams: Sequence[_Stream], most_kept: int) -> None:
        """Draws until each stream has a candidate."""
        size = _FIRST_ATTEMPTS
        while waiting := [stream for stream in streams if not stream.candidates]:
            size = max(size, most_kept)
            for start in range(0, len(waiting), max(1, _ROWS // size)):
                self._attempt(waiting[start : start + max(1, _ROWS // size)], size, most_kept)
            size = min(size * 4, _ROWS)

    def _attempt(self, streams: Sequence[_Stream], size: int, most_kept: int) -> None:
        keys = np.repeat(np.array([stream.key for stream in streams], dtype=np.uint64), size)
        attempts = np.add.outer([stream.attempts for stream in streams], np.arange(size)).ravel()
        tickets = chance.tickets(keys, attempts)
        batch = assess(self._problem, draw_inputs(self._problem, tickets), len(tickets))
        self._count(batch)
        for position, stream in enumerate(streams):
            places = np.flatnonzero(batch.accepted[position * size : (position + 1) * size])[
                :most_kept
            ].tolist()
            stream.attempts += places[-1] + 1 if places else size
            rows = (position * size + place for place in places)
            stream.candidates.extend(_Candidate(batch, row, int(tickets[row])) for row in rows)

    def _count(self, batch: Assessment) -> None:
        self._attempts += len(batch.accepted)
        self._accepted += int(batch.accepted.sum())
        self._rejections.update({reason: int(rows.sum()) for reason, rows in batch.rejections.items()})
        if self._attempts >= MAX_ATTEMPTS and self._accepted < LEAST_ACCEPTANCE * self._attempts:
            raise self._impossible()

    def _impossible(self) -> InputError:
        worst = (+self._rejections).most_common(8)
        lines = [
            f"  {count / self._attempts:6.1%}  {reason.text}"
            + (f" (line {reason.line})" if reason.line else "")
            for reason, count in worst
        ]
        return InputError(
            f"{self._accepted or 'none'} of {self._attempts:,} draws could be issued. "
            "How often each cause rejects:\n" + "\n".join(lines) + "\n",
            "Change the ranges, the conditions or the tolerances.",
            self._problem.place.file,
            worst[0][0].line,
        )

    def next(self, stream: _Stream) -> tuple[Draw, int]:
        self.supply([stream], most_kept=256)
        batch, row, ticket = stream.candidates.popleft()
        return draw_at(self._problem, batch.inputs, batch.values, row, ticket), ticket


def inputs_at(problem: Problem, inputs: Values, row: int) -> dict[str, Given]:
    return {
        name: values[row].tolist() if problem.scope[name].column else float(values[row, 0])
        for name, values in inputs.items()
    }


def draw_at(problem: Problem, inputs: Values, values: Values, row: int, ticket: int) -> Draw:
    """Makes a draw of one row of a batch, whose `inputs` are in their own units and `values` solved."""
    options = {}
    for part in problem.choice_parts:
        own = {name: values[name][row : row + 1] for option in part.pool for name in option.right.names}
        options[part.name] = choose_options(part, own, ticket)
    return Draw(inputs=inputs_at(problem, inputs, row), options=options)


def identity(problem: Problem, draw: Draw) -> Hashable:
    """What makes two papers the same: their numbers or, where none vary, their options."""
    varies = any(found.varies for found in problem.inputs.values())
    return repr(sorted((draw.inputs if varies else draw.options).items()))


def draw_variants(
    problem: Problem,
    seed: str,
    papers: Iterable[str],
    *,
    taken: Iterable[Draw] = (),
    as_choice: Mapping[str, Collection[str]] | None = None,
    warn: Warn = lambda message: None,
) -> dict[str, Variant]:
    """Draws a variant for each paper. Where two would coincide, the earlier in `papers` keeps the draw.

    `taken` are draws already issued, and `as_choice` has each paper's multiple-choice number parts.
    """
    streams = {paper: _Stream(chance.stream(seed, problem.id, paper)) for paper in papers}
    drawer = _Drawer(problem)
    drawer.supply(list(streams.values()), most_kept=1)
    uses = Counter(identity(problem, draw) for draw in taken)
    looks, variants, tickets = _LOOKS_FOR_A_NEW_DRAW, {}, {}
    for paper, stream in streams.items():
        seen = []
        for _ in range(looks):
            seen.append(drawer.next(stream))
            is_new = not uses[identity(problem, seen[-1][0])]
            if is_new or stream.attempts * problem.operations > _OPERATIONS_FOR_A_NEW_DRAW:
                break
        if not is_new:
            looks = _LOOKS_ONCE_NONE_IS_LEFT
        draw, tickets[paper] = min(seen, key=lambda found: uses[identity(problem, found[0])])
        uses[identity(problem, draw)] += 1
        variants[paper] = Variant(problem, draw)
    if streams and len(uses) < uses.total():
        warn(
            f"{problem.id} has too few variants: {uses.total()} papers share {len(uses)}. "
            "Widen its ranges, use finer steps, or add options."
        )
    _offer_choices(variants, tickets, as_choice or {})
    return variants


def _offer_choices(
    variants: dict[str, Variant], tickets: dict[str, int], as_choice: Mapping[str, Collection[str]]
) -> None:
    offers = [
        (paper, part)
        for paper, variant in variants.items()
        for part in variant.problem.number_parts
        if part.spec.as_choice or part.name in as_choice.get(paper, ())
    ]
    solve_together({variants[paper] for paper, _ in offers})
    for paper, part in offers:
        variants[paper].draw.offered[part.name] = offer_values(variants[paper], part, tickets[paper])


def sample_variants(
    problem: Problem, seed: str, count: int, warn: Warn = lambda message: None
) -> list[Variant]:
    """Draws and solves variants, from streams that no exam's papers use even with the same seed."""
    papers = (f"\nsample {number}" for number in range(count))
    variants = list(draw_variants(problem, seed, papers, warn=warn).values())
    solve_together(variants)
    return variants
