"""What every screen needs during a request: the grades, who is asking, and ways to save and to reply."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from typing import Any, cast

from flask import abort, current_app, flash, g, redirect, request, session, url_for
from werkzeug.wrappers import Response

from quizgen.desk.items import ClassPart, ClassView, Item
from quizgen.desk.leases import Leases
from quizgen.desk.workspace import Workspace
from quizgen.marking.precheck import MAX_TEXT
from quizgen.results.grades import Basis
from quizgen.results.grading import Script
from quizgen.submissions.log import Entry
from quizgen.web.application import Application

CHANGED = "That has changed since the page was shown, so nothing was saved. This is how it stands now."


class Desk:
    """What the markers share."""

    def __init__(self, workspace: Workspace) -> None:
        self.workspace, self.leases = workspace, Leases()
        self.passed_over: dict[str, set[Hashable]] = defaultdict(set)
        """The work that each browser has left for later, until it returns to the first screen."""
        self.downloads: dict[str, tuple[Basis, bytes]] = {}
        """The last file made for each LMS, with what its grades were worked out from."""
        self._view = ClassView(workspace.tally)

    @property
    def view(self) -> ClassView:
        if self._view.scripts is not self.workspace.tally.scripts:
            self._view = ClassView(self.workspace.tally, self._view)
        return self._view


def desk() -> Desk:
    return cast(Desk, g.desk)


def page(name: str, /, **context: Any) -> str:
    return cast(Application, current_app).page(name, **context)


def go(endpoint: str, /, **values: Any) -> Response:
    return redirect(url_for(endpoint, **values), 303)


def save(entries: Sequence[Entry], summary: str) -> None:
    """Logs an action, and says so on the next page. `summary` must not name a student."""
    if entries:
        desk().workspace.record(entries, session["marker"], summary)
        flash(f"Saved: {summary}.", "saved")


def not_for_me() -> set[Hashable]:
    """Returns the work that others hold, or that this marker has left for later."""
    return desk().leases.of_others(session["seat"]).keys() | desk().passed_over[session["seat"]]


def lease(work: Iterable[Hashable]) -> None:
    desk().leases.take(session["seat"], session["marker"], work)


def pass_over(work: Hashable) -> None:
    desk().passed_over[session["seat"]].add(work)


def refuse(why: str) -> None:
    flash(why, "refused")


def require_instructor() -> None:
    if not session["is_instructor"]:
        abort(403, "Only the instructor can do this.")


def posted(name: str) -> str:
    """Returns a field of the form, on one line."""
    text = " ".join(request.form.get(name, "").split())
    if len(text) > MAX_TEXT:
        abort(413)
    return text


def asked_script() -> Script:
    script = desk().view.by_alias(request.values.get("script", ""))
    if script is None and request.method == "POST":
        abort(409, "The exam has been built again since that page was shown, so nothing was saved.")
    if script is None:
        abort(404)
    return script


def asked_part() -> ClassPart:
    part = desk().view.parts.get(request.values.get("part", ""))
    if part is None:
        abort(404)
    return part


def field_name(item: Item) -> str:
    """Names a box in a form that holds many, with its stamp."""
    return f"{desk().view.aliases[item.script.id]}.{item.label}.{item.stamp}"


def named_item(name: str) -> Item | None:
    """Returns the box that `field_name` named; None if it has changed since."""
    view = desk().view
    script = view.by_alias(name.partition(".")[0])
    items = view.items(script).values() if script else ()
    return next((item for item in items if f".{item.label}." in name and field_name(item) == name), None)


def anonymous(script: Script) -> str:
    """Names a script in a way that no late enrolment changes, since the history keeps it."""
    return f"Script {desk().view.aliases[script.id][:5].upper()}"


def named(script: Script) -> str:
    return f"{script.name} ({script.id})" if script.name else script.id


def called(script: Script) -> str:
    """Names a script on a screen where names may be hidden."""
    return named(script) if session.get("shows_names") else anonymous(script)
