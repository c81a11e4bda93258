"""Adds up what markers have said: the mark, reading and comment that stand in each box."""

import re
from collections.abc import Collection, Iterator

from quizgen.exams.sat_papers import SatPapers
from quizgen.submissions.answers import AnswerCollector, which_build
from quizgen.submissions.ledger import Ledger, ReceivedFile, desk_file
from quizgen.submissions.log import Entry
from quizgen.submissions.losses import unconfirmed_losses
from quizgen.submissions.marks import not_a_mark, read_marks, read_share
from quizgen.submissions.notices import Notice, NoticeKind
from quizgen.submissions.returned import Decision, ReturnedPaper
from quizgen.submissions.rubrics import Rubrics, rubric_name, share_text
from quizgen.submissions.sheets.review import RETYPE_REMEDY, answer_digest, may_be_rewritten
from quizgen.submissions.submission import Submission
from quizgen.submissions.translation import same_answer, same_box

# A spreadsheet turns `1,250` into one of its two readings by itself, so retyping this shows nothing.
_CHANGED_BY_SPREADSHEETS = re.compile(r"[-+]?\d+[.,]\d{3}")
_NO_SCRIPT_YET = ""


def note_what_is_decided(ledger: Ledger, returned: dict[str, ReturnedPaper]) -> None:
    """Notes in each new decision which answer it is about, so that a later change to that can be seen."""
    for entry in ledger.new:
        if entry.kind in ("mark", "reading") and "about" not in entry.details:
            found, (label,) = returned.get(entry.student), entry.content
            entry.details["about"] = _NO_SCRIPT_YET
            if found and found.paper.issued.digest == entry.paper:
                entry.details["about"] = answer_digest(found.submission.answers.get(label, ""))


class DecisionCollector:
    def __init__(
        self,
        ledger: Ledger,
        sat_papers: SatPapers,
        answers: AnswerCollector,
        returned: dict[str, ReturnedPaper],
    ) -> None:
        self._ledger, self._sat_papers, self._answers, self._returned = ledger, sat_papers, answers, returned
        self._exam = sat_papers.builds.current
        self._rubrics = Rubrics(ledger.desk)
        self._bad_marks: dict[tuple[str, str], Decision] = {}
        """Under automatic boxes, by student and label, until a later decision corrects them."""
        self.notices: list[Notice] = []

    def collect(self, students: Collection[str]) -> None:
        """Puts these students' decisions on the returned papers, adding those of any who have no answers."""
        for file, entry in self._in_order_of_precedence(students):
            if entry.student in students:
                self._apply(file, entry)
        for (_, label), decision in self._bad_marks.items():
            fault = not_a_mark(decision.text, label, decision.entry.details["out_of"])
            self._notice("misplaced_mark", decision, str(fault))
        for returned in self._returned.values():
            if returned.marks or returned.readings:
                self._check(returned)
        losses = unconfirmed_losses(self._ledger, self._sat_papers, self._returned)
        self.notices += [notice for notice in losses if notice.student in students]

    def is_settled(self, notice: Notice) -> bool:
        """Says whether a notice asks which of two answers counts, at a box that has been decided."""
        if notice.kind != "which_answer":
            return False
        returned = self._returned[notice.student]
        return notice.content.keys() <= returned.marks.keys() | returned.readings.keys()

    def _in_order_of_precedence(
        self, students: Collection[str]
    ) -> Iterator[tuple[ReceivedFile | None, Entry]]:
        for file in self._ledger.in_state("counts", "left out"):
            for entry in self._ledger.counting(file):
                if entry.kind != "answer":
                    yield file, entry
        for entry in self._ledger.desk:
            if entry.student in students and entry.kind in ("mark", "reading"):
                yield desk_file(entry), entry
        if self._ledger.adjustments:
            for entry in self._ledger.by_source[self._ledger.adjustments.source]:
                yield None, entry

    def _notice(self, kind: NoticeKind, decision: Decision, message: str) -> None:
        entry, _, file = decision
        name, line = entry.details.get("file", ""), entry.details.get("line")
        since = file.arrived if file else 0
        self.notices.append(Notice(kind, name, line, message, entry.content, entry.student, since))

    def _apply(self, file: ReceivedFile | None, entry: Entry) -> None:
        ((label, text),) = entry.content.items()
        student, paper = entry.student, self._sat_papers.find(entry.paper)
        if student not in self._returned:
            sat = paper or self._answers.present_paper(student)
            self._returned[student] = ReturnedPaper(sat, sat.questions, Submission(student, {}))
        returned, decision = self._returned[student], Decision(entry, text, file)
        if paper and not paper.question_at(label):
            message = f"The paper of '{student}' has no box '{label[:40]}'. {RETYPE_REMEDY}"
            self._notice("misplaced_mark", decision, message)
            return
        if paper is not returned.paper:
            box = same_box(paper, label, returned.questions) if paper else None
            moved = same_answer(paper, label, text, returned.questions) if paper else None
            if box is None or (entry.kind == "reading" and moved is None):
                message = (
                    f"This was for {label} of a paper that '{student}' is not marked on, so it was not used."
                )
                self._notice("rebuilt", decision, message)
                return
            label = box.label
            decision = decision._replace(text=moved.typed) if moved and entry.kind == "reading" else decision
        if label not in returned.boxes:  # The part no longer carries marks.
            return
        if "ticked" in entry.details:
            decision = self._at_present_worths(decision, returned, label)
        out_of = entry.details.get("out_of", 0)
        if (
            entry.kind == "mark"
            and not returned.boxes[label].is_marked_by_hand
            and read_share(text, out_of) is None
        ):
            self._bad_marks[student, label] = decision
            return
        self._bad_marks.pop((student, label), None)
        standing = {"mark": returned.marks, "reading": returned.readings}.get(entry.kind, returned.comments)
        if _takes_over(decision, standing.get(label), returned, label):
            standing[label] = decision

    def _at_present_worths(self, decision: Decision, returned: ReturnedPaper, label: str) -> Decision:
        """Adds up a mark's ticked lines again, on the last version of its problem to have that rubric."""
        details = decision.entry.details
        question = next(one for one in returned.questions if any(box.label == label for box in one.printed))
        id = question.variant.problem.id
        problems = [question.variant.problem]
        if details["rubric"] != rubric_name(id, returned.boxes[label].part):
            problems = self._sat_papers.versions(id, 1)
        for problem in reversed(problems):
            for part in problem.parts.values():
                if rubric_name(id, part) == details["rubric"]:
                    return decision._replace(
                        text=share_text(self._rubrics.share(id, part, details["ticked"]))
                    )
        return decision

    def _check(self, returned: ReturnedPaper) -> None:
        """Reports the decisions that stand, but may not be what was meant."""
        doubted = set()
        for label, decision in (*returned.marks.items(), *returned.readings.items()):
            entry, _, file = decision
            paper = self._sat_papers.find(entry.paper)
            if file and paper and entry.details.get("rivals") and file.source not in doubted:
                doubted.add(file.source)
                self.notices.append(which_build(entry, paper, file))
            if paper is returned.paper:
                self._check_answer_is_unchanged(returned, label, decision)
                self._check_pages_are_unchanged(returned, label, decision)
        from_files = [decision for decision in returned.marks.values() if decision.file]
        has_other_boxes = not all(box.is_marked_by_hand for box in returned.boxes.values())
        if from_files and has_other_boxes and not returned.typed() and not returned.pages:
            message = (
                f"'{returned.submission.student}' has marks, but no answers. Grade their file with --add "
                f"(copies are in {self._sat_papers.builds.folder.copies}), or list them under 'reviewed'."
            )
            self._notice("no_answers", from_files[0], message)

    def _check_pages_are_unchanged(self, returned: ReturnedPaper, label: str, decision: Decision) -> None:
        """Doubts a desk's mark that was given without sight of a page that has been filed since."""
        entry = decision.entry
        if "pages" in entry.details and entry.details["pages"] != (pages := returned.pages_with(label)):
            message = f"The scanned pages for {label} of '{entry.student}' have changed since it was marked."
            content = {label: decision.text, "pages": ", ".join(pages)}
            self.notices.append(Notice("changed_answer", "", None, message, content, entry.student, entry.id))

    def _check_answer_is_unchanged(self, returned: ReturnedPaper, label: str, decision: Decision) -> None:
        entry, typed = decision.entry, returned.submission.answers.get(label, "")
        if not typed or entry.details["about"] == answer_digest(typed):
            return
        # Marks may be typed in before the answers are, but a 0 may have been for handing nothing in.
        if entry.details["about"] == _NO_SCRIPT_YET and read_marks(decision.text) != 0:
            return
        if entry.kind == "reading" and (label in returned.marks or decision.text == typed):
            return
        part = returned.submission.part(label)
        file, line = part.source(label)
        message = (
            f"This {entry.kind} was given before '{entry.student}' changed {label} to '{typed[:40]}'. "
            "Give a new one, or list the student under 'reviewed' to keep it."
        )
        self.notices.append(
            Notice("changed_answer", file, line, message, {label: decision.text}, entry.student, part.arrived)
        )


def _takes_over(new: Decision, old: Decision | None, returned: ReturnedPaper, label: str) -> bool:
    """Says whether a decision that comes later in the order of precedence replaces the one before it."""
    typed = returned.submission.answers.get(label, "").strip()
    if new.entry.details.get("is_retyped") and (
        new.text == typed or _CHANGED_BY_SPREADSHEETS.fullmatch(typed)
    ):
        return False
    is_machine_read = returned.submission.scanned_box(label) is not None
    if new.entry.details.get("is_retyped") and is_machine_read and may_be_rewritten(typed, new.text):
        return False
    if old is None or old.file is None or new.file is None:
        return True
    # A cell that is only given again must not undo a correction that has been made since.
    is_newer: bool = new.entry.details["given"] >= old.entry.details["given"]
    return is_newer
