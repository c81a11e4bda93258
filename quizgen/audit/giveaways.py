"""Finds answers that a student could copy from the paper or from feedback."""

from collections.abc import Iterator, Sequence

from quizgen.audit.findings import Finding, finding, percent
from quizgen.audit.printed import Mention
from quizgen.audit.survey import Survey
from quizgen.problems.parts import NumberPart

NEARLY_ALWAYS = 0.9


def giveaways(survey: Survey, papers: Sequence[list[Mention]]) -> Iterator[Finding]:
    """Finds answers that are printed, or nearly. `papers` has what each specimen prints."""
    printed = {(one.name, one.reading, one.place.path): one for paper in papers for one in paper}.values()
    first_mentions = {(one.name, one.reading): one for one in reversed(printed)}.values()
    for part in survey.problem.number_parts:
        for mention in printed:
            if mention.name == part.name:
                cause = f"{mention.where} prints {part.name}, which is an answer"
                remedy = f"Print its symbol alone: {{{{ {part.name} | symbol }}}}."
                yield finding("fault", "giveaway", mention.place, cause, remedy)
        for mention in first_mentions:
            if mention.name != part.name:
                yield from _lookalike(survey, part, mention)
        yield from _in_feedback(survey, part)


def _lookalike(survey: Survey, part: NumberPart, mention: Mention) -> Iterator[Finding]:
    problem, name = survey.problem, mention.name
    share = _share_in_band(survey, part, name, mention.reading)
    if share <= NEARLY_ALWAYS:
        return
    is_column = problem.scope[name].column
    value = f"{name}[{mention.reading + 1}]" if is_column else name
    cause = (
        f"{mention.where} prints {value}, which lies in the band of {part.name} on {percent(share)} of papers"
    )
    remedy = "Print something else, or choose ranges that set the two apart."
    if name in problem.steps:
        yield finding("fault", "giveaway", mention.place, cause, remedy)
    elif not part.spec.say:
        remedy += " If seeing that they are equal is the point, explain it in the part's 'say'."
        # To pick the right reading from a table is a fair question.
        yield finding("warning" if is_column else "fault", "giveaway", part.place, cause, remedy)


def _share_in_band(survey: Survey, part: NumberPart, name: str, reading: int = 0) -> float:
    """The share of draws in which a value is a right answer, copied as it stands or with its unit."""
    key, unit, own = survey.key(part), survey.problem.scope[name].unit, part.variable.unit
    sizes = {own.size} if unit.dimension == own.dimension else set()
    # A near-constant answer can match a quantity of another kind by mere chance.
    if part.tolerance.accepts(key[:1], key).mean() < 0.5:
        sizes.add(unit.size)
    values = survey.values[name][:, reading]
    return max((float(part.tolerance.accepts(key, values / size).mean()) for size in sizes), default=0.0)


def _in_feedback(survey: Survey, part: NumberPart) -> Iterator[Finding]:
    """Finds answers that a mistake's feedback prints.

    A student who checks their homework reads this while they still have attempts left.
    """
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
