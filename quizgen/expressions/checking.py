"""Checks a tree's names, dimensions and shapes, before any number is drawn."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from quizgen.errors import InputError, suggest
from quizgen.expressions import radians, temperatures
from quizgen.expressions.distributions import OF_ONE_VALUE, WITH_FREEDOM
from quizgen.expressions.evaluation import evaluator, selections_in
from quizgen.expressions.functions import REDUCTIONS
from quizgen.expressions.hints import function_hint
from quizgen.expressions.syntax import COMPARISONS, SELECTIONS, Apply, Name, Node, Number, names_in
from quizgen.expressions.units import ANGLE, NO_UNIT, PLAIN, Dimension, Unit

MAX_WRITTEN_SIZE = 1000
MAX_POWER = 24

# A worked solution writes the arguments of these several times over, so nesting them multiplies it.
_COPIES = {"intercept": 5, "slope": 4, "slope0": 2, "interp": 2, "diff": 2, "sd": 3}


@dataclass(frozen=True, slots=True)
class Variable:
    """What a formula may know of a name."""

    name: str
    unit: Unit = NO_UNIT
    symbol: str = ""
    column: bool = False
    condition: bool = False


Scope = Mapping[str, Variable]


@dataclass(frozen=True, slots=True)
class Kind:
    """What is known of a value before any number is drawn: its dimension and its shape."""

    dimension: Dimension | None = PLAIN
    """None for a bare 0, which is the same in every unit."""
    column: bool = False
    condition: bool = False
    selected: bool = False

    def __str__(self) -> str:
        return "a condition" if self.condition else str(self.dimension or PLAIN)


def check(node: Node, scope: Scope) -> tuple[Node, Kind]:
    """Returns the tree with its overloaded operators settled, and the kind of its value."""
    node, kind = _check(node, scope)
    if kind.selected:
        raise _loose_selection()
    if _written_size(node) > MAX_WRITTEN_SIZE:
        raise InputError("written out in the key, this formula would be too long", "Split it into steps.")
    return node, kind


def _written_size(node: Node) -> int:
    if not isinstance(node, Apply):
        return 1
    return 1 + _COPIES.get(node.op, 1) * sum(map(_written_size, node.args))


def _check(node: Node, scope: Scope) -> tuple[Node, Kind]:
    if isinstance(node, Number):
        return node, Kind(None if node.value == 0 and node.unit is NO_UNIT else node.unit.dimension)
    if isinstance(node, Name):
        if node.name not in scope:
            raise InputError(f"'{node.name}' is not defined above this point", suggest(node.name, scope))
        variable = scope[node.name]
        return node, Kind(variable.unit.dimension, variable.column, variable.condition)
    checked = [_check(argument, scope) for argument in node.args]
    kinds = [kind for _, kind in checked]
    node = Apply(_settle(node.op, kinds), tuple(argument for argument, _ in checked))
    if node.op not in _RULES:
        raise InputError(f"there is no function '{node.op}'", function_hint(node.op, FUNCTION_NAMES))
    if node.op in ("normcdf", "norminv") and len(kinds) == 3:
        return _check(_standardised(node), scope)
    count, rule = _RULES[node.op]
    if count is not None and len(kinds) != count:
        noun = "argument" if count == 1 else "arguments"
        raise InputError(f"{node.op} takes {count} {noun}, not {len(kinds)}")
    _check_conditions(node.op, kinds)
    if node.op in temperatures.SCALES:
        return _check(temperatures.converted(node, _dimension_of(kinds[0])), scope)
    for kind in kinds:
        if kind.dimension and kind.dimension.depends_on_use:
            kinds = _reconciled(node, kinds, scope)
            break
    gives_condition = node.op in (*COMPARISONS, *_LOGIC, "true", "false")
    shape, dimension = _shape(node, kinds), rule(node, kinds)
    powers = dimension.powers if dimension and node.op in ("*", "/", "^") else ()
    if not all(-MAX_POWER <= power <= MAX_POWER for power in powers):
        raise InputError(f"a unit is raised to a power beyond {MAX_POWER}", "Divide by the unit first.")
    return node, replace(shape, dimension=dimension, condition=gives_condition)


def _standardised(call: Apply) -> Apply:
    """Writes `normcdf(x, mean, sd)` or `norminv(p, mean, sd)` with the standard normal, as tables need."""
    value, mean, deviation = call.args
    if call.op == "normcdf":
        return Apply("normcdf", (Apply("/", (Apply("-", (value, mean)), deviation)),))
    return Apply("+", (mean, Apply("*", (deviation, Apply("norminv", (value,))))))


def _reconciled(node: Apply, kinds: list[Kind], scope: Scope) -> list[Kind]:
    """Returns the arguments' kinds as this operator takes them: radians as numbers, °C as differences."""
    dimensions = [kind.dimension for kind in kinds]
    if any(dimension and dimension.holds_reading for dimension in dimensions):
        dimensions = temperatures.reconciled(node, dimensions)
    elif radians.are_at_odds(node.op, dimensions):
        units = {name: scope[name].unit for name in names_in(node)}
        dimensions = radians.reconciled(node, dimensions, units)
    else:
        return kinds
    return [replace(kind, dimension=dimension) for kind, dimension in zip(kinds, dimensions, strict=True)]


def _settle(op: str, kinds: Sequence[Kind]) -> str:
    """Returns the operator that an overloaded `op` stands for, given its arguments."""
    if op == "index" and kinds[-1].condition:
        return "mask"
    if op in ("min", "max") and len(kinds) == 1:
        return "smallest" if op == "min" else "largest"
    return op


def _check_conditions(op: str, kinds: Sequence[Kind]) -> None:
    for position, kind in enumerate(kinds):
        wanted = op in _LOGIC or (op, position) in (("where", 0), ("mask", 1))
        if wanted and not kind.condition:
            raise InputError(f"'{op}' needs a condition, such as x > 0, but is given {kind}")
        if kind.condition and not wanted and op != "count":
            raise InputError(f"'{op}' is given a condition", "Use where(condition, a, b) to get a number.")


def _shape(node: Apply, kinds: Sequence[Kind]) -> Kind:
    op, selected = node.op, any(kind.selected for kind in kinds)
    if op in REDUCTIONS:
        if op == "quantile" and kinds[1].column:
            raise InputError("quantile takes a column, then one share", "Write it like quantile(x, 0.25).")
        if not all(kind.column for kind in (kinds[:1] if op == "quantile" else kinds)):
            raise InputError(f"{op} needs a column of readings, but is given a single value")
        if len({selection.args[1:] for selection in selections_in(node)}) > 1:
            raise InputError(f"the columns in {op}(…) are cut differently", "Give each the same […].")
        return Kind()
    if op not in _COLUMN_ARGUMENTS:
        return Kind(column=any(kind.column for kind in kinds), selected=selected)
    if selected:
        raise _loose_selection()
    for kind, wanted in zip(kinds, _COLUMN_ARGUMENTS[op] or [False] * len(kinds), strict=True):
        if kind.column != wanted:
            place = op if op in FUNCTION_NAMES else "[…]"
            needed, given = ("a column", "one value") if wanted else ("one value", "a column")
            raise InputError(f"{place} is given {given} where it needs {needed}")
    return Kind(column=op not in ("index", "interp"), selected=op in SELECTIONS)


def _loose_selection() -> InputError:
    return InputError(
        "some of a column's readings are selected, but not reduced to one value",
        "Select directly inside a function such as sum, mean, sd, max, count or slope.",
    )


_Rule = Callable[[Apply, Sequence[Kind]], Dimension | None]


def _alike(node: Apply, kinds: Sequence[Kind]) -> Dimension | None:
    dimensions = [kind.dimension for kind in kinds if kind.dimension is not None]
    for other in dimensions[1:]:
        if other != dimensions[0]:
            if PLAIN in (other, dimensions[0]):
                remedy = "Give a bare number its unit, as in 45 deg or 2 kPa."
            else:
                remedy = radians.remedy(other, dimensions[0]) or temperatures.remedy(other, dimensions[0])
            raise InputError(
                f"'{node.op}' mixes {dimensions[0]} with {other}",
                remedy or "Check the units.",
            )
    return dimensions[0] if dimensions else None


def _alike_giving(result: Dimension) -> _Rule:
    def rule(node: Apply, kinds: Sequence[Kind]) -> Dimension:
        _alike(node, kinds)
        return result

    return rule


def _plain_giving(result: Dimension) -> _Rule:
    def rule(node: Apply, kinds: Sequence[Kind]) -> Dimension:
        for kind in kinds:
            if kind.dimension not in (PLAIN, None):
                raise InputError(
                    f"'{node.op}' needs a plain number, but is given {kind}",
                    "Divide by a unit first, as in ln(p / 1 kPa).",
                )
        return result

    return rule


def _trigonometric(node: Apply, kinds: Sequence[Kind]) -> Dimension:
    argument = node.args[0]
    if isinstance(argument, Number) and kinds[0].dimension == PLAIN:
        raise InputError(f"{node.op}({argument.text}) has no unit", f"Write {argument.text} deg, or rad.")
    if kinds[0].dimension not in (ANGLE, PLAIN, None):
        raise InputError(f"{node.op} needs an angle, but is given {kinds[0]}")
    return PLAIN


def _dimension_of(kind: Kind) -> Dimension:
    return kind.dimension or PLAIN


def _power(node: Apply, kinds: Sequence[Kind]) -> Dimension:
    _plain_giving(PLAIN)(node, kinds[1:])
    if _dimension_of(kinds[0]) == PLAIN:
        return PLAIN
    if not names_in(node.args[1]) and not kinds[1].column:
        with np.errstate(all="ignore"):
            exponent = float(evaluator(node.args[1])({})[0, 0])
        if abs(exponent) <= 12:
            ratio = Fraction(exponent).limit_denominator(12)
            if abs(ratio - exponent) < 1e-9:
                return _dimension_of(kinds[0]) ** ratio
    raise InputError(
        f"{kinds[0]} can be raised only to a small fixed power, such as 2 or 1/3",
        "Divide by a unit first, as in (p / 1 kPa)^n.",
    )


def _indexing(node: Apply, kinds: Sequence[Kind]) -> Dimension | None:
    if any(kind.dimension is None for kind in kinds[1:]):
        raise InputError("there is no reading 0", "The first is [1] and the last is [-1].")
    _plain_giving(PLAIN)(node, kinds[1:])
    return kinds[0].dimension


def _quantile(node: Apply, kinds: Sequence[Kind]) -> Dimension | None:
    _plain_giving(PLAIN)(node, kinds[1:])
    share = node.args[1]
    if isinstance(share, Number) and share.value > 1:
        raise InputError(f"the share in quantile is {share.text}, which is over 1", "Write 0.25 or 25%.")
    return kinds[0].dimension


def _interpolation(node: Apply, kinds: Sequence[Kind]) -> Dimension | None:
    _alike(node, kinds[:2])
    return kinds[2].dimension


_LOGIC = ("and", "or", "not", "all", "any")
_COLUMN_ARGUMENTS: dict[str, tuple[bool, ...]] = {
    "column": (),
    "index": (True, False),
    "slice": (True, False, False),
    "mask": (True, True),
    "cumsum": (True,),
    "diff": (True,),
    "interp": (False, True, True),
}
_OPERATORS: dict[str, tuple[int | None, _Rule]] = {
    **dict.fromkeys(("+", "-"), (2, _alike)),
    "*": (2, lambda node, kinds: _dimension_of(kinds[0]) * _dimension_of(kinds[1])),
    "/": (2, lambda node, kinds: _dimension_of(kinds[0]) / _dimension_of(kinds[1])),
    "^": (2, _power),
    **dict.fromkeys((*COMPARISONS, "and", "or"), (2, _alike_giving(PLAIN))),
    **dict.fromkeys(("pi", "true", "false"), (0, _alike_giving(PLAIN))),
    **dict.fromkeys(("neg", "not", "largest", "smallest"), (1, _alike)),
    "column": (None, _alike),
    **dict.fromkeys(("index", "mask"), (2, _indexing)),
    "slice": (3, _indexing),
}
_FUNCTIONS: dict[str, tuple[int | None, _Rule]] = {
    **dict.fromkeys(("sin", "cos", "tan", "cot"), (1, _trigonometric)),
    **dict.fromkeys(("asin", "acos", "atan"), (1, _plain_giving(ANGLE))),
    "atan2": (2, _alike_giving(ANGLE)),
    **dict.fromkeys(("exp", "ln", "log10", "sinh", "cosh", "tanh"), (1, _plain_giving(PLAIN))),
    **dict.fromkeys(("floor", "ceil"), (1, _plain_giving(PLAIN))),
    "sqrt": (1, lambda node, kinds: _dimension_of(kinds[0]) ** Fraction(1, 2)),
    **dict.fromkeys(("abs", "sum", "mean", "median", "sd", "cumsum", "diff"), (1, _alike)),
    "quantile": (2, _quantile),
    **dict.fromkeys(OF_ONE_VALUE, (1, _plain_giving(PLAIN))),
    **dict.fromkeys(WITH_FREEDOM, (2, _plain_giving(PLAIN))),
    **dict.fromkeys(("sign", "count", "argmax", "argmin", "all", "any"), (1, _alike_giving(PLAIN))),
    **dict.fromkeys(("min", "max"), (None, _alike)),
    **dict.fromkeys(temperatures.SCALES, (1, _alike)),
    "clip": (3, _alike),
    "where": (3, lambda node, kinds: _alike(node, kinds[1:])),
    **dict.fromkeys(
        ("slope", "slope0"), (2, lambda node, kinds: _dimension_of(kinds[1]) / _dimension_of(kinds[0]))
    ),
    "intercept": (2, lambda node, kinds: kinds[1].dimension),
    "interp": (3, _interpolation),
}
_RULES = _OPERATORS | _FUNCTIONS
FUNCTION_NAMES = tuple(_FUNCTIONS)
