"""Decides which scanned boxes the machine may credit. Every other box with ink waits for a person."""

from collections.abc import Mapping
from typing import NamedTuple

from quizgen.exams.class_papers import ClassPapers
from quizgen.exams.question import Box, Question
from quizgen.handwriting.credit import decide
from quizgen.marking.marker import mark_attempts
from quizgen.marking.remarks import remark_of
from quizgen.marking.verdicts import Attempt, Verdict
from quizgen.scanning.scanned_page import DOUBTS, ScannedBox
from quizgen.submissions.returned import ReturnedPaper
from quizgen.text.messages import message

_STUDENTS_AT_ONCE = 50
_CHECK = "Compare it with the picture: under read_as, type 'ok', what is written, or 'blank'."
_TYPE = "Under read_as, type what the picture shows, or 'blank'."


class _Read(NamedTuple):
    student: str
    question: Question
    place: int
    """Among the question's boxes."""
    scanned: ScannedBox

    @property
    def box(self) -> Box:
        return self.question.boxes[self.place]


class _Shares:
    """What texts earn in one box."""

    def __init__(self) -> None:
        self.known: dict[str, float] = {}
        self.asked: list[str] = []
        """Those that are still to be marked."""

    def earns(self, text: str) -> float:
        if text not in self.known and text not in self.asked:
            self.asked.append(text)
        return self.known.get(text, 0)


class ScannedBoxes:
    def __init__(self, papers: ClassPapers, returned: Mapping[str, ReturnedPaper]) -> None:
        self._spec = papers.exam.spec
        self.typed = {id: one.typed() for id, one in returned.items()}
        """The text to mark in each box of each student."""
        self._boxes: dict[str, dict[str, ScannedBox]] = {}
        self._credits: dict[tuple[str, str], float] = {}
        students = [id for id, one in returned.items() if one.pages]
        for start in range(0, len(students), _STUDENTS_AT_ONCE):
            numbers = []
            for student in students[start : start + _STUDENTS_AT_ONCE]:
                numbers += self._find(student, returned[student], papers.questions_of(student))
            self._credit(numbers)

    def _find(self, student: str, returned: ReturnedPaper, questions: list[Question]) -> list[_Read]:
        """Notes the boxes that only the machine has read, and returns the numbers that it may credit."""
        numbers, self._boxes[student] = [], {}
        for question in questions:
            for place, box in enumerate(question.boxes):
                scanned = returned.submission.scanned_box(box.label)
                if scanned and box.label not in returned.readings:
                    self._boxes[student][box.label] = scanned
                    if box.number_part and scanned.guesses and not scanned.doubts:
                        numbers.append(_Read(student, question, place, scanned))
        return numbers

    def _credit(self, numbers: list[_Read]) -> None:
        """Decides each box. What `decide` asks about is marked in one batch, until it asks nothing new."""
        undecided = [(read, _Shares()) for read in numbers]
        while undecided:
            asking = []
            for read, shares in undecided:
                text, is_credited = decide(read.scanned.guesses, shares.earns)
                if shares.asked:
                    asking.append((read, shares))
                elif is_credited:
                    self.typed[read.student] = self.typed[read.student] | {read.box.label: text}
                    self._credits[read.student, read.box.label] = shares.known[text]
            self._mark(asking)
            undecided = asking

    def _mark(self, asking: list[tuple[_Read, _Shares]]) -> None:
        """Marks each text in its box, with the best readings in the student's other boxes."""
        attempts = []
        for read, shares in asking:
            typed, label = self.typed[read.student], read.box.label
            attempts += [Attempt(read.question, typed | {label: text}) for text in shares.asked]
        marked = iter(mark_attempts(attempts, self._spec.marking))
        for read, shares in asking:
            shares.known |= {text: next(marked)[read.place].share for text in shares.asked}
            shares.asked = []

    def hold(self, student: str, verdicts: list[Verdict]) -> list[Verdict]:
        """Returns the verdicts, with those that wait for a person made unreadable."""
        boxes = self._boxes.get(student)
        if not boxes:
            return verdicts
        held = []
        for verdict in verdicts:
            scanned = boxes.get(verdict.box.label)
            if scanned and (why := self._why_waiting(student, verdict, scanned)):
                review, remark = (
                    f"{why} {_CHECK if scanned.guesses else _TYPE}",
                    remark_of(message("remark.held")),
                )
                verdict = Verdict(verdict.box, verdict.typed, "unreadable", remark=remark, review=review)
            held.append(verdict)
        return held

    def _why_waiting(self, student: str, verdict: Verdict, scanned: ScannedBox) -> str:
        if scanned.doubts:
            return " ".join(DOUBTS.get(doubt, DOUBTS["unclear"]) for doubt in scanned.doubts)
        if not scanned.guesses:
            return "No number could be read."
        if verdict.status == "unreadable":
            return verdict.review
        if verdict.box.has_options:
            return "" if verdict.share >= 1 or self._spec.trust_ticks else "As read, this loses marks."
        credit = self._credits.get((student, verdict.box.label))
        if credit and verdict.share >= credit:
            return ""
        return "The reading is not sure." if verdict.share else "As read, this loses marks."
