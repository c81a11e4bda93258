import math
from decimal import Decimal

import numpy as np
import pytest

from quizgen.errors import InputError
from quizgen.expressions.checking import Variable
from quizgen.expressions.formula import read_formula, read_value_of
from quizgen.expressions.substitution import Substitution
from quizgen.expressions.unit_table import units_with
from quizgen.expressions.units import parse_unit
from quizgen.problems.bands import read_tolerance

GIVEN = {
    "omega": (20, "rad/s"),
    "n": (1500, "rpm"),
    "f": (50, "Hz"),
    "t": (0.1, "s"),
    "N": (12, ""),
    "r": (0.5, "m"),
    "H": (4, "m"),
    "Gs": (2.5, ""),
    "k": (800, "N/m"),
    "m": (2, "kg"),
    "M": (40, "N m"),
    "alpha": (0.5, "rad"),
    "phi": (30, "deg"),
    "R": (30, "ohm"),
    "L": (2000, "mH"),
    "T1": (20, "degC"),
    "T2": (80, "°C"),
    "TF": (212, "degF"),
    "TK": (300, "K"),
    "dF": (18, "delta_degF"),
    "c": (4.2, "kJ/(kg degC)"),
}
SCOPE = {name: Variable(name, parse_unit(unit), name) for name, (_, unit) in GIVEN.items()}
VALUES = {name: np.full((1, 1), value * SCOPE[name].unit.size) for name, (value, _) in GIVEN.items()}


def value_in(unit, source):
    variable = Variable("x", parse_unit(unit))
    return read_value_of(variable, source, SCOPE)(VALUES)[0, 0] / variable.unit.size


def test_every_unit_agrees_with_pint():
    import pint

    registry = pint.UnitRegistry()
    in_pint = {
        "yr": "julian_year",
        "tf": "force_metric_ton",
        "%": "percent",
        "in": "inch",
        "h": "hour",
        "psf": "lbf/ft**2",
        "ksf": "kip/ft**2",
        "tsf": "force_short_ton/ft**2",
        "pcf": "lbf/ft**3",
        "plf": "lbf/ft",
        "klf": "kip/ft",
        "gpm": "gallon/minute",
        "cfs": "ft**3/s",
        "lbm": "lb",
        "degC": "delta_degC",
        "degF": "delta_degF",
        "rev": "turn",
        "Btu": "Btu_it",
        "acre": "4840 yd**2",
        "t_force": "force_metric_ton",
        "kg_force": "kgf",
        "lb_force": "lbf",
        # Pint has other meanings for these.
        "mcd": "millicandela",
        "PS": "petasiemens",
        "Gs": "gigasecond",
    }
    bases = ["[length]", "[mass]", "[time]", "", "[temperature]", "[current]", "[substance]", "[luminosity]"]
    for name, (size, dimension) in units_with().items():
        spelt = in_pint.get(name, name)
        quantity = (1 * registry(spelt)).to_base_units()
        powers = {base: power for base, power in zip(bases, dimension.powers, strict=False) if base and power}
        assert size == pytest.approx(quantity.magnitude, rel=1e-9, abs=0), name
        assert powers == dict(quantity.dimensionality), name


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("uF", "µF"),
        ("kΩ", "kΩ"),
        ("t_force/m2", "t/m²"),
        ("degC", "°C"),
        ("delta_degF", "°F"),
        ("W/m2/degC", "W/(m²\u00a0°C)"),
    ],
)
def test_a_unit_is_printed_by_its_symbol(name, text):
    assert parse_unit(name).text == text


@pytest.mark.parametrize(
    ("source", "unit", "expected"),
    [
        ("2 kWh", "MJ", 7.2),
        ("2 t_force/m2", "kPa", 19.6133),
        ("2 kΩ * 5 uF", "ms", 10),
        ("3 N/C", "V/m", 3),
        # A problem's own names come before the henry and the gigasecond.
        ("2 m/H", "", 0.5),
        ("8 kN/H^2", "kPa", 0.5),
        ("2 m*Gs", "m", 5),
        ("omega * r", "m/s", 10),
        ("omega^2 * r", "m/s2", 200),
        ("sqrt(k / m)", "rad/s", 20),
        ("2 * pi * f", "rad/s", 100 * math.pi),
        ("omega / (2 * pi)", "Hz", 10 / math.pi),
        ("2 * pi / omega", "s", math.pi / 10),
        ("M * n", "kW", 2 * math.pi),
        ("n / 1 rev", "Hz", 25),
        ("f * 1 rev", "rpm", 3000),
        ("pi * 2 * r * n / 1 rev", "m/s", 25 * math.pi),
        ("r * phi", "m", math.pi / 12),
        ("(alpha + sin(alpha)) / pi", "", (0.5 + math.sin(0.5)) / math.pi),
        ("pi / 2 - phi", "deg", 60),
        ("1 - phi / pi", "", 5 / 6),
        ("exp(0.3 * phi)", "", math.exp(0.05 * math.pi)),
        ("sin(r / H - omega * t)", "", math.sin(-1.875)),
        ("sqrt(R^2 + (omega * L)^2)", "ohm", 50),
        ("1 + (omega * t)^2", "", 5),
        ("T2 - T1", "delta_degF", 108),
        ("m * c * (T2 - T1)", "kJ", 504),
        ("T1 + dF", "degC", 30),
        ("(T1 + T2) / 2", "degC", 50),
        ("(m * T1 + 1 kg * T2) / (m + 1 kg)", "degC", 40),
        ("kelvin(T1)", "K", 293.15),
        ("kelvin(TF)", "degR", 671.67),
        ("celsius(TF)", "degC", 100),
        ("celsius(TK)", "degC", 26.85),
        ("fahrenheit(T1)", "degF", 68),
        ("fahrenheit(-40 °C)", "degF", -40),
        ("slope([1 s, 3 s], [T1, T2])", "degC/s", 30),
        ("T1 / 1 degC", "", 20),
    ],
)
def test_value(source, unit, expected):
    assert value_in(unit, source) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("source", "unit", "remedy"),
    [
        ("45 + phi / 2", "deg", "45 deg"),
        ("45 + alpha / 2", "rad", "45 deg"),
        ("45 + omega * t", "rad", "45 deg"),
        ("phi + 0.3 * N", "deg", "45 deg"),
        ("phi - 5 * r / H", "deg", "45 deg"),
        ("1 - 0.01 * phi", "", "45 deg"),
        ("27 + 0.3 * N", "deg", "1 deg"),
        ("0.1 * phi", "", "1 deg"),
        ("phi / 360 * pi * r^2", "m2", "1 deg"),
        ("omega", "Hz", "1 rev"),
        ("f", "rad/s", "1 rev"),
        ("f", "rpm", "1 rev"),
        ("1 / n", "s", "1 rev"),
        ("omega + f", "rad/s", "1 rev"),
        ("2 * pi * n * M", "W", "T * n"),
        ("pi * r * n", "m/s", "T * n"),
        ("omega * 60 / (2 * pi)", "rpm", "T * n"),
        ("T2 - T1", "degC", "delta_degC"),
        ("T1", "K", "kelvin(T)"),
        ("T1 + 273.15 K", "K", "kelvin(T)"),
        ("TK", "degC", "celsius(T)"),
        ("TF - T1", "K", "celsius(T)"),
        ("TK - T1", "K", "kelvin(T)"),
        ("1 - T1 / T2", "", "kelvin(T)"),
        ("m * c * T1", "J", "kelvin(T)"),
        ("kelvin(r)", "K", "degC"),
        ("2 H", "m", "Write * to multiply"),
        ("1", "W/mK", "W/(m K)"),
    ],
)
def test_refusal(source, unit, remedy):
    with pytest.raises(InputError) as error:
        value_in(unit, source)
    assert remedy in error.value.remedy


def test_the_key_shows_the_familiar_change_of_scale():
    tree = read_formula("fahrenheit(T1)", SCOPE).tree
    written = Substitution(SCOPE, VALUES, {}).numbers_tex(tree, parse_unit("degF"), Decimal(68))
    assert written == r"(20 - 0) \times 1.8 + 32"


def test_temperatures_compare_on_one_scale():
    assert read_formula("celsius(TF) > T2 > 79 degC", SCOPE)(VALUES)[0, 0]


@pytest.mark.parametrize(("text", "degrees"), [("1 K", 1.8), ("1 degC", 1.8), ("1 degF", 1), ("1", 1)])
def test_a_tolerance_is_a_difference(text, degrees):
    assert read_tolerance(text, parse_unit("degF")).absolute == pytest.approx(degrees)
