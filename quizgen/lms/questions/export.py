"""What both formats share: the variants to write, and an account of what the LMS cannot carry."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import Warn, listing
from quizgen.exams.marking_settings import MarkingSettings
from quizgen.exams.marks import marks_text
from quizgen.exams.question import Box, Question
from quizgen.exams.selection import Selection
from quizgen.files.atomic import write_atomically
from quizgen.lms.questions.kinds import is_numerical, is_written
from quizgen.problems.parts import Part


@dataclass(frozen=True)
class Drawn:
    """The variants of each problem."""

    selection: Selection
    seed: str
    questions: dict[str, list[Question]]
    """By problem id."""

    @property
    def marking(self) -> MarkingSettings:
        return self.selection.exam.marking if self.selection.exam else MarkingSettings()

    def parts(self, wanted: Callable[[Box], bool]) -> list[str]:
        """For each problem that has such parts, its id and their letters."""
        found = {
            id: [box.letter for box in questions[0].printed if wanted(box)]
            for id, questions in self.questions.items()
        }
        return [f"{id} ({', '.join(letters)})" for id, letters in found.items() if letters]


@dataclass(frozen=True)
class QuestionExport:
    content: bytes
    holds: str
    """How many of what."""
    differences: list[str]
    """Where the LMS will not ask or mark as quizgen does."""
    steps: str

    def write(self, path: Path) -> None:
        write_atomically(path, self.content)


def draw(selection: Selection, count: int, seed: str, warn: Warn) -> Drawn:
    questions = {
        exam_problem.problem.id: selection.fresh_questions(exam_problem, count, "lms", seed, warn)
        for exam_problem in selection.exam_problems
    }
    return Drawn(selection, seed, questions)


def essay_boxes(question: Question, essays: bool) -> list[Box]:
    """The boxes to ask as essays. A problem with nothing else to ask always gets its essays."""
    written = [box for box in question.boxes if is_written(box)]
    return written if essays or len(written) == len(question.boxes) else []


def about(what: str, parts: Sequence[str]) -> Iterator[str]:
    if parts:
        yield f"{what}: {listing(parts, len(parts))}."


def shared_differences(drawn: Drawn, essays: bool) -> Iterator[str]:
    asked: set[Part] = set()
    left: dict[Part, float] = {}
    for question, *_ in drawn.questions.values():
        asked.update(box.part for box in essay_boxes(question, essays))
        for box in question.printed:
            if is_written(box) and box.part not in asked:
                left[box.part] = box.marks
    yield from about(
        "Formula and manual parts become essay questions, which you mark",
        drawn.parts(lambda box: box.part in asked),
    )
    worth = f"{marks_text(sum(left.values()))}; --essays asks them" if any(left.values()) else "no marks"
    yield from about(
        f"Formula and manual parts take no answer ({worth})", drawn.parts(lambda box: box.part in left)
    )
    if drawn.parts(is_numerical):
        yield "There are no follow-through marks: each answer is marked against the key alone."
        yield "Typed units are neither converted nor checked, so each question names the unit to use."
    if (exam := drawn.selection.exam) and (exam.instructions or exam.duration or exam.homework):
        yield "The exam's instructions, time limit and deadline are not carried: set them in the quiz."
