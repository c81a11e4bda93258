"""Builds the starter exam for a simulated class, and grades it."""

from pathlib import Path
from random import Random

from quizgen.errors import OutputError, Warn
from quizgen.exams.exam import load_exam
from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import IssuedExam, open_exam
from quizgen.exams.student import Student
from quizgen.files.atomic import write_atomically
from quizgen.files.spreadsheet import Cell, write_csv
from quizgen.marking.simulation import simulated_answers
from quizgen.progress import Progress
from quizgen.publishing.build import build
from quizgen.publishing.results import Graded, grade
from quizgen.publishing.starter import exam_text
from quizgen.submissions.intake import Delivery

SEED = "quizgen-demo"
CLASS_SIZE = 30
_ABSENT, _UNREADABLE, _COPIER, _COPIED = 11, 6, 22, 21


def run_demo(out: Path, warn: Warn, progress: Progress) -> Graded:
    """Builds and grades the demo. It replaces an earlier demo, but never a real exam."""
    folder, inputs = ExamFolder(out), out / "simulated"
    is_again = folder.record.exists()
    if is_again and open_exam(folder).spec.seed != SEED:
        raise OutputError("this folder holds an exam of your own", "Give the demo another --out.", out)
    students = [Student(id=f"SIM{n:02}", name=f"Simulated Student {n}") for n in range(1, CLASS_SIZE + 1)]
    text = exam_text("starter", SEED).replace("\ninstitution:", " (simulated class)\ninstitution:", 1)
    write_atomically(inputs / "exam.yaml", text.encode())
    write_csv(inputs / "roster.csv", [("id", "name"), *((student.id, student.name) for student in students)])
    build(load_exam(inputs / "exam.yaml", warn), students, out, force=is_again, warn=warn, progress=progress)
    write_csv(inputs / "answers.csv", _answer_rows(open_exam(folder)))
    return grade(out, Delivery([inputs / "answers.csv"]), warn=warn, progress=progress)


def _answer_rows(exam: IssuedExam) -> list[list[Cell]]:
    random, enrolments, labels = Random(SEED), exam.record.enrolments, exam.labels
    skills = [random.betavariate(3, 1.5) for _ in enrolments]
    skills[_COPIED] = 0.95
    sheets = [
        simulated_answers(exam.questions(enrolment.paper), skill, random)
        for enrolment, skill in zip(enrolments, skills, strict=True)
    ]
    sheets[_ABSENT], sheets[_COPIER] = {}, sheets[_COPIED]
    sheets[_UNREADABLE][labels[2]] = "28 or 29"
    rows: list[list[Cell]] = [["student", "name", *labels]]
    return rows + [
        [enrolment.student.id, enrolment.student.name, *map(sheet.get, labels)]
        for enrolment, sheet in zip(enrolments, sheets, strict=True)
    ]
