"""Translates the TeX that the starter exam uses into Typst maths."""

import re
from collections import deque
from functools import cache

_TOKEN = re.compile(r"\\(?:text|mathrm)\{[^{}]*\}|\\[A-Za-z]+|\\.|\d+(?:\.\d+)?|'+|\S")
_RENAMED = {
    r"\,": "thin",
    r"\;": "thick",
    r"\ ": "space",
    r"\%": "%",
    r"\qquad": "wide",
    r"\le": "<=",
    r"\ge": ">=",
    r"\cdot": "dot",
    r"\circ": "compose",
    r"\phi": "phi.alt",
    r"\varphi": "phi",
    r"\varepsilon": "epsilon",
    # Typst's brackets grow by themselves.
    r"\left": "",
    r"\right": "",
    r"\displaystyle": "",
    **{sign: f"\\{sign}" for sign in "/,;"},
}
_ARGUMENTS = {r"\frac": 2, r"\sqrt": 1, r"\overline": 1}


@cache
def typst_maths(tex: str) -> str:
    return _sequence(deque(_TOKEN.findall(tex.replace(r"^{\circ}", "°"))))


def _sequence(tokens: deque[str]) -> str:
    """As far as the brace that closes it."""
    source = ""
    while tokens and (token := tokens.popleft()) != "}":
        if token in ("^", "_"):
            source += f"{token}({_term(tokens.popleft(), tokens)})"
        elif token.startswith("'"):
            source += token
        else:
            source += f" {_term(token, tokens)}"
    return source.strip()


def _term(token: str, tokens: deque[str]) -> str:
    if token == "{":
        return _sequence(tokens)
    if token in _RENAMED:
        return _RENAMED[token]
    if token in _ARGUMENTS:
        arguments = [_term(tokens.popleft(), tokens) for _ in range(_ARGUMENTS[token])]
        return f"{token[1:]}({', '.join(arguments)})"
    if token.endswith("}"):
        return f'"{token[token.index("{") + 1 : -1]}"'
    return token.removeprefix("\\")
