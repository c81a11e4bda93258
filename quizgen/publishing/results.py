"""Grades an exam's folder and writes `results/`."""

import gc
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import Warn
from quizgen.exams.class_papers import ClassPapers
from quizgen.exams.folder import GRADES, ExamFolder
from quizgen.exams.issued import open_exam
from quizgen.files.atomic import write_atomically
from quizgen.files.spreadsheet import write_csv
from quizgen.files.staging import keep, locked, staged
from quizgen.pages.report import report_html
from quizgen.progress import Progress, no_progress
from quizgen.results.adjustments import read_adjustments, start_adjustments
from quizgen.results.grades import FORMAT, ExamSummary
from quizgen.results.grading import Script, grade_class
from quizgen.results.listings import Change, Review, changes_since, gradebook_rows, reviews
from quizgen.results.statistics import ClassStatistics, class_statistics
from quizgen.submissions.intake import Delivery, Source, take_in

GRADEBOOK, REVIEW, CHANGES, REPORT = (
    "gradebook.csv",
    "review.csv",
    "changes.csv",
    "report.html",
)
FEEDBACK = "feedback"


@dataclass(frozen=True)
class Graded:
    folder: ExamFolder
    exam: ExamSummary
    scripts: list[Script]
    sources: list[Source]
    reviews: list[Review]
    changes: list[Change] | None
    """None the first time."""
    statistics: ClassStatistics


def grade(
    out: Path,
    delivery: Delivery,
    *,
    feedback: bool = True,
    show_answers: bool | None = None,
    workers: int | None = None,
    warn: Warn,
    progress: Progress = no_progress,
) -> Graded:
    """All or nothing: until it has succeeded, `results/` is as it was."""
    folder = ExamFolder(out)
    if not folder.record.exists():
        open_exam(folder)  # It finishes a killed build, or says what is wrong before a folder is made.
    with locked(out), _collector_paused():
        papers = ClassPapers(open_exam(folder))
        adjustments = read_adjustments(folder, papers, warn)
        intake = take_in(folder, papers, delivery, warn)
        start_adjustments(folder)
        scripts = grade_class(papers, intake, adjustments)
        spec, most = papers.exam.spec, max(script.max_score for script in scripts)
        graded = Graded(
            folder,
            ExamSummary(title=spec.title, course=spec.course, date=spec.date, max_score=most),
            scripts,
            intake.sources,
            reviews(scripts, intake.notices, _sole_holders(papers)),
            changes_since(folder.grades, scripts, warn),
            class_statistics(papers, scripts),
        )
        with staged(out) as staging:
            results = ExamFolder(staging).results
            _write(graded, papers, results)
            if feedback:
                from quizgen.publishing.feedback import write_feedback

                shows = spec.marking.show_answers if show_answers is None else show_answers
                write_feedback(
                    papers.exam, scripts, folder, results / FEEDBACK, shows, workers, warn, progress
                )
            _carry_over(folder.results, results, scripts)
    return graded


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A large class is millions of small objects with no cycles; looking for some doubles the time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        # This counts them all as old, which spares the next collection from looking at each.
        gc.freeze()
        gc.unfreeze()
        if was_on:
            gc.enable()


def _sole_holders(papers: ClassPapers) -> dict[str, str]:
    enrolments = papers.exam.record.enrolments
    counts = Counter(enrolment.paper for enrolment in enrolments)
    return {enrolment.paper: enrolment.student.id for enrolment in enrolments if counts[enrolment.paper] == 1}


def _write(graded: Graded, papers: ClassPapers, results: Path) -> None:
    # A line for each student, so that two gradings can be compared.
    head = f'{{"format": {FORMAT},\n"exam": {graded.exam.model_dump_json()},\n"students": [\n'
    students = b",\n".join(script.as_json() for script in graded.scripts)
    write_atomically(results / GRADES, b"".join([head.encode(), students, b"\n]}\n"]))
    write_csv(results / GRADEBOOK, gradebook_rows(graded.scripts, papers))
    write_csv(results / REVIEW, [Review._fields, *graded.reviews])
    write_csv(results / CHANGES, [Change._fields, *(graded.changes or ())])
    page = report_html(graded.exam, graded.statistics, graded.reviews, graded.folder.templates)
    write_atomically(results / REPORT, page.encode(errors="replace"))


def _carry_over(old: Path, new: Path, scripts: Sequence[Script]) -> None:
    """The instructor's own files. Feedback on earlier marks would mislead, so it goes."""
    ours = {old / name for name in (GRADES, GRADEBOOK, REVIEW, CHANGES, REPORT)}
    ours |= {old / FEEDBACK / f"{script.enrolment.file}.pdf" for script in scripts}
    for file in old.rglob("*"):
        if file not in ours and not (target := new / file.relative_to(old)).exists():
            if file.is_symlink():
                target.parent.mkdir(parents=True, exist_ok=True)
                target.symlink_to(file.readlink())
            elif file.is_file():
                keep(file, target)
