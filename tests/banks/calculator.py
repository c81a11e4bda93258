"""Keys a printed sum into a calculator: reads the TeX that a key prints, with no help from quizgen."""

import math
import re

_FUNCTIONS = {
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "cot": lambda x: 1 / math.tan(math.radians(x)),
    "asin": lambda x: math.degrees(math.asin(x)),
    "acos": lambda x: math.degrees(math.acos(x)),
    "atan": lambda x: math.degrees(math.atan(x)),
    "atan2": lambda y, x: math.degrees(math.atan2(y, x)),
    "sign": lambda x: math.copysign(1, x) if x else 0,
    "ln": math.log,
    "log": math.log10,
    "exp": math.exp,
    "sqrt": math.sqrt,
    "abs": abs,
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
}
_REWRITES = [
    (r"\^\{\\circ\}|\\;|\\,", ""),
    (r" \+ \\cdots", ""),
    (r"\\mathrm\{e\}", "2.718281828"),
    (r"\\left\|", r"\\abs("),
    (r"\\right\|", ")"),
    (r"\\left|\\right|_\{10\}", ""),
    (r"\\operatorname\{(\w+)\}", r"\\\1"),
    (r"\\(sin|cos|tan)\^\{-1\}", r"\\a\1"),
]


def calculate(tex):
    for pattern, replacement in _REWRITES:
        tex = re.sub(pattern, replacement, tex)
    tokens = re.findall(r"\\atan2|\\[a-z]+|[0-9.]+|\S", tex)[::-1]

    def take(*wanted):
        return tokens.pop() if tokens and tokens[-1] in wanted else None

    def total():
        value = -product() if take("-") else product()
        while sign := take("+", "-"):
            value += product() * (1 if sign == "+" else -1)
        return value

    def product():
        value = power()
        while take(r"\times"):
            value *= power()
        return value

    def power():
        value = atom()
        return value ** atom() if take("^") else value

    def arguments():
        values = [total()]
        while take(","):
            values.append(total())
        assert take(")", "}"), tex
        return values

    def atom():
        if take("(", "{"):
            return arguments()[0]
        token = tokens.pop()
        if token == r"\frac":
            return atom() / atom()
        if token[1:] in _FUNCTIONS:
            exponent = atom() if take("^") else 1
            return _FUNCTIONS[token[1:]](*(arguments() if take("(") else [atom()])) ** exponent
        return math.pi if token == r"\pi" else float(token)

    value = total()
    assert not tokens, tex
    return value
