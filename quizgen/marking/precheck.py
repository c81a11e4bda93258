"""Decides whether typed text is an answer at all. Nothing here depends on the key, so it is free to ask."""

from quizgen.exams.marking_settings import MarkingSettings
from quizgen.exams.question import Box
from quizgen.marking.kinds import precheck_part
from quizgen.marking.verdicts import Precheck as Precheck
from quizgen.problems.variant import Variant
from quizgen.text.messages import message

MAX_TEXT = 5000


def precheck(variant: Variant, box: Box, typed: str, settings: MarkingSettings) -> Precheck:
    if not typed.strip():
        return Precheck()
    if len(typed) > MAX_TEXT:
        return Precheck(why=message("answer.too_long", most=MAX_TEXT))
    return precheck_part(variant, box, typed, settings)
