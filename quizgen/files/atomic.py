"""Writing a file so that it is either whole or untouched."""

import errno
import os
import secrets
import shutil
from contextlib import suppress
from pathlib import Path

from quizgen.errors import OutputError


def write_atomically(path: str | os.PathLike[str], data: bytes) -> None:
    """Replace `path` with `data`, making its folder if need be. On failure the old file is intact."""
    target = Path(os.path.realpath(path))
    temporary = target.parent / f".quizgen-{secrets.token_hex(6)}.tmp"
    try:
        if target.exists() and not target.is_file():
            target.write_bytes(data)  # A device or pipe must not be replaced; a folder raises.
            return
        target.parent.mkdir(parents=True, exist_ok=True)
        with temporary.open("xb") as stream:
            with suppress(OSError):
                shutil.copymode(target, temporary)
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        os.replace(temporary, target)
    except OSError as error:
        raise output_error(error, path) from None
    finally:
        with suppress(OSError):
            temporary.unlink()


def output_error(error: OSError, path: str | os.PathLike[str]) -> OutputError:
    """What to tell the user when writing to `path` failed."""
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return OutputError("the disk is full", "Free some space and run the command again.", path)
    if os.path.isdir(path) and isinstance(error, IsADirectoryError | PermissionError):
        remedy = "It is a folder: check that the command expects one, and that you may write to it."
    elif isinstance(error, PermissionError):
        remedy = "Close it if it is open in Excel or a PDF viewer, and check that you may write there."
    else:
        remedy = "Choose another place for the output."
    return OutputError(f"it could not be written ({error.strerror or error})", remedy, path)
