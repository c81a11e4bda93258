"""Reads an author's formula into a tree. Nothing here runs the text."""

import math
import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import NamedTuple

from quizgen.errors import InputError
from quizgen.expressions.syntax import COMPARISONS, Apply, Name, Node, Number
from quizgen.expressions.units import NO_UNIT, Unit, parse_unit

MAX_LENGTH = 2000
MAX_TOKENS = 300
MAX_NESTING = 20
KEYWORDS = ("and", "or", "not", "true", "false", "pi")

_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"
    r"|(?P<name>[A-Za-z][A-Za-z0-9_]*)"
    r"|(?P<sign>\*\*|[<>=!]=|[-+*/^()\[\],:<>=])"
)
_SPACE = re.compile(r"\s*")
_UNIT_FACTOR = re.compile(
    r"[*/]?(?:(?:°[CFR]|delta_deg[CF]|[a-z]+_force|[A-Za-zµμΩ]+)(?:\^-?(?:0\.5|[0-9])|[0-9²³])?(?![\w(])|[%°])"
)
WORD = re.compile(r"[A-Za-z][A-Za-z0-9_Ω]*")
_RESPELL = str.maketrans({"−": "-", "×": "*", "≤": "<=", "≥": ">=", "≠": "!="})
_SYNONYMS = {"**": "^", "=": "=="}


class _Token(NamedTuple):
    kind: str
    text: str
    unit: Unit = NO_UNIT


_END = _Token("end", "")


@lru_cache(maxsize=2048)
def parse(source: str, names: frozenset[str] | None = None) -> Node:
    """Returns a formula's tree, whose names and units are not yet checked.

    `names` are the words in it that the problem defines, if that is known.
    """
    if len(source) > MAX_LENGTH:
        raise InputError(f"the formula is over {MAX_LENGTH} characters long", "Split it into steps.")
    tokens = list(_tokens(source.translate(_RESPELL), names))
    if len(tokens) > MAX_TOKENS:
        raise InputError(f"the formula has over {MAX_TOKENS} terms and signs", "Split it into steps.")
    return _Parser(tokens).whole()


def _tokens(source: str, names: frozenset[str] | None) -> Iterator[_Token]:
    at = _skip_space(source, 0)
    while at < len(source):
        match = _TOKEN.match(source, at)
        if not match:
            raise InputError(
                f"'{source[at]}' has no meaning in a formula",
                "Use names, numbers, + - * / ^, comparisons and brackets.",
            )
        unit, at = NO_UNIT, _skip_space(source, match.end())
        if match.lastgroup == "number":
            _check_size(match[0])
            unit, at = _unit_after_number(source, at, names)
        yield _Token(match.lastgroup or "", _SYNONYMS.get(match[0], match[0]), unit)


def _check_size(number: str) -> None:
    digits, _, exponent = number.lower().partition("e")
    value = float(number)
    if not math.isfinite(value):
        raise InputError(f"the number {number[:20]} is too large")
    if abs(float(exponent or 0)) > 400 or (value == 0 and digits.strip("0.")):
        raise InputError(f"the number {number[:20]} is too small", "Write 0, if that is meant.")


def _skip_space(source: str, at: int) -> int:
    match = _SPACE.match(source, at)
    return match.end() if match else at


def _unit_after_number(source: str, start: int, names: frozenset[str] | None) -> tuple[Unit, int]:
    """Reads the longest unit written without spaces, and returns it and where the next token starts.

    That is all of `1 m/s`, but only the metres of `1 m/z`.
    """
    unit, end = NO_UNIT, start
    while factor := _UNIT_FACTOR.match(source, end):
        # In a unit, all that follows a slash is below it; in a formula, `a/b*c` is not read so.
        if factor[0][0] == "*" and "/" in unit.name:
            break
        has_sign, is_first = factor[0][0] in "*/", end == start
        if has_sign == is_first:  # Every factor but the first starts with * or /.
            break
        try:
            if _is_name(factor[0], names):
                break
            unit = parse_unit(source[start : factor.end()])
        except InputError:
            break
        end = factor.end()
    return unit, _skip_space(source, end)


def _is_name(factor: str, names: frozenset[str] | None) -> bool:
    """Says whether a factor that could be a unit is a name instead: in `1 m/H`, H is seldom the henry."""
    word = WORD.match(factor.lstrip("*/"))
    if not word or parse_unit(factor.lstrip("*/")).is_common:
        return False
    if names is None:
        return factor[0] in "*/" or len(word[0]) == 1
    return word[0] in names


class _Parser:
    def __init__(self, tokens: list[_Token]) -> None:
        self._tokens = [*tokens, _END]
        self._at = 0
        self._depth = 0

    @property
    def _next(self) -> _Token:
        return self._tokens[self._at]

    def whole(self) -> Node:
        node = self._disjunction()
        if self._next is not _END:
            raise self._unexpected("the end of the formula")
        return node

    def _take(self, *texts: str) -> str:
        text = self._next.text
        if text not in texts:
            return ""
        self._at += 1
        return text

    def _expect(self, text: str) -> None:
        if not self._take(text):
            raise self._unexpected(f"'{text}'")

    def _unexpected(self, wanted: str) -> InputError:
        found = self._next
        if found is _END:
            return InputError(f"the formula stops where it needs {wanted}")
        before = self._tokens[self._at - 1]
        follows_value = self._at > 0 and (before.kind != "sign" or before.text in ")]")
        if follows_value and (found.kind != "sign" or found.text == "("):
            unit = ", or check the unit's spelling" if before.kind == "number" else ""
            return InputError(
                f"nothing joins '{before.text}' to '{found.text}'", f"Write * to multiply{unit}."
            )
        return InputError(f"the formula has '{found.text}' where it needs {wanted}")

    def _nested(self, read: Callable[[], Node]) -> Node:
        self._depth += 1
        if self._depth > MAX_NESTING:
            raise InputError(f"the formula nests over {MAX_NESTING} deep", "Split it into steps.")
        node = read()
        self._depth -= 1
        return node

    def _chain(self, read: Callable[[], Node], *signs: str) -> Node:
        node = read()
        while sign := self._take(*signs):
            node = Apply(sign, (node, read()))
        return node

    def _disjunction(self) -> Node:
        return self._chain(lambda: self._chain(self._negation, "and"), "or")

    def _negation(self) -> Node:
        return Apply("not", (self._nested(self._negation),)) if self._take("not") else self._comparison()

    def _comparison(self) -> Node:
        left = self._sum()
        chain: Node | None = None
        for _ in range(2):
            if sign := self._take(*COMPARISONS):
                right = self._sum()
                link = Apply(sign, (left, right))
                chain = Apply("and", (chain, link)) if chain else link
                left = right
                # The middle of `a < b < c` appears twice in the tree, so nesting chains would double it.
                if self._next.text in COMPARISONS and self._depth > 3:
                    raise InputError("a chain of comparisons is nested too deeply", "Join them with 'and'.")
        if self._next.text in COMPARISONS:
            raise InputError("a chain holds at most two comparisons", "Join further ones with 'and'.")
        return chain or left

    def _sum(self) -> Node:
        return self._chain(lambda: self._chain(self._signed, "*", "/"), "+", "-")

    def _signed(self) -> Node:
        if sign := self._take("-", "+"):
            operand = self._nested(self._signed)
            return Apply("neg", (operand,)) if sign == "-" else operand
        base = self._indexed()
        return Apply("^", (base, self._nested(self._signed))) if self._take("^") else base

    def _indexed(self) -> Node:
        node = self._atom()
        while self._take("["):
            first = Number("1") if self._next.text == ":" else self._nested(self._disjunction)
            if self._take(":"):
                if self._next.text == "]":
                    last: Node = Apply("neg", (Number("1"),))
                else:
                    last = self._nested(self._disjunction)
                node = Apply("slice", (node, first, last))
            else:
                node = Apply("index", (node, first))
            self._expect("]")
        return node

    def _atom(self) -> Node:
        if self._take("("):
            node = self._nested(self._disjunction)
            self._expect(")")
            return node
        if self._take("["):
            return Apply("column", self._arguments("]"))
        if constant := self._take("pi", "true", "false"):
            return Apply(constant, ())
        token = self._next
        if token.kind not in ("number", "name") or token.text in KEYWORDS:
            raise self._unexpected("a name or a number")
        self._at += 1
        if token.kind == "number":
            return Number(token.text, token.unit)
        return Apply(token.text, self._arguments(")")) if self._take("(") else Name(token.text)

    def _arguments(self, closing: str) -> tuple[Node, ...]:
        arguments = [self._nested(self._disjunction)]
        while self._take(","):
            arguments.append(self._nested(self._disjunction))
        self._expect(closing)
        return tuple(arguments)
