"""Sends each kind of part to the code that reads and marks it."""

from collections.abc import Callable
from functools import partial
from typing import assert_never

from quizgen.exams.marking_settings import MarkingSettings
from quizgen.exams.question import Box
from quizgen.marking.choice_boxes import mark_choices, precheck_choice
from quizgen.marking.formula_boxes import mark_formulas, precheck_formula, read_formulas
from quizgen.marking.group import Group
from quizgen.marking.number_boxes import mark_numbers, precheck_number, read_numbers
from quizgen.marking.verdicts import Precheck, Verdict
from quizgen.problems.parts import ChoicePart, FormulaPart, ManualPart, NumberPart, Part
from quizgen.problems.variant import Variant


def start_marking(group: Group, part: Part) -> Callable[[], None]:
    """Reads the answers that others may follow from, and returns the function that gives the verdicts.

    That must wait until every part has been read and follow-through has been worked out.
    """
    match part:
        case NumberPart():
            return partial(mark_numbers, group, part, read_numbers(group, part))
        case ChoicePart():
            return partial(mark_choices, group, part)
        case FormulaPart():
            return partial(mark_formulas, group, part, read_formulas(group, part))
        case ManualPart():
            return partial(_leave_to_a_person, group, part)
        case _:
            assert_never(part)


def precheck_part(variant: Variant, box: Box, typed: str, settings: MarkingSettings) -> Precheck:
    """Says whether text that is neither blank nor too long is an answer of the box's kind."""
    part = box.part
    match part:
        case NumberPart() if not box.has_options:
            return precheck_number(part, typed, settings)
        case NumberPart() | ChoicePart():
            return precheck_choice(variant, box, typed)
        case FormulaPart():
            return precheck_formula(variant.problem, part, typed)
        case ManualPart():
            return Precheck(" ".join(typed.split()))
        case _:
            assert_never(part)


def _leave_to_a_person(group: Group, part: Part) -> None:
    for row, box, typed in group.boxes(part):
        group.verdicts[row][part.name] = Verdict(box, typed, "manual")
