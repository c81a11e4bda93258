import subprocess
import sys

import numpy as np
import pytest

from quizgen.errors import QuizgenError
from quizgen.handwriting import network
from quizgen.handwriting.reader import MOST_GUESSES, is_installed, read_numbers
from quizgen.handwriting.shapes import Shapes
from tests.handwriting.boxes import as_bilevel, inspect, picture, strokes

needs_extra = pytest.mark.skipif(not is_installed(), reason="needs the handwriting extra")


def written(glyphs, **how):
    return inspect(picture(strokes(glyphs, left=45, top=50, height=32), **how)).writing


@needs_extra
@pytest.mark.parametrize("darkness", [0.85, 0.2])
@pytest.mark.parametrize(
    ("glyphs", "unit", "text"),
    [
        ("23.5", "", "23.5"),
        ("-460", "", "-460"),
        ("0,47", "", "0,47"),
        ("1,250", "", "1,250"),
        (["continental 1", "2", "continental 7"], "", "127"),
        ("726", "", "726"),
        ("2.5x10^-6", "", "2.5e-6"),
        ("34 kPa", "kPa", "34 kPa"),
        ("34 MPa", "kPa", "34 MPa"),
        ("00425", None, "00425"),
    ],
)
def test_the_best_guess_is_what_was_written(glyphs, unit, text, darkness):
    [guesses] = read_numbers([written(glyphs, darkness=darkness)], unit)
    assert guesses[0].text == text
    assert guesses[0].probability > 0.5


@needs_extra
def test_copied_pencil_is_read():
    ink = inspect(as_bilevel(picture(strokes("-23.5"), darkness=0.48, noise=10)))
    assert read_numbers([ink.writing])[0][0].text == "-23.5"


@needs_extra
def test_what_is_no_number_keeps_its_doubt():
    word, empty, rule = read_numbers([written("Pak"), written(""), np.zeros((1, 2000), np.uint8)])
    assert sum(guess.probability for guess in word) < 0.1
    assert empty == []
    assert len(rule) <= MOST_GUESSES


@needs_extra
def test_the_runtime_is_loaded_late_with_its_telemetry_off(monkeypatch):
    script = """
import os, sys, numpy
class Watch:
    def find_spec(self, name, path, target=None):
        if name == "onnxruntime.capi":
            if os.environ.get("ORT_DISABLE_TELEMETRY") != "1":
                os._exit(1)
            print("off")
sys.meta_path.insert(0, Watch())
from quizgen.handwriting import credit, ink, reader
assert reader.is_installed() and "onnxruntime" not in sys.modules
reader.read_numbers([numpy.zeros((30, 4), numpy.uint8)])
assert "cv2" not in sys.modules
"""
    monkeypatch.delenv("ORT_DISABLE_TELEMETRY", raising=False)
    assert (
        subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout.strip()
        == b"off"
    )


def test_without_the_extra_the_remedy_is_named(monkeypatch):
    monkeypatch.setattr(network, "find_spec", lambda name: None)
    network._load.cache_clear()
    assert not is_installed()
    with pytest.raises(QuizgenError, match=r"\[handwriting\]"):
        read_numbers([written("2")])


@pytest.mark.parametrize(
    ("glyphs", "short"), [("-25", "25"), ("2.5", "25"), ("111", "11"), ("1,250", "1.250")]
)
def test_shapes_speak_against_a_reading_that_leaves_something_out(glyphs, short):
    shapes = Shapes(written(glyphs))
    assert shapes.agreement(glyphs) == 1
    assert shapes.agreement(short) < 0.2


@pytest.mark.parametrize(
    ("glyph", "is_one"), [("continental 1", True), ("7", False), ("continental 7", False)]
)
def test_a_rising_arm_with_no_crossbar_is_a_one(glyph, is_one):
    assert (Shapes(written([glyph])).chance_of_one(10) > 0.5) == is_one
