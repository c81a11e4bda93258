from tests.lms.graded_class import graded, graded_once

__all__ = ["graded", "graded_once"]
