"""Tells a student what their slip was. It prints only data that their paper gives, never a step's value."""

from functools import lru_cache

from quizgen.expressions.numbers import to_decimal, to_figures
from quizgen.expressions.symbols import with_subscript
from quizgen.marking.slips.sheets import Finding
from quizgen.problems.problem import Problem
from quizgen.problems.variant import Variant
from quizgen.text.messages import Message, message
from quizgen.text.spans import Math
from quizgen.text.wording import quantity

_FITTED_FIGURES, _ALL_FIGURES = 3, 8

SUMMARIES: dict[str, str] = {
    "miscopied": "A datum is miscopied, or its unit is not converted.",
    "constant": "A constant is rounded.",
    "radians": "The calculator is in radians.",
    "logarithm": "The logarithm has the wrong base.",
    "sine": "Sine, cosine and tangent are mixed up.",
    "step": "A step that is not asked for has a wrong value.",
}
"""For the instructor, by their name in `Verdict.mistake`."""


@lru_cache(maxsize=256)
def _printed(problem: Problem) -> frozenset[str]:
    return problem.shown_on_paper()


def describe(finding: Finding, variant: Variant) -> Message:
    slip, count = finding.slip, len(finding.explained)
    if slip.kind == "radians":
        return message("remark.radians", count=count)
    if slip.instead:
        used, right = (name.replace("log10", "log₁₀") for name in slip.swap)
        return message("remark.function", count=count, used=used, right=right)
    variable = variant.problem.scope[slip.name]
    symbol = (Math(variable.symbol),)
    # A datum that is to be read off a graph, or known, may be as good as an answer.
    if slip.kind == "step" or slip.name not in _printed(variant.problem):
        return message("remark.step", symbol=symbol)
    if slip.reading is None:
        return message("remark.column", symbol=symbol, factor=finding.value)
    if variable.column:
        symbol = (Math(with_subscript(variable.symbol, str(slip.reading + 1))),)
    figures = _FITTED_FIGURES if slip.values == "fitted" else _ALL_FIGURES
    used_value = to_decimal(float(to_figures(finding.value / variable.unit.size, figures)))
    printed = variant.problem.inputs[slip.name].printed(variant.draw.inputs[slip.name])[slip.reading]
    return message(
        "remark.datum",
        count=count,
        symbol=symbol,
        used=(quantity(used_value, variable.unit),),
        printed=(quantity(printed, variable.unit),),
    )
