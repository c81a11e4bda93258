"""The kinds of part, and what the rest of quizgen may ask of any part.

Other code asks a part or its box for a property. Only each layer's `kinds.py` tells the kinds apart,
with an exhaustive `match`, so mypy names every place where a new member of `Part` needs a decision.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from decimal import Decimal
from typing import ClassVar

from quizgen.expressions.checking import Variable
from quizgen.expressions.evaluation import Values
from quizgen.expressions.formula import Formula
from quizgen.expressions.functions import Array
from quizgen.expressions.numbers import number_ascii, to_figures
from quizgen.expressions.source import formula_text
from quizgen.figures.figure import Figure
from quizgen.files.place import Place
from quizgen.problems.bands import Tolerance
from quizgen.problems.schema import Kind as Kind
from quizgen.problems.schema import PartSpec
from quizgen.problems.steps import Instead
from quizgen.text.wording import Numbers, Wording

LETTERS = "ABCDEFGHIJKL"


@dataclass(frozen=True, eq=False)
class BasePart(ABC):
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

    @property
    @abstractmethod
    def is_marked_by_hand(self) -> bool: ...

    @abstractmethod
    def model_answer(self, numbers: Numbers) -> str:
        """Text that earns full marks. Empty if a person marks it, or if it is a letter of the options."""

    @property
    @abstractmethod
    def key_names(self) -> frozenset[str]:
        """The inputs and steps whose values decide the key. Lint checks that the paper gives them."""

    def key_values(self, values: Values) -> list[Array]:
        """What must stay the same for the key to stay the same."""
        return [values[name] for name in sorted(self.key_names)]

    @property
    def key_formula(self) -> Formula | None:
        """The key, if that is a formula. The worked solution ends with it."""
        return None

    @property
    def answer_symbol(self) -> str:
        """The TeX symbol of what is asked for, if it has one."""
        return ""

    @property
    def box_variables(self) -> tuple[Variable, ...]:
        """The variables whose symbols or units are printed with the answer box."""
        return ()

    @property
    def options(self) -> tuple["Option", ...]:
        """Every option that its author wrote, of which a paper may show only some."""
        return ()

    @property
    def takes_several(self) -> bool:
        """Whether more than one option may be chosen."""
        return False

    @property
    def is_read_kindly(self) -> bool:
        """Whether an answer can have several readings, of which the marker takes the best."""
        return False


@dataclass(frozen=True, eq=False)
class Mistake:
    instead: Instead
    say: Wording
    credit: float
    place: Place


@dataclass(frozen=True, eq=False)
class NumberPart(BasePart):
    kind: ClassVar[Kind] = "number"
    is_marked_by_hand = False
    variable: Variable
    tolerance: Tolerance
    near: tuple[Tolerance, float] | None
    """A wider band, and the share of the marks that it earns."""
    mistakes: tuple[Mistake, ...]
    possible: Formula | None = None
    """The values that the quantity can take, if its author says."""

    def answer(self, numbers: Numbers) -> float:
        """The key, in the answer's own unit."""
        return float(numbers.values[self.name].item(0)) / self.variable.unit.size

    def printed_answer(self, numbers: Numbers, figures: int) -> Decimal:
        """The key to at least so many figures, and to enough of them to lie in the band."""
        answer = self.answer(numbers)
        for enough in range(figures, 13):
            rounded = to_figures(answer, enough)
            if self.tolerance.accepts_one(answer, float(rounded)):
                break
        return rounded

    def model_answer(self, numbers: Numbers) -> str:
        return number_ascii(self.printed_answer(numbers, 6))

    @property
    def key_names(self) -> frozenset[str]:
        return frozenset([self.name])

    @property
    def answer_symbol(self) -> str:
        return self.variable.symbol

    @property
    def box_variables(self) -> tuple[Variable, ...]:
        return (self.variable,)


@dataclass(frozen=True, eq=False)
class Option:
    text: Wording
    right: Formula
    why: Wording


@dataclass(frozen=True, eq=False)
class ChoicePart(BasePart):
    kind: ClassVar[Kind] = "choice"
    is_marked_by_hand = False
    pool: tuple[Option, ...]
    show: int
    multiple: bool

    def model_answer(self, numbers: Numbers) -> str:
        return ""

    @property
    def key_names(self) -> frozenset[str]:
        return frozenset().union(*(option.right.names for option in self.pool))

    def key_values(self, values: Values) -> list[Array]:
        return [option.right(values) for option in self.pool]

    @property
    def options(self) -> tuple[Option, ...]:
        return self.pool

    @property
    def takes_several(self) -> bool:
        return self.multiple


@dataclass(frozen=True, eq=False)
class FormulaPart(BasePart):
    kind: ClassVar[Kind] = "formula"
    is_marked_by_hand = False
    expected: Formula
    """In terms of `using` alone."""
    using: tuple[Variable, ...]
    symbol: str

    def model_answer(self, numbers: Numbers) -> str:
        return formula_text(self.expected.tree)

    @property
    def key_names(self) -> frozenset[str]:
        return frozenset()

    @property
    def key_formula(self) -> Formula:
        return self.expected

    @property
    def answer_symbol(self) -> str:
        return self.symbol

    @property
    def box_variables(self) -> tuple[Variable, ...]:
        return self.using

    @property
    def is_read_kindly(self) -> bool:
        return True


@dataclass(frozen=True, eq=False)
class ManualPart(BasePart):
    kind: ClassVar[Kind] = "manual"
    is_marked_by_hand = True
    rubric: tuple[tuple[float, Wording], ...]

    def model_answer(self, numbers: Numbers) -> str:
        return ""

    @property
    def key_names(self) -> frozenset[str]:
        return frozenset()


Part = NumberPart | ChoicePart | FormulaPart | ManualPart
