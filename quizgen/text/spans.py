"""A run of text as every writer receives it: literal words and TeX maths, never markup."""

from typing import NamedTuple


class Text(NamedTuple):
    """Literal text. A line may break at a space, but not at U+00A0."""

    text: str
    bold: bool = False
    italic: bool = False


class Math(NamedTuple):
    tex: str


Span = Text | Math
Rich = tuple[Span, ...]


def plain(text: str, *, bold: bool = False, italic: bool = False) -> Rich:
    """Returns literal text as spans; none for an empty text."""
    return (Text(text, bold, italic),) if text else ()
