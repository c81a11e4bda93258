"""`scan`: files scanned pages and reads their boxes."""

from pathlib import Path

import click

from quizgen.cli.terminal import note, progress, quoted, warn


@click.command("scan", short_help="Read a scanned pile of papers.")
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@click.argument("files", nargs=-1, required=True, type=click.Path(path_type=Path))
@click.option(
    "--workers", type=click.IntRange(1), metavar="N", help="Processes to use.  [default: all cores]"
)
def scan_command(folder: Path, files: tuple[Path, ...], workers: int | None) -> None:
    """File the scanned pages in FILES, and read their boxes. Then run `quizgen mark DIR`, or `grade`.

    FILES are PDF, TIFF, JPEG or PNG files, or folders and zips of them, in any order and any way up. Each run
    adds to the last, and one that was stopped carries on. To take a scan out, grade with --forget FILE.
    """
    from quizgen.handwriting.reader import is_installed
    from quizgen.publishing.scan import scan, scan_lines, scan_warnings

    scanned = scan(folder, files, workers=workers, warn=warn, progress=progress)
    for line in scan_lines(scanned):
        click.echo(line)
    for message in scan_warnings(scanned):
        warn(message)
    if not is_installed():
        warn(
            "Handwriting was not read, so every written box will wait for you. To have it read, install "
            'quizgen with its extra (pip install ".[handwriting]"), and scan the same files again.'
        )
    note(f"Next: quizgen mark {quoted(folder)}")
