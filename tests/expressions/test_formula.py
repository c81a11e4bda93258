import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from quizgen.errors import InputError
from quizgen.expressions.checking import FUNCTION_NAMES, Variable
from quizgen.expressions.formula import read_formula
from quizgen.expressions.parser import parse
from quizgen.expressions.source import formula_text
from quizgen.expressions.symbols import default_symbol
from quizgen.expressions.tex import formula_tex
from quizgen.expressions.units import parse_unit

GIVEN = {
    "a": ("", [2]),
    "z": ("m", [4]),
    "d": ("mm", [500]),
    "beta": ("deg", [30]),
    "gamma_w": ("kN/m3", [10]),
    "x": ("m", [1, 2, 3, 4]),
    "y": ("kPa", [3, 5, 7, 1]),
}
SCOPE = {
    name: Variable(name, parse_unit(unit), default_symbol(name), len(values) > 1)
    for name, (unit, values) in GIVEN.items()
}
VALUES = {name: np.array([values]) * parse_unit(unit).size for name, (unit, values) in GIVEN.items()}


@pytest.mark.parametrize(
    ("source", "unit", "expected"),
    [
        ("1 + 2 * 3", "", 7),
        ("-a^2", "", -4),
        ("2^3^2", "", 512),
        ("a ** -1", "", 0.5),
        ("12 / a / 3", "", 2),
        ("10 - a - 3", "", 5),
        ("z + d", "m", 4.5),
        ("gamma_w * z", "kPa", 40),
        ("gamma_w * z * cos(beta)^2", "kPa", 30),
        ("45 deg + beta / 2", "deg", 60),
        ("asin(1/2)", "deg", 30),
        ("atan2(z, z)", "deg", 45),
        ("ln(gamma_w * z / 1 kPa)", "", math.log(40)),
        ("sqrt(z * 1 m)", "m", 2),
        ("(z^3)^(1/3)", "m", 4),
        ("8 m/z", "", 2),
        ("1000 kg/m3 * 2 m3", "kg", 2000),
        ("6 m/s*a", "m/s", 12),
        ("30 % * a", "", 0.6),
        ("max(0, d - z)", "m", 0),
        ("clip(7, 0, 4)", "", 4),
        ("where(1 m < z < 5 m and not a > 2, 1, 0)", "", 1),
        ("where(3 * 0.1 <= 0.3, 1, 0)", "", 1),
        ("where(3 * 0.1 > 0.3, 1, 0)", "", 0),
        ("0.3 - 3 * 0.1", "", 0),
        ("x[1] + x[-1]", "m", 5),
        ("y[argmax(y)]", "kPa", 7),
        ("sum(x[2:3])", "m", 5),
        ("mean(y[x < 4 m])", "kPa", 5),
        ("count(y > 2 kPa)", "", 3),
        ("min(y[:3])", "kPa", 3),
        ("slope(x[:argmax(y)], y[:argmax(y)])", "kPa/m", 2),
        ("intercept(x[:3], y[:3])", "kPa", 1),
        ("slope0(x, y)", "kPa/m", 38 / 30),
        ("interp(2.5 m, x, y)", "kPa", 6),
        ("cumsum(x)[3]", "m", 6),
        ("diff(y)[-1]", "kPa", -6),
        ("sum([z, d])", "m", 4.5),
        ("9^9^9", "", math.inf),
    ],
)
def test_value(source, unit, expected):
    formula = read_formula(source, SCOPE)
    assert formula.kind.dimension in (parse_unit(unit).dimension, None)
    assert formula(VALUES)[0, 0] / parse_unit(unit).size == pytest.approx(expected, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    "source", ["x[5]", "sum(x[2:9])", "interp(9 m, x, y)", "mean(x[x > 9 m])", "sum(ln(y / 1 kPa - 2))"]
)
def test_a_missing_or_faulty_reading_is_never_skipped(source):
    assert math.isnan(read_formula(source, SCOPE)(VALUES)[0, 0])


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("z + gamma_w", "mixes a length with a unit weight"),
        ("45 + beta / 2", "as in 45 deg"),
        ("sin(30)", "Write 30 deg"),
        ("sin(z)", "needs an angle"),
        ("ln(z)", "needs a plain number"),
        ("z^a", "fixed power"),
        ("gama_w", "Did you mean 'gamma_w'"),
        ("sinn(beta)", "Did you mean 'sin"),
        ("log(a)", "ln or log10"),
        ("2 a", "Write * to multiply"),
        ("(a + 1", "needs ')'"),
        ("x[0]", "first is [1]"),
        ("x[1:2]", "not reduced"),
        ("slope(x[1:2], y[2:3])", "cut differently"),
        ("mean(z)", "needs a column"),
        ("(a > 1) + 1", "given a condition"),
        ("__import__('os')", "no meaning"),
        ("a.real", "no meaning"),
        ("1e999", "too large"),
        ("0e999999999999999999999", "too small"),
        ("2 + 221e-32022222222 / 2", "too small"),
        ("1e-330", "too small"),
        ("(z^12)^12", "power beyond 24"),
        ("slope(x * " * 6 + "a" + ", x)" * 6, "would be too long"),
        ("diff(a * " * 12 + "x" + ")" * 12, "would be too long"),
        ("(" * 50 + "a" + ")" * 50, "nests over"),
        ("-" * 100 + "a", "nests over"),
        ("+".join("a" * 200), "over 300"),
    ],
)
def test_refusal(source, message):
    with pytest.raises(InputError) as error:
        read_formula(source, SCOPE)
    assert message in str(error.value)


def test_one_reading_has_no_differences():
    with pytest.raises(InputError, match="column of one reading"):
        read_formula("sum(diff([a]))", SCOPE)(VALUES)


@pytest.mark.parametrize(
    ("source", "tex"),
    [
        ("gamma_w * z * cos(beta)^2", r"\gamma_{w}\,z \cos^{2} \beta"),
        ("z - (d - z)", "z - (d - z)"),
        ("(z + d) / a", r"\frac{z + d}{a}"),
        ("tan(beta) * a", r"\tan \beta \times a"),
        ("2 * (1 / a)", r"2 \times \frac{1}{a}"),
        ("(-a)^2", "(-a)^{2}"),
        ("a * -z", r"a\,(-z)"),
        ("x[2]", "x_{2}"),
    ],
)
def test_tex(source, tex):
    assert formula_tex(read_formula(source, SCOPE).tree, SCOPE) == tex


ARITHMETIC = st.recursive(
    st.sampled_from(["a", "2", "0.5", "pi"]),
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from("+-*/^"), inner).map(lambda parts: f"({''.join(parts)})"),
        inner.map(lambda one: f"(-{one})"),
    ),
    max_leaves=8,
)


@given(ARITHMETIC)
def test_typed_form_reads_back_as_the_same_tree(source):
    assert parse(formula_text(parse(source))) == parse(source)


WORDS = [*GIVEN, *FUNCTION_NAMES, *"+-*/^()[],:<=", "0", "1", "-1", "2 m", "5 deg", "and", "not", "true", " "]


@given(st.one_of(st.text(max_size=30), st.lists(st.sampled_from(WORDS), max_size=14).map(" ".join)))
def test_any_text_is_evaluated_or_refused(source):
    try:
        value = read_formula(source, SCOPE)(VALUES)
    except InputError as error:
        assert error.cause
    else:
        assert value.ndim == 2
