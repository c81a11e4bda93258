"""Checks the options of choice parts."""

from collections.abc import Iterator

import numpy as np

from quizgen.audit.findings import Audit, Finding, Limits, OptionShare, finding, percent
from quizgen.audit.survey import Survey
from quizgen.problems.parts import ChoicePart

UNANSWERABLE = Limits(warning=0, fault=0.05)
NEARLY_ALWAYS_RIGHT = 0.9


def check_answerable(survey: Survey, audit: Audit) -> Iterator[Finding]:
    possible = survey.batch.possible
    for part in survey.problem.choice_parts if possible.any() else ():
        truths = (np.broadcast_to(one.right(survey.batch.values)[:, 0], len(possible)) for one in part.pool)
        right = np.sum(list(truths), axis=0)[possible]
        if severity := UNANSWERABLE.judge(share := float((right == 0).mean())):
            cause = f"no option of {part.name} is right in {percent(share)} of draws"
            remedy = "Mark one with 'right', or rule such draws out with 'require'."
            yield finding(severity, "options", part.place / "options", cause, remedy)
        share = 0 if part.multiple else float((len(part.pool) - right < part.show - 1).mean())
        if severity := UNANSWERABLE.judge(share):
            cause = (
                f"{part.name} is a single choice, but two of the {part.show} options shown "
                f"would be right in {percent(share)} of draws"
            )
            remedy = "Correct the conditions, show fewer options, or set 'multiple: true'."
            yield finding(severity, "options", part.place / "options", cause, remedy)


def check_options(survey: Survey, audit: Audit) -> Iterator[Finding]:
    for part in survey.problem.choice_parts:
        for position, option in enumerate(part.pool):
            if not option.right.names:
                continue
            share, place = float(option.right(survey.values).mean()), part.place / "options" / position
            audit.options.append(OptionShare(part.name, " ".join(option.text.source.split()), share))
            if share == 0:
                cause = f"this option never occurs as the right one: '{option.right.source}' never holds"
                remedy = "Widen the ranges; or, if it is only a distractor, remove its 'right'."
                yield finding("fault", "options", place, cause, remedy)
            elif share > NEARLY_ALWAYS_RIGHT:
                cause = f"the draw should decide this option, but it is right on {percent(share)} of papers"
                remedy = "Change the ranges so that it is often wrong; or write 'right: true'."
                yield finding("warning", "options", place, cause, remedy)
        yield from _twins(survey, part)


def _twins(survey: Survey, part: ChoicePart) -> Iterator[Finding]:
    for variant in survey.specimens:
        texts = [option.text.line(variant.numbers) for option in part.pool]
        for position, text in enumerate(texts):
            if text in texts[:position]:
                twin = (part.place / "options" / texts.index(text)).line
                cause = f"this option can read the same as the one on line {twin}"
                remedy = "Reword one, or keep their values apart with 'require'."
                yield finding("fault", "options", part.place / "options" / position, cause, remedy)
                return
