"""The formats of `quizgen export` that hold questions."""

import functools
import textwrap
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from quizgen.cli.terminal import note, progress, warn

if TYPE_CHECKING:
    from quizgen.lms.questions.export import Drawn, QuestionExport

Advance = Callable[[int], None]


def _writes_questions(make: Callable[..., "QuestionExport"]) -> Callable[..., None]:
    """Wraps a format's function as a command that draws the variants and writes the file."""

    @click.argument("sources", metavar="SOURCE...", nargs=-1, required=True)
    @click.option("--out", required=True, type=click.Path(path_type=Path), help="The file to write.")
    @click.option(
        "--variants", type=click.IntRange(1, 500), default=10, show_default=True, help="For each problem."
    )
    @click.option(
        "--seed", default="", help="Another seed gives other variants. An exam's own is added to it."
    )
    @functools.wraps(make)
    def write(sources: tuple[str, ...], out: Path, variants: int, seed: str, **options: Any) -> None:
        from quizgen.exams.destination import check_destination
        from quizgen.exams.selection import select
        from quizgen.lms.questions.export import draw

        check_destination(out)
        selection = select(sources, warn)
        if not selection.exam and not seed:
            warn("Anyone with these problems can draw these variants. If marks count, give a secret --seed.")
        drawn = draw(selection, variants, seed, warn)
        with progress("Writing questions", len(drawn.questions)) as advance:
            export = make(drawn, advance, **options)
        export.write(out)
        _report(export, out)

    return write


def _report(export: "QuestionExport", out: Path) -> None:
    size = len(export.content)
    amount = f"{size / 1e6:.1f} MB" if size >= 1e6 else f"{size / 1e3:.0f} kB"
    note(f"Wrote {export.holds} to {out} ({amount}). It holds the answers.")
    if export.differences:
        note("What differs from the paper:")
    for difference in export.differences:
        note(
            textwrap.fill(
                difference, 110, initial_indent="  - ", subsequent_indent="    ", break_on_hyphens=False
            )
        )
    note(export.steps)


def _essays_option(default: bool) -> Callable[[Any], Any]:
    return click.option(
        "--essays/--no-essays",
        default=default,
        show_default=True,
        help="Ask formula and manual parts as essay questions, which you mark.",
    )


@click.command(short_help="Questions, for Moodle's question bank.")
@_writes_questions
@_essays_option(False)
def moodle_xml_command(drawn: "Drawn", advance: Advance, essays: bool) -> "QuestionExport":
    """Write a category for each problem, with a cloze question for each variant.

    SOURCE is a built exam's folder, an exam file, or banks and problems. The variants differ from every paper
    in a built exam.

    \b
    Example:
      quizgen export moodle-xml out --out questions.xml
    """
    from quizgen.lms.questions.moodle import moodle_xml

    return moodle_xml(drawn, essays, advance)


@click.command(short_help="Questions, as a quiz for Canvas (QTI 1.2).")
@_writes_questions
@_essays_option(True)
@click.option(
    "--quiz-per-variant", is_flag=True, help="Write one quiz for each variant, so that parts agree."
)
def canvas_qti_command(
    drawn: "Drawn", advance: Advance, essays: bool, quiz_per_variant: bool
) -> "QuestionExport":
    """Write an unpublished quiz, with a question group for each part.

    SOURCE is a built exam's folder, an exam file, or banks and problems. The variants differ from every paper
    in a built exam.

    \b
    Example:
      quizgen export canvas-qti out --out quiz.zip
    """
    from quizgen.lms.questions.canvas import canvas_qti

    return canvas_qti(drawn, essays, quiz_per_variant, advance)
