"""What a student is told of one box."""

from typing import NamedTuple

from markupsafe import Markup

from quizgen.exams.homework import Feedback
from quizgen.exams.marks import marks_text
from quizgen.marking.precheck import Precheck
from quizgen.marking.verdicts import Verdict
from quizgen.web.views import line_html

HEADLINES = {
    "correct": "Right",
    "follow_through": "Follows from your earlier answer",
    "mistake": "Not quite",
    "wrong": "Wrong",
    "unreadable": "Could not be read",
    "manual": "Not marked automatically",
    "blank": "",
}


class Result(NamedTuple):
    typed: str = ""
    """The answer that stands."""
    status: str = "blank"
    """A verdict's status, or `saved` where that is withheld."""
    headline: str = ""
    marks: str = ""
    echo: str = ""
    remark: Markup = Markup()
    refused: str = ""
    """Text that was just sent and not taken; it stays in the field."""
    notice: str = ""
    attempts: str = ""
    is_locked: bool = False


def result_of(verdict: Verdict, checked: Precheck, feedback: Feedback = "full") -> Result:
    """All that is withheld from a student is withheld here."""
    status, typed = verdict.status, verdict.typed
    if status == "blank":
        return Result()
    if status == "manual":
        return Result(typed, "saved", "Saved for your instructor to mark")
    if feedback == "none":
        return Result(typed, "saved", "Saved", echo=checked.echo)
    # Where a formula can be read in several ways, the marker shows the kindest, which hints at the key.
    echo = verdict.echo if verdict.box.part.is_read_kindly else checked.echo
    if feedback == "right-or-wrong":
        status = status if status in ("correct", "follow_through") else "wrong"
        return Result(typed, status, HEADLINES[status], echo=echo)
    marks = f"{round(verdict.score, 2):g} of {marks_text(verdict.box.marks)}"
    return Result(typed, status, HEADLINES[status], marks, echo, line_html(verdict.remark))


def score_text(verdicts: list[Verdict]) -> str:
    """Of the boxes that are marked automatically."""
    marked = [verdict for verdict in verdicts if not verdict.box.is_marked_by_hand]
    score, most = sum(one.score for one in marked), sum(one.box.marks for one in marked)
    return f"{round(score, 2):g} of {marks_text(most)}" if marked else ""
