import pytest

from quizgen.errors import InputError
from quizgen.expressions.units import parse_unit
from quizgen.publishing.workers import run_jobs


@pytest.mark.parametrize("workers", [1, 2, 3])
def test_results_come_in_the_order_of_the_jobs(workers):
    assert list(run_jobs(abs, range(0, -20, -1), workers)) == list(range(20))


def test_the_earliest_fault_is_reported_whichever_process_meets_it():
    with pytest.raises(InputError, match="first"):
        list(run_jobs(parse_unit, ["first", "m", "later", "later", "m"], 2))
