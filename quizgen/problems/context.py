"""What the pieces of one problem share while it loads."""

from dataclasses import dataclass, field

from quizgen.errors import suggest
from quizgen.expressions.checking import Scope, Variable
from quizgen.figures.assets import Assets
from quizgen.figures.figure import Figure
from quizgen.figures.schema import FigureSpec
from quizgen.files.yaml_file import Place
from quizgen.problems.steps import Steps
from quizgen.text.wording import Wording


@dataclass(frozen=True)
class Context:
    scope: Scope
    """The printed inputs and the steps."""
    steps: Steps
    assets: Assets
    wordings: list[tuple[Wording, Place]] = field(default_factory=list)
    """Every text read so far, so that maths which will not typeset can be traced to its line."""

    def wording(self, source: str, place: Place) -> Wording:
        with place.blamed():
            wording = Wording(source, self.scope)
        self.wordings.append((wording, place))
        return wording

    def figure(self, spec: FigureSpec, place: Place) -> Figure:
        with place.blamed():
            return Figure(spec, self.scope, self.assets, place)

    def variable(self, name: str, place: Place) -> Variable:
        if name not in self.scope:
            raise place.error(f"'{name}' is not a printed input or a step", suggest(name, self.scope))
        return self.scope[name]
