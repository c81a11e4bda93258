"""`build`: papers, keys and the record."""

from pathlib import Path

import click

from quizgen.cli.terminal import note, progress, quoted, warn


@click.command("build", short_help="Make the papers, keys and record of an exam.")
@click.argument("exam", type=click.Path(path_type=Path))
@click.option(
    "--roster", type=click.Path(path_type=Path), metavar="FILE", help="The class: CSV, JSON or a workbook."
)
@click.option("--variants", type=click.IntRange(1, 10_000), metavar="N", help="Make N lettered versions.")
@click.option("--out", type=click.Path(path_type=Path), default="build", show_default=True, metavar="DIR")
@click.option("--force", is_flag=True, help="Replace papers that were built before.")
@click.option(
    "--update-problems", is_flag=True, help="Take this release's versions of issued built-in problems."
)
@click.option(
    "--workers", type=click.IntRange(1), metavar="N", help="Processes to use.  [default: all cores]"
)
@click.option("--encoding", metavar="NAME", help="The roster's code page, if it is guessed wrongly.")
@click.option("--id-column", metavar="NAME", help="The heading of the column that holds the students' ids.")
def build_command(
    exam: Path,
    roster: Path | None,
    variants: int | None,
    out: Path,
    force: bool,
    update_problems: bool,
    workers: int | None,
    encoding: str | None,
    id_column: str | None,
) -> None:
    """Build the exam file EXAM into DIR/handout (for students) and DIR/private (for you).

    With a roster, every student gets their own numbers; add --variants to share out N versions instead.
    Without one, a paper's code is the student id.

    Run it again after a late enrolment or a corrected formula: issued papers stay as they are.
    """
    from quizgen.publishing.workers import rare_collections_until_exit

    rare_collections_until_exit()  # Before the other imports, which make many objects too.
    from quizgen.exams.roster import read_roster
    from quizgen.publishing.build import build, issued_students, open_exam_file

    loaded = open_exam_file(exam, out, warn, update_problems=update_problems)
    students = []
    if roster:
        issued = issued_students(out)
        students = read_roster(
            roster, warn, encoding, id_column=id_column, issued=issued, force=force, note=note
        )
    if not (students or variants or loaded.spec.variants):
        note("With neither --roster nor --variants, there is one paper, version A.")
    built = build(
        loaded, students, out, versions=variants, force=force, workers=workers, warn=warn, progress=progress
    )
    folder, new = built.folder, built.students - built.kept
    note(
        f"Built {new} new paper{'s' * (new != 1)}"
        + (f"; {built.kept} issued before are unchanged." if built.kept else ".")
    )
    note(f"  To print:     {folder.print_run} (two-sided), or one file each in {folder.papers}")
    if folder.versions.is_dir():
        note(f"  To photocopy: {folder.versions} has each version with no name on it")
    note(f"  Keep secret:  {folder.private} (keys, key.csv, record.json)")
    if built.corrected:
        note(
            f"The keys now follow your changes to {', '.join(built.corrected)}. Grade again to update marks."
        )
    else:
        note(f"  To grade:     fill in {folder.answer_sheet}, then: quizgen grade {quoted(out)} FILE")
        if folder.printings.exists():
            note(f"  Or scan:      quizgen scan {quoted(out)} PILE.pdf, then: quizgen mark {quoted(out)}")
