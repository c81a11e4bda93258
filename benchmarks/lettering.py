"""Lettered options as plain paragraphs, which every typesetter has."""

from quizgen.text.spans import plain
from quizgen.typeset.document import INDENT, Options, Paragraph, option_letter


def option_paragraphs(options: Options) -> list[Paragraph]:
    """The right ones have bold letters."""
    return [
        Paragraph(
            spans,
            indent=options.indent + INDENT,
            label=plain(f"{option_letter(position)}.", bold=position in options.right),
            tight=True,
        )
        for position, spans in enumerate(options.items)
    ]
