"""What the machine makes of each student's answers. Only those that have changed are marked again."""

from collections.abc import Collection, Mapping
from itertools import chain, islice
from typing import NamedTuple

from quizgen.exams.class_papers import ClassPapers
from quizgen.exams.question import Question
from quizgen.marking.marker import mark_attempts
from quizgen.marking.slips.classmates import Classmates
from quizgen.marking.verdicts import Attempt, Verdict
from quizgen.results.copying import Flag, find_copies
from quizgen.results.scanned_boxes import ScannedBoxes
from quizgen.submissions.returned import ReturnedPaper


class _Sheet(NamedTuple):
    questions: list[Question]
    basis: object
    """All else that its verdicts depend on."""
    verdicts: list[Verdict]
    scanned: ScannedBoxes


class MarkedSheets:
    def __init__(self, papers: ClassPapers, earlier: "MarkedSheets | None" = None) -> None:
        self._papers, self._classmates = papers, Classmates(papers.exam)
        is_same_exam = earlier and earlier._papers.exam is papers.exam
        self._sheets: dict[str, _Sheet] = dict(earlier._sheets) if earlier and is_same_exam else {}
        self._cleared: set[str] | None = None
        self._strict: dict[str, list[Verdict]] = {}
        """The verdicts of flagged students, who get no follow-through."""
        self.flags: dict[str, Flag] = {}

    def update(
        self, students: Collection[str], returned: Mapping[str, ReturnedPaper], cleared: set[str]
    ) -> None:
        """Brings these students' verdicts up to date, and everyone's flags, which depend on the class."""
        if self._mark_changed(students, returned) or cleared != self._cleared:
            self._cleared = cleared
            doubted = {id: sheet.verdicts for id, sheet in self._sheets.items() if id not in cleared}
            claimed = {id: one.submission.claimed_paper for id, one in returned.items()}
            self.flags = find_copies(self._papers, doubted, claimed)
            flagged = {id: self._sheets[id].scanned.typed[id] for id in self.flags}
            self._strict = self._mark(flagged, follow_through=False)

    def verdicts(self, student: str) -> list[Verdict]:
        sheet = self._sheets.get(student)
        if sheet is None:
            return [Verdict(box, "", "blank") for _, box in self._papers.boxes(student)]
        return sheet.scanned.hold(student, self._strict.get(student, sheet.verdicts))

    def _mark_changed(self, students: Collection[str], returned: Mapping[str, ReturnedPaper]) -> bool:
        """Marks each sheet that is new or reads otherwise than it did. Says whether any has changed."""
        changed, count = {}, len(self._sheets)
        for student in students:
            own, sheet = returned.get(student), self._sheets.get(student)
            if own is None:
                self._sheets.pop(student, None)
            elif not sheet or sheet.questions is not own.questions or sheet.basis != _basis(own):
                changed[student] = own
        scanned = ScannedBoxes(self._papers, changed)
        for student, verdicts in self._mark(scanned.typed, follow_through=True).items():
            own = changed[student]
            self._sheets[student] = _Sheet(own.questions, _basis(own), verdicts, scanned)
        return bool(changed) or len(self._sheets) != count

    def _mark(
        self, typed: Mapping[str, Mapping[str, str]], *, follow_through: bool
    ) -> dict[str, list[Verdict]]:
        papers, attempts, sheets = self._papers, [], {}
        for student, answers in typed.items():
            attempts += [
                Attempt(question, answers, follow_through) for question in papers.questions_of(student)
            ]
        marked = iter(mark_attempts(attempts, papers.exam.spec.marking, self._classmates))
        for student in typed:
            sheets[student] = list(chain.from_iterable(islice(marked, len(papers.questions_of(student)))))
        return sheets


def _basis(own: ReturnedPaper) -> object:
    scanned = [own.submission.scanned_box(label) for label in own.submission.answers] if own.pages else []
    return own.typed(), set(own.readings), scanned
