"""Answers as a student might give them, for the demo and for tests. Nobody real is behind them."""

import math
from collections.abc import Sequence
from random import Random

import numpy as np

from quizgen.exams.question import Box, Question
from quizgen.expressions.formula import Formula
from quizgen.expressions.functions import Array
from quizgen.expressions.numbers import number_ascii, to_figures
from quizgen.problems.parts import LETTERS, NumberPart
from quizgen.problems.variant import stack_inputs

_OTHER_UNITS: dict[str, list[tuple[str, float]]] = {
    "kPa": [("kN/m2", 1), ("kN/m²", 1), ("MPa", 1e-3)],
    "m": [("cm", 100)],
    "deg": [("°", 1)],
}


def simulated_answers(questions: Sequence[Question], skill: float, random: Random) -> dict[str, str]:
    """Makes up one student's answers, by label.

    `skill`, from 0 to 1, is about the chance of getting through a part without a slip.
    """
    answers: dict[str, str] = {}
    for question in questions:
        answers |= _Student(question, skill, random).answers()
    return answers


class _Student:
    """Works down one question, carrying every rounded answer and every slip into what follows."""

    def __init__(self, question: Question, skill: float, random: Random) -> None:
        self._question, self._skill, self._random = question, skill, random
        self._problem = question.variant.problem
        self._inputs = self._problem.in_si(stack_inputs([question.variant.draw]))
        self._instead: dict[str, Formula] = {}
        self._carried: dict[str, Array] = {}
        if self._inputs and self._slips(0.1):
            misread = random.choice(list(self._inputs))
            self._inputs[misread] = self._inputs[misread] * random.uniform(0.8, 1.2)

    def _slips(self, weight: float) -> bool:
        return self._random.random() < weight * (1 - self._skill)

    def answers(self) -> dict[str, str]:
        answers = {}
        for position, box in enumerate(self._question.boxes):
            if position and self._slips(0.12):
                break
            if not box.is_marked_by_hand and (text := self._answer(box)):
                answers[box.label] = text
        return answers

    def _answer(self, box: Box) -> str:
        variant, part, random = self._question.variant, box.part, self._random
        if box.number_part:
            value = self._number(box.number_part)
            return self._typed(value, box.number_part) if math.isfinite(value) else ""
        right = variant.model_answer(part)
        if box.has_options:
            return random.choice(LETTERS[: len(variant.options(part))]) if self._slips(1) else right
        if self._slips(1):
            right = right.rpartition("*")[0]
            right += ")" * (right.count("(") - right.count(")"))
        return right.replace("*", random.choice("* "))

    def _number(self, part: NumberPart) -> float:
        random, factor = self._random, 1.0
        if self._slips(1):
            if part.mistakes and random.random() < 0.65:
                self._instead |= random.choices(part.mistakes, range(len(part.mistakes), 0, -1))[0].instead
            else:
                slip = random.uniform(1.05, 1.6) ** random.choice((1, -1))
                factor = random.choices((slip, -1, 10, 0.1), (16, 1, 1, 1))[0]
        values = self._problem.steps.solve(
            self._inputs, wanted=[part.name], instead=self._instead, carried=self._carried
        )
        value = factor * float(self._problem.answer(part, values)[0, 0])
        if math.isfinite(value):
            value = float(to_figures(value, random.choice((3, 4, 4))))
            self._carried[part.name] = np.full((1, 1), value * part.variable.unit.size)
        return value

    def _typed(self, value: float, part: NumberPart) -> str:
        own = part.variable.unit
        usual = [("", 1.0)] * 8 + [(own.text, 1.0)] * 3
        unit, scale = self._random.choice(usual + _OTHER_UNITS.get(own.name, []))
        return f"{number_ascii(to_figures(value * scale, 6))} {unit}".replace(" °", "°").strip()
