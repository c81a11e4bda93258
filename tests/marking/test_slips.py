"""One slip costs once, and nonsense earns nothing. The wrong answers here are worked out by hand."""

import json
from math import asin, cos, degrees, log10, radians, sin, sqrt, tan
from random import Random

import pytest

from quizgen.exams.marking_settings import MarkingSettings
from quizgen.exams.question import question_of
from quizgen.marking.ideas import idea_of
from quizgen.marking.marker import mark_attempts, mark_question
from quizgen.marking.verdicts import Attempt
from quizgen.problems.drawing import sample_variants
from quizgen.problems.given import given_variant
from quizgen.problems.problem import load_problem
from quizgen.resources import BANKS
from tests.marking.samples import FOOTING, footing, mark, problem_of

QUESTION = footing()
FOLLOWS = "follow_through"


def built_in(id):
    return load_problem(next(BANKS.rglob(f"{id}.yaml")))


def paper(problem, **inputs):
    return question_of(given_variant(problem, inputs, lambda warning: None))


def attempt(question, answers):
    """The answers go by name, and are typed to three figures."""
    labels = {box.part.name: box.label for box in question.boxes}
    return Attempt(question, {labels[name]: f"{value:.3g}" for name, value in answers.items()})


def marked(question, **answers):
    verdicts = mark_question(question, attempt(question, answers).typed, MarkingSettings())
    return {verdict.box.part.name: verdict for verdict in verdicts if verdict.typed}


def lost(verdicts):
    return [name for name, verdict in verdicts.items() if verdict.share < 1]


def footing_answers(Q):
    values = {"a": Q / 4, "b": Q / 4 - 30, "c": (Q / 4 - 30) / 2, "d": Q / 16}
    return {letter: f"{value:.3g}" for letter, value in values.items()}


def shares(verdicts):
    return [verdicts[letter].share for letter in "abcd"]


def rankine(gamma, H, beta, phi):
    c, root = cos(radians(beta)), sqrt(cos(radians(beta)) ** 2 - cos(radians(phi)) ** 2)
    Ka, Kp, sn = c * (c - root) / (c + root), c * (c + root) / (c - root), gamma * H * c * c
    thrust = gamma * H**2 / 2
    return {
        "sn": sn,
        "tau": sn * tan(radians(beta)),
        "Ka": Ka,
        "Pa": Ka * thrust,
        "Kp": Kp,
        "Pp": Kp * thrust,
    }


@pytest.fixture(scope="module")
def wall():
    return paper(built_in("rankine-sloping-backfill"), gamma=18.3, H=3.4, beta=17, phi=33)


@pytest.mark.parametrize(
    ("used", "says"),
    [
        ({"H": 4.3}, "These fit H = 4.3 m; your paper has 3.4 m."),
        ({"H": 3.9}, "H = 3.9 m"),
        ({"H": 34}, "H = 34 m"),
        ({"H": 3400}, "H = 3400 m"),
        ({"H": 6.8}, "H = 6.8 m"),
        ({"H": 4.6}, "H = 4.6 m"),
        ({"phi": 38}, "= 38°; your paper has 33.0°."),
    ],
)
def test_a_miscopy_costs_the_first_box_and_is_named(wall, used, says):
    verdicts = marked(wall, **rankine(**wall.variant.draw.inputs | used))
    (first,) = lost(verdicts)
    assert first == ("sn" if "H" in used else "Ka")
    assert (verdicts[first].status, verdicts[first].mistake) == ("mistake", "miscopied")
    assert says in verdicts[first].feedback.replace("\u00a0", " ")
    later = verdicts["Pp" if "H" in used else "Kp"]
    assert later.feedback.startswith(f"Right, but for the slip in {verdicts[first].box.label}")


def test_a_miscopied_k0_costs_one_box():
    question = paper(built_in("k0-extension-loading"), cell=330, u_b=140, K0=0.53, cu_ratio=0.23, phi=27)
    vertical = 190 / 0.58
    t0, cu = (vertical - 190) / 2, 0.23 * vertical
    u_f = vertical + 140 + cu - cu / sin(radians(27))
    assert lost(marked(question, t0=t0, cu=cu, u_f=u_f, Af=(u_f - 140) / (2 * (t0 + cu)))) == ["t0"]


def test_a_rounded_constant_is_named():
    example = built_in("dilatant-sand-slope")
    question = question_of(sample_variants(example, "slips", 1)[0])
    Gs, e = (question.variant.draw.inputs[name] for name in ("Gs", "e"))
    verdicts = marked(question, gamma_d=Gs * 10 / (1 + e), gamma_sat=(Gs + e) * 10 / (1 + e))
    assert lost(verdicts) == ["gamma_d"]
    assert verdicts["gamma_d"].mistake == "constant"
    assert "9.81" in verdicts["gamma_d"].feedback


@pytest.mark.parametrize(
    ("sn", "tau", "says"),
    [
        (520 + 240 * cos(52), 240 * sin(52), "radians"),
        (520 + 240 * sin(radians(52)), 240 * cos(radians(52)), "sin and cos"),
    ],
)
def test_a_habit_with_angles_is_named(sn, tau, says):
    verdicts = marked(paper(built_in("inclined-plane"), s3=280, s1=760, theta=26), sn=sn, tau=tau)
    assert lost(verdicts) == ["sn"]
    assert says in verdicts["sn"].feedback


LOGS = """
title: Logs
inputs:
  x: {from: 20, to: 90, step: 1}
  y: {from: [1, 2, 3], to: [2, 3, 4], step: 0.01}
steps:
  a: {is: 'ln(x) * y[1]'}
  b: {is: ln(x) + sum(y)}
statement: "{{ x }} {{ y }}"
parts: [{ask: A., answer: a}, {ask: B., answer: b}]
"""


@pytest.mark.parametrize(
    ("a", "b", "says"),
    [
        (log10(47) * 1.37, log10(47) + 7.5, "log₁₀ and ln"),
        (3.850 * 1.73, 3.850 + 7.86, "y₁ = 1.73; your paper has 1.37."),
        (3.850 * 1370, 3.850 + 7500, "1000 times"),
    ],
)
def test_logarithms_and_readings(a, b, says):
    verdicts = marked(paper(problem_of(LOGS), x=47, y=[1.37, 2.52, 3.61]), a=a, b=b)
    assert lost(verdicts) == ["a"]
    assert says in verdicts["a"].feedback


def test_a_datum_that_the_paper_does_not_print_is_not_given_away():
    question = paper(problem_of(LOGS.replace("{{ x }} ", "")), x=47, y=[1.37, 2.52, 3.61])
    verdicts = marked(question, a=4.304 * 1.37, b=4.304 + 7.5)  # ln 74
    assert lost(verdicts) == ["a"]
    assert "47" not in verdicts["a"].feedback


def test_a_datum_that_is_left_out_is_said_to_be_zero():
    text = LOGS.replace("ln(x) * y[1]", "x + 70 * y[1]").replace("ln(x) + sum(y)", "'x / 9 + y[2]'")
    verdicts = marked(paper(problem_of(text), x=47, y=[1.37, 2.52, 3.61]), a=95.9, b=2.52)
    assert "x = 0; your paper has 47" in verdicts["a"].feedback


@pytest.mark.parametrize(("A", "status"), [(-1.70, FOLLOWS), (-1.5, "wrong"), (0, "wrong")])
def test_a_zero_from_another_datum_is_carried_if_the_digits_bear_it_out(A, status):
    question = paper(built_in("skempton-in-situ"), z=8.5, head=14.3, dsv=66, dsh=44, dtau=6)
    assert marked(question, du=0, ds1=67.5, ds3=42.5, A=A)["A"].status == status


def test_a_wrong_step_that_is_not_asked_for_costs_once_and_its_value_is_not_given():
    verdicts = marked(paper(built_in("inclined-plane"), s3=280, s1=760, theta=26), sn=728.7, tau=267.1)
    assert lost(verdicts) == ["sn"]
    assert verdicts["sn"].feedback.startswith("These fit one wrong value of t.")
    assert "240" not in verdicts["sn"].feedback


def test_a_slip_is_found_on_top_of_a_listed_mistake(wall):
    answers = rankine(18.3, 4.3, 17, 33)
    verdicts = marked(wall, **answers | {"Pa": 2 * answers["Pa"]})
    assert lost(verdicts) == ["sn", "Pa"]
    assert (verdicts["sn"].mistake, verdicts["Pa"].mistake) == ("miscopied", "listed 1")


def test_the_exam_sets_what_the_first_box_and_the_others_earn():
    assert shares(mark(QUESTION, footing_answers(Q=470))) == [0, 1, 1, 1]
    assert shares(mark(QUESTION, footing_answers(Q=470), slip="50%", follow_through="80%")) == [
        0.5,
        *[0.8] * 3,
    ]
    assert shares(mark(QUESTION, footing_answers(Q=470), follow_through=0)) == [0, 0, 0, 0]


def test_a_choice_follows_from_a_slip():
    question = footing(FOOTING.replace("t < 50 kPa", "Q < 450 kN").replace("t >= 50 kPa", "Q >= 450 kN"))
    assert mark(question, footing_answers(Q=470) | {"e": "B"})["e"].status == FOLLOWS
    assert mark(question, footing_answers(Q=430) | {"e": "B"})["e"].status == "wrong"


@pytest.mark.parametrize(
    "typed",
    [
        {"a": "117.5"},
        {"a": "117.5", "b": "87.5", "c": "43.8"},
        {"a": "117.5", "d": "25"},
        {"a": "117.5", "d": "31"},
    ],
)
def test_a_value_that_no_second_box_confirms_is_no_slip(typed):
    verdicts = mark(QUESTION, typed)
    assert verdicts["a"].status == "wrong"
    assert not any(verdict.slip for verdict in verdicts.values())


def test_guesses_earn_little_and_are_marked_alone_as_in_a_class(wall):
    random, keys = Random(1), wall.variant.answers()
    guesses = [{name: key * 2 ** random.uniform(-1, 1) for name, key in keys.items()} for _ in range(600)]
    slips = [rankine(18.3, H, 17, 33) for H in (2.9, 4.3, 34)]
    attempts = [attempt(wall, answers) for answers in guesses + slips]
    sheets = mark_attempts(attempts, MarkingSettings())
    assert sum(verdict.status == FOLLOWS for sheet in sheets[:600] for verdict in sheet) < 0.02 * 600 * 6
    assert sheets[-10:] == [mark_question(wall, one.typed, MarkingSettings()) for one in attempts[-10:]]


@pytest.mark.parametrize(
    ("Ka", "status"), [(0.45, FOLLOWS), (-5, "wrong"), (1.7, "wrong"), (-0.337, FOLLOWS), (3.37, FOLLOWS)]
)
def test_nonsense_is_not_carried_unless_a_slip_explains_it(wall, Ka, status):
    assert marked(wall, Ka=Ka, Pa=Ka * 18.3 * 3.4**2 / 2)["Pa"].status == status


@pytest.mark.parametrize(("s", "status"), [(2500, FOLLOWS), (7777, "wrong"), (-57, "wrong"), (1.7, "wrong")])
def test_what_makes_sense_is_inferred_from_the_draws(s, status):
    # The draws give s from 44 to 400 kPa.
    assert mark(QUESTION, {"a": str(s), "b": str(s - 30)})["b"].status == status


def test_an_author_can_say_what_is_possible():
    question = footing(FOOTING.replace("answer: s\n", "answer: s\n    possible: s < 9 * u\n"))
    assert mark(question, {"a": "-57", "b": "-87"})["b"].status == FOLLOWS
    assert mark(question, {"a": "280", "b": "250"})["b"].status == "wrong"


def test_an_acute_angle_is_not_carried_as_170_degrees():
    question = paper(built_in("cu-triaxial"), cell=360, q_f=229, u_f=180)
    assert marked(question, phi=170, tau=114.5 * cos(radians(170)))["tau"].status == "wrong"
    assert marked(question, phi=40, tau=114.5 * cos(radians(40)))["tau"].status == FOLLOWS


def test_a_coefficient_of_consolidation_of_500_is_not_carried():
    for variant in sample_variants(built_in("root-time-cv"), "slips", 3):
        ratio = variant.draw.inputs["lam"] / variant.draw.inputs["kappa"]
        assert marked(question_of(variant), cv=500, cv_unload=500 * ratio)["cv_unload"].share == 0


@pytest.mark.parametrize(("first", "second"), [(123, 42), (2, 3)])
def test_repeated_junk_earns_nothing(first, second):
    question = paper(built_in("strength-ratios-ocr"), phi_cs=25, lam=0.2, kappa=0.05, OCR=2)
    answers = {"drained_ult": first, "drained_peak": first, "undrained_ult": second, "undrained_peak": second}
    assert not any(verdict.share for verdict in marked(question, **answers).values())


def test_a_repeat_follows_where_the_keys_are_equal_too():
    question = paper(built_in("strength-ratios-ocr"), phi_cs=25, lam=0.2, kappa=0.05, OCR=2)
    assert marked(question, drained_ult=0.55, drained_peak=0.55)["drained_peak"].status == FOLLOWS


def test_a_guess_after_nonsense_gets_no_route_through_the_key():
    question = paper(built_in("k0-extension-unloading"), cell=390, u_b=250, K0=0.56, cu_ratio=0.26, Af=0.6)
    # With the key's c_u of 65 kPa, du = −56 kPa gives 29.7°, whose band holds a guess of 30°.
    assert marked(question, cu=1, du=-56, phi=30)["phi"].status == "wrong"
    assert marked(question, cu=1, du=-56, phi=degrees(asin(65 / 131)))["phi"].status == FOLLOWS


def test_leaving_out_the_pond_costs_once():
    variant = sample_variants(built_in("two-layer-seepage"), "slips", 1)[0]
    L1, L2, k1, k2, head = (variant.draw.inputs[name] for name in ("L1", "L2", "k1", "k2", "hp_base"))
    dh = L1 + L2 - head
    dh_1 = dh / (1 + L2 * k1 / (L1 * k2))
    verdicts = marked(question_of(variant), dh_1=dh_1, j_1=9.81 * dh_1 / L1, j_2=9.81 * (dh - dh_1) / L2)
    assert (lost(verdicts), verdicts["dh_1"].mistake) == (["dh_1"], "listed 3")


def test_taking_the_strength_for_the_deviator_stress_costs_once():
    problem = built_in("cu-envelope")
    variant = sample_variants(problem, "slips", 1)[0]
    halved = paper(problem, **variant.draw.inputs | {"su": [su / 2 for su in variant.draw.inputs["su"]]})
    verdicts = marked(question_of(variant), **halved.variant.answers())
    assert (lost(verdicts), verdicts["du_last"].mistake) == (["du_last"], "listed 1")


def test_sine_for_tangent_is_not_named_as_a_mistake_that_is_merely_near():
    question = paper(built_in("path-to-failure"), a=5, alpha=22, sv0_eff=200, K0=0.7, n=3)
    slope = sin(radians(22))
    dsv = (5 + 170 * slope - 30) / (2 / 3 - slope / 3)
    verdicts = marked(question, dsv=dsv, sf_eff=170 + dsv / 3, tf=30 + 2 * dsv / 3)
    assert (lost(verdicts), verdicts["dsv"].feedback) == (["dsv"], "These fit a mix-up of sin and tan.")


RIVALS = FOOTING.replace(
    "credit: 25%}", "credit: 25%}\n      - {if: {s: 3.04 * s}, say: Nearly the same., credit: 10%}"
)


@pytest.mark.parametrize(("typed", "name"), [("300", "listed 1"), ("304", "listed 2")])
def test_of_two_mistakes_the_nearer_is_named_and_both_are_remembered(typed, name):
    verdicts = mark(footing(RIVALS), {"a": typed, "d": "75"})
    assert (verdicts["a"].mistake, verdicts["a"].share, verdicts["d"].status) == (name, 0.25, FOLLOWS)


def test_no_answer_is_said_to_be_worked_from_a_later_one():
    listed = "{ask: A quarter., answer: q, mistakes: [{if: {A: B^2 / 5}, say: No.}]}"
    question = footing(FOOTING.replace("{ask: A quarter., answer: q}", listed))
    assert mark(question, {"a": "500", "d": "125"})["a"].feedback == "This agrees with your answer to 1d."
    assert mark(question, {"a": "-500", "d": "125"})["a"].status == "wrong"


@pytest.mark.parametrize(
    ("say", "feedback"),
    [
        ("Divide {{ Q }} by {{ A | eq }} to get {{ s }}.", "Hint: Divide Q by A to get s."),
        ("Divide. It is {% if s > 90 kPa %}large{% endif %}.", "Hint: Divide."),
        ("Divide. The stress is", "Hint: Divide."),
        ("", ""),
    ],
)
def test_an_unexplained_answer_gets_the_idea_without_a_value(say, feedback):
    question = footing(FOOTING.replace("is: Q / A}", f"is: Q / A, say: {json.dumps(say)}}}"))
    assert mark(question, {"a": "123"})["a"].feedback == feedback


def test_the_idea_may_be_an_earlier_steps_but_never_gives_away_a_formula():
    text = FOOTING.replace("is: B^2}", "is: B^2, say: The footing is square.}")
    assert str(idea_of(problem_of(text), "s")) == "Hint: The footing is square."
    assert idea_of(problem_of(text), "s_eff") is None
    assert idea_of(problem_of(text + "  - {ask: Formula., formula: s, using: [Q, B]}\n"), "s") is None
