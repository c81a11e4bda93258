"""Tells what a person did in the LMS from what an earlier push left there."""

from collections.abc import Sequence

from quizgen.lms.grades.comments import points, total_in
from quizgen.lms.grades.gradebook import OutgoingGrade
from quizgen.lms.push.plan import Stored, same_grade


def grade_edits(entry: OutgoingGrade, stored: Stored, lines: Sequence[str]) -> list[str]:
    """Names the stored grade if it would be replaced, unless the last pushed comment gives that total.

    `lines` are those of the student's comments, oldest first.
    """
    if stored.excused:
        return ["the excusal"]
    if stored.grade_unreadable:
        return ["any grade that is there, which cannot be read"]
    if stored.has_grade(entry.grade):
        return []
    totals = [total for line in lines if (total := total_in(line, entry.title)) is not None]
    pushed = totals[-1] if totals else None
    if stored.grade is None:
        return [] if pushed is None else [f"the removal of the grade {points(pushed)}"]
    if same_grade(stored.grade, pushed):
        return []
    origin = "" if pushed is None else f", changed from {points(pushed)}"
    return [f"the grade {stored}{origin}"]
