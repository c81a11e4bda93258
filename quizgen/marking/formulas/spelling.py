"""The ways in which students spell symbols and functions."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from quizgen.expressions.checking import Variable
from quizgen.expressions.symbols import GREEK
from quizgen.marking.typed.spellings import SUPERSCRIPTS

FUNCTIONS = {
    **{
        name: name for name in ("sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh", "exp", "ln")
    },
    **{name: name for name in ("sqrt", "abs", "min", "max", "atan2", "sign", "floor", "ceil", "log", "frac")},
    **{prefix + name: f"a{name}" for prefix in ("a", "arc") for name in ("sin", "cos", "tan")},
    **dict.fromkeys(("log10", "log_10", "lg"), "log10"),
    "sen": "sin",
    "arcsen": "asin",
    "tg": "tan",
    "cotg": "cot",
    "ctg": "cot",
    "arctg": "atan",
    "cosec": "csc",
    "log_e": "ln",
    "dfrac": "frac",
    "tfrac": "frac",
    "cbrt": "cbrt",
}

_SIGNS = {
    "*": "·×⋅∙•∗",
    "/": "÷⁄∕",
    "-": "−–—‐‒",
    "'": "′’‘`´ʹʼ",
    "°": "º˚",
    "(": "[{",
    ")": "]}",
    "phi": "Øø∅",
}
_TO_PLAIN = str.maketrans(
    {sign: plain for plain, signs in _SIGNS.items() for sign in signs} | {"√": " sqrt ", "∛": " cbrt "}
)
_RAISED = re.compile(f"[{''.join(SUPERSCRIPTS)}⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵝᵞᵟᶿᵠ]+")
_FRACTION = re.compile(r"(?:(?<![\w.,^])(\d+) ?)?([¼-¾⅓-⅞])")
_FLAT_INVERSE = re.compile(r"(sin|cos|tan)-1(?![\d.,/*])", re.IGNORECASE)
_TEX = [
    (r"\\(?:left|right|[bB]igg?[lr]?|displaystyle|q?quad)\b|\\[,;!: ]|\$", " "),
    (r"\\(?:mathrm|text|mathit|operatorname)\s*\{([^{}]*)\}", r"\1"),
    (r"\^\{?\\prime\}?", "'"),
    (r"\^\{?\\circ\}?", "°"),
    (r"\\(?:cdot|times)", "*"),
    (r"\\div", "/"),
    (r"\\[lr]?vert", "|"),
    (r"\\sqrt\s*\[3\]", " cbrt "),
    (r"\\sqrt\s*\[([^\]]*)\]\s*\{([^{}]*)\}", r"((\2)^(1/(\1)))"),
    (r"\\sqrt\s*\[", "√?"),  # Any other root is left to a person, rather than read as a product.
    (r"(\\[dt]?frac)\s*(\d)\s*(\d)", r"\1{\2}{\3}"),
    # A command starts a new word: `a\sin` is no arcsine.
    (rf"\\(?={'|'.join(FUNCTIONS)})", " "),
    (r"\\(?:var)?", ""),
]
_LATIN_FOR = {"gamma": "y", "phi": "f", "rho": "p", "nu": "v", "omega": "w", "mu": "u"}


def plain_formula(text: str) -> str:
    """Rewrites a formula in ASCII but for `°`, with Greek letters by name and all brackets round."""
    text = _RAISED.sub(r"^(\g<0>)", text)
    text = _FRACTION.sub(lambda part: f"({part[1]}+{part[2]})" if part[1] else f"({part[2]})", text)
    for pattern, replacement in _TEX:
        text = re.sub(pattern, replacement, text)
    text = re.sub(r"_[{(]([\w, ]*)[})]", lambda sub: "_" + re.sub("[, ]", "", sub[1]), text)
    text = unicodedata.normalize("NFKC", text.translate(_TO_PLAIN)).translate(_TO_PLAIN)
    text = _FLAT_INVERSE.sub(r"\1^(-1)", text)
    return "".join(map(_by_name, text)).replace("**", "^")


def _by_name(character: str) -> str:
    if character.isascii():
        return character
    if unicodedata.category(character) == "Cf":
        return ""
    letter = re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(character, ""))
    if not letter:
        return character
    name = letter[2].lower().replace("lamda", "lambda")
    return name.title() if letter[1] == "CAPITAL" else name


def symbol_spellings(using: Sequence[Variable], others: Iterable[Variable]) -> dict[str, str]:
    """Each spelling, and the name that it means.

    A spelling goes to whichever symbol it fits most closely. If that is one of the problem's `others`,
    or if two fit alike, it is left out: a guess could turn a wrong formula into a right one.
    """
    fits: dict[str, dict[str, float]] = defaultdict(dict)
    for variable in (*using, *others):
        for looseness, spelling in _spellings(variable):
            if variable in using or looseness < 2:
                rank = looseness if variable in using else looseness + 1.5
                fits[spelling][variable.name] = min(rank, fits[spelling].get(variable.name, rank))
    names = {variable.name for variable in using}
    meanings = {}
    for spelling, ranks in fits.items():
        best = min(ranks.values())
        closest = [name for name, rank in ranks.items() if rank == best]
        if len(closest) == 1 and closest[0] in names:
            meanings[spelling] = closest[0]
    return meanings


def _spellings(variable: Variable) -> Iterator[tuple[int, str]]:
    """Yields spellings by looseness: 0 for the name, 1 for the printed symbol, more for each liberty."""
    yield 0, variable.name
    printed = re.sub(r"[\s(),]", "", plain_formula(variable.symbol))
    yield 1, printed
    for whole in (variable.name, printed):
        pieces = re.fullmatch(r"([A-Za-z]+)_?(\w*)", whole.replace("'", ""))
        if not pieces:
            continue
        head, tail = pieces[1], pieces[2]
        heads = {head.lower(): 2, head.upper(): 2, head.title(): 2, head: 0}
        if head in GREEK:
            heads |= {head[0]: 3, head[0].swapcase(): 4, _LATIN_FOR.get(head, head[0]): 3}
        tails = {tail[:1]: 3, tail[:3]: 3, "": 4} if tail else {}
        tails |= {tail.lower(): 2, tail.upper(): 2, tail.replace("0", "o"): 2, tail: 0}
        for start, of_head in heads.items():
            for end, of_tail in tails.items():
                for join in ("", "_") if end else ("",):
                    looseness = 1 + of_head + of_tail
                    is_primed = "'" in printed
                    yield looseness + is_primed, f"{start}{join}{end}"
                    for primed in (f"{start}'{join}{end}", f"{start}{join}{end}'"):
                        # A prime that the symbol lacks may mean another quantity, as in γ and γ'.
                        if is_primed:
                            yield looseness, primed
