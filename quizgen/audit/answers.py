"""Checks each number part: its range, its band, its mistakes, and what copying it would earn."""

from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np

from quizgen.audit.findings import AnswerRange, Audit, Finding, Limits, finding, percent
from quizgen.audit.survey import Survey
from quizgen.expressions.functions import Array
from quizgen.expressions.units import ANGLE
from quizgen.problems.parts import NumberPart

LOST_TO_ROUNDING = Limits(warning=0.2, fault=0.5)
MISTAKE_LIKE_KEY = Limits(warning=0.4, fault=0.8)
MISTAKES_ALIKE = Limits(warning=0.5, fault=0.99)
MOST_COPIED_IN_A_PROBLEM = 0.35
WIDEST_BAND = 0.02
WIDEST_ANGLE_BAND = np.radians(0.5)

_NEAR_ZERO = 0.05
"""Of an answer's typical size."""
_SLACK = 1.0001


def check_rejected_answers(survey: Survey, audit: Audit) -> Iterator[Finding]:
    """Reports rounding and mistakes that rule out too many draws.

    These look at the draws that are thrown away, so they apply even if none is left.
    """
    rejections, file = survey.batch.rejections, survey.problem.place.file
    others = [rows for reason, rows in rejections.items() if reason.kind != "rounding"]
    otherwise_possible = ~np.logical_or.reduce([~survey.batch.possible, *others])
    for reason, rejected in rejections.items():
        if reason.kind == "rounding":
            share = float(rejected[otherwise_possible].mean()) if otherwise_possible.any() else 0
            if severity := LOST_TO_ROUNDING.judge(share):
                remedy = "Avoid small differences of large numbers, or widen the band and give 'why_wide'."
                cause = f"{reason.text} in {percent(share)} of draws"
                yield Finding(severity, "rounding", cause, remedy, file, reason.line)
        elif reason.kind == "mistake":
            share = survey.share_of_possible(rejected)
            if severity := MISTAKE_LIKE_KEY.judge(share):
                remedy = "Choose ranges in which the mistake matters, or remove it."
                cause = f"{reason.text} in {percent(share)} of draws"
                yield Finding(severity, "mistakes", cause, remedy, file, reason.line)


def check_zeros(survey: Survey, audit: Audit) -> Iterator[Finding]:
    for part in survey.problem.number_parts:
        keys = survey.problem.answer(part, survey.batch.values)[survey.batch.possible]
        keys = keys[np.isfinite(keys)]
        if part.tolerance.absolute or not len(keys):
            continue
        sizes = np.abs(keys)
        crosses = keys.min() < 0 < keys.max() and sizes.min() < _NEAR_ZERO * np.median(sizes)
        if crosses or sizes.min() == 0:
            cause = (
                f"{part.name} runs from {keys.min():.3g} to {keys.max():.3g}, "
                "and its relative band shrinks to nothing at zero"
            )
            amount = f"{(float(np.median(sizes)) or 1) / 100:.1g} {part.variable.unit.name}".rstrip()
            remedy = f"Give a tolerance such as '2% or {amount}', or keep it from zero with 'require'."
            yield finding("fault", "range", part.place / "tolerance", cause, remedy)


def check_answers(survey: Survey, audit: Audit) -> Iterator[Finding]:
    for part in survey.problem.number_parts:
        key = survey.key(part)
        low, median, high = (float(value) for value in np.quantile(key, [0, 0.5, 1]))
        unit, copied = part.variable.unit.name, _copy_rate(part, key)
        audit.answers.append(AnswerRange(part.name, unit, part.marks, low, median, high, _band(part), copied))
        if high - low <= 1e-9 * abs(high):
            cause = f"{part.name} is {median:.6g} {unit}".rstrip() + " on every paper"
            yield finding("warning", "range", part.place, cause, "Vary an input that it depends on.")
        yield from _wide_band(part, key)
        yield from _mistakes(survey, part)
        if part.possible and (share := float((~part.possible(survey.values)).mean())):
            cause = f"the key itself fails '{part.possible.source}' in {percent(share)} of draws"
            yield finding("fault", "range", part.place / "possible", cause, "Correct it, or the ranges.")
    audit.copy_rate = copy_rate(audit.answers)
    if audit.copy_rate and audit.copy_rate > MOST_COPIED_IN_A_PROBLEM:
        worst = max(audit.answers, key=lambda answer: answer.marks * answer.copy_rate)
        cause = copying_cause(audit.copy_rate, MOST_COPIED_IN_A_PROBLEM)
        remedy = f"Widen the ranges behind {worst.name} ({percent(worst.copy_rate)}), or narrow its band."
        yield finding("fault", "copying", survey.problem.parts[worst.name].place, cause, remedy)


def copy_rate(answers: Sequence[AnswerRange]) -> float | None:
    marks = sum(answer.marks for answer in answers)
    return sum(answer.marks * answer.copy_rate for answer in answers) / marks if marks else None


def copying_cause(rate: float, limit: float) -> str:
    return f"a classmate's answers would earn {rate:.1%} of the numeric marks; the limit is {limit:.0%}"


def _copy_rate(part: NumberPart, key: Array) -> float:
    """The chance that one draw's key is right for another, over every pair of draws."""
    if len(key) < 2:
        return 1.0
    low, high = part.tolerance.limits(key)
    ordered = np.sort(key)
    inside = np.searchsorted(ordered, high, "right") - np.searchsorted(ordered, low, "left")
    return float((inside - 1).mean() / (len(key) - 1))


def _band(part: NumberPart) -> str:
    return part.spec.tolerance or ("0.5 deg" if part.variable.unit.dimension == ANGLE else "2%")


def _wide_band(part: NumberPart, key: Array) -> Iterator[Finding]:
    unit, size = part.variable.unit, float(np.median(np.abs(key)))
    low, high = part.tolerance.limits(key)
    margin = float(np.median(high - low)) / 2
    norm = max(WIDEST_BAND * size, WIDEST_ANGLE_BAND / unit.size if unit.dimension == ANGLE else 0)
    if size and margin > norm * _SLACK and not part.spec.why_wide:
        cause = f"the band of {part.name}, {_band(part)}, is {margin / size:.1%} of a typical answer"
        remedy = (
            "The norm is at most 2%, or 0.5 deg for an angle. Narrow it, or give the reason in 'why_wide'."
        )
        yield finding("warning", "band", part.place / "tolerance", cause, remedy)


def _mistakes(survey: Survey, part: NumberPart) -> Iterator[Finding]:
    results = {one: survey.problem.mistaken_answer(part, one, survey.values) for one in part.mistakes}
    for mistake, result in results.items():
        if not np.isfinite(result).any():
            cause = f"this mistake never gives {part.name} a finite value, so no student can hand it in"
            yield finding("fault", "mistakes", mistake.place, cause, "Correct its formula, or remove it.")
    for first, second in combinations(part.mistakes, 2):
        share = float(part.tolerance.accepts(results[first], results[second]).mean())
        if severity := MISTAKES_ALIKE.judge(share):
            cause = (
                f"this mistake gives the same {part.name} as the one on line {first.place.line} "
                f"in {percent(share)} of draws"
            )
            yield finding(severity, "mistakes", second.place, cause, "Merge the two, or remove one.")
