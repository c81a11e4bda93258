"""Puts one student's numbers into a formula, for a worked solution."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import lru_cache, reduce

import numpy as np

from quizgen.expressions.arithmetic import Operand, Operation, Term, combine, exactly, key_in, rescaled
from quizgen.expressions.checking import Scope
from quizgen.expressions.evaluation import Values, evaluator, mask_evaluator
from quizgen.expressions.functions import REDUCTIONS, Array
from quizgen.expressions.syntax import SELECTIONS, Apply, Name, Node, Number
from quizgen.expressions.units import PLAIN, Unit

KEY_FIGURES = 4
"""Results are printed to one figure more than students are asked for."""

AGREEMENT = 1e-3
"""The printed numbers, keyed in, give a line's printed result to within this share of it."""

NEGLIGIBLE = 1e-6
"""A term that is so small a share of the largest is left off the end of a series."""

_MOST_TERMS = 8
_PICK_READINGS = frozenset((*SELECTIONS, "column", "index", "where", "diff", "cumsum", "interp"))

_evaluator = lru_cache(maxsize=4096)(evaluator)
_mask_evaluator = lru_cache(maxsize=1024)(mask_evaluator)


@dataclass(frozen=True)
class Substitution:
    """One draw's values, ready to be put into any formula of its problem."""

    scope: Scope
    values: Values
    """Of one draw."""
    data: Mapping[str, Sequence[Decimal]]
    """The inputs, with the digits that the paper prints."""
    _operands: dict[tuple[str, int], Term] = field(default_factory=dict, init=False, repr=False)

    def value_of(self, node: Node, row: int = 0) -> float:
        with np.errstate(all="ignore"):
            return _value_in_row(_evaluator(node)(self.values), row)

    def taken_branches(self, node: Node, row: int = 0) -> tuple[Node, list[tuple[Node, bool]]]:
        """Returns the formula with each `where` and `clip` replaced by the branch that applies, and why."""
        if not isinstance(node, Apply) or not _has_branches(node):
            return node, []
        if node.op == "where":
            holds = bool(self.value_of(node.args[0], row))
            branch, reasons = self.taken_branches(node.args[1 if holds else 2], row)
            return branch, [(node.args[0], holds), *reasons]
        if node.op == "clip":
            value, low, high = node.args
            for beyond, limit in ((Apply("<", (value, low)), low), (Apply(">", (value, high)), high)):
                if self.value_of(beyond, row):
                    return limit, [(beyond, True)]
            return self.taken_branches(value, row)
        parts = [self.taken_branches(argument, row) for argument in node.args]
        reasons = [reason for _, found in parts for reason in found]
        return Apply(node.op, tuple(part for part, _ in parts)), reasons

    def numbers_tex(
        self,
        node: Node,
        unit: Unit,
        result: Decimal,
        row: int = 0,
        accepts: Callable[[float], bool] | None = None,
    ) -> str:
        """Writes the sum that gives `result` in `unit`; nothing if the formula is a lone value.

        Earlier results have four figures, and more only if a calculator would otherwise disagree with
        `result`, as after a subtraction of near-equal values, or give what `accepts` refuses.
        """
        try:
            term = rescaled(self._term(node, row), unit.size)
        except (ArithmeticError, ValueError):  # a conversion factor beyond the range of floats
            return ""
        if isinstance(term, Operand):
            return ""
        wanted = float(result)
        for figures in range(KEY_FIGURES, 13):
            piece, value = key_in(term, figures)
            if abs(value - wanted) <= AGREEMENT * abs(wanted) and (accepts is None or accepts(value)):
                break
        return piece.tex

    def _term(self, node: Node, row: int) -> Term:
        if isinstance(node, Name):
            return self._operands.get((node.name, row)) or self._new_operand(node.name, row)
        if isinstance(node, Number):
            return _constant(node)
        if node.op in REDUCTIONS:
            return self._reduction(node)
        if node.op in _PICK_READINGS:
            return self._reading(node, row)
        return combine(node.op, *[self._term(argument, row) for argument in node.args])

    def _new_operand(self, name: str, row: int) -> Term:
        unit, data = self.scope[name].unit, self.data.get(name)
        printed = data[min(row, len(data) - 1)] if data else None
        operand = _operand(_value_in_row(self.values[name], row) / unit.size, unit, printed)
        self._operands[name, row] = operand
        return operand

    def _column(self, node: Node) -> Array:
        with np.errstate(all="ignore"):
            column: Array = _evaluator(node)(self.values)[0]
        return column

    def _reading(self, node: Apply, row: int) -> Term:
        """Returns the term for an operator that says which readings to use."""
        first = node.args[0]
        if node.op == "column":
            return self._term(node.args[row], 0)
        if node.op == "where":
            return self._term(node.args[1 if self.value_of(first, row) else 2], row)
        if node.op == "index":
            index = round(self.value_of(node.args[1]))
            return self._term(first, index - 1 if index > 0 else len(self._column(first)) + index)
        if node.op == "diff":
            return combine("-", self._as_one_number(first, row + 1), self._as_one_number(first, row))
        if node.op == "cumsum":
            return _series([self._as_one_number(first, earlier) for earlier in range(row + 1)])
        if node.op == "interp":
            return self._interpolation(*node.args)
        return self._term(first, row)

    def _as_one_number(self, node: Node, row: int) -> Operand:
        """Returns one reading as a single number, so that a sum over readings stays short."""
        scale = self._scale(node)
        return Operand(self.value_of(node, row) / scale, scale)

    def _scale(self, node: Node) -> float:
        """Returns the SI size of the unit in which a column's readings are written."""
        if isinstance(node, Apply) and node.op in ("diff", "cumsum", *SELECTIONS):
            return self._scale(node.args[0])
        return self._term(node, 0).scale

    def _interpolation(self, x: Node, xs: Node, ys: Node) -> Term:
        offsets = self._column(xs) - self.value_of(x)
        row = int(np.argmax((offsets[:-1] * offsets[1:] <= 0) & (offsets[:-1] != offsets[1:])))
        x0, x1 = self._as_one_number(xs, row), self._as_one_number(xs, row + 1)
        y0, y1 = self._as_one_number(ys, row), self._as_one_number(ys, row + 1)
        share = combine("/", combine("-", self._as_one_number(x, 0), x0), combine("-", x1, x0))
        return combine("+", y0, combine("*", share, combine("-", y1, y0)))

    def _reduction(self, node: Apply) -> Term:
        if node.op in ("count", "argmax", "argmin"):
            return Operand(self.value_of(node))
        if node.op in ("slope", "intercept", "slope0"):
            return self._fit(node)
        column = node.args[0]
        with np.errstate(all="ignore"):
            kept = np.broadcast_to(_mask_evaluator(node)(self.values)[0], self._column(column).shape)
        scale, numbers = self._scale(column), self._column(column)
        readings = [Operand(float(number) / scale, scale) for number in numbers[kept]] or [exactly(0)]
        if node.op in ("largest", "smallest"):
            if len(readings) > _MOST_TERMS:
                return Operand(self.value_of(node) / scale, scale)
            return combine("max" if node.op == "largest" else "min", *readings)
        if node.op == "sd":
            values = np.array([reading.value for reading in readings])
            squares = Operand(float(((values - values.mean()) ** 2).sum()), scale**2)
            return combine("sqrt", combine("/", squares, combine("-", exactly(len(values)), exactly(1))))
        if node.op in ("median", "quantile"):
            return _quantile(readings, 0.5 if node.op == "median" else self.value_of(node.args[1]))
        total = _series(readings)
        return total if node.op == "sum" else combine("/", total, exactly(len(readings)))

    def _fit(self, node: Apply) -> Term:
        """Returns a least-squares fit in terms of its sums, which a calculator's statistics mode gives."""
        with np.errstate(all="ignore"):
            kept = _mask_evaluator(node)(self.values)
            x_scale, y_scale = map(self._scale, node.args)
            x, y = self._column(node.args[0])[None] / x_scale, self._column(node.args[1])[None] / y_scale

            def statistic(op: str, scale: float, *columns: Array) -> Operand:
                return Operand(float(REDUCTIONS[op](kept, *columns)[0, 0]), scale)

            if node.op == "slope0":
                sums = statistic("sum", x_scale * y_scale, x * y), statistic("sum", x_scale**2, x * x)
            else:
                sums = (
                    statistic("co_spread", x_scale * y_scale, x, y),
                    statistic("co_spread", x_scale**2, x, x),
                )
            slope = combine("/", *sums)
            if node.op != "intercept":
                return slope
            return combine(
                "-", statistic("mean", y_scale, y), combine("*", slope, statistic("mean", x_scale, x))
            )


@lru_cache(maxsize=4096)
def _has_branches(node: Node) -> bool:
    """Says whether the tree holds a `where` or a `clip`. One that picks among readings is not counted."""
    if not isinstance(node, Apply) or node.op in (*REDUCTIONS, "index", "cumsum", "diff", "interp"):
        return False
    return node.op in ("where", "clip") or any(map(_has_branches, node.args))


def _value_in_row(values: Array, row: int) -> float:
    return float(values.item(0, min(row, values.shape[1] - 1)))


def _quantile(readings: Sequence[Operand], share: float) -> Term:
    """Returns the reading at this share of the way through the sorted ones, or the sum between two."""
    ordered = sorted(readings, key=lambda reading: reading.value)
    place = round(min(max(share, 0), 1) * (len(ordered) - 1), 9)
    below, above = ordered[math.floor(place)], ordered[math.ceil(place)]
    if place % 1 == 0:
        return below
    if place % 1 == 0.5:
        return combine("/", combine("+", below, above), exactly(2))
    return combine("+", below, combine("*", Operand(place % 1), combine("-", above, below)))


def _series(terms: Sequence[Operand]) -> Term:
    """Adds terms of one unit, leaving off a tail that is too small to count. Many become one number."""
    total = sum(term.value for term in terms)
    shown: list[Term] = list(terms)
    while len(shown) > 1 and abs(terms[len(shown) - 1].value) < NEGLIGIBLE * abs(total):
        shown.pop()
    if len(shown) > _MOST_TERMS:
        return Operand(total, terms[0].scale)
    written = reduce(lambda left, right: combine("+", left, right), shown)
    return written if len(shown) == len(terms) else Operation("and so on", (written,), written.scale)


@lru_cache(maxsize=1024)
def _constant(node: Number) -> Term:
    operand = _operand(float(node.text), node.unit, Decimal(node.text))
    if isinstance(operand, Operand) and node.unit.name and not operand.suffix:
        return operand._replace(suffix="unit")
    return operand


def _operand(value: float, unit: Unit, printed: Decimal | None) -> Term:
    """Returns a number as it is keyed in: in its own unit, but a percentage as a fraction."""
    operand = Operand(value, unit.size, printed, "°" if unit.text == "°" else "")
    is_fraction = unit.dimension == PLAIN and unit.text != "°F/K"  # A reader expects to see the 1.8.
    return rescaled(operand, 1.0) if is_fraction else operand
