from decimal import ROUND_HALF_UP, Decimal

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from quizgen.errors import InputError
from quizgen.expressions.numbers import (
    number_ascii,
    number_text,
    round_to_figures,
    round_to_step,
    to_figures,
    to_places,
)
from quizgen.expressions.units import parse_unit


@pytest.mark.parametrize(
    ("value", "step", "expected"),
    [
        (2.675, 0.01, 2.68),
        (-2.675, 0.01, -2.68),
        (1.005, 0.01, 1.01),
        (0.5, 1, 1),
        (12.5, 5, 15),
        (0.3, 0.1, 0.3),
    ],
)
def test_halves_round_away_from_zero(value, step, expected):
    assert round_to_step(np.array([value]), step)[0] == expected


@pytest.mark.parametrize(
    ("value", "typed", "printed"),
    [
        (26.81155, "26.81", "26.81"),
        (26.8001, "26.80", "26.80"),
        (50.0, "50", "50"),
        (9.99996, "10.00", "10.00"),
        (12345.6, "12346", "12346"),
        (-0.0, "0", "0"),
        (-0.042894, "-0.04289", "−0.04289"),
        (6.15753e-8, "6.158e-8", "6.158\u00a0×\u00a010⁻⁸"),
        (2.1e11, "2.1e11", "2.1\u00a0×\u00a010¹¹"),
    ],
)
def test_four_figures(value, typed, printed):
    assert (number_ascii(to_figures(value, 4)), number_text(to_figures(value, 4))) == (typed, printed)


def test_a_small_negative_number_is_not_minus_zero():
    assert number_text(to_places(-0.001, 1)) == "0.0"


@given(st.integers(-999_999, 999_999).filter(bool), st.integers(-14, 6))
def test_figures_agree_with_decimal_arithmetic(digits, exponent):
    exact = Decimal(digits).scaleb(exponent)
    expected = exact.quantize(Decimal(1).scaleb(exact.adjusted() - 2), ROUND_HALF_UP)
    assert round_to_figures(np.array([float(exact)]), 3)[0] == float(expected)


@pytest.mark.parametrize(
    ("name", "size", "text"),
    [
        ("kN/m3", 1e3, "kN/m³"),
        ("kN/m³", 1e3, "kN/m³"),
        ("mm^2/min", 1e-6 / 60, "mm²/min"),
        ("kN*m", 1e3, "kN\u00a0m"),
        ("1/kPa", 1e-3, "kPa⁻¹"),
        ("", 1, ""),
    ],
)
def test_unit(name, size, text):
    assert (parse_unit(name).size, parse_unit(name).text) == (pytest.approx(size), text)


@given(st.text("kNmPas/^*()-1230.5 %°", max_size=12))
def test_any_unit_is_read_or_refused(name):
    try:
        assert parse_unit(name).size > 0
    except InputError as error:
        assert "unit" in error.cause
