"""The problem file, as an author writes it. The descriptions show as help in an editor."""

from typing import Annotated, Literal, NamedTuple, Self, assert_never, get_args

from pydantic import Field, model_validator

from quizgen.figures.schema import FigureSpec
from quizgen.files.sections import OneOrMore, Scalar, Section, Share

MAX_READINGS = 50

Kind = Literal["number", "choice", "formula", "manual"]

Amount = Annotated[float, Field(gt=-1e30, lt=1e30)]
Readings = Annotated[list[Amount], Field(min_length=1, max_length=MAX_READINGS)]
Marks = Annotated[float, Field(ge=0, le=1000)]
Positive = Annotated[float, Field(gt=1e-30, lt=1e30)]


class QuantitySpec(Section):
    symbol: Scalar = Field(
        "", max_length=200, description=r"TeX, such as \sigma'_v. Made from the name if absent."
    )
    unit: Scalar = Field("", description="Such as kPa, kN/m3 or deg. None for a plain number.")
    means: Scalar = Field("", max_length=200, description="A few words, for tables and lists of symbols.")


class InputSpec(QuantitySpec):
    start: Amount | Readings | None = Field(
        None, alias="from", description="The least value, or one a reading."
    )
    to: Amount | Readings | None = None
    step: Positive | None = Field(
        None, description="The spacing of the values, which also sets their decimals."
    )
    count: int | None = Field(None, ge=2, le=MAX_READINGS, description="Draw a column of so many readings.")
    value: Amount | Readings | None = Field(None, description="The same for every student.")
    choose: list[Amount] | list[Readings] | None = Field(None, min_length=1, max_length=200)
    formula: Scalar | None = Field(None, alias="is", description="Derived from the inputs above.")
    round: Positive | None = Field(None, description="Round a derived input to a multiple of this.")
    figures: int | None = Field(
        None, ge=1, le=10, description="Round a derived input to significant figures."
    )
    hidden: bool = Field(False, description="Never printed; only other inputs and `require` may use it.")

    @model_validator(mode="after")
    def _one_way_to_a_value(self) -> Self:
        is_range = self.start is not None or self.to is not None
        ways = [is_range, self.value is not None, self.choose is not None, self.formula is not None]
        if sum(ways) != 1:
            raise ValueError("give exactly one of 'from' with 'to', 'value', 'choose' and 'is'")
        if is_range and (self.start is None or self.to is None or not (self.step or self.hidden)):
            raise ValueError("a range needs 'from', 'to' and 'step'")
        if not is_range and (self.step or self.count):
            raise ValueError("'step' and 'count' go with 'from' and 'to'; a derived input takes 'round'")
        roundings = (self.round is not None) + (self.figures is not None)
        if roundings > (self.formula is not None):
            raise ValueError("only a derived input ('is') is rounded, by one of 'round' and 'figures'")
        if self.formula is not None and not self.hidden and not roundings:
            raise ValueError("a derived input that is printed needs 'round' or 'figures'")
        return self


class StepSpec(QuantitySpec):
    say: Scalar = Field("", description="A line of reasoning for the worked solution.")
    formula: Scalar | None = Field(None, alias="is")
    solve: Scalar | None = Field(None, description="An equation, 'left = right', whose root is the value.")
    vary: Scalar | None = Field(None, description="The input to vary. If absent, the step's own name.")
    between: list[Scalar] | None = Field(None, min_length=2, max_length=2, description="Brackets the root.")

    @model_validator(mode="after")
    def _formula_or_root(self) -> Self:
        if (self.formula is None) == (self.solve is None):
            raise ValueError("give exactly one of 'is' and 'solve'")
        if (self.solve is None) != (self.between is None) or (self.vary and not self.solve):
            raise ValueError("'solve' needs 'between', and only 'solve' takes 'between' and 'vary'")
        return self


class TableSpec(Section):
    readings: list[Scalar] = Field([], max_length=12, description="Columns of readings, by name.")
    index: Scalar = Field("", description="A heading, such as Test, under which the readings are numbered.")
    rows: list[Annotated[list[Scalar], Field(min_length=1, max_length=12)]] = Field(
        [], max_length=40, description="Any other table, cell by cell; the first row is its heading."
    )
    caption: Scalar = ""

    @model_validator(mode="after")
    def _readings_or_rows(self) -> Self:
        if bool(self.readings) == bool(self.rows):
            raise ValueError("give exactly one of 'readings' and 'rows'")
        if len({len(row) for row in self.rows}) > 1:
            raise ValueError("every row needs the same number of cells; quote a cell that holds a comma")
        return self


class MistakeSpec(Section):
    instead: dict[str, Scalar] = Field(
        alias="if", min_length=1, description="Steps or inputs, each with the faulty formula used for it."
    )
    say: Scalar = Field(description="Feedback for the student.")
    credit: Share = 0


class NearSpec(Section):
    tolerance: Scalar
    credit: Share = 0.5


class OptionSpec(Section):
    text: Scalar
    right: Scalar = Field("false", description="true, false, or a condition that the draw decides.")
    why: Scalar = Field("", description="Why it is right or wrong, for the key and for feedback.")


class RubricSpec(Section):
    marks: Marks
    text: Scalar = Field(alias="for")


class _Keys(NamedTuple):
    defining: str
    """The key that makes a part one of this kind."""
    optional: tuple[str, ...]


def _keys_of(kind: Kind) -> _Keys:
    match kind:
        case "number":
            return _Keys("answer", ("tolerance", "why_wide", "near", "possible", "mistakes", "as_choice"))
        case "choice":
            return _Keys("options", ("show", "multiple", "shuffle", "name"))
        case "formula":
            return _Keys("formula", ("using", "symbol", "name"))
        case "manual":
            return _Keys("rubric", ("name",))
        case _:
            assert_never(kind)


_KEYS_OF_KIND: dict[Kind, _Keys] = {kind: _keys_of(kind) for kind in get_args(Kind)}


class PartSpec(Section):
    before: Scalar = Field("", description="Text that leads into this part and those after it.")
    ask: Scalar
    marks: Marks = 1
    name: str = Field("", pattern=r"^([A-Za-z][A-Za-z0-9_]{0,39})?$", description="For keys and grades.")
    space: float | None = Field(None, ge=0, le=40, description="Lines of working space.")
    say: Scalar = Field("", description="A closing remark in the key; or a formula's derivation.")
    working: list[Scalar] = Field([], description="Further steps to show in this part's solution.")
    figure: FigureSpec | None = Field(None, description="Printed with this part.")
    sketch: OneOrMore[FigureSpec] = Field(
        [], max_length=3, description="Blank on the paper, finished in the key."
    )
    plot: FigureSpec | None = Field(None, description="In the key only.")

    answer: Scalar | None = Field(None, description="The step that a number part asks for.")
    tolerance: Scalar | None = Field(None, description="2%, 0.5 deg, 3 sf, or the wider of two: 2% or 1 kPa.")
    why_wide: Scalar = Field("", description="The reason for a band wider than the norm.")
    near: NearSpec | None = Field(None, description="A wider band that earns part of the marks.")
    possible: Scalar = Field("", description="What a wrong answer must meet to be carried: 0 < Ka < 1.")
    mistakes: list[MistakeSpec] = Field([], max_length=12)
    as_choice: bool = Field(False, description="Set as multiple choice, with the mistakes as distractors.")

    options: Annotated[list[OptionSpec], Field(min_length=2, max_length=60)] | None = None
    show: int | None = Field(None, ge=2, le=12, description="Draw so many options from the pool.")
    multiple: bool = Field(False, description="Several options may be right.")
    shuffle: bool = True

    formula: Scalar | None = Field(None, description="The step or expression that a formula part asks for.")
    using: list[Scalar] = Field([], max_length=16, description="The symbols that the answer may use.")
    symbol: Scalar = Field("", max_length=200)

    rubric: Annotated[list[RubricSpec], Field(min_length=1, max_length=20)] | None = None

    @property
    def kind(self) -> Kind:
        kinds = [kind for kind, keys in _KEYS_OF_KIND.items() if getattr(self, keys.defining) is not None]
        if len(kinds) != 1:
            *others, last = (f"'{keys.defining}'" for keys in _KEYS_OF_KIND.values())
            raise ValueError(f"a part has exactly one of {', '.join(others)} and {last}")
        return kinds[0]

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        own = _KEYS_OF_KIND[self.kind]
        for other in _KEYS_OF_KIND.values():
            strays = self.model_fields_set.intersection(other.optional) - set(own.optional)
            if strays:
                raise ValueError(
                    f"'{min(strays)}' belongs to a part with '{other.defining}', "
                    f"and this one has '{own.defining}'"
                )
        return self


class ExampleSpec(Section):
    inputs: dict[str, Amount | Readings]
    answers: dict[str, float]


class ProblemSpec(Section):
    """A quizgen problem."""

    format: int = Field(1, ge=1, description="The version of this file's format.")
    title: Scalar = Field(min_length=1, max_length=200)
    topics: OneOrMore[Scalar] = Field([], description="An exam can pick problems by topic.")
    inputs: dict[str, InputSpec] = Field({}, max_length=80)
    steps: dict[str, StepSpec] = Field({}, max_length=120)
    require: OneOrMore[Scalar] = Field([], max_length=40, description="Conditions that every draw must meet.")
    statement: Scalar = ""
    table: OneOrMore[TableSpec] = Field([], max_length=4)
    figure: OneOrMore[FigureSpec] = Field([], max_length=4)
    parts: list[PartSpec] = Field(min_length=1, max_length=26)
    example: OneOrMore[ExampleSpec] = Field([], max_length=20, description="Solved cases that lint verifies.")


class BankSpec(Section):
    """`bank.yaml`, which marks the top folder of a bank."""

    format: int = Field(1, ge=1)
    title: Scalar
    description: Scalar = ""
