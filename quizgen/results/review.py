"""`review.csv`: what needs a person, with columns in which they can settle it."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from quizgen.files.spreadsheet import Cell
from quizgen.marking.verdicts import Verdict
from quizgen.results.grading import Script
from quizgen.submissions.notices import Notice
from quizgen.submissions.sheets.review import reference_for

FLAGGED = "wrong paper code or copied"

_ACTIONS = ("needed", "check", "none")
_NEEDS_NO_ACTION = ("repeat", "note", "filed_by_hand")
_SETTLED_IN_ITS_ROW = ("which_answer", "changed_answer", "low_mark")
_TO_FILL_IN = ("mark", "comment", "read_as")


class Review(NamedTuple):
    action: str
    """`needed` while marks wait on it or work is unmarked; else `check` or `none`."""
    kind: str
    student: str
    label: str
    typed: str
    reason: str
    file: str
    line: int | None
    out_of: str = ""
    ref: str = ""
    """Names the paper and the answer, so that what is typed beside it cannot land on another."""
    picture: str = ""
    """Of a scanned box or page: its path from the exam's folder."""


def review_rows(reviews: Sequence[Review], root: Path) -> Iterator[list[Cell]]:
    """Yields the file's rows. `root` is the exam's folder; pictures get a column only if there are any."""
    pictures, root = int(any(review.picture for review in reviews)), root.resolve()
    yield [*Review._fields[:-2], *_TO_FILL_IN, *["picture"] * pictures, "ref"]
    for review in reviews:
        picture = str(root / review.picture) if review.picture else ""
        yield [*review[:-2], *[""] * len(_TO_FILL_IN), *[picture] * pictures, review.ref]


def reviews(
    scripts: Sequence[Script], notices: Sequence[Notice], holders: Mapping[str, str], seed: str
) -> list[Review]:
    """Lists everything to look at, the most urgent first. `holders` has each paper's sole student."""
    found: list[Review] = []
    by_id = {script.id: script for script in scripts}
    for script in scripts:
        found += _of_script(script, holders, seed)
        found += [_of_notice(notice, "needed", seed) for notice in script.doubts if notice.message]
    for notice in notices:
        if not notice.message:  # It only holds a grade, for a reason that other rows give.
            continue
        script_of_notice = by_id.get(notice.student)
        if script_of_notice and notice in script_of_notice.doubts:
            continue
        is_reviewed = script_of_notice is not None and script_of_notice.reviewed is not None
        if notice.kind in _NEEDS_NO_ACTION or is_reviewed:
            found.append(_of_notice(notice, "none", seed))
        else:
            found.append(_of_notice(notice, "needed" if notice.needs_a_person else "check", seed))
    return sorted(found, key=lambda one: (_ACTIONS.index(one.action), one.kind == "manual"))


def _of_notice(notice: Notice, action: str, seed: str) -> Review:
    content = "; ".join(f"{key}: {text}" for key, text in notice.content.items())
    kind = notice.kind.replace("_", " ")
    label = next(iter(notice.content)) if notice.kind in _SETTLED_IN_ITS_ROW else ""
    review = Review(action, kind, notice.student, label, content, notice.message, notice.file, notice.line)
    if notice.page:
        reference = reference_for(seed, "", "", notice.page, notice.suggestion)
        return review._replace(typed=notice.suggestion, ref=str(reference), picture=notice.picture)
    return review


def _of_script(script: Script, holders: Mapping[str, str], seed: str) -> Iterator[Review]:
    sent = script.submission
    if sent is None:
        return

    def of_box(action: str, kind: str, verdict: Verdict, reason: str) -> Review:
        label, typed = verdict.box.label, verdict.typed
        reference = reference_for(seed, script.id, label, script.digest, typed)
        out_of, picture = (
            f"{verdict.box.marks:.10g}",
            script.returned.picture(label) if script.returned else "",
        )
        return Review(
            action,
            kind,
            script.id,
            label,
            typed,
            reason,
            *sent.source(label),
            out_of,
            str(reference),
            picture,
        )

    if flag := script.flag:
        whose = f" That paper is {holders[flag.paper]}'s." if flag.paper in holders else ""
        action = "needed" if script.is_held_by_flag else "none"
        yield Review(action, FLAGGED, script.id, "", "", f"{flag}{whose}", sent.file, sent.line)
    for verdict in script.unreadable():
        yield of_box(
            "none" if script.is_settled(verdict) else "needed", "unreadable", verdict, verdict.review
        )
    for verdict in script.awaited():
        yield of_box(
            "needed", "manual", verdict, verdict.review or f"Give a mark out of {verdict.box.marks:g}."
        )
