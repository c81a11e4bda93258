"""Checks the key against the worked examples in the problem's file, and says what they leave untested."""

from collections.abc import Iterator
from decimal import Decimal

from quizgen.audit.findings import Audit, Finding, fault_from, finding
from quizgen.audit.percentages import check_percentages
from quizgen.errors import InputError, listing, suggest
from quizgen.files.place import Place
from quizgen.files.sections import as_list
from quizgen.problems.given import given_variant
from quizgen.problems.problem import Problem
from quizgen.problems.variant import Variant

_SIX_FIGURES = 1e-5
_LOOSEST = 5e-3
"""Half a unit in the third figure."""


def check_examples(problem: Problem, audit: Audit) -> Iterator[Finding]:
    if problem.number_parts and not problem.spec.example:
        cause = "there is no worked example to check the formulas against"
        remedy = "Add an 'example' whose answers come from a textbook or a calculator."
        yield finding("warning", "example", problem.place / "parts", cause, remedy)
    matched = set()
    for position, example in enumerate(problem.spec.example):
        place = problem.place / "example" / position
        audit.example_answers += len(example.answers)
        try:
            with (place / "inputs").blamed():
                # A textbook's numbers need not lie in the ranges.
                variant = given_variant(problem, example.inputs, lambda _: None)
        except InputError as error:
            yield fault_from("example", error, place.file)
            continue
        for name, written in as_list(problem.frozen.data["example"])[position]["answers"].items():
            if fault := _mismatch(variant, name, Decimal(written), place / "answers" / name):
                yield fault
            else:
                audit.example_answers_matched += 1
                matched.add(name)
    yield from _untested(problem)
    yield from check_percentages(problem, confirmed=problem.steps.behind(matched))


def _untested(problem: Problem) -> Iterator[Finding]:
    """Names the steps that decide a part's key, but that no example gives or rests on."""
    tested = problem.steps.behind(name for example in problem.spec.example for name in example.answers)
    deciding = {name for part in problem.parts.values() for name in part.key_names} - tested
    names = [
        name
        for name, step in problem.steps.items()
        if name in deciding and not (step.variable.column or step.variable.condition)
    ]
    if names and problem.spec.example:
        cause = f"no example checks {listing(names)}, so a wrong formula there would go unnoticed"
        remedy = "Add a value for each to the example's answers, from a textbook or a calculator."
        yield finding("warning", "example", problem.place / "example", cause, remedy)


def _mismatch(variant: Variant, name: str, expected: Decimal, place: Place) -> Finding | None:
    steps = variant.problem.steps
    if name not in steps or steps[name].variable.column:
        cause = f"the example's answer '{name}' is not a step with one value"
        return finding(
            "fault", "example", place, cause, suggest(name, [step for step in steps if step != name])
        )
    unit = steps[name].variable.unit
    found = float(variant.numbers.values[name][0, 0]) / unit.size
    if abs(found - float(expected)) <= _leeway(expected):
        return None
    given, solved = (f"{value:.6g} {unit.name}".rstrip() for value in (float(expected), found))
    cause = f"the example has {name} = {given}, but the steps give {solved}"
    return finding("fault", "example", place, cause, "Correct the formula, or else the example.")


def _leeway(expected: Decimal) -> float:
    """How far the solver may be from an example's answer.

    An example is as exact as its last written digit, within three to six figures. The zeros that end
    a whole number, as in 317000, may only hold its place.
    """
    size = abs(float(expected))
    if size == 0:
        return 1e-12
    if expected.as_tuple().exponent == 0:
        expected = expected.normalize()
    half_a_digit = 0.5000001 * 10.0 ** int(expected.as_tuple().exponent)
    return max(_SIX_FIGURES * size, min(half_a_digit, _LOOSEST * size))
