"""`init`: start a course folder."""

from pathlib import Path

import click

from quizgen.cli.terminal import note, quoted


@click.command("init", short_help="Start an exam and a sample roster.")
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@click.option(
    "--from",
    "name",
    type=click.Choice(["starter", "quiz", "midterm", "final"]),
    default="starter",
    show_default=True,
    help="The ready exam to start from.",
)
def init_command(folder: Path, name: str) -> None:
    """Write DIR/exam.yaml, with a fresh random seed, and a sample DIR/roster.csv."""
    from quizgen.publishing.starter import start_course

    exam, roster = start_course(folder, name)
    note(f"Edit {exam}, put your class in {roster}, and then run:")
    note(f"  quizgen build {quoted(exam)} --roster {quoted(roster)} --out {quoted(folder / 'out')}")
