"""What an LMS's zip of submissions adds to scanning: each file's name says who uploaded its pages."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Protocol

from quizgen.errors import InputError
from quizgen.exams.issued import IssuedExam
from quizgen.exams.printings import ID_BOX, Printing
from quizgen.scanning.photocopies import match_id
from quizgen.scanning.scanned_page import ScannedPage
from quizgen.submissions.ledger import Ledger, ReceivedFile
from quizgen.submissions.notices import Notice
from quizgen.submissions.sheets.senders import Sender, Senders, upload_of


class Page(Protocol):
    file: ReceivedFile
    page: ScannedPage
    printing: Printing | None
    student: str
    is_ignored: bool


class UploadedPages:
    """Checks pages against their uploaders, and files those that only the uploader can vouch for."""

    def __init__(self, exam: IssuedExam, pages: Sequence[Page]) -> None:
        """`pages` have been filed by their codes, and this changes whose they are."""
        self._ids = list(exam.enrolments)
        self._senders = _senders_of(exam)
        self._suspects: list[tuple[Page, list[str]]] = []
        self._doubts: dict[str, tuple[str, str]] = {}
        self._check(pages)

    def doubt(self, one: Page) -> tuple[str, str] | None:
        """Returns why an uploaded page is not filed, and what to suggest."""
        return self._doubts.get(one.page.name)

    def _check(self, pages: Sequence[Page]) -> None:
        uploads: dict[Sender, list[Page]] = defaultdict(list)
        for one in pages:
            if one.page.sort != "blank" and (sender := self._senders.of(one.file.name)):
                uploads[sender].append(one)
        for sender, own in uploads.items():
            named = list(dict.fromkeys(filter(None, map(self._named_on, own))))
            others = [id for id in named if not self._senders.is_plausible(sender, id)]
            if others or len(named) > 1:
                cause = f"It was uploaded by {sender}, among pages that name '{(others or named)[-1]}'."
                self._unfile(own, [*sender.students, *named], cause)
            elif (student := sender.student or "".join(named)) and self._senders.has_rival(sender, student):
                self._unfile(own, [student], f"Two uploaders' pages seem to be from '{student}'.")
            elif sender.student:
                self._file(own, sender)

    def holds(self) -> Iterator[Notice]:
        """Holds everyone whose page may be among those that a person has still to file."""
        for one, students in self._suspects:
            if not one.student and not one.is_ignored:
                for id in students:
                    yield Notice("may_be_unfiled", "", None, "", student=id, since=one.file.arrived)

    def _named_on(self, one: Page) -> str:
        if one.printing and one.printing.student:
            return one.student or (one.printing.student if one.printing.student in self._ids else "")
        box = one.page.boxes.get(ID_BOX)
        return match_id([guess.text for guess in box.guesses], self._ids) if box else ""

    def _unfile(self, pages: Sequence[Page], suspects: list[str], cause: str) -> None:
        for one in pages:
            one.student = ""
            self._doubts[one.page.name] = f"{cause} Type whose it is.", ""
            self._suspects.append((one, suspects))

    def _file(self, pages: Sequence[Page], sender: Sender) -> None:
        """Files photocopies. A page with no codes may be an extra sheet or one of the paper, so it waits."""
        for one in pages:
            if one.page.sort == "coded" and one.printing and not one.printing.student:
                one.student = sender.student
        for one in pages:
            if one.student:
                continue
            self._suspects.append((one, [sender.student]))
            if one.page.sort == "no codes":
                cause = f"It has no corner codes, and was uploaded by {sender}."
                remedy = "Type their id for an extra sheet, or the id and the page's number."
                self._doubts[one.page.name] = f"{cause} {remedy}", sender.student


def refuse_typed_upload(name: str) -> None:
    """Keeps `scan` from calling a student's typed answers a damaged scan."""
    if upload_of(name) and name.lower().endswith((".html", ".htm", ".txt", ".csv", ".xlsx")):
        raise InputError("it is typed, not scanned", "Give the same zip to `quizgen grade`.")


def file_notices(ledger: Ledger, exam: IssuedExam) -> Iterator[Notice]:
    """Yields the notices of the files that count. An upload that nothing could read holds its uploader."""
    files, senders = ledger.in_state("counts"), _senders_of(exam)
    read = {file.digest: file.role for file in files if file.pages or ledger.entries_of(file, "answer")}
    for file in files:
        for notice in file.notices:
            sender = senders.of(file.name) if notice.kind == "bad_file" else None
            if sender and read.get(file.digest, file.role) != file.role:
                continue  # The other of `scan` and `grade` has read it.
            if sender:
                notice = replace(notice, student=sender.student)
            yield replace(notice, since=file.arrived)


def _senders_of(exam: IssuedExam) -> Senders:
    return Senders(enrolment.student for enrolment in exam.record.enrolments)
