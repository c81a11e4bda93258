"""TeX symbols for names."""

import re

GREEK = frozenset(
    [
        "alpha",
        "beta",
        "gamma",
        "delta",
        "epsilon",
        "zeta",
        "eta",
        "theta",
        "iota",
        "kappa",
        "lambda",
        "mu",
        "nu",
        "xi",
        "rho",
        "sigma",
        "tau",
        "upsilon",
        "phi",
        "chi",
        "psi",
        "omega",
        "Gamma",
        "Delta",
        "Theta",
        "Lambda",
        "Xi",
        "Pi",
        "Sigma",
        "Phi",
        "Psi",
        "Omega",
    ]
)
_LAST_SUBSCRIPT = re.compile(r"(.*)_(?:\{((?:[^{}]|\{[^{}]*\})*)\}|(\\[A-Za-z]+|\w))('*)")


def default_symbol(name: str) -> str:
    """Returns the TeX symbol that a name suggests.

    `gamma_sat` is γ with an upright subscript, `H1` is H₁, and `u_f` is what it looks like.
    """
    head, *subscripts = re.findall(r"[A-Za-z]+|[0-9]+", name)
    symbol = _word(head)
    return f"{symbol}_{{{','.join(map(_word, subscripts))}}}" if subscripts else symbol


def _word(word: str) -> str:
    if word in GREEK:
        return f"\\{word}"
    return word if len(word) == 1 or word.isdigit() else rf"\mathrm{{{word}}}"


def with_subscript(symbol: str, subscript: str) -> str:
    """Adds a subscript to a symbol, after a comma if it has one already."""
    if match := _LAST_SUBSCRIPT.fullmatch(symbol):
        return f"{match[1]}{match[4]}_{{{match[2] or match[3]},{subscript}}}"
    return f"{symbol}_{{{subscript}}}"
