"""What commands say on standard error: notes, warnings and progress."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import click


def note(message: str) -> None:
    click.echo(message, err=True)


def warn(message: str) -> None:
    click.echo(f"{click.style('Warning:', fg='yellow')} {message}", err=True)


def quoted(path: object) -> str:
    """For a command that the user may copy; double quotes suit every shell."""
    return f'"{path}"' if " " in str(path) else str(path)


@contextmanager
def progress(label: str, total: int) -> Iterator[Callable[[int], None]]:
    """A bar on a terminal, one line otherwise. Call what it yields with the number just finished."""
    with click.progressbar(length=total, label=label, file=sys.stderr, show_pos=True) as bar:
        yield bar.update
