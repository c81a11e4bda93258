"""Replaces several subfolders of one folder together, so that a kill leaves the old set or the new.

Each run writes into a fresh folder under `.staging`. Once that is whole, a marker names it and its
subfolders, which are then swapped in by renaming; whoever next finds the marker finishes the swap.
What no marker names is never swapped in, and nothing that an unfinished swap needs is ever deleted.
"""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from quizgen.errors import OutputError
from quizgen.files.atomic import flush_to_disk, is_held, output_error, read_only_error, with_retries
from quizgen.files.permissions import copy_permissions_within, make_deletable, owner_only
from quizgen.files.swap import STAGING, Run, Swap, names_in, read_marker, rename
from quizgen.files.unlisted_swap import finish_unlisted, is_stranded, rescue_stranded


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
    """Yields an empty folder whose subfolders replace their namesakes in `root` if the block ends well."""
    with locked(root):
        finish_interrupted(root)
        _remove_leftovers(root)
        try:
            with _errors_explained(root):
                run = _start_run(root)
                with owner_only(run.new):
                    yield run.new
                    copy_permissions_within(root, run.new)
                names, present = names_in(run.new), names_in(root)
                swap = Swap(run, names, [name for name in names if name in present])
                swap.write_marker()
                _swap(swap)
        finally:
            _remove_leftovers(root)


def finish_interrupted(root: Path) -> None:
    """Brings a swap that was cut short to the new set of folders, or failing that to the old."""
    with _errors_explained(root):
        if not _unfinished_runs(root):
            return
        with locked(root, wait=10):
            try:
                for run in _unfinished_runs(root):
                    _recover(run)
            finally:
                _remove_leftovers(root)


def keep(source: Path, target: Path) -> None:
    """Carries a file over into the staged folder, without copying it where the disk allows."""
    target.parent.mkdir(parents=True, exist_ok=True)
    with suppress(OSError):
        os.link(source, target)
        return
    shutil.copy2(source, target)
    # The original is about to be deleted. Papers are too many to wait for, and can be printed again.
    if target.suffix != ".pdf":
        flush_to_disk(target)


def _start_run(root: Path) -> Run:
    taken, numbers, run = set(names_in(root / STAGING)), count(2), Run(root)
    while taken & {run.new.name, run.old.name, run.marker.name}:
        run = Run(root, f"-{next(numbers)}")
    run.new.mkdir(parents=True)
    return run


def _marked_runs(root: Path) -> list[Run]:
    runs = []
    for name in names_in(root / STAGING):
        if name == "ready" or (name.startswith("ready-") and name.removeprefix("ready-").isdecimal()):
            runs.append(Run(root, name.removeprefix("ready")))
    return runs


def _unfinished_runs(root: Path) -> list[Run]:
    if not os.path.isdir(root / STAGING):
        return []
    marked, runs = _marked_runs(root), []
    for run in marked:
        swap = read_marker(run)
        if swap is None or swap.waiting() or _missing(swap):
            runs.append(run)
    # Another user's run in progress is unreadable, and is not stranded.
    with suppress(PermissionError):
        if not marked and is_stranded(Run(root)):
            runs.append(Run(root))
    return runs


def _missing(swap: Swap) -> list[str]:
    """Lists the old folders that were set aside and have no successor in place."""
    present, set_aside = names_in(swap.run.root), names_in(swap.run.old)
    return [name for name in swap.replaced if name in set_aside and name not in present]


def _recover(run: Run) -> None:
    swap = read_marker(run)
    if swap and swap.waiting() and not swap.is_stale():
        _swap(swap)
        return
    try:
        if swap and swap.waiting():
            swap.go_back()
        elif swap:
            for name in _missing(swap):
                rename(run.old / name, run.root / name)
        elif run in _marked_runs(run.root):
            finish_unlisted(run)
        else:
            rescue_stranded(run)
    except OSError as error:
        raise _refusal(error, run, is_undone=False) from None
    _remove_marker(run)


def _swap(swap: Swap) -> None:
    try:
        swap.go_forward()
    except OSError as error:
        is_undone = False
        with suppress(OSError):
            swap.go_back()
            is_undone = _remove_marker(swap.run)
        raise _refusal(error, swap.run, is_undone=is_undone) from None
    _remove_marker(swap.run)


def _remove_marker(run: Run) -> bool:
    """Tries to remove the marker, and tells whether it has gone."""
    # The renames must reach the disk before any deletion does.
    flush_to_disk(run.root)
    try:
        with_retries(os.unlink, run.marker)
    except OSError as error:
        return isinstance(error, FileNotFoundError)
    flush_to_disk(run.marker.parent)
    return True


def _remove_leftovers(root: Path) -> None:
    """Deletes what it can of `.staging`, unless a swap still needs it. What stays is never used again."""
    staging = root / STAGING
    with suppress(OSError):
        unfinished, needed = _unfinished_runs(root), set()
        for run in unfinished:
            needed |= {run.new, run.old, run.marker}
        for name in names_in(staging):
            if staging / name not in needed:
                _remove(staging / name)
        staging.rmdir()


def _remove(path: Path) -> None:
    with suppress(OSError):
        if path.is_symlink() or not path.is_dir():
            path.unlink()
            return
        shutil.rmtree(path, ignore_errors=True)
        if path.exists():
            make_deletable(path)
            shutil.rmtree(path, ignore_errors=True)


def _refusal(error: OSError, run: Run, *, is_undone: bool) -> OutputError:
    folder = _outside_staging(error.filename or run.root, run.root)
    if read_only := read_only_error(error, folder):
        cause, remedy = read_only.cause, read_only.remedy
    elif is_held(error):
        cause = "this folder cannot be replaced"
        remedy = "Close any of its files that are open in Excel or a PDF viewer, then run this again."
    else:
        cause = f"this folder cannot be replaced ({error.strerror or error})"
        remedy = "Put that right, then run this again."
    if is_undone:
        return OutputError(f"{cause}, so nothing was changed", remedy, folder)
    remedy += f" Do not delete {run.root / STAGING}: the next command finishes the change from it."
    return OutputError(f"{cause}, so a change is unfinished", remedy, folder)


@contextmanager
def _errors_explained(root: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise output_error(error, _outside_staging(error.filename or root, root)) from None
    except OutputError as error:
        raise OutputError(error.cause, error.remedy, _outside_staging(error.file or root, root)) from None


def _outside_staging(path: str | os.PathLike[str], root: Path) -> Path:
    """Returns the place that a staged file is bound for, which is the one that the user knows."""
    if not Path(path).is_relative_to(root / STAGING):
        return Path(path)
    return root.joinpath(*Path(path).relative_to(root / STAGING).parts[1:])
