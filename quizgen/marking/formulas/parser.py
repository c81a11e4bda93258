"""Reads a formula as people write it: `2c`, `sin²β`, `a/bc`. Where it is ambiguous, `choose` decides."""

from collections.abc import Callable, Sequence

from quizgen.expressions.syntax import Apply, Name, Node, Number
from quizgen.marking.formulas.tokens import EULER, Choose, Function, Token, Unreadable
from quizgen.text.messages import message

MAX_DEPTH = 30
MAX_TERMS = 200

_ONE = Number("1")
_RECIPROCALS = {"sec": "cos", "csc": "sin"}
_INVERSES = {"sin": "asin", "cos": "acos", "tan": "atan"}
_ARGUMENTS = {"min": range(2, 9), "max": range(2, 9), "atan2": range(2, 3)}
_BRACKETS = message("formula.brackets")


class Parser:
    def __init__(
        self, tokens: Sequence[Token], choose: Choose, meaning: Callable[[Number], Node], *, long_powers: bool
    ) -> None:
        """`meaning` says what a bare number stands for. With `long_powers`, `x^2n` may be x to the 2n."""
        self._long_powers = long_powers
        if sum(not isinstance(token, str) for token in tokens) > MAX_TERMS:
            raise Unreadable(message("formula.too_many_terms"))
        self._tokens, self._choose, self._meaning = tokens, choose, meaning
        self._at = self._depth = self._open_bars = 0

    def formula(self) -> Node:
        tree = self._sum()
        if self._next is not None:
            raise Unreadable(_BRACKETS if self._next == ")" else message("formula.several"))
        return tree

    @property
    def _next(self) -> Token | None:
        return self._peek(0)

    def _peek(self, ahead: int) -> Token | None:
        return self._tokens[self._at + ahead] if self._at + ahead < len(self._tokens) else None

    def _take(self, *signs: str) -> str:
        token = self._next
        if isinstance(token, str) and token in signs:
            self._at += 1
            return token
        return ""

    def _starts_factor(self) -> bool:
        token = self._next
        return token == "(" or (token == "|" and not self._open_bars) or not isinstance(token, str | None)

    def _sum(self) -> Node:
        tree = self._product()
        while sign := self._take("+", "-"):
            tree = Apply(sign, (tree, self._product()))
        return tree

    def _product(self) -> Node:
        tree = self._signed()
        while (sign := self._take("*", "/")) or self._starts_factor():
            place = self._at
            factor = self._signed()
            if sign == "/" and self._starts_factor() and self._choose(("a/bc", place), 2) == 0:
                while self._starts_factor():
                    factor = Apply("*", (factor, self._power()))
            tree = Apply(sign or "*", (tree, factor))
        return tree

    def _signed(self) -> Node:
        self._depth += 1
        if self._depth > MAX_DEPTH:
            raise Unreadable(message("formula.too_deep"))
        sign = self._take("+", "-")
        tree = self._signed() if sign else self._power()
        self._depth -= 1
        return Apply("neg", (tree,)) if sign == "-" else tree

    def _power(self) -> Node:
        base = self._atom()
        if not self._take("^"):
            return base
        is_bare = self._next != "("
        power = self._signed()
        if is_bare and (base == EULER or self._long_powers):
            power = self._run_on(power, is_likely=False)  # `e^-kt`
        elif is_bare and power in (_ONE, Apply("neg", (_ONE,))) and isinstance(self._peek(1), Number):
            power = self._run_on(power, is_likely=False) if self._next == "/" else power  # `x^1/2`
        return Apply("^", (base, power))

    def _atom(self) -> Node:
        token = self._next
        self._at += 1
        if isinstance(token, Function):
            return self._call(token.name)
        if isinstance(token, Number):
            if isinstance(self._next, Number):
                raise Unreadable(message("formula.adjacent_numbers"))
            return self._meaning(token)
        if isinstance(token, Name | Apply):
            return token
        if token == "(":
            return self._closed(self._sum(), ")")
        if token == "|":
            self._open_bars += 1
            inside = self._closed(self._sum(), "|")
            self._open_bars -= 1
            return Apply("abs", (inside,))
        if token:
            raise Unreadable(message("formula.gap", sign=token))
        raise Unreadable(message("formula.unfinished"))

    def _closed(self, tree: Node, closer: str) -> Node:
        if not self._take(closer):
            raise Unreadable(_BRACKETS)
        return tree

    def _call(self, name: str) -> Node:
        if name == "frac":
            return Apply("/", (self._bracketed(name)[0], self._bracketed(name)[0]))
        power = self._power_of_function() if self._take("^") else None
        if power == Apply("neg", (_ONE,)) and name in _INVERSES:
            name, power = _INVERSES[name], None
        if name == "log":
            name = ("log10", "ln")[self._choose("log", 2)]
        if self._next == "(" or name in _ARGUMENTS:
            arguments = self._bracketed(name)
        else:
            argument = self._bare_argument()
            # `cos β^2` is nearly always meant as cos²β.
            if isinstance(argument, Apply) and argument.op == "^" and not self._choose("cos b^2", 2):
                argument, outer = argument.args
                power = Apply("*", (power, outer)) if power else outer
            arguments = (argument,)
        if name == "cbrt":
            name, arguments = "^", (*arguments, Apply("/", (_ONE, Number("3"))))
        call = Apply(_RECIPROCALS.get(name, name), arguments)
        call = Apply("/", (_ONE, call)) if name in _RECIPROCALS else call
        return Apply("^", (call, power)) if power else call

    def _power_of_function(self) -> Node:
        is_negative = self._take("-")
        if isinstance(number := self._next, Number):
            self._at += 1
            power: Node = number
        else:
            power = self._bracketed("^")[0]
        return Apply("neg", (power,)) if is_negative else power

    def _bracketed(self, name: str) -> tuple[Node, ...]:
        if not self._take("("):
            raise Unreadable(message("formula.needs_brackets", name=name))
        arguments = [self._sum()]
        while self._take(","):
            arguments.append(self._sum())
        if len(arguments) not in _ARGUMENTS.get(name, (1,)):
            raise Unreadable(message("formula.wrong_arguments", name=name))
        self._closed(arguments[0], ")")
        return tuple(arguments)

    def _bare_argument(self) -> Node:
        """Reads a function's argument that has no brackets.

        `sin 2β` takes both; `sin β z` and `tan φ/2` can be read either way.
        """
        is_coefficient = isinstance(self._next, Number)
        return self._run_on(self._signed(), is_likely=is_coefficient)

    def _run_on(self, tree: Node, *, is_likely: bool) -> Node:
        """Extends an argument or a power that has no brackets over as many more factors as `choose` says."""
        while self._is_symbol(self._next) and self._choose(("sin a b", self._at), 2) != is_likely:
            tree = Apply("*", (tree, self._power()))
        has_divisor = self._next == "/" and isinstance(self._peek(1), Number | Name)
        if has_divisor and self._choose(("sin a/2", self._at), 2):
            self._at += 1
            divisor = self._power()
            while self._is_symbol(self._next) and self._choose(("a/bc", self._at), 2):
                divisor = Apply("*", (divisor, self._power()))
            tree = Apply("/", (tree, divisor))
        return tree

    @staticmethod
    def _is_symbol(token: Token | None) -> bool:
        return isinstance(token, Name) or token == Apply("pi", ())
