"""Checks that draws can be issued, and that there are enough different ones."""

import math
from collections.abc import Iterator

import numpy as np

from quizgen.audit.findings import Audit, Finding, Limits, Rejection, Severity, VariantCount, finding, percent
from quizgen.audit.survey import Survey, as_json
from quizgen.expressions.functions import Array
from quizgen.expressions.numbers import round_to_figures
from quizgen.problems.assessment import assess
from quizgen.problems.drawing import inputs_at
from quizgen.problems.inputs import Input
from quizgen.problems.parts import ChoicePart
from quizgen.problems.problem import Problem

REJECTED = Limits(warning=0.95, fault=0.995)
FEWEST_VARIANTS = 20
ENOUGH_VARIANTS = 10_000
ENOUGH_ARRANGEMENTS = 20

_MOST_ENUMERATED = 20_000


def check_finite(survey: Survey, audit: Audit) -> Iterator[Finding]:
    problem = survey.problem
    for reason, rejected in survey.batch.rejections.items():
        if reason.kind == "not finite" and rejected.any():
            inputs = as_json(problem, inputs_at(problem, survey.batch.inputs, int(rejected.argmax())))
            cause = (
                f"{reason.text} in {percent(survey.share_of_possible(rejected))} of draws, such as {inputs}"
            )
            remedy = "Correct the formula, or rule such draws out with 'require'."
            yield Finding("fault", "finite", cause, remedy, problem.place.file, reason.line)


def check_acceptance(survey: Survey, audit: Audit) -> Iterator[Finding]:
    audit.draws, audit.acceptance = survey.draws, survey.count / survey.draws
    shares = (
        Rejection(why.text, why.line, float(rows.mean())) for why, rows in survey.batch.rejections.items()
    )
    audit.rejections = sorted((one for one in shares if one.share), key=lambda one: -one.share)
    if severity := REJECTED.judge(1 - audit.acceptance):
        causes = "; ".join(f"{one.cause} in {percent(one.share)}" for one in audit.rejections[:3])
        cause = f"{survey.count or 'none'} of {survey.draws:,} draws can be issued: {causes}"
        remedy = "Change the ranges, the conditions or the tolerances."
        yield Finding(
            severity, "acceptance", cause, remedy, survey.problem.place.file, audit.rejections[0].line
        )


def check_variants(survey: Survey, audit: Audit) -> Iterator[Finding]:
    problem = survey.problem
    if any(found.varies for found in problem.inputs.values()):
        audit.variants = found = _enumerated(problem) or _estimated(survey)
        if found.count < ENOUGH_VARIANTS and found.basis != "lower bound":
            about = "" if found.basis == "exact" else "about "
            cause = f"the number of distinct variants is only {about}{found.count:,}"
            remedy = f"Widen the ranges or use finer steps; {ENOUGH_VARIANTS:,} suit a class of any size."
            severity: Severity = "fault" if found.count < FEWEST_VARIANTS else "warning"
            yield finding(severity, "variants", problem.place / "inputs", cause, remedy)
        return
    count = math.prod(_arrangements(part, survey) for part in problem.choice_parts)
    audit.variants = VariantCount(count, "exact")
    if problem.choice_parts and count < ENOUGH_ARRANGEMENTS:
        cause = f"no input varies, and the number of ways to set the options is only {count}"
        remedy = "Write a larger pool of options, and draw from it with 'show'."
        yield finding("warning", "variants", problem.choice_parts[0].place, cause, remedy)


def _enumerated(problem: Problem) -> VariantCount | None:
    """Counts the variants by trying every one, if the inputs make a small enough grid."""
    grids = {}
    for name, found in problem.all_inputs.items():
        grid = _grid(found)
        if grid is None:
            return None
        grids[name] = grid
    total = math.prod(map(len, grids.values()))
    if total > _MOST_ENUMERATED:
        return None
    inputs, repeats = {}, 1
    for name, grid in grids.items():
        inputs[name] = grid[np.arange(total) // repeats % len(grid)]
        repeats *= len(grid)
    batch = assess(problem, inputs, total)
    return VariantCount(len(_times_seen([rows[batch.accepted] for rows in batch.inputs.values()])), "exact")


def _grid(found: Input) -> Array | None:
    spec = found.spec
    if listed := spec.choose or ([] if spec.value is None else [spec.value]):
        return np.array(listed, dtype=float).reshape(len(listed), -1)
    if not spec.step or found.variable.column:
        return None
    low, high = (float(end[0]) for end in found.limits)
    count = math.floor((high - low) / spec.step + 1e-9) + 1
    if count > _MOST_ENUMERATED:
        return None
    return round_to_figures(low + spec.step * np.arange(count)[:, None], 12)


def _times_seen(inputs: list[Array]) -> Array:
    rows = np.ascontiguousarray(np.hstack(inputs) + 0.0)
    counts: Array = np.unique(rows.view(f"V{rows.shape[1] * rows.itemsize}"), return_counts=True)[1]
    return counts


def _estimated(survey: Survey) -> VariantCount:
    """Estimates the number of variants from a sample.

    Chao's estimator: the variants seen once and twice tell how many were never seen.
    """
    seen = _times_seen(list(survey.inputs.values()))
    once, twice = int((seen == 1).sum()), int((seen == 2).sum())
    count = len(seen) + once * (once - 1) / (2 * (twice + 1))
    if once == 0:
        return VariantCount(len(seen), "exact")
    if once == len(seen):
        # With a third as many, a repeat would have shown 19 times in 20.
        return VariantCount(max(once, int(float(f"{count / 3:.1g}"))), "lower bound")
    return VariantCount(int(float(f"{count:.2g}")), "estimate")


def _arrangements(part: ChoicePart, survey: Survey) -> int:
    right = sum(bool(option.right(survey.values)[0, 0]) for option in part.pool)
    wrong = len(part.pool) - right
    least = max(1, part.show - wrong)
    counts = range(least, max(least, min(right, part.show - 1)) + 1) if part.multiple else [1]
    sets = sum(math.comb(right, count) * math.comb(wrong, part.show - count) for count in counts)
    return sets * (math.factorial(part.show) if part.spec.shuffle else 1)
