import pytest

from quizgen.expressions.units import parse_unit
from quizgen.handwriting.credit import decide
from quizgen.handwriting.reader import Guess
from quizgen.marking.typed.numbers import read_number


def marker(shares):
    def earns(text):
        value = read_number(text, parse_unit("")).value
        return next((share for key, share in shares.items() if value == pytest.approx(key, rel=0.01)), 0)

    return earns


@pytest.mark.parametrize(
    ("guesses", "shares", "is_credited"),
    [
        pytest.param({"12.5": 0.95}, {12.5: 1}, True, id="sure and right"),
        pytest.param({"12.5": 0.99}, {14: 1}, False, id="sure and wrong"),
        pytest.param({"12.5": 0.05}, {12.5: 1}, False, id="hardly a number"),
        pytest.param({"72.5": 0.5, "12.5": 0.45}, {12.5: 1}, False, id="the key cannot pick a reading"),
        pytest.param({"12.5": 0.5, "72.5": 0.45}, {12.5: 1}, False, id="a close rival"),
        pytest.param({"12.51": 0.5, "12.57": 0.45}, {12.5: 1}, True, id="a rival that earns the same"),
        pytest.param({"12.5": 0.7, "17.5": 0.25}, {12.5: 1}, True, id="a distant rival"),
        pytest.param({"12.5": 0.7, "-12.5": 0.25}, {12.5: 1}, False, id="a doubtful sign"),
        pytest.param({"12.5": 0.7, "125": 0.25}, {12.5: 1}, False, id="a doubtful point"),
        pytest.param({"2e-6": 0.7, "2e6": 0.25}, {2e-6: 1}, False, id="a doubtful power"),
        pytest.param({"1,250": 0.99}, {1250: 1, 1.25: 1}, False, id="an ambiguous comma"),
        pytest.param({"1.250": 0.7, "1,250": 0.3}, {1.25: 1}, False, id="a point that may be that comma"),
        pytest.param({"14": 0.95}, {12.5: 1, 14: 0.5}, True, id="a listed mistake"),
        pytest.param({"14": 0.6}, {12.5: 1, 14: 0.5}, False, id="part marks need more"),
        pytest.param({"14": 0.95, "19": 0.01}, {19: 1, 14: 0.5}, False, id="it may be right"),
        pytest.param({"14": 0.99}, {-14: 1, 14: 0.5}, False, id="its sign may have faded"),
        pytest.param({"1375": 0.99}, {1.375: 1, 1375: 0.5}, False, id="its point may have faded"),
    ],
)
def test_only_a_clear_best_reading_is_credited(guesses, shares, is_credited):
    decision = decide([Guess(*guess) for guess in guesses.items()], marker(shares))
    assert decision == (next(iter(guesses)), is_credited)


def test_no_reading_waits():
    assert decide([], lambda text: 1) == ("", False)
