"""Questions, solutions and verdicts as plain text, for a terminal."""

import textwrap
from collections.abc import Iterable, Iterator

from quizgen.exams.marks import earned_text, marks_text
from quizgen.exams.question import Box, Question
from quizgen.marking.verdicts import Verdict
from quizgen.pages.kinds import layout_of
from quizgen.pages.prose import prose_blocks
from quizgen.pages.question import ask_blocks, figure_blocks, statement_blocks
from quizgen.pages.solution import solution_stages
from quizgen.problems.parts import LETTERS
from quizgen.text.messages import words
from quizgen.text.unicode import rich_text, tex_text
from quizgen.typeset import document as doc
from quizgen.web.results import headline

_WIDTH = 88


def statement_text(question: Question) -> str:
    heading = f"{question.variant.problem.title} [{marks_text(question.marks)}]"
    return "\n\n".join([heading, *_paragraphs(statement_blocks(question.variant))])


def part_text(question: Question, box: Box) -> str:
    variant, part = question.variant, box.part
    blocks = [
        *prose_blocks(part.before.prose(variant.numbers)),
        *ask_blocks(variant, box),
        doc.Paragraph(layout_of(part).hint),
        *figure_blocks([part.figure], variant.numbers, finished=False),
    ]
    if box.has_options:
        blocks.append(doc.Options(tuple(option.text for option in variant.options(part))))
    return "\n".join(filter(None, _paragraphs(blocks)))


def prompt_text(box: Box, *, show_units: bool) -> str:
    unit = box.unit.name if show_units else ""
    return f"{box.label} [{unit}]" if unit else box.label


def solution_text(question: Question) -> str:
    return "\n\n".join(
        "\n".join([f"({box.letter})", *_paragraphs(block for stage in stages for block in stage)])
        for box, stages in zip(question.printed, solution_stages(question), strict=True)
    )


def verdict_text(verdict: Verdict) -> str:
    """Puts a verdict on one line: `1b  0.045 MPa = 45 kPa: Right (2 of 2 marks).`"""
    marks = "" if verdict.status == "manual" else f" ({earned_text(verdict.score, verdict.box.marks)})"
    answer = verdict.echo or " ".join(verdict.typed.split())
    return f"{verdict.box.label}  {answer}: {headline(verdict.status)}{marks}. {verdict.feedback}".rstrip()


def _paragraphs(blocks: Iterable[doc.Block]) -> Iterator[str]:
    for block in blocks:
        match block:
            case doc.Paragraph():
                yield _wrapped(" ".join(map(rich_text, (block.label, block.spans, block.aside))).strip())
            case doc.Equation():
                yield _wrapped(" = ".join(map(tex_text, block.sides)), "    ")
            case doc.Table():
                yield _table(block)
            case doc.Figure():
                description = block.drawing.description or words("terminal.not_described")
                yield _wrapped(words("terminal.figure", description=description))
            case doc.Row():
                yield from _paragraphs(block.figures)
            case doc.Options():
                for at, item in enumerate(block.items):
                    text = rich_text(item)
                    if at in block.right:
                        text = words("terminal.right_option", option=text)
                    yield _wrapped(f"{LETTERS[at]}. {text}", "    ")


def _wrapped(text: str, indent: str = "") -> str:
    return textwrap.fill(
        text, _WIDTH, initial_indent=indent, subsequent_indent=indent, break_on_hyphens=False
    )


def _table(table: doc.Table) -> str:
    rows = [[rich_text(cell).replace("\n", " ") for cell in row] for row in table.rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["  " + "  ".join(map(str.rjust, row, widths)) for row in rows]
    return "\n".join(filter(None, [rich_text(table.caption), *lines]))
