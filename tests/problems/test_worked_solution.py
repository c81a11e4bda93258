import math
import re

import pytest

from quizgen.problems.readings import Readings
from quizgen.problems.variant import Draw, Variant
from quizgen.problems.worked_solution import Line, worked_solution
from quizgen.text.unicode import rich_text
from tests.banks.calculator import calculate
from tests.support import problem_from


@pytest.fixture
def work(tmp_path):
    """Works out `y` from fixed inputs, and returns the lines' sides and the tables' cells."""

    def worked(inputs, steps, part=""):
        text = f"title: T\ninputs: {{{inputs}}}\nsteps: {{{steps}}}\nstatement: S\n"
        problem = problem_from(tmp_path, text + f"parts: [{{ask: Find it., answer: y, {part}}}]")
        given = {name: spec.value for name, spec in problem.spec.inputs.items()}
        solution = worked_solution(Variant(problem, Draw(inputs=given)), problem.parts.values())
        items = [item for step in solution["y"] for item in step.items]
        tables = [
            [list(map(rich_text, row)) for row in one.rows] for one in items if isinstance(one, Readings)
        ]
        return [one.sides for one in items if isinstance(one, Line)], tables

    return worked


THIRDS = "a: {is: x / 3}, b: {is: 0.333 * x}"


def test_earlier_results_have_four_figures(work):
    lines, _ = work("x: {value: 100}", THIRDS + ", y: {is: a * b}")
    assert lines[-1][2:] == (r"33.33 \times 33.3", "1110")


def test_a_subtraction_of_near_equal_values_gets_more(work):
    lines, _ = work("x: {value: 100}", THIRDS + ", y: {is: a - b}")
    assert lines[-1][2:] == ("33.3333 - 33.3", "0.03333")


def test_a_narrow_band_gets_more(work):
    lines, _ = work("x: {value: 100}", THIRDS + ", y: {is: 2 * a}", "tolerance: 0.001%")
    assert calculate(lines[-1][2]) == pytest.approx(200 / 3, rel=1.01e-5)
    assert float(lines[-1][3]) == pytest.approx(200 / 3, rel=1e-5)


def test_one_telling_reading_is_worked_and_all_are_tabulated(work):
    steps = "x: {unit: min^0.5, is: sqrt(t)}, z: {unit: min, is: 2 * t}, y: {unit: min, is: mean(x^2 + z)}"
    lines, tables = work("t: {unit: min, value: [0, 1, 4, 9]}", steps)
    assert lines[1] == ("x_{3}", r"\sqrt{4}", r"2\;\text{min}^{1/2}")
    assert len(lines) == 5
    assert [[row[1:] for row in table] for table in tables] == [
        [list("1234"), list("0123"), ["0", "2", "8", "18"]]
    ]


def test_each_branch_is_worked_once(work):
    lines, _ = work("t: {value: [2, 3, 6, 7]}", "x: {is: 'where(t < 5, 2 * t, t^2)'}, y: {is: sum(x)}")
    assert [(line[0], line[-1]) for line in lines] == [("x_{1}", "4"), ("x_{3}", "36"), ("y", "95")]


@pytest.mark.parametrize(
    "steps",
    [
        "u: {is: exp(-n^2 * T)}, y: {is: sum(u)}",
        "y: {is: sum(exp(-n^2 * T))}",
        "u: {is: exp(-T)}, v: {is: exp(-9 * T)}, w: {is: exp(-441 * T)}, y: {is: u + v + w}",
    ],
)
def test_a_series_stops_where_its_terms_cease_to_count(work, steps):
    lines, tables = work("T: {value: 1.08}, n: {value: [1, 3, 5, 7, 21]}", steps)
    assert not re.search(
        r"10\^\{-\d\d", " ".join([*sum(lines, ()), *(c for t in tables for r in t for c in r)])
    )
    assert calculate(lines[-1][-2]) == pytest.approx(math.exp(-1.08) + math.exp(-9.72), rel=1e-3)


def test_a_tiny_value_that_matters_is_printed(work):
    lines, _ = work("T: {value: 40}", "u: {is: exp(-T)}, y: {is: 1e18 * u}")
    assert lines[0][-1] == r"4.248 \times 10^{-18}"


def test_many_readings_are_added_up_as_one_number(work):
    lines, _ = work(f"x: {{value: {list(range(1, 21))}}}", "y: {is: mean(x)}")
    assert lines[0][2:] == (r"\frac{210}{20}", "10.5")


def test_the_base_of_natural_logarithms_is_a_letter(work):
    lines, _ = work("x: {value: 5}", "y: {is: x / exp(1)}")
    assert lines[0][1:] == (r"\frac{x}{\mathrm{e}}", r"\frac{5}{\mathrm{e}}", "1.839")


@pytest.mark.parametrize(
    ("x", "y", "numbers", "value"),
    [
        ("unit: deg, value: 30", "is: x / 1 rad", r"30 \times \frac{\pi}{180}", math.pi / 6),
        ("value: 0.5", "unit: deg, is: x * 1 rad", r"0.5 \times \frac{180}{\pi}", 28.6479),
        ("value: 0.5", "unit: deg, is: 1 rad * x", r"0.5 \times \frac{180}{\pi}", 28.6479),
        ("unit: rad, value: 0.5", "is: 2 * x / 1 rad", r"2 \times 0.5", 1),
        ("unit: rad, value: 0.5", "is: sin(x)", r"\sin \left(0.5 \times \frac{180}{\pi}\right)", 0.479426),
        ("value: 2", "unit: rad, is: atan(x)", r"(\tan^{-1} 2) \times \frac{\pi}{180}", 1.107149),
        ("unit: rad/s, value: 6", "unit: m/s, is: x * 2 m / 1 rad", r"6 \times 2", 12),
    ],
)
def test_radians_are_converted_once(work, x, y, numbers, value):
    lines, _ = work(f"x: {{{x}}}", f"y: {{{y}}}")
    assert calculate(lines[0][-2]) == pytest.approx(value, rel=1e-5)
    assert lines[0][-2] == numbers
