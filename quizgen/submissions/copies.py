"""Copies of the answer files that have been graded. A copy is never changed or deleted."""

import os
import re
from pathlib import Path

from quizgen.errors import InputError
from quizgen.exams.folder import ExamFolder
from quizgen.files.atomic import write_atomically
from quizgen.files.decoding import read_bytes
from quizgen.files.digests import digest_of
from quizgen.submissions.sheets.sources import MAX_FILE_BYTES


def copy_name(name: str, digest: str) -> str:
    ending = re.sub(r"[^A-Za-z0-9_.-]", "_", Path(name).name)[-60:].rstrip(".")
    return f"{digest}-{ending}"


class Copies:
    def __init__(self, folder: ExamFolder) -> None:
        self.folder = folder
        self._root = Path(os.path.realpath(folder.root))
        self._unsaved: dict[str, bytes] = {}

    def origin(self, name: str | Path) -> str:
        """Returns a file's path from the exam's folder, which is the same from wherever it is named."""
        path = os.path.realpath(name)
        try:
            origin = Path(os.path.relpath(path, self._root)).as_posix()
        except ValueError:  # On another drive.
            origin = Path(path).as_posix()
        return origin.encode(errors="replace").decode()

    def is_inside_folder(self, origin: str) -> bool:
        return not origin.startswith("../") and not Path(origin).is_absolute()

    def exists(self, origin: str) -> bool:
        """Says whether there is such a file, or a zip that it may be inside."""
        path = self._root / origin
        return any(os.path.isfile(os.path.normpath(one)) for one in (path, *path.parents))

    def is_copy(self, origin: str) -> bool:
        return origin.startswith(f"{self.origin(self.folder.copies)}/")

    def hold(self, name: str, content: bytes) -> str:
        """Returns the name for a file's copy. Nothing is written until `save`."""
        kept_as = copy_name(name, digest_of(content))
        self._unsaved[kept_as] = content
        return kept_as

    def save(self, kept_as: str) -> None:
        if kept_as in self._unsaved and self._stored(kept_as) is None:
            self.folder.submissions.mkdir(mode=0o700, exist_ok=True)
            write_atomically(self.path(kept_as), self._unsaved[kept_as])

    def path(self, kept_as: str) -> Path:
        return self.folder.copies / Path(kept_as).name

    def content(self, kept_as: str) -> bytes | None:
        """Returns a copy's bytes; None if it is missing or has been altered."""
        return self._unsaved[kept_as] if kept_as in self._unsaved else self._stored(kept_as)

    def _stored(self, kept_as: str) -> bytes | None:
        if not self.path(kept_as).is_file():
            return None
        content = self.path(kept_as).read_bytes()
        return content if kept_as.startswith(digest_of(content)) else None

    def original(self, origin: str) -> bytes | None:
        """Returns the present bytes of the file that a copy was made from; None if it is no longer there."""
        try:
            return read_bytes(self._root / origin, MAX_FILE_BYTES)
        except (InputError, ValueError):
            return None
