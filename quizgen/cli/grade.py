"""`grade`: marks the answers and writes the results."""

from pathlib import Path

import click

from quizgen.cli.terminal import note, progress, quoted, warn


@click.command("grade", short_help="Mark the answers: grades, feedback and a class report.")
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@click.argument("answers", nargs=-1, type=click.Path(path_type=Path))
@click.option("--add", is_flag=True, help="Count ANSWERS as well as the files given before.")
@click.option("--from-markers", is_flag=True, help="As --add; a number under a manual part is its mark.")
@click.option("--forget", multiple=True, metavar="FILE", help="Stop counting a file that was given before.")
@click.option(
    "--build", type=click.IntRange(1), metavar="N", help="Which build's papers ANSWERS are for, if it asks."
)
@click.option("--no-feedback", is_flag=True, help="Skip the feedback PDFs.")
@click.option(
    "--show-answers/--hide-answers",
    default=None,
    help="Whether feedback gives the right answers.  [default: as the exam file says, or hide]",
)
@click.option(
    "--show-solutions/--hide-solutions",
    default=None,
    help="Whether it gives the worked solutions too.  [default: as the exam file says, or hide]",
)
@click.option(
    "--workers", type=click.IntRange(1), metavar="N", help="Processes to use.  [default: all cores]"
)
@click.option("--encoding", metavar="NAME", help="The code page of ANSWERS, if it is guessed wrongly.")
@click.option("--id-column", metavar="NAME", help="The heading of the column that holds the students' ids.")
def grade_command(
    folder: Path,
    answers: tuple[Path, ...],
    add: bool,
    from_markers: bool,
    forget: tuple[str, ...],
    build: int | None,
    no_feedback: bool,
    show_answers: bool | None,
    show_solutions: bool | None,
    workers: int | None,
    encoding: str | None,
    id_column: str | None,
) -> None:
    """Mark ANSWERS against the exam built in DIR, and write DIR/results.

    ANSWERS are CSV or JSON files, workbooks, filled-in PDFs, or folders and zips of them. Answers given
    through `quizgen serve` always count, and need no file.

    A copy of each is kept, so `quizgen grade DIR` alone marks them again, and --add takes late answers.
    Settle the rest with `quizgen mark DIR`, or in DIR/results/review.csv and DIR/adjustments.yaml.
    """
    from quizgen.publishing.results import grade
    from quizgen.publishing.summary import summary_lines, warnings
    from quizgen.submissions.intake import Delivery

    delivery = Delivery(answers, from_markers, encoding, forget, add or from_markers, build, id_column)
    graded = grade(
        folder,
        delivery,
        feedback=not no_feedback,
        show_answers=show_answers,
        show_solutions=show_solutions,
        workers=workers,
        warn=warn,
        progress=progress,
    )
    for line in summary_lines(graded):
        click.echo(line)
    for message in warnings(graded):
        warn(message)
    if any(review.action == "needed" for review in graded.reviews):
        note(f"To settle these in a browser instead: quizgen mark {quoted(folder)}")
    note(f"The results are in {graded.folder.results}; start with report.html.")
