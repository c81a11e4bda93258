"""Times `quizgen grade`, without feedback PDFs, on a large simulated class with a third of its answers wrong.

Run: python benchmarks/grading.py [STUDENTS]
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from random import Random

from quizgen.exams.content import digest
from quizgen.exams.exam import load_exam
from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import IssuedExam
from quizgen.exams.issuing import issue
from quizgen.exams.question import Box
from quizgen.exams.record import record_bytes
from quizgen.exams.student import Student
from quizgen.files.atomic import write_atomically
from quizgen.files.spreadsheet import write_csv
from quizgen.problems.parts import NumberPart
from quizgen.problems.variant import Variant, solve_together

EXAM = """\
title: Benchmark
seed: benchmark
manual_parts: omitted
problems: [cu-triaxial, layered-active-thrust, infinite-slope, shear-box-area, cam-clay-calibration]
"""


def answer(variant: Variant, box: Box, random: Random) -> str:
    part, is_wrong = box.part, random.random() < 1 / 3
    if not isinstance(part, NumberPart):
        return variant.model_answer(part) + f" * {random.randrange(2, 50)}" * is_wrong
    value = variant.answer(part)
    if is_wrong and part.mistakes and random.random() < 0.5:
        value = variant.mistaken_answer(part, random.choice(part.mistakes))
    elif is_wrong:
        value *= random.uniform(1.05, 2) ** random.choice((1, -1))
    return f"{value:.4g} {random.choice(('', '', part.variable.unit.name))}".strip()


def prepare(root: Path, count: int) -> int:
    """Writes the record and answers.csv, and returns the number of answers on a paper."""
    write_atomically(root / "exam.yaml", EXAM.encode())
    exam = load_exam(root / "exam.yaml", print)
    record = issue(exam, [Student(id=f"S{number:05}") for number in range(count)], None, print)
    # A build gets these from the papers that it prints, which would take minutes here.
    record.digests = {code: digest(code) for code in record.papers}
    write_atomically(ExamFolder(root).record, record_bytes(record))
    issued, random = IssuedExam(record, "the benchmark", exam.problems), Random(1)
    papers = {enrolment.student.id: issued.questions(enrolment.paper) for enrolment in record.enrolments}
    solve_together(question.variant for paper in papers.values() for question in paper)
    labels = [box.label for question in papers["S00000"] for box in question.boxes]
    rows = [
        [student, *(answer(question.variant, box, random) for question in paper for box in question.boxes)]
        for student, paper in papers.items()
    ]
    write_csv(root / "answers.csv", [["student", *labels], *rows])
    return len(labels)


def main(count: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        answers = prepare(Path(folder), count)
        print(f"{count:,} students × {answers} answers")
        for name, files in (("first grading", ["answers.csv"]), ("regrade", [])):
            command = [sys.executable, "-m", "quizgen", "grade", ".", *files, "--no-feedback"]
            before, start = os.times(), time.perf_counter()
            subprocess.run(command, cwd=folder, check=True, capture_output=True)
            cpu = sum(os.times()[2:4]) - sum(before[2:4])
            print(f"{name}: {time.perf_counter() - start:.1f} s ({cpu:.1f} s of CPU)")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 10_000)
