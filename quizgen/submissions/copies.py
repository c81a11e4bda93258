"""Copies of the answer files that have been graded, so that a regrade needs nothing else.

A copy is never changed or deleted. The index says which of them count, and in what order.
"""

import hashlib
import json
import os
import re
from collections.abc import Sequence
from pathlib import Path

from pydantic import BaseModel, Field

from quizgen.errors import InputError, suggest
from quizgen.exams.folder import SUBMISSIONS, ExamFolder
from quizgen.files.atomic import write_atomically

FORMAT = 1
_COPIES = f"{SUBMISSIONS}/files"
_START_AGAIN = "Restore it from a backup, or delete index.json and give all the answer files again."


class KeptFile(BaseModel):
    name: str
    """As it was given, for messages."""
    origin: str
    """Its path from the exam's folder. A file with the same origin is a newer version of this one."""
    kept_as: str = Field(pattern=r"^[0-9a-f]{16}-[\w.-]*$")
    encoding: str | None = None
    from_markers: bool = False

    @property
    def digest(self) -> str:
        return self.kept_as[:16]


class _Index(BaseModel):
    format: int = FORMAT
    files: list[KeptFile]


def digest_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]


class Store:
    def __init__(self, folder: ExamFolder) -> None:
        self.root = Path(os.path.realpath(folder.root))
        self.copies = folder.root / _COPIES
        self._index = self.copies / "index.json"
        self._unsaved: dict[str, bytes] = {}

    def files(self) -> list[KeptFile]:
        if not self._index.exists():
            return []
        try:
            data = json.loads(self._index.read_bytes())
            if data["format"] > FORMAT:
                cause = (
                    f"a newer quizgen wrote this in format {data['format']}; this one reads up to {FORMAT}"
                )
                raise InputError(cause, "Upgrade quizgen.", self._index)
            return _Index.model_validate(data).files
        except (ValueError, LookupError, TypeError, RecursionError):
            raise InputError("the list of answer files is damaged", _START_AGAIN, self._index) from None

    def origin(self, name: str) -> str:
        path = os.path.realpath(name)
        try:
            return Path(os.path.relpath(path, self.root)).as_posix()
        except ValueError:  # On another drive.
            return Path(path).as_posix()

    def receive(self, name: str, content: bytes, encoding: str | None, from_markers: bool) -> KeptFile:
        """Nothing is written until `save`."""
        ending = re.sub(r"[^A-Za-z0-9_.-]", "_", Path(name).name)[-60:].rstrip(".")
        kept_as = f"{digest_of(content)}-{ending}"
        self._unsaved[kept_as] = content
        shown, origin = (text.encode(errors="replace").decode() for text in (name, self.origin(name)))
        return KeptFile(
            name=shown, origin=origin, kept_as=kept_as, encoding=encoding, from_markers=from_markers
        )

    def content(self, file: KeptFile) -> bytes:
        if file.kept_as in self._unsaved:
            return self._unsaved[file.kept_as]
        path = self.copies / file.kept_as
        if not path.is_file() or digest_of(content := path.read_bytes()) != file.digest:
            raise InputError(f"this copy of {file.name} is missing or altered", _START_AGAIN, path)
        return content

    def save(self, files: Sequence[KeptFile]) -> None:
        for file in files:
            if file.kept_as in self._unsaved:
                write_atomically(self.copies / file.kept_as, self._unsaved[file.kept_as])
        if files or self._index.exists():
            write_atomically(self._index, _Index(files=list(files)).model_dump_json(indent=1).encode())

    def without(self, files: Sequence[KeptFile], name: str) -> list[KeptFile]:
        """`name` is a file, or the folder or zip that files came in."""
        origin = self.origin(name)
        left = [file for file in files if not f"{file.origin}/".startswith(f"{origin}/")]
        if len(left) == len(files):
            left = [file for file in files if file.name != name]
        if len(left) == len(files):
            remedy = suggest(name, (file.name for file in files))
            raise InputError(f"'{name}' is not among the answer files that were graded", remedy)
        return left


def not_given_again(kept: Sequence[KeptFile], given: Sequence[KeptFile]) -> list[KeptFile]:
    """A file is the same one if it has the same path or the same content."""
    again = {key for file in given for key in (file.digest, file.origin)}
    return [file for file in kept if again.isdisjoint((file.digest, file.origin))]


def merged(kept: Sequence[KeptFile], given: Sequence[KeptFile]) -> list[KeptFile]:
    """The given files come last, in their order, and replace their earlier selves."""
    earlier = {key: file for file in kept for key in (file.digest, file.origin)}
    files = not_given_again(kept, given)
    for file in given:
        old = earlier.get(file.origin) or earlier.get(file.digest) or file
        files.append(file.model_copy(update={"from_markers": file.from_markers or old.from_markers}))
    # An old copy that is brought back must not undo the corrections made since.
    return sorted(files, key=lambda file: not file.origin.startswith(f"{_COPIES}/"))
