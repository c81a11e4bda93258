import json
import math
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from quizgen.expressions.units import NO_UNIT, parse_unit
from quizgen.marking.typed.numbers import infer_decimal_mark, read_number
from quizgen.marking.typed.spellings import UNIT_SPELLINGS

CASES = json.loads((Path(__file__).parents[1] / "data/typed_cases.json").read_text(encoding="utf-8"))
KPA = parse_unit("kPa")
MARKS = st.sampled_from([None, ".", ","])
PIECES = [*"0123456789.,-+/ eEx*^()=°'\"%²⁻√", "10", "000", "kPa", "m", "t", "Gm9", " per ", "\n"]


@pytest.mark.parametrize("case", CASES, ids=lambda case: ascii(case["text"][:30]))
def test_table_of_cases(case):
    reading = read_number(case["text"], parse_unit(case["unit"]), case["decimal_mark"])
    assert reading.outcome == case["outcome"]
    assert reading.value == (pytest.approx(case["value"], rel=1e-9, abs=0) if "value" in case else None)
    assert list(reading.candidates) == pytest.approx(case.get("candidates", []), rel=1e-9, abs=0)
    assert bool(reading.why) == (case["outcome"] not in ("value", "blank"))


@pytest.mark.parametrize(
    ("text", "echo", "has_unit"),
    [
        ("0.045 MPa", "0.045 MPa = 45 kPa", True),
        ("45 KPA", "45 kPa", True),
        ("12,5", "12.5 kPa", False),
        ("45 m", "The unit 'm' is for a length, but the answer is a stress (kPa).", True),
        ("1,250", "This could mean 1.25 kPa or 1250 kPa.", False),
        ("2-Mar", "This looks like a date", False),
    ],
)
def test_echo(text, echo, has_unit):
    reading = read_number(text, KPA)
    assert reading.echo.startswith(echo)
    assert reading.has_unit == has_unit


@pytest.mark.parametrize(
    ("texts", "mark"),
    [
        (["1,250", "12,5 kPa"], ","),
        (["1,250", "0,125"], ","),
        (["1,250", "F = 1.37"], "."),
        (["1,250", "1,250,000"], "."),
        (["1,250", "1.375"], "."),
        (["1,250", "1.375", "2,5"], ","),
        (["1,250", "2.5", "2,5"], None),
        (["1,250", "45", "A, C", "45 kPa.", "1,2 or 3", "02.03.2026", "max(1,2)"], None),
    ],
)
def test_the_decimal_mark_comes_from_other_answers(texts, mark):
    assert infer_decimal_mark(texts) == mark


def test_every_spelling_reads_in_a_box_of_its_unit():
    for spelling, name in UNIT_SPELLINGS.items():
        assert read_number(f"2.5 {spelling}", parse_unit(name)).value == 2.5, spelling


@given(st.floats(1e-12, 1e12), st.sampled_from([1, -1]), MARKS)
def test_a_value_survives_every_notation(size, sign, mark):
    value = sign * size
    digits, power = f"{value:.8e}".split("e")
    raised = str(int(power)).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
    grouped = f"{value:,.22f}"
    for text in (
        f"{digits}E{power}",
        f"σ = {digits} x 10^({power}) kN/m².",
        f"{digits.replace('.', ',').replace('-', '−')}×10{raised} kPa",
        f"{value / 1000:.8e}MPa",
        grouped,
        grouped.replace(",", " "),
        grouped.translate(str.maketrans(",.", ".,")),
    ):
        assert read_number(text, KPA, mark).value == pytest.approx(value, rel=1e-7, abs=0), text


@given(st.lists(st.text() | st.lists(st.sampled_from(PIECES)).map("".join), min_size=10), MARKS)
def test_no_text_crashes_the_reader(texts, mark):
    for text in texts:
        reading = read_number(text, KPA, mark)
        assert (reading.outcome == "value") == (reading.value is not None and math.isfinite(reading.value))
        assert reading.echo or reading.outcome == "blank"
    assert infer_decimal_mark(texts) in (None, ".", ",")


@pytest.mark.parametrize("piece", ["1 ", "1,", "111 ", "(", "m", "mm ", "m/", "=", "^", "Gm9 "])
@pytest.mark.parametrize("times", [25, 100_000])
def test_repetitive_text_is_refused(piece, times):
    assert read_number(f"1 {piece * times}!", NO_UNIT).outcome == "unreadable"
