"""CPU time for one student's paper and key of the starter exam: quizgen, Typst and pdflatex.

Every student has different numbers. quizgen is timed on a whole build with one worker: reading the exam,
drawing, solving, the working, the figures, the PDFs, print.pdf, key.csv and the record. The others are
timed only on compiling source that holds the finished text, working and figure coordinates. Only quizgen
prints corner codes.

Each tool first makes the documents of some other students, untimed. Typst keeps one compiler for papers
and one for keys, and writes no accessibility tags; pdflatex runs once for each document. The tools take
turns, round by round, and the median round is reported.
"""

import os
import shutil
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Sequence
from pathlib import Path

import click
import pypdfium2
import typst
from latex_source import latex_source
from starter_course import write_course
from typst_source import typst_source

from quizgen.exams.exam import load_exam
from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import IssuedExam, open_exam
from quizgen.exams.roster import read_roster
from quizgen.pages.key import key_document
from quizgen.pages.paper import paper_document
from quizgen.pages.student_paper import StudentPaper
from quizgen.publishing.build import build
from quizgen.typeset.document import Document

KINDS = ("paper", "key")
_TYPST_STUDENTS = 40
"""Its compiler is warm from the round before."""
_PDFLATEX_STUDENTS = 10
"""It starts afresh for each document, so more students would show nothing new."""

Pair = tuple[Document, Document]


def cpu_seconds() -> float:
    """Of this process and its finished children."""
    times = os.times()
    return time.process_time() + times.children_user + times.children_system


def time_quizgen(folder: Path, students: int, seed: str, out: Path) -> tuple[float, list[Pair]]:
    """Seconds for each student, and their documents."""
    exam_file, roster = write_course(folder, students, seed)
    built = ExamFolder(folder / "built")
    start = cpu_seconds()
    build(load_exam(exam_file, print), read_roster(roster, print), built.root, workers=1, warn=print)
    seconds = cpu_seconds() - start
    exam = open_exam(built)
    return seconds / students, _documents(exam, built, out)


def _documents(exam: IssuedExam, built: ExamFolder, out: Path) -> list[Pair]:
    first = exam.record.enrolments[0].file
    shutil.copyfile(built.paper(first), out / "quizgen-paper.pdf")
    shutil.copyfile(built.key(first), out / "quizgen-key.pdf")
    pairs = []
    for enrolment in exam.record.enrolments[:_TYPST_STUDENTS]:
        paper = StudentPaper(exam.spec, enrolment.student, enrolment.paper, exam.questions(enrolment.paper))
        pairs.append((paper_document(paper), key_document(paper)))
    return pairs


def time_compiler(
    pairs: Sequence[Pair], source_of: Callable[[Document], str], compile: Callable[[str, str], None]
) -> float:
    """Seconds for each student. The first student comes last, so that theirs are the files left behind."""
    sources = [tuple(map(source_of, pair)) for pair in reversed(pairs)]
    start = cpu_seconds()
    for pair in sources:
        for kind, source in zip(KINDS, pair, strict=True):
            compile(kind, source)
    return (cpu_seconds() - start) / len(pairs)


def typst_compiler(out: Path) -> Callable[[str, str], None]:
    compilers = {kind: typst.Compiler(ignore_system_fonts=True) for kind in KINDS}

    def compile(kind: str, source: str) -> None:
        pdf = compilers[kind].compile(source.encode(), pdf_tags=False)
        assert isinstance(pdf, bytes)
        (out / f"Typst-{kind}.pdf").write_bytes(pdf)

    return compile


def latex_compiler(out: Path) -> Callable[[str, str], None]:
    def compile(kind: str, source: str) -> None:
        file = out / f"pdflatex-{kind}.tex"
        file.write_text(source, encoding="utf-8")
        command = ["pdflatex", "-interaction=batchmode", "-halt-on-error", file.name]
        subprocess.run(command, cwd=out, check=True, stdout=subprocess.DEVNULL)

    return compile


def measure(students: int, rounds: int, out: Path) -> dict[str, float]:
    """Seconds for each student, by tool."""
    with_typst, with_latex = typst_compiler(out), latex_compiler(out)
    timings = []
    for number in range(rounds + 1):
        with tempfile.TemporaryDirectory() as folder:
            seconds, pairs = time_quizgen(Path(folder), students, f"benchmark round {number}", out)
        timing = {
            "quizgen": seconds,
            "Typst": time_compiler(pairs[:_TYPST_STUDENTS], typst_source, with_typst),
        }
        # Windows does not report the CPU time of child processes.
        if shutil.which("pdflatex") and os.name != "nt":
            timing["pdflatex"] = time_compiler(pairs[:_PDFLATEX_STUDENTS], latex_source, with_latex)
        timings.append(timing)
    warm_up, *timed = timings
    return {tool: statistics.median(timing[tool] for timing in timed) for tool in warm_up}


@click.command(help=__doc__)
@click.option("--students", type=click.IntRange(1), default=300, show_default=True, help="In each round.")
@click.option("--rounds", type=click.IntRange(1), default=3, show_default=True)
@click.option("--keep", type=click.Path(path_type=Path), metavar="DIR", help="Keep one student's PDFs here.")
def main(students: int, rounds: int, keep: Path | None) -> None:
    # Idle threads would be charged to Typst.
    os.environ["RAYON_NUM_THREADS"] = "1"
    with tempfile.TemporaryDirectory() as scratch:
        out = keep or Path(scratch)
        out.mkdir(parents=True, exist_ok=True)
        seconds = measure(students, rounds, out)
        print(f"{'':10}{'CPU ms a student':>18}{'times quizgen':>15}{'paper pages':>13}{'key pages':>11}")
        for tool, taken in seconds.items():
            paper, key = (len(pypdfium2.PdfDocument((out / f"{tool}-{k}.pdf").read_bytes())) for k in KINDS)
            print(f"{tool:10}{taken * 1000:18.1f}{taken / seconds['quizgen']:15.1f}{paper:13}{key:11}")


if __name__ == "__main__":
    main()
