"""The marker. `grade`, the web server and `check` all come here, so their verdicts cannot differ."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from quizgen.exams.marking_settings import MarkingSettings
from quizgen.exams.question import Question
from quizgen.marking.choice_boxes import mark_choices
from quizgen.marking.formula_boxes import mark_formulas
from quizgen.marking.group import Group
from quizgen.marking.number_boxes import mark_numbers, read_numbers
from quizgen.marking.verdicts import Attempt, Verdict
from quizgen.problems.parts import ChoicePart, FormulaPart, ManualPart
from quizgen.problems.problem import Problem


def mark_question(question: Question, typed: Mapping[str, str], settings: MarkingSettings) -> list[Verdict]:
    """A verdict for each of `question.boxes`. A label that `typed` lacks is blank."""
    return mark_attempts([Attempt(question, typed)], settings)[0]


def mark_attempts(attempts: Sequence[Attempt], settings: MarkingSettings) -> list[list[Verdict]]:
    """As `mark_question` for each. Those who share a problem are marked together, as arrays."""
    places: dict[Problem, list[int]] = defaultdict(list)
    for place, attempt in enumerate(attempts):
        places[attempt.question.variant.problem].append(place)
    verdicts: list[list[Verdict]] = [[]] * len(attempts)
    for problem, shared in places.items():
        group = Group(problem, [attempts[place] for place in shared], settings)
        with np.errstate(all="ignore"):
            _mark(group)
        for place, attempt, by_part in zip(shared, group.attempts, group.verdicts, strict=True):
            verdicts[place] = [by_part[box.part.name] for box in attempt.question.boxes]
    return verdicts


def _mark(group: Group) -> None:
    parts = group.problem.parts.values()
    derived = {part.name: mark_formulas(group, part) for part in parts if isinstance(part, FormulaPart)}
    readings = {part: read_numbers(group, part) for part in group.follow_through.parts}
    group.follow_through.explain(np.array([attempt.follow_through for attempt in group.attempts]), derived)
    for part in parts:
        if isinstance(part, ChoicePart):
            mark_choices(group, part)
        elif isinstance(part, ManualPart):
            for row, box, typed in group.boxes(part):
                group.verdicts[row][part.name] = Verdict(box, typed, "manual")
    for number_part, read in readings.items():
        mark_numbers(group, number_part, read)
