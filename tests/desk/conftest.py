import pytest

from tests.desk.sample import DeskCourse
from tests.scanning.conftest import base_install, readings
from tests.web.conftest import browser, page

__all__ = ["base_install", "browser", "page", "readings"]


@pytest.fixture
def course(tmp_path):
    course = DeskCourse(tmp_path)
    course.build()
    return course


@pytest.fixture
def instructor(course):
    """At the desk of a class whose numbers are all right, and whose sketches are not yet marked."""
    course.hand_in(s1={}, s2={}, s3={})
    return course.open_desk()
