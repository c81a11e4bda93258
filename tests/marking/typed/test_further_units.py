"""Units beyond the common ones, in Python and in the offline page's script."""

import json
import shutil
import subprocess
from pathlib import Path

import pytest

from quizgen.expressions.units import parse_unit
from quizgen.marking.formulas.tokens import Unreadable, read_tokens
from quizgen.marking.typed.numbers import read_number
from quizgen.web.reading_rules import box_unit, reading_rules

CASES = [
    ("4.7 nF", "pF", 4700),
    ("4.7 pf", "pF", 4.7),
    ("4.7 PF", "pF", 4.7),
    ("4.7 uF", "F", 4.7e-6),
    ("2 MV / m", "MV/m", 2),
    ("2 mV", "MV", 2e-9),
    ("2 mv", "MV", 2),
    ("2 kv", "MV", 0.002),
    ("2 mΩ", "ohm", 0.002),
    ("2 MΩ", "ohm", 2e6),
    ("2 mΩ", "uohm", 2000),
    ("2 mpa s", "mPa s", 2),
    ("2 t/m2", "t_force/m2", 2),
    ("19.6133 kPa", "t_force/m2", 2),
    ("2 hp", "W", 1491.39974),
    ("7.2 MJ", "kWh", 2),
    ("60 rpm", "rad/s", 6.28318531),
    ("60 RPM", "rpm", 60),
    ("60 min⁻¹", "rpm", 60),
    ("1 Hz", "rpm", "unreadable"),
    ("25°C", "degC", 25),
    ("25 C", "degC", 25),
    ("25°", "degC", 25),
    ("25 degrees Celsius", "degC", 25),
    ("298.15 K", "degC", 25),
    ("77 °F", "degC", 25),
    ("-40 °C", "degF", -40),
    ("9 °F", "delta_degC", 5),
    ("5 K", "delta_degC", 5),
    ("25 °C", "K", "unreadable"),
    ("4.2 kJ/kg°C", "J/(kg K)", 4200),
    ("4 W/mK", "W/(m degC)", 4),
    # The common units keep their meanings.
    ("2 Mm", "m", 0.002),
    ("2 mS", "s", 0.002),
    ("2 kg", "m", "wrong_dimension"),
]


def approximately(expected):
    return expected if isinstance(expected, str) else pytest.approx(expected, rel=1e-8, abs=0)


@pytest.mark.parametrize(("text", "box", "expected"), CASES)
def test_reading(text, box, expected):
    reading = read_number(text, parse_unit(box))
    assert (reading.outcome if reading.value is None else reading.value) == approximately(expected)


@pytest.mark.skipif(not shutil.which("node"), reason="needs Node.js")
def test_the_script_reads_them_alike():
    given = json.dumps([reading_rules(), [[text, box_unit(parse_unit(box))] for text, box, _ in CASES]])
    script = (Path(__file__).parents[3] / "templates/web/numbers.js").read_text(encoding="utf-8")
    script += f"const [rules, cases] = {given}, read = numberReader(rules);"
    script += "console.log(JSON.stringify(cases.map((one) => read(...one)).map((r) => r.value ?? r.outcome)))"
    done = subprocess.run(["node"], input=script, capture_output=True, encoding="utf-8", check=True)
    assert json.loads(done.stdout) == [approximately(expected) for _, _, expected in CASES]


def test_a_stray_symbol_in_a_formula_is_not_taken_for_a_unit():
    with pytest.raises(Unreadable):
        read_tokens("2 H", {"x": "x"}, lambda question, ways: 0)
