import pytest

from quizgen.expressions.units import parse_unit
from quizgen.handwriting.spelling import plain_character, spell_id, spell_number
from quizgen.marking.typed.numbers import read_number


def spell(seen, unit):
    return spell_number("".join(map(plain_character, seen)), unit)


@pytest.mark.parametrize(
    ("seen", "unit", "value"),
    [
        ("−12.5", "", -12.5),
        ("1O·S", "", 10.5),
        ("0,47", "", 0.47),
        (".5", "", 0.5),
        ("M5", "", 115),
        ("1 250", "", 1250),
        ("3/4", "", 0.75),
        ("x = -4.5", "", -4.5),
        ("2.5e-6", "", 2.5e-6),
        ("2,5×10⁻⁶", "", 2.5e-6),
        ("2.5 x 10-6 m/s", "m/s", 2.5e-6),
        ("2,5·10-6", "", 2.5e-6),
        ("4.7x105", "", 4.7e5),
        ("3.105", "", 3.105),
        ("12.5KPa", "kPa", 12.5),
        ("12.5 kPo", "kPa", 12.5),
        ("12.5 MPa", "kPa", 12500),
        ("12.5 hPa", "kPa", 1.25),
        ("18.2kN/m³", "kN/m3", 18.2),
        ("18.2 kNlm3", "kN/m3", 18.2),
        ("34.5°", "deg", 34.5),
        ("4.2s", "s", 4.2),
        ("12.5g", "kg", 0.0125),
        ("12.5 9", "kg", 0.0125),
        ("12.5 m", "mm", 12500),
        ("45%", "", 0.45),
    ],
)
def test_the_marker_reads_what_was_meant(seen, unit, value):
    assert read_number(spell(seen, unit), parse_unit(unit)).value == pytest.approx(value)


@pytest.mark.parametrize(
    ("seen", "unit", "outcome"),
    [
        ("18.2 kN/m²", "kN/m3", "wrong_dimension"),
        ("12.5 kN", "kPa", "wrong_dimension"),
        ("1,250", "", "ambiguous"),
    ],
)
def test_faults_and_ambiguity_reach_the_marker(seen, unit, outcome):
    assert read_number(spell(seen, unit), parse_unit(unit)).outcome == outcome


@pytest.mark.parametrize(
    "seen", ["", "-", "SOS", "12.5 or 13", "12.5 13", "12.5?", "<12", "12+3", "013", "12.5 xyz", "1街1"]
)
def test_what_is_not_one_number_has_no_spelling(seen):
    assert spell(seen, "kPa") is None


def test_ids_keep_their_letters_and_leading_zeros():
    assert [spell_id(seen) for seen in ("s120 4587", "0042", "4?")] == ["S1204587", "0042", None]
