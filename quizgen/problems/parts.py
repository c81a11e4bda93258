"""The four kinds of part: number, choice, formula and manual."""

from dataclasses import dataclass
from typing import ClassVar, Literal

from quizgen.expressions.checking import Variable
from quizgen.expressions.formula import Formula
from quizgen.figures.figure import Figure
from quizgen.files.place import Place
from quizgen.problems.bands import Tolerance
from quizgen.problems.schema import PartSpec
from quizgen.problems.steps import Instead
from quizgen.text.wording import Wording

Kind = Literal["number", "choice", "formula", "manual"]
LETTERS = "ABCDEFGHIJKL"


@dataclass(frozen=True, eq=False)
class BasePart:
    name: str
    """Unique in its problem; for a number part, the step that it asks for."""
    marks: float
    spec: PartSpec
    place: Place
    before: Wording
    ask: Wording
    say: Wording
    working: frozenset[str]
    """The steps that its worked solution leads to."""
    figure: Figure | None
    sketches: tuple[Figure, ...]
    plot: Figure | None


@dataclass(frozen=True, eq=False)
class Mistake:
    instead: Instead
    say: Wording
    credit: float
    place: Place


@dataclass(frozen=True, eq=False)
class NumberPart(BasePart):
    kind: ClassVar[Kind] = "number"
    variable: Variable
    tolerance: Tolerance
    near: tuple[Tolerance, float] | None
    """A wider band, and the share of the marks that it earns."""
    mistakes: tuple[Mistake, ...]


@dataclass(frozen=True, eq=False)
class Option:
    text: Wording
    right: Formula
    why: Wording


@dataclass(frozen=True, eq=False)
class ChoicePart(BasePart):
    kind: ClassVar[Kind] = "choice"
    pool: tuple[Option, ...]
    show: int
    multiple: bool


@dataclass(frozen=True, eq=False)
class FormulaPart(BasePart):
    kind: ClassVar[Kind] = "formula"
    expected: Formula
    """In terms of `using` alone."""
    using: tuple[Variable, ...]
    symbol: str


@dataclass(frozen=True, eq=False)
class ManualPart(BasePart):
    kind: ClassVar[Kind] = "manual"
    rubric: tuple[tuple[float, Wording], ...]


Part = NumberPart | ChoicePart | FormulaPart | ManualPart
