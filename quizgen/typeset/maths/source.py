"""TeX before it is laid out: the limits on it, small repairs, and where it may be broken."""

import re
from collections.abc import Container

from quizgen.errors import InputError

MAX_LENGTH = 4000
MAX_DEPTH = 20

_COMPARISONS = r"= < > ≤ ≥ ≈ \le \leq \ge \geq \ne \neq \approx \equiv \Rightarrow \implies"
RELATIONS = frozenset(_COMPARISONS.split())
SUMS = frozenset(("+", "-", "−", r"\pm", r"\mp"))
PRODUCTS = frozenset(("×", r"\times", r"\cdot"))

GAPS = frozenset((r"\quad", r"\qquad"))
_OPERATORS = RELATIONS | SUMS | PRODUCTS
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)
_MACROS = re.compile(
    r"\\(?:[gex]?def|let|futurelet|(?:re)?new(?:command|environment)|providecommand|Declare[A-Za-z]+"
    r"|csname|expandafter|input|include)(?![A-Za-z])"
)
# Each of these takes a size or a count, or draws a diagram, with no bound on the work.
_UNBOUNDED = re.compile(
    r"\\(?:[rR]ule|raise|lower|(?:raise|scale|resize)box|multi(?:column|row)|hdotsfor|genfrac|above"
    r"|chem[a-z]+|schemestart|xymatrix)(?![A-Za-z])|\\begin\s*\{(?:tikzcd|CD|align(?:ed)?at)|\*\s*\{\s*\d{2}"
    r"|(?:\\(?:[hvm]space\*?|m?kern|[hm]skip)|\\\\\s*\[)[\s{+-]*\d{3}"
)
_TEXT_COMMANDS = ("\\text", "\\mbox", "\\hbox")
_OPENERS = frozenset(("{", "\\left", "\\begin"))
_CLOSERS = frozenset(("}", "\\right", "\\end"))
_GROWING = re.compile(r"\\(?:left|middle|right)(?![A-Za-z])\s*(\.?)")
_INFIX = re.compile(r"\\(?:over|atop|choose)(?![A-Za-z])")
_BEFORE_A_SIGN = re.compile(r"[_^(\[,]|\\(?:right|not|[bB]igg?[lrm]?)")
_DEGREE = re.compile(r"\^\s*(?:\{\s*\\circ\s*\}|\\circ(?![A-Za-z]))")
_BOLD_COMMANDS = ("\\mathbf", "\\boldsymbol", "\\bm")
BOLD_DIGITS = "".join(chr(0x1D7CE + digit) for digit in range(10))
_EMBOLDEN = str.maketrans("0123456789", BOLD_DIGITS)


def refusal(tex: str, cause: str, remedy: str = "Correct the TeX.") -> InputError:
    shown = tex if len(tex) <= 80 else f"{tex[:79]}…"
    return InputError(f"The maths ${shown}$ cannot be typeset: {cause}", remedy)


def prepare(tex: str) -> str:
    """Checks the limits, and rewrites what the layout engine would set badly."""
    if len(tex) > MAX_LENGTH:
        raise refusal(tex, f"it is longer than {MAX_LENGTH} characters", "Split it into smaller formulas.")
    if found := _MACROS.search(tex):
        raise refusal(tex, f"{found[0]} is not allowed", "Write the formula out without macros.")
    if found := _UNBOUNDED.search(tex):
        raise refusal(tex, f"{found[0]} is not supported", "Use a figure or a table for it.")
    tokens = _TOKEN.findall(_DEGREE.sub("°", tex).replace("′", "'"))
    if "%" in tokens:
        raise refusal(tex, "% starts a comment, which would hide the rest", r"Write \% for per cent.")
    depth = 0
    for token in tokens:
        if token in _CLOSERS:
            depth -= 1
        elif token in _OPENERS:
            depth += 1
            if depth > MAX_DEPTH:
                raise refusal(tex, f"it is nested more than {MAX_DEPTH} deep", "Name its inner parts.")
    # The empty group stops text that starts with "<math" from being read as MathML.
    return ("{}" if tex.lstrip().startswith("<") else "") + _repair(tokens)


def _repair(tokens: list[str]) -> str:
    out = []
    position = 0
    while position < len(tokens):
        token, end = tokens[position], position + 1
        if token.startswith(_TEXT_COMMANDS) and token != "\\textstyle":
            end = _argument_end(tokens, end)
            token = "".join(tokens[position:end])
        elif token in _BOLD_COMMANDS:
            end = _argument_end(tokens, end)
            token += _embolden(tokens[position + 1 : end])
        elif token == "'":
            token, end = _primes(tokens, position)
        elif token == "\\phi":
            token = "\U0001d719"
        out.append(token)
        position = end
    return "".join(out)


def _embolden(tokens: list[str]) -> str:
    """Returns the group with its digits as bold characters, since the engine leaves others light."""
    return "{" + _repair(tokens).translate(_EMBOLDEN) + "}"


def _primes(tokens: list[str], start: int) -> tuple[str, int]:
    """Rewrites primes, and any power after them, as one superscript that stacks over a subscript."""
    end = start
    while tokens[end : end + 1] == ["'"]:
        end += 1
    script = r"\mathord{\prime}" * (end - start)
    if tokens[end : end + 1] == ["^"]:
        power, end = end + 1, _argument_end(tokens, end + 1)
        script += _repair(tokens[power:end])
    return f"^{{{script}}}", end


def _argument_end(tokens: list[str], start: int) -> int:
    depth = 0
    for position in range(start, len(tokens)):
        depth += (tokens[position] == "{") - (tokens[position] == "}")
        if depth <= 0 and not tokens[position].isspace():
            return position + 1
    return len(tokens)


def split_before(tex: str, operators: Container[str], *, in_brackets: bool = False) -> list[str]:
    """Cuts before each of the operators that stands between two terms at the top level.

    With `in_brackets`, those inside brackets count too, and the brackets no longer grow.
    """
    if _INFIX.search(tex):
        return [tex]
    if in_brackets:
        tex = _GROWING.sub(lambda found: "" if found[1] else r"\big", tex)
    parts = [""]
    depth = brackets = 0
    after_term = False
    for token in _TOKEN.findall(tex):
        may_cut = after_term or (token in GAPS and bool(parts[-1].strip()))
        if token in operators and may_cut and depth == 0 and (in_brackets or brackets <= 0):
            parts.append("")
        parts[-1] += token
        depth += (token in _OPENERS) - (token in _CLOSERS)
        brackets += (token in ("(", "[")) - (token in (")", "]"))
        if not token.isspace():
            after_term = token not in _OPERATORS and not _BEFORE_A_SIGN.fullmatch(token)
    return parts
