"""A formula that has been read and checked, ready to evaluate."""

from dataclasses import dataclass, field

import numpy as np

from quizgen.errors import InputError
from quizgen.expressions import radians, temperatures
from quizgen.expressions.checking import Kind, Scope, Variable, check
from quizgen.expressions.evaluation import Evaluator, Values, evaluator
from quizgen.expressions.functions import Array
from quizgen.expressions.parser import WORD, parse
from quizgen.expressions.syntax import Node, names_in


@dataclass(frozen=True, slots=True)
class Formula:
    """A checked formula. Calling it with the values of its names evaluates it."""

    source: str
    tree: Node
    kind: Kind
    names: frozenset[str]
    _evaluate: Evaluator = field(repr=False, compare=False)

    def __call__(self, values: Values) -> Array:
        """Returns the value in SI, as a 2-D array; NaN or infinite where the arithmetic fails."""
        with np.errstate(all="ignore"):
            try:
                return self._evaluate(values)
            except ValueError:
                raise unequal_columns(self.source) from None


def unequal_columns(source: str) -> InputError:
    return InputError(f"the columns in '{source}' differ in length", "Give each the same number of readings.")


def from_tree(tree: Node, scope: Scope, source: str) -> Formula:
    """Checks a parsed tree and makes a formula of it. `source` is what messages quote."""
    tree, kind = check(tree, scope)
    return Formula(source, tree, kind, names_in(tree), evaluator(tree))


def read_formula(source: str, scope: Scope) -> Formula:
    names = frozenset(word for word in WORD.findall(source) if word in scope)
    return from_tree(parse(source, names), scope, source.strip())


def read_condition(source: str, scope: Scope) -> Formula:
    formula = read_formula(source, scope)
    if not formula.kind.condition:
        raise InputError(f"'{formula.source}' is {formula.kind}, not a condition", "Compare it, as in x > 0.")
    return formula


def read_value_of(variable: Variable, source: str, scope: Scope) -> Formula:
    """Reads a formula that must be able to stand for `variable`."""
    formula = read_formula(source, scope)
    require_unit(formula, variable, scope)
    if formula.kind.column and not variable.column:
        raise InputError(f"'{formula.source}' is a column, but {variable.name} is a single value")
    if formula.kind.condition != variable.condition:
        raise InputError(f"only one of '{formula.source}' and {variable.name} is a condition")
    return formula


def require_unit(formula: Formula, variable: Variable, scope: Scope) -> None:
    """Raises `InputError` unless the formula has the dimension of the variable's unit."""
    unit, found = variable.unit, formula.kind.dimension
    units = {name: scope[name].unit for name in formula.names}
    radians.refuse_converted_turns(formula.tree, units, unit)
    if found and found != unit.dimension and not radians.can_be_given_in(unit, formula.tree, found, units):
        declared = f"is in {unit.name}, {unit.dimension}" if unit.name else "has no unit"
        raise InputError(
            f"'{formula.source}' gives {formula.kind}, but {variable.name} {declared}",
            radians.remedy(found, unit.dimension)
            or temperatures.remedy(found, unit.dimension)
            or "Correct the formula or the unit.",
        )
