"""A finished export: the file's content, and what to do with it."""

import json
from dataclasses import dataclass
from pathlib import Path

from quizgen.exams.destination import check_destination
from quizgen.files.atomic import write_atomically


@dataclass(frozen=True)
class Export:
    """A file for an LMS, not yet written."""

    content: bytes
    count: int
    """How many students it covers."""
    steps: str
    """Where to click to import it."""

    def write(self, path: Path, replaceable: tuple[str, ...] = (".csv", ".json")) -> None:
        check_destination(path, replaceable)
        write_atomically(path, self.content)


def json_bytes(document: object) -> bytes:
    return (json.dumps(document, indent=2) + "\n").encode("ascii")
