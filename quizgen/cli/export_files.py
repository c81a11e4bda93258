"""The formats of `quizgen export` that give each student their feedback, or their paper."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from quizgen.cli.export_grades import include_pending_option, out_option, papers_option
from quizgen.cli.terminal import note, warn

if TYPE_CHECKING:
    from quizgen.lms.grades.export import Export
    from quizgen.lms.grades.gradebook import Gradebook

_folder = click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))


@click.command()
@_folder
@click.option(
    "--sheet",
    required=True,
    type=click.Path(path_type=Path),
    metavar="WORKSHEET",
    help="The assignment's grading worksheet, which has Moodle's number for each student.",
)
@out_option
@papers_option
@include_pending_option
def moodle_zip_command(folder: Path, sheet: Path, out: Path, papers: bool, include_pending: bool) -> None:
    """Each student's feedback or paper, for upload to a Moodle assignment.

    In the assignment, tick the feedback types Feedback files and Offline grading worksheet. Then choose
    Submissions > Actions > Download grading worksheet. For the grades, use `export moodle-csv`.
    """
    from quizgen.lms.grades.loading import open_gradebook
    from quizgen.lms.grades.moodle_zip import check_zip_destination, moodle_zip

    check_zip_destination(out)
    book = open_gradebook(folder, warn, "paper" if papers else "feedback", include_pending=include_pending)
    _write(moodle_zip(book, sheet), book, out, replaceable=())


@click.command()
@_folder
@out_option
@papers_option
@include_pending_option
def mail_merge_command(folder: Path, out: Path, papers: bool, include_pending: bool) -> None:
    """Each student's email, name, feedback or paper, and score, for a mail merge.

    The roster must have emails. quizgen itself sends no mail.
    """
    from quizgen.lms.grades.loading import open_gradebook
    from quizgen.lms.grades.mail_merge import mail_merge

    book = open_gradebook(folder, warn, "paper" if papers else "feedback", include_pending=include_pending)
    _write(mail_merge(book), book, out, replaceable=(".csv",))


def _write(export: "Export", book: "Gradebook", out: Path, replaceable: tuple[str, ...]) -> None:
    export.write(out, replaceable)
    what = "papers" if book.attached == "paper" else "feedback"
    note(f"Wrote {out}, with the {what} of {export.count} of {len(book.grades.students)} students.")
    note(export.steps)
