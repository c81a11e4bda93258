"""Reads one answer file, and finds the student whom each of its rows is from."""

from dataclasses import dataclass, field
from typing import NamedTuple

from quizgen.errors import InputError
from quizgen.files.decoding import decode
from quizgen.files.tables import SHIFTED_REMEDY, Table, parse_tables
from quizgen.submissions.notices import Notice, NoticeKind
from quizgen.submissions.sheets.directory import Directory, Match
from quizgen.submissions.sheets.headings import Headings
from quizgen.submissions.sheets.pdf_forms import is_pdf, read_pdf_response
from quizgen.submissions.sheets.response import Response
from quizgen.submissions.sheets.review import (
    RETYPE_REMEDY,
    ReviewRow,
    has_unread_column,
    is_review,
    is_review_heading,
    read_review,
    starts_as_review,
)
from quizgen.submissions.sheets.senders import Sender, Senders
from quizgen.submissions.sheets.tables import SheetReader, is_known_heading
from quizgen.submissions.sheets.text_entries import html_lines, labelled_rows, text_response
from quizgen.submissions.submission import Submission

_IF_IT_IS_RIGHT = (
    "Put the answers in a file with the right id, grade it with --add, and list them under 'reviewed'."
)


class StudentRow(NamedTuple):
    submission: Submission
    stamp: str = ""
    maxima: str = ""


@dataclass
class FileContents:
    """What a file holds. Whatever could not be used is in `notices`."""

    rows: list[StudentRow] = field(default_factory=list)
    review_rows: list[ReviewRow] = field(default_factory=list)
    is_review: bool = False
    has_unread_column: bool = False
    """Of a review list."""
    labels: set[str] = field(default_factory=set)
    """Those that it has columns or fields for."""
    notices: list[Notice] = field(default_factory=list)


def bad_file(name: str, error: InputError) -> Notice:
    message = str(InputError(error.cause[:1].upper() + error.cause[1:], error.remedy))
    return Notice("bad_file", name, error.line, message)


class FileReader:
    def __init__(self, directory: Directory, headings: Headings, decimal_mark: str) -> None:
        self._directory, self._headings, self._decimal_mark = directory, headings, decimal_mark
        self._contents = FileContents()
        self._remarked: set[str] = set()
        self._senders = Senders(enrolment.student for enrolment in directory.enrolments.values())
        self._sender: Sender | None = None

    def read(
        self, name: str, data: bytes, encoding: str | None = None, id_column: str | None = None
    ) -> FileContents:
        """Reads a table, a PDF or an LMS's text entry. A faulty one gives a notice, not an error.

        `id_column` is the user's choice of the column that says whose answers a row holds.
        """
        self._contents, self._remarked = FileContents(), set()
        self._sender = self._senders.of(name)
        try:
            if is_pdf(data):
                self._read_pdf(name, data)
            elif not self._read_text_entry(name, data, encoding):
                # A review list quotes answers as `1a: 5; 1b: 7`, which would pass for a better header.
                knows = is_review_heading if starts_as_review(data) else self._knows
                for table in parse_tables(data, name, self._note, knows, encoding, self._decimal_mark):
                    self._read_table(table, id_column)
        except InputError as error:
            self._contents.notices.append(bad_file(name, error))
        return self._contents

    def _note(self, message: str) -> None:
        self._contents.notices.append(Notice("note", "", None, message))

    def _knows(self, heading: str) -> bool:
        return is_known_heading(heading, self._headings) or is_review_heading(heading)

    def _read_pdf(self, name: str, data: bytes) -> None:
        response = read_pdf_response(data, name, self._headings)
        if response.answers:
            self._contents.labels.update(self._headings.labels)
            self._place(response)
        else:
            message = (
                "Every box is empty, so it counts as not handed in. Look for answers drawn on the pages."
            )
            self._unplaced("empty", response, message)

    def _read_text_entry(self, name: str, data: bytes, encoding: str | None) -> bool:
        """Reads what an uploader has typed. Returns False if the file may be a table instead."""
        is_page = name.lower().endswith((".html", ".htm"))
        if not self._sender or not (is_page or name.lower().endswith(".txt")):
            return False
        text = decode(data, name, self._note, encoding)
        lines = html_lines(text) if is_page else text.splitlines()
        # A table's header has one label after another.
        if any(len(list(filter(self._knows, line.split("\t")))) > 2 for line in lines):
            return False
        response, before = text_response(lines, name, self._headings)
        if not response.answers:
            if not is_page:
                return False
            example = f"{self._headings.labels[0]}: 45"
            raise InputError(
                f"no line of this text starts with a box's label, as '{example}' does",
                "Type its answers into the answer sheet.",
            )
        self._contents.labels.update(self._headings.labels)
        if before:
            message = "The text before the first label was not marked."
            has_numbers = any(map(str.isdigit, "".join(before)))
            kind: NoticeKind = "unknown_label" if has_numbers else "note"
            student = self._sender.student
            self._contents.notices.append(
                Notice(kind, name, None, message, {"text": " ".join(before)}, student)
            )
        self._place(response)
        return True

    def _read_table(self, table: Table, id_column: str | None) -> None:
        contents = self._contents
        if is_review(table):
            contents.is_review, contents.has_unread_column = True, has_unread_column(table)
            self._read_review(table)
            return
        if self._sender and (lines := labelled_rows(table, self._headings)):
            contents.labels.update(self._headings.labels)
            self._place(text_response(lines, table.name, self._headings)[0])
            return
        try:
            reader = SheetReader(table, self._headings, self._directory, contents.notices)
            responses = reader.responses(id_column, has_sender=bool(self._sender))
        except InputError as error:
            contents.notices.append(bad_file(table.name, error))
            return
        for response in reader.shifted:
            message = f"The row has more cells than the header, so it was not marked. {SHIFTED_REMEDY}"
            student = self._directory.find(response.identity).student or ""
            notice = Notice("shifted_row", table.name, response.line, message, response.answers, student)
            contents.notices.append(notice)
        contents.labels |= reader.labels_seen
        if not responses:
            kind: NoticeKind = "bad_file" if self._sender else "empty"
            contents.notices.append(Notice(kind, table.name, None, "No answers were found in it."))
        for response in responses:
            if response.answers:
                self._place(response)
            else:
                self._unplaced("empty", response, "This response has no answers, so it does not count.")

    def _read_review(self, table: Table) -> None:
        shifted = {row.line for row in table.rows if row.shifted}
        for row in read_review(table):
            student = self._directory.find({"id": row.student}).student
            if student and row.label and row.line not in shifted:
                self._contents.review_rows.append(row._replace(student=student))
                continue
            typed = {"mark": row.mark, "comment": row.comment, "read as": row.reading or row.retyped}
            content = {heading: text for heading, text in typed.items() if text}
            kind: NoticeKind = "note" if content.keys() == {"comment"} else "misplaced_mark"
            message = f"What is typed in this row was not used, as it has no label. {RETYPE_REMEDY}"
            if not student:
                message = (
                    f"What is typed in this row was not used: no student has the id '{row.student[:40]}'."
                )
            if row.line in shifted:
                message = f"The row has more cells than the header, so it was not used. {SHIFTED_REMEDY}"
            notice = Notice(kind, table.name, row.line, message, content, student or "")
            self._contents.notices.append(notice)

    def _unplaced(self, kind: NoticeKind, response: Response, message: str) -> None:
        content = response.identity | response.answers
        self._contents.notices.append(Notice(kind, response.file, response.line, message, content))

    def _match_upload(self, response: Response, sender: Sender) -> Match | None:
        """Finds the student of an uploaded file. If its name and its content disagree, both are held."""
        match = self._directory.find(response.identity)
        inside = [match.student] if match.student else self._directory.namesakes(response.identity)
        suspects = [*sender.students, *inside]
        has_no_id = not match.student and "id" not in response.identity and match.remarks[0][0] != "conflict"
        if has_no_id and sender.student and (not inside or sender.student in inside):
            match = self._directory.as_student(sender.student, response.identity)
        if match.student is None and not suspects:
            message = f"Its uploader, {sender}, is not in the roster, and it has no known id inside."
            self._unplaced("unknown_student", response, f"{message} These answers were not marked.")
            return None
        if match.student is None:
            cause = f"It is not clear which student its uploader, {sender}, is"
            if sender.student:
                cause = f"It was uploaded by {sender}, but the id or name inside is not theirs"
        elif not self._senders.is_plausible(sender, match.student):
            cause = f"It was uploaded by {sender}, but inside it says that it is from '{match.student}'"
        elif self._senders.has_rival(sender, match.student):
            cause = f"Two uploaders' files seem to be from '{match.student}'"
        else:
            return match
        message = f"{cause}, so it was not marked. {_IF_IT_IS_RIGHT}"
        for student in dict.fromkeys(suspects):
            notice = Notice("other_sender", response.file, response.line, message, response.answers, student)
            self._contents.notices.append(notice)
        return None

    def _place(self, response: Response) -> None:
        sender = self._sender
        match = self._match_upload(response, sender) if sender else self._directory.find(response.identity)
        if match is None:
            return
        if match.student is None:
            kind, message = match.remarks[0]
            self._unplaced(kind, response, message)
            return
        for kind, message in match.remarks:
            if message not in self._remarked:  # A long table says the same on many rows.
                self._remarked.add(message)
                notice = Notice(kind, response.file, response.line, message, student=match.student)
                self._contents.notices.append(notice)
        submission = Submission(
            match.student,
            response.answers,
            response.file,
            response.line,
            response.times,
            claimed_paper=match.paper,
            claimed_id=match.unknown_id,
            claimed_name=response.identity.get("name", ""),
            is_stranger=match.is_stranger,
            lines=response.lines,
        )
        self._contents.rows.append(StudentRow(submission, response.stamp, response.maxima))
