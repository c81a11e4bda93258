"""`quizgen push`: grades, comments and files straight into an assignment."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from quizgen.cli.export_grades import no_comments_option, papers_option, takes_gradebook
from quizgen.cli.terminal import note, warn

if TYPE_CHECKING:
    from quizgen.lms.grades.gradebook import Gradebook
    from quizgen.lms.push.plan import Assignment, ByReason, Change, Plan

_LOCKED = "is locked or overridden, and so have none"
_OPTIONS = (
    click.option("--url", required=True, help="The address of the assignment's page, or of the site."),
    click.option("--course", type=click.IntRange(1), metavar="ID", help="The course, if not in --url."),
    click.option(
        "--assignment", type=click.IntRange(1), metavar="ID", help="The assignment, if not in --url."
    ),
    takes_gradebook,
    no_comments_option,
    click.option("--feedback", is_flag=True, help="Attach each student's feedback PDF to their grade."),
    papers_option,
    click.option(
        "--keep-edits", is_flag=True, help="Skip students whose grade, comment or file was edited there."
    ),
    click.option("--dry-run", is_flag=True, help="Show every grade and comment, and send nothing."),
    click.option("--yes", "-y", is_flag=True, help="Send without asking."),
)


def _push_options(command: Callable[..., None]) -> Callable[..., None]:
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


@click.group(subcommand_metavar="LMS DIR --url URL", short_help="Send grades or files to Canvas or Moodle.")
def push_command() -> None:
    """Send grades, comments and feedback, or papers, to Canvas or Moodle.

    Shows what it would send from DIR/results/grades.json and asks, then reads the grades back. It is safe to
    run again. The token comes from the environment. Without one, use `quizgen export`.
    """


@push_command.command()
@_push_options
def canvas(
    folder: Path, book: "Gradebook", keep_edits: bool, dry_run: bool, yes: bool, **address: Any
) -> None:
    """Send to a Canvas assignment, with the token in CANVAS_TOKEN.

    \b
    Example:
      quizgen push canvas out --url https://lms.example/courses/12/assignments/905
    """
    from quizgen.lms.push.canvas import open_canvas

    with open_canvas(warn=warn, **address) as assignment:
        _push(book, assignment, keep_edits, dry_run, yes)


@push_command.command()
@_push_options
def moodle(
    folder: Path, book: "Gradebook", keep_edits: bool, dry_run: bool, yes: bool, **address: Any
) -> None:
    """Send to a Moodle assignment, with the token in MOODLE_TOKEN.

    --assignment takes the assignment's own id, which is not the one in its page's address. --course is needed
    only if you are not enrolled in the course.

    \b
    Example:
      quizgen push moodle out --url "https://lms.example/mod/assign/view.php?id=204"
    """
    from quizgen.lms.push.moodle import open_moodle

    with open_moodle(warn=warn, **address) as assignment:
        _push(book, assignment, keep_edits, dry_run, yes)


def _push(book: "Gradebook", assignment: "Assignment", keep_edits: bool, dry_run: bool, yes: bool) -> None:
    from quizgen.lms.push.plan import describe, make_plan

    plan = make_plan(book, assignment, keep_edits)
    if plan.changes:
        click.echo(describe(plan, every_comment=dry_run) + "\n")
    note(f"'{assignment.name}': {len(plan.changes)} to send, {plan.current} already up to date.")
    _name_by_reason("Up to date, but not confirmed", plan.not_shown)
    if plan.uncompared:
        note(f"Comments that the LMS does not show yet, and so were not compared or sent: {plan.uncompared}.")
    if plan.uncompared_files:
        note(
            f"Files that were not sent, as the LMS does not yet show what it has: {plan.uncompared_files}. "
            "Push again once their grades are released."
        )
    _name_by_reason("Left out", plan.blocked)
    _list_edits("Left as they are in the LMS:", plan.kept)
    if plan.changes:
        note("\n".join(assignment.notes(plan.changes)))
    _list_edits(
        "This replaces what someone may have done in the LMS; --keep-edits skips these students:",
        plan.changes,
    )
    if dry_run:
        note("This was a dry run: nothing was sent.")
        return
    if plan.changes:
        if not yes:
            _ask()
        _send(plan, assignment)
    unsent = []
    what = "paper" if book.attached == "paper" else "grade"
    if plan.unmatched:
        unsent.append(f"Students who were not found, and so have no {what} sent: {plan.unmatched}.")
    if blocked := sum(map(len, plan.blocked.values())):
        why = "could be disturbed, and so have no paper" if what == "paper" else _LOCKED
        unsent.append(f"Students whose grade {why} sent: {blocked}.")
    if unsent:
        raise click.ClickException("\n".join(unsent))


def _name_by_reason(heading: str, students: "ByReason") -> None:
    from quizgen.lms.grades.gradebook import name_all

    for reason, named in students.items():
        warn(f"{heading}, because {reason}: {name_all(named)}.")


def _list_edits(heading: str, changes: list["Change"]) -> None:
    from quizgen.lms.grades.gradebook import name

    lines = [
        f"{name(change.entry.student)}: {'; '.join(change.undoes)}" for change in changes if change.undoes
    ]
    if lines:
        warn("\n  ".join([heading, *lines]))


def _ask() -> None:
    try:
        click.confirm("Send?", abort=True, err=True)
    except click.Abort:
        raise click.ClickException("Nothing was sent. Answer y, or add --yes, to send.") from None


def _send(plan: "Plan", assignment: "Assignment") -> None:
    from quizgen.lms.push.plan import carry_out

    note("Sending…")
    outcome = carry_out(plan, assignment)
    source = " from the gradebook" if plan.changes[0].entry.has_grade else ""
    note(f"Read back{source} and confirmed: {outcome.confirmed} of {len(plan.changes)}.")
    _name_by_reason("Sent, but not confirmed", outcome.not_shown)
    if outcome.faults:
        raise click.ClickException(
            "\n  ".join(["The LMS did not keep everything:", *outcome.faults])
            + f"\n{assignment.remedy} It is safe to run the command again."
        )
