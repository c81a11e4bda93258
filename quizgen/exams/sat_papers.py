"""The questions by which a paper of any build is marked today.

A student's labels, letters and numbers are always those of the paper that they sat. Its key and its marks
follow later builds for as long as the question stays the same one: a build may change its wording, or
correct its key, but one that does both at once may be asking something else.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from quizgen.errors import InputError
from quizgen.exams.builds import Builds
from quizgen.exams.content import model_answers, seen_digest
from quizgen.exams.issued import IssuedExam, IssuedPaper
from quizgen.exams.pairing import pair_up
from quizgen.exams.question import Box, Question, question_of
from quizgen.problems.problem import Problem
from quizgen.problems.variant import Draw, Variant


class SatPaper(NamedTuple):
    """An issued paper, with today's keys and marks where they apply to it."""

    issued: IssuedPaper
    questions: list[Question]
    boxes: Mapping[str, Box]
    """Those that take an answer, by label."""

    def question_at(self, label: str) -> Question | None:
        for question in self.questions:
            if any(box.label == label for box in question.printed):
                return question
        return None

    def printed_marks(self, label: str) -> float:
        """Returns what the paper itself says that a box is worth, whatever it is worth now."""
        questions = self.issued.exam.questions(self.issued.code)
        return next(box.marks for question in questions for box in question.printed if box.label == label)


class SatPapers:
    def __init__(self, builds: Builds, corrected: Collection[str] = ()) -> None:
        """`corrected` are the problems whose latest key the instructor wants for every earlier paper."""
        self.builds = builds
        self._corrected = corrected
        self._papers: dict[str, SatPaper] = {}
        self._problems: list[Problem] = []
        self._layouts: dict[tuple[Box, ...], tuple[Box, ...]] = {}
        self._boxes: dict[tuple[int, ...], dict[str, Box]] = {}

    def find(self, digest: str) -> SatPaper | None:
        """Returns the paper with this digest; None if no record that can be read holds it."""
        if digest not in self._papers:
            issued = self.builds.paper(digest)
            if issued is None:
                return None
            questions = issued.exam.questions(issued.code)
            if issued.exam is not self.builds.current:
                questions = [self._brought_forward(question, issued) for question in questions]
            layout = tuple(id(question.printed) for question in questions)
            if layout not in self._boxes:
                self._boxes[layout] = {box.label: box for question in questions for box in question.boxes}
            self._papers[digest] = SatPaper(issued, questions, self._boxes[layout])
        return self._papers[digest]

    def of(self, exam: IssuedExam, code: str) -> SatPaper:
        paper = self.find(exam.digests[code])
        assert paper
        return paper

    def latest_with_code(self, code: str) -> SatPaper:
        return self.of(next(exam for exam in self.builds.newest_first() if code in exam.digests), code)

    def has_latest_key(self, question: Question) -> bool:
        problem, current = question.variant.problem, self.builds.current
        return problem.id in current.record.problems and current.problem(problem.id) is problem

    def versions(self, id: str, since: int) -> list[Problem]:
        """Returns each form that a problem has had from this build on, oldest first."""
        found: list[Problem] = []
        for build in range(since, self.builds.current.build + 1):
            exam = self.builds.numbered(build)
            if exam and id in exam.record.problems:
                problem = self._shared(id, exam.record.problems[id], build)
                if not found or problem is not found[-1]:
                    found.append(problem)
        return found

    def _shared(self, id: str, frozen: object, build: int) -> Problem:
        """Returns one object for one source, so that parts can be compared by identity across builds."""
        current = self.builds.current
        if current.record.problems.get(id) == frozen:
            return current.problem(id)
        for problem in self._problems:
            if problem.id == id and problem.frozen == frozen:
                return problem
        exam = self.builds.numbered(build)
        assert exam
        self._problems.append(exam.problem(id))
        return self._problems[-1]

    def _brought_forward(self, question: Question, issued: IssuedPaper) -> Question:
        id = question.variant.problem.id
        as_issued, *later = self.versions(id, issued.exam.build)
        marks = {box.part.name: box.marks for box in question.printed}
        question = question_of(Variant(as_issued, question.variant.draw), question.number, marks)
        for problem in later:
            edited = _set_from(problem, question)
            if edited and (id in self._corrected or _is_same_question(question, edited)):
                question = edited
        boxes = self._at_present_marks(question, issued.code)
        # The marker works out each layout once, and tells them apart by identity.
        return replace(question, printed=self._layouts.setdefault(boxes, boxes))

    def _at_present_marks(self, question: Question, code: str) -> tuple[Box, ...]:
        """Returns the boxes at the marks that they have now, unless those are shared with a new part."""
        papers, parts = self.builds.current.record.papers, {box.part.name for box in question.printed}
        for paper in (papers.get(code, []), *papers.values()) if self.has_latest_key(question) else ():
            for issued in paper:
                if issued.problem == question.variant.problem.id:
                    marks = issued.marks
                    if any(worth and name not in parts for name, worth in marks.items()):
                        return question.printed
                    return tuple(replace(box, marks=marks.get(box.part.name, 0)) for box in question.printed)
        return question.printed


def _set_from(problem: Problem, question: Question) -> Question | None:
    """Sets an edited problem with this question's numbers, labels and letters; None if it cannot be."""
    old, draw = question.variant.problem, question.variant.draw
    if _input_shapes(old) != _input_shapes(problem):
        return None
    pairing = pair_up(old, problem)
    marks, options, offered = {}, {}, {}
    try:
        for box in question.printed:
            name = box.part.name
            new_name = pairing.parts[name]
            marks[new_name] = box.marks
            if name in draw.options:
                options[new_name] = [pairing.options[name][place] for place in draw.options[name]]
            if name in draw.offered:
                offered[new_name] = draw.offered[name]
    except KeyError:  # A part or an option has gone.
        return None
    variant = Variant(problem, Draw(inputs=draw.inputs, options=options, offered=offered))
    return question_of(variant, question.number, marks)


def _input_shapes(problem: Problem) -> dict[str, object]:
    return {name: (found.variable.unit, found.variable.column) for name, found in problem.inputs.items()}


def _is_same_question(old: Question, new: Question) -> bool:
    try:
        return model_answers(old) == model_answers(new) or seen_digest(old) == seen_digest(new)
    except (InputError, ArithmeticError):  # The edited problem cannot be solved with these numbers.
        return False


def counterpart(
    question: Question, others: Sequence[Question], *, any_version: bool = False
) -> Question | None:
    """Returns the question among `others` with the same numbers, and the same version of the same problem."""
    problem, inputs = question.variant.problem, question.variant.draw.inputs
    for other in others:
        is_same = other.variant.problem is problem or (any_version and other.variant.problem.id == problem.id)
        if is_same and other.variant.draw.inputs == inputs:
            return other
    return None
