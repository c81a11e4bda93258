import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from quizgen.problems.bands import Tolerance

TOLERANCES = st.sampled_from([Tolerance(0.02), Tolerance(0, 0.5), Tolerance(0.01, 1), Tolerance(figures=3)])


@given(TOLERANCES, st.floats(), st.sampled_from([0, 0.98, 0.99, 1, 1.01, 1.02, 1.0201, -1, float("nan")]))
def test_one_answer_is_judged_as_an_array_of_them_is(tolerance, key, factor):
    as_array = tolerance.accepts(np.array([key]), np.array([key * factor]))
    assert tolerance.accepts_one(key, key * factor) == as_array[0]
