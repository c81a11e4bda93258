"""The tables among the results: the gradebook, the review list, and the marks that changed."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from pydantic_core import from_json

from quizgen.errors import InputError, Warn
from quizgen.exams.class_papers import ClassPapers
from quizgen.files.spreadsheet import Cell
from quizgen.results.grades import FORMAT
from quizgen.results.grading import Script
from quizgen.submissions.sheets.models import Notice

_NEEDS_NO_ACTION = ("repeat", "note")
_ABSENT = {"status": "absent", "score": None, "max_score": 0}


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


class Change(NamedTuple):
    student: str
    name: str
    label: str
    """`total` for a student who was absent, or now is."""
    problem: str
    answer: str
    typed: str
    old_status: str
    new_status: str
    old_score: float | None
    new_score: float | None
    old_max_score: float
    new_max_score: float


def _short(number: float | None) -> Cell:
    return number if number is None or number % 1 else int(number)


def gradebook_rows(scripts: Sequence[Script], papers: ClassPapers) -> Iterator[list[Cell]]:
    """Columns go by label, unless a label means different parts on different papers."""
    boxes = [(question.variant.problem.id, box) for question, _ in papers.layouts for box in question.boxes]
    labels = {box.part: box.label for _, box in boxes}
    is_fixed = len({(box.part, box.label) for _, box in boxes}) == len(labels) == len(set(labels.values()))
    headings = labels if is_fixed else {box.part: f"{id}/{box.part.name}" for id, box in boxes}
    yield [
        "student",
        "name",
        "email",
        "paper",
        "score",
        "max_score",
        "percent",
        "pending",
        *headings.values(),
    ]
    for script in scripts:
        score, most = script.score, script.max_score
        percent = round(100 * score / most, 1) if score is not None and most else None
        parts = [verdict.box.part for verdict in script.verdicts] if script.submission else []
        scores = dict(zip(parts, map(_short, script.scores), strict=False))
        who = script.id, script.name, script.enrolment.student.email, script.paper
        yield [
            *who,
            *map(_short, (score, most, percent)),
            "; ".join(script.pending),
            *map(scores.get, headings),
        ]


def reviews(scripts: Sequence[Script], notices: Sequence[Notice], holders: Mapping[str, str]) -> list[Review]:
    """The most urgent first. `holders` names the student of each paper that only one has."""
    reviewed = {script.id for script in scripts if script.is_reviewed}
    found = [review for script in scripts for review in _of_script(script, holders)]
    for notice in notices:
        action = "needed" if notice.left_unmarked else "check"
        action = "none" if notice.kind in _NEEDS_NO_ACTION or notice.student in reviewed else action
        content = "; ".join(f"{key}: {text}" for key, text in notice.content.items())
        kind = notice.kind.replace("_", " ")
        found.append(
            Review(action, kind, notice.student, "", content, notice.message, notice.file, notice.line)
        )
    return sorted(
        found, key=lambda one: (("needed", "check", "none").index(one.action), one.kind == "manual")
    )


def _of_script(script: Script, holders: Mapping[str, str]) -> Iterator[Review]:
    sent, action = script.submission, "none" if script.is_reviewed else "needed"
    if sent is None:
        return
    if flag := script.flag:
        reason = str(flag) + (f" That paper is {holders[flag.paper]}'s." if flag.paper in holders else "")
        yield Review(action, "wrong paper code or copied", script.id, "", "", reason, sent.file, sent.line)
    for verdict in script.verdicts:
        if verdict.review and verdict.status == "unreadable":
            label = verdict.box.label
            yield Review(
                action, "unreadable", script.id, label, verdict.typed, verdict.review, *sent.source(label)
            )
    for verdict in script.awaited():
        label, reason = verdict.box.label, verdict.review or f"Give a mark out of {verdict.box.marks:g}."
        yield Review("needed", "manual", script.id, label, verdict.typed, reason, *sent.source(label))


def changes_since(path: Path, scripts: Sequence[Script], warn: Warn) -> list[Change] | None:
    """Against the `grades.json` at `path`; None if there is none."""
    if not path.is_file():
        return None
    try:
        document = from_json(path.read_bytes())
        if document["format"] > FORMAT:
            raise InputError("a newer quizgen wrote these grades", "Upgrade quizgen.", path)
        before = {student["id"]: student for student in document["students"]}
        return [change for script in scripts for change in _changes(before.get(script.id, _ABSENT), script)]
    except (ValueError, LookupError, TypeError):
        warn(f"{path} was damaged, so the marks that changed cannot be listed.")
        return None


def _changes(old: Mapping[str, Any], new: Script) -> Iterator[Change]:
    if (old["score"] is None) != (new.score is None):
        was, now = ("absent", "present") if old["score"] is None else ("present", "absent")
        totals = old["score"], new.score, old["max_score"], new.max_score
        yield Change(new.id, new.name, "total", "", "", "", was, now, *totals)
    elif new.score is not None:
        earlier = {part["label"]: part for part in old["parts"]}
        for verdict, problem, score in zip(new.verdicts, new.problems, new.scores, strict=True):
            box = verdict.box
            part = earlier.get(box.label, _ABSENT)
            if part["score"] != score or part["max_score"] != box.marks:
                which = box.label, problem, box.part.name, verdict.typed
                scores = part["score"], score, part["max_score"], box.marks
                yield Change(new.id, new.name, *which, part["status"], verdict.status, *scores)
