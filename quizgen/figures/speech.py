"""Text and maths as plain words, for screen readers and messages."""

import re

from quizgen.text.spans import Rich, Text

_TEX_NOISE = re.compile(r"\\(?:text|mathrm|mathit|left|right)\b|[{}]|\^(?=\{?\\circ)")
_TEX_WORDS = {r"\circ": "°", r"\times": "×", r"\%": "%", "'": " prime", "_": " "}


def spoken(spans: Rich) -> str:
    """As plain words: `\\sigma'_1` becomes `sigma prime 1`."""
    return " ".join("".join(s.text if isinstance(s, Text) else _spoken_tex(s.tex) for s in spans).split())


def _spoken_tex(tex: str) -> str:
    words = _TEX_NOISE.sub("", tex)
    for sign, word in _TEX_WORDS.items():
        words = words.replace(sign, word)
    return re.sub(r"\\[,;!]?", " ", words).strip()
