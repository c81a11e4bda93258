import re

import pytest

from tests.lms.questions.readers import read_canvas, visible
from tests.lms.questions.samples import AWKWARD, MIXED, export, titled
from tests.support import ROD, run


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    out, said = export(tmp_path_factory.mktemp("canvas"), "canvas-qti")
    (quiz,) = read_canvas(out)
    return quiz, said


def test_each_part_is_a_group(exported):
    quiz = exported[0]
    assert [(points, items[0].kind.removesuffix("_question")) for points, items in quiz.groups] == [
        (2, "essay"),
        (1.5, "numerical"),
        (2, "numerical"),
        (1, "numerical"),
        (1, "multiple_choice"),
        (1, "multiple_answers"),
        (3, "essay"),
    ]
    assert (quiz.settings["points_possible"], quiz.settings["available"]) == ("11.5", "false")


@pytest.mark.parametrize(
    ("item", "right", "wrong"),
    [
        (1, [6.25e-8, 6.125e-8, 6.375e-8], [0, 6.12e-8, 6.38e-8]),
        (2, [-12.25, -12.5, -12.75], [-12.24, -12.76, 12.5, -13.75]),
        (3, [1.225, 1.23, 1.2394], [1.2249, 1.24]),
    ],
)
def test_marks_numbers_after_rounding_them(exported, item, right, wrong):
    accepts = exported[0].items[item].accepts
    assert all(map(accepts, right)) and not any(map(accepts, wrong))


def test_only_small_values_are_rescaled(exported):
    items = exported[0].items
    assert [item.power for item in items[1:4]] == [-8, 0, 0]
    assert "this is 6.25." in items[1].solution


@pytest.mark.parametrize(
    ("formula", "tolerance", "key", "miss"),
    [
        ("0.00123", "2%", 0.00123, 0.0012),
        ("2.00001", "0.00002", 2.00001, 2.00004),
        ("0.00025", "0", 25e-5, 3e-4),
    ],
)
def test_narrow_bands_survive(tmp_path, formula, tolerance, key, miss):
    text = (
        f"title: T\ninputs: {{y: {{value: {formula}}}}}\nsteps: {{x: {{is: y}}}}\n"
        f"parts: [{{ask: Find x., answer: x, tolerance: '{tolerance}'}}]"
    )
    (item,) = read_canvas(export(tmp_path, "canvas-qti", text=text)[0])[0].items
    assert item.accepts(key) and not item.accepts(miss)


def test_choices(exported):
    single, several = exported[0].items[4:6]
    assert [(visible(text), right) for text, right in single.options] == [
        (r"A. \(\frac{1}{2}~a < b\)", False),
        ("B. = compression", True),
    ]
    assert [right for _, right in several.options] == [True, False, True, False, False]


def test_a_part_repeats_what_precedes_it_and_no_more(exported):
    item = exported[0].items[1]
    for words in ("A sample drains", "The load is new.", "Derive the coefficient.", "(b) Evaluate this"):
        assert words in visible(item.text)
    assert "Time passes" not in item.text and "6.25" not in item.text


def test_reports_what_it_cannot_carry(exported):
    for words in ("you mark: mixed (a, g)", "follow-through", "no partial credit", "power of ten: mixed (b)"):
        assert words in exported[1]


def test_without_essays(tmp_path):
    out, said = export(tmp_path, "canvas-qti", "--no-essays")
    assert read_canvas(out)[0].settings["points_possible"] == "6.5"
    assert "(5 marks; --essays asks them): mixed (a, g)" in said


def test_a_quiz_for_each_variant_has_parts_that_agree(tmp_path):
    quizzes = read_canvas(export(tmp_path, "canvas-qti", "--quiz-per-variant", "--variants", 3, text=ROD)[0])
    statements = [{re.search("A rod of .*kN", item.text)[0] for item in quiz.items} for quiz in quizzes]
    assert [len(one) for one in statements] == [1, 1, 1] and len(set.union(*statements)) == 3
    assert not any(quiz.groups for quiz in quizzes)


def test_idents_are_stable_but_never_shared_with_another_quiz(tmp_path):
    def idents(*options, text=MIXED):
        return {
            item.ident
            for item in read_canvas(export(tmp_path, "canvas-qti", *options, text=text)[0])[0].items
        }

    assert idents() == idents(text=MIXED.replace("Time passes", "Later"))
    assert not idents() & idents("--seed", "2")
    assert not idents(text=titled("土")) & idents(text=titled("水"))


def test_refuses_a_question_that_canvas_would_discard(tmp_path):
    rows = ", ".join(["[" + ", ".join(["a" * 40] * 12) + "]"] * 40)
    (tmp_path / "long.yaml").write_text(f"{ROD}table: {{rows: [{rows}]}}", encoding="utf-8")
    result = run("export", "canvas-qti", tmp_path / "long.yaml", "--out", tmp_path / "q.zip", expect=1)
    assert "long.yaml, line" in result.stderr and "16,384" in result.stderr
    assert not (tmp_path / "q.zip").exists()


def test_a_large_table_loses_its_styles_to_fit(tmp_path):
    rows = ", ".join(["[" + ", ".join(["x"] * 12) + "]"] * 40)
    out, _ = export(tmp_path, "canvas-qti", text=f"{ROD}table: {{rows: [{rows}]}}")
    assert read_canvas(out)[0].items[0].text.count("<td>x</td>") == 39 * 12


@pytest.mark.parametrize("title", AWKWARD)
def test_a_title_stays_text(tmp_path, title):
    (quiz,) = read_canvas(export(tmp_path, "canvas-qti", text=titled(title))[0])
    assert visible(quiz.items[0].text).startswith(title)
    assert quiz.settings["title"] == title.replace("<", "＜").replace(">", "＞")
