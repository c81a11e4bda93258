import math
from collections import Counter
from decimal import ROUND_HALF_UP, Decimal

import numpy as np
import pytest

from quizgen.errors import InputError
from quizgen.problems import chance
from quizgen.problems.drawing import draw_variants, sample_variants
from tests.support import ROD, problem_from

FEW = ROD.replace("to: 99, step: 0.5", "to: 14, step: 1").replace("to: 40, step: 0.1", "to: 13, step: 1")
POOL = """\
title: Pool
parts:
  - ask: Which?
    show: 4
    multiple: {multiple}
    options: [{{text: a, right: true}}, {{text: b, right: yes}}, {{text: c, right: true}},
              {{text: d}}, {{text: e}}, {{text: f}}, {{text: g}}]
"""


def three_figures(value):
    exact = Decimal(f"{value:.12g}")
    return float(exact.quantize(Decimal(1).scaleb(exact.adjusted() - 2), ROUND_HALF_UP))


def test_the_generator_is_splitmix64():
    # The first outputs of the reference implementation, seeded with 1234567.
    expected = [6457827717110365317, 3203168211198807973, 9817491932198370423]
    assert chance.tickets(np.full(3, 1234567), np.arange(3)).tolist() == expected


def test_a_paper_gets_the_same_draw_whoever_else_is_drawn(tmp_path):
    problem = problem_from(tmp_path, ROD + "require: sigma > 400 MPa\n")
    alone = draw_variants(problem, "1", ["s40"])["s40"]
    among = draw_variants(problem, "1", ["s40", *(f"t{n}" for n in range(700))])["s40"]
    assert alone.draw == among.draw != draw_variants(problem, "2", ["s40"])["s40"].draw


def test_draws_keep_to_their_ranges_steps_and_conditions(tmp_path):
    variants = sample_variants(problem_from(tmp_path, ROD + "require: F / d > 1 kN/mm\n"), "1", 2000)
    forces = {variant.draw.inputs["F"] for variant in variants}
    assert forces <= {half / 2 for half in range(20, 199)} and 99 in forces
    for variant in variants:
        force, diameter = variant.draw.inputs["F"], variant.draw.inputs["d"]
        assert diameter == round(diameter, 1) and force > diameter
        assert variant.answers()["sigma"] == pytest.approx(4000 * force / (math.pi * diameter**2))


def test_answers_follow_from_the_inputs_as_printed(tmp_path):
    text = ROD.replace("from: 10, to: 99, step: 0.5", "is: 2.675 kN, round: 0.01")
    (variant,) = sample_variants(problem_from(tmp_path, text), "1", 1)
    assert variant.numbers.printed("F") == [Decimal("2.68")]
    assert variant.answers()["sigma"] == pytest.approx(2680 / variant.answers()["A"])


@pytest.mark.parametrize(("papers", "most_uses", "warnings"), [(20, 1, 0), (50, 4, 1)])
def test_papers_differ_until_the_variants_run_out(tmp_path, papers, most_uses, warnings):
    said = []
    variants = sample_variants(problem_from(tmp_path, FEW), "1", papers, said.append)
    uses = Counter(tuple(variant.draw.inputs.values()) for variant in variants)
    assert (len(uses), len(said)) == (20, warnings)
    assert max(uses.values()) <= most_uses


def test_an_impossible_condition_is_named_with_its_rate(tmp_path):
    problem = problem_from(tmp_path, ROD + "require:\n  - d < 25 mm\n  - F > 1 MN\n")
    with pytest.raises(InputError) as error:
        sample_variants(problem, "1", 1)
    assert error.value.line == 18
    assert "100.0%  'F > 1 MN' fails" in str(error.value)
    assert any(
        f"{rate}." in line and "d < 25 mm" in line
        for rate in (49, 50)
        for line in str(error.value).split("\n")
    )


def test_a_key_of_zero_needs_an_absolute_band(tmp_path):
    text = ROD.replace("is: F / A", "is: F / A - F / A").split("    mistakes")[0]
    with pytest.raises(InputError, match="sigma is 0, which needs an absolute tolerance"):
        sample_variants(problem_from(tmp_path, text), "1", 1)
    assert (
        sample_variants(problem_from(tmp_path, text + "    tolerance: 0.1\n"), "1", 1)[0].answers()["sigma"]
        == 0
    )


def test_rounding_to_three_figures_stays_in_band_and_mistakes_stay_out(tmp_path):
    text = ROD.replace("is: F / A}", "is: F / A}\n  excess: {unit: MPa, is: sigma - 100 MPa}")
    text += "  - {ask: Find it., answer: excess, tolerance: 1%, mistakes: [{if: {d: 20 mm}, say: No.}]}\n"
    for variant in sample_variants(problem_from(tmp_path, text), "1", 1000):
        force, diameter = 1000 * variant.draw.inputs["F"], variant.draw.inputs["d"]
        key = force / (math.pi * diameter**2 / 4) - 100
        rounded = three_figures(three_figures(force / three_figures(math.pi * diameter**2 / 4)) - 100)
        assert abs(rounded - key) <= 0.01 * abs(key) < abs(force / (math.pi * 100) - 100 - key)


@pytest.mark.parametrize(("multiple", "counts"), [("false", {1}), ("true", {1, 2, 3})])
def test_options_come_from_the_pool(tmp_path, multiple, counts):
    problem = problem_from(tmp_path, POOL.format(multiple=multiple))
    shown = [variant.options(problem.parts["choice_a"]) for variant in sample_variants(problem, "1", 100)]
    assert {sum(option.right for option in options) for options in shown} == counts
    assert len({tuple(options) for options in shown}) == 100
    assert all(option.right == (option.text[0].text in "abc") for options in shown for option in options)


def test_a_number_part_as_multiple_choice(tmp_path):
    problem = problem_from(tmp_path, ROD.replace("marks: 3", "marks: 3\n    as_choice: true"))
    letters = Counter()
    for variant in sample_variants(problem, "1", 200):
        key, offered = variant.answers()["sigma"], variant.draw.offered["sigma"]
        (right,) = [at for at, value in enumerate(offered) if abs(value / key - 1) <= 0.02]
        assert len(set(offered)) == 4 and three_figures(key / 4) in offered
        assert variant.model_answer(problem.parts["sigma"]) == "ABCD"[right]
        letters[right] += 1
    assert min(letters[at] for at in range(4)) > 30
