"""A screenful of boxes beside what was read in them. Nothing here depends on the key."""

from typing import NamedTuple

from flask import Blueprint, jsonify, request
from werkzeug.wrappers import Response

from quizgen.desk.context import (
    desk,
    go,
    lease,
    named_item,
    not_for_me,
    page,
    pass_over,
    posted,
    refuse,
    save,
)
from quizgen.desk.entries import reading_entry
from quizgen.desk.items import ClassView, Item
from quizgen.errors import counted
from quizgen.marking.precheck import precheck
from quizgen.scanning.scanned_page import DOUBTS

screens = Blueprint("readings", __name__)

SCREENFUL = 16
_PREFIX = "read."


class _Card(NamedTuple):
    item: Item
    suggestion: str
    note: str


@screens.get("/readings")
def show() -> Response | str:
    view, taken = desk().view, not_for_me()
    just_read = {(entry.student, label) for entry in view.tally.uncounted for label in entry.content}
    left = [item for item in view.readings if item.key not in just_read]
    shown = sorted((item for item in left if item.key not in taken), key=_effort)[:SCREENFUL]
    if not shown:
        return go("home.next_task")
    lease(item.key for item in shown)
    return page("readings.html", cards=[_card(view, item) for item in shown], prefix=_PREFIX, left=len(left))


@screens.get("/readings/ahead")
def prepare() -> Response:
    """Has the last screenful marked while the marker looks at this one, as any request would."""
    return jsonify([])


@screens.post("/readings")
def accept() -> Response:
    entries, changed = [], 0
    for name in request.form:
        if not name.startswith(_PREFIX):
            continue
        item, text = named_item(name.removeprefix(_PREFIX)), posted(name)
        if item and not text:
            pass_over(item.key)
        elif item and not item.overruled(item.reading):
            entries.append(reading_entry(desk().view.tally, item, text))
        elif item:
            pass_over(item.key)
            refuse(f"{item.label}: {item.overruled(item.reading)}")
        else:
            changed += bool(text)
    save(entries, counted(len(entries), "reading"))
    if changed:
        refuse(f"Not saved: {counted(changed, 'box', 'boxes')} that had been settled or changed meanwhile.")
    return go("readings.show")


def _effort(item: Item) -> tuple[bool, ...]:
    """Sorts boxes that need only a glance before those that need thought, and those that need typing."""
    scanned = item.scanned
    needs_typing = bool(item.reading or not scanned or not scanned.guesses)
    return needs_typing, item.verdict.box.has_options, bool(scanned and scanned.doubts)


def _card(view: ClassView, item: Item) -> _Card:
    scanned, text = item.scanned, item.reading.text if item.reading else item.given
    notes = [DOUBTS.get(doubt, DOUBTS["unclear"]) for doubt in scanned.doubts] if scanned else []
    if scanned and not scanned.guesses and not item.reading:
        return _Card(item, "", " ".join(notes))
    refusal = precheck(item.question.variant, item.box, text, view.tally.exam.spec.marking).refusal
    if scanned and not item.reading and not refusal:
        return _Card(item, text, " ".join(notes))
    unmarked = f"‘{text[:80]}’ cannot be marked." if scanned or item.reading else ""
    return _Card(item, "", " ".join([*notes, unmarked, refusal]).strip())
