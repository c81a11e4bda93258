"""Write an exam problem once; get a paper, a worked key and fair marks for every student.

The names in `__all__` are the public API. Every module of the package is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from quizgen.errors import QuizgenError

if TYPE_CHECKING:
    from quizgen.api import build, grade, sample, solve

__version__ = "0.2.0"
__all__ = ["QuizgenError", "__version__", "build", "grade", "sample", "solve"]


def __getattr__(name: str) -> Any:
    """Loads the API on first use, so that `quizgen --help` need not import NumPy."""
    if name in __all__:
        return getattr(import_module("quizgen.api"), name)
    raise AttributeError(f"module 'quizgen' has no attribute '{name}'")
