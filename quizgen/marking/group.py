"""The attempts at one problem, while they are being marked."""

from collections.abc import Iterable, Iterator, Sequence

from quizgen.exams.marking_settings import MarkingSettings
from quizgen.exams.question import Box
from quizgen.marking.follow_through import FollowThrough
from quizgen.marking.verdicts import Attempt, Verdict
from quizgen.problems.parts import Part
from quizgen.problems.problem import Problem
from quizgen.problems.variant import Variant, stack_inputs


class Group:
    def __init__(self, problem: Problem, attempts: Sequence[Attempt], settings: MarkingSettings) -> None:
        self.problem, self.attempts, self.settings = problem, attempts, settings
        inputs = problem.in_si(stack_inputs([attempt.question.variant.draw for attempt in attempts]))
        self.follow_through = FollowThrough(problem, inputs, len(attempts), settings)
        self.verdicts: list[dict[str, Verdict]] = [{} for _ in attempts]
        """For each attempt, by the part's name."""
        # Papers with one layout share one tuple of boxes.
        layouts = {id(attempt.question.printed): attempt.question for attempt in attempts}
        named = {key: {box.part.name: box for box in question.boxes} for key, question in layouts.items()}
        self._boxes = [named[id(attempt.question.printed)] for attempt in attempts]

    def boxes(self, part: Part) -> Iterator[tuple[int, Box, str]]:
        """The row, the box and the typed text of each attempt that has this part."""
        for row, (attempt, boxes) in enumerate(zip(self.attempts, self._boxes, strict=True)):
            if box := boxes.get(part.name):
                yield row, box, attempt.typed.get(box.label, "")

    def variant(self, row: int) -> Variant:
        return self.attempts[row].question.variant

    def labels(self, row: int, names: Iterable[str]) -> list[str]:
        return sorted(self._boxes[row][name].label for name in names)
