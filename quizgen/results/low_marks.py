"""Finds marks for method that a corrected key or reading has left below what the answer earns."""

from collections.abc import Iterator, Sequence

from quizgen.marking.verdicts import Verdict
from quizgen.submissions.notices import Notice
from quizgen.submissions.returned import ReturnedPaper
from quizgen.submissions.sheets.review import answer_digest


def low_marks(own: ReturnedPaper, automatic: Sequence[Verdict], final: Sequence[Verdict]) -> Iterator[Notice]:
    """Yields a doubt for each. A mark that was put below the automatic one on purpose raises none."""
    student = own.submission.student
    for earned, given in zip(automatic, final, strict=True):
        label = given.box.label
        if given.adjustment != "mark":
            continue
        entry = own.marks[label].entry
        earned_then = entry.details.get("earned")
        if earned_then is None or earned.share <= max(earned_then, given.share) + 1e-9:
            continue
        if entry.details["about"] != answer_digest(own.submission.answers.get(label, "")):
            continue  # A new answer from the student is a doubt of its own.
        message = (
            f"'{student}' was given {round(given.score, 2):g} for {label}, but with the key and readings "
            f"as they are now, the answer earns {round(earned.score, 2):g}. "
            "Give a new mark, or list the student under 'reviewed' to keep it."
        )
        since = max(entry.id, own.readings[label].entry.id if label in own.readings else 0)
        yield Notice("low_mark", "", None, message, {label: own.marks[label].text}, student, since)
