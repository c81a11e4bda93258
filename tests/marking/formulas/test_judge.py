from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

from quizgen.marking.formulas.judge import judge_of
from tests.marking.samples import problem_of

PROBLEM = r"""
title: Formulas
inputs:
  beta: {unit: deg, from: 14, to: 32, step: 1}
  phi: {symbol: \phi', unit: deg, from: 20, to: 31, step: 1}
  z: {unit: m, from: 2.5, to: 7, step: 0.1}
  c: {symbol: c', unit: kPa, from: 4, to: 20, step: 1}
  gamma: {unit: kN/m3, from: 16, to: 19, step: 0.1}
  gamma_sat: {unit: kN/m3, from: 17, to: 21, step: 0.1}
  gamma_w: {unit: kN/m3, value: 9.81}
  H1: {unit: m, from: 1, to: 2, step: 0.1}
parts:
  - {ask: Derive., name: it, formula: "%s", using: [beta, phi, z, c, gamma_sat, gamma_w, H1]}
"""
SLOPE = "c / (gamma_sat * z * sin(beta) * cos(beta))"
WATER = "gamma_w * z * cos(beta)^2"
PASSIVE = "tan(45 deg + phi/2)^2"


@cache
def judge(formula):
    problem = problem_of(PROBLEM % formula)
    return judge_of(problem, problem.parts["it"]).judge


@pytest.mark.parametrize(
    ("formula", "typed"),
    [
        (SLOPE, "c/(γsat z sinβ cosβ)"),
        (SLOPE, "c'/γsat z sinβ cosβ"),
        (SLOPE, "F = 2c′ / [γₛₐₜ·z × sin 2β]."),
        (SLOPE, "C/{Gamma sat*Z*SIN(b)*cos(b)}"),
        (SLOPE, "c sec b cosec b/(gamma_satz)"),
        (SLOPE, r"$\frac{c'}{\gamma_{\mathrm{sat}} z \sin\beta \cos\beta}$"),
        (WATER, "γw z cos²β"),
        (WATER, "gamma_w z (1 - sin^2(b))"),
        (WATER, "cos beta^2 z gw"),
        (WATER, "9.81z cos(beta)**2"),
        (WATER, "9,8 z cos^2 b"),
        (PASSIVE, "tan²(45° + φ'/2)"),
        (PASSIVE, "tan^2(45+phi/2)"),
        (PASSIVE, "tan(π/4 + ϕ/2)^2"),
        (PASSIVE, "(1 + sin φ)/(1 − sin φ)"),
        ("c * tan(phi)", "tan phi' c"),
        ("tan(phi / 2)", "tan φ/2"),
        ("tan(phi) / 2", "tan φ/2"),
        ("z / 3", "0.333z"),
        ("2 * z / 3", "0.67 z"),
        ("exp(20 * z / (3 * H1))", "exp(6.7z/H1)"),
        ("(z / H1)^(40 / 3) * 2 / 3", "0.67 (z/H1)^13.3"),
        ("z - 10 * H1 / 3", "z - 3.33 H1"),
        ("(z / H1)^(2 / 3)", "(z/H1)^2/3"),
        ("(z / H1)^1.5", "(z/H1)^3/2"),
        ("2^(-z / H1)", "2^-z/H1"),
        ("3^(2 * z / H1)", "3^2z/H1"),
        ("atan(z / H1)", "tan-1(z/H1)"),
        ("z / 1000", "z/1,000"),
        ("1.125 * z", "1,125z"),
        ("pi * z^2 / 4", "22/7 z²/4"),
        ("z / 2", "½z"),
        ("3 * z / 2", "1½z"),
        ("exp(z / H1)", "e^(z/H₁)"),
        ("sqrt(z / H1)", "√(z/H_1)"),
        ("atan(z / H1)", "tan⁻¹(z/h1)"),
        ("log10(z / H1)", "log(z/H1)"),
        ("abs(z - 3 * H1)", "|3 x H1 - z|"),
        ("ln(c / 100 kPa)", "ln(c/100)"),
        ("ln(c / 100 kPa)", "ln(c/(0.1 MPa))"),
    ],
)
def test_right(formula, typed):
    assert judge(formula)(typed).status == "correct"


@pytest.mark.parametrize(
    ("formula", "typed"),
    [
        (SLOPE, "c/(γsat z sinβ)"),
        (SLOPE, "c/γsat*z*sinβ*cosβ"),
        (SLOPE, "1.01c/(γsat z sinβ cosβ)"),
        (WATER, "z cos²β"),
        (WATER, "γsat z cos²β"),
        (WATER, "12 z cos²β"),
        (PASSIVE, "tan²(45 - φ/2)"),
        ("z / 3", "0.3z"),
        ("z / 3", "0.35z"),
        ("z", "z/0"),
        ("exp(7.5 * z / H1)", "exp(7.5z/H1) cos β"),
        ("exp(7.5 * z / H1)", "1.1 exp(7.5z/H1) H1/z"),
        ("z^2 / 3", "z^(2/3)"),
    ],
)
def test_wrong(formula, typed):
    assert judge(formula)(typed).status == "wrong"


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ("gamma z", "'gamma' is not one of the symbols"),
        ("H3", "'H3' is not one of the symbols"),
        ("__import__('os')", "cannot be used"),
        ("(z + c", "brackets"),
        ("z +", "unfinished"),
        ("9**9**9", "no value"),
        ("(" * 500, "too deeply"),
        ("z+" * 400 + "z", "too long"),
        ("z" * 5000, "characters long"),
        ("+".join(["c/z z"] * 20), "too many ways"),
    ],
)
def test_unreadable(typed, reason):
    found = judge(SLOPE)(typed)
    assert found.status == "unreadable"
    assert reason in str(found.why)


PIECES = [
    *"+-*/^()|,.=°²√ 0",
    "sin",
    "max",
    "frac",
    "log",
    "z",
    "β",
    "e",
    "9.81",
    "1e999",
    "45",
    "kPa",
    "_",
    "'",
]


@given(st.text(max_size=40) | st.lists(st.sampled_from(PIECES), max_size=25).map("".join))
def test_no_text_crashes_the_reader(typed):
    found = judge(SLOPE)(typed)
    assert bool(found.why) == (found.status == "unreadable")
