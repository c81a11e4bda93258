"""The formats of `quizgen export` that hold grades, and the options that `quizgen push` shares with them."""

import functools
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from quizgen.cli.terminal import note, warn

if TYPE_CHECKING:
    from quizgen.lms.grades.export import Export
    from quizgen.lms.grades.gradebook import Gradebook
    from quizgen.publishing.student_files import Kind

Command = Callable[..., None]


def _positive(context: click.Context, parameter: click.Parameter, number: float | None) -> float | None:
    if number is not None and not 0.01 <= number <= 1e6:
        raise click.BadParameter(f"{number:g} is not between 0.01 and 1000000.")
    return number


out_option = click.option("--out", required=True, type=click.Path(path_type=Path), help="The file to write.")
papers_option = click.option("--papers", is_flag=True, help="Hand out each student's paper, with no grade.")
include_pending_option = click.option(
    "--include-pending", is_flag=True, help="Treat grades that await review or manual marks as final."
)


def takes_gradebook(command: Command) -> Command:
    """Adds DIR and the choices about what to send. The command gets `folder` and a `Gradebook`."""

    @click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
    @click.option(
        "--out-of", type=float, callback=_positive, metavar="MARKS", help="Rescale to the LMS's maximum."
    )
    @include_pending_option
    @functools.wraps(command)
    def with_gradebook(folder: Path, out_of: float | None, include_pending: bool, **options: Any) -> None:
        from quizgen.lms.grades.loading import open_gradebook

        comments = not options.pop("no_comments", False)
        attached = _attached(options.pop("feedback", False), options.pop("papers", False))
        book = open_gradebook(
            folder, warn, attached, out_of=out_of, include_pending=include_pending, comments=comments
        )
        command(folder, book, **options)

    return with_gradebook


def _attached(feedback: bool, papers: bool) -> "Kind | None":
    if feedback and papers:
        raise click.UsageError("--papers sends no grades or feedback, so it does not go with --feedback.")
    if papers:
        return "paper"
    return "feedback" if feedback else None


def _writes_export(make: Callable[..., "Export"]) -> Command:
    @out_option
    @takes_gradebook
    @functools.wraps(make)
    def write(folder: Path, book: "Gradebook", out: Path, **options: Any) -> None:
        export = make(book, **options)
        export.write(out)
        note(f"Wrote the grades of {export.count} of {len(book.grades.students)} students to {out}.")
        note(export.steps)

    return write


def _id_is(*kinds: str) -> Callable[[Any], Any]:
    return click.option(
        "--id-is",
        type=click.Choice([kind.replace("_", "-") for kind in kinds]),
        callback=lambda context, parameter, choice: choice and choice.replace("-", "_"),
        help="Use the roster's id as this key of the LMS.",
    )


def _sheet(what: str) -> Callable[[Any], Any]:
    return click.option("--sheet", type=click.Path(path_type=Path), metavar="FILE", help=f"Fill in {what}.")


def _refuse_id_is(id_is: str | None) -> None:
    if id_is:
        raise click.UsageError("--id-is does not go with --sheet, whose own columns identify the students.")


no_comments_option = click.option("--no-comments", is_flag=True, help="Leave out the feedback on each part.")
_column = click.option("--column", metavar="NAME", help="The grade's column. [default: the exam's title]")
_canvas_id_is = _id_is("sis_user_id", "sis_login_id", "canvas_id")


@click.command()
@_writes_export
@_canvas_id_is
@_column
@click.option(
    "--assignment",
    type=click.IntRange(1),
    metavar="ID",
    help="The number that ends the assignment's address.",
)
def canvas_csv_command(book: "Gradebook", **options: Any) -> "Export":
    """Grades for Canvas's Grades > Import page.

    Students are found by the ids of a roster downloaded from Canvas; otherwise the roster's id is taken for
    the SIS User ID. The file carries no comments: `quizgen push canvas` sends those too.
    """
    from quizgen.lms.grades.canvas import canvas_csv

    return canvas_csv(book, **options)


@click.command()
@_writes_export
@_canvas_id_is
@no_comments_option
def canvas_json_command(book: "Gradebook", id_is: str | None) -> "Export":
    """Grades and comments as the body of Canvas's update_grades call.

    For a script of your own; `quizgen push canvas` makes the call for you. Students are found by the ids of a
    roster downloaded from Canvas; otherwise the roster's id is taken for the SIS User ID.
    """
    from quizgen.lms.grades.canvas import canvas_json

    return canvas_json(book, id_is)


@click.command()
@_writes_export
@_id_is("id_number", "username", "email", "moodle_id")
@_sheet("this grading worksheet, downloaded from an assignment")
@_column
@click.option("--feedback-column", metavar="NAME", help="The comments' column in a translated worksheet.")
@no_comments_option
def moodle_csv_command(
    book: "Gradebook", id_is: str | None, sheet: Path | None, column: str | None, feedback_column: str | None
) -> "Export":
    """Grades and comments for Moodle's gradebook or a grading worksheet.

    Students are found by the Moodle user id, email, ID number or username in the roster; otherwise the
    roster's id is taken for the ID number. With --sheet, --column names a translated Grade column.
    """
    from quizgen.lms.grades.moodle import fill_worksheet, moodle_csv

    if sheet:
        _refuse_id_is(id_is)
        return fill_worksheet(book, sheet, column, feedback_column)
    if feedback_column:
        raise click.UsageError("--feedback-column goes with --sheet.")
    return moodle_csv(book, id_is, column)


@click.command()
@_writes_export
@_id_is("org_defined_id", "username")
@_column
def brightspace_csv_command(book: "Gradebook", **options: Any) -> "Export":
    """Grades for Brightspace's (D2L) Import page.

    Students are found by the OrgDefinedId or username in the roster; otherwise the roster's id is taken for
    the OrgDefinedId.
    """
    from quizgen.lms.grades.brightspace import brightspace_csv

    return brightspace_csv(book, **options)


@click.command()
@_writes_export
@_id_is("username")
@_sheet("this sheet, from Work Offline > Download")
@_column
def blackboard_csv_command(
    book: "Gradebook", id_is: str | None, sheet: Path | None, column: str | None
) -> "Export":
    """Grades for Blackboard's Work Offline > Upload page.

    Give --sheet if you can: only a downloaded sheet has the id of an existing column, and without it
    Blackboard makes a new text column worth 0 points.
    """
    from quizgen.lms.grades.blackboard import blackboard_csv, fill_download

    if sheet:
        _refuse_id_is(id_is)
        return fill_download(book, sheet, column)
    return blackboard_csv(book, id_is, column)


@click.command()
@_writes_export
@_id_is("lti_user_id")
@no_comments_option
def lti_ags_command(book: "Gradebook", id_is: str | None) -> "Export":
    """Grades and comments as LTI Score objects, for an LTI 1.3 tool.

    The roster must have each student's LTI user id, Canvas ID or Moodle user id.
    """
    from quizgen.lms.grades.lti import lti_scores

    return lti_scores(book, id_is)
