import pytest

from tests.marks.exam import Rod
from tests.web.sample import Site


@pytest.fixture
def rod(tmp_path):
    """Built, with 5 automatic marks under 1a to 1c and manual parts of 3 and 2 under 1d and 1e."""
    course = Rod(tmp_path, "fillable: true\nhomework: {attempts: 9, timezone: UTC}")
    course.rebuild()
    return course


@pytest.fixture
def site(rod):
    served = Site(rod)
    yield served
    served.app.log.close()
