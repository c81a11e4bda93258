"""One part's answers in groups: marks for a whole group, and the part's fate for the whole class."""

from flask import Blueprint, abort, request
from werkzeug.wrappers import Response

from quizgen.desk.context import (
    CHANGED,
    asked_part,
    desk,
    go,
    named_item,
    page,
    posted,
    refuse,
    require_instructor,
    save,
)
from quizgen.desk.entries import mark_entry, ruling_entry
from quizgen.desk.groups import groups_of
from quizgen.errors import counted
from quizgen.results.rulings import Ruling
from quizgen.submissions.marks import not_a_mark, read_share

screens = Blueprint("answers", __name__)

_RULINGS: dict[Ruling, str] = {"drop": "dropped", "full marks": "full marks for everyone"}


@screens.get("/answers")
def show() -> str:
    view, part, status = desk().view, asked_part(), request.args.get("status", "")
    groups = [group for group in groups_of(view, part) if status in ("", group.status)]
    suspicions = (
        [one.doubt for one in view.statistics.parts if one.name == part.name] if view.statistics else []
    )
    return page(
        "answers.html",
        part=part,
        groups=groups,
        is_filtered=bool(status),
        suspicion="".join(suspicions[:1]),
        overruled=part.items[0].overruled(None),
    )


@screens.post("/answers")
def mark_group() -> Response:
    part, text, tally = asked_part(), posted("mark"), desk().view.tally
    names = request.form.getlist("box")
    items = [item for item in map(named_item, names) if item and item.part == part.name]
    if len(items) < len(names):
        refuse(CHANGED)
    elif not items:
        refuse("No answer was ticked, so nothing was saved.")
    elif misfits := [item for item in items if read_share(text, item.box.marks) is None]:
        refuse(str(not_a_mark(text, misfits[0].label, misfits[0].box.marks)))
    elif reasons := [why for item in items if (why := item.overruled(item.mark))]:
        refuse(f"Nothing was saved. {reasons[0]}")
    else:
        entries = [mark_entry(tally, item, text, posted("comment")) for item in items]
        save(entries, f"{text} for {counted(len(items), 'answer')} to {part.title}")
    return go("answers.show", part=part.name)


@screens.post("/answers/everyone")
def rule() -> Response:
    require_instructor()
    part = asked_part()
    ruling = next((one for one in _RULINGS if one == posted("ruling")), None) or abort(400)
    if why := part.items[0].overruled(None):
        refuse(why)
    else:
        # Students who sat different builds may have different versions of the part.
        examples = {item.verdict.box.part: item for item in part.items}.values()
        entries = [ruling_entry(ruling, item.label, paper=item.script.digest) for item in examples]
        save(entries, f"{part.title}: {_RULINGS[ruling]}")
    return go("answers.show", part=part.name)
