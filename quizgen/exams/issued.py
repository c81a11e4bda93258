"""An exam as it was issued: each paper's questions and answer boxes, from the record alone."""

from collections.abc import Mapping
from functools import cached_property

from quizgen.errors import InputError
from quizgen.exams.folder import ExamFolder
from quizgen.exams.question import Box, Question, question_of
from quizgen.exams.record import Enrolment, IssuedProblem, Record, read_record
from quizgen.exams.schema import ExamSpec
from quizgen.files.place import Place
from quizgen.files.staging import finish_interrupted
from quizgen.files.yaml_file import YamlFile
from quizgen.problems import chance
from quizgen.problems.problem import Problem, thaw_problem
from quizgen.problems.variant import Variant


class IssuedExam:
    def __init__(self, record: Record, origin: str, problems: Mapping[str, Problem] | None = None) -> None:
        """`problems` saves thawing those that are already loaded, and keeps their files' line numbers."""
        self.record = record
        self.origin = origin
        self.spec = YamlFile(record.exam, Place(origin)).validate(ExamSpec)
        self._problems = dict(problems or {})
        self._boxes: dict[tuple[object, ...], tuple[Box, ...]] = {}

    @cached_property
    def enrolments(self) -> dict[str, Enrolment]:
        """By student id."""
        return {enrolment.student.id: enrolment for enrolment in self.record.enrolments}

    @cached_property
    def fingerprint(self) -> str:
        """Tells this exam's returned papers from another's."""
        return f"{chance.stream(self.spec.seed, 'exam'):016x}"[:8]

    def problem(self, id: str) -> Problem:
        if id not in self._problems:
            if id not in self.record.problems:
                raise InputError(
                    f"the record is damaged: it lacks {id}", "Restore it from a backup.", self.origin
                )
            self._problems[id] = thaw_problem(id, self.record.problems[id], self.origin)
        return self._problems[id]

    def questions(self, paper: str) -> list[Question]:
        """Made afresh and unsolved, so that a large class need not be held in memory."""
        return [self._question(issued, number) for number, issued in enumerate(self.record.papers[paper], 1)]

    def _question(self, issued: IssuedProblem, number: int) -> Question:
        problem = self.problem(issued.problem)
        variant = Variant(problem, issued)
        layout = (issued.problem, number, *issued.marks.items(), *issued.offered)
        if layout not in self._boxes:
            if (
                issued.inputs.keys() != problem.inputs.keys()
                or not issued.marks.keys() <= problem.parts.keys()
            ):
                cause = f"the record is damaged: {problem.id} does not fit the papers"
                raise InputError(cause, "Restore it from a backup.", self.origin)
            self._boxes[layout] = question_of(variant, number, issued.marks).printed
        return Question(number, variant, self._boxes[layout])


def open_exam(folder: ExamFolder) -> IssuedExam:
    finish_interrupted(folder.root)
    return IssuedExam(read_record(folder.record), str(folder.record))
