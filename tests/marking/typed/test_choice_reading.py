import pytest
from hypothesis import given
from hypothesis import strategies as st

from quizgen.marking.typed.choices import read_choice


@pytest.mark.parametrize(
    ("chosen", "texts"),
    [
        ((1,), ["b", "(B)", "B.", " b) ", "Ｂ", "В", "option B", "Answer: b", "B. A loose sand, i.e. soft"]),
        ((1,), ["(b) 45 kPa", "B - dense sand", "B. Sand or a silt"]),
        ((0, 2), ["A, C", "AC", "ca", "a and c", "C;A", "A & C", "(a)(c)", "A. Sand, C. Clay"]),
        ((0, 2), ["A) Sand;C) Clay", "(A) Sand (C) Clay"]),
    ],
)
def test_ways_to_choose(chosen, texts):
    assert {text: read_choice(text, 4).chosen for text in texts} == dict.fromkeys(texts, chosen)


@pytest.mark.parametrize(
    "text", ["E", "2", "A or C", "B. or C", "A/C", "A-C", "bad", "not B", "a sand", "B?", ".", "A" * 5000]
)
def test_doubtful_choices_are_unreadable(text):
    assert read_choice(text, 4) == ("unreadable", (), read_choice(text, 4).why)
    assert "A to D" in str(read_choice(text, 4).why)


def test_blank():
    assert read_choice(" \u200b", 4).outcome == "blank"


def test_an_option_may_be_written_out_but_a_letter_is_a_letter():
    assert read_choice("dense  Sand.", 3, ["Clay", "Dense sand", "A"]).echo == "B"
    assert read_choice("A", 3, ["Clay", "Dense sand", "A"]).echo == "A"


@given(st.text() | st.text("ABCabcß ,.()and"), st.integers(1, 26))
def test_no_text_crashes_the_reader(text, count):
    reading = read_choice(text, count)
    assert all(0 <= index < count for index in reading.chosen)
    assert bool(reading.chosen) == (reading.outcome == "value")
