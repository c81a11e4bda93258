"""What a question says inside an LMS, and its worked solution."""

from collections.abc import Sequence
from dataclasses import replace

from quizgen.exams.question import Box, Question
from quizgen.exams.selection import Selection
from quizgen.lms.questions.kinds import response_of
from quizgen.pages.prose import prose_blocks
from quizgen.pages.question import ask_blocks, figure_blocks, statement_blocks
from quizgen.pages.solution import solution_stages
from quizgen.problems.parts import LETTERS
from quizgen.problems.variant import ShownOption, Variant
from quizgen.text.markup import parse_prose
from quizgen.text.messages import words
from quizgen.text.spans import Rich, Text, plain
from quizgen.typeset.document import Block, Paragraph, Rule


def opening(variant: Variant) -> list[Block]:
    return [Paragraph(plain(variant.problem.title, bold=True)), *statement_blocks(variant)]


def data_sheet(selection: Selection) -> list[Block]:
    return prose_blocks(parse_prose(selection.exam.data_sheet)) if selection.exam else []


def lead_in(variant: Variant, box: Box) -> list[Block]:
    return prose_blocks(box.part.before.prose(variant.numbers))


def asking(variant: Variant, box: Box) -> list[Block]:
    """The part's wording, marks and figures, without the place for its answer."""
    first, *rest = ask_blocks(variant, box)
    assert isinstance(first, Paragraph)
    figures = figure_blocks([box.part.figure, *box.part.sketches], variant.numbers, finished=False)
    return [replace(first, label=_label(box)), *rest, *figures, *_how_to_answer(box)]


def mention(variant: Variant, box: Box, remark: str) -> list[Block]:
    """Shows a part that takes no answer here.

    Later parts may speak of "this plane", so its wording stays.
    """
    first, *rest = ask_blocks(variant, box)
    assert isinstance(first, Paragraph)
    figure = figure_blocks([box.part.figure], variant.numbers, finished=False)
    return [replace(first, aside=plain(f"[{remark}]", italic=True)), *rest, *figure]


def alone(question: Question, box: Box, *, same_numbers: bool = False) -> list[Block]:
    """One part, with all that the paper says before it."""
    variant = question.variant
    blocks = opening(variant)
    if len(question.printed) > 1 and not same_numbers:
        caution = words("lms.own_numbers")
        blocks.insert(1, Paragraph(plain(caution, italic=True)))
    for earlier in question.printed[: question.printed.index(box)]:
        blocks += (*lead_in(variant, earlier), *mention(variant, earlier, words("lms.not_asked")))
    return [*blocks, *lead_in(variant, box), Rule(), *asking(variant, box)]


def lettered(options: Sequence[ShownOption]) -> list[Rich]:
    """Puts its letter before each option, since the worked solution speaks of options by their letters."""
    return [(Text(f"{letter}. "), *option.text) for letter, option in zip(LETTERS, options, strict=False)]


def solution(question: Question, boxes: Sequence[Box]) -> list[Block]:
    """The worked solution of these parts, with every step that they need."""
    variant, figures = question.variant, question.variant.problem.figures
    blocks = figure_blocks(figures, variant.numbers, finished=True)
    if blocks == figure_blocks(figures, variant.numbers, finished=False):
        blocks = []
    relabelled = tuple(replace(box, label=f"({box.letter})") for box in boxes)
    for box, stages in zip(boxes, solution_stages(replace(question, printed=relabelled)), strict=True):
        blocks.append(Paragraph(plain(words("lms.solution", letter=box.letter), bold=True)))
        blocks += (block for stage in stages for block in stage)
    return blocks


def _label(box: Box) -> Rich:
    return plain(f"({box.letter})", bold=True)


def _how_to_answer(box: Box) -> list[Block]:
    hint = response_of(box).hint
    return [Paragraph(hint)] if hint else []
