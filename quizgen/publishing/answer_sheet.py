"""The blank sheet in which markers type the students' answers and their own marks."""

from itertools import count
from pathlib import Path

from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import IssuedExam
from quizgen.files.atomic import write_atomically
from quizgen.files.spreadsheet import csv_bytes
from quizgen.submissions.sheets.maxima import MAXIMA_HEADING, maxima_text


def _blank_sheet(exam: IssuedExam, *, with_maxima: bool = True) -> bytes:
    """Where there are manual parts, a last column names each student's, since papers may differ."""
    labels = exam.labels
    rows = [["student", "name", "paper", *labels, MAXIMA_HEADING]]
    for id, enrolment in exam.enrolments.items():
        maxima = maxima_text(exam.questions(enrolment.paper))
        rows.append([id, enrolment.student.name, enrolment.paper, *[""] * len(labels), maxima])
    if not with_maxima or not any(row[-1] for row in rows[1:]):
        rows = [row[:-1] for row in rows]
    return csv_bytes(rows)


def untouched_sheets(exam: IssuedExam, folder: ExamFolder) -> list[Path]:
    """Returns the blank sheets of this build that nobody has typed in."""
    blank = _blank_sheet(exam, with_maxima=exam.record.format > 1)
    sheets = folder.private.glob(f"{folder.answer_sheet.stem}*.csv")
    return [path for path in sheets if path.is_file() and path.read_bytes() == blank]


def write_answer_sheet(exam: IssuedExam, folder: ExamFolder) -> None:
    """Writes a blank sheet. One that is already there has been typed in, so the new one goes beside it."""
    path = folder.answer_sheet
    for number in count(1):
        if not path.exists():
            break
        ending = "blank" if number == 1 else f"blank-{number}"
        path = folder.answer_sheet.with_stem(f"{folder.answer_sheet.stem}-{ending}")
    write_atomically(path, _blank_sheet(exam))
