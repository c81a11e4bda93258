"""Prints a formula in symbols."""

from decimal import Decimal

from quizgen.expressions.checking import Scope
from quizgen.expressions.notation import Binding, Piece, bracket, held, write
from quizgen.expressions.numbers import is_scientific, number_tex
from quizgen.expressions.symbols import with_subscript
from quizgen.expressions.syntax import SELECTIONS, Apply, Name, Node, Number
from quizgen.expressions.units import Unit

_LAST = Apply("neg", (Number("1"),))


def number_piece(number: Decimal) -> Piece:
    if number < 0:
        return Piece(number_tex(number), Binding.SIGNED)
    return Piece(number_tex(number), Binding.PRODUCT if is_scientific(number) else Binding.ATOM)


def quantity_tex(number: Decimal, unit: Unit) -> str:
    if unit.text == "°":
        return number_tex(number) + r"^{\circ}"
    return rf"{number_tex(number)}\;{unit.tex}" if unit.name else number_tex(number)


def formula_tex(node: Node, scope: Scope) -> str:
    return _piece(node, scope).tex


def _piece(node: Node, scope: Scope) -> Piece:
    if isinstance(node, Number):
        bare = number_piece(Decimal(node.text))
        binding = bare.binding if node.unit.text in ("", "°") else Binding.PRODUCT
        return Piece(quantity_tex(Decimal(node.text), node.unit), binding)
    if isinstance(node, Name):
        return _symbol(scope[node.name].symbol)
    if node.op in SELECTIONS:
        return _piece(node.args[0], scope)
    args = [_piece(argument, scope) for argument in node.args]
    if node.op == "index":
        position = r"\mathrm{last}" if node.args[1] == _LAST else args[1].tex
        if isinstance(node.args[0], Name):
            return Piece(with_subscript(args[0].tex, position))
        return Piece(f"{bracket(args[0].tex)}_{{{position}}}")
    return _statistic(node.op, args) or write(node.op, args, in_numbers=False)


def _symbol(tex: str) -> Piece:
    """Makes a symbol's piece. `p_c/p_0` or `\\Delta V/V` is not one letter, and needs brackets."""
    depth, outside = 0, ""
    for character in tex:
        if character in "{(":
            depth += 1
        elif character in "})":
            depth -= 1
        if depth == 0:
            outside += character
    return Piece(tex, Binding.SUM if set(outside) & set("+-/") else Binding.ATOM)


def _statistic(op: str, args: list[Piece]) -> Piece | None:
    """Writes a function of whole columns; None if `op` has no notation of its own."""

    def total(term: Piece) -> Piece:
        return Piece(rf"\sum {held(term, Binding.PRODUCT)}", Binding.PRODUCT, ends_open=True)

    def mean(term: Piece) -> Piece:
        return Piece(rf"\overline{{{term.tex}}}")

    def apply(sign: str, left: Piece, right: Piece) -> Piece:
        return write(sign, [left, right], in_numbers=False)

    def fit(x: Piece, y: Piece) -> Piece:
        return apply("/", total(apply("*", x, y)), total(apply("^", x, Piece("2"))))

    if op in ("sum", "mean"):
        return total(args[0]) if op == "sum" else mean(args[0])
    if op == "sd":
        squares = total(apply("^", apply("-", args[0], mean(args[0])), Piece("2")))
        freedom = apply("-", write("count", args, in_numbers=False), Piece("1"))
        return write("sqrt", [apply("/", squares, freedom)], in_numbers=False)
    if op in ("largest", "smallest"):
        return write("max" if op == "largest" else "min", args, in_numbers=False)
    if op in ("argmax", "argmin"):
        words = rf"\text{{the reading with the {'greatest' if op == 'argmax' else 'least'} }}"
        return Piece(words + args[0].tex, Binding.SUM)
    if op == "slope0":
        return fit(*args)
    if op in ("slope", "intercept"):
        x, y = args
        slope = fit(apply("-", x, mean(x)), apply("-", y, mean(y)))
        return slope if op == "slope" else apply("-", mean(y), apply("*", slope, mean(x)))
    return None
