"""What differs between the kinds of part on a paper and in a key."""

from functools import lru_cache
from typing import NamedTuple, assert_never

from quizgen.exams.marks import marks_text
from quizgen.exams.question import Box
from quizgen.expressions.substitution import KEY_FIGURES
from quizgen.expressions.tex import formula_tex
from quizgen.expressions.units import NO_UNIT
from quizgen.problems.parts import ChoicePart, FormulaPart, ManualPart, NumberPart, Part
from quizgen.problems.variant import Variant
from quizgen.text.messages import message, words
from quizgen.text.spans import Math, Rich, Span, Text, plain
from quizgen.text.wording import quantity
from quizgen.typeset.document import INDENT, Block, Paragraph


class Layout(NamedTuple):
    """How a part is set out, whatever its numbers."""

    lines: float
    """Of working space, unless the part says otherwise."""
    hint: Rich = ()
    """How to answer, where the part's own wording need not say."""
    stand_in: Rich = ()
    """For a long answer, which gets a wide box: what a narrow column shows in its place."""

    @property
    def is_wide(self) -> bool:
        return bool(self.stand_in)


def layout_of(part: Part) -> Layout:
    lines_to_calculate = 0.5 + 1.25 * part.marks
    match part:
        case NumberPart():
            return Layout(lines_to_calculate)
        case ChoicePart():
            hint = plain(words("question.several_letters")) if part.multiple else ()
            return Layout(0, hint)
        case FormulaPart():
            return Layout(lines_to_calculate, _formula_hint(part), plain(words("key.formula"), italic=True))
        case ManualPart():
            return Layout(3 * part.marks)
        case _:
            assert_never(part)


def key_answer(variant: Variant, box: Box) -> Rich:
    """The right answer, as a key or feedback prints it."""
    part = box.part
    match part:
        case NumberPart() if not box.has_options:
            return _printed_answer(variant, part)
        case NumberPart() | ChoicePart():
            return plain(variant.model_answer(part) or words("key.no_right_option"))
        case FormulaPart():
            return (Math(r"\displaystyle " + formula_tex(part.expected.tree, variant.problem.scope)),)
        case ManualPart():
            return plain(words("key.rubric"), italic=True)
        case _:
            assert_never(part)


def answer_blocks(variant: Variant, box: Box, *, for_marker: bool) -> list[Block]:
    """What ends a part's worked solution: its answer, and for a marker its band or its rubric."""
    part = box.part
    match part:
        case NumberPart() | ChoicePart():
            answer = key_answer(variant, box)
            if for_marker and (accepted := accepted_range(variant, box)):
                answer += message("key.accept_range", range=accepted).spans()
            return [_answer_line(box, answer)]
        case FormulaPart():
            return [_answer_line(box, plain(words("key.any_equal_form")))]
        case ManualPart():
            return _rubric(variant, box, part) if for_marker else []
        case _:
            assert_never(part)


def accepted_range(variant: Variant, box: Box) -> Rich:
    """The ends of a number's band; nothing for any other box."""
    part = box.number_part
    return _printed_range(variant, part) if part else ()


def symbol_list(part: Part) -> Rich:
    """The symbols that an answer may use, with commas between them."""
    listed: list[Span] = []
    for variable in part.box_variables:
        listed += [Math(variable.symbol), Text(", ")]
    return tuple(listed[:-1])


def _formula_hint(part: FormulaPart) -> Rich:
    hint = message("question.use_only", symbols=symbol_list(part)).spans()
    if any(variable.symbol != variable.name for variable in part.using):
        names = ", ".join(variable.name for variable in part.using)
        hint += plain(" " + words("question.keyboard", names=names))
    return hint


def _answer_line(box: Box, answer: Rich) -> Block:
    line = message("key.answer_line", label=box.label, answer=answer)
    return Paragraph(line.spans(bold=True), align="left", indent=INDENT, tight=True)


def _rubric(variant: Variant, box: Box, part: ManualPart) -> list[Block]:
    blocks: list[Block] = []
    for marks, wording in part.rubric:
        worth = plain(f"({marks_text(marks * box.marks / part.marks)})") if box.marks else ()
        line = wording.line(variant.numbers)
        blocks.append(Paragraph(line, "small", "left", 2 * INDENT, plain("•"), worth, tight=True))
    return blocks


# A key prints each of these twice.
@lru_cache(maxsize=256)
def _printed_answer(variant: Variant, part: NumberPart) -> Rich:
    return (quantity(variant.printed_answer(part, KEY_FIGURES), part.variable.unit),)


@lru_cache(maxsize=256)
def _printed_range(variant: Variant, part: NumberPart) -> Rich:
    low, high = part.tolerance.printed_limits(variant.answer(part), KEY_FIGURES)
    return message("key.range", low=(quantity(low, NO_UNIT),), high=(quantity(high, NO_UNIT),)).spans()
