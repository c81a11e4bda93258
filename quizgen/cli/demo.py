"""`demo`: the whole job on a simulated class."""

from pathlib import Path

import click

from quizgen.cli.terminal import progress, quoted, warn


@click.command("demo", short_help="Build and grade an exam for a simulated class.")
@click.option(
    "--out", type=click.Path(path_type=Path), default="build/demo", show_default=True, metavar="DIR"
)
def demo_command(out: Path) -> None:
    """Build the starter exam, simulate a class's answers, grade them, and say what to open."""
    from quizgen.publishing.demo import PILE, run_demo
    from quizgen.publishing.summary import summary_lines

    graded = run_demo(out, warn, progress)
    folder, student = graded.folder, graded.scripts[0].id
    click.echo("The students, their answers and the scans of two handwritten papers are simulated.")
    for line in summary_lines(graded):
        click.echo(line)
    click.echo("\nOpen these:")
    for what, path in (
        ("A student's paper", folder.paper(student)),
        ("Its worked key", folder.key(student)),
        ("Their feedback", folder.results / "feedback" / f"{student}.pdf"),
        ("A simulated scan", out / PILE),
        ("The class report", folder.results / "report.html"),
        ("What needs a person", folder.results / "review.csv"),
    ):
        click.echo(f"  {what + ':':21}{path}")
    click.echo(f"\nTo try the marking desk: quizgen mark {quoted(out)}")
    click.echo("For an exam of your own: quizgen init course")
