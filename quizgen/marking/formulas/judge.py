"""Judges a typed formula by evaluating it and the key at many points of the problem's range."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

import numpy as np

from quizgen.expressions.evaluation import Evaluator, Values, evaluator
from quizgen.expressions.source import formula_text
from quizgen.expressions.syntax import Apply, Name, Node, Number, names_in, walk
from quizgen.expressions.units import ANGLE, parse_unit
from quizgen.marking.formulas.agreement import agrees
from quizgen.marking.formulas.parser import Parser
from quizgen.marking.formulas.spelling import plain_formula, symbol_spellings
from quizgen.marking.formulas.tokens import Choose, Unreadable, read_tokens
from quizgen.problems import chance
from quizgen.problems.assessment import draw_inputs
from quizgen.problems.parts import FormulaPart
from quizgen.problems.problem import Problem
from quizgen.text.messages import Message, message

MAX_LENGTH = 1500
MAX_READINGS = 64
POINTS = 48

_DRAWS = 2000
_SCHOOL_PI = re.compile(r"(?<![\w.,^/])22 ?/ ?7(?![\d.,^])")
_SAME_CONSTANT = 0.02
"""9.8 and 10 both stand for 9.81."""


class Judgement(NamedTuple):
    status: Literal["correct", "wrong", "blank", "unreadable"]
    echo: str = ""
    why: Message | None = None
    evaluate: Evaluator | None = None
    """Of a wrong formula that is a real attempt, so that a number may follow from it."""
    names: frozenset[str] = frozenset()
    rests_on_key: bool = False
    """It is unreadable only because no reading was right, so to say so tells something of the key."""


@lru_cache(maxsize=256)
def judge_of(problem: Problem, part: FormulaPart) -> "Judge":
    return Judge(problem, part)


class Judge:
    def __init__(self, problem: Problem, part: FormulaPart) -> None:
        self._part = part
        others = [variable for variable in problem.scope.values() if variable not in part.using]
        self._spellings = symbol_spellings(part.using, others)
        self._constants = list(_constants(problem, part))
        self._has_angles = any(variable.unit.dimension == ANGLE for variable in part.using) or any(
            isinstance(node, Apply) and node.op.endswith(("sin", "cos", "tan"))
            for node in walk(part.expected.tree)
        )
        # To read every power two ways would multiply the readings, and only such a key can need it.
        self._long_powers = any(map(_is_long_power, walk(part.expected.tree)))
        self._points = _points(problem, part)
        self._expected = part.expected(self._points)
        self.judge = lru_cache(maxsize=4096)(self._judge)

    def _judge(self, typed: str) -> Judgement:
        if typed.strip() == formula_text(self._part.expected.tree):
            return Judgement("correct", typed.strip())
        if len(typed) > MAX_LENGTH:
            return Judgement("unreadable", why=message("formula.too_long", most=MAX_LENGTH))
        text = self._tidied(typed)
        if not text.strip("- "):
            return Judgement("blank")
        trees, faults = [], []
        with np.errstate(all="ignore"):
            for reading in self._readings(text):
                if isinstance(reading, Unreadable):
                    faults.append(reading.why)
                elif self._agrees(reading):
                    return Judgement("correct", formula_text(reading))
                else:
                    trees.append(reading)
        if not trees:
            return Judgement("unreadable", why=faults[0])
        if len(trees) + len(faults) >= MAX_READINGS:
            return Judgement("unreadable", why=message("formula.too_many_readings"), rests_on_key=True)
        names = names_in(trees[0])
        with np.errstate(all="ignore"):
            if not names and not np.isfinite(evaluator(trees[0])({})).all():
                return Judgement("unreadable", why=message("formula.no_value"))
        is_attempt = 2 * len(names) > len(self._part.expected.names)
        return Judgement(
            "wrong", formula_text(trees[0]), None, evaluator(trees[0]) if is_attempt else None, names
        )

    def _tidied(self, typed: str) -> str:
        """Strips `F =` before a formula and a full stop after it, and joins `gamma sat` into one symbol."""
        text = " ".join(re.split("[=≈]", plain_formula(typed).rstrip("=≈ "))[-1].split()).rstrip(".; ")

        def as_one(pair: re.Match[str]) -> str:
            is_one = f"{pair[1]}_{pair[2]}" in self._spellings and pair[2] not in self._spellings
            return f"{pair[1]}_" if is_one else pair[0]

        return re.sub(r"\b([A-Za-z]+'?) (?=([A-Za-z]+))", as_one, text.replace(" '", "'"))

    def _readings(self, text: str) -> Iterator[Node | Unreadable]:
        """Yields each way to read the text, breadth first, so those nearest the usual one come first."""
        waiting: list[dict[object, int]] = [{}]
        for count, decided in enumerate(waiting):
            if count == MAX_READINGS:
                return

            def choose(question: object, ways: int, decided: dict[object, int] = decided) -> int:
                if question not in decided:
                    waiting.extend({**decided, question: way} for way in range(1, ways))
                return decided.setdefault(question, 0)

            try:
                yield self._parse(text, choose)
            except Unreadable as fault:
                yield fault

    def _parse(self, text: str, choose: Choose) -> Node:
        def meaning(number: Number) -> Node:
            value = float(number.text)
            meanings = [node for size, node in self._constants if abs(value - size) <= _SAME_CONSTANT * size]
            if self._has_angles and 5 <= value <= 360 and not number.unit.name:
                meanings.append(Number(number.text, parse_unit("deg")))
            # A number such as 9.81 or 45 more likely stands for a quantity than for itself.
            is_suggestive = value % 1 != 0 or value % 45 == 0
            meanings.insert(len(meanings) if is_suggestive else 0, number)
            return meanings[choose(number, len(meanings))]

        if _SCHOOL_PI.search(text) and choose("22/7", 2):
            text = _SCHOOL_PI.sub("(pi)", text)
        tokens = read_tokens(text, self._spellings, choose)
        return Parser(tokens, choose, meaning, long_powers=self._long_powers).formula()

    def _agrees(self, tree: Node) -> bool:
        return bool(self._expected.size) and agrees(tree, self._points, self._expected)


def _is_long_power(node: Node) -> bool:
    """Says whether it is a power whose exponent is more than a whole number."""
    if not isinstance(node, Apply) or node.op != "^":
        return False
    exponent = node.args[1]
    return not (isinstance(exponent, Number) and exponent.text.isdecimal())


def _constants(problem: Problem, part: FormulaPart) -> Iterator[tuple[float, Node]]:
    """What a bare number may stand for: a fixed input, or a quantity in the key with its unit."""
    for variable in part.using:
        given = problem.inputs.get(variable.name)
        if given and isinstance(given.spec.value, float):
            yield given.spec.value, Name(variable.name)
    for node in dict.fromkeys(walk(part.expected.tree)):
        if isinstance(node, Number) and node.unit.name:
            yield float(node.text), node


def _points(problem: Problem, part: FormulaPart) -> Values:
    """Draws that meet the conditions, with fixed inputs varied too so that each must be in its place."""
    tickets = chance.tickets(np.full(_DRAWS, chance.stream("formula"), np.uint64), np.arange(_DRAWS))
    inputs = problem.in_si(draw_inputs(problem, tickets))
    values = problem.steps.solve(inputs)
    unmet = np.zeros(_DRAWS, int)
    for requirement in problem.requirements:
        unmet += ~requirement.condition(values).all(axis=1)
    rows = np.argsort(unmet, kind="stable")[: max(8, min(POINTS, int((unmet == 0).sum())))]
    inputs = {name: value[rows] for name, value in inputs.items()}
    for variable in part.using:
        if variable.name in problem.inputs and not problem.inputs[variable.name].varies:
            inputs[variable.name] = inputs[variable.name] * (
                0.9 + 0.2 * chance.uniform(tickets[rows], variable.name)
            )
    values = problem.steps.solve(inputs)
    is_finite = np.broadcast_to(np.isfinite(part.expected(values))[:, 0], len(rows))
    return {v.name: np.broadcast_to(values[v.name], (len(rows), 1))[is_finite] for v in part.using}
