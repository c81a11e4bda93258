"""A problem's worked solution: for the key, for its own student, and in stages for the web."""

from collections.abc import Iterator
from dataclasses import replace

from quizgen.exams.question import Box, Question
from quizgen.expressions.substitution import KEY_FIGURES
from quizgen.expressions.tex import quantity_tex
from quizgen.pages.kinds import accepted_range, answer_blocks
from quizgen.pages.prose import passage_block, prose_blocks
from quizgen.pages.question import as_section, ask_blocks, figure_blocks, question_heading, statement_blocks
from quizgen.problems.readings import Readings
from quizgen.problems.variant import Variant
from quizgen.problems.worked_solution import Line, WorkedStep, worked_solution
from quizgen.text.messages import message, words
from quizgen.text.spans import Rich, Text, plain
from quizgen.typeset.document import INDENT, Block, Equation, Group, Options, Paragraph, Table

_ROOM_TO_BEGIN = 90


def solution_blocks(question: Question, *, for_marker: bool = True) -> list[Block]:
    """The whole problem: its statement, then each part and its solution.

    Only a marker is shown bands, rubrics and the author's closing remarks.
    """
    variant = question.variant
    # A marker has the paper to hand, and working that names its symbols. Choices may rest on a figure alone.
    repeats_figures = not (for_marker and variant.problem.number_parts)
    statement = statement_blocks(variant, finished=True, repeats_figures=repeats_figures)
    blocks = [question_heading(question), *statement]
    for box, stages in zip(question.printed, solution_stages(question, for_marker=for_marker), strict=True):
        blocks += _worked_part(variant, box, stages, for_marker)
    return as_section(question, blocks, _ROOM_TO_BEGIN)


def _worked_part(variant: Variant, box: Box, stages: list[list[Block]], for_marker: bool) -> Iterator[Block]:
    *steps, conclusion = stages
    yield from prose_blocks(box.part.before.prose(variant.numbers), leads=True)
    asked = ask_blocks(variant, box)
    if not any(stages) and isinstance(asked[-1], Paragraph):
        asked[-1] = replace(asked[-1], keep_with_next=False)
    yield from asked
    working = [block for stage in steps for block in stage]
    last = working[-1] if working else None
    has_figure = box.part.figure or box.part.sketches or box.part.plot
    if isinstance(last, Equation) and _is_answer(variant, box, last) and not has_figure:
        # The line ends with the answer, so a note beside it replaces the conclusion's first line.
        label = plain(words("key.answer_label", label=box.label), bold=True)
        band = message("key.accept_range", range=accepted_range(variant, box)).spans() if for_marker else ()
        yield from (*working[:-1], Equation(last.sides, last.indent, aside=label + band), *conclusion[1:])
    elif box.part.plot:
        yield from (*working, *conclusion)
    else:  # An answer stays with the line that reached it.
        yield from (*working[:-1], Group((*working[-1:], *conclusion)))


def _is_answer(variant: Variant, box: Box, line: Equation) -> bool:
    part = box.number_part
    if part is None or line.sides[0] != part.variable.symbol:
        return False
    return line.sides[-1] == quantity_tex(variant.printed_answer(part, KEY_FIGURES), part.variable.unit)


def solution_stages(question: Question, *, for_marker: bool = True) -> list[list[list[Block]]]:
    """For each printed part: its steps and then its conclusion, as stages that can be shown one by one."""
    variant = question.variant
    steps = worked_solution(variant, (box.part for box in question.printed))
    return [
        [*(_step(step) for step in steps[box.part.name]), list(_conclusion(variant, box, for_marker))]
        for box in question.printed
    ]


def _step(step: WorkedStep) -> list[Block]:
    blocks: list[Block] = []
    for position, item in enumerate(step.items, 1):
        if isinstance(item, Line):
            blocks.append(Equation(item.sides, 2 * INDENT))
        elif isinstance(item, Readings):
            blocks.append(Table(item.rows, align=("left",), small=True, centred=False, indent=2 * INDENT))
        else:
            blocks.append(passage_block(item, INDENT, "small", leads=position < len(step.items), tight=True))
    return blocks


def _conclusion(variant: Variant, box: Box, for_marker: bool) -> Iterator[Block]:
    part, numbers = box.part, variant.numbers
    if part.figure or part.sketches or part.plot:
        yield from figure_blocks([part.figure, *part.sketches, part.plot], numbers, finished=True)
    if box.has_options:
        options = variant.options(part)
        # The reasons for a number's wrong options are its listed slips.
        has_reasons = for_marker or bool(part.options)
        texts = tuple((*option.text, *_reason(option.why if has_reasons else ())) for option in options)
        yield Options(texts, tuple(at for at, option in enumerate(options) if option.right), INDENT)
    yield from answer_blocks(variant, box, for_marker=for_marker)
    if (
        for_marker and not part.key_formula
    ):  # A formula's `say` is the derivation, which the steps have shown.
        yield from prose_blocks(part.say.prose(numbers), INDENT, "small")


def _reason(why: Rich) -> Rich:
    italic = (span._replace(italic=True) if isinstance(span, Text) else span for span in why)
    return (Text(" – "), *italic) if why else ()
