"""An exam as one build issued it: each paper's questions and answer boxes, from the record alone."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from typing import NamedTuple

from quizgen.errors import InputError
from quizgen.exams.content import digest
from quizgen.exams.folder import ExamFolder
from quizgen.exams.question import Box, Question, question_of
from quizgen.exams.record import Enrolment, IssuedProblem, Record, read_record
from quizgen.exams.schema import ExamSpec
from quizgen.files.place import Place
from quizgen.files.staging import finish_interrupted, locked
from quizgen.files.yaml_file import YamlFile
from quizgen.problems.problem import Problem, thaw_problem
from quizgen.problems.variant import Variant


class IssuedExam:
    def __init__(self, record: Record, origin: str, problems: Mapping[str, Problem] | None = None) -> None:
        """`problems` saves thawing those that are already loaded, and keeps their files' line numbers."""
        self.record = record
        self.origin = origin
        self.build = len(record.earlier) + 1
        """Its number among the builds of its folder."""
        self.spec = YamlFile(record.exam, Place(origin), stored=True).validate(ExamSpec)
        self._problems = dict(problems or {})
        self._boxes: dict[tuple[object, ...], tuple[Box, ...]] = {}

    @cached_property
    def enrolments(self) -> dict[str, Enrolment]:
        """By student id."""
        return {enrolment.student.id: enrolment for enrolment in self.record.enrolments}

    @cached_property
    def digests(self) -> dict[str, str]:
        """Each paper's digest, by its code."""
        return {
            code: self.record.digests.get(code) or self._derived_digest(code) for code in self.record.papers
        }

    @cached_property
    def codes(self) -> dict[str, str]:
        """Each paper's code, by its digest."""
        return {found: code for code, found in self.digests.items()}

    def _derived_digest(self, code: str) -> str:
        """Names a paper of format 1 by its draws. Logs hold these names, so this must never change."""
        draws = [(q.problem, q.marks, q.inputs, q.options, q.offered) for q in self.record.papers[code]]
        return digest((self.spec.seed, code, draws))

    def problem(self, id: str) -> Problem:
        if id not in self._problems:
            if id not in self.record.problems:
                raise InputError(
                    f"the record is damaged: it lacks {id}", "Restore it from a backup.", self.origin
                )
            self._problems[id] = thaw_problem(id, self.record.problems[id], self.origin)
        return self._problems[id]

    def questions(self, paper: str) -> list[Question]:
        """Returns a paper's questions, made afresh and unsolved so that a large class fits in memory."""
        return [self._question(issued, number) for number, issued in enumerate(self.record.papers[paper], 1)]

    @cached_property
    def boxes(self) -> list[Box]:
        """Each answer box that some paper has, in order of label."""
        found = {}
        for paper in self.record.papers.values():
            for number, issued in enumerate(paper, 1):
                layout = (issued.problem, number, *issued.marks.items(), *issued.offered)
                if layout not in found:
                    found[layout] = self._question(issued, number).boxes
        boxes = [box for of_layout in found.values() for box in of_layout]
        return sorted(boxes, key=lambda box: (int(box.label[:-1]), box.letter))

    @property
    def labels(self) -> list[str]:
        return list(dict.fromkeys(box.label for box in self.boxes))

    def _question(self, issued: IssuedProblem, number: int) -> Question:
        problem = self.problem(issued.problem)
        variant = Variant(problem, issued)
        layout = (issued.problem, number, *issued.marks.items(), *issued.offered)
        if layout not in self._boxes:
            has_its_inputs = issued.inputs.keys() == problem.inputs.keys()
            if not has_its_inputs or not issued.marks.keys() <= problem.parts.keys():
                cause = f"the record is damaged: {problem.id} does not fit the papers"
                raise InputError(cause, "Restore it from a backup.", self.origin)
            self._boxes[layout] = question_of(variant, number, issued.marks).printed
        return Question(number, variant, self._boxes[layout])


class IssuedPaper(NamedTuple):
    """One paper of one build."""

    exam: IssuedExam
    code: str

    @property
    def digest(self) -> str:
        return self.exam.digests[self.code]


def open_exam(folder: ExamFolder) -> IssuedExam:
    """Opens the latest build in a folder, first finishing one that was killed."""
    finish_interrupted(folder.root)
    record = read_record(folder.record)
    if record.format == 1:
        record.earlier = folder.replaced_records()
    return IssuedExam(record, str(folder.record))


@contextmanager
def locked_exam(folder: ExamFolder) -> Iterator[IssuedExam]:
    """Opens the exam, and keeps other commands out of its folder meanwhile."""
    if not folder.record.exists():
        open_exam(folder)  # It finishes a killed build, or says what is wrong before a folder is made.
    with locked(folder.root):
        yield open_exam(folder)
