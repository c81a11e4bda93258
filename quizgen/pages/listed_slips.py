"""The marker's appendix to a key: what each listed mistake gives on this paper, and what it earns."""

import math
from collections.abc import Iterator, Sequence

from quizgen.exams.marks import marks_text
from quizgen.exams.question import Box, Question
from quizgen.expressions.numbers import to_figures
from quizgen.expressions.units import ANGLE
from quizgen.problems.assessment import STUDENT_FIGURES
from quizgen.problems.parts import NumberPart
from quizgen.problems.ranges import ranges_of
from quizgen.problems.variant import Variant
from quizgen.text.messages import words
from quizgen.text.spans import Span, Text, plain
from quizgen.text.wording import quantity
from quizgen.typeset.document import INDENT, Block, Heading, Paragraph

_FAR = 10
_RIGHT_ANGLE = math.pi / 2


def slips_appendix(questions: Sequence[Question]) -> list[Block]:
    """A short paragraph for each box that has listed mistakes."""
    blocks: list[Block] = []
    for question in questions:
        for box in question.boxes:
            if spans := tuple(_slips(question.variant, box)):
                blocks.append(
                    Paragraph(spans, "small", "left", INDENT, plain(box.label, bold=True), tight=True)
                )
    if not blocks:
        return []
    legend = Paragraph(plain(words("key.slips_legend")), "small", keep_with_next=True)
    return [Heading(plain(words("key.slips"))), legend, *blocks]


def _slips(variant: Variant, box: Box) -> Iterator[Span]:
    part = box.number_part
    if part is None:
        return
    key = variant.answer(part)
    for mistake in part.mistakes:
        value = variant.mistaken_answer(part, mistake)
        if not math.isfinite(value):
            continue
        yield Text("•\u00a0")
        if (not mistake.credit and value * key > 0) or _is_believable(variant, part, value):
            yield quantity(to_figures(value, STUDENT_FIGURES), part.variable.unit, bold=True)
            yield Text(": ")
        yield from mistake.say.line(variant.numbers)
        yield Text(f" [{marks_text(mistake.credit * box.marks)}] " if mistake.credit else " ")


def _is_believable(variant: Variant, part: NumberPart, value: float) -> bool:
    """Says whether a student could write this value and not see that it is absurd."""
    key, unit = variant.answer(part), part.variable.unit
    if unit.dimension == ANGLE and abs(key) * unit.size < _RIGHT_ANGLE <= abs(value) * unit.size:
        return False
    if math.isclose(value, -key):  # The slip is one of sign, and that is the value to look for.
        return True
    if value * key < 0:
        drawn = ranges_of(variant.problem)[part.name]
        return drawn.low <= value * unit.size <= drawn.high
    return not key or not value or 1 / _FAR <= value / key <= _FAR
