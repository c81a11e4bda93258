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
        self._boxes = _boxes_by_part(attempts)

    def boxes(self, part: Part) -> Iterator[tuple[int, Box, str]]:
        """The row, the box and the typed text of each attempt that has this part."""
        for row, (attempt, boxes) in enumerate(zip(self.attempts, self._boxes, strict=True)):
            if box := boxes.get(part.name):
                yield row, box, attempt.typed.get(box.label, "")

    def variant(self, row: int) -> Variant:
        return self.attempts[row].question.variant

    def labels(self, row: int, names: Iterable[str]) -> list[str]:
        return sorted(self._boxes[row][name].label for name in names)


def _boxes_by_part(attempts: Sequence[Attempt]) -> list[dict[str, Box]]:
    """Indexes each attempt's boxes. Papers with one layout share a tuple of boxes, and so share an index."""
    by_layout: dict[int, dict[str, Box]] = {}
    indexes = []
    for attempt in attempts:
        layout = id(attempt.question.printed)
        if layout not in by_layout:
            by_layout[layout] = {box.part.name: box for box in attempt.question.boxes}
        indexes.append(by_layout[layout])
    return indexes
