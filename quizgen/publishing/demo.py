"""Builds the starter exam for a simulated class, and grades it."""

import io
from pathlib import Path
from random import Random

from PIL import Image

from quizgen.errors import OutputError, Warn
from quizgen.exams.exam import load_exam
from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import IssuedExam, open_exam
from quizgen.exams.printings import read_printings
from quizgen.exams.student import Student
from quizgen.files.atomic import write_atomically
from quizgen.files.spreadsheet import Cell, write_csv
from quizgen.marking.simulation import simulated_answers
from quizgen.progress import Progress
from quizgen.publishing.build import build
from quizgen.publishing.results import Graded, grade
from quizgen.publishing.scan import scan
from quizgen.publishing.starter import exam_text
from quizgen.scanning.pen import FilledPaper
from quizgen.submissions.intake import Delivery

SEED = "quizgen-demo"
CLASS_SIZE = 30
_ABSENT, _UNREADABLE, _COPIER, _COPIED = 11, 6, 22, 21
_SCANNED = 28, 29
PILE = "simulated/simulated-scans.pdf"
_DPI = 150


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
    exam = open_exam(folder)
    sheets = _sheets(exam)
    write_atomically(out / PILE, _pile(exam, folder, sheets))
    scan(out, [out / PILE], workers=1, warn=warn, progress=progress)
    write_csv(inputs / "answers.csv", _answer_rows(exam, sheets))
    return grade(out, Delivery([inputs / "answers.csv"]), warn=warn, progress=progress)


def _sheets(exam: IssuedExam) -> list[dict[str, str]]:
    random, enrolments, labels = Random(SEED), exam.record.enrolments, exam.labels
    skills = [random.betavariate(3, 1.5) for _ in enrolments]
    skills[_COPIED] = 0.95
    sheets = [
        simulated_answers(exam.questions(enrolment.paper), skill, random)
        for enrolment, skill in zip(enrolments, skills, strict=True)
    ]
    sheets[_ABSENT], sheets[_COPIER] = {}, sheets[_COPIED]
    sheets[_UNREADABLE][labels[2]] = "28 or 29"
    return sheets


def _answer_rows(exam: IssuedExam, sheets: list[dict[str, str]]) -> list[list[Cell]]:
    labels = exam.labels
    rows: list[list[Cell]] = [["student", "name", *labels]]
    for place, (enrolment, sheet) in enumerate(zip(exam.record.enrolments, sheets, strict=True)):
        if place not in _SCANNED:
            rows.append([enrolment.student.id, enrolment.student.name, *map(sheet.get, labels)])
    return rows


def _pile(exam: IssuedExam, folder: ExamFolder, sheets: list[dict[str, str]]) -> bytes:
    """Returns a PDF of the papers that are answered by hand, shuffled and askew."""
    random, pages = Random(SEED), []
    printings = {(one.student, one.paper): one for one in read_printings(folder.printings).values()}
    for place in _SCANNED:
        enrolment = exam.record.enrolments[place]
        printing = printings[enrolment.student.id, exam.digests[enrolment.paper]]
        # This pen has no letters, so a unit is left to the one that is printed.
        answers = {label: text.split()[0].rstrip("°") for label, text in sheets[place].items()}
        pages += FilledPaper(folder.paper(enrolment.file), printing, random, _DPI).fill(answers).pages
    random.shuffle(pages)
    first, *rest = (
        page.rotate(random.choice((-1, 0.5, 181)), Image.Resampling.BILINEAR, fillcolor=255) for page in pages
    )
    file = io.BytesIO()
    undated = {"creationDate": None, "modDate": None}
    first.save(
        file, "PDF", save_all=True, append_images=rest, resolution=_DPI, title="Simulated scans", **undated
    )
    return file.getvalue()
