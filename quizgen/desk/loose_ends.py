"""The screen of loose ends, and the ways to settle each."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from flask import Blueprint
from werkzeug.wrappers import Response

from quizgen.desk.context import CHANGED, anonymous, desk, go, page, posted, refuse, require_instructor, save
from quizgen.desk.doubts import Doubt, doubts_of, remarks_of, unfiled
from quizgen.desk.entries import ruling_entry
from quizgen.desk.items import ClassView
from quizgen.results.rulings import Ruling
from quizgen.submissions.intake import Delivery
from quizgen.submissions.ledger import ReceivedFile

screens = Blueprint("loose_ends", __name__)

_LETTING_STAND = {
    "missing_page": "It was not handed in",
    "may_be_unfiled": "They were absent",
    "changed_answer": "Keep the earlier decision",
    "low_mark": "Keep the lower mark",
    "which_answer": "Keep the online answer",
    "edited_file": "Keep the earlier version",
    "dropped": "They should not count",
    "unknown_student": "Leave it out",
    "conflict": "Leave it out",
    "bad_file": "Go on without it",
}


class Remedy(NamedTuple):
    """One button: a ruling to log, or else a file to take in again."""

    words: str
    ruling: Ruling = "stands"
    subject: str = ""
    delivery: Delivery | None = None


@screens.get("/loose-ends")
def show() -> str:
    view = desk().view
    doubts = [(doubt, remedies(view, doubt)) for doubt in doubts_of(view)]
    return page("loose_ends.html", doubts=doubts, unfiled=len(unfiled(view)), remarks=remarks_of(view))


@screens.post("/loose-ends")
def settle() -> Response:
    require_instructor()
    view = desk().view
    doubt = next((one for one in doubts_of(view) if one.key == posted("doubt")), None)
    chosen = [one for one in remedies(view, doubt) if one.words == posted("remedy")] if doubt else []
    if doubt is None or not chosen:
        refuse(CHANGED)
    elif chosen[0].delivery:
        desk().workspace.deliver(chosen[0].delivery)
    else:
        words, ruling, subject, _ = chosen[0]
        entry = ruling_entry(ruling, subject or doubt.key, doubt.script.id if doubt.script else "")
        whose = f", for {anonymous(doubt.script)}" if doubt.script else ""
        save([entry], f"‘{words}’ ({doubt.title[0].lower()}{doubt.title[1:]}){whose}")
    return go("loose_ends.show") if doubts_of(desk().view) else go("home.next_task")


def remedies(view: ClassView, doubt: Doubt) -> list[Remedy]:
    script, notice = doubt.script, doubt.notice
    if doubt.part:
        return [Remedy("The key is right")]
    if notice is None:
        assert script and script.flag
        cleared = Remedy("The work is their own", "cleared")
        return [*_other_paper(view, doubt, script.flag.paper), cleared, Remedy("Keep the marks as they are")]
    found = list(_files_again(view, doubt))
    if notice.kind == "other_code" and script and script.submission:
        found += _other_paper(view, doubt, script.submission.claimed_paper)
    for question in script.questions if script and notice.kind == "rebuilt" else ():
        id = question.variant.problem.id
        if id in view.tally.exam.record.problems and not view.tally.sat_papers.has_latest_key(question):
            found.append(Remedy(f"Mark everyone by the new key of {id}", "corrected", id))
    return [*found, Remedy(_LETTING_STAND.get(notice.kind, "Keep the marks as they are"))]


def _other_paper(view: ClassView, doubt: Doubt, name: str) -> list[Remedy]:
    code = name.split(" of build ")[0]
    is_issued = any(code in exam.record.papers for exam in view.tally.sat_papers.builds.newest_first())
    script = doubt.script
    # A scanned page's codes have settled which paper it is.
    if (
        not (is_issued and script and script.returned)
        or script.returned.pages
        or script.id in view.tally.written.papers
    ):
        return []
    return [Remedy(f"They sat paper {code}", "paper", code)]


def _files_again(view: ClassView, doubt: Doubt) -> Iterator[Remedy]:
    """Yields the remedies that `grade --add` offers."""
    notice, folder = doubt.notice, view.tally.folder
    files = [one for one in view.tally.ledger.files.values() if notice and one.name == notice.file]
    if notice is None or not files:
        return
    file = files[-1]
    if notice.kind == "edited_file":
        yield Remedy("Use the edited file", delivery=_again(file, folder.root / file.origin))
    elif notice.kind == "dropped" and file.state == "left out":
        yield Remedy("Count that file again", delivery=_again(file, folder.copies / file.kept_as))
    elif notice.kind == "which_build":
        for build in range(1, view.tally.exam.build + 1):
            delivery = _again(file, folder.copies / file.kept_as, build)
            yield Remedy(f"That file is for build {build}", delivery=delivery)


def _again(file: ReceivedFile, path: Path, build: int | None = None) -> Delivery:
    return Delivery(
        [path],
        file.role == "markers",
        file.encoding,
        add=True,
        build=build or file.for_build,
        id_column=file.id_column,
    )
