"""Writes each student's feedback PDF, sharing the work among processes."""

import gc
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import Warn, listing
from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import IssuedExam
from quizgen.exams.record import Record
from quizgen.pages.feedback import Feedback, feedback_document, feedback_of
from quizgen.progress import Progress
from quizgen.publishing.printing import papers_of, solve_papers
from quizgen.publishing.workers import default_workers, run_jobs, shares
from quizgen.results.grading import Script
from quizgen.typeset.pdf.writer import write_pdf

_SECONDS_FOR_A_STUDENT = 0.012


@dataclass(frozen=True)
class _Job:
    record: Record
    """With these students' enrolments and papers alone."""
    feedback: list[Feedback]
    target: Path
    templates: Path | None
    show_answers: bool


def write_feedback(
    exam: IssuedExam,
    scripts: Sequence[Script],
    folder: ExamFolder,
    target: Path,
    show_answers: bool,
    workers: int | None,
    warn: Warn,
    progress: Progress,
) -> None:
    """For the students who handed in."""
    present = [script for script in scripts if script.submission]
    templates = folder.templates.resolve() if folder.templates.is_dir() else None
    workers = workers or default_workers(len(present) * _SECONDS_FOR_A_STUDENT)
    jobs = []
    for share in shares(present, workers):
        enrolments = [script.enrolment.model_copy(update={"paper": script.paper}) for script in share]
        record = exam.record.only(enrolments)
        jobs.append(_Job(record, [feedback_of(script) for script in share], target, templates, show_answers))
    target.mkdir(parents=True, exist_ok=True)
    overflows: list[str] = []
    with (
        progress("Writing feedback", len(present)) as advance,
        closing(run_jobs(_print, jobs, workers)) as results,
    ):
        for job, found in zip(jobs, results, strict=True):
            overflows += found
            advance(len(job.feedback))
            gc.collect(0)  # Grading pauses the collector, and a PDF does leave cycles.
    if overflows:
        warn(f"Some feedback does not fit its page: {listing(overflows, 3)}")


def _print(job: _Job) -> list[str]:
    papers = papers_of(job.record, job.templates, {})
    if job.show_answers:
        solve_papers(papers)
    overflows = []
    for enrolment, paper, feedback in zip(job.record.enrolments, papers, job.feedback, strict=True):
        pdf = write_pdf(feedback_document(paper, feedback, job.show_answers))
        (job.target / f"{enrolment.file}.pdf").write_bytes(pdf.data)
        overflows += [f"{enrolment.file}.pdf"] if pdf.overflows else []
    return overflows
