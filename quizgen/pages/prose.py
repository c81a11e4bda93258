"""Prose as blocks."""

from functools import lru_cache

from quizgen.text.markup import Passage, Prose
from quizgen.text.spans import Math, plain
from quizgen.typeset.document import INDENT, Block, Equation, Paragraph, Style


@lru_cache(maxsize=1024)
def passage_block(
    passage: Passage, indent: float = 0, style: Style = "body", *, leads: bool = False, tight: bool = False
) -> Block:
    """Makes a block of a passage. With `leads`, it stays on the page of what follows."""
    if passage.kind == "display":
        (maths,) = passage.spans
        assert isinstance(maths, Math)
        return Equation((maths.tex,), indent, centred=True)
    if passage.kind == "item":
        label = plain(passage.label)
        return Paragraph(
            passage.spans, style, indent=indent + INDENT, label=label, tight=True, keep_with_next=leads
        )
    return Paragraph(passage.spans, style, indent=indent, keep_with_next=leads, tight=tight)


def prose_blocks(
    prose: Prose, indent: float = 0, style: Style = "body", *, leads: bool = False
) -> list[Block]:
    return [passage_block(passage, indent, style, leads=leads) for passage in prose]
