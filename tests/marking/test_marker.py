from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from quizgen.exams.marking_settings import MarkingSettings
from quizgen.exams.question import question_of
from quizgen.marking.marker import mark_attempts, mark_question
from quizgen.marking.simulation import simulated_answers
from quizgen.marking.verdicts import Attempt
from quizgen.problems.drawing import sample_variants
from quizgen.problems.problem import load_problem
from quizgen.resources import BANKS
from tests.marking.samples import FOOTING, footing, mark

QUESTION = footing()
FOLLOWS = "follow_through"


@pytest.mark.parametrize(
    ("typed", "settings", "status", "share"),
    [
        ({"a": "98"}, {}, "correct", 1),
        ({"a": "102"}, {}, "correct", 1),
        ({"a": "102.001"}, {}, "wrong", 0),
        ({"a": " "}, {}, "blank", 0),
        ({"a": "12 or 13"}, {}, "unreadable", 0),
        ({"a": "100 m"}, {}, "wrong", 0),
        ({"a": "0 GPa"}, {}, "wrong", 0),
        # Follow-through: from all, some or none of the wrong answers.
        ({"a": "150", "b": "120"}, {}, FOLLOWS, 1),
        ({"a": "150", "b": "120"}, {"follow_through": "60%"}, FOLLOWS, 0.6),
        ({"a": "150", "b": "120"}, {"follow_through": 0}, "wrong", 0),
        ({"a": "150", "b": "70"}, {}, "correct", 1),
        ({"a": "150", "c": "60"}, {}, FOLLOWS, 1),
        ({"a": "150", "b": "44", "c": "22"}, {}, FOLLOWS, 1),
        ({"a": "150", "b": "44", "c": "60"}, {}, FOLLOWS, 1),
        ({"a": "150 m", "b": "120"}, {}, FOLLOWS, 1),
        ({"a": "102", "b": "72"}, {"follow_through": "60%"}, FOLLOWS, 1),
        ({"a": "100000", "b": "99970"}, {}, FOLLOWS, 1),
        ({"b": "120", "a": "150"}, {}, "wrong", 0),
        ({"a": "150", "d": "36"}, {}, "wrong", 0),
        # Trivial carried values.
        ({"b": "0", "c": "0"}, {}, "wrong", 0),
        ({"a": "30", "b": "0"}, {}, "wrong", 0),
        ({"a": "9999", "b": "9999"}, {}, "wrong", 0),
        ({"b": "4e30", "c": "2e30"}, {}, "wrong", 0),
        # Mistakes, alone and on top of carried values; a spoilt step that is not asked for costs once.
        ({"a": "300"}, {}, "mistake", 0.25),
        ({"a": "300", "d": "75"}, {}, FOLLOWS, 1),
        ({"b": "130"}, {}, "mistake", 0.5),
        ({"a": "150", "b": "180"}, {}, "mistake", 0.5),
        ({"a": "150", "b": "180"}, {"follow_through": 0.5}, "mistake", 0.25),
        ({"a": "160", "b": "130"}, {"follow_through": 0.2}, FOLLOWS, 0.5),
        ({"a": "-100"}, {}, "mistake", 0),
        ({"a": "-100"}, {"sign_error": "50%"}, "mistake", 0.5),
        ({"a": "0.1"}, {"power_of_ten": "30%"}, "mistake", 0.3),
        ({"a": "150", "b": "-120"}, {"sign_error": "50%"}, "mistake", 0.5),
        # Graded bands.
        ({"c": "38.5"}, {"near": {"tolerance": "5%"}}, "mistake", 0.4),
        ({"a": "105"}, {"near": {"tolerance": "5%"}}, "mistake", 0.5),
        ({"a": "106"}, {"near": {"times": 3, "credit": 0.2}}, "mistake", 0.2),
        ({"a": "106.1"}, {"near": {"times": 3}}, "wrong", 0),
        # Units and decimal marks.
        ({"a": "100"}, {"require_units": True}, "mistake", 0.75),
        ({"a": "0.1 MPa"}, {"require_units": True}, "correct", 1),
        ({"a": "100,000"}, {}, "unreadable", 0),
        ({"a": "100,000"}, {"decimal_mark": ","}, "correct", 1),
        ({"a": "100,000 Pa"}, {"decimal_mark": "."}, "correct", 1),
        ({"b": "70,1", "a": "100,000"}, {}, "correct", 1),
        ({"b": "70.1", "a": "100,000 Pa"}, {}, "correct", 1),
        ({"a": "100.000"}, {"decimal_mark": ","}, "correct", 1),
        ({"a": "100.000 Pa"}, {"decimal_mark": ","}, "correct", 1),
        ({"a": "123.456"}, {"decimal_mark": ","}, "unreadable", 0),
        # Choices.
        ({"e": "a"}, {}, "correct", 1),
        ({"e": "safe"}, {}, "correct", 1),
        ({"e": "A, B"}, {}, "wrong", 0),
        ({"e": "F"}, {}, "unreadable", 0),
        ({"c": "60", "e": "B"}, {}, FOLLOWS, 1),
        ({"c": "45", "e": "B"}, {}, "wrong", 0),
        ({"f": "BA"}, {}, "correct", 1),
        ({"f": "A"}, {}, "mistake", 0.5),
        ({"f": "A"}, {"partial_choices": False}, "wrong", 0),
        ({"f": "A B C"}, {}, "mistake", 2 / 3),
        ({"f": "ABCDE"}, {}, "wrong", 0),
        ({"g": "3"}, {}, "manual", 0),
    ],
)
def test_the_last_answer_gets(typed, settings, status, share):
    verdict = mark(QUESTION, typed, **settings)[list(typed)[-1]]
    assert (verdict.status, verdict.share) == (status, pytest.approx(share))
    assert bool(verdict.review) == (status == "unreadable")


def test_a_mistake_listed_only_by_a_later_part_costs_once():
    listed = "{ask: A quarter., answer: q, mistakes: [{if: {A: B^2 / 5}, say: No., credit: 10%}]}"
    verdicts = mark(
        footing(FOOTING.replace("{ask: A quarter., answer: q}", listed)), {"a": "500", "d": "125"}
    )
    assert [(verdicts[letter].status, verdicts[letter].share) for letter in "ad"] == [
        (FOLLOWS, 1),
        ("mistake", 0.1),
    ]


def test_a_listed_mistake_may_be_repeated_but_junk_may_not():
    question = footing(FOOTING.replace("is: s_eff / 2", "is: 'max(s_eff, 90 kPa)'"))
    assert mark(question, {"b": "130", "c": "130"})["c"].status == FOLLOWS
    assert mark(question, {"b": "999", "c": "999"})["c"].status == "wrong"


def test_a_wrong_formula_rightly_evaluated_costs_once():
    question = footing(FOOTING + "  - {ask: Formula., formula: s, using: [Q, B]}\n")
    assert mark(question, {"h": "2Q/B²", "a": "200"})["a"].status == FOLLOWS
    assert mark(question, {"h": "200000", "a": "200"})["a"].status == "wrong"


@pytest.mark.parametrize(
    ("typed", "status"),
    [("B", "correct"), ("100", "correct"), ("A", "mistake"), ("C", "wrong"), ("AB", "wrong")],
)
def test_a_number_set_as_a_choice(typed, status):
    assert mark(footing(offered={"s": [300, 100, 1000, 80]}), {"a": typed})["a"].status == status


def test_a_picked_distractor_is_carried():
    assert mark(footing(offered={"s": [300, 100, 80]}), {"a": "C", "b": "50"})["b"].status == FOLLOWS


def test_feedback_explains_without_giving_the_key():
    verdicts = mark(QUESTION, {"a": "0.3 MPa", "b": "270", "c": "35 m", "f": "C"})
    assert verdicts["a"].echo == "0.3 MPa = 300 kPa"
    assert verdicts["a"].feedback == "The area is wrong, so you missed s."
    assert verdicts["b"].feedback == "This follows correctly from your answer to 1a."
    assert "a length" in verdicts["c"].feedback
    assert verdicts["f"].feedback == "C: It is a metal."


SPELLINGS = [
    lambda kpa: f"{kpa:.5g}",
    lambda kpa: f"s = +{kpa:.2f} kPa.",
    lambda kpa: f"≈ {kpa:.2f} KPa".replace(".", ","),
    lambda kpa: f"{kpa:.4E} kN/m2",
    lambda kpa: f"{kpa * 100:.1f} x 10^-2 kN/m²",
    lambda kpa: f"{kpa * 1e6:.0f}×10⁻⁶",
    lambda kpa: f"{kpa / 100:.4f}*10^(2)",
    lambda kpa: f"{kpa * 3:.2f}/3",
    lambda kpa: f"{kpa / 1000:.6f} MPa".removeprefix("0"),
    lambda kpa: f"{kpa * 1000:,.1f} Pa",
    lambda kpa: f"{kpa * 1000:,.1f} Pa".replace(",", " "),
    lambda kpa: f"{kpa * 1000:,.1f} Pa".translate(str.maketrans(",.", ".,")),
    lambda kpa: f"{kpa * 20.8854:.0f} psf",
    lambda kpa: f"{kpa / 9.80665:.4f} t/m²",
    lambda kpa: f"\u200b{kpa:.2f}".translate(str.maketrans("0123456789", "０１２３４５６７８９")),
]


@given(st.integers(400, 900), st.sampled_from(SPELLINGS), st.sampled_from([None, ".", ","]))
def test_the_key_earns_full_marks_however_it_is_spelt(load, spell, decimal_mark):
    variant = QUESTION.variant
    draw = variant.draw.model_copy(update={"inputs": {"B": 1.7, "Q": load, "u": 30}})
    question = question_of(type(variant)(variant.problem, draw))
    assert mark(question, {"a": spell(load / 1.7**2)}, decimal_mark=decimal_mark)["a"].score == 2


@given(
    st.lists(st.text(max_size=20) | st.floats().map(repr) | st.text("0123456789.,-e", max_size=8), min_size=7)
)
def test_no_text_crashes_the_marker(texts):
    verdicts = mark(QUESTION, dict(zip("abcdefg", texts, strict=False)))
    assert [verdict.typed for verdict in verdicts.values()] == texts[:7]
    assert all(0 <= verdict.share <= 1 for verdict in verdicts.values())


@pytest.fixture(
    scope="module", params=["strength/cu-triaxial", "slopes/infinite-slope", "slopes/dilatant-sand-slope"]
)
def questions(request):
    problem = load_problem(BANKS / "soil-mechanics" / f"{request.param}.yaml")
    return [question_of(variant) for variant in sample_variants(problem, "marker", 12)]


@pytest.mark.parametrize("decimal_mark", [None, ".", ","])
def test_every_model_answer_is_right_on_its_own(questions, decimal_mark):
    boxes = [(question, box) for question in questions for box in question.boxes if box.kind != "manual"]
    attempts = [Attempt(q, {box.label: q.variant.model_answer(box.part)}) for q, box in boxes]
    marked = mark_attempts(attempts, MarkingSettings(decimal_mark=decimal_mark))
    assert [sum(verdict.score for verdict in verdicts) for verdicts in marked] == [
        box.marks for _, box in boxes
    ]


def test_a_student_alone_is_marked_as_in_a_class(questions):
    random, settings = Random(3), MarkingSettings()
    attempts = [Attempt(question, simulated_answers([question], 0.4, random)) for question in questions]
    alone = [mark_question(attempt.question, attempt.typed, settings) for attempt in attempts]
    assert mark_attempts(attempts, settings) == alone
