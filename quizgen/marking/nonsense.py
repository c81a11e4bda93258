"""Which wrong answers are worth carrying. Arrays have a row for each student, in the part's own unit."""

import numpy as np

from quizgen.expressions.evaluation import Values
from quizgen.expressions.functions import Array
from quizgen.problems.parts import NumberPart
from quizgen.problems.problem import Problem
from quizgen.problems.ranges import ranges_of


def makes_sense(problem: Problem, part: NumberPart, given: Array, true_values: Values) -> Array:
    """Finds the answers that the quantity can take, as its author says or else as the draws show."""
    in_si = given * part.variable.unit.size
    if part.possible:
        return part.possible({**true_values, part.name: in_si[:, None]})[:, 0]
    key = np.broadcast_to(true_values[part.name][:, 0], len(given))
    return ranges_of(problem)[part.name].makes_sense(in_si, key)


def is_filler(part: NumberPart, given: Values, keys: Values) -> Array:
    """Finds the answers that also stand in two or more boxes whose keys are different."""
    copies = np.zeros(len(given[part.name]), int)
    for name, other_key in keys.items():
        copies += (given[name] == given[part.name]) & (other_key != keys[part.name])
    return copies >= 2


def may_repeat(problem: Problem, part: NumberPart, given: Array, key: Array, earlier_key: Array) -> Array:
    """Finds where an answer may repeat an earlier one: the keys are equal, and some paper could have it."""
    allowed = part.tolerance.accepts(key, earlier_key)
    if allowed.any():
        allowed = allowed & ranges_of(problem)[part.name].holds(given * part.variable.unit.size)
    return allowed
