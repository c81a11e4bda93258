"""A problem's worked solution, for the key and wherever else it is shown."""

import math
from collections.abc import Iterator

from quizgen.exams.marks import marks_text
from quizgen.exams.question import Box, Question
from quizgen.expressions.numbers import to_figures
from quizgen.pages.kinds import answer_blocks
from quizgen.pages.prose import passage_block, prose_blocks
from quizgen.pages.question import ask_blocks, figure_blocks, question_heading, statement_blocks
from quizgen.problems.variant import Variant
from quizgen.problems.worked_solution import Line, WorkedStep, worked_solution
from quizgen.text.messages import message, words
from quizgen.text.spans import Rich, Text, plain
from quizgen.text.wording import quantity
from quizgen.typeset.document import INDENT, Block, Equation, Group, Options, PageBreak, Paragraph

_ROOM_TO_BEGIN = 140


def solution_blocks(question: Question) -> list[Block]:
    """The whole problem: its statement, then each part and its solution."""
    variant = question.variant
    stages = zip(question.printed, solution_stages(question), strict=True)
    first, *rest = (block for box, of_part in stages for block in _worked_part(variant, box, of_part))
    opening = Group((question_heading(question), *statement_blocks(variant, finished=True), first))
    return [PageBreak(_ROOM_TO_BEGIN), opening, *rest]


def _worked_part(variant: Variant, box: Box, stages: list[list[Block]]) -> Iterator[Block]:
    yield from prose_blocks(box.part.before.prose(variant.numbers), leads=True)
    yield from ask_blocks(variant, box)
    *steps, conclusion = stages
    yield from (block for stage in steps[:-1] for block in stage)
    ending = (*(steps[-1] if steps else ()), *conclusion)
    # An answer stays with the line that reached it, unless a plot comes between them.
    yield from ending if box.part.plot else [Group(ending)]
    yield from _mistakes(variant, box)


def solution_stages(question: Question) -> list[list[list[Block]]]:
    """For each printed part: its steps and then its conclusion, as stages that can be shown one by one."""
    variant = question.variant
    steps = worked_solution(variant, (box.part for box in question.printed))
    return [
        [*(_step(step) for step in steps[box.part.name]), list(_conclusion(variant, box))]
        for box in question.printed
    ]


def _step(step: WorkedStep) -> list[Block]:
    blocks: list[Block] = []
    for position, item in enumerate(step.items, 1):
        if isinstance(item, Line):
            blocks.append(Equation(item.sides, 2 * INDENT))
        else:
            blocks.append(passage_block(item, INDENT, "small", leads=position < len(step.items)))
    return blocks


def _conclusion(variant: Variant, box: Box) -> Iterator[Block]:
    part, numbers = box.part, variant.numbers
    if part.figure or part.sketches or part.plot:
        yield from figure_blocks([part.figure, *part.sketches, part.plot], numbers, finished=True)
    if box.has_options:
        options = variant.options(part)
        texts = tuple((*option.text, *_reason(option.why)) for option in options)
        yield Options(texts, tuple(at for at, option in enumerate(options) if option.right), INDENT)
    yield from answer_blocks(variant, box)
    if not part.key_formula:  # Its `say` is the derivation, which the steps have shown.
        yield from prose_blocks(part.say.prose(numbers), INDENT, "small")


def _reason(why: Rich) -> Rich:
    italic = (span._replace(italic=True) if isinstance(span, Text) else span for span in why)
    return (Text("\n"), *italic) if why else ()


def _mistakes(variant: Variant, box: Box) -> Iterator[Block]:
    part = box.number_part
    if part is None:
        return
    for mistake in part.mistakes:
        value = variant.mistaken_answer(part, mistake)
        if not math.isfinite(value):
            continue
        given = (quantity(to_figures(value, 3), part.variable.unit), Text(". "))
        spans = message("key.slip", value=given).spans(italic=True) + mistake.say.line(variant.numbers)
        if mistake.credit:
            spans += plain(" " + words("key.slip_worth", marks=marks_text(mistake.credit * box.marks)))
        yield Paragraph(spans, "small", "left", INDENT, tight=True)
