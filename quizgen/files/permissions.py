"""Gives new files and folders the permissions of those that they replace."""

import os
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path


def copy_permissions(original: Path, copy: Path) -> None:
    """Gives `copy` the mode and group of `original`, if there is one and the disk allows it."""
    with suppress(OSError):
        wanted, found = original.stat(), copy.lstat()
        if stat.S_IFMT(wanted.st_mode) != stat.S_IFMT(found.st_mode):
            return
        mode = stat.S_IMODE(wanted.st_mode)
        if sys.platform != "win32" and wanted.st_gid != found.st_gid:
            try:
                os.chown(copy, -1, wanted.st_gid)
            except OSError:
                # The rights were meant for another group, so this one gets no more than everybody.
                mode &= ~stat.S_IRWXG | (mode & stat.S_IRWXO) << 3
        if mode != stat.S_IMODE(found.st_mode):
            os.chmod(copy, mode)


def copy_permissions_within(original: Path, copy: Path) -> None:
    """Gives everything under `copy` the permissions of its namesake under `original`."""
    for folder, subfolders, files in os.walk(copy, topdown=False):
        source, target = original / os.path.relpath(folder, copy), Path(folder)
        if os.path.isdir(source):
            for name in files + subfolders:
                copy_permissions(source / name, target / name)


@contextmanager
def owner_only(folder: Path) -> Iterator[None]:
    """Shuts other users out of `folder` until the block has ended well."""
    mode = stat.S_IMODE(folder.stat().st_mode)
    # Some disks, such as memory sticks, have no modes to set.
    with suppress(OSError):
        os.chmod(folder, mode & ~(stat.S_IRWXG | stat.S_IRWXO))
    yield
    with suppress(OSError):
        os.chmod(folder, mode)


def make_deletable(top: Path) -> None:
    """Makes what is under `top` writable, except files that are also linked from elsewhere."""
    for folder, subfolders, files in os.walk(top):
        for name in subfolders + files:
            path = os.path.join(folder, name)
            with suppress(OSError):
                status = os.lstat(path)
                if stat.S_ISDIR(status.st_mode):
                    os.chmod(path, status.st_mode | stat.S_IRWXU)
                elif stat.S_ISREG(status.st_mode) and status.st_nlink == 1:
                    os.chmod(path, status.st_mode | stat.S_IWUSR)
