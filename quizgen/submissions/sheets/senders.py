"""Who uploaded a file, as its name in Canvas's or Moodle's zip of submissions says."""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from quizgen.exams.student import Student
from quizgen.exams.vocabulary import WORDS, plain_heading
from quizgen.text.names import name_words

# The first piece of a path that fits is the LMS's. A student chooses whatever follows.
_MOODLE = re.compile(r"(?P<name>[^_]*)_(?P<number>[0-9]{1,12})_assignsubmission_[a-z]+(?:_.*)?")
_CANVAS = re.compile(
    r"(?P<name>[^_\s]*)_(?:LATE_|late_)?(?P<number>[0-9]{1,18})_(?:[0-9]+_.+|text\.html|link\.html)"
)


class Upload(NamedTuple):
    """What an LMS wrote into a file's path."""

    key: str
    """The key of `Student.lms_ids` that `number` is."""
    number: str
    name: str
    download: str
    """The zip or folder that it came in."""


class Sender(NamedTuple):
    upload: Upload
    students: tuple[str, ...]
    """Those in the roster whom it may be."""
    is_stranger: bool = False
    """Its number and its name rule out everyone."""

    @property
    def student(self) -> str:
        return self.students[0] if len(self.students) == 1 else ""

    def __str__(self) -> str:
        return f"'{self.student}'" if self.student else f"'{self.upload.name}' ({self.upload.number})"


def upload_of(path: str) -> Upload | None:
    pieces = re.split(r"[/\\]", path)
    for place, piece in enumerate(pieces):
        found, key = _MOODLE.fullmatch(piece), "participant"
        # Canvas makes no folders, though a student may have uploaded a zip.
        if not found and "." in piece:
            found, key = _CANVAS.fullmatch(piece), "canvas_id"
        if found:
            return Upload(key, found["number"], found["name"], "/".join(pieces[:place]))
    return None


def have_different_senders(path: str, other: str) -> bool:
    """Says whether two files are two people's, however alike their content."""
    one, two = upload_of(path), upload_of(other)
    return bool(one and two and (one.key, one.number) != (two.key, two.number))


class Senders:
    """Finds uploaders in the roster: by the LMS's number for them, or else by their whole name."""

    def __init__(self, students: Iterable[Student]) -> None:
        self._students = {student.id: student for student in students}
        self._numbers: dict[tuple[str, str], str] = {}

    def of(self, path: str) -> Sender | None:
        """Returns who sent a file; None if its name does not show that it came from an LMS."""
        upload = upload_of(path)
        if upload is None:
            return None
        words = name_words(upload.name)
        numbered = self._index.get((upload.key, upload.number), [])
        named = self._index.get(("name", "".join(words)), [])
        if upload.key == "canvas_id":
            if not numbered and not named:
                return None  # Ordinary names have this form too, as scan_2027_01_a.pdf has.
            # Unlike a participant number, this one is the same in every assignment.
            named = [
                id for id in named if self._students[id].lms_ids.get("canvas_id") in (None, upload.number)
            ]
            if not numbered and not named:
                return Sender(upload, (), is_stranger=True)
        if numbered and named:
            both = tuple(id for id in numbered if id in named)
            return Sender(upload, both, is_stranger=not both)
        return Sender(upload, tuple(numbered or named))

    def is_plausible(self, sender: Sender, student: str) -> bool:
        """Says whether a file that names this student inside may be theirs."""
        if sender.students or sender.is_stranger:
            return student in sender.students
        theirs, ours = name_words(sender.upload.name), name_words(self._students[student].name)
        is_anonymous = plain_heading(sender.upload.name) in WORDS["participant"]
        return is_anonymous or not theirs or not ours or bool(set(theirs) & set(ours))

    def has_rival(self, sender: Sender, student: str) -> bool:
        """Notes a file as this student's, and says whether another uploader's in its zip was too."""
        upload = sender.upload
        return self._numbers.setdefault((upload.download, student), upload.number) != upload.number

    @cached_property
    def _index(self) -> dict[tuple[str, str], list[str]]:
        index: dict[tuple[str, str], list[str]] = defaultdict(list)
        for id, student in self._students.items():
            for key in ("participant", "canvas_id"):
                if key in student.lms_ids:
                    index[key, student.lms_ids[key]].append(id)
            # Canvas puts the family name first, and leaves out the spaces.
            words = name_words(student.name)
            for spelling in {"".join(words[start:] + words[:start]) for start in range(len(words))}:
                index["name", spelling].append(id)
        return index
