"""Finds listed mistakes that are put on too late a step to be carried into the parts that they also spoil."""

from collections.abc import Iterator

import numpy as np

from quizgen.audit.findings import Audit, Finding, finding
from quizgen.audit.survey import Survey
from quizgen.expressions.evaluation import Values
from quizgen.expressions.formula import read_formula
from quizgen.expressions.functions import Array
from quizgen.problems.parts import Mistake, NumberPart
from quizgen.problems.problem import Problem

_DRAWS = 30


def check_late_mistakes(survey: Survey, audit: Audit) -> Iterator[Finding]:
    """Warns where a plain slip in an earlier name gives the same answer, and would spoil later parts too."""
    problem, used_already = survey.problem, set[str]()
    inputs = {name: survey.values[name][:_DRAWS] for name in problem.inputs}
    for part in problem.number_parts:
        for mistake in part.mistakes:
            # Where an earlier part uses a name, a slip in it would have shown there.
            earlier = (
                problem.steps.behind(mistake.instead) - used_already - {*mistake.instead, *problem.parts}
            )
            if earlier and (found := _earlier_form(problem, part, mistake, earlier, inputs)):
                yield found
        used_already |= problem.steps.behind([part.name])


def _earlier_form(
    problem: Problem, part: NumberPart, mistake: Mistake, earlier: set[str], inputs: Values
) -> Finding | None:
    listed = problem.steps.solve(inputs, instead=mistake.instead)
    if not np.isfinite(listed[part.name]).any():
        return None
    for name in (name for name in problem.scope if name in earlier):
        for source in _plain_slips(problem, name):
            moved = problem.steps.solve(inputs, instead={name: read_formula(source, problem.scope)})
            if not _are_equal(moved[part.name], listed[part.name]):
                continue
            names = [
                one.name for one in problem.number_parts if not _are_equal(moved[one.name], listed[one.name])
            ]
            if names:
                cause = (
                    f"this mistake is put on {' and '.join(mistake.instead)}, but a student who makes it "
                    f"in {name} also spoils {', '.join(names)}, where it is not carried"
                )
                remedy = f"Write 'if: {{{name}: {source}}}', which gives the same {part.name}."
                return finding("warning", "mistakes", mistake.place, cause, remedy)
    return None


def _plain_slips(problem: Problem, name: str) -> Iterator[str]:
    """Yields formulas for a step left out, a term of it left out, and readings taken for half or double."""
    variable = problem.scope[name]
    if variable.condition:
        return
    if variable.column:
        yield from (f"{name} / 2", f"2 * {name}")
    if name in problem.steps:
        yield f"0 * {name}"
        for term in sorted(problem.steps[name].rule.names - {name}):
            other = problem.scope[term]
            if other.unit.dimension == variable.unit.dimension and not (other.condition or other.column):
                yield from (f"{name} - {term}", f"{name} + {term}")


def _are_equal(first: Array, second: Array) -> bool:
    return bool(np.allclose(first, second, rtol=1e-7, atol=0, equal_nan=True))
