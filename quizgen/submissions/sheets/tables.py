"""Responses from a table: wide (a column for each label) or long (a row for each answer)."""

import re
from collections.abc import Iterator
from datetime import datetime
from itertools import zip_longest
from operator import itemgetter

from quizgen.errors import InputError, counted, suggest
from quizgen.exams.filler_rows import filler_text
from quizgen.exams.student_columns import (
    ID_FIELDS,
    StudentColumns,
    is_student_heading,
    plain_heading,
    tidy,
    tidy_id,
)
from quizgen.exams.vocabulary import WORDS
from quizgen.files.rows import Row
from quizgen.files.tables import Table
from quizgen.submissions.notices import Notice, NoticeKind
from quizgen.submissions.sheets.directory import Directory
from quizgen.submissions.sheets.headings import Headings
from quizgen.submissions.sheets.id_column import settle_id_column
from quizgen.submissions.sheets.maxima import MAXIMA_HEADING
from quizgen.submissions.sheets.quiz_downloads import as_answer_sheet
from quizgen.submissions.sheets.response import Response, is_answered
from quizgen.submissions.sheets.times import read_times

_PAPER = ("paper", "papercode", "paperid", "examcode", "version", "variant", "code")
_LABEL = ("label", "part", "box", "question", "item", *sorted(WORDS["question"]))
_PROBLEM = ("question", "problem")
# In key.csv, `answer` is the answer's name and `value` is the answer.
_TYPED = ("typed", "value", "response", "answer", "youranswer", "studentanswer", *sorted(WORDS["response"]))
_BOOKKEEPING = re.compile(
    r"id|start time|last modified time|total points|quiz feedback|(?:total )?score|end-of-line indicator"
    r"|(?:points|feedback) - .*|.*\[(?:score|feedback)\]"
)
_ON_FORMS = ("id", "starttime")
_EDGE_ROWS = 5
"""How many rows at the top and at the bottom may be points, totals or a footer."""


def is_known_heading(cell: str, headings: Headings) -> bool:
    if is_student_heading(cell) or plain_heading(cell) in (*_PAPER, *_LABEL, *_TYPED):
        return True
    # A row of answers such as 1, 2 and 3 m must not pass for the header.
    match = headings.match(cell)
    return match is not None and (cell.strip() in headings.labels or not re.match(r"\s*\d+(?:$| |\.)", cell))


class SheetReader:
    """Reads one table, adding to `notices` whatever it cannot use."""

    def __init__(self, table: Table, headings: Headings, directory: Directory, notices: list[Notice]) -> None:
        self.sheet = as_answer_sheet(table, headings)
        self.table = self.sheet.table
        self.directory = directory
        self.headings = headings
        self.notices = notices
        self.header = self.table.header.cells
        self.maxima_column = self._find((plain_heading(MAXIMA_HEADING),))
        self.shifted: list[Response] = []
        """The rows whose cells may stand under the wrong headings, each with all its cells."""
        self.label_columns = self._label_columns()
        self.labels_seen = {label for label, _ in self.label_columns}
        self.columns = StudentColumns(self.table, self._columns_about_answers())
        self.who: dict[str, int] = {}
        self.time_column = self.columns.fields.get("time")

    def responses(self, id_column: str | None = None, *, has_sender: bool = False) -> list[Response]:
        """`has_sender` says that the file's name tells whose it is, so that no column has to."""
        self._find_who(id_column, has_sender)
        rows = list(self._sound_rows())
        if not self.label_columns:
            return self._long_responses(rows)
        self._report_unknown_columns(rows, self.maxima_column)
        responses = []
        for row, times in zip(rows, self._times(rows), strict=True):
            answers = self._wide_answers(row)
            if answers or times:
                maxima = "" if self.maxima_column is None else row.cells[self.maxima_column]
                responses.append(
                    Response(self._identity(row), answers, self.table.name, row.line, times, maxima=maxima)
                )
        return responses

    def _columns_about_answers(self) -> set[int]:
        taken = {*self.sheet.ignored, *(index for _, index in self.label_columns)}
        for index, cell in enumerate(self.header):
            is_bookkeeping = (
                _BOOKKEEPING.fullmatch(tidy(cell).lower()) and plain_heading(cell) not in _ON_FORMS
            )
            if is_bookkeeping or plain_heading(cell) in (*_PAPER, *_LABEL, *_PROBLEM, *_TYPED):
                taken.add(index)
        return taken

    def _find_who(self, id_column: str | None, has_sender: bool) -> None:
        """Settles which columns identify a row's student, and says so unless it is obvious."""
        paper = self._find(_PAPER)
        settle_id_column(self.columns, self.directory, id_column, has_papers=paper is not None)
        self.who = {field: index for field, index in self.columns.fields.items() if field != "time"}
        keys = [self.columns.heading(self.who[field]) for field in ID_FIELDS if field in self.who]
        if paper is not None and paper != self.who.get("id"):
            self.who["paper"] = paper
        elif not keys and not has_sender:
            remedy = "Head one 'student', or choose one with --id-column NAME."
            raise self._missing("no column says whose answers these are", remedy)
        remarks = [self.sheet.remark] if self.sheet.remark else []
        if self.table.titles:
            remarks.append(f"Skipped {counted(self.table.titles, 'row')} above the headings.")
        if keys and (keys[0].lower() not in ("'student'", "'id'") or len(self.columns.id_columns) > 1):
            remarks.append(f"Students were found by {' and '.join(keys)}.")
        if remarks:
            self.notices.append(Notice("note", self.table.name, None, " ".join(remarks)))

    def _find(self, names: tuple[str, ...]) -> int | None:
        plain = [plain_heading(cell) for cell in self.header]
        return next((plain.index(name) for name in names if name in plain), None)

    def _missing(self, cause: str, remedy: str) -> InputError:
        found = ", ".join(tidy(cell)[:30] for cell in self.header[:8])
        return InputError(f"{cause} (the headings are: {found})", remedy, line=self.table.header.line)

    def _notice(self, kind: NoticeKind, row: Row, message: str, content: dict[str, str]) -> None:
        self.notices.append(Notice(kind, self.table.name, row.line, message, content))

    def _label_columns(self) -> list[tuple[str, int]]:
        """Finds each label's columns. Of `1a` and `1a. Explain why`, only the closer holds the answer."""
        matches = [(found, i) for i, cell in enumerate(self.header) if (found := self.headings.match(cell))]
        closest = dict(sorted((found for found, _ in matches), reverse=True))
        return [(label, index) for (label, looseness), index in matches if looseness == closest[label]]

    def _sound_rows(self) -> Iterator[Row]:
        last_inner = len(self.table.rows) - _EDGE_ROWS
        for position, row in enumerate(self.table.rows):
            if not _EDGE_ROWS <= position < last_inner and (text := self._filler_text(row)):
                self._notice(
                    "note", row, f"Skipped the row '{text}', which is no student's.", self._content(row)
                )
            elif row.shifted:
                self.shifted.append(
                    Response(self._identity(row), self._content(row), self.table.name, row.line)
                )
            else:
                yield row

    def _filler_text(self, row: Row) -> str:
        identity = self._identity(row)
        if self.directory.find(identity).student or self.directory.namesakes(identity):
            return ""
        return filler_text(row, self.columns)

    def _content(self, row: Row) -> dict[str, str]:
        content: dict[str, str] = {}
        for number, (heading, cell) in enumerate(zip_longest(self.header, row.cells, fillvalue=""), 1):
            if cell.strip():
                content[heading if heading.strip() and heading not in content else f"column {number}"] = cell
        return content

    def _identity(self, row: Row) -> dict[str, str]:
        cells = row.cells
        return {field: text for field, i in self.who.items() if (text := tidy_id(cells[i][:300], field))}

    def _times(self, rows: list[Row]) -> list[tuple[datetime, ...]]:
        if self.time_column is None:
            return [()] * len(rows)
        return read_times([row.cells[self.time_column] for row in rows])

    def _wide_answers(self, row: Row) -> dict[str, str]:
        cells = row.cells
        answers = {label: cells[index] for label, index in self.label_columns if is_answered(cells[index])}
        if len(self.label_columns) > len(self.labels_seen):
            for label, index in self.label_columns:
                if is_answered(cells[index]) and cells[index] != answers[label]:
                    message = f"Two columns answer {label}; the one on the right counts."
                    self._notice("repeat", row, message, {label: cells[index]})
        return answers

    def _long_answers(self, rows: list[Row]) -> Iterator[tuple[str, str]]:
        label_column, typed_column = self._find(_LABEL), self._find(_TYPED)
        if label_column is None or typed_column is None:
            example = ", ".join(self.headings.labels[:3])
            raise self._missing("no column holds answers", f"Head them with the boxes' labels: {example}.")
        problem_column = self._find(_PROBLEM)
        if self._find(("low",)) is None:  # The other columns of key.csv are no surprise.
            self._report_unknown_columns(rows, label_column, typed_column, problem_column)
        for row in rows:
            written, typed = row.cells[label_column], row.cells[typed_column]
            label = self.headings.label(written)
            if label is None and problem_column is not None:
                label = self.headings.label(row.cells[problem_column].strip() + written.strip())
            self.labels_seen.add(label or written)
            yield label or written, typed

    def _long_responses(self, rows: list[Row]) -> list[Response]:
        """Makes one response of each run of a student's rows, until a label comes again."""
        responses: list[Response] = []
        author, previous = itemgetter(*self.who.values() or [slice(0)]), None
        for (label, typed), row, times in zip(self._long_answers(rows), rows, self._times(rows), strict=True):
            if not is_answered(typed):
                continue
            if previous == (author(row.cells), times) and label not in responses[-1].answers:
                responses[-1].answers[label] = typed
                responses[-1].lines[label] = row.line
            else:
                responses.append(
                    Response(self._identity(row), {label: typed}, self.table.name, row.line, times)
                )
                previous = author(row.cells), times
        return responses

    def _report_unknown_columns(self, rows: list[Row], *also_used: int | None) -> None:
        used = {*self.who.values(), *(i for _, i in self.label_columns), self.time_column, *also_used}
        used |= {*self.sheet.ignored, *self.columns.id_columns, *self.columns.spare}
        for index in range(max((len(row.cells) for row in rows), default=0)):
            heading = tidy(self.header[index]) if index < len(self.header) else ""
            if index in used or _BOOKKEEPING.fullmatch(heading.lower()):
                continue
            filled = (row for row in rows if index < len(row.cells) and row.cells[index].strip())
            content = {f"line {row.line}": row.cells[index] for row in filled}
            if heading or content:
                name = f"'{heading[:60]}'" if heading else f"{index + 1}, which has no heading,"
                unseen = [label for label in self.headings.labels if label not in self.labels_seen]
                advice = suggest(heading, unseen) if self.label_columns else ""
                message = f"Column {name} is not the label of an answer box, so it was not marked. {advice}"
                self._notice("unknown_column", self.table.header, message.strip(), content)
