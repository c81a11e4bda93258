"""The papers of a whole class: who is marked against which, and every paper's numeric keys."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from quizgen.exams.issued import IssuedExam
from quizgen.exams.question import Box, Question
from quizgen.expressions.functions import Array
from quizgen.problems.parts import NumberPart
from quizgen.problems.problem import Problem
from quizgen.problems.variant import Draw, stack_inputs


class ClassPapers:
    def __init__(self, exam: IssuedExam) -> None:
        self.exam = exam
        self.questions = {code: exam.questions(code) for code in exam.record.papers}
        self.codes = list(self.questions)
        self.places = {code: place for place, code in enumerate(self.codes)}
        self.code_of = {id: enrolment.paper for id, enrolment in exam.enrolments.items()}
        """By student. It is the issued paper, unless the instructor says that they sat another."""

    def boxes(self, student: str) -> Iterator[tuple[Question, Box]]:
        return (
            (question, box) for question in self.questions[self.code_of[student]] for box in question.boxes
        )

    @cached_property
    def layouts(self) -> list[tuple[Question, list[int]]]:
        """Each way in which a problem is numbered and marked: an example, and the papers that have it."""
        found: dict[int, tuple[Question, list[int]]] = {}
        for place, questions in enumerate(self.questions.values()):
            for question in questions:
                found.setdefault(id(question.printed), (question, []))[1].append(place)
        return list(found.values())

    @cached_property
    def keys(self) -> dict[NumberPart, Array]:
        """In each part's own unit, in the order of `codes`; NaN where a paper lacks the problem."""
        draws: dict[Problem, dict[int, Draw]] = defaultdict(dict)
        for place, questions in enumerate(self.questions.values()):
            for question in questions:
                draws[question.variant.problem][place] = question.variant.draw
        keys = {}
        for problem, by_place in draws.items():
            values = problem.steps.solve(problem.in_si(stack_inputs(list(by_place.values()))))
            for part in problem.number_parts:
                keys[part] = np.full(len(self.codes), np.nan)
                keys[part][list(by_place)] = problem.answer(part, values)[:, 0]
        return keys
