"""`adjustments.yaml` as people type and paste it."""

import pytest


@pytest.mark.parametrize(
    "text",
    [
        "marks: {s1: {1d: 2,5, 1e: 1}}",
        "marks: {s1: {1d: {score: 2,5, say: Good}, 1e: 1}}",
        "marks:\n\xa0\xa0s1:\xa0{1d:\xa02.5, 1e: 1}",
    ],
)
def test_decimal_commas_and_no_break_spaces(rod, text):
    rod.grade(rod.all_right("answers.csv"))
    rod.write("out/adjustments.yaml", text)
    rod.grade()
    assert rod.outcome() == (8.5, [])


def test_all_in_capitals(rod):
    rod.grade(rod.all_right("answers.csv"))
    rod.grade(rod.sheet("late.csv", {"s1": {"1a": "77"}}))
    assert rod.outcome()[1]
    rod.write("out/adjustments.yaml", "reviewed: ALL")
    rod.grade()
    assert rod.outcome() == (0, [])
