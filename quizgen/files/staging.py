"""Replaces several subfolders of one folder together, so that a kill leaves the old set or the new.

New content is written under `.staging/new`. Once it is whole, a marker is written and the subfolders
are swapped by renaming; whoever next finds the marker finishes the swap.
"""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from quizgen.errors import OutputError
from quizgen.files.atomic import output_error, write_atomically

_STAGING = ".staging"
_READY = "ready"


@contextmanager
def locked(root: Path, wait: float = 0) -> Iterator[None]:
    """Keeps other quizgen commands from writing here. The system frees the lock of a killed process."""
    from filelock import FileLock, Timeout

    try:
        root.mkdir(parents=True, exist_ok=True)
        # A singleton is re-entrant, so a command that holds the lock can still open the exam.
        lock = FileLock(root.resolve() / ".lock", is_singleton=True)
        lock.acquire(timeout=wait)
    except Timeout:
        raise OutputError(
            "another quizgen command is writing to this folder",
            "Wait for it to finish, then run this again.",
            root,
        ) from None
    except FileExistsError:
        raise OutputError("this is a file, not a folder", "Name a folder.", root) from None
    except OSError as error:
        raise output_error(error, root) from None
    try:
        yield
    finally:
        lock.release()


@contextmanager
def staged(root: Path) -> Iterator[Path]:
    """A folder whose subfolders will replace their namesakes in `root` if the block ends well."""
    with locked(root):
        finish_interrupted(root)
        staging = root / _STAGING
        shutil.rmtree(staging, ignore_errors=True)
        try:
            (staging / "new").mkdir(parents=True, exist_ok=True)
            yield staging / "new"
            write_atomically(staging / _READY, b"")
            _swap(root)
        except OSError as error:
            raise output_error(error, _final_path(error, root)) from None
        except OutputError as error:
            raise OutputError(error.cause, error.remedy, _outside_staging(error.file or root, root)) from None
        finally:
            if not (staging / _READY).exists():
                shutil.rmtree(staging, ignore_errors=True)


def finish_interrupted(root: Path) -> None:
    if (root / _STAGING / _READY).exists():
        with locked(root, wait=10):
            if (root / _STAGING / _READY).exists():
                _swap(root)


def _swap(root: Path) -> None:
    staging = root / _STAGING
    (staging / "old").mkdir(exist_ok=True)
    names = sorted(path.name for path in (staging / "new").iterdir())
    # Every old folder goes before any new one comes, so new papers never lie beside old keys.
    moves = [(root / name, staging / "old" / name) for name in names if os.path.lexists(root / name)]
    moves += [(staging / "new" / name, root / name) for name in names]
    for done, (source, target) in enumerate(moves):
        try:
            os.rename(source, target)
        except OSError:
            for back, moved in reversed(moves[:done]):
                os.rename(moved, back)
            (staging / _READY).unlink()
            raise OutputError(
                "this folder cannot be replaced, so nothing was changed",
                "Close any of its files that are open in Excel or a PDF viewer, then run this again.",
                root / source.name,
            ) from None
    (staging / _READY).unlink()
    shutil.rmtree(staging, ignore_errors=True)


def keep(source: Path, target: Path) -> None:
    """Carries a file over into the staged folder, without copying it where the disk allows."""
    target.parent.mkdir(parents=True, exist_ok=True)
    with suppress(OSError):
        os.link(source, target)
        return
    shutil.copy2(source, target)


def _final_path(error: OSError, root: Path) -> Path:
    return _outside_staging(error.filename or root, root)


def _outside_staging(path: str | os.PathLike[str], root: Path) -> Path:
    """Messages name the file that the user knows."""
    new = root / _STAGING / "new"
    return root / Path(path).relative_to(new) if Path(path).is_relative_to(new) else Path(path)
