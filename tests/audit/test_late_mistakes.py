import pytest

from quizgen.audit.answers import check_answers
from quizgen.audit.findings import Audit
from quizgen.audit.late_mistakes import check_late_mistakes
from quizgen.audit.survey import Survey
from quizgen.errors import InputError
from tests.marking.samples import problem_of

SHARES = """
title: Shares
inputs:
  own: {unit: kN, from: 20, to: 40, step: 0.1}
  added: {unit: kN, from: 10, to: 30, step: 0.1}
steps:
  total: {unit: kN, is: own + added}
  left: {unit: kN, is: total / 3}
  right: {unit: kN, is: RIGHT}
statement: "{{ own }} {{ added }}"
parts:
  - {ask: Left., answer: left, KEYS}
  - {ask: Right., answer: right}
"""


def findings(check, keys, right="2 * total / 3"):
    problem = problem_of(SHARES.replace("KEYS", keys).replace("RIGHT", right))
    return list(check(Survey(problem, 200), Audit("shares", "shares.yaml")))


def test_a_mistake_on_too_late_a_step_is_found_with_its_remedy():
    (found,) = findings(check_late_mistakes, "mistakes: [{if: {left: own / 3}, say: Add it.}]")
    assert (found.severity, found.check) == ("warning", "mistakes")
    assert "also spoils right" in found.cause
    assert "if: {total: total - added}" in found.remedy


@pytest.mark.parametrize(
    ("mistake", "right"),
    [("{total: own}", "2 * total / 3"), ("{left: own / 3}", "2 * left"), ("{left: 2 * left}", "total / 4")],
)
def test_a_mistake_that_is_carried_or_local_is_left_alone(mistake, right):
    assert not findings(check_late_mistakes, f"mistakes: [{{if: {mistake}, say: No.}}]", right)


def test_a_key_must_be_possible():
    assert not findings(check_answers, "possible: left > 0")
    (found,) = findings(check_answers, "possible: left > 15 kN")
    assert (found.severity, found.check) == ("fault", "range")


def test_possible_must_be_about_the_answer():
    with pytest.raises(InputError, match="not one condition on left"):
        findings(check_answers, "possible: own > 0")
