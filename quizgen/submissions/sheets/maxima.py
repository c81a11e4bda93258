"""The answer sheet's last column, which names each student's manual parts and what they are out of."""

import re
from collections.abc import Sequence

from quizgen.exams.question import Question

MAXIMA_HEADING = "marks to give"

_MAXIMUM = re.compile(r"(\d+[a-z]) out of (\d+(?:\.\d+)?)")


def maxima_text(questions: Sequence[Question]) -> str:
    """Returns text such as `2c out of 3; 3e out of 1.5`."""
    boxes = [box for question in questions for box in question.boxes if box.is_marked_by_hand]
    return "; ".join(f"{box.label} out of {box.marks:.10g}" for box in boxes)


def read_maxima(text: str) -> dict[str, float]:
    return {label: float(marks) for label, marks in _MAXIMUM.findall(text)}
