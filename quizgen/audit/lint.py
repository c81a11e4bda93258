"""Runs every check on a problem's file."""

from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np

from quizgen.audit import answers, choices, draws
from quizgen.audit.examples import check_examples
from quizgen.audit.findings import Audit, Finding, fault_from
from quizgen.audit.giveaways import giveaways
from quizgen.audit.late_mistakes import check_late_mistakes
from quizgen.audit.missing import missing_inputs
from quizgen.audit.pages import check_pages
from quizgen.audit.printed import mentions
from quizgen.audit.survey import DRAWS, Survey
from quizgen.errors import InputError
from quizgen.problems.problem import load_problem

Check = Callable[[Survey, Audit], Iterator[Finding]]


def _check_what_is_printed(survey: Survey, audit: Audit) -> Iterator[Finding]:
    papers = [list(mentions(variant)) for variant in survey.specimens]
    yield from missing_inputs(survey, papers)
    yield from giveaways(survey, papers)


_OF_ALL_DRAWS: tuple[Check, ...] = (
    draws.check_finite,
    draws.check_acceptance,
    answers.check_rejected_answers,
    answers.check_zeros,
    choices.check_answerable,
)
_OF_ISSUED_DRAWS: tuple[Check, ...] = (
    draws.check_variants,
    answers.check_answers,
    check_late_mistakes,
    choices.check_options,
    _check_what_is_printed,
    check_pages,
)


def audit_file(path: Path, draws: int = DRAWS) -> Audit:
    """Runs every check on a problem file. A faulty file gives findings, never an exception."""
    audit = Audit(path.stem, str(path))

    def warn(message: str) -> None:
        audit.findings.append(Finding("warning", "load", message, "", "", None))

    try:
        problem = load_problem(path, warn)
        audit.title = problem.title
        audit.findings += check_examples(problem, audit)
        survey = Survey(problem, draws)
    except InputError as error:
        audit.findings.append(fault_from("load", error, audit.file))
        return audit
    for check in _OF_ALL_DRAWS + (_OF_ISSUED_DRAWS if survey.count else ()):
        try:
            with np.errstate(all="ignore"):
                audit.findings += check(survey, audit)
        except InputError as error:
            audit.findings.append(fault_from("typesetting", error, audit.file))
    # Two checks can trip over the same faulty text.
    once = {str(found): found for found in audit.findings}.values()
    audit.findings = sorted(once, key=lambda found: (found.severity, found.line or 0))
    return audit
