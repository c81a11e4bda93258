"""Text and maths as plain words, for screen readers and messages."""

import re
from functools import lru_cache

from quizgen.text.spans import Rich, Text

_TEX_NOISE = re.compile(r"\\(?:text|mathrm|mathit|left|right)\b|[{}]|\^(?=\{?\\circ)")
_TEX_WORDS = {r"\circ": "°", r"\times": "×", r"\%": "%", "'": " prime", "_": " "}


@lru_cache(maxsize=256)
def spoken(spans: Rich) -> str:
    """Returns the spans as plain words: `\\sigma'_1` becomes `sigma prime 1`."""
    words = "".join(span.text if isinstance(span, Text) else _spoken_tex(span.tex) for span in spans)
    return " ".join(words.split())


def _spoken_tex(tex: str) -> str:
    words = _TEX_NOISE.sub("", tex)
    for sign, word in _TEX_WORDS.items():
        words = words.replace(sign, word)
    return re.sub(r"\\[,;!]?", " ", words).strip()
