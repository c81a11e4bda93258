"""How arithmetic is written in TeX: brackets, fractions, powers and function names.

The same rules set a formula in symbols and the same formula in numbers.
"""

from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple


class Binding(IntEnum):
    """How tightly a piece holds together; a looser piece is bracketed inside a tighter one."""

    CONDITION = 0
    SUM = 1
    SIGNED = 2
    PRODUCT = 3
    FRACTION = 4
    POWER = 5
    ATOM = 6


class Piece(NamedTuple):
    """Some TeX, with what decides whether it needs brackets inside a larger formula."""

    tex: str
    binding: Binding = Binding.ATOM
    ends_open: bool = False
    """Ends like `sin β`, so that a symbol set next to it would join the argument."""


_FUNCTION_TEX = {
    **{name: f"\\{name}" for name in ("sin", "cos", "tan", "cot", "sinh", "cosh", "tanh", "ln", "exp")},
    "min": r"\min",
    "max": r"\max",
    "asin": r"\sin^{-1}",
    "acos": r"\cos^{-1}",
    "atan": r"\tan^{-1}",
    "log10": r"\log_{10}",
}
_DISTRIBUTION_TEX = {
    "normcdf": r"\Phi",
    "norminv": r"\Phi^{-1}",
    "tcdf": "F_{t}",
    "tinv": "F_{t}^{-1}",
    "chi2cdf": r"F_{\chi^{2}}",
    "chi2inv": r"F_{\chi^{2}}^{-1}",
}
_TRIGONOMETRIC = (r"\sin ", r"\cos ", r"\tan ", r"\cot ")
_BRACKETLESS = ("sin", "cos", "tan", "cot", "asin", "acos", "atan", "ln", "log10")
_FENCES = {"abs": ("|", "|"), "floor": (r"\lfloor ", r"\rfloor "), "ceil": (r"\lceil ", r"\rceil ")}
_RELATIONS = {"<": "<", "<=": r"\le", ">": ">", ">=": r"\ge", "==": "=", "!=": r"\ne"}
_CONSTANTS = {"pi": r"\pi", "true": r"\text{yes}", "false": r"\text{no}"}


def bracket(tex: str, opening: str = "(", closing: str = ")") -> str:
    """Puts brackets round the TeX, which grow if it is tall."""
    is_tall = r"\frac" in tex or r"\sqrt" in tex or r"\sum" in tex
    return rf"\left{opening}{tex}\right{closing}" if is_tall or opening == "|" else f"{opening}{tex}{closing}"


def held(piece: Piece, binding: Binding) -> str:
    """Returns the piece's TeX, in brackets if it is looser than `binding`."""
    return piece.tex if piece.binding >= binding else bracket(piece.tex)


def write(op: str, args: Sequence[Piece], *, in_numbers: bool) -> Piece:
    """Writes `op` applied to its arguments. With `in_numbers`, every product shows its ×."""
    if op in ("+", "-"):
        left, right = args
        needs_brackets = right.tex.startswith("-") or (op == "-" and right.binding <= Binding.SUM)
        return Piece(f"{left.tex} {op} {bracket(right.tex) if needs_brackets else right.tex}", Binding.SUM)
    if op == "and so on":
        return Piece(rf"{args[0].tex} + \cdots", Binding.SUM)
    if op == "exp" and args[0].tex == "1":
        return Piece(r"\mathrm{e}")
    if op == "*":
        return _product(args[0], args[1], in_numbers)
    if op == "/":
        return Piece(rf"\frac{{{args[0].tex}}}{{{args[1].tex}}}", Binding.FRACTION)
    if op == "^":
        return _power(args[0], args[1])
    if op == "neg":
        return Piece(f"-{held(args[0], Binding.PRODUCT)}", Binding.SIGNED, args[0].ends_open)
    if op in _RELATIONS:
        return Piece(f"{args[0].tex} {_RELATIONS[op]} {args[1].tex}", Binding.SUM)
    if op in ("and", "or", "not"):
        sides = [held(argument, Binding.SUM) for argument in args]
        if op == "not":
            sides.insert(0, "")  # Nothing stands before the word.
        return Piece(rf"\text{{ {op} }}".join(sides), Binding.CONDITION)
    if in_numbers and op in ("ln", "log10"):
        return Piece(f"{_FUNCTION_TEX[op]} {bracket(args[0].tex)}", Binding.FRACTION)
    return _function(op, args)


def _product(left: Piece, right: Piece, in_numbers: bool) -> Piece:
    first, second = held(left, Binding.SIGNED), held(right, Binding.PRODUCT)
    if in_numbers and left.ends_open and not first.endswith(r"\circ}"):
        first = bracket(first)  # Otherwise the next factor would seem to be part of a function's argument.
    sign = r" \times " if in_numbers else _sign_between_symbols(first, second, left.ends_open)
    binding = Binding.SIGNED if left.binding == Binding.SIGNED else Binding.PRODUCT
    return Piece(first + sign + second, binding, right.ends_open and right.binding >= Binding.PRODUCT)


def _sign_between_symbols(first: str, second: str, ends_open: bool) -> str:
    is_function = second.startswith(tuple(_FUNCTION_TEX.values()))
    # Side by side, 2 and ½ would read as two and a half, and `sin β` and `x` as sin(βx).
    could_mislead = (
        second[0].isdigit()
        or (second.startswith(r"\frac") and first[-1].isdigit())
        or (ends_open and not is_function)
    )
    if could_mislead:
        return r" \times "
    return " " if is_function else r"\,"


def _power(base: Piece, exponent: Piece) -> Piece:
    if base.binding == Binding.FRACTION and base.tex.startswith(_TRIGONOMETRIC) and exponent.tex.isdigit():
        name, argument = base.tex.split(" ", 1)
        return Piece(f"{name}^{{{exponent.tex}}} {argument}", Binding.FRACTION, base.ends_open)
    is_bare = base.binding == Binding.ATOM and "^" not in base.tex and "'" not in base.tex
    return Piece(f"{base.tex if is_bare else bracket(base.tex)}^{{{exponent.tex}}}", Binding.POWER)


def _function(op: str, args: Sequence[Piece]) -> Piece:
    if op in _CONSTANTS:
        return Piece(_CONSTANTS[op])
    if op == "clip":
        return _function("min", [_function("max", args[:2]), args[2]])
    inside = r",\; ".join(argument.tex for argument in args)
    if op == "sqrt":
        return Piece(rf"\sqrt{{{inside}}}", Binding.POWER)
    if op in _FENCES:
        return Piece(bracket(inside, *_FENCES[op]))
    if op == "column":
        return Piece(bracket(inside, "[", "]"))
    if op in _DISTRIBUTION_TEX:
        inside = r";\; ".join(argument.tex for argument in args)
        return Piece(_DISTRIBUTION_TEX[op] + bracket(inside), Binding.FRACTION)
    name = _FUNCTION_TEX.get(op, rf"\operatorname{{{op}}}")
    if op in _BRACKETLESS and args[0].binding == Binding.ATOM:
        return Piece(f"{name} {inside}", Binding.FRACTION, ends_open=True)
    return Piece(f"{name} {bracket(inside)}", Binding.FRACTION)
