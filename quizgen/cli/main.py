"""The `quizgen` command: finds the subcommand, and turns errors into one message."""

import os
import sys
from typing import Any

import click

from quizgen import __version__
from quizgen.cli.groups import LazyGroup
from quizgen.errors import QuizgenError

# In the order of an instructor's work, which is how --help lists them.
_MODULE_OF_COMMAND = {
    "demo": "demo",
    "init": "starter",
    "build": "build",
    "scan": "scan",
    "mark": "mark",
    "grade": "grade",
    "export": "export",
    "push": "push",
    "serve": "serve",
    "practice": "practice",
    "check": "check",
    "list": "problems",
    "sample": "problems",
    "solve": "problems",
    "new": "authoring",
    "preview": "authoring",
    "lint": "lint",
    "schema": "schema",
}


class _Commands(LazyGroup):
    modules = _MODULE_OF_COMMAND

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except QuizgenError as error:
            raise click.ClickException(str(error)) from None
        except BrokenPipeError:
            raise
        except OSError as error:
            place = f"{error.filename}: " if error.filename else ""
            raise click.ClickException(f"{place}{error.strerror or error}.") from None


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="quizgen")
def cli() -> None:
    """Exams in which every student has their own numbers: papers, worked keys and fair marks.

    New here? Run `quizgen demo`. For an exam of your own: init, build, scan, mark, export.
    """


def main() -> None:
    # Our arrays are small, and a BLAS thread pool in each worker only slows start-up.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        # Names and symbols must not crash a console, or a pipe, in a legacy code page.
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="replace")
    cli(prog_name="quizgen")
