"""The marker. `grade`, the web server and `check` all come here, so their verdicts cannot differ."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from quizgen.exams.marking_settings import MarkingSettings
from quizgen.exams.question import Question
from quizgen.marking.group import Group
from quizgen.marking.kinds import start_marking
from quizgen.marking.slips.classmates import Classmates
from quizgen.marking.slips.credit import explain_by_slips
from quizgen.marking.verdicts import Attempt, Verdict
from quizgen.problems.problem import Problem


def mark_question(
    question: Question,
    typed: Mapping[str, str],
    settings: MarkingSettings,
    classmates: Classmates | None = None,
) -> list[Verdict]:
    """A verdict for each of `question.boxes`. A label that `typed` lacks is blank.

    With `classmates`, answers that belong to another paper are never taken for a slip.
    """
    return mark_attempts([Attempt(question, typed)], settings, classmates)[0]


def mark_attempts(
    attempts: Sequence[Attempt], settings: MarkingSettings, classmates: Classmates | None = None
) -> list[list[Verdict]]:
    """Marks each attempt as `mark_question` does. Those that share a problem go together, as arrays."""
    places: dict[Problem, list[int]] = defaultdict(list)
    for place, attempt in enumerate(attempts):
        places[attempt.question.variant.problem].append(place)
    verdicts: list[list[Verdict]] = [[]] * len(attempts)
    for problem, shared in places.items():
        group = Group(problem, [attempts[place] for place in shared], settings)
        with np.errstate(all="ignore"):
            _mark(group, classmates)
        for place, attempt, by_part in zip(shared, group.attempts, group.verdicts, strict=True):
            verdicts[place] = [by_part[box.part.name] for box in attempt.question.boxes]
    return verdicts


def _mark(group: Group, classmates: Classmates | None) -> None:
    unfinished = [start_marking(group, part) for part in group.problem.parts.values()]
    group.follow_through.explain(np.array([attempt.follow_through for attempt in group.attempts]))
    explain_by_slips(group.follow_through, classmates)
    for finish in unfinished:
        finish()
