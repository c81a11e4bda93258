"""Makes the log's entries for what markers decide. The workspace adds who decided, and when."""

import secrets
from collections.abc import Sequence
from typing import Any

from quizgen.desk.items import Item
from quizgen.results.rulings import Ruling
from quizgen.results.tally import Tally
from quizgen.submissions.log import DESK, Entry, Kind, Speaker
from quizgen.submissions.pile import IGNORE
from quizgen.submissions.rubrics import share_text
from quizgen.submissions.sheets.review import answer_digest


def mark_entry(tally: Tally, item: Item, text: str, comment: str = "", **more: object) -> Entry:
    """`text` is a number of marks, or a share."""
    details = {"out_of": item.box.marks, "say": comment, **more}
    if not item.box.is_marked_by_hand:
        details["earned"] = item.earned
    elif item.script.returned and item.script.returned.pages:
        details["pages"] = item.pages
    return _about_box(tally, item, "mark", "marker", text, details)


def rubric_mark_entry(tally: Tally, item: Item, ticked: Sequence[str], comment: str) -> Entry:
    share = tally.rubrics.share(item.problem, item.verdict.box.part, ticked)
    rubric = item.rubric
    return mark_entry(tally, item, share_text(share), comment, rubric=rubric, ticked=list(ticked))


def reading_entry(tally: Tally, item: Item, text: str) -> Entry:
    return _about_box(tally, item, "reading", "reader", text, {"is_typed_in": not item.given})


def rubric_entry(item: Item, line: str, share: float, text: str = "") -> Entry:
    """Sets what a line is worth. With no `line`, it adds one."""
    rubric, line = item.rubric, line or secrets.token_hex(4)
    details = {"rubric": rubric, "line": line, "share": share, "text": text}
    return Entry("rubric", DESK, "", item.script.digest, "marker", {}, details, "")


def ruling_entry(ruling: Ruling, subject: str, student: str = "", paper: str = "") -> Entry:
    return Entry("ruling", DESK, student, paper, "marker", {}, {"ruling": ruling, "subject": subject}, "")


def filing_entry(page: str, student: str, number: int) -> Entry:
    """Says whose a scanned page is. With no student, it is nobody's; with no number, an extra sheet."""
    text = f"{student} {number}" if student and number else student or IGNORE
    return Entry(
        "filing", DESK, student, "", "reader", {}, {"page": page, "text": text, "number": number}, ""
    )


def undo_entry(entry: Entry) -> Entry:
    details = {"of": entry.id, "kind": entry.kind}
    return Entry("undo", DESK, entry.student, entry.paper, "marker", {}, details, "")


def _about_box(
    tally: Tally, item: Item, kind: Kind, speaker: Speaker, text: str, details: dict[str, Any]
) -> Entry:
    student = item.script.id
    paper = item.script.digest or tally.present_paper(student).issued.digest
    details["about"] = answer_digest(item.given)
    return Entry(kind, DESK, student, paper, speaker, {item.label: text}, details, "")
