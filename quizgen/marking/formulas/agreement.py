"""Whether a formula has the key's values, allowing for a rounded constant such as 0.333."""

from collections.abc import Mapping
from decimal import Decimal

import numpy as np

from quizgen.expressions.evaluation import Values, evaluator
from quizgen.expressions.functions import Array
from quizgen.expressions.syntax import Apply, Node, Number, walk

_NOISE = 1e-9
_MOST_ROUNDING = 0.011
_MOST_CONSTANTS = 4
_LEAST_MOVE, _MOST_MOVE = -0.51, 0.99
"""In units of its last digit, how far a constant is from one that was rounded or cut short to give it."""
_SMALL_EFFECT = 0.02
_FITTED_NOISE, _FITTING_STEPS, _NUDGE = 1e-6, 12, 1e-5


def agrees(tree: Node, points: Values, expected: Array) -> bool:
    """Says whether a formula has the expected value at every point.

    In a sensitive function a last digit could excuse any error. So where the values are not close,
    the same unrounded constants must give the key at all points.
    """
    found, size = evaluator(tree)(points), np.abs(expected)
    slack: Array = _NOISE * (size + np.median(size))
    if np.all(np.abs(found - expected) <= slack):
        return True
    rounded = {node for node in walk(tree) if isinstance(node, Number) and _last_digit(node)}
    constants = sorted(rounded, key=repr)[:_MOST_CONSTANTS]
    if not constants:
        return False
    if np.all(np.abs(found - expected) <= _SMALL_EFFECT * size + slack):
        for number in constants:
            change = evaluator(_moved(tree, {number: 1}))(points) - found
            found = found + (_MOST_MOVE + _LEAST_MOVE) / 2 * change
            slack = slack + (_MOST_MOVE - _LEAST_MOVE) / 2 * np.abs(change)
        if np.all(np.isfinite(found) & (np.abs(found - expected) <= np.nan_to_num(slack))):
            return True
    return _can_be_fitted(tree, constants, points, expected)


def _can_be_fitted(tree: Node, constants: list[Number], points: Values, expected: Array) -> bool:
    """Looks for the constants' unrounded values by the Gauss-Newton method."""
    scale = np.abs(expected) + np.median(np.abs(expected))

    def errors_at(moves: Array) -> Array:
        found = evaluator(_moved(tree, dict(zip(constants, moves.tolist(), strict=True))))(points)
        errors: Array = ((found - expected) / scale).ravel()
        return errors

    moves, nudges = np.zeros(len(constants)), _NUDGE * np.eye(len(constants))
    for _ in range(_FITTING_STEPS):
        errors = errors_at(moves)
        if np.all(np.abs(errors) <= _FITTED_NOISE):
            return True
        slopes = np.stack([(errors_at(moves + nudge) - errors) / _NUDGE for nudge in nudges], axis=1)
        if not np.isfinite(slopes).all():
            return False
        better = np.clip(moves - np.linalg.lstsq(slopes, errors, rcond=1e-6)[0], _LEAST_MOVE, _MOST_MOVE)
        if np.array_equal(better, moves):
            return False
        moves = better
    return False


def _last_digit(number: Number) -> float:
    """What one in the last place is worth, within a limit; 0 for a number that must be exact."""
    if "." not in number.text or len(number.text) > 30:
        return 0
    _, digits, exponent = Decimal(number.text).as_tuple()
    step = min(float(f"1e{exponent}"), 2 * _MOST_ROUNDING * float(number.text))
    return step if len(digits) > 1 and np.isfinite(step) else 0


def _moved(tree: Node, moves: Mapping[Number, float]) -> Node:
    """Returns the formula with each of these constants moved by so many of its last digit."""
    if isinstance(tree, Apply):
        return Apply(tree.op, tuple(_moved(argument, moves) for argument in tree.args))
    if isinstance(tree, Number) and tree in moves:
        return Number(repr(float(tree.text) + moves[tree] * _last_digit(tree)), tree.unit)
    return tree
