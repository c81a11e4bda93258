"""What the search for slips is given, and what it finds."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from quizgen.expressions.evaluation import Values
from quizgen.expressions.functions import Array
from quizgen.marking.routes import MistakesMade, Names
from quizgen.marking.slips.catalogue import Slip
from quizgen.problems.parts import NumberPart
from quizgen.problems.problem import Problem


class Sheets(NamedTuple):
    """Students' numbers, once ordinary follow-through has explained what it can.

    The arrays have a row for each student and a column for each of `parts`, in that part's own unit.
    """

    problem: Problem
    parts: Sequence[NumberPart]
    values: Values
    """The true inputs and steps."""
    keys: Array
    given: Array
    is_wrong: Array
    needs_explaining: Array
    """Wrong and typed, not picked; and not following from other answers."""
    is_listed: Array
    is_plainly_listed: Array
    """A listed mistake gives it to the last figure."""
    is_nonsense: Array
    mistakes: Sequence[MistakesMade]


class Finding(NamedTuple):
    """One student's slip."""

    slip: Slip
    value: float
    """What they used, in SI; or the factor on it."""
    first: str
    """The first part that it spoils."""
    explained: Names
    """All the wrong answers that fit it."""
    mistakes: MistakesMade
    """The listed mistakes that they made as well."""
    values: Mapping[str, Array]
    """The student's own values of what the choices rest on."""
