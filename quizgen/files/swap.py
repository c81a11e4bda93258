"""Swaps one run's staged folders into place, or back, from whatever point an earlier try reached.

Progress is read from where the folders are, so each step is a single rename. Going back takes the same
steps in reverse, so a kill on the way back leaves a state from which either way is still open.
"""

import json
import os
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from quizgen.files.atomic import flush_to_disk, with_retries, write_atomically

STAGING = ".staging"


@dataclass(frozen=True)
class Run:
    """The places that one run uses under `.staging`. No two runs share any."""

    root: Path
    suffix: str = ""

    @property
    def new(self) -> Path:
        return self.root / STAGING / f"new{self.suffix}"

    @property
    def old(self) -> Path:
        return self.root / STAGING / f"old{self.suffix}"

    @property
    def marker(self) -> Path:
        return self.root / STAGING / f"ready{self.suffix}"


@dataclass(frozen=True)
class Swap:
    """What a marker says: the subfolders that a run staged, and which of them replace one."""

    run: Run
    names: list[str]
    replaced: list[str]

    def write_marker(self) -> None:
        """Commits to the swap: from now on, any command may finish it."""
        for name in self.names:
            flush_to_disk(self.run.new / name)
        flush_to_disk(self.run.new)
        content = {"folder": self.run.new.name, "names": self.names, "replaced": self.replaced}
        write_atomically(self.run.marker, json.dumps(content).encode())
        flush_to_disk(self.run.marker.parent)

    def waiting(self) -> list[str]:
        """Lists the staged folders that are not yet in place."""
        staged = names_in(self.run.new)
        return [name for name in self.names if name in staged]

    def is_stale(self) -> bool:
        """Tells whether going on would lose something: a staged folder has gone, or an old one was edited."""
        root, waiting = self.run.root, self.waiting()
        present, set_aside = names_in(root), names_in(self.run.old)
        for name in self.names:
            if name in waiting:
                if name not in set_aside and _has_file_newer_than(root / name, self.run.marker):
                    return True
            elif name not in present or (name in self.replaced and name not in set_aside):
                return True
        return False

    def go_forward(self) -> None:
        """Puts the new folders in place."""
        root, old, waiting = self.run.root, self.run.old, self.waiting()
        old.mkdir(exist_ok=True)
        # Every old folder goes before any new one comes, so new papers never lie beside old keys.
        for name in waiting:
            if name in self.replaced and name in names_in(root) and name not in names_in(old):
                rename(root / name, old / name)
        for name in waiting:
            _put_in_place(self.run.new / name, root)

    def go_back(self) -> None:
        """Puts the old folders back in place."""
        root, waiting, set_aside = self.run.root, self.waiting(), names_in(self.run.old)
        for name in reversed(self.names):
            is_the_old_one = name in self.replaced and name not in set_aside
            if name not in waiting and not is_the_old_one and name in names_in(root):
                rename(root / name, self.run.new / name)
        for name in reversed(self.replaced):
            if name in set_aside:
                _put_in_place(self.run.old / name, root)


def read_marker(run: Run) -> Swap | None:
    """Returns the swap that a run's marker describes, or None if it is empty or damaged."""
    try:
        content = json.loads(run.marker.read_bytes())
        swap = Swap(run, list(content["names"]), list(content["replaced"]))
        if content["folder"] == run.new.name:
            return swap
    except (FileNotFoundError, ValueError, KeyError, TypeError):
        pass
    return None


def names_in(folder: Path) -> list[str]:
    """Lists a folder. An unreadable one raises, so that it is never taken for an empty one."""
    try:
        return sorted(os.listdir(folder))
    except (FileNotFoundError, NotADirectoryError):
        return []


def rename(source: Path, target: Path) -> None:
    with_retries(os.rename, source, target)


def free_name(path: Path) -> Path:
    """Returns `path`, with a number added if it is taken."""
    taken, numbers, name = names_in(path.parent), count(2), path.name
    while name in taken:
        name = f"{path.name}-{next(numbers)}"
    return path.with_name(name)


def _put_in_place(folder: Path, root: Path) -> None:
    target = root / folder.name
    if folder.name in names_in(root):
        # Somebody made it while the swap was interrupted, so it is not ours to delete.
        rename(target, free_name(root / f"{folder.name}-set-aside"))
    rename(folder, target)


def _has_file_newer_than(folder: Path, marker: Path) -> bool:
    written = marker.stat().st_mtime_ns
    for parent, _, files in os.walk(folder):
        for name in files:
            if os.lstat(os.path.join(parent, name)).st_mtime_ns > written:
                return True
    return False
