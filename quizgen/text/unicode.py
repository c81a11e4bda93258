"""Spans as plain Unicode, for terminals, spreadsheets and menus."""

import re
import unicodedata
from functools import lru_cache

from quizgen.text.spans import Math, Rich

_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)
_MAX_DEPTH = 40
_BOUND = "\x00"
"""Brackets a subscript or a word while it is read, so that its letters are not taken for a product."""

_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma "
    "sigma tau upsilon phi chi psi omega"
)
_SIGNS = (
    "cdot · div ÷ circ ∘ degree ° prime ′ infty ∞ partial ∂ nabla ∇ sum Σ prod Π int ∫ ell ℓ ldots … dots … "
    "cdots … lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ langle ⟨ rangle ⟩ vert | lvert | rvert | angle ∠ perp ⊥ "
    "parallel ∥ varphi φ varepsilon ε vartheta θ varrho ρ"
)
_RELATIONS = (
    "= = < < > > le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ sim ∼ equiv ≡ propto ∝ ll ≪ gg ≫ in ∈ to → "
    "rightarrow → Rightarrow ⇒ implies ⇒"
)


def _pairs(table: str) -> dict[str, str]:
    words = table.split()
    return dict(zip(words[::2], words[1::2], strict=True))


_SYMBOLS = {
    **{name: chr(0x3B1 + number) for number, name in enumerate(_GREEK.split())},
    **{name.title(): chr(0x3B1 + number).upper() for number, name in enumerate(_GREEK.split())},
    **_pairs(_SIGNS),
    **dict.fromkeys((",", ";", ":", " ", "quad", "qquad"), " "),
    "\\": "; ",
}
_SPACED = _pairs(_RELATIONS)
_BINARY = _pairs("+ + - − − − pm ± mp ∓ times × × ×")
_SILENT = re.compile(
    r"!|left|middle|right|[bB]igg?[lrm]?|\w+style|(?:no)?limits|math\w+|boldsymbol|bm|boxed|rm"
)
_ACCENTS = {"bar": "\u0304", "overline": "\u0304", "hat": "\u0302", "dot": "\u0307", "vec": "\u20d7"}
_SUPERSCRIPTS = dict(zip("0123456789+−n∘′*", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ°′*", strict=True))
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_INNERMOST_BRACKETS = re.compile(r"\([^()]*\)")


def rich_text(spans: Rich) -> str:
    return "".join(tex_text(span.tex) if isinstance(span, Math) else span.text for span in spans)


@lru_cache(maxsize=4096)
def tex_text(tex: str) -> str:
    r"""Writes a formula on one line, such as σ′v for \sigma'_v. An unknown command shows as its name."""
    text = re.sub(r" +", " ", _Reader(tex).group(0).replace(_BOUND, ""))
    return re.sub(r"(?<=[(\[]) | (?=[)\],])", "", text).strip()


class _Reader:
    def __init__(self, tex: str) -> None:
        self._tokens = _TOKEN.findall(tex)[::-1]

    def group(self, depth: int) -> str:
        """Reads up to the next unmatched closing brace."""
        text = ""
        while (token := self._next()) not in ("", "}"):
            name = token.removeprefix("\\")
            if name in _BINARY:
                follows_term = text.strip() and text.rstrip()[-1] not in "([,×·/" + "".join(_SPACED.values())
                text += f" {_BINARY[name]} " if follows_term else _BINARY[name]
            elif token in ("^", "_"):
                # The gap after a name such as cos belongs after its power.
                gap = " " if text.endswith(" ") else ""
                text = text.rstrip() + self._script(token, depth + 1) + gap
            elif token == "(" and text.endswith(" ") and text.rstrip()[-1:].isalpha():
                text = text.rstrip() + token
            else:
                item = self._item(token, depth + 1)
                text += (
                    f"({item})" if token.endswith("frac") and self._fraction_needs_brackets(text) else item
                )
        return text

    def _fraction_needs_brackets(self, before: str) -> bool:
        after = self._peek()
        free_before = not before or before.endswith((" ", "(", "[", "−"))
        free_after = after in ("", "}", ")", "]", ",", "\\right") or after.lstrip("\\") in (
            *_SPACED,
            *_BINARY,
        )
        return not (free_before and free_after)

    def _peek(self) -> str:
        while self._tokens and self._tokens[-1].isspace():
            self._tokens.pop()
        return self._tokens[-1] if self._tokens else ""

    def _next(self) -> str:
        return self._tokens.pop() if self._peek() else ""

    def _argument(self, depth: int) -> str:
        return self._item(self._next(), depth + 1).strip()

    def _script(self, mark: str, depth: int) -> str:
        script = self._argument(depth).replace(" ", "")
        following = self._peek().lstrip("\\")
        if mark == "_":
            script = script.translate(_SUBSCRIPTS) if script.isdigit() else script
            # Letters that follow must not run on from the subscript.
            gap = " " if following.isalpha() and following not in ("right", "prime") else ""
            return f"{_BOUND}{script.replace(_BOUND, '')}{_BOUND}{gap}"
        if all(character in _SUPERSCRIPTS for character in script):
            return "".join(_SUPERSCRIPTS[character] for character in script)
        gap = " " if following.isalnum() else ""
        return f"^{_enclosed(script)}{gap}"

    def _item(self, token: str, depth: int) -> str:
        name = token.removeprefix("\\")
        if depth > _MAX_DEPTH:
            return token
        if token == "{":
            return self.group(depth)
        if name in _SPACED:
            return f" {_SPACED[name]} "
        if token == ",":
            return ", " if self._space_follows() else ","
        if not token.startswith("\\"):
            return {"'": "′", "~": " ", "&": " "}.get(token, token)
        return _SYMBOLS[name] if name in _SYMBOLS else self._command(name, depth)

    def _space_follows(self) -> bool:
        return bool(self._tokens) and self._tokens[-1].isspace()

    def _command(self, name: str, depth: int) -> str:
        if name.endswith("frac"):
            return f"{_enclosed(self._argument(depth))}/{_enclosed(self._argument(depth))}"
        if name == "sqrt":
            return self._root(depth)
        if name in _ACCENTS:
            letters = [one + _ACCENTS[name] if one.isalnum() else one for one in self._argument(depth)]
            return unicodedata.normalize("NFC", "".join(letters))
        if name in ("begin", "end"):
            self._argument(depth)
            return "(" if name == "begin" else ")"
        if _SILENT.fullmatch(name):
            if name in ("left", "right") and self._peek() == ".":
                self._next()
            return ""
        if name.startswith("text") or name in ("mbox", "operatorname"):
            return f" {self._literal()} " if name == "operatorname" else f"{_BOUND}{self._literal()}{_BOUND}"
        return f" {name} " if name.isalpha() else name

    def _root(self, depth: int) -> str:
        index = ""
        if self._peek() == "[":
            self._next()
            index = "".join(_SUPERSCRIPTS.get(token, token) for token in self._until("]"))
        radicand = _enclosed(self._argument(depth))
        gap = " " if self._peek().isalnum() else ""
        return f"{index}√{radicand}{gap}"

    def _literal(self) -> str:
        first = self._next()
        if first != "{":
            return first
        return "".join(token.removeprefix("\\") for token in self._until("}") if token != "{")

    def _until(self, closer: str) -> list[str]:
        tokens, depth = [], 0
        while self._tokens:
            token = self._tokens.pop()
            if token == closer and depth == 0:
                break
            if token == "{":
                depth += 1
            elif token == "}":
                depth -= 1
            tokens.append(token)
        return tokens


def _enclosed(text: str) -> str:
    """Puts brackets round the text, unless it is one number, one symbol or already in brackets."""
    outline, found = text, 1
    while found:
        outline, found = _INNERMOST_BRACKETS.subn("x", outline)
    single = re.fullmatch(rf"(?:[\d.]+|√?[^\W\d]?′*(?:{_BOUND}[\w,]*{_BOUND})?)[′°⁰¹²³⁴-⁹]*", outline)
    return text if single else f"({text})"
