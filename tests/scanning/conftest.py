import pytest

from quizgen.handwriting import reader
from tests.scanning.piles import ScannedCourse

_ASK_IF_INSTALLED = ("scanning.boxes", "submissions.scan_intake", "handwriting.reader")


@pytest.fixture
def course(tmp_path):
    return ScannedCourse(tmp_path)


@pytest.fixture
def base_install(monkeypatch):
    for module in _ASK_IF_INSTALLED:
        monkeypatch.setattr(f"quizgen.{module}.is_installed", lambda: False)


@pytest.fixture
def recogniser():
    if not reader.is_installed():
        pytest.skip("needs the handwriting extra")


@pytest.fixture
def readings(monkeypatch):
    """Stands in for the recogniser: add a list of (text, probability) for each box that it will be shown."""
    queue = []
    for module in _ASK_IF_INSTALLED:
        monkeypatch.setattr(f"quizgen.{module}.is_installed", lambda: True)
    monkeypatch.setattr(
        "quizgen.scanning.boxes.read_numbers", lambda *_: [[reader.Guess(*guess) for guess in queue.pop(0)]]
    )
    return queue
