"""A problem's worked solution, for the key and wherever else it is shown."""

import math
from collections.abc import Iterator
from functools import lru_cache

from quizgen.exams.marks import marks_text
from quizgen.exams.question import Box, Question
from quizgen.expressions.numbers import to_figures
from quizgen.expressions.substitution import KEY_FIGURES
from quizgen.expressions.tex import formula_tex
from quizgen.expressions.units import NO_UNIT
from quizgen.pages.prose import passage_block, prose_blocks
from quizgen.pages.question import ask_blocks, figure_blocks, question_heading, statement_blocks
from quizgen.problems.parts import FormulaPart, ManualPart, NumberPart
from quizgen.problems.variant import Variant
from quizgen.problems.worked_solution import Line, WorkedStep, worked_solution
from quizgen.text.spans import Math, Rich, Text, plain
from quizgen.text.wording import quantity
from quizgen.typeset.document import INDENT, Block, Equation, Group, Options, PageBreak, Paragraph

_ROOM_TO_BEGIN = 140


def key_answer(variant: Variant, box: Box) -> Rich:
    part = box.part
    if box.kind == "choice":
        return plain(variant.model_answer(part) or "no option is right")
    if isinstance(part, NumberPart):
        return _printed_answer(variant, part)
    if isinstance(part, FormulaPart):
        return (Math(r"\displaystyle " + formula_tex(part.expected.tree, variant.problem.scope)),)
    return plain("see the rubric", italic=True)


def accepted_range(variant: Variant, box: Box) -> Rich:
    part = box.part
    if not isinstance(part, NumberPart) or box.kind != "number":
        return ()
    return _printed_range(variant, part)


# A key prints each of these twice.
@lru_cache(maxsize=256)
def _printed_answer(variant: Variant, part: NumberPart) -> Rich:
    return (quantity(variant.printed_answer(part, KEY_FIGURES), part.variable.unit),)


@lru_cache(maxsize=256)
def _printed_range(variant: Variant, part: NumberPart) -> Rich:
    low, high = part.tolerance.printed_limits(variant.answer(part), KEY_FIGURES)
    return quantity(low, NO_UNIT), Text("\u00a0to\u00a0"), quantity(high, NO_UNIT)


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
    return [
        Equation(item.sides, 2 * INDENT)
        if isinstance(item, Line)
        else passage_block(item, INDENT, "small", leads=position < len(step.items))
        for position, item in enumerate(step.items, 1)
    ]


def _conclusion(variant: Variant, box: Box) -> Iterator[Block]:
    part, numbers = box.part, variant.numbers
    if part.figure or part.sketches or part.plot:
        yield from figure_blocks([part.figure, *part.sketches, part.plot], numbers, finished=True)
    if box.kind == "choice":
        options = variant.options(part)
        texts = tuple((*option.text, *_reason(option.why)) for option in options)
        yield Options(texts, tuple(at for at, option in enumerate(options) if option.right), INDENT)
    if isinstance(part, ManualPart):
        for marks, wording in part.rubric:
            worth = plain(f"({marks_text(marks * box.marks / part.marks)})") if box.marks else ()
            yield Paragraph(wording.line(numbers), "small", "left", 2 * INDENT, plain("•"), worth, tight=True)
    else:
        spans = (Text(f"Answer {box.label}:\u2002", bold=True), *_answer_line(variant, box))
        yield Paragraph(spans, align="left", indent=INDENT)
    if not isinstance(part, FormulaPart):
        yield from prose_blocks(part.say.prose(numbers), INDENT, "small")


def _answer_line(variant: Variant, box: Box) -> Rich:
    if box.kind == "formula":
        return plain("the expression above, or any equal form")
    accepted = accepted_range(variant, box)
    return (*key_answer(variant, box), *((Text("\u2003(accept "), *accepted, Text(")")) if accepted else ()))


def _reason(why: Rich) -> Rich:
    italic = (span._replace(italic=True) if isinstance(span, Text) else span for span in why)
    return (Text("\n"), *italic) if why else ()


def _mistakes(variant: Variant, box: Box) -> Iterator[Block]:
    part = box.part
    if not isinstance(part, NumberPart) or box.kind != "number":
        return
    for mistake in part.mistakes:
        if math.isfinite(value := variant.mistaken_answer(part, mistake)):
            given = quantity(to_figures(value, 3), part.variable.unit)
            credit = f" Worth {marks_text(mistake.credit * box.marks)}." if mistake.credit else ""
            spans = (
                Text("A slip gives ", italic=True),
                given,
                Text(". "),
                *mistake.say.line(variant.numbers),
                *plain(credit),
            )
            yield Paragraph(spans, "small", "left", INDENT, tight=True)
