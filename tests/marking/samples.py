"""A problem whose arithmetic can be done in the head, and ways to mark it.

With B = 2 m, Q = 400 kN and u = 30 kPa: A = 4 m², s = 100 kPa, s_eff = 70 kPa, t = 35 kPa, q = 25 kPa.
"""

from quizgen.exams.marking_settings import MarkingSettings
from quizgen.exams.question import question_of
from quizgen.files.yaml_file import parse_yaml
from quizgen.marking.marker import mark_question
from quizgen.problems.problem import thaw_problem
from quizgen.problems.source import FrozenProblem
from quizgen.problems.variant import Draw, Variant

FOOTING = """
title: Footing
inputs:
  B: {unit: m, from: 1.5, to: 3, step: 0.01}
  Q: {unit: kN, from: 400, to: 900, step: 1}
  u: {unit: kPa, from: 10, to: 30, step: 1}
steps:
  A: {unit: m2, is: B^2}
  s: {unit: kPa, is: Q / A}
  s_eff: {unit: kPa, is: s - u}
  t: {unit: kPa, is: s_eff / 2}
  q: {unit: kPa, is: Q / (4 * A)}
statement: "{{ B }}, {{ Q }}, {{ u }}"
parts:
  - ask: Stress.
    answer: s
    marks: 2
    mistakes:
      - {if: {A: B^2 / 3}, say: "The area is wrong, so you missed {{ s }}.", credit: 25%}
  - ask: Effective stress.
    answer: s_eff
    mistakes:
      - {if: {s_eff: s + u}, say: Take the pore pressure off., credit: 50%}
  - {ask: Strength., answer: t, near: {tolerance: 10%, credit: 40%}}
  - {ask: A quarter., answer: q}
  - ask: Is it safe?
    name: safe
    options:
      - {text: Safe, right: t < 50 kPa}
      - {text: Unsafe, right: t >= 50 kPa, why: Compare again.}
  - ask: Which are soils?
    name: soils
    multiple: true
    options:
      - {text: Sand, right: true}
      - {text: Clay, right: true}
      - {text: Steel, why: It is a metal.}
      - {text: Oak}
      - {text: Glass}
  - {ask: Explain., name: essay, rubric: [{marks: 3, for: Anything.}]}
"""
DRAW = {"inputs": {"B": 2, "Q": 400, "u": 30}, "options": {"safe": [0, 1], "soils": [0, 1, 2, 3, 4]}}


def problem_of(text):
    return thaw_problem("sample", FrozenProblem(data=parse_yaml(text, "sample.yaml").data), "sample.yaml")


def footing(text=FOOTING, **draw):
    return question_of(Variant(problem_of(text), Draw(**DRAW | draw)))


def mark(question, typed, **settings):
    """`typed` and the verdicts go by letter."""
    answers = {f"1{letter}": text for letter, text in typed.items()}
    verdicts = mark_question(question, answers, MarkingSettings.model_validate(settings))
    return {verdict.box.letter: verdict for verdict in verdicts}
