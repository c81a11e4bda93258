"""Which values one student's paper really prints, and where."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal, NamedTuple

from quizgen.figures.figure import Figure
from quizgen.figures.schema import FigureSpec
from quizgen.files.yaml_file import Place
from quizgen.problems.parts import ChoicePart, Part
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
    where: Where
    place: Place


class PlacedFigure(NamedTuple):
    figure: Figure
    spec: FigureSpec
    place: Place
    part: Part | None
    on_paper: bool


@dataclass(frozen=True)
class _Watched(Numbers):
    """Notes each value as it is printed, so that only the branches taken count."""

    asked: Counter[str] = field(default_factory=Counter)

    def printed(self, name: str) -> Sequence[Decimal]:
        self.asked[name] += 1
        return super().printed(name)


def _watch(numbers: Numbers) -> _Watched:
    return _Watched(numbers.scope, numbers.values, numbers.data)


def printed_by(wording: Wording, numbers: Numbers) -> Counter[str]:
    watched = _watch(numbers)
    if wording.shown:
        wording.prose(watched)
    return Counter({name: times for name, times in watched.asked.items() if name in wording.shown})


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
    return part is not None and part.kind == "manual"


def texts_of(problem: Problem) -> Iterator[tuple[Wording, Where, Place]]:
    yield problem.statement, "the statement", problem.place / "statement"
    for part in problem.parts.values():
        where: Where = "a manual part" if is_manual(part) else "a part"
        yield part.before, where, part.place / "before"
        yield part.ask, where, part.place / "ask"
        for at, option in enumerate(part.pool if isinstance(part, ChoicePart) else ()):
            yield option.text, "an option", part.place / "options" / at


def mentions(variant: Variant) -> Iterator[Mention]:
    problem, numbers = variant.problem, variant.numbers
    for wording, where, place in texts_of(problem):
        yield from (Mention(name, where, place) for name in printed_by(wording, numbers))
    for at, table in enumerate(problem.tables):
        table.cells(watched := _watch(numbers))
        place = problem.place / "table" / at
        yield from (Mention(name, "a table", place) for name in watched.asked if name in table.shown)
    for placed in figures_of(problem):
        if placed.on_paper and placed.figure.shown(finished=False):
            yield from _in_figure(placed, numbers)


def _in_figure(placed: PlacedFigure, numbers: Numbers) -> Iterator[Mention]:
    figure, spec, place = placed.figure, placed.spec, placed.place
    figure.scene(watched := _watch(numbers), finished=False)
    is_blank = figure.is_plot and not spec.given
    described = printed_by(Wording("" if is_blank else spec.description, numbers.scope), numbers)
    where: Where = "a manual part" if is_manual(placed.part) else "a figure"
    shown = figure.shown(finished=False)
    yield from (Mention(name, where, place) for name in watched.asked - described if name in shown)
    yield from (Mention(name, "a figure's description", place / "description") for name in described)
