"""Turns what a file holds into entries of the log: answers, and what markers have decided."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

from quizgen.exams.sat_papers import SatPaper, SatPapers
from quizgen.scanning.scanned_page import NO_READING
from quizgen.submissions.ledger import Ledger, ReceivedFile
from quizgen.submissions.log import Entry, Kind, Speaker
from quizgen.submissions.marks import is_dash, is_like_a_mark, read_marks, read_share
from quizgen.submissions.notices import Notice
from quizgen.submissions.sheets.directory import Directory
from quizgen.submissions.sheets.maxima import read_maxima
from quizgen.submissions.sheets.reader import FileContents, StudentRow
from quizgen.submissions.sheets.review import (
    FilingRow,
    Reference,
    ReviewRow,
    answer_digest,
    is_confirmation,
    may_be_rewritten,
    reference_for,
)
from quizgen.submissions.which_paper import Choice, PaperChooser

_OTHER_EXAM = "This paper is from another exam, so it was not marked."
_ID_AND_PAGE = re.compile(r"(.+?)[ ,;/]+(?:page|p)?\.? *([1-9]\d{0,2})", re.IGNORECASE)
_NOTHING_THERE = ("blank", "empty")
_OTHER_EXAMS_LIST = (
    "This row is from another exam's review list, so it was not used. Take it out with --forget."
)
_USUAL_LARGEST_MARK = 10


class FileLogger:
    def __init__(self, ledger: Ledger, sat_papers: SatPapers, moved: Mapping[str, str]) -> None:
        self._ledger, self._sat_papers = ledger, sat_papers
        self._exam = sat_papers.builds.current
        self._chooser = PaperChooser(sat_papers, ledger, moved)

    def log(self, file: ReceivedFile, contents: FileContents, data: bytes) -> ReceivedFile:
        """Adds a file and its entries to the ledger, and returns the file as it stands there."""
        choices = self._chooser.choose(file, contents.rows, data) if contents.rows else []
        for row, choice in zip(contents.rows, choices, strict=True):
            if choice is None:
                one = row.submission
                contents.notices.append(
                    Notice("other_exam", one.file, None, _OTHER_EXAM, one.answers, one.student)
                )
        placed = [(row, choice) for row, choice in zip(contents.rows, choices, strict=True) if choice]
        review_rows = self._own_review_rows(file, contents)
        earlier_marks = self._earlier_marks(file)
        file = self._ledger.add_file(replace(file, labels=sorted(contents.labels), notices=contents.notices))
        is_marks_alone = file.role == "students" and self._holds_marks_alone(placed)
        for row, choice in placed:
            self._log_row(file, row, choice, earlier_marks, may_hold_marks=is_marks_alone)
        sat = self._ledger.papers_sat() if contents.is_review else {}
        for review_row in review_rows:
            self._log_review_row(file, review_row, sat)
        return file

    @cached_property
    def _manual_labels(self) -> set[str]:
        """Those that are a manual part on some paper."""
        return {box.label for box in self._exam.boxes if box.is_marked_by_hand}

    @cached_property
    def _largest_mark(self) -> float:
        return max([_USUAL_LARGEST_MARK, *(box.marks for box in self._exam.boxes)])

    def _holds_marks_alone(self, placed: list[tuple[StudentRow, Choice]]) -> bool:
        """Says whether a file that was given as students' work can only be a sheet of marks."""
        has_manual_part = False
        for (submission, stamp, _), (paper, _) in placed:
            for label, text in submission.answers.items():
                is_manual = label in paper.boxes and paper.boxes[label].is_marked_by_hand
                has_manual_part |= is_manual
                could_be_manual = is_manual or label in self._manual_labels
                if stamp or submission.times or not could_be_manual or read_share(text, 99) is None:
                    return False
        return has_manual_part

    def _earlier_marks(self, file: ReceivedFile) -> dict[tuple[str, str, str, str], Entry]:
        """Returns the marks in the last version of a file, by student, paper, label and text."""
        versions = [
            other for other in self._ledger.in_state("counts", "left out") if other.is_version_of(file)
        ]
        marks = {}
        for entry in self._ledger.entries_of(versions[-1], "mark") if versions else ():
            ((label, text),) = entry.content.items()
            marks[entry.student, entry.paper, label, text] = entry
        return marks

    def _log_row(
        self,
        file: ReceivedFile,
        row: StudentRow,
        choice: Choice,
        earlier_marks: Mapping[tuple[str, str, str, str], Entry],
        *,
        may_hold_marks: bool,
    ) -> None:
        submission, paper = row.submission, choice.paper
        student, digest, answers = submission.student, paper.issued.digest, dict(submission.answers)
        is_from_markers = file.role != "students"
        for label, text in submission.answers.items() if is_from_markers else ():
            if label in paper.boxes and paper.boxes[label].is_marked_by_hand:
                del answers[label]
                before = None if file.for_build else earlier_marks.get((student, digest, label, text))
                # A cell that has not changed keeps its meaning, though the part has been rescaled since.
                details = dict(before.details) if before else self._mark_details(file, row, choice, label)
                details["file"], details["line"] = submission.source(label)
                self._ledger.add("mark", file.source, student, digest, "marker", {label: text}, details)
        if answers:
            details = submission.details()
            if choice.rivals:
                details["rivals"] = list(choice.rivals)
            if is_from_markers or may_hold_marks:
                details |= self._marks_among(answers, paper, is_sheet_of_marks=may_hold_marks)
            speaker: Speaker = "reader" if is_from_markers else "student"
            self._ledger.add("answer", file.source, student, digest, speaker, answers, details)

    def _marks_among(
        self, answers: dict[str, str], paper: SatPaper, *, is_sheet_of_marks: bool
    ) -> dict[str, Any]:
        """Notes which answers may be marks under the wrong label, and which almost surely are."""
        like, misplaced = [], []
        for label, text in answers.items():
            if is_sheet_of_marks or is_like_a_mark(text, self._largest_mark):
                like.append(label)
        for label in like if len(like) == len(answers) else ():
            is_automatic = label in paper.boxes and not paper.boxes[label].is_marked_by_hand
            if is_automatic and label in self._manual_labels and not is_dash(answers[label]):
                misplaced.append(label)
        return {
            "like_marks": like,
            "is_bare": len(like) == len(answers),
            "misplaced": misplaced,
            "is_sheet_of_marks": is_sheet_of_marks,
        }

    def _mark_details(
        self, file: ReceivedFile, row: StudentRow, choice: Choice, label: str
    ) -> dict[str, Any]:
        """Settles what a new mark is out of, which a rescaling can leave in doubt."""
        paper, rivals = choice.paper, list(choice.rivals)
        out_of, latest = paper.boxes[label].marks, self._exam.build
        stated = read_maxima(row.maxima).get(label)
        if stated and not file.for_build:
            out_of = stated
        elif paper.issued.exam.build != latest and (printed := paper.printed_marks(label)) != out_of:
            marks = read_marks(row.submission.answers[label]) or 0
            if (file.for_build or file.build) != latest:
                out_of = printed
            elif not file.for_build and 0 < marks <= printed:
                out_of = printed
                rivals.append(latest)
        return {"out_of": out_of, "given": file.place, "rivals": rivals}

    def is_signed(self, row: ReviewRow) -> bool:
        """Says whether a row of a review list was written by a grading of this exam."""
        return row.reference is not None and self._has_signed(row.reference, row.student, row.label)

    def _has_signed(self, reference: Reference, student: str = "", label: str = "") -> bool:
        for exam in self._sat_papers.builds.newest_first():
            if (
                reference.signature
                == reference_for(exam.spec.seed, student, label, reference.paper, "").signature
            ):
                return True
        return False

    def log_filing(self, file: ReceivedFile, row: FilingRow, directory: Directory) -> None:
        """Logs whose a person says that a scanned page is, even if that is nobody whom the exam knows."""
        if not self._has_signed(row.reference):
            return
        text, number = row.text, 0
        if is_confirmation(text):
            # A spreadsheet may have taken the zeros off a suggested id.
            offered = (row.suggestion, *self._exam.enrolments)
            text = next((one for one in offered if one and answer_digest(one) == row.reference.about), text)
        student = directory.find({"id": text}).student
        if not student and (both := _ID_AND_PAGE.fullmatch(text)):
            student, number = directory.find({"id": both[1]}).student, int(both[2])
        details = {"page": row.reference.paper, "text": text, "number": number}
        self._ledger.add("filing", file.source, student or "", "", "reader", details=details)

    @cached_property
    def _machine_readings(self) -> dict[str, str]:
        """Every best reading of a scanned box, by its digest."""
        texts: set[str] = set()
        for file in self._ledger.files.values():
            for entry in self._ledger.entries_of(file, "page"):
                texts.update(entry.content.values())
        return {answer_digest(text): text for text in texts}

    def _reading_meant(self, row: ReviewRow) -> str:
        """Spells out `ok`, from the log since a spreadsheet may have rewritten the cell, and `blank`."""
        if row.reference and is_confirmation(row.reading):
            best = self._machine_readings.get(row.reference.about, NO_READING)
            return row.retyped if row.retyped and not may_be_rewritten(best, row.retyped) else best
        return "" if row.reading.casefold() in _NOTHING_THERE else row.reading or row.retyped

    def _own_review_rows(self, file: ReceivedFile, contents: FileContents) -> list[ReviewRow]:
        """Returns the rows that are about this exam's papers, and adds a notice for each of the others."""
        own = []
        for row in contents.review_rows:
            if row.reference and self._sat_papers.find(row.reference.paper) is None:
                typed = {row.label: row.mark or row.reading or row.retyped or row.comment}
                notice = Notice("other_exam", file.name, row.line, _OTHER_EXAMS_LIST, typed, row.student)
                contents.notices.append(notice)
            elif row.retyped and not row.reference and self._has_answered_so(row):
                own.append(row._replace(retyped=""))
            else:
                own.append(row)
        return own

    def _has_answered_so(self, row: ReviewRow) -> bool:
        """Says whether a row's `typed` cell is still an answer of the student's, as far as the log shows."""
        for entries in self._ledger.by_source.values():
            for entry in entries:
                is_theirs = entry.student == row.student and entry.kind == "answer"
                if is_theirs and entry.content.get(row.label, "").split() == row.retyped.split():
                    return True
        return False

    def _log_review_row(self, file: ReceivedFile, row: ReviewRow, sat: Mapping[str, str]) -> None:
        paper = self._sat_papers.find(row.reference.paper if row.reference else sat.get(row.student, ""))
        if row.reference and not self.is_signed(row):
            # The row was copied for another student or box, so its reference and maximum are not theirs.
            row = row._replace(reference=None, out_of="", retyped="")
            paper = self._sat_papers.find(sat.get(row.student, ""))
        paper = paper or self._chooser.paper_in(file.saved_in_build or file.build, row.student)
        details: dict[str, Any] = {"file": file.name, "line": row.line, "given": file.place}
        if row.reference:
            details["about"] = row.reference.about

        def add(kind: Kind, speaker: Speaker, text: str, **more: object) -> None:
            content = {row.label: text}
            self._ledger.add(
                kind, file.source, row.student, paper.issued.digest, speaker, content, details | more
            )

        if row.reading or row.retyped:
            add("reading", "reader", self._reading_meant(row), is_retyped=not row.reading)
        if row.mark:
            box = paper.boxes.get(row.label)
            out_of = read_marks(row.out_of) or (box.marks if box else 0)
            add("mark", "marker", row.mark, out_of=out_of, say=row.comment)
        elif row.comment:
            add("comment", "marker", row.comment)
