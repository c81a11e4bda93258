"""Splits a typed formula into numbers, symbols, functions and signs."""

import re
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from quizgen.errors import InputError
from quizgen.expressions.syntax import Apply, Name, Node, Number
from quizgen.expressions.units import Unit, parse_unit
from quizgen.marking.formulas.spelling import FUNCTIONS
from quizgen.text.messages import Message, message

MAX_WORD = 80
MAX_SPLITS = 6

Choose = Callable[[object, int], int]
"""Asked wherever the text can be read in so many ways; the same question always gets the same answer."""

_NUMBER = r"(?:\d+(?:[.,]\d+)?|\.\d+)"
_PIECE = re.compile(
    rf"\s*(?:(?P<number>{_NUMBER})|(?P<word>[A-Za-z](?:[\w']|(?<=\d)\.(?=\d))*)|(?P<sign>\S))", re.ASCII
)
_THOUSANDS = re.compile(r"[1-9]\d{0,2},\d{3}")
_EXPONENT = re.compile(r"[eE][-+]?\d{1,3}(?!\d)")
_DEGREES = re.compile(r"\s*(?:°|deg(?:rees?)?\b)")
_UNITS = (re.compile(r" ([A-Za-z%][\w/^. -]{0,30})(?=\))"), re.compile(r" ?([A-Za-z]+(?:/[A-Za-z]+\^?\d?)?)"))
EULER = Apply("exp", (Number("1"),))
_CONSTANTS: dict[str, Node] = {"pi": Apply("pi", ()), "e": EULER}


class Unreadable(Exception):
    """The text is not a formula."""

    def __init__(self, why: Message) -> None:
        super().__init__(why)
        self.why = why


class Function(NamedTuple):
    name: str


Token = Node | Function | str


def read_tokens(text: str, spellings: Mapping[str, str], choose: Choose) -> list[Token]:
    tokens: list[Token] = []
    at = 0
    while piece := _PIECE.match(text, at):
        at = piece.end()
        if piece["number"]:
            digits = piece["number"].replace(",", ".")
            if _THOUSANDS.fullmatch(piece["number"]) and choose(("1,000", at), 2):
                digits = digits.replace(".", "")
            exponent = _EXPONENT.match(text, at)
            if exponent and not ("e" in spellings and choose(at, 2) == 0):
                digits, at = digits + exponent[0], exponent.end()
            unit, at = _unit_after(text, at, spellings, choose)
            tokens.append(Number(digits, unit))
        elif piece["word"]:
            tokens += _word(piece["word"], spellings, choose, is_raised=text[at:].lstrip().startswith("^"))
        elif piece["sign"] == "°" and tokens and isinstance(tokens[-1], Number):
            tokens[-1] = Number(tokens[-1].text, parse_unit("deg"))
        elif piece["sign"] in "+-*/^()|,.":
            tokens.append(piece["sign"].replace(".", "*"))
        else:
            raise Unreadable(message("formula.unknown_sign", sign=piece["sign"]))
    return tokens


def _unit_after(text: str, at: int, spellings: Mapping[str, str], choose: Choose) -> tuple[Unit, int]:
    if degrees := _DEGREES.match(text, at):
        return parse_unit("deg"), degrees.end()
    for pattern in _UNITS:
        if found := pattern.match(text, at):
            try:
                unit = parse_unit(found[1])
            except InputError:
                continue
            if not unit.is_common:  # In a formula, H and Gs are symbols.
                continue
            could_be_symbols = _splits(re.split(r"\W", found[1])[0], spellings, is_raised="^" in text[at:])
            if could_be_symbols:
                is_unit = choose(("unit", at), 2) == 1
            else:
                is_unit = len(found[1]) > 1 or " " in found[0]
            if is_unit:
                return unit, found.end()
    return parse_unit(""), at


def _word(word: str, spellings: Mapping[str, str], choose: Choose, *, is_raised: bool) -> list[Token]:
    ways = _splits(word, spellings, is_raised=is_raised) if len(word) <= MAX_WORD else []
    if not ways:
        allowed = ", ".join(name for spelling, name in spellings.items() if spelling == name)
        raise Unreadable(message("formula.unknown_symbol", word=word[:40], allowed=allowed))
    return ways[choose(("word", word), len(ways))]


def _splits(word: str, spellings: Mapping[str, str], *, is_raised: bool) -> list[list[Token]]:
    """Returns the ways to split a word, with the fewest tokens first: `asinx` is asin, x; or a, sin, x."""
    ways: dict[int, list[list[Token]]] = {0: [[]]}
    for start in range(min(len(word), MAX_WORD)):
        if start not in ways:
            continue
        for end, token in _pieces(word, start, spellings, is_raised=is_raised):
            for before in _shortest(ways[start]):
                # After a symbol, digits would be a subscript that it does not have.
                fits = not isinstance(token, Number) or isinstance(before[-1], Function)
                if fits and [*before, token] not in ways.get(end, ()):
                    ways.setdefault(end, []).append([*before, token])
    return _shortest(ways.get(len(word), []))


def _shortest(ways: list[list[Token]]) -> list[list[Token]]:
    return sorted(ways, key=len)[:MAX_SPLITS]


def _pieces(
    word: str, start: int, spellings: Mapping[str, str], *, is_raised: bool
) -> Iterator[tuple[int, Token]]:
    """Yields each token that may start here, with its end. `is_raised` says that a power follows the word."""
    if start and (digits := re.match(_NUMBER, word[start:])):
        yield start + digits.end(), Number(digits[0])
    for end in range(start + 1, len(word) + 1):
        text = word[start:end]
        if text in spellings:
            yield end, Name(spellings[text])
        if text.lower() in FUNCTIONS:
            yield end, Function(FUNCTIONS[text.lower()])
        is_euler = text == "e" and end == len(word) and (is_raised or (start == 0 and "e" not in spellings))
        if text.lower() == "pi" or is_euler:
            yield end, _CONSTANTS[text.lower()]
        if word in ("x", "X") and word not in spellings:
            yield end, "*"
