"""Grades an exam's folder and writes `results/`."""

import gc
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from quizgen import __version__
from quizgen.errors import Warn
from quizgen.exams.class_papers import ClassPapers
from quizgen.exams.folder import GRADES, ExamFolder
from quizgen.exams.issued import locked_exam
from quizgen.files.atomic import write_atomically
from quizgen.files.spreadsheet import write_csv
from quizgen.files.staging import keep, staged
from quizgen.pages.report import report_html
from quizgen.progress import Progress, no_progress
from quizgen.results.adjustments import start_adjustments
from quizgen.results.changes import Change, changes_since
from quizgen.results.gathering import Gathered, Source, gather
from quizgen.results.gradebook import gradebook_rows
from quizgen.results.grades import FORMAT, Basis, ExamSummary
from quizgen.results.grading import Script, grade_class
from quizgen.results.page_list import page_rows
from quizgen.results.review import Review, review_rows, reviews
from quizgen.results.statistics import ClassStatistics, class_statistics
from quizgen.submissions.intake import Delivery

GRADEBOOK, CHANGES, REPORT, PAGES = "gradebook.csv", "changes.csv", "report.html", "pages.csv"
_NOTHING_TO_REPORT = (
    '<!doctype html><html lang="en"><title>Class report</title>'
    "<p>No scanned page has a student yet. File them with quizgen mark, or in review.csv.</p></html>"
)


@dataclass(frozen=True)
class Graded:
    """The outcome of a grading."""

    folder: ExamFolder
    exam: ExamSummary
    basis: Basis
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
    show_solutions: bool | None = None,
    workers: int | None = None,
    warn: Warn,
    progress: Progress = no_progress,
) -> Graded:
    """Logs the delivery, marks the class and writes `results/`, which is as it was until all is done."""
    folder = ExamFolder(out)
    with _collector_paused(), locked_exam(folder) as exam:
        gathered = gather(folder, exam, delivery, warn)
        start_adjustments(folder)
        graded = _marked(gathered, warn)
        with staged(out) as staging:
            new = ExamFolder(staging)
            _write(graded, gathered.papers, new)
            if gathered.pages:
                write_csv(new.results / PAGES, page_rows(gathered.pages, out))
            if feedback:
                from quizgen.pages.feedback import what_to_reveal
                from quizgen.publishing.feedback import write_feedback

                shows = what_to_reveal(exam.spec.marking, show_answers, show_solutions, warn)
                write_feedback(exam, graded.scripts, folder, new, shows, workers, warn, progress)
            _carry_over(folder, new, graded.scripts)
    return graded


def _marked(gathered: Gathered, warn: Warn) -> Graded:
    papers, builds, state = gathered.papers, gathered.builds, gathered.adjustments_state
    scripts = grade_class(papers, gathered.returned, gathered.adjustments, gathered.notices)
    spec, most = papers.exam.spec, max(script.max_score for script in scripts)
    return Graded(
        builds.folder,
        ExamSummary(title=spec.title, course=spec.course, date=spec.date, max_score=most),
        Basis(quizgen=__version__, build=papers.exam.build, entry=gathered.last_entry, adjustments=state),
        scripts,
        gathered.sources,
        reviews(scripts, gathered.notices, _sole_holders(papers), spec.seed),
        changes_since(builds.folder.grades, scripts, builds, state, warn),
        class_statistics(papers, scripts),
    )


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Stops the search for cycles, which doubles the time for a large class's millions of objects."""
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


def _write(graded: Graded, papers: ClassPapers, new: ExamFolder) -> None:
    # A line for each student, so that two gradings can be compared.
    exam, basis = graded.exam.model_dump_json(), graded.basis.model_dump_json()
    head = f'{{"format": {FORMAT},\n"exam": {exam},\n"basis": {basis},\n"students": [\n'
    students = b",\n".join(script.as_json() for script in graded.scripts)
    write_atomically(new.grades, b"".join([head.encode(), students, b"\n]}\n"]))
    write_csv(new.results / GRADEBOOK, gradebook_rows(graded.scripts, papers))
    write_csv(new.review, review_rows(graded.reviews, graded.folder.root))
    write_csv(new.results / CHANGES, [Change._fields, *(graded.changes or ())])
    page = _NOTHING_TO_REPORT
    if any(script.submission for script in graded.scripts):
        page = report_html(graded.exam, graded.statistics, graded.reviews, graded.folder.templates)
    write_atomically(new.results / REPORT, page.encode(errors="replace"))


def _carry_over(old: ExamFolder, new: ExamFolder, scripts: Sequence[Script]) -> None:
    """Stages the instructor's own files. Feedback on earlier marks would mislead, so it goes."""
    ours = {old.results / name for name in (GRADES, GRADEBOOK, CHANGES, REPORT)}
    if old.scans.exists():
        ours.add(old.results / PAGES)
    ours |= {old.review, *(old.feedback(script.enrolment.file) for script in scripts)}
    for file in old.results.rglob("*"):
        target = new.results / file.relative_to(old.results)
        if file in ours or target.exists():
            continue
        if file.is_symlink():
            target.parent.mkdir(parents=True, exist_ok=True)
            target.symlink_to(file.readlink())
        elif file.is_file():
            keep(file, target)
