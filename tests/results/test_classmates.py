"""Papers that differ in one datum: a copied sheet then looks just like a miscopy."""

import pytest

from quizgen.exams.marking_settings import MarkingSettings
from quizgen.marking.marker import mark_question
from quizgen.marking.slips.classmates import Classmates
from quizgen.results.statistics import class_statistics
from tests.results.classes import scripts_of

BALL = """
title: Ball
inputs: {r: {unit: m, from: 1.11, to: 9.99, step: 0.01}}
steps:
  C: {unit: m, is: 2 * pi * r}
  A: {unit: m2, is: 4 * pi * r^2}
  V: {unit: m3, is: 4 * pi * r^3 / 3}
statement: "{{ r }}"
parts: [{ask: Girth., answer: C}, {ask: Area., answer: A}, {ask: Volume., answer: V}]
"""


@pytest.fixture
def papers(papers_of, tmp_path):
    (tmp_path / "ball.yaml").write_text(BALL, encoding="utf-8")
    return papers_of("problems: [ball.yaml]", 3)


def radius(papers, student):
    return papers.questions_of(student)[0].variant.draw.inputs["r"]


def sheet(r):
    return {"1a": f"{6.2832 * r:.3g}", "1b": f"{12.566 * r**2:.3g}", "1c": f"{4.1888 * r**3:.3g}"}


def shares(papers, typed, classmates):
    question = papers.questions_of("S000")[0]
    return [verdict.share for verdict in mark_question(question, typed, MarkingSettings(), classmates)]


def test_a_classmates_numbers_are_never_a_slip(papers):
    copied, miscopied = sheet(radius(papers, "S001")), sheet(10 * radius(papers, "S000"))
    assert shares(papers, copied, None) == [0, 1, 1]
    assert shares(papers, copied, Classmates(papers.exam)) == [0, 0, 0]
    assert shares(papers, miscopied, Classmates(papers.exam)) == [0, 1, 1]


def test_a_copy_that_looks_like_a_slip_is_still_flagged(papers):
    script = scripts_of(papers, {"S000": sheet(radius(papers, "S001"))})[0]
    assert (script.flag.paper, script.score) == (papers.code_of["S001"], 0)


def test_the_class_report_counts_slips(papers):
    scripts = scripts_of(papers, {id: sheet(10 * radius(papers, id)) for id in papers.code_of})
    (mistake,) = class_statistics(papers, scripts).mistakes
    assert (mistake.students, mistake.part.label) == (3, "1a")
    assert "miscopied" in mistake.text
