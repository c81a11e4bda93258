"""Marking one part, script after script: the student's page, the answer for their numbers, and the rubric."""

import math
from collections.abc import Sequence
from typing import Any

from flask import Blueprint, abort, jsonify, request, session, url_for
from werkzeug.wrappers import Response

from quizgen.desk.context import (
    anonymous,
    asked_part,
    asked_script,
    desk,
    go,
    lease,
    not_for_me,
    page,
    pass_over,
    posted,
    refuse,
    save,
)
from quizgen.desk.entries import mark_entry, rubric_entry, rubric_mark_entry
from quizgen.desk.groups import groups_of
from quizgen.desk.items import ClassPart, Item
from quizgen.desk.model_answers import model_answer, statement_html
from quizgen.desk.pictures import sheets_of
from quizgen.desk.students import decider
from quizgen.submissions.log import Entry
from quizgen.submissions.marks import not_a_mark, read_marks, read_share

screens = Blueprint("marking", __name__)

_NOTHING_GIVEN = "Nothing was saved. Tick a line or type a mark; the key 0 gives no marks."


@screens.get("/mark")
def show() -> Response | str:
    part = asked_part()
    if "script" in request.args:
        return _screen(part, _asked_item(part))
    if waiting := _queue(part):
        return go("marking.show", **_address(waiting[0]))
    return go("answers.show", part=part.name) if "group" in request.args else go("home.next_task")


@screens.post("/mark")
def give() -> Response | tuple[str, int]:
    part = asked_part()
    item, how = _asked_item(part), posted("how")
    if how == "skip":
        pass_over(item.key)
        return _onwards(item)
    found = _entry(item, how)
    if isinstance(found, str):
        refuse(found)
        return _screen(part, item, keeps_form=True), 409
    if not _is_unchanged(item, found):
        share = read_share(found.content[item.label], item.box.marks) or 0
        save([found], f"{round(share * item.box.marks, 2):g} for {item.label} of {anonymous(item.script)}")
    pass_over(item.key)
    return _onwards(item)


@screens.get("/mark/ahead")
def prepare() -> Response:
    """Typesets an answer before it is needed, and names its page and those around it."""
    item = _asked_item(asked_part())
    model_answer(item.question, item.box)
    sheets = sheets_of(item.script, item.label)
    place = next((place for place, sheet in enumerate(sheets) if sheet.start is not None), 0)
    return jsonify([sheet.url for sheet in (*sheets[place : place + 3], *sheets[:place][-1:])])


@screens.post("/rubric")
def amend_rubric() -> Response:
    part = asked_part()
    item = _asked_item(part)
    if posted("rubric") != _rubric_stamp(item):
        refuse("The rubric has been changed since the page was shown, so nothing was saved.")
        return go("marking.show", **_address(item))
    lines, entries = desk().view.tally.rubrics.lines(item.problem, item.verdict.box.part), []
    given = [(line.id, line.share, "") for line in lines] + [("", None, posted("text"))] * bool(
        posted("text")
    )
    for id, before, text in given:
        typed = posted(f"worth.{id}").replace("−", "-")
        size = read_marks(typed.removeprefix("-"))
        if size is None or size > item.box.marks + 0.005:
            refuse(f"Nothing was saved: a line is worth from -{item.box.marks:g} to {item.box.marks:g}.")
            return go("marking.show", **_address(item))
        worth = -size if typed.startswith("-") else size
        # A worth is shown to two places, and a third that is sent back as 0.33 has not been changed.
        if before is None or round(before * item.box.marks, 2) != worth:
            entries.append(rubric_entry(item, id, worth / (item.box.marks or 1), text))
    save(entries, f"the rubric of {part.title}")
    return go("marking.show", **_address(item))


def _asked_item(part: ClassPart) -> Item:
    script = asked_script()
    return next((item for item in part.items if item.script is script), None) or abort(404)


def _address(item: Item) -> dict[str, Any]:
    kept = {key: request.args[key] for key in ("group", "back") if key in request.args}
    return {"part": item.part, "script": desk().view.aliases[item.script.id], **kept}


def _queue(part: ClassPart) -> Sequence[Item]:
    """Returns what is left for this marker: of the group that they opened, or else of the unmarked."""
    items, taken = part.waiting, not_for_me()
    if name := request.args.get("group"):
        items = [item for one in groups_of(desk().view, part) if one.name == name for item in one.items]
    return [item for item in items if item.key not in taken]


def _onwards(item: Item) -> Response:
    if request.args.get("back") == "student":
        return go("students.one", script=desk().view.aliases[item.script.id])
    if waiting := _queue(asked_part()):
        return go("marking.show", **_address(waiting[0]))
    is_browsing = "group" in request.args or not item.box.is_marked_by_hand
    return go("answers.show", part=item.part) if is_browsing else go("home.next_task")


def _rubric_stamp(item: Item) -> str:
    lines = desk().view.tally.rubrics.lines(item.problem, item.verdict.box.part)
    return f"{item.rubric} {' '.join(f'{line.share:.4f}' for line in lines)}".strip()


def _entry(item: Item, how: str) -> Entry | str:
    """Returns the entry for the posted mark, or why there can be none."""
    tally, comment, typed = desk().view.tally, posted("comment"), posted("mark")
    if posted("stamp") != item.stamp or posted("rubric").split()[:1] != _rubric_stamp(item).split()[:1]:
        who = f"{decider(item.mark)} has marked this" if item.mark else "The answer or the paper has changed"
        return f"{who} since you opened it, so yours was not saved. Save again to replace what stands."
    if why := item.overruled(item.mark):
        return why
    lines = tally.rubrics.lines(item.problem, item.verdict.box.part)
    ticked = [line.id for line in lines if line.id in request.form.getlist("line")]
    if how == "full":
        ticked = [line.id for line in lines if not line.text]
        typed = "" if tally.rubrics.share(item.problem, item.verdict.box.part, ticked) > 1 - 1e-9 else "100%"
    elif how == "none":
        ticked, typed = [], "0"
    if typed and read_share(typed, item.box.marks) is None:
        return str(not_a_mark(typed, item.label, item.box.marks))
    if typed:
        return mark_entry(tally, item, typed, comment)
    return rubric_mark_entry(tally, item, ticked, comment) if ticked else _NOTHING_GIVEN


def _is_unchanged(item: Item, entry: Entry) -> bool:
    """Says whether a marker has only looked at a mark, which must not make it theirs."""
    if item.mark is None or item.mark.entry.content != entry.content:
        return False
    return all(item.mark.entry.details.get(key) == value for key, value in entry.details.items())


def _comments(part: ClassPart) -> list[str]:
    """Returns the comments given for this part, in the order of their first use, so that keys stay put."""
    marks = sorted((item.mark.entry for item in part.items if item.mark), key=lambda entry: entry.id)
    return list(dict.fromkeys(entry.details["say"] for entry in marks if entry.details.get("say")))


def _marked_before(part: ClassPart, item: Item) -> Item | None:
    """Returns the answer to this part that this marker marked before this one, or last of all."""
    mine = {}
    for other in part.items:
        if other.mark and other.mark.entry.details.get("by") == session["marker"]:
            mine[other.mark.entry.id] = other
    limit = item.mark.entry.id if item.mark and item.mark.entry.id in mine else math.inf
    return mine.get(max((id for id in mine if id < limit), default=0))


def _form(item: Item, keeps_form: bool) -> dict[str, Any]:
    """Returns what the form starts with: what was just refused, or else the mark that stands."""
    if keeps_form:
        return {"ticked": request.form.getlist("line"), "mark": posted("mark"), "comment": posted("comment")}
    details = item.mark.entry.details if item.mark else {}
    ticked = details["ticked"] if details.get("rubric") == item.rubric else []
    mark = f"{round(item.verdict.score, 4):g}" if item.mark and not ticked and not item.awaits_mark else ""
    return {"ticked": ticked, "mark": mark, "comment": details.get("say", "")}


def _screen(part: ClassPart, item: Item, keeps_form: bool = False) -> str:
    view, holder = desk().view, desk().leases.of_others(session["seat"]).get(item.key)
    following = [other for other in _queue(part) if other.key != item.key][:1]
    lease(one.key for one in (*following, *[item] * (holder is None)))
    sheets, previous = sheets_of(item.script, item.label), _marked_before(part, item)
    return page(
        "marking.html",
        part=part,
        item=item,
        address=_address(item),
        sheets=sheets,
        statement="" if sheets else statement_html(item.question),
        model=model_answer(item.question, item.box),
        lines=view.tally.rubrics.lines(item.problem, item.verdict.box.part),
        rubric=_rubric_stamp(item),
        form=_form(item, keeps_form),
        comments=_comments(part),
        holder=holder,
        decider=decider(item.mark) if item.mark else "",
        previous=url_for("marking.show", **_address(previous)) if previous else "",
        ahead=url_for("marking.prepare", **_address(following[0])) if following else "",
    )
