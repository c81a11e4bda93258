"""Finds a box of one paper on another, where a rebuild has only moved or reworded it."""

from collections.abc import Sequence
from typing import NamedTuple

from quizgen.exams.question import Box, Question
from quizgen.exams.sat_papers import SatPaper, counterpart
from quizgen.marking.typed.choices import read_choice
from quizgen.problems.parts import LETTERS


class Answer(NamedTuple):
    label: str
    typed: str


def same_box(paper: SatPaper, label: str, questions: Sequence[Question]) -> Box | None:
    """Returns the box among `questions` that asks what this one asked; None if there is none."""
    question = paper.question_at(label)
    other = counterpart(question, questions) if question else None
    if question is None or other is None:
        return None
    (box,) = [box for box in question.printed if box.label == label]
    return next((one for one in other.printed if one.part is box.part and one.kind == box.kind), None)


def same_answer(paper: SatPaper, label: str, typed: str, questions: Sequence[Question]) -> Answer | None:
    """Returns an answer's label and text as they would be among `questions`, where options may have moved."""
    question, box = paper.question_at(label), same_box(paper, label, questions)
    other = counterpart(question, questions) if question else None
    if question is None or box is None or other is None:
        return None
    shown, now = options_shown(question, box), options_shown(other, box)
    chosen = [shown[place] for place in read_choice(typed, len(shown)).chosen] if shown != now else []
    if not set(chosen) <= set(now):
        return None
    letters = sorted(LETTERS[now.index(option)] for option in chosen)
    return Answer(box.label, ", ".join(letters) or typed)


def options_shown(question: Question, box: Box) -> Sequence[float]:
    """Returns what each letter of a box stands for; nothing if it has no options."""
    draw = question.variant.draw
    return draw.options.get(box.part.name) or draw.offered.get(box.part.name, [])
