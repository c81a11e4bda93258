"""Runs a command that is killed, or refused a rename, at a chosen point."""

import os
import warnings
from itertools import count

import pytest
from click.testing import CliRunner

from quizgen.cli.main import cli
from quizgen.submissions.log import Log

_WRITES = ("rename", "replace", "fsync", "link", "unlink", "rmdir", "mkdir")


def run_killed(arguments, at):
    """Kills a copy of this process before its `at`th change to the disk, and says whether it got so far."""
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
        child = os.fork()
    if child:
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        assert status in (0, 1, 9), "the command crashed"
        return status == 9
    status, steps = 2, count()
    try:

        def mortal(function, afterwards=False):
            def call(*arguments, **options):
                result = function(*arguments, **options) if afterwards else None
                if next(steps) == at:
                    os._exit(9)
                return result if afterwards else function(*arguments, **options)

            return call

        for name in _WRITES:
            setattr(os, name, mortal(getattr(os, name)))
        Log.add = mortal(Log.add, afterwards=True)  # Inside its transaction.
        status = _invoke(arguments).exit_code
    finally:
        os._exit(status)


def run_refused(arguments, at, lasting):
    """Refuses the `at`th rename, and if `lasting` every later one, as Windows does for an open file."""
    steps = count()

    def grudging(function):
        def call(source, target):
            step = next(steps)
            if step == at or (lasting and step > at):
                raise PermissionError(13, "Access is denied", str(source))
            function(source, target)

        return call

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("quizgen.files.atomic.RETRY_DELAYS", ())
        for name in ("rename", "replace"):
            patch.setattr(os, name, grudging(getattr(os, name)))
        assert _invoke(arguments).exit_code in (0, 1)


def _invoke(arguments):
    return CliRunner().invoke(cli, [str(one) for one in arguments], catch_exceptions=False)
