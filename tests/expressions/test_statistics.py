import math
import statistics
from decimal import Decimal

import numpy as np
import pytest

from quizgen.errors import InputError
from quizgen.expressions.checking import Variable
from quizgen.expressions.distributions import DISTRIBUTIONS
from quizgen.expressions.formula import read_formula
from quizgen.expressions.substitution import Substitution
from quizgen.expressions.tex import formula_tex
from quizgen.expressions.units import NO_UNIT, parse_unit

READINGS = [7.0, 2.0, 9.0, 4.0, 4.0, 10.0]
METRE = parse_unit("m")
SCOPE = {"x": Variable("x", METRE, "x", column=True), "sd": Variable("sd", METRE, "s")}
VALUES = {"x": np.array([READINGS]), "sd": np.array([[2.0]])}


def value(source):
    return read_formula(source, SCOPE)(VALUES)[0, 0]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("sd(x)", statistics.stdev(READINGS)),
        ("sd(x) / sd", statistics.stdev(READINGS) / 2),
        ("sd(x[x > 3 m])", statistics.stdev([7, 9, 4, 4, 10])),
        ("sd([0.1, 0.1, 0.1])", 0),
        ("median(x)", 5.5),
        ("median(x[2:4])", 4),
        ("quantile(x, 75%)", statistics.quantiles(READINGS, method="inclusive")[2]),
        ("quantile(x, 0)", 2),
        ("quantile(x, 1)", 10),
    ],
)
def test_a_statistic_of_a_column(source, expected):
    assert value(source) == pytest.approx(expected, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("source", "in_tables"),
    [
        ("erf(0.5)", "0.5204999"),
        ("erfc(2)", "0.0046777"),
        ("normcdf(-1)", "0.158655"),
        ("normcdf(14 m, 10 m, sd)", "0.977250"),
        ("norminv(0.975)", "1.959964"),
        ("norminv(95%, 10 m, sd)", "13.2897"),
        ("tinv(0.975, 1)", "12.706"),
        ("tinv(0.975, 10)", "2.228"),
        ("tinv(0.005, 30)", "-2.750"),
        ("tinv(0.999, 100)", "3.174"),
        ("tinv(0.5, 4)", "0.000000"),
        ("tcdf(0, 4)", "0.500000"),
        ("tcdf(-2.015, 5)", "0.0500"),
        ("chi2inv(0.95, 1)", "3.841"),
        ("chi2inv(0.025, 10)", "3.247"),
        ("chi2inv(0.99, 100)", "135.807"),
        ("chi2cdf(11.070, 5)", "0.9500"),
        ("chi2cdf(-1, 5)", "0.000000"),
    ],
)
def test_a_distribution_agrees_with_printed_tables(source, in_tables):
    assert Decimal(value(source)).quantize(Decimal(in_tables)) == Decimal(in_tables)


@pytest.mark.parametrize("name", ["t", "chi2"])
def test_a_distribution_agrees_with_scipy_whatever_it_is_drawn_beside(name):
    reference = getattr(pytest.importorskip("scipy.stats"), name)
    p = np.array([[1e-10, 1e-4, 0.03, 0.3, 0.49, 0.6, 0.95, 0.9999]])
    df = np.array([[1, 2, 3.7, 9, 40, 500, 10_000]]).T
    x = DISTRIBUTIONS[f"{name}inv"](p, df)
    assert x == pytest.approx(reference.ppf(p, df), rel=1e-8, abs=0)
    assert DISTRIBUTIONS[f"{name}cdf"](x, df) == pytest.approx(reference.cdf(x, df), rel=1e-8, abs=0)
    assert DISTRIBUTIONS[f"{name}inv"](p[:, 2:3], df[3:4]) == x[3, 2]


@pytest.mark.parametrize(
    "source",
    [
        *("sd(x[2:2])", "sd(x[x > 99 m])", "median(x[x > 99 m])", "median(sqrt(x - 3 m))", "quantile(x, -1)"),
        *("norminv(1)", "norminv(95)", "tinv(0, 3)", "tinv(0.9, 0)", "chi2inv(2, 3)", "chi2cdf(1, 1e9)"),
        *("tcdf(0 / 0, 3)", "chi2cdf(0 / 0, 3)"),
    ],
)
def test_what_has_no_value_gets_none(source):
    assert math.isnan(value(source))


@pytest.mark.parametrize(
    ("source", "words"),
    [("quantile(x, 25)", "0.25"), ("quantile(x, x)", "one share"), ("normcdf(sd)", "plain number")],
)
def test_refusal(source, words):
    with pytest.raises(InputError, match=words):
        value(source)


@pytest.mark.parametrize(
    ("source", "unit", "numbers"),
    [
        ("sd(x)", METRE, r"\sqrt{\frac{50}{6 - 1}}"),
        ("median(x)", METRE, r"\frac{4 + 7}{2}"),
        ("quantile(x, 0.75)", METRE, r"7 + 0.75 \times (9 - 7)"),
        ("normcdf(14 m, 10 m, sd)", NO_UNIT, r"\Phi\left(\frac{14 - 10}{2}\right)"),
        ("tinv(0.975, count(x) - 1)", NO_UNIT, r"F_{t}^{-1}(0.975;\; 6 - 1)"),
    ],
)
def test_the_key_shows_the_sum(source, unit, numbers):
    tree = read_formula(source, SCOPE).tree
    assert Substitution(SCOPE, VALUES, {}).numbers_tex(tree, unit, Decimal(value(source))) == numbers


def test_the_key_shows_that_the_deviation_is_the_samples():
    assert r"\operatorname{count} (x) - 1" in formula_tex(read_formula("sd(x)", SCOPE).tree, SCOPE)
