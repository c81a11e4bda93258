"""Turns a checked tree into a function of many draws at once."""

from collections.abc import Callable, Iterator, Mapping

import numpy as np

from quizgen.expressions.functions import ELEMENTWISE, REDUCTIONS, Array, slice_mask
from quizgen.expressions.syntax import SELECTIONS, Apply, Name, Node, Number

Values = Mapping[str, Array]
"""By name, in SI: shape (draws, 1), or (draws, readings) for a column. One row stands for all draws."""

Evaluator = Callable[[Values], Array]

_ALL = np.full((1, 1), True)


def evaluator(node: Node) -> Evaluator:
    """Returns a function that computes the tree's value from the values of its names."""
    if isinstance(node, Number):
        constant = np.full((1, 1), node.value)
        return lambda values: constant
    if isinstance(node, Name):
        name = node.name
        return lambda values: values[name]
    arguments = [evaluator(argument) for argument in node.args]
    if node.op == "mask":
        return arguments[0]
    if node.op in REDUCTIONS:
        reduction, kept = REDUCTIONS[node.op], mask_evaluator(node)
        return lambda values: reduction(kept(values), *[argument(values) for argument in arguments])
    function = ELEMENTWISE[node.op]
    if len(arguments) == 2:
        left, right = arguments
        return lambda values: function(left(values), right(values))
    return lambda values: function(*[argument(values) for argument in arguments])


def selections_in(reduction: Apply) -> Iterator[Apply]:
    """Yields the slices and masks that pick the readings for this reduction, not for one inside it."""
    for argument in reduction.args:
        if not isinstance(argument, Apply) or argument.op in REDUCTIONS:
            continue
        if argument.op in SELECTIONS:
            yield argument
        else:
            yield from selections_in(argument)


def mask_evaluator(reduction: Apply) -> Evaluator:
    """Returns a function that says which readings count in a reduction.

    Draws may keep different numbers of them, so columns are never cut.
    """
    selection = next(selections_in(reduction), None)
    if selection is None:
        return lambda values: _ALL
    column, *bounds = map(evaluator, selection.args)
    if selection.op == "mask":
        return bounds[0]
    return lambda values: slice_mask(column(values).shape[1], bounds[0](values), bounds[1](values))
