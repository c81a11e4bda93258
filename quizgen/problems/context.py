"""What the pieces of one problem share while it loads."""

from dataclasses import dataclass, field

from quizgen.errors import suggest
from quizgen.expressions.checking import Scope, Variable
from quizgen.figures.assets import Assets
from quizgen.figures.figure import Figure
from quizgen.figures.schema import FigureSpec
from quizgen.files.place import Place
from quizgen.problems.steps import Steps
from quizgen.text.wording import Wording

MAX_CHARACTERS = 50_000
MAX_PRINTED_VALUES = 500
MAX_FIGURES = 12


@dataclass
class Context:
    scope: Scope
    """The printed inputs and the steps."""
    steps: Steps
    assets: Assets
    wordings: list[tuple[Wording, Place]] = field(default_factory=list)
    """Every text read so far, so that maths which will not typeset can be traced to its line."""
    _characters: int = 0
    _printed_values: int = 0
    _figures: int = 0

    def wording(self, source: str, place: Place) -> Wording:
        with place.blamed():
            wording = Wording(source, self.scope)
        # Aliases let a short file repeat a long text in every option.
        self._characters += len(source)
        self._printed_values += source.count("{{")
        if self._characters > MAX_CHARACTERS or self._printed_values > MAX_PRINTED_VALUES:
            raise place.error(
                f"the problem's texts hold over {MAX_CHARACTERS:,} characters or {MAX_PRINTED_VALUES} values",
                "Split it into two.",
            )
        self.wordings.append((wording, place))
        return wording

    def figure(self, spec: FigureSpec, place: Place) -> Figure:
        self._figures += 1
        if self._figures > MAX_FIGURES:
            raise place.error(f"the problem has over {MAX_FIGURES} figures", "Split it into two.")
        with place.blamed():
            return Figure(spec, self.scope, self.assets, place)

    def variable(self, name: str, place: Place) -> Variable:
        if name not in self.scope:
            raise place.error(f"'{name}' is not a printed input or a step", suggest(name, self.scope))
        return self.scope[name]
