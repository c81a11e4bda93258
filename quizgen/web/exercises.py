"""Variants for practice, which owe nothing to an exam's seed and repeat none of its papers."""

import secrets
from collections import defaultdict
from dataclasses import replace

from quizgen.errors import InputError, suggest
from quizgen.exams.exam import ExamProblem
from quizgen.exams.marking_settings import MarkingSettings
from quizgen.exams.question import Question
from quizgen.exams.selection import Selection
from quizgen.problems.drawing import identity
from quizgen.text.messages import words

MARKING = MarkingSettings()


def fresh_seed() -> str:
    return str(secrets.randbelow(900_000) + 100_000)


class Exercises:
    def __init__(self, selection: Selection, topic: str | None = None) -> None:
        self.title = (
            selection.title if selection.exam or len(selection.entries) == 1 else words("practice.title")
        )
        self._selection = replace(selection, exam=None)
        self.topics: dict[str, list[ExamProblem]] = defaultdict(list)
        for exam_problem in selection.exam_problems:
            for name in exam_problem.problem.spec.topics or ["other"]:
                self.topics[name].append(exam_problem)
        if topic and topic not in self.topics:
            raise InputError(f"no problem has the topic '{topic}'", suggest(topic, sorted(self.topics)))
        self.topics = {name: self.topics[name] for name in ([topic] if topic else sorted(self.topics))}
        self.exam_problems = {one.problem.id: one for found in self.topics.values() for one in found}

    def draw(self, id: str, seed: str, count: int = 1) -> list[Question]:
        """Draws `count` questions; fewer, or none, if too few variants are on no issued paper."""
        exam_problem = self.exam_problems[id]
        issued = {identity(exam_problem.problem, draw) for draw in self._selection.issued.get(id, ())}
        drawn = self._selection.fresh_questions(exam_problem, count, "practice", seed, lambda _: None)
        return [one for one in drawn if identity(exam_problem.problem, one.variant.draw) not in issued]

    def contents(self) -> dict[str, list[dict[str, str]]]:
        """Lists each topic's problems, for the page of topics."""
        return {
            topic: [{"id": one.problem.id, "title": one.problem.title} for one in exam_problems]
            for topic, exam_problems in self.topics.items()
        }
