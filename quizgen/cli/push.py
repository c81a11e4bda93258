"""`quizgen push`: grades and comments straight into an assignment."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from quizgen.cli.export_grades import no_comments_option, takes_gradebook
from quizgen.cli.terminal import note, warn

if TYPE_CHECKING:
    from quizgen.lms.grades.gradebook import Gradebook
    from quizgen.lms.push.plan import Assignment, Plan

_OPTIONS = (
    click.option("--url", required=True, help="The address of the assignment's page, or of the site."),
    click.option("--course", type=click.IntRange(1), metavar="ID", help="The course, if not in --url."),
    click.option(
        "--assignment", type=click.IntRange(1), metavar="ID", help="The assignment, if not in --url."
    ),
    takes_gradebook,
    no_comments_option,
    click.option("--dry-run", is_flag=True, help="Show every grade and comment, and send nothing."),
    click.option("--yes", "-y", is_flag=True, help="Send without asking."),
)


def _push_options(command: Callable[..., None]) -> Callable[..., None]:
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


@click.group(subcommand_metavar="LMS DIR --url URL")
def push_command() -> None:
    """Send grades and comments to Canvas or Moodle.

    Shows what it would send from DIR/results/grades.json and asks, then reads the grades back. It is safe to
    run again. The token comes from the environment. Without one, use `quizgen export`.
    """


@push_command.command()
@_push_options
def canvas(folder: Path, book: "Gradebook", dry_run: bool, yes: bool, **address: Any) -> None:
    """Send to a Canvas assignment, with the token in CANVAS_TOKEN.

    \b
    Example:
      quizgen push canvas out --url https://lms.example/courses/12/assignments/905
    """
    from quizgen.lms.push.canvas import open_canvas

    with open_canvas(warn=warn, **address) as assignment:
        _push(book, assignment, dry_run, yes)


@push_command.command()
@_push_options
def moodle(folder: Path, book: "Gradebook", dry_run: bool, yes: bool, **address: Any) -> None:
    """Send to a Moodle assignment, with the token in MOODLE_TOKEN.

    --assignment takes the assignment's own id, which is not the one in its page's address. --course is needed
    only if you are not enrolled in the course.

    \b
    Example:
      quizgen push moodle out --url "https://lms.example/mod/assign/view.php?id=204"
    """
    from quizgen.lms.push.moodle import open_moodle

    with open_moodle(warn=warn, **address) as assignment:
        _push(book, assignment, dry_run, yes)


def _push(book: "Gradebook", assignment: "Assignment", dry_run: bool, yes: bool) -> None:
    from quizgen.lms.push.plan import describe, make_plan

    plan = make_plan(book, assignment)
    if plan.changes:
        click.echo(describe(plan, every_comment=dry_run) + "\n")
    note(f"'{assignment.name}': {len(plan.changes)} to send, {plan.current} already up to date.")
    if plan.changes:
        note("\n".join(assignment.notes))
    if dry_run:
        note("This was a dry run: nothing was sent.")
        return
    if plan.changes:
        if not yes:
            _ask()
        _send(plan, assignment)
    if plan.unmatched:
        raise click.ClickException(
            f"Students who were not found, and so have no grade sent: {plan.unmatched}."
        )


def _ask() -> None:
    try:
        click.confirm("Send?", abort=True, err=True)
    except click.Abort:
        raise click.ClickException("Nothing was sent. Answer y, or add --yes, to send.") from None


def _send(plan: "Plan", assignment: "Assignment") -> None:
    from quizgen.lms.push.plan import carry_out

    note("Sending…")
    faults = carry_out(plan, assignment)
    total = len(plan.changes)
    note(f"Read back and confirmed: {total - len(faults)} of {total}.")
    if faults:
        raise click.ClickException(
            "\n  ".join(["The LMS did not keep everything:", *faults])
            + "\nCheck that these students have the assignment and that their grades are not locked. "
            "It is safe to run the command again."
        )
