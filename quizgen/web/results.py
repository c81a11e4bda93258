"""What a student is told of one box."""

from typing import NamedTuple

from markupsafe import Markup

from quizgen.exams.homework import Feedback
from quizgen.exams.marks import earned_text
from quizgen.marking.precheck import Precheck
from quizgen.marking.remarks import remark_of
from quizgen.marking.verdicts import Status, Verdict
from quizgen.text.messages import message, words
from quizgen.web.views import line_html

_HEADLINES = {
    "correct": message("result.correct"),
    "follow_through": message("result.follow_through"),
    "mistake": message("result.mistake"),
    "wrong": message("result.wrong"),
    "unreadable": message("result.unreadable"),
    "manual": message("result.manual"),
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


def headline(status: Status) -> str:
    """A verdict in a word or two; nothing for a blank."""
    return str(_HEADLINES.get(status, ""))


def result_of(
    verdict: Verdict, checked: Precheck, feedback: Feedback = "full", *, is_locked: bool = False
) -> Result:
    """Says what a student may see of a verdict. All that is withheld is withheld here."""
    status, typed = verdict.status, verdict.typed
    if status == "blank":
        return Result()
    if status == "manual":
        return Result(typed, "saved", words("result.saved_for_instructor"))
    if feedback == "none":
        return Result(typed, "saved", words("result.saved"), echo=checked.echo)
    # Where a formula can be read in several ways, the marker shows the kindest, which hints at the key.
    echo = verdict.echo if verdict.box.part.is_read_kindly else checked.echo
    if feedback == "right-or-wrong":
        status = status if status in ("correct", "follow_through") else "wrong"
        return Result(typed, status, headline(status), echo=echo)
    marks = earned_text(verdict.score, verdict.box.marks)
    remark = verdict.remark
    if verdict.box.takes_several and status in ("wrong", "mistake") and not is_locked:
        # Whoever ticked everything would learn which options to untick.
        remark = remark_of(message("choice.withheld"))
    return Result(typed, status, headline(status), marks, echo, line_html(remark))


def score_text(verdicts: list[Verdict]) -> str:
    """Words the total of the boxes that are marked automatically."""
    marked = [verdict for verdict in verdicts if not verdict.box.is_marked_by_hand]
    score, most = sum(one.score for one in marked), sum(one.box.marks for one in marked)
    return earned_text(score, most) if marked else ""
