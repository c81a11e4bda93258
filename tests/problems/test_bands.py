import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from quizgen.expressions.units import parse_unit
from quizgen.problems.bands import read_tolerance


@pytest.mark.parametrize(
    ("tolerance", "unit", "key", "inside", "outside"),
    [
        ("2%", "", 1.1, [1.078, 1.122], [1.0779, 1.1221, -1.1]),
        ("2%", "", -50, [-51, -49], [-51.01, 50]),
        ("2%", "", 2e-9, [1.96e-9, 2.04e-9], [0, 2.1e-9]),
        ("2%", "", 0, [0], [1e-300]),
        ("0.1", "", 0.7, [0.6, 0.8], [0.5999, 0.8001]),
        ("500 Pa", "kPa", 0, [-0.5, 0.5], [0.51]),
        ("2% or 1 kPa", "kPa", 10, [9, 11], [11.1]),
        ("2% or 1 kPa", "kPa", 100, [98, 102], [102.1]),
        ("3 sf", "", 1.2349, [1.23, 1.225, 1.2349, 1.2399], [1.22, 1.24]),
        ("2 s.f.", "", 0.000456, [0.00046], [0.00045, 0.00047, 0]),
        (None, "deg", 30, [29.5, 30.5], [30.51]),
        (None, "kPa", 100, [98, 102], [97.9, float("nan"), float("inf")]),
    ],
)
def test_band(tolerance, unit, key, inside, outside):
    band = read_tolerance(tolerance, parse_unit(unit))
    accepted = band.accepts(np.array([key]), np.array([*inside, *outside]))
    assert accepted.tolist() == [True] * len(inside) + [False] * len(outside)


@given(
    st.sampled_from(["2%", "0.01%", "0.5", "3 sf", "0"]),
    st.integers(-(10**7), 10**7),
    st.integers(-18, 6),
    st.sampled_from([4, 8]),
)
def test_the_printed_ends_are_accepted(tolerance, digits, exponent, figures):
    band, key = read_tolerance(tolerance, parse_unit("")), float(f"{digits}e{exponent}")
    ends = np.array([float(end) for end in band.printed_limits(key, figures)])
    assert band.accepts(np.array([key]), ends).all()
