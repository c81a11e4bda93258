"""A form for typing a script in, box after box. It is saved whole, so that half a script is never final."""

from collections.abc import Mapping

from flask import Blueprint, request, session
from werkzeug.wrappers import Response

from quizgen.desk.context import anonymous, asked_script, desk, go, lease, page, posted, refuse, save
from quizgen.desk.doubts import Doubt, doubts_of
from quizgen.desk.entries import mark_entry, reading_entry, ruling_entry
from quizgen.desk.items import Item
from quizgen.errors import counted
from quizgen.exams.content import digest
from quizgen.pages.question import answer_prompt, unit_label
from quizgen.results.grading import Script
from quizgen.submissions.log import Entry
from quizgen.submissions.marks import not_a_mark, read_share
from quizgen.web.views import line_html

screens = Blueprint("typing_in", __name__)

_BLANK = "-"


@screens.get("/type")
def show() -> Response | str:
    view, doubt = desk().view, _doubt()
    if "script" in request.args:
        script = asked_script()
        values = _standing(script)
        if doubt and doubt.notice:
            values |= {f"answer.{label}": text for label, text in doubt.notice.content.items()}
        return _form(script, values)
    if typed := request.args.get("student", "").strip():
        by_code = [one for one in view.scripts.values() if one.paper == typed.upper()]
        if found := view.by_id_or_name(typed) or (by_code[0] if len(by_code) == 1 else None):
            return go("typing_in.show", script=view.aliases[found.id], doubt=doubt.key if doubt else None)
        refuse(f"No one student has the id, name or paper code ‘{typed[:40]}’.")
    return page("whose.html", doubt=doubt)


@screens.post("/type")
def type_in() -> Response | tuple[str, int]:
    script, view = asked_script(), desk().view
    standing, entries, faults = _standing(script), [], []
    if posted("stamp") != _stamp(script):
        faults.append("This script has changed since you opened it. Save again to replace what stands.")
    # A field that this marker left alone must not undo what another has typed meanwhile.
    typed = {name: posted(name) for name in request.form if posted(name) != posted(f"was.{name}")}
    for item in view.items(script).values():
        for name in (f"answer.{item.label}", f"mark.{item.label}"):
            if name in typed and typed[name] != standing.get(name, ""):
                found = _entry(item, name.partition(".")[0], typed[name])
                faults.append(found) if isinstance(found, str) else entries.append(found)
    if faults:
        refuse(f"Nothing was saved. {' '.join(faults[:3])}")
        return _form(script, standing | typed), 409
    summary, doubt = f"{counted(len(entries), 'box', 'boxes')} typed in for {anonymous(script)}", _doubt()
    if doubt:
        entries.append(ruling_entry("stands", doubt.key, script.id))
    save(entries, summary)
    return go("loose_ends.show" if doubt else "typing_in.show")


def _doubt() -> Doubt | None:
    """Returns the loose end whose unused answers are being typed in, if there is one."""
    key = request.args.get("doubt")
    doubts = doubts_of(desk().view) if key and session["is_instructor"] else []
    return next((doubt for doubt in doubts if doubt.key == key), None)


def _standing(script: Script) -> dict[str, str]:
    """Returns what each field holds before anything is typed."""
    values = {}
    for item in desk().view.items(script).values():
        is_only_guessed = item.awaits_reading and item.scanned and not item.reading
        values[f"answer.{item.label}"] = "" if is_only_guessed else " ".join(item.answer.split())
        if item.box.is_marked_by_hand and item.mark and not item.awaits_mark:
            values[f"mark.{item.label}"] = f"{round(item.verdict.score, 4):g}"
    return values


def _stamp(script: Script) -> str:
    return digest([item.stamp for item in desk().view.items(script).values()])


def _entry(item: Item, field: str, text: str) -> Entry | str:
    """Returns the entry for a field that has been changed, or why there can be none."""
    tally = desk().view.tally
    if field == "answer":
        why = item.overruled(item.reading) if item.reading else ""
        return f"{item.label}: {why}" if why else reading_entry(tally, item, text or _BLANK)
    if why := item.overruled(item.mark):
        return f"{item.label}: {why}"
    if read_share(text, item.box.marks) is None:
        return str(not_a_mark(text, item.label, item.box.marks))
    return mark_entry(tally, item, text, item.mark.entry.details.get("say", "") if item.mark else "")


def _form(script: Script, values: Mapping[str, str]) -> str:
    holder = desk().leases.of_others(session["seat"]).get(script.id)
    lease([script.id])
    return page(
        "typing_in.html",
        script=script,
        items=list(desk().view.items(script).values()),
        values=values,
        standing=_standing(script),
        stamp=_stamp(script),
        holder=holder,
        prompt=lambda box: line_html(answer_prompt(box)),
        unit=(lambda box: "") if desk().view.tally.exam.spec.marking.require_units else unit_label,
    )
