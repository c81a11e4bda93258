"""Problems that keep to the limit of each single thing, and would still take minutes or gigabytes."""

import json

import pytest
from PIL import Image

from quizgen.errors import InputError
from quizgen.problems import drawing
from quizgen.problems.drawing import sample_variants
from tests.support import problem_from

RANGE = {"from": 1, "to": 9, "step": 0.01}
COLUMN = RANGE | {"count": 50}
LONG_SUM = "+".join("x" * 140)
ESSAY = {"ask": "Explain.", "rubric": [{"marks": 1, "for": "A reason."}]}
DRAWING = {"description": "A line.", "draw": [{"line": [[0, 0], [1, 1]]}]}


def problem_with(folder, inputs=None, **keys):
    data = {"title": "Heavy", "inputs": {"a": RANGE, "x": COLUMN, **(inputs or {})}, "parts": [ESSAY], **keys}
    return problem_from(folder, json.dumps(data))


def options(**option):
    return [{"ask": "Which?", "show": 4, "options": [option] * 12}]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"inputs": {f"d{n}": COLUMN for n in range(20)}}, "over 1,000 numbers"),
        ({"require": [f"{LONG_SUM} < 0"] * 22}, "too much arithmetic"),
        ({"parts": options(text="This.", right=f"all({LONG_SUM} < 0)") * 2}, "too much arithmetic"),
        ({"inputs": {f"d{n}": {"hidden": True, "is": f"sum({LONG_SUM})"} for n in range(22)}}, "arithmetic"),
        ({"parts": options(text="word " * 1000)}, "over 50,000 characters"),
        ({"statement": "{{ x }} " * 501}, "500 values"),
        ({"parts": [ESSAY | {"figure": DRAWING}] * 13}, "over 12 figures"),
        (
            {
                "parts": [
                    ESSAY | {"figure": {"description": "A dot.", "picture": "./" * n + "dot.png"}}
                    for n in range(5)
                ]
            },
            "over 4 pictures",
        ),
    ],
)
def test_too_much_in_all_is_refused_on_loading(tmp_path, keys, message):
    Image.new("RGB", (2, 2)).save(tmp_path / "dot.png")
    with pytest.raises(InputError, match=message):
        problem_with(tmp_path, **keys)


def test_the_search_for_an_unused_draw_is_cut_short(tmp_path, monkeypatch):
    inputs = {"a": {"value": 1}, "x": {"choose": [1]}, "h": {"hidden": True, "from": 0, "to": 1}}
    problem = problem_with(tmp_path, inputs, require="h < 0.01")
    monkeypatch.setattr(drawing, "_OPERATIONS_FOR_A_NEW_DRAW", 1000 * problem.operations)
    draws, assess = [], drawing.assess
    monkeypatch.setattr(drawing, "assess", lambda *given: draws.append(given[-1]) or assess(*given))
    assert len(sample_variants(problem, "1", 2)) == 2
    assert sum(draws) < 10_000  # 3000 looks would take 300,000


def test_a_formula_with_no_value_is_never_asked_for(tmp_path):
    problem = problem_with(tmp_path, parts=[{"ask": "Derive it.", "formula": "sqrt(-a)", "using": ["a"]}])
    with pytest.raises(InputError, match="formula_a has no finite value"):
        sample_variants(problem, "1", 1)
