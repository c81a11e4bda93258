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
    def __init__(self, exam: IssuedExam, questions: dict[str, list[Question]]) -> None:
        """`questions` are those of the latest build, by code."""
        self.exam = exam
        self.names = list(questions)
        """Each paper's code; with its build, if that is an earlier one."""
        self.questions = list(questions.values())
        self.places = {code: place for place, code in enumerate(self.names)}
        self.code_of = {id: enrolment.paper for id, enrolment in exam.enrolments.items()}
        self.place_of = {id: self.places[code] for id, code in self.code_of.items()}
        self._known = {id(paper): place for place, paper in enumerate(self.questions)}

    def assign(self, student: str, code: str, build: int, questions: list[Question]) -> None:
        """Says which paper a student is marked against. Call it before `layouts` or `keys` is used."""
        if id(questions) not in self._known:
            self._known[id(questions)] = len(self.questions)
            self.questions.append(questions)
            self.names.append(f"{code} of build {build}")
        self.code_of[student], self.place_of[student] = code, self._known[id(questions)]

    def questions_of(self, student: str) -> list[Question]:
        return self.questions[self.place_of[student]]

    def boxes(self, student: str) -> Iterator[tuple[Question, Box]]:
        for question in self.questions_of(student):
            for box in question.boxes:
                yield question, box

    @cached_property
    def layouts(self) -> list[tuple[Question, list[int]]]:
        """Each way in which a problem is numbered and marked: an example, and the papers that have it."""
        found: dict[int, tuple[Question, list[int]]] = {}
        for place, questions in enumerate(self.questions):
            for question in questions:
                found.setdefault(id(question.printed), (question, []))[1].append(place)
        return list(found.values())

    @cached_property
    def keys(self) -> dict[NumberPart, Array]:
        """The keys, in each part's own unit, in the order of `names`; NaN where a paper lacks the problem."""
        draws: dict[Problem, dict[int, Draw]] = defaultdict(dict)
        for place, questions in enumerate(self.questions):
            for question in questions:
                draws[question.variant.problem][place] = question.variant.draw
        keys = {}
        for problem, by_place in draws.items():
            values = problem.steps.solve(problem.in_si(stack_inputs(list(by_place.values()))))
            for part in problem.number_parts:
                keys[part] = np.full(len(self.names), np.nan)
                keys[part][list(by_place)] = problem.answer(part, values)[:, 0]
        return keys
