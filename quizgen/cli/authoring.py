"""`new` and `preview`: start a problem, and look at it."""

from collections.abc import Callable
from pathlib import Path

import click

from quizgen.cli.terminal import note, quoted, warn


@click.command("new", short_help="Start a problem from a small, commented one.")
@click.argument("id", metavar="ID")
@click.option("--from", "source", metavar="PROBLEM", help="Copy this problem instead; see `quizgen list`.")
def new_command(id: str, source: str | None) -> None:
    """Write the problem ID.yaml, ready to edit. ID may be a path, such as bank/beams/cantilever."""
    from quizgen.problems.catalogue import Catalogue
    from quizgen.publishing.new_problem import start_problem

    catalogue = Catalogue(warn=warn)
    path = start_problem(id, catalogue.path_of(source) if source else None, warn)
    if path.stem in catalogue.files:
        warn(f"A built-in problem is also called {path.stem}, so name yours by its file, {path.name}.")
    note(f"Wrote {path}. Edit it, then run:\n  quizgen preview {quoted(path)}\n  quizgen lint {quoted(path)}")


@click.command("preview", short_help="Make one problem's paper and key.")
@click.argument("problem")
@click.option("--seed", help="Another seed gives other numbers.  [default: 0]")
@click.option("--inputs", "file", metavar="FILE", help="Use these JSON inputs; - is standard input.")
@click.option(
    "--out",
    type=click.Path(file_okay=False, path_type=Path),
    default="build/preview",
    show_default=True,
    help="The folder to write to.",
)
@click.option("--watch", is_flag=True, help="Make them again at every save, until Ctrl-C.")
@click.option("--png", is_flag=True, help="Also write each page as a picture.")
def preview_command(
    problem: str, seed: str | None, file: str | None, out: Path, watch: bool, png: bool
) -> None:
    """Write the paper and the key of PROBLEM (an id or a file), and print their paths."""
    if seed is not None and file:
        raise click.UsageError("Give --seed or --inputs, not both.")
    if watch and file == "-":
        raise click.UsageError("--watch needs --inputs to be a file, since it reads them again.")
    from quizgen.cli.problems import read_given_variant
    from quizgen.problems.catalogue import Catalogue
    from quizgen.problems.drawing import sample_variants
    from quizgen.problems.problem import load_problem
    from quizgen.publishing.preview import preview_files, write_files

    path = Catalogue(warn=warn).path_of(problem)

    def make() -> dict[str, bytes]:
        loaded = load_problem(path, warn)
        variant = read_given_variant(loaded, file) if file else sample_variants(loaded, seed or "0", 1)[0]
        return preview_files(variant, "preview", warn, png=png)

    def write(files: dict[str, bytes]) -> None:
        names = list(files)
        write_files(files, out)
        for name in names:
            click.echo(out / name)

    if watch:
        _watch(path, [Path(file)] if file else [], make, write)
    else:
        write(make())


def _watch(
    path: Path,
    also: list[Path],
    make: Callable[[], dict[str, bytes]],
    write: Callable[[dict[str, bytes]], None],
) -> None:
    """Makes and writes the files at every save, until Ctrl-C.

    Files that a viewer has locked are kept, and written as soon as it lets go.
    """
    from quizgen.errors import QuizgenError
    from quizgen.publishing.preview import saves

    unwritten: dict[str, bytes] = {}
    try:
        note(f"Watching {path}. Press Ctrl-C to stop.")
        for has_changed in saves(path, also):
            try:
                if has_changed:
                    unwritten = make()
                if unwritten:
                    write(unwritten)
            except (QuizgenError, OSError) as error:
                if has_changed:
                    note(f"{click.style('Error:', fg='red')} {error}")
    except KeyboardInterrupt:
        note("Stopped.")
