"""Writes each student's feedback PDF, sharing the work among processes."""

import gc
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from quizgen.errors import Warn, listing
from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import IssuedExam
from quizgen.exams.question import Question, question_of
from quizgen.exams.record import Enrolment
from quizgen.exams.schema import ExamSpec
from quizgen.pages.feedback import Feedback, Reveals, feedback_document, feedback_of
from quizgen.pages.marked_script import ScriptPage, noted_page, script_pages
from quizgen.pages.student_paper import StudentPaper
from quizgen.problems.source import FrozenProblem
from quizgen.problems.variant import Draw, Variant
from quizgen.progress import Progress
from quizgen.publishing.printing import solve_papers, thawed
from quizgen.publishing.seal import marks_digest, sealed
from quizgen.publishing.workers import default_workers, run_jobs, shares
from quizgen.results.grades import StudentGrade
from quizgen.results.grading import Script
from quizgen.typeset.pdf.margin_notes import with_noted_pages
from quizgen.typeset.pdf.writer import write_pdf

_SECONDS_FOR_A_STUDENT = 0.012
_SECONDS_FOR_A_SCANNED_PAGE = 0.05


class _FrozenQuestion(NamedTuple):
    """A question as plain data, which can go to another process."""

    problem: str
    source: FrozenProblem
    draw: Draw
    marks: dict[str, float]


class _Marked(NamedTuple):
    enrolment: Enrolment
    paper: str
    questions: list[_FrozenQuestion]
    feedback: Feedback
    digest: str
    pages: list[ScriptPage]


@dataclass(frozen=True)
class _Job:
    exam: ExamSpec
    has_roster: bool
    students: list[_Marked]
    target: ExamFolder
    templates: Path | None
    reveals: Reveals


def write_feedback(
    exam: IssuedExam,
    scripts: Sequence[Script],
    folder: ExamFolder,
    target: ExamFolder,
    reveals: Reveals,
    workers: int | None,
    warn: Warn,
    progress: Progress,
) -> None:
    """Writes a PDF into `target` for each student who handed in."""
    present = [script for script in scripts if script.submission]
    templates = folder.templates.resolve() if folder.templates.is_dir() else None
    pages = sum(len(script.returned.pages) for script in present if script.returned)
    workers = workers or default_workers(
        len(present) * _SECONDS_FOR_A_STUDENT + pages * _SECONDS_FOR_A_SCANNED_PAGE
    )
    jobs = []
    for share in shares(present, workers):
        students = [_marked(script, folder) for script in share]
        jobs.append(_Job(exam.spec, exam.record.has_roster, students, target, templates, reveals))
    target.feedback("any").parent.mkdir(parents=True, exist_ok=True)
    overflows: list[str] = []
    with (
        progress("Writing feedback", len(present)) as advance,
        closing(run_jobs(_print, jobs, workers)) as results,
    ):
        for job, found in zip(jobs, results, strict=True):
            overflows += found
            advance(len(job.students))
            gc.collect(0)  # Grading pauses the collector, and a PDF does leave cycles.
    if overflows:
        warn(f"Some feedback does not fit its page: {listing(overflows, 3)}")


def _marked(script: Script, folder: ExamFolder) -> _Marked:
    questions = []
    for question in script.questions:
        problem, marks = question.variant.problem, {box.part.name: box.marks for box in question.printed}
        questions.append(_FrozenQuestion(problem.id, problem.frozen, question.variant.draw, marks))
    digest = marks_digest(StudentGrade.model_validate_json(script.as_json()))
    feedback = feedback_of(script)
    pages = script_pages(script, feedback, folder)
    return _Marked(script.enrolment, script.paper, questions, feedback, digest, pages)


def _question(frozen: _FrozenQuestion, number: int) -> Question:
    return question_of(Variant(thawed(frozen.problem, frozen.source), frozen.draw), number, frozen.marks)


def _print(job: _Job) -> list[str]:
    """Writes one share of the PDFs, and returns the names of those that overflow."""
    papers = []
    for marked in job.students:
        questions = [_question(frozen, number) for number, frozen in enumerate(marked.questions, 1)]
        student = marked.enrolment.student if job.has_roster else None
        papers.append(StudentPaper(job.exam, student, marked.paper, questions, job.templates))
    if job.reveals != "nothing":
        solve_papers(papers)
    overflows = []
    for marked, paper in zip(job.students, papers, strict=True):
        pdf = write_pdf(feedback_document(paper, marked.feedback, job.reveals))
        data = with_noted_pages(pdf.data, [noted_page(page) for page in marked.pages])
        job.target.feedback(marked.enrolment.file).write_bytes(sealed(data, marked.digest))
        if pdf.overflows:
            overflows.append(f"{marked.enrolment.file}.pdf")
    return overflows
