"""Decides whether typed text is an answer at all. Nothing here depends on the key, so it is free to ask."""

from collections.abc import Hashable
from typing import NamedTuple

from quizgen.exams.marking_settings import MarkingSettings
from quizgen.exams.question import Box
from quizgen.marking.choice_boxes import ONLY_ONE
from quizgen.marking.formulas.judge import TOO_MANY_READINGS, judge_of
from quizgen.marking.typed.choices import read_choice
from quizgen.marking.typed.numbers import read_number
from quizgen.problems.parts import ChoicePart, FormulaPart, NumberPart
from quizgen.problems.variant import Variant
from quizgen.text.unicode import rich_text

MAX_TEXT = 5000


class Precheck(NamedTuple):
    meaning: Hashable = None
    """Equal for two spellings of one answer; None if there is no answer."""
    echo: str = ""
    refusal: str = ""
    """Why the text is not an answer; empty if it is one, or is blank."""


def takes_several(box: Box) -> bool:
    return isinstance(box.part, ChoicePart) and box.part.multiple


def precheck(variant: Variant, box: Box, typed: str, settings: MarkingSettings) -> Precheck:
    part = box.part
    if not typed.strip():
        return Precheck()
    if len(typed) > MAX_TEXT:
        return Precheck(refusal=f"The answer is over {MAX_TEXT} characters long.")
    if box.kind == "choice":
        return _choice(variant, box, typed)
    if isinstance(part, NumberPart):
        return _number(part, typed, settings)
    if isinstance(part, FormulaPart):
        found = judge_of(variant.problem, part).judge(typed)
        # Only a wrong formula is ever said to have too many readings, so that must cost an attempt.
        if found.status in ("blank", "unreadable") and found.why != TOO_MANY_READINGS:
            return Precheck(refusal=found.why)
    return Precheck(" ".join(typed.split()))


def _choice(variant: Variant, box: Box, typed: str) -> Precheck:
    shown = variant.draw.offered.get(box.part.name) or variant.draw.options[box.part.name]
    reading = read_choice(typed, len(shown))
    if len(reading.chosen) > 1 and not takes_several(box):
        return Precheck(refusal=rich_text(ONLY_ONE))
    return Precheck(reading.chosen or None, refusal=reading.why)


def _number(part: NumberPart, typed: str, settings: MarkingSettings) -> Precheck:
    reading = read_number(typed, part.variable.unit, settings.decimal_mark)
    if not settings.require_units:
        if reading.value is None:
            return Precheck(refusal=reading.why)
        return Precheck(reading.value, reading.echo)
    # The unit is part of what is examined: it is not given away, and a wrong one costs an attempt.
    if reading.outcome == "ambiguous":
        return Precheck(refusal=f"This can be read in two ways. {reading.why.rpartition('. ')[2]}")
    if reading.outcome in ("blank", "unreadable"):
        return Precheck(refusal=reading.why)
    echo = "" if reading.typed_number is None else f"{reading.typed_number:.10g} {reading.typed_unit}".strip()
    return Precheck(typed.strip() if reading.value is None else (reading.value, reading.has_unit), echo)
