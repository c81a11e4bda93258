import json

import pytest

from quizgen.audit.examples import check_examples
from quizgen.audit.findings import Audit
from tests.support import ROD, Course, problem_from, run


def clay(formula, unit="", **more):
    return json.dumps(
        {
            "title": "A clay",
            "inputs": {name: {"unit": "%", "from": 30, "to": 80, "step": 0.1} for name in ("LL", "w")},
            "steps": {"x": {"unit": unit, "is": formula}},
            "statement": "{{ LL }} {{ w }}",
            "parts": [{"ask": "Find it.", "answer": "x"}],
        }
        | more
    )


def findings(folder, text, check="percent"):
    found = check_examples(problem_from(folder, text), Audit("", ""))
    return [one for one in found if one.check == check]


@pytest.mark.parametrize(
    ("formula", "unit", "severities"),
    [
        ("0.009 * (LL - 10)", "", ["fault"]),
        ("0.73 * (LL - 20)", "%", ["fault"]),
        ("where((LL - w) / 2 > 7, 1, 2)", "", ["fault"]),
        ("min(LL, 50)", "%", ["fault"]),
        ("1 + w / 100", "", ["fault"]),
        ("0.009 * (LL - 10%)", "", ["warning"]),
        ("0.11 + 0.0037 * LL", "", ["warning"]),
        ("100 * w / LL", "%", ["warning"]),
        ("0.009 * (LL / 1% - 10)", "", []),
        ("0.009 * (100 * LL - 10)", "", []),
        ("0.73 * (LL - 20%)", "%", []),
        ("2.7 / (1 + w)", "", []),
        ("3 - w / LL", "", []),
    ],
)
def test_a_percentage_taken_for_its_number_is_found(tmp_path, formula, unit, severities):
    assert [one.severity for one in findings(tmp_path, clay(formula, unit))] == severities


def test_conditions_are_checked_too(tmp_path):
    part = {"ask": "Which?", "options": [{"text": "CL", "right": "LL < 50"}, {"text": "CH"}]}
    text = clay("w", "%", require="w > 35", parts=[part], statement="{% if LL > 60 %}Fat.{% endif %}")
    assert [one.cause.split()[-1] for one in findings(tmp_path, text)] == ["3500%", "5000%", "6000%"]


def test_an_example_confirms_a_small_coefficient(tmp_path):
    example = {"inputs": {"LL": 50, "w": 40}, "answers": {"x": 0.01}}
    assert findings(tmp_path, clay("0.02 * LL", example=example)) == []


def test_lint_fails_though_the_file_loads(tmp_path):
    problem_from(tmp_path, clay("0.009 * (LL - 10)"))
    assert "(LL / 1%)" in run("lint", tmp_path / "rod.yaml", "--draws", 200, expect=1).output


def test_build_warns(tmp_path):
    course = Course(tmp_path)
    course.write("rod.yaml", clay("0.009 * (LL - 10)"))
    assert "counts as 1000%" in course.build().output


@pytest.mark.parametrize(("answers", "untested"), [("A: 314.16", ["sigma,"]), ("sigma: 31.83", [])])
def test_an_answer_that_no_example_reaches_is_named(tmp_path, answers, untested):
    text = ROD + f"example: {{inputs: {{F: 10, d: 20}}, answers: {{{answers}}}}}"
    assert [one.cause.split()[3] for one in findings(tmp_path, text, "example")] == untested


@pytest.mark.parametrize(("written", "faults"), [(317000, 0), (317000.0, 1), (317100, 1), (320000, 1)])
def test_the_zeros_that_end_a_whole_number_only_hold_its_place(tmp_path, written, faults):
    example = {"inputs": {"LL": 50, "w": 40}, "answers": {"x": written}}
    assert len(findings(tmp_path, clay("634060 * LL", example=example), "example")) == faults
