"""The slips that a problem allows, read off its steps with no help from its author."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import permutations
from typing import Literal

from quizgen.expressions.evaluation import evaluator
from quizgen.expressions.formula import Formula
from quizgen.expressions.syntax import Apply, Name, Node, Number, walk
from quizgen.expressions.units import parse_unit
from quizgen.problems.problem import Problem

Kind = Literal["miscopied", "constant", "radians", "logarithm", "sine", "step"]

Values = Literal["none", "miscopies", "roundings", "multiples", "fitted"]
"""Where the values come from that are tried in place of a datum or a step."""

_DEGREE = Number("1", parse_unit("deg"))
_RATIOS = ("sin", "cos", "tan")
_INVERSES = ("asin", "acos", "atan", "atan2")


@dataclass(frozen=True, eq=False)
class Slip:
    """Either another value for `name`, or faulty formulas."""

    kind: Kind
    values: Values = "none"
    name: str = ""
    reading: int | None = 0
    """Its place in a column. With None, the value is a factor: on a whole column, or on a step."""
    instead: Mapping[str, Formula] = field(default_factory=dict)
    swap: tuple[str, str] = ("", "")
    """The function that was used, and the one that should have been."""
    prior: float = 1.0
    """Its share of the likelihood of its kind."""

    @property
    def changed(self) -> set[str]:
        return {self.name} if self.name else set(self.instead)

    @property
    def is_habit(self) -> bool:
        """Whether it is one of so few that a single box can show it."""
        return self.values in ("none", "roundings")


@lru_cache(maxsize=256)
def slips_of(problem: Problem, lengths: tuple[int, ...]) -> list[Slip]:
    """Lists every slip worth trying. `lengths` has the number of readings of each input."""
    used = problem.steps.behind(part.name for part in problem.number_parts)
    slips = [*_of_data(problem, lengths), *_of_functions(problem), *_of_steps(problem)]
    slips = [slip for slip in slips if slip.changed & used]
    totals: Counter[tuple[Kind, Values]] = Counter((slip.kind, slip.values) for slip in slips)
    return [replace(slip, prior=slip.prior / totals[slip.kind, slip.values]) for slip in slips]


def _of_data(problem: Problem, lengths: tuple[int, ...]) -> Iterator[Slip]:
    for (name, found), length in zip(problem.inputs.items(), lengths, strict=True):
        for reading in range(length):
            yield Slip("miscopied", "miscopies", name, reading)
        if found.variable.column:
            yield Slip("miscopied", "multiples", name, reading=None)
            continue
        yield Slip("miscopied", "fitted", name, prior=0.3)
        if not found.varies:
            yield Slip("constant", "roundings", name)


def _of_steps(problem: Problem) -> Iterator[Slip]:
    for name, step in problem.steps.items():
        if name in problem.parts or step.variable.condition:
            continue
        yield Slip("step", "multiples", name, reading=None, prior=0.3)
        if not step.variable.column:
            yield Slip("step", "fitted", name, reading=None)


def _of_functions(problem: Problem) -> Iterator[Slip]:
    rules = {name: step.rule for name, step in problem.steps.items() if isinstance(step.rule, Formula)}
    for instead in _everywhere_or_once(rules, _in_radians):
        yield Slip("radians", instead=instead)
    for used, right in permutations(("ln", "log10")):
        for instead in _everywhere_or_once(rules, _renamer({right: used})):
            yield Slip("logarithm", instead=instead, swap=(used, right))
    for used, right in permutations(_RATIOS, 2):
        for instead in _everywhere_or_once(rules, _renamer({right: used})):
            yield Slip("sine", instead=instead, swap=(used, right))
    both = {name: rule for name, rule in rules.items() if _calls(rule) & {"sin", "cos"}}
    for instead in _everywhere_or_once(both, _renamer({"sin": "cos", "cos": "sin"})):
        if set().union(*map(_calls, instead.values())) >= {"sin", "cos"}:
            yield Slip("sine", instead=instead, swap=("sin", "cos"))


def _calls(formula: Formula) -> set[str]:
    return {node.op for node in walk(formula.tree) if isinstance(node, Apply)}


def _everywhere_or_once(
    rules: Mapping[str, Formula], change: Callable[[Apply], Node]
) -> Iterator[dict[str, Formula]]:
    """Yields the formulas with a change made in all of them, and then in each alone."""
    changed = {}
    for name, rule in rules.items():
        tree = _rewritten(rule.tree, change)
        if tree != rule.tree:
            changed[name] = Formula(rule.source, tree, rule.kind, rule.names, evaluator(tree))
    if len(changed) > 1:
        yield changed
    for name, formula in changed.items():
        yield {name: formula}


def _rewritten(node: Node, change: Callable[[Apply], Node]) -> Node:
    if isinstance(node, (Name, Number)):
        return node
    return change(Apply(node.op, tuple(_rewritten(argument, change) for argument in node.args)))


def _renamer(names: Mapping[str, str]) -> Callable[[Apply], Node]:
    return lambda call: Apply(names.get(call.op, call.op), call.args)


def _in_radians(call: Apply) -> Node:
    """What a calculator in radians makes of a call by someone who thinks in degrees."""
    if call.op in (*_RATIOS, "cot"):
        return Apply(call.op, (Apply("/", (call.args[0], _DEGREE)),))
    return Apply("*", (call, _DEGREE)) if call.op in _INVERSES else call
