"""The rules of homework: what a student may still do at a question, and what sending answers changes."""

from collections.abc import Mapping
from datetime import datetime

from quizgen.exams.homework import UNLIMITED, Feedback
from quizgen.exams.question import Box
from quizgen.marking.precheck import Precheck, precheck
from quizgen.marking.verdicts import Verdict
from quizgen.submissions.log import ONLINE, Entry, Kind, Log
from quizgen.text.messages import words
from quizgen.web.release import closing_time
from quizgen.web.results import Result, result_of, score_text
from quizgen.web.served_exam import ServedExam, Task
from quizgen.web.views import field_of


class QuestionState:
    """One student at one question. To change anything, make and use it inside a transaction of the log."""

    def __init__(self, served: ServedExam, task: Task, log: Log, now: datetime) -> None:
        self.served, self.task, self._entries, self._now = served, task, log, now
        self._student = task.enrolment.student.id
        histories, _ = served.histories(self._student, log.online_entries(self._student))
        self.history = histories[task.question.number - 1]
        self.closes = closing_time(served, log, self._student)
        self.is_late = self.closes is not None and now > self.closes
        self._refused: dict[str, str] = {}
        self._notices: dict[str, str] = {}

    @property
    def verdicts(self) -> list[Verdict]:
        """The verdicts on the answers that stand, marked together: just what `grade` will find."""
        return self.served.verdicts(self.task, self.history.sheet)

    @property
    def is_done(self) -> bool:
        return all(self._bar(one) for one in self.verdicts if field_of(one.box) != "paper")

    @property
    def has_solution(self) -> bool:
        opens = self.served.solutions_open(self.task.enrolment)
        if opens is not None and self._now > opens:
            return True
        return self.served.settings.solutions == "finished" and self.is_done

    @property
    def may_give_up(self) -> bool:
        return self.served.settings.solutions == "finished" and not self.is_done

    @property
    def all_refused(self) -> bool:
        return self.is_late or self.history.is_closed

    @property
    def feedback(self) -> Feedback:
        return "full" if self.history.is_closed else self.served.settings.feedback

    @property
    def summary(self) -> str:
        boxes = [box for box in self.task.question.boxes if field_of(box) != "paper"]
        if not boxes:
            return words("homework.on_paper")
        answered = words("homework.answered", answered=len(self.history.sheet), boxes=len(boxes))
        score = score_text(self.verdicts) if self.feedback == "full" and self.history.sheet else ""
        return f"{answered} · {score}" if score else answered

    def close(self) -> None:
        """Closes the question for good, since whoever has seen the solution must not answer again."""
        if not self.history.is_closed:
            self._log("closed", self.task.question.printed[0].label)

    def submit(self, typed: Mapping[str, str]) -> None:
        before = self.verdicts
        for verdict in before:
            if verdict.box.label in typed and field_of(verdict.box) != "paper":
                self._take(verdict, typed[verdict.box.label])
        if self.feedback == "none":
            return
        for old, new in zip(before, self.verdicts, strict=True):
            label = old.box.label
            is_undone = old.status == "follow_through" and new.typed == old.typed and new.share < old.share
            if is_undone and label not in self.history.refunded:
                self._log("refund", label)
                self._notices[label] = words("homework.refund")

    def results(self) -> dict[str, Result]:
        results = {}
        for verdict in self.verdicts:
            box, is_locked = verdict.box, bool(self._bar(verdict))
            results[box.label] = result_of(
                verdict, self._precheck(box, verdict.typed), self.feedback, is_locked=is_locked
            )._replace(
                refused=self._refused.get(box.label, ""),
                notice=self._notices.get(box.label, ""),
                attempts=self._attempts_text(verdict),
                is_locked=is_locked,
            )
        return results

    def _take(self, current: Verdict, typed: str) -> None:
        box = current.box
        checked = self._precheck(box, typed)
        if checked.meaning is None and not checked.refusal:
            if current.typed:
                self._notices[box.label] = words("homework.not_taken_back")
            return
        if not checked.refusal and checked.meaning == self._precheck(box, current.typed).meaning:
            if typed != current.typed:
                self._notices[box.label] = words("homework.same_again")
        elif bar := self._bar(current):
            self._notices[box.label] = words("homework.not_saved", why=bar)
        elif checked.refusal:
            self._refused[box.label] = typed
            self._notices[box.label] = words("homework.refused", why=checked.refusal)
        else:
            tried = self.history.tried[box.label]
            is_old = any(checked.meaning == self._precheck(box, old).meaning for old in set(tried))
            self._log("repeat" if is_old and len(tried) < UNLIMITED else "attempt", box.label, typed)

    def _bar(self, verdict: Verdict) -> str:
        """Says why the box takes no new answer; empty if it does."""
        if self.is_late:
            return words("homework.late")
        if self.history.is_closed:
            return words("homework.closed")
        if verdict.status == "correct" and self.feedback != "none":
            return words("homework.already_right")
        return "" if self._left(verdict.box) > 0 else words("homework.used_up")

    def _left(self, box: Box) -> int:
        return self.served.attempts(self.task.question, box) - self.history.used[box.label]

    def _attempts_text(self, verdict: Verdict) -> str:
        left = self._left(verdict.box)
        if self.all_refused or (verdict.status == "correct" and self.feedback != "none"):
            return ""
        if left > UNLIMITED / 10:
            return ""
        return words("homework.left", count=left) if left > 0 else words("homework.none_left")

    def _precheck(self, box: Box, typed: str) -> Precheck:
        return precheck(self.task.question.variant, box, typed, self.served.exam.spec.marking)

    def _log(self, kind: Kind, label: str, typed: str = "") -> None:
        time = self._now.isoformat(" ", "seconds")
        entry = Entry(kind, ONLINE, self._student, self.task.paper, "student", {label: typed}, {}, time)
        self._entries.add([entry])
        self.history.add(entry, label, typed)
