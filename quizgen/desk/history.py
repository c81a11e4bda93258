"""Everything that has been decided at the desk, and undoing it."""

from typing import NamedTuple

from flask import Blueprint, flash, request, session
from werkzeug.wrappers import Response

from quizgen.desk.context import desk, go, page, posted, refuse, require_instructor
from quizgen.desk.entries import undo_entry
from quizgen.submissions.log import Entry

screens = Blueprint("history", __name__)

_ON_A_PAGE = 100


class Action(NamedTuple):
    """The entries that one key or button saved."""

    name: str
    by: str
    time: str
    summary: str
    entries: list[Entry]


def actions() -> list[Action]:
    """Returns those that have not been undone, the latest first."""
    found: dict[str, Action] = {}
    for entry in reversed(desk().view.tally.ledger.desk):
        action = _action_of(entry)
        found.setdefault(action.name, action).entries.append(entry)
    return list(found.values())


def last_action() -> Action | None:
    """Returns this marker's latest action, without its entries."""
    entries = reversed(desk().view.tally.ledger.desk)
    return next((_action_of(one) for one in entries if one.details["by"] == session.get("marker")), None)


@screens.get("/history")
def show() -> str:
    start, found = max(0, request.args.get("from", 0, type=int)), actions()
    end = start + _ON_A_PAGE
    return page("history.html", actions=found[start:end], more=end if end < len(found) else 0)


@screens.post("/undo")
def undo() -> Response:
    action = next((one for one in actions() if one.name == posted("action")), None)
    if action is None:
        refuse("That has been undone already.")
        return go("history.show")
    if action.by != session["marker"] or any(entry.kind == "ruling" for entry in action.entries):
        require_instructor()
    desk().workspace.record([undo_entry(one) for one in action.entries], session["marker"], action.summary)
    desk().passed_over.pop(session["seat"], None)
    flash(f"Undone: {action.summary}.", "saved")
    return go("history.show") if posted("stay") else _back_to(action.entries)


def _action_of(entry: Entry) -> Action:
    return Action(entry.details["action"], entry.details["by"], entry.time, entry.details["summary"], [])


def _back_to(entries: list[Entry]) -> Response:
    """Goes to where the undone action can be done again."""
    view, entry = desk().view, entries[0]
    script = view.scripts.get(entry.student)
    if entry.kind == "mark" and len(entries) == 1 and script and script.submission:
        for item in view.items(script).values():
            if item.label in entry.content:
                return go("marking.show", part=item.part, script=view.aliases[script.id])
    is_of_a_screenful = entry.kind in ("reading", "filing") and not entry.details.get("is_typed_in")
    return go("home.next_task" if is_of_a_screenful else "home.show")
