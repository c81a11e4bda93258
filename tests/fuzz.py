"""Fuzzes one of our parsers: `python -m tests.fuzz TARGET --seconds 60`. It needs `pip install atheris`.

A target may return, or raise a QuizgenError. Anything else is a find, and so is a slow input.
"""

import argparse
import contextlib
import functools
import math
import re
import sys
import tempfile
import time
import traceback
import warnings
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["quizgen"]):
    import numpy as np

    from quizgen.errors import QuizgenError
    from quizgen.expressions.checking import FUNCTION_NAMES
    from quizgen.expressions.formula import read_formula
    from quizgen.expressions.numbers import to_figures
    from quizgen.expressions.substitution import Substitution
    from quizgen.expressions.tex import formula_tex
    from quizgen.expressions.units import NAMED_UNITS, NO_UNIT, parse_unit
    from quizgen.files.yaml_file import parse_yaml
    from quizgen.marking.formulas.judge import judge_of
    from quizgen.marking.typed.choices import read_choice
    from quizgen.marking.typed.numbers import read_number
    from quizgen.problems.bands import read_tolerance
    from quizgen.problems.drawing import sample_variants
    from quizgen.problems.problem import load_problem
    from quizgen.problems.schema import ProblemSpec
    from quizgen.text.markup import parse_prose
    from quizgen.text.wording import Wording

SLOW_SECONDS = 2
PROBLEM = """\
title: Every kind of name
inputs:
  z: {unit: m, from: 1, to: 9, step: 0.1}
  phi: {unit: deg, from: 20, to: 40, step: 1}
  n: {from: -3, to: 3, step: 1}
  gamma_w: {unit: kN/m3, value: 9.81}
  p: {unit: kPa, from: 10, to: 99, step: 1, count: 4}
  x: {value: [0, 1, 2, 3]}
  y: {value: [5]}
steps:
  u: {unit: kPa, is: gamma_w * z * tan(phi) / 3}
  deep: {is: z > 5 m}
parts:
  - {ask: Derive it., formula: u, using: [gamma_w, z, phi]}
"""
NUMBERS = "1e308 1e-320 0e999999999999999999999 0.0 ^-9 ^0.5 ² ⁻ ½ ٣"
SIGNS = r"[-1] [2:] [x>1] $$ ** {{ }} {% %} &a *a \frac{ \ud800 × − µ ° √ π γ φ gamma_w deep and or not"
WORDS = [
    *(f"{name}(" for name in FUNCTION_NAMES),
    *NAMED_UNITS,
    *NUMBERS.split(),
    *SIGNS.split(),
    *"\u00a0\u2028\u200b\ufeff",
]
TARGETS = {}


def target(*seeds):
    return lambda function: TARGETS.setdefault(function.__name__, (function, seeds))


@functools.cache
def variant():
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "names.yaml")
        path.write_text(PROBLEM, encoding="utf-8")
        return sample_variants(load_problem(path), "1", 1)[0]


@target(
    "gamma_w * z * tan(45 deg + phi/2)^2 - 3 kPa",
    "slope(x[2:], p[2:]) + mean(p[x > 1]) + intercept(x, p)",
    "where(deep and 0 < n <= 2, interp(n, x, p), p[argmax(p)])",
    "sum(diff(cumsum([1, n, 3]))) + max(diff(y)) + count(x > 0)",
    "clip(sqrt(z^2), 1 m, min(z, 2 ft)) * ln(u / 1 kPa)",
)
def formula(text):
    numbers = variant().numbers
    found = read_formula(text, numbers.scope)
    value = found(numbers.values)
    assert value.ndim == 2
    formula_tex(found.tree, numbers.scope)
    if value.size and np.isfinite(value).all() and not found.kind.condition:
        working = Substitution(numbers.scope, numbers.values, numbers.data)
        tree, _ = working.taken_branches(found.tree)
        working.numbers_tex(tree, NO_UNIT, to_figures(value.item(0), 4))


@target("kN/m3", "mm/min^0.5", "1/kPa", "kg m²/(s K)")
def unit(text):
    found = parse_unit(text)
    assert 0 < found.size < math.inf
    assert bool(found.text) == bool(found.tex)


@target("2%", "±0.5 kPa or 3 s.f.", "1e-3 MPa")
def tolerance(text):
    found = read_tolerance(text, parse_unit("kPa"))
    for key in (0.0, -45.6, 1e-25, 1e25):
        assert found.accepts_one(key, key)
        low, high = found.printed_limits(key, 4)
        assert low <= high


@target("A **bold** and *slanted* $x^2$, 'so'.\n\n- one\n- two\n\n$$a = b$$ for \\$5\n1. c")
def markup(text):
    parse_prose(text)


@target(
    "{{ z | eq }} ${{ p[-1] | number | abs }}$",
    "{% if deep %}*{{ x }}*{% elif n > 0 %}a{% else %}b{% endif %}",
)
def wording(text):
    Wording(text, variant().problem.scope).line(variant().numbers)


@target("45.2 kPa", "u = -1,234.5e-3 MN/m²", "3 × 10^-2", "12°30'15\"", "1/3 %", "1 000,5 kN m-2")
def number(text):
    for name, mark in (("kPa", None), ("deg", ","), ("", ".")):
        reading = read_number(text, parse_unit(name), mark)
        assert (reading.outcome == "value") == (reading.value is not None and math.isfinite(reading.value))
        assert reading.echo or reading.outcome == "blank"


@target("A, c", "(b) sand and (c) clay", "The answer is B.")
def choice(text):
    reading = read_choice(text, 4, ["Sand", "Clay", "A", "Both"])
    assert set(reading.chosen) <= {0, 1, 2, 3}
    assert reading.echo or reading.outcome == "blank"


@target("u = gamma_w z tan phi / 3", "0.333*9.81z sin(φ)/cos^2 φ", r"\frac{\gamma_w z}{3}\tan^{-1}(45°+|z|)")
def answer(text):
    problem = variant().problem
    judge_of(problem, *problem.parts.values()).judge(text)


@target(PROBLEM, 'format: 1\ntitle: &a "x\\u00e9"\ntopics: [*a, b]\nstatement: |\n  text\n? k\n: !!str v\n')
def yaml(text):
    parse_yaml(text, "problem.yaml").validate(ProblemSpec)


def tester(function):
    """Reports each place of failure once and carries on, so that one run shows them all."""
    reported = set()

    def test(data):
        text, start, find = data.decode("utf-8", "ignore"), time.process_time(), None
        try:
            with contextlib.suppress(QuizgenError):
                function(text)
        except Exception as error:
            frame = traceback.extract_tb(error.__traceback__)[-1]
            find = f"{type(error).__name__} at {frame.filename}:{frame.lineno}"
        if time.process_time() - start > SLOW_SECONDS:
            find = "slow"
        if find and find not in reported:
            reported.add(find)
            print(f"FIND {find}: {text!r}", flush=True)

    return test


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("target", choices=TARGETS)
    parser.add_argument("--seconds", type=int, default=60)
    arguments = parser.parse_args()
    function, seeds = TARGETS[arguments.target]
    warnings.simplefilter("error", RuntimeWarning)
    # The fuzzer ends the process itself, so this folder stays, with the input of any hang.
    folder = Path(tempfile.mkdtemp(prefix="quizgen-fuzz-"))
    (folder / "corpus").mkdir()
    for at, seed in enumerate(seeds):
        (folder / "corpus" / str(at)).write_text(seed, encoding="utf-8")
    escaped = (re.sub("(..)", r"\\x\1", word.encode().hex()) for word in WORDS)
    (folder / "words").write_text("".join(f'"{word}"\n' for word in escaped), encoding="ascii")
    options = {
        "max_total_time": arguments.seconds,
        "max_len": 2500,
        "timeout": 20,
        "dict": folder / "words",
        "artifact_prefix": f"{folder}/",
    }
    flags = [f"-{name}={value}" for name, value in options.items()]
    atheris.Setup([sys.argv[0], str(folder / "corpus"), *flags], tester(function))
    atheris.Fuzz()


if __name__ == "__main__":
    main()
