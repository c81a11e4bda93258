import math

import numpy as np
import pytest

from tests.support import ROD, problem_from

ROOT = """\
title: Roots
inputs:
  a: {from: 2, to: 9, step: 1}
  x: {from: 1, to: 3, step: 1}
steps:
  cube: {is: x^3}
  by_varying: {solve: cube = a, vary: x, between: [0, 5]}
  fixed_point: {solve: fixed_point = cos(fixed_point * 1 rad), between: [0, 1]}
  pole: {solve: 1 / (pole - 1.3) = 0, between: [0, 2]}
parts:
  - {ask: Find it., answer: by_varying, mistakes: [{if: {cube: x^2}, say: Squared.}]}
"""


def column(*values):
    return np.array(values, dtype=float)[:, None]


def test_roots(tmp_path):
    values = problem_from(tmp_path, ROOT).steps.solve({"a": column(8, 27, 1000), "x": column(1, 1, 1)})
    assert values["by_varying"][:, 0] == pytest.approx([2, 3, math.nan], nan_ok=True)
    assert values["fixed_point"][0, 0] == pytest.approx(0.7390851332)
    assert math.isnan(values["pole"][0, 0])


def test_a_mistake_reaches_inside_a_root_but_a_carried_value_does_not(tmp_path):
    problem = problem_from(tmp_path, ROOT)
    inputs, (mistake,) = {"a": column(9), "x": column(1)}, problem.parts["by_varying"].mistakes
    assert problem.steps.solve(inputs, instead=mistake.instead)["by_varying"][0, 0] == pytest.approx(3)
    carried = problem.steps.solve(inputs, carried={"cube": column(5)})
    assert carried["by_varying"][0, 0] == pytest.approx(9 ** (1 / 3))


def test_carried_values_replace_a_step_only_where_given(tmp_path):
    inputs = {"F": column(1000, 1000), "d": column(2, 2)}
    values = problem_from(tmp_path, ROD).steps.solve(inputs, carried={"A": column(4, math.nan)})
    assert values["sigma"][:, 0] == pytest.approx([250, 1000 / math.pi])
