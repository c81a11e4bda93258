"""What the terminal says of a grading."""

from collections import Counter
from collections.abc import Iterator
from statistics import mean, median

from quizgen.errors import counted
from quizgen.publishing.results import CHANGES, Graded
from quizgen.results.changes import UPGRADE, Change
from quizgen.results.review import FLAGGED, Review

_MOST_SOURCES, _MOST_REVIEWS, _MOST_CHANGES = 6, 8, 40
_SCANNED = {
    "unreadable": ("scanned box", "scanned boxes"),
    "unfiled page": ("unfiled page", ""),
    "id to confirm": ("id to confirm", "ids to confirm"),
}


def _printable(text: str) -> str:
    """Blanks out control characters, since what a student typed must not steer the terminal."""
    return "".join(letter if letter.isprintable() else " " for letter in text)


def _some(lines: list[str], most: int, rest: str = "") -> Iterator[str]:
    yield from (f"  {_printable(line)}" for line in lines[:most])
    if len(lines) > most:
        yield f"  and {len(lines) - most:,} more{rest}"


def summary_lines(graded: Graded) -> Iterator[str]:
    """Yields the outcome, where the answers came from, and the marks that changed."""
    students, exam = graded.scripts, graded.exam
    scores = [student.score for student in students if student.score is not None]
    pending = sum(bool(student.pending) for student in students)
    yield (
        f"Graded {len(scores):,} of {counted(len(students), 'student')}"
        + (f"; {len(students) - len(scores):,} absent" if len(scores) < len(students) else "")
        + (f"; {pending:,} not final." if pending else ".")
    )
    if scores:
        figures = {
            "mean": mean(scores),
            "median": median(scores),
            "lowest": min(scores),
            "highest": max(scores),
        }
        listed = ", ".join(f"{name} {round(value, 1):g}" for name, value in figures.items())
        yield f"Out of {exam.max_score:g}: {listed}."
    yield "Answers from:"
    sources = [
        f"{source.name}: {counted(source.students, 'student')}"
        + ("" if source.is_new else " (kept from before)")
        for source in graded.sources
    ]
    yield from _some(sources, _MOST_SOURCES, " files")
    if graded.changes is not None:
        ending = ":" if graded.changes else "."
        yield f"{counted(len(graded.changes), 'mark')} changed since the last grading{ending}"
        if upgraded := sum(change.reason == UPGRADE for change in graded.changes):
            yield f"  The upgrade of quizgen moved {upgraded:,} of them; nothing else changed for those."
        if not graded.changes and not any(source.is_new for source in graded.sources):
            yield "If you have corrected a problem or a setting, run `quizgen build` first."
        yield from _some(
            [*map(_change, graded.changes)], _MOST_CHANGES, f" in {graded.folder.results / CHANGES}"
        )


def _change(change: Change) -> str:
    def mark(score: float | None, most: float, status: str) -> str:
        return "absent" if score is None else f"{score:g}/{most:g} ({status.replace('_', '-')})"

    old = mark(change.old_score, change.old_max_score, change.old_status)
    new = mark(change.new_score, change.new_max_score, change.new_status)
    return f"{change.student} {change.label}: {old} -> {new}, as {change.reason}"


def warnings(graded: Graded) -> Iterator[str]:
    """Yields what the instructor should look at."""
    listed = f" in {graded.folder.review}"
    manual = [review for review in graded.reviews if review.kind == "manual"]
    scanned = [r for r in graded.reviews if r.action == "needed" and r.kind != "manual" and r.picture]
    others = [r for r in graded.reviews if r.kind != "manual" and not r.picture]
    if scanned:
        yield _to_look_at(scanned, listed)
    for action, heading in (
        ("needed", f"To settle, in the answer files or in {graded.folder.adjustments}:"),
        ("check", "Worth checking:"),
    ):
        if lines := [_review(r) for r in others if r.action == action]:
            yield "\n".join([heading, *_some(lines, _MOST_REVIEWS, listed)])
    if notes := [_review(review) for review in graded.reviews if review.kind in ("repeat", "note")]:
        yield "\n".join(["While reading:", *_some(notes, 3, listed)])
    if manual:
        yield (
            f"Awaiting {counted(len(manual), 'manual mark')}, listed{listed}. "
            "Type each in that file's 'mark' column, save it, and grade again."
        )
    for part in graded.statistics.parts:
        if part.doubt:
            yield f"Check the key of {part.name}. {part.doubt}"


def _to_look_at(scanned: list[Review], listed: str) -> str:
    kinds = Counter(review.kind for review in scanned)
    counts = [counted(kinds[kind], *nouns) for kind, nouns in _SCANNED.items() if kinds[kind]]
    return (
        f"Waiting for you{listed}: {', '.join(counts)}. Look at each row's picture; under 'read_as', "
        "type 'ok' or the correction. Then save it, and grade again."
    )


def _review(review: Review) -> str:
    if review.label:
        return f"{review.student} {review.label} '{review.typed[:40]}': {review.reason}"
    place = f"{review.file}, line {review.line}" if review.line else review.file
    who = review.student if review.kind == FLAGGED else place
    return f"{who}: {review.reason}" if who else review.reason
