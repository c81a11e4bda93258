"""A formula with one student's numbers put in, as it would be keyed into a calculator.

Numbers keep the units in which the page prints them; where those do not agree, the conversion
factor is part of the sum. Angles are in degrees.
"""

import math
import operator
from collections.abc import Callable, Mapping
from decimal import Decimal
from functools import lru_cache, partial
from typing import Any, NamedTuple

import numpy as np

from quizgen.expressions.distributions import DISTRIBUTIONS
from quizgen.expressions.notation import Binding, Piece, write
from quizgen.expressions.numbers import to_decimal, to_figures
from quizgen.expressions.tex import number_piece

DEGREE = math.pi / 180


class Operand(NamedTuple):
    """A number that is keyed in. It times `scale` is the quantity in SI."""

    value: float
    scale: float = 1.0
    printed: Decimal | None = None
    """Set for data, which keep the digits that the paper gave them."""
    suffix: str = ""


class Operation(NamedTuple):
    """An operator or function applied to terms. Its result times `scale` is the quantity in SI."""

    op: str
    args: tuple["Term", ...]
    scale: float = 1.0


Term = Operand | Operation


def _look_up(distribution: str, *values: float) -> float:
    return float(DISTRIBUTIONS[distribution](*np.array(values)[:, None])[0])


_ALIKE = ("+", "-", "neg", "abs", "min", "max", "clip")
_KEYS: Mapping[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
    "abs": abs,
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
    "clip": lambda value, low, high: min(max(value, low), high),
    "sign": lambda value: (value > 0) - (value < 0),
    "pi": lambda: math.pi,
    "and so on": lambda total: total,
    "ln": math.log,
    **{name: partial(_look_up, name) for name in DISTRIBUTIONS},
    "cot": lambda angle: 1 / math.tan(angle),
    **{
        name: getattr(math, name)
        for name in [
            "sin",
            "cos",
            "tan",
            "asin",
            "acos",
            "atan",
            "atan2",
            "sinh",
            "cosh",
            "tanh",
            "exp",
            "log10",
            "sqrt",
            "floor",
            "ceil",
        ]
    },
}
_TAKE_ANGLES = ("sin", "cos", "tan", "cot")
_GIVE_ANGLES = ("asin", "acos", "atan", "atan2")


def exactly(number: int | str) -> Operand:
    """Returns a plain number that keeps its digits, however the rest of the sum is rounded."""
    return Operand(float(number), printed=Decimal(number))


def combine(op: str, *args: Term) -> Term:
    """Applies `op`, first converting whichever arguments it needs converted."""
    if op in ("*", "/"):
        left, right = args
        scale = left.scale * right.scale if op == "*" else left.scale / right.scale
        # `p / 1 kPa` and `x * 1 rad` only change the unit.
        if _is_one_unit(right):
            return left._replace(scale=scale)
        if op == "*" and _is_one_unit(left):
            return right._replace(scale=scale)
        return Operation(op, args, scale)
    if op == "^":
        exponent = rescaled(args[1], 1)
        scale = 1.0 if _same(args[0].scale, 1) else args[0].scale ** key_in(exponent, 12)[1]
        return Operation(op, (args[0], exponent), scale)
    if op == "sqrt":
        return Operation(op, args, math.sqrt(args[0].scale))
    if op in (*_ALIKE, "atan2", "sign"):
        scale = args[0].scale
        if len(args) > 1 and (len(args) > 2 or args[1].scale != scale):
            # A lone number is cheaper to convert than a calculation, and 0 needs no converting.
            scale = min(args, key=lambda term: (isinstance(term, Operand), _is_zero(term))).scale
            args = tuple([rescaled(argument, scale) for argument in args])
        if op in _ALIKE:
            return Operation(op, args, scale)
        return Operation(op, args, DEGREE if op == "atan2" else 1)
    if op in _TAKE_ANGLES:
        return Operation(op, (rescaled(args[0], DEGREE),))
    args = tuple(rescaled(argument, 1) for argument in args)
    return Operation(op, args, DEGREE if op in _GIVE_ANGLES else 1)


def _is_one_unit(term: Term) -> bool:
    return isinstance(term, Operand) and term.printed == 1 and term.suffix == "unit"


def _is_zero(term: Term) -> bool:
    return isinstance(term, Operand) and term.value == 0


def _same(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=1e-10)


def rescaled(term: Term, scale: float) -> Term:
    """Returns the same quantity in the unit whose SI size is `scale`."""
    if term.scale == scale:
        return term
    ratio = term.scale / scale
    if _same(ratio, 1) or _is_zero(term):
        return term._replace(scale=scale)
    if isinstance(term, Operand):
        printed = to_figures(term.value * ratio, 8)
        # A number is converted silently only if a reader would know it again: 250 mm as 0.25.
        if printed == to_decimal(term.value * ratio) or _is_power_of_ten(ratio):
            suffix = "°" if scale == DEGREE else ""
            return Operand(term.value * ratio, scale, None if term.printed is None else printed, suffix)
        term = term._replace(suffix="")
    return Operation("*", (term, _factor(ratio)), scale)


def _is_power_of_ten(ratio: float) -> bool:
    return _same(ratio, 10.0 ** round(math.log10(ratio)))


@lru_cache(maxsize=256)
def _factor(ratio: float) -> Term:
    """Returns a conversion factor in the form a reader knows it: 10³, 10⁻⁶/60, 180/π."""
    known: list[tuple[float, Term | None]] = [(1, None)]
    known += [(seconds, exactly(seconds)) for seconds in (60, 3600, 86400)]
    pi = Operation("pi", ())
    turn = Operation("*", (exactly(2), pi))
    known += [
        (1 / DEGREE, Operation("/", (exactly(180), pi))),
        (DEGREE, Operation("/", (pi, exactly(180)))),
        (math.tau, turn),
        (math.tau / 60, Operation("/", (turn, exactly(60)))),
    ]
    for op in ("*", "/"):
        for size, term in known:
            rest = ratio / size if op == "*" else ratio * size
            if _is_power_of_ten(rest):
                exponent = round(math.log10(rest))
                is_short = 0 <= exponent <= 2
                ten = exactly(10**exponent) if is_short else Operation("^", (exactly(10), exactly(exponent)))
                if term is None:
                    return ten
                return term if (op, exponent) == ("*", 0) else Operation(op, (ten, term))
    return Operand(ratio)


def key_in(term: Term, figures: int) -> tuple[Piece, float]:
    """Returns the sum as printed, with results of earlier steps to so many figures, and what it comes to."""
    if isinstance(term, Operand):
        number = to_figures(term.value, figures) if term.printed is None else term.printed
        return _key_in_number(str(number), term.suffix)
    op, pieces, values = term.op, [], []
    for argument in term.args:
        piece, value = key_in(argument, figures)
        pieces.append(piece)
        values.append(value * DEGREE if op in _TAKE_ANGLES else value)
    try:
        result = float(_KEYS[op](*values))
    except (ArithmeticError, ValueError):
        result = math.nan
    return write(op, pieces, in_numbers=True), result / DEGREE if op in _GIVE_ANGLES else result


@lru_cache(maxsize=2048)
def _key_in_number(digits: str, suffix: str) -> tuple[Piece, float]:
    """Returns one number as printed, and its value.

    It takes text, since the cache could not tell the decimal 2.50 from 2.5.
    """
    piece = number_piece(Decimal(digits))
    if suffix == "°":
        piece = Piece(piece.tex + r"^{\circ}", min(piece.binding, Binding.ATOM))
    return piece, float(digits)
