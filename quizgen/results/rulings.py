"""Decisions of the marking desk that are not about one box. `adjustments.yaml` has a key for most."""

from collections.abc import Iterable
from typing import Literal

from quizgen.exams.builds import Builds
from quizgen.exams.sat_papers import SatPapers
from quizgen.problems.problem import Problem
from quizgen.results.pinning import Adjustments, parts_in
from quizgen.submissions.ledger import Ledger
from quizgen.submissions.log import Entry

Ruling = Literal["drop", "full marks", "paper", "cleared", "corrected", "stands"]
"""An entry's `subject` is a label on its paper, a paper's code, a problem's id, or a doubt's key."""


def rulings(ledger: Ledger, ruling: Ruling) -> list[Entry]:
    return [entry for entry in ledger.desk if entry.kind == "ruling" and entry.details["ruling"] == ruling]


def moved_students(ledger: Ledger, builds: Builds) -> dict[str, str]:
    """Returns the paper's code for each student who is said to have sat somebody else's."""
    moved = {}
    for entry in rulings(ledger, "paper"):
        code = entry.details["subject"]
        is_issued = any(code in exam.record.papers for exam in builds.newest_first())
        if is_issued and entry.student in builds.current.enrolments:
            moved[entry.student] = code
    return moved


def corrected_problems(ledger: Ledger) -> list[str]:
    return [entry.details["subject"] for entry in rulings(ledger, "corrected")]


def add_rulings(
    adjustments: Adjustments, ledger: Ledger, sat_papers: SatPapers, problems: Iterable[Problem]
) -> None:
    """Adds the desk's decisions to those of `adjustments.yaml`."""
    dropped, given = (
        [(entry.paper, entry.details["subject"]) for entry in rulings(ledger, ruling)]
        for ruling in ("drop", "full marks")
    )
    for problem in problems:
        adjustments.dropped.update(parts_in(problem, dropped, sat_papers))
        adjustments.full_marks.update(parts_in(problem, given, sat_papers))
    adjustments.cleared.update(entry.student for entry in rulings(ledger, "cleared"))
    adjustments.settled.update(entry.details["subject"] for entry in rulings(ledger, "stands"))
