"""Makes a variant from inputs that a user gives."""

import json
import math
from collections.abc import Mapping

import numpy as np

from quizgen.errors import InputError, Warn, suggest
from quizgen.files.sections import as_list
from quizgen.problems.assessment import assess
from quizgen.problems.inputs import Given, Input
from quizgen.problems.options import choose_options, offer_values
from quizgen.problems.problem import Problem
from quizgen.problems.variant import Draw, Variant, stack_inputs

_MAX_GIVEN_READINGS = 1000


def parse_inputs(text: str, file: str) -> Mapping[str, object]:
    """A JSON object of inputs, or a whole line as `quizgen sample` prints it."""
    try:
        data = json.loads(text)
    except (ValueError, RecursionError) as error:
        cause, line = getattr(error, "msg", "it is too large"), getattr(error, "lineno", None)
        raise InputError(f"this is not valid JSON: {cause}", 'Write it like {"z": 4}.', file, line) from None
    if not isinstance(data, dict):
        raise InputError("the inputs must be one JSON object", 'Write it like {"z": 4}.', file)
    inputs: dict[str, object] = data["inputs"] if isinstance(data.get("inputs"), dict) else data
    return inputs


def given_variant(problem: Problem, given: Mapping[str, object], warn: Warn) -> Variant:
    """Makes a variant of the given inputs.

    Inputs with a fixed value may be left out. Inputs that no paper would get only cause warnings.
    """
    for name in given:
        if name not in problem.inputs:
            raise InputError(f"'{name}' is not an input of {problem.id}", suggest(name, problem.inputs))
    if missing := [name for name, found in problem.inputs.items() if found.varies and name not in given]:
        raise InputError(f"{problem.id} also needs {', '.join(missing)}", "Add a value for each.")
    draw = Draw(
        inputs={
            name: _read(found, given.get(name, found.spec.value)) for name, found in problem.inputs.items()
        }
    )
    _check_lengths(problem, draw)
    for name, value in draw.inputs.items():
        if remark := _out_of_range(problem.inputs[name], value):
            warn(f"{name} is {remark}.")
    for reason, rejected in assess(problem, stack_inputs([draw]), 1).rejections.items():
        if rejected[0]:
            warn(f"No paper would get these inputs: {reason.text}.")
    variant = Variant(problem, draw)
    draw.options = {
        part.name: choose_options(part, variant.numbers.values, 0) for part in problem.choice_parts
    }
    offered = [
        part for part in problem.number_parts if part.spec.as_choice and math.isfinite(variant.answer(part))
    ]
    draw.offered = {part.name: offer_values(variant, part, 0) for part in offered}
    return variant


def _read(found: Input, value: object) -> Given:
    numbers = as_list(value)
    is_sound = all(type(number) in (int, float) and abs(number) < 1e100 for number in numbers)
    if (
        not is_sound
        or isinstance(value, list) != found.variable.column
        or not 0 < len(numbers) <= _MAX_GIVEN_READINGS
    ):
        wanted = "a list of numbers" if found.variable.column else "a number"
        unit = f", in {found.variable.unit.name}" if found.variable.unit.name else ""
        raise InputError(f"{found.name} is {json.dumps(value, default=str)[:60]}", f"Give {wanted}{unit}.")
    return [float(number) for number in numbers] if found.variable.column else float(numbers[0])


def _check_lengths(problem: Problem, draw: Draw) -> None:
    """Refuses a table's columns if they differ in length, since NumPy would stretch a single reading."""
    for table in problem.spec.table:
        lengths = {name: len(as_list(draw.inputs[name])) for name in table.readings if name in draw.inputs}
        if len(set(lengths.values())) > 1:
            found = ", ".join(f"{name} has {length}" for name, length in lengths.items())
            raise InputError(
                f"the columns differ in length: {found}", "Give each the same number of readings."
            )


def _out_of_range(found: Input, value: Given) -> str:
    spec = found.spec
    if spec.start is not None:
        low, high = found.limits[0].min(), found.limits[1].max()
        if np.min(value) < low or np.max(value) > high:
            return f"outside its range of {low:g} to {high:g} {found.variable.unit.name}".rstrip()
    if spec.choose and value not in spec.choose:
        return "not one of the values that the problem chooses from"
    return ""
