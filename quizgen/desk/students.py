"""The class list, and one student's whole script with who gave each mark and why."""

from flask import Blueprint, request

from quizgen.desk.context import asked_script, desk, page
from quizgen.desk.groups import OUTCOMES
from quizgen.desk.history import actions
from quizgen.desk.items import Item
from quizgen.desk.pictures import sheets_of
from quizgen.results.grading import Script
from quizgen.submissions.returned import Decision

screens = Blueprint("students", __name__)


@screens.get("/students")
def everyone() -> str:
    scripts, title = list(desk().view.scripts.values()), "Students"
    low, high = (request.args.get(end, type=int) for end in ("from", "to"))
    if low is not None and high is not None:
        scripts = [script for script in scripts if _is_in_band(script, low, high)]
        title = f"Students with {low}–{high}%"
    return page("students.html", scripts=scripts, heading=title)


@screens.get("/student")
def one() -> str:
    script, view = asked_script(), desk().view
    return page(
        "student.html",
        script=script,
        items=list(view.items(script).values()),
        sheets=sheets_of(script),
        actions=[one for one in actions() if any(entry.student == script.id for entry in one.entries)],
        outcomes=OUTCOMES,
        decider=decider,
        ticked_lines=_ticked_lines,
    )


def decider(decision: Decision) -> str:
    """Says who made a decision at the desk, or else where it is written."""
    details = decision.entry.details
    if decision.is_from_desk:
        return str(details["by"])
    return (
        f"{details['file']}, line {details['line']}" if details.get("line") else str(details.get("file", ""))
    )


def _ticked_lines(item: Item) -> list[str]:
    """Names the rubric lines that a mark was given for: the problem's by number, and others by their text."""
    details = item.mark.entry.details if item.mark else {}
    if details.get("rubric") != item.rubric:
        return []
    lines = enumerate(desk().view.tally.rubrics.lines(item.problem, item.verdict.box.part), 1)
    return [line.text or f"rubric line {number}" for number, line in lines if line.id in details["ticked"]]


def _is_in_band(script: Script, low: int, high: int) -> bool:
    if script.score is None:
        return False
    percent = 100 * script.score / max(script.max_score, 1e-9)
    return low <= percent and (percent < high or high >= 100)
