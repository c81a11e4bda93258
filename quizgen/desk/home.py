"""The first screen: what still stands between the class and final grades."""

from flask import Blueprint, redirect, request, session, url_for
from werkzeug.wrappers import Response

from quizgen.desk.context import desk, go, not_for_me, page, refuse
from quizgen.desk.doubts import doubts_of, unfiled

screens = Blueprint("home", __name__)


@screens.get("/")
def show() -> str:
    view = desk().view
    desk().leases.release(session["seat"])
    desk().passed_over.pop(session["seat"], None)
    return page(
        "home.html",
        unfiled=len(unfiled(view)),
        parts=[part for part in view.parts.values() if part.is_marked_by_hand],
        doubts=len(doubts_of(view)),
        final=sum(not script.pending for script in view.present),
    )


@screens.get("/next")
def next_task() -> Response:
    """Goes to the first kind of work that has some left for this marker."""
    view, taken = desk().view, not_for_me()
    if any(notice.page not in taken for notice in unfiled(view)):
        return go("filing.show")
    if any(item.key not in taken for item in view.readings):
        return go("readings.show")
    for part in view.parts.values():
        if any(item.key not in taken for item in part.waiting):
            return go("marking.show", part=part.name)
    if view.readings or unfiled(view) or any(part.waiting for part in view.parts.values()):
        refuse("What is left was skipped, or is with another marker, who keeps it for a few minutes.")
        return go("home.show")
    if not (session["is_instructor"] and view.present):
        return go("home.show")
    return go("loose_ends.show" if doubts_of(view) else "finishing.show")


@screens.post("/names")
def toggle_names() -> Response:
    session["shows_names"] = not session.get("shows_names")
    return redirect(f"{url_for('marking.show')}?{request.query_string.decode('ascii', 'ignore')}", 303)


@screens.post("/leave")
def leave() -> Response:
    desk().leases.release(session["seat"])
    session.clear()
    return go("enter")
