"""Evaluates a figure's formulas for one student. Plain floats are ten times as quick as tiny arrays."""

import math
import operator
from collections.abc import Callable
from typing import Any

import numpy as np

from quizgen.expressions.formula import Formula
from quizgen.expressions.functions import Array
from quizgen.expressions.syntax import Name, Node, Number

State = dict[str, Any]
"""By name, in SI: a float, a bool, or a column as an array of one row."""

Getter = Callable[[State], Any]

_UNARY: dict[str, Callable[[float], float]] = {
    "neg": operator.neg,
    "abs": abs,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "sqrt": math.sqrt,
}
_BINARY: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
}


def as_array(formula: Formula, state: State) -> Array:
    return formula({name: np.array(state[name], ndmin=2) for name in formula.names})


def getter(formula: Formula) -> Getter:
    """Returns a function that evaluates the formula in a state, on plain floats where it can."""
    if isinstance(formula.tree, Name):
        return operator.itemgetter(formula.tree.name)
    if formula.kind.column:
        return lambda state: as_array(formula, state)
    if not formula.names:
        constant = formula({}).item()
        return lambda state: constant
    quick = _on_floats(formula.tree)
    if quick is None:
        return lambda state: as_array(formula, state).item()

    def guarded(state: State) -> Any:
        try:
            return quick(state)
        except (ArithmeticError, ValueError):
            return math.nan

    return guarded


def _on_floats(node: Node) -> Getter | None:
    """Returns a function that evaluates the tree on floats; None if it is more than simple arithmetic."""
    if isinstance(node, Number):
        value = node.value
        return lambda state: value
    if isinstance(node, Name):
        return operator.itemgetter(node.name)
    if node.op in _UNARY:
        unary, only = _UNARY[node.op], _on_floats(node.args[0])
        if only:
            return lambda state: unary(only(state))
    if node.op in _BINARY:
        binary = _BINARY[node.op]
        left, right = map(_on_floats, node.args)
        if left and right:
            return lambda state: binary(left(state), right(state))
    return None
