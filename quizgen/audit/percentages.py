"""Finds formulas that take 50 % for 50, when it counts as 0.5.

Textbooks write many correlations that way, and no check of dimensions can see it.
"""

from collections.abc import Collection, Iterator

from quizgen.audit.findings import Finding, finding
from quizgen.expressions.checking import Scope
from quizgen.expressions.formula import Formula
from quizgen.expressions.syntax import COMPARISONS, Apply, Name, Node, Number, walk
from quizgen.files.place import Place
from quizgen.problems.problem import Problem
from quizgen.problems.steps import Root

_SIDE_BY_SIDE = ("+", "-", "min", "max", "clip", "where", *COMPARISONS)
_KEEP_THE_UNIT = ("+", "-", "neg", "abs", "min", "max", "clip", "where", "sum", "mean")
_KEEP_THE_UNIT_OF_A_COLUMN = ("index", "slice", "mask", "largest", "smallest", "median", "quantile", "sd")
_SMALL_COEFFICIENT = 0.05
_LARGE_COEFFICIENT = 10


def check_percentages(problem: Problem, confirmed: Collection[str]) -> Iterator[Finding]:
    """Checks every formula. The steps in `confirmed` agree with an example, and are doubted less."""
    scope = {name: found.variable for name, found in problem.all_inputs.items()} | problem.scope
    if not any(variable.unit.name == "%" for variable in scope.values()):
        return
    for name, formula, place in _formulas(problem):
        operations = [node for node in walk(formula.tree) if isinstance(node, Apply)]
        found = [one for node in operations for one in _bare_numbers(node, scope, place)]
        if name not in confirmed:
            found += [one for node in operations for one in _coefficients(node, scope, place)]
            if name and scope[name].unit.name == "%" and _is_times_100(formula.tree):
                cause = f"{name} is put into % by its unit, so '* 100' makes it 100 times too large"
                found.append(finding("warning", "percent", place, cause, "Leave out the 100."))
        if found:
            yield min(found, key=lambda one: one.severity != "fault")


def _formulas(problem: Problem) -> Iterator[tuple[str, Formula, Place]]:
    """Yields each formula with the name that it defines, if any. Mistakes are meant to be wrong."""
    for name, given in problem.all_inputs.items():
        if given.formula:
            yield name, given.formula, given.place
    for name, step in problem.steps.items():
        if isinstance(step.rule, Root):
            yield "", step.rule.left, step.place
            yield "", step.rule.right, step.place
        else:
            yield name, step.rule, step.place
    for requirement in problem.requirements:
        yield "", requirement.condition, requirement.place
    for part in problem.parts.values():
        for position, option in enumerate(part.options):
            yield "", option.right, part.place / "options" / position
        if part.key_formula and part.spec.formula not in problem.steps:
            yield "", part.key_formula, part.place / "formula"
    for part in problem.number_parts:
        if part.possible:
            yield "", part.possible, part.place / "possible"
    for wording, place in problem.wordings:
        for condition in wording.conditions:
            yield "", condition, place


def _bare_numbers(node: Apply, scope: Scope, place: Place) -> Iterator[Finding]:
    """Finds the 10 of `LL - 10`. Up to 1, as in `1 + w`, a number is a fraction as it should be."""
    if node.op not in _SIDE_BY_SIDE:
        return
    name = _first_percentage(node.args, scope)
    for number in map(_bare, node.args):
        if name and number > 1:
            yield finding(
                "fault",
                "percent",
                place,
                f"{name} is in %, so the bare {number:g} beside it counts as {100 * number:g}%",
                f"Write {number:g}%; or, if the formula takes 50% as 50, write ({name} / 1%) for {name}.",
            )


def _coefficients(node: Apply, scope: Scope, place: Place) -> Iterator[Finding]:
    """Finds `w / 100` and `0.0037 * PI`, which expect the number of per cent."""
    name = _first_percentage(node.args, scope) if node.op in ("*", "/") else ""
    if not name:
        return
    if node.op == "/" and _bare(node.args[1]) == 100:
        cause = f"{name} is in %, so it is a fraction already, and '/ 100' makes it 100 times too small"
        yield finding("fault", "percent", place, cause, "Leave out the 100.")
    factor = max(map(_bare, node.args))
    if node.op == "*" and 0 < factor < _SMALL_COEFFICIENT:
        cause = f"{name} is in %, so {factor:g} multiplies a fraction: 0.5 for 50%"
        remedy = f"If the formula takes 50% as 50, write ({name} / 1%). If not, add this step to an example."
        yield finding("warning", "percent", place, cause, remedy)


def _first_percentage(nodes: tuple[Node, ...], scope: Scope) -> str:
    return next(filter(None, (_percentage(node, scope) for node in nodes)), "")


def _percentage(node: Node, scope: Scope) -> str:
    """Returns the name that makes this term a percentage; nothing if it is not one."""
    if isinstance(node, Name):
        return node.name if scope[node.name].unit.name == "%" else ""
    if isinstance(node, Number):
        return ""
    if node.op in _KEEP_THE_UNIT:
        return _first_percentage(node.args, scope)
    if node.op == "*" and 0 < max(map(_bare, node.args)) < _LARGE_COEFFICIENT:
        return _first_percentage(node.args, scope)
    if node.op in _KEEP_THE_UNIT_OF_A_COLUMN or (node.op == "/" and _bare(node.args[1]) > 1):
        return _percentage(node.args[0], scope)
    return ""


def _bare(node: Node) -> float:
    """Returns the size of a number that has no unit, and 0 for anything else."""
    if isinstance(node, Apply) and node.op == "neg":
        return _bare(node.args[0])
    return node.value if isinstance(node, Number) and not node.unit.name else 0


def _is_times_100(node: Node) -> bool:
    if not isinstance(node, Apply) or node.op not in ("*", "/"):
        return False
    factors = node.args if node.op == "*" else node.args[:1]
    return any(_bare(factor) == 100 or _is_times_100(factor) for factor in factors)
