"""The blank sheet in which markers type the students' answers."""

from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import IssuedExam
from quizgen.files.atomic import write_atomically
from quizgen.files.spreadsheet import csv_bytes


def all_labels(exam: IssuedExam) -> list[str]:
    """Of every paper's answer boxes, in order."""
    labels = {
        (question.number, box.letter): box.label
        for paper in exam.record.papers
        for question in exam.questions(paper)
        for box in question.boxes
    }
    return [labels[place] for place in sorted(labels)]


def _blank_sheet(exam: IssuedExam) -> bytes:
    labels = all_labels(exam)
    rows = [
        [enrolment.student.id, enrolment.student.name, enrolment.paper, *[""] * len(labels)]
        for enrolment in exam.record.enrolments
    ]
    return csv_bytes([["student", "name", "paper", *labels], *rows])


def is_untouched(exam: IssuedExam, folder: ExamFolder) -> bool:
    return folder.answer_sheet.is_file() and folder.answer_sheet.read_bytes() == _blank_sheet(exam)


def write_answer_sheet(exam: IssuedExam, folder: ExamFolder) -> None:
    """A sheet that is already there has answers in it, so the blank one goes beside it."""
    path = folder.answer_sheet
    write_atomically(path.with_stem(f"{path.stem}-blank") if path.exists() else path, _blank_sheet(exam))
