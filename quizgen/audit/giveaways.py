"""Finds answers that a student could copy from the paper or from feedback."""

from collections.abc import Iterator, Sequence

import numpy as np

from quizgen.audit.findings import Finding, Severity, finding, percent
from quizgen.audit.printed import Mention
from quizgen.audit.survey import Survey
from quizgen.problems.parts import NumberPart

NEARLY_ALWAYS = 0.9


def giveaways(survey: Survey, papers: Sequence[list[Mention]]) -> Iterator[Finding]:
    """`papers` has what each specimen prints."""
    printed = {(one.name, one.place.path): one for paper in papers for one in paper}.values()
    for part in survey.problem.number_parts:
        for mention in printed:
            if mention.name == part.name:
                cause = f"{mention.where} prints {part.name}, which is an answer"
                remedy = f"Print its symbol alone: {{{{ {part.name} | symbol }}}}."
                yield finding("fault", "giveaway", mention.place, cause, remedy)
        for mention in {one.name: one for one in reversed(printed) if one.name != part.name}.values():
            yield from _lookalike(survey, part, mention)
        yield from _in_feedback(survey, part)


def _lookalike(survey: Survey, part: NumberPart, mention: Mention) -> Iterator[Finding]:
    share = _share_in_band(survey, part, mention.name)
    if share > NEARLY_ALWAYS:
        problem = survey.problem
        # To see that the answer is one of the data may be the very point of the part.
        is_datum = mention.name in problem.inputs
        is_explained = is_datum and bool(part.spec.say)
        severity: Severity = "warning" if problem.scope[mention.name].column else "fault"
        cause = (
            f"{mention.where} prints {mention.name}, which lies in the band of {part.name} "
            f"on {percent(share)} of papers"
        )
        remedy = "Print something else, or choose ranges that set the two apart."
        if is_datum:
            remedy += " If seeing that they are equal is the point, explain it in the part's 'say'."
        if not is_explained:
            yield finding(severity, "giveaway", part.place if is_datum else mention.place, cause, remedy)


def _share_in_band(survey: Survey, part: NumberPart, name: str) -> float:
    """Copied as it stands, or with its unit; for a column, of the likeliest reading."""
    key, unit, own = survey.key(part)[:, None], survey.problem.scope[name].unit, part.variable.unit
    sizes = {own.size} if unit.dimension == own.dimension else set()
    if not part.tolerance.accepts(key, key[:1]).mean() > 0.5:  # Near-constants agree by mere chance.
        sizes.add(unit.size)
    shares = (part.tolerance.accepts(key, survey.values[name] / size).mean(axis=0) for size in sizes)
    return max((float(np.max(share)) for share in shares), default=0.0)


def _in_feedback(survey: Survey, part: NumberPart) -> Iterator[Finding]:
    """A student who checks their homework reads this while they still have attempts left."""
    answers = {other.name for other in survey.problem.number_parts}
    for mistake in part.mistakes:
        for name in sorted(mistake.say.shown & survey.problem.steps.keys()):
            is_own = name == part.name or _share_in_band(survey, part, name) > NEARLY_ALWAYS
            if is_own or name in answers:
                cause = f"this feedback prints {name}, which answers {'this' if is_own else 'another'} part"
                remedy = "Name the mistake without the number: students see it before their next attempt."
                yield finding(
                    "fault" if is_own else "warning", "giveaway", mistake.place / "say", cause, remedy
                )
