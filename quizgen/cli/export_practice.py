"""`export practice-html`: practice with no server."""

from pathlib import Path

import click

from quizgen.cli.terminal import note, progress, warn


@click.command(short_help="One web page for practice, with its answers inside.")
@click.argument("sources", metavar="[SOURCE]...", nargs=-1)
@click.option("--out", required=True, type=click.Path(path_type=Path), help="The file to write.")
@click.option(
    "--variants", type=click.IntRange(1, 100), default=5, show_default=True, help="For each problem."
)
@click.option("--topic", help="Only the problems of this topic.")
@click.option("--seed", default="", help="Another seed gives other variants.")
@click.option("--title", help="The page's heading.")
def practice_html_command(
    sources: tuple[str, ...], out: Path, variants: int, topic: str | None, seed: str, title: str | None
) -> None:
    """Write one HTML file that checks answers and shows worked solutions, with no server or internet.

    The answers are inside the file, so it is for practice only. SOURCE is a built exam's folder, an exam
    file, or banks and problems; with none, every built-in problem. The variants differ from every paper in a
    built exam.

    \b
    Example:
      quizgen export practice-html infinite-slope cu-triaxial --out practice.html
    """
    from quizgen.exams.destination import check_destination
    from quizgen.exams.folder import ExamFolder
    from quizgen.exams.selection import select
    from quizgen.files.atomic import write_atomically
    from quizgen.web.exercises import Exercises
    from quizgen.web.offline import practice_html
    from quizgen.web.pages import Pages

    check_destination(out)
    selection = select(sources, warn)
    exercises = Exercises(selection, topic)
    exercises.title = title or exercises.title
    if selection.exam:
        warn("The numbers are not the exam's, but its methods, formulas and right options are in this file.")
    pages = Pages(ExamFolder(Path(sources[0])).templates if selection.issued else None)
    with progress("Drawing variants", len(exercises.exam_problems)) as advance:
        page, count = practice_html(exercises, pages, variants, seed, warn, advance)
    content = page.encode()
    write_atomically(out, content)
    noun = "variant" if count == 1 else "variants"
    note(f"Wrote {count} {noun} to {out} ({len(content) / 1e3:,.0f} kB).")
    note(
        "Its answers are inside it, so it is for practice only. Open it, or upload it to your LMS as a file."
    )
