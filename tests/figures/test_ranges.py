import pytest
from hypothesis import given
from hypothesis import strategies as st

from quizgen.figures.ranges import equal_ranges, linear_range, log_range, span_of


@pytest.mark.parametrize(
    ("values", "start", "zero", "expected"),
    [
        ([30, 170], None, True, (0, 200, 20)),
        ([200], None, True, (0, 250, 50)),
        ([-35, 60], None, True, (-60, 80, 20)),
        ([-35, 60], 0, True, (0, 70, 10)),
        ([1.72, 2.05], None, False, (1.65, 2.1, 0.05)),
        ([], None, True, (0, 1, 0.1)),
    ],
)
def test_round_ranges(values, start, zero, expected):
    assert linear_range(span_of(values, start, None, zero=zero), 270) == pytest.approx(expected)


@given(st.lists(st.floats(1e-9, 1e9), min_size=1, max_size=5), st.booleans())
def test_the_greatest_value_is_never_the_end_of_the_axis(values, zero):
    low, high, step = linear_range(span_of(values, None, None, zero=zero), 160)
    assert low <= min(values) <= max(values) < high
    assert (high - low) / step < 10


def test_equal_axes_share_a_step():
    x, y = (span_of([top], None, None, zero=True) for top in (400, 20))
    assert equal_ranges(x, y, 270, 160) == ((0, 450, 50), (0, 150, 50))


def test_a_logarithmic_axis_covers_whole_decades():
    assert log_range([25, 800], None, None) == (10, 1000, 1)
