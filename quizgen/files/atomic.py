"""Writes a file so that it is either whole or untouched, and explains a write that failed."""

import errno
import os
import secrets
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from quizgen.errors import OutputError
from quizgen.files.permissions import copy_permissions

RETRY_DELAYS: tuple[float, ...] = (0.02, 0.05, 0.1, 0.3, 0.5)
"""Seconds to wait before each further try at a file that is held."""

_READ_ONLY_REMEDY = "Make it writable, or work in a copy somewhere else."


def write_atomically(path: str | os.PathLike[str], data: bytes) -> None:
    """Replaces `path` with `data`, making its folder if need be. On failure the old file is intact."""
    target = Path(os.path.realpath(path))
    temporary = target.parent / f".quizgen-{secrets.token_hex(6)}.tmp"
    try:
        if target.exists() and not target.is_file():
            target.write_bytes(data)  # A device or pipe must not be replaced; a folder raises.
            return
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            stream = temporary.open("xb")
        except PermissionError:
            # No program can have a new file open, so the folder is at fault.
            raise _read_only(_nearest_folder(target.parent), path) from None
        with stream:
            copy_permissions(target, temporary)
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        with_retries(os.replace, temporary, target)
    except OSError as error:
        raise output_error(error, path) from None
    finally:
        with suppress(OSError):
            temporary.unlink()


def with_retries(operation: Callable[..., object], *paths: Path) -> None:
    """Runs a rename or a deletion, trying again while a virus scanner or sync client may hold the file."""
    for delay in RETRY_DELAYS:
        try:
            operation(*paths)
            return
        except OSError as error:
            if not is_held(error):
                raise
        time.sleep(delay)
    operation(*paths)


def is_held(error: OSError) -> bool:
    """Tells whether the error is one that a file open in another program gives."""
    return isinstance(error, PermissionError) or error.errno == errno.EBUSY


def flush_to_disk(path: Path) -> None:
    """Makes a file, or a folder's list of names, outlast a power cut where the system can."""
    with suppress(OSError):
        descriptor = os.open(path, os.O_RDONLY if path.is_dir() else os.O_RDWR)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def output_error(error: OSError, path: str | os.PathLike[str]) -> OutputError:
    """Returns what to tell the user when writing to `path` failed."""
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return OutputError("the disk is full", "Free some space and run the command again.", path)
    if read_only := read_only_error(error, path):
        return read_only
    if os.path.isdir(path) and isinstance(error, IsADirectoryError | PermissionError):
        remedy = "It is a folder: check that the command expects one, and that you may write to it."
    elif is_held(error):
        remedy = "Close it if it is open in Excel or a PDF viewer, and check that you may write there."
    else:
        remedy = "Choose another place for the output."
    return OutputError(f"it could not be written ({error.strerror or error})", remedy, path)


def read_only_error(error: OSError, path: str | os.PathLike[str]) -> OutputError | None:
    """Returns the message for a failure that a read-only disk, folder or file explains, or else None."""
    if error.errno == errno.EROFS:
        return OutputError("the disk is read-only", _READ_ONLY_REMEDY, path)
    if not isinstance(error, PermissionError):
        return None
    target = Path(os.path.realpath(path))
    for folder in (_nearest_folder(target), _nearest_folder(target.parent)):
        if not os.access(folder, os.W_OK | os.X_OK):
            return _read_only(folder, path)
    if os.path.isfile(target) and not os.access(target, os.W_OK):
        return OutputError("this file is read-only", _READ_ONLY_REMEDY, path)
    return None


def _read_only(folder: Path, path: str | os.PathLike[str]) -> OutputError:
    return OutputError(f"the folder {folder} is read-only for you", _READ_ONLY_REMEDY, path)


def _nearest_folder(path: Path) -> Path:
    while not os.path.isdir(path) and path != path.parent:
        path = path.parent
    return path
