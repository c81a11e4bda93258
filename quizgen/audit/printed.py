"""Which values one student's paper really prints, and where."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import partial
from typing import Any, Literal, NamedTuple

import numpy as np

from quizgen.figures.figure import Figure
from quizgen.figures.schema import FigureSpec
from quizgen.files.place import Place
from quizgen.problems.parts import Part
from quizgen.problems.problem import Problem
from quizgen.problems.variant import Variant
from quizgen.text.wording import Numbers, Wording

Where = Literal[
    "the statement", "a table", "a figure", "a part", "a manual part", "an option", "a figure's description"
]
GIVES_DATA: tuple[Where, ...] = ("the statement", "a table", "a figure", "a part")
"""A manual part can be left out of an exam, an option may be false, and a description is not seen."""


class Mention(NamedTuple):
    name: str
    reading: int
    """Its place in a column; 0 for a single value."""
    where: Where
    place: Place


class PlacedFigure(NamedTuple):
    figure: Figure
    spec: FigureSpec
    place: Place
    part: Part | None
    on_paper: bool


Printed = Counter[tuple[str, int]]
"""How often each reading of each name is printed."""


class _WatchedReadings(Sequence[Decimal]):
    def __init__(self, name: str, readings: Sequence[Decimal], seen: Printed) -> None:
        self._name, self._readings, self._seen = name, readings, seen

    def __len__(self) -> int:
        return len(self._readings)

    def __getitem__(self, index: Any) -> Any:
        self._seen.update((self._name, at) for at in np.arange(len(self))[index].reshape(-1).tolist())
        return self._readings[index]


@dataclass(frozen=True, eq=False)
class _Watched(Numbers):
    """Notes each value as it is printed, so that only the branches taken count."""

    seen: Printed = field(default_factory=Counter)

    def printed(self, name: str) -> Sequence[Decimal]:
        return _WatchedReadings(name, super().printed(name), self.seen)


def _printed_by(typeset: Callable[[Numbers], object], numbers: Numbers) -> Printed:
    watched = _Watched(numbers.scope, numbers.values, numbers.data)
    typeset(watched)
    return watched.seen


def figures_of(problem: Problem) -> Iterator[PlacedFigure]:
    for at, figure in enumerate(problem.figures):
        yield PlacedFigure(figure, problem.spec.figure[at], problem.place / "figure" / at, None, True)
    for part in problem.parts.values():
        if part.figure and part.spec.figure:
            yield PlacedFigure(part.figure, part.spec.figure, part.place / "figure", part, True)
        for at, sketch in enumerate(part.sketches):
            yield PlacedFigure(sketch, part.spec.sketch[at], part.place / "sketch" / at, part, True)
        if part.plot and part.spec.plot:
            yield PlacedFigure(part.plot, part.spec.plot, part.place / "plot", part, False)


def is_manual(part: Part | None) -> bool:
    return part is not None and part.is_marked_by_hand


def texts_of(problem: Problem) -> Iterator[tuple[Wording, Where, Place]]:
    yield problem.statement, "the statement", problem.place / "statement"
    for part in problem.parts.values():
        where: Where = "a manual part" if is_manual(part) else "a part"
        yield part.before, where, part.place / "before"
        yield part.ask, where, part.place / "ask"
        for at, option in enumerate(part.options):
            yield option.text, "an option", part.place / "options" / at


def mentions(variant: Variant) -> Iterator[Mention]:
    problem, numbers = variant.problem, variant.numbers
    for wording, where, place in texts_of(problem):
        if wording.shown:
            yield from (Mention(*seen, where, place) for seen in _printed_by(wording.prose, numbers))
    for at, table in enumerate(problem.tables):
        place = problem.place / "table" / at
        yield from (Mention(*seen, "a table", place) for seen in _printed_by(table.cells, numbers))
    for placed in figures_of(problem):
        if placed.on_paper and placed.figure.shown(finished=False):
            yield from _in_figure(placed, numbers)


def _in_figure(placed: PlacedFigure, numbers: Numbers) -> Iterator[Mention]:
    figure, spec, place = placed.figure, placed.spec, placed.place
    everything = _printed_by(partial(figure.scene, finished=False), numbers)
    is_blank = figure.is_plot and not spec.given
    described = _printed_by(Wording("" if is_blank else spec.description, numbers.scope).prose, numbers)
    where: Where = "a manual part" if is_manual(placed.part) else "a figure"
    # A figure fills in the key's labels along with the paper's.
    on_paper = figure.shown(finished=False)
    yield from (Mention(*seen, where, place) for seen in everything - described if seen[0] in on_paper)
    yield from (Mention(*seen, "a figure's description", place / "description") for seen in described)
