import gc

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=100,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")

USUAL_THRESHOLDS = gc.get_threshold()


@pytest.fixture(autouse=True)
def usual_collector():
    """Undoes what the `build` command does to the garbage collector, which is meant for its own process."""
    gc.set_threshold(*USUAL_THRESHOLDS)


@pytest.fixture
def no_waiting(monkeypatch):
    """A refused rename fails at once."""
    monkeypatch.setattr("quizgen.files.atomic.RETRY_DELAYS", ())


@pytest.fixture
def course(tmp_path):
    from tests.support import Course

    return Course(tmp_path)
