"""`adjustments.yaml`: the instructor's decisions, which are kept apart so that they survive a regrade."""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from pydantic import Field, model_validator

from quizgen.errors import Warn, suggest
from quizgen.exams.builds import Builds
from quizgen.exams.folder import ExamFolder
from quizgen.files.atomic import write_atomically
from quizgen.files.decoding import read_text
from quizgen.files.place import Place
from quizgen.files.sections import OneOrMore, Scalar, Section
from quizgen.files.yaml_file import MAX_BYTES, parse_yaml
from quizgen.resources import TEMPLATES

EVERYONE = "all"

# Text pasted from an email or a web page has spaces that YAML takes for letters.
_PLAIN_SPACES = str.maketrans("\u00a0\u2007\u2009\u202f\u3000", "     ", "\u200b\u2060")


class MarkSpec(Section):
    score: Scalar = Field(description="Marks, or a share such as 50%.")
    say: Scalar = Field("", description="Feedback for the student.")

    @model_validator(mode="before")
    @classmethod
    def _from_bare_score(cls, data: Any) -> Any:
        return {"score": data} if isinstance(data, str) else data


class AdjustmentsSpec(Section):
    """An instructor's changes to the automatic marks."""

    format: int = Field(1, ge=1, description="The version of this file's format.")
    marks: dict[str, dict[str, MarkSpec]] = Field({}, description="By student and label.")
    read_as: dict[str, dict[str, Scalar]] = Field({}, description="Text to mark in place of what was typed.")
    drop: OneOrMore[Scalar] = Field([], description="Parts or problems that count for nobody.")
    full_marks: OneOrMore[Scalar] = Field([], description="Parts or problems that everyone present earns.")
    papers: dict[str, Scalar] = Field({}, description="The paper that a student sat, if not their own.")
    cleared: OneOrMore[Scalar] = Field([], description="Flagged students whose work is their own.")
    reviewed: OneOrMore[Scalar] = Field([], description="Students whose marks stand as they are; or 'all'.")
    corrected: OneOrMore[Scalar] = Field(
        [], description="Problems whose latest key also marks the papers of earlier builds."
    )


class AdjustmentsFile(NamedTuple):
    spec: AdjustmentsSpec
    place: Place


def start_adjustments(folder: ExamFolder) -> None:
    """Writes the commented examples, unless there is a file already."""
    if not folder.adjustments.exists():
        write_atomically(folder.adjustments, (TEMPLATES / "adjustments.yaml").read_bytes())


def read_adjustments(builds: Builds, warn: Warn) -> AdjustmentsFile:
    """Reads the file, and checks the students, papers and problems that it names."""
    path = builds.folder.adjustments
    text = read_text(path, MAX_BYTES, warn) if path.exists() else ""
    if not re.search(r"(?m)^\s*[^#\s]", text):
        return AdjustmentsFile(AdjustmentsSpec.model_validate({}), Place(str(path)))
    file = parse_yaml(text.translate(_PLAIN_SPACES), str(path))
    spec, place, students = file.validate(AdjustmentsSpec), file.place, builds.current.enrolments
    for key in ("papers", "read_as", "marks"):
        for student in getattr(spec, key):
            require(student, students, "no student has the id", place / key / student)
    for key in ("cleared", "reviewed"):
        names = getattr(spec, key)
        for at, student in enumerate(names):
            if student.casefold() == EVERYONE and student not in students:
                names[at] = EVERYONE
            else:
                require(student, students, "no student has the id", place / key / at)
    for student, code in spec.papers.items():
        if not any(code in exam.record.papers for exam in builds.newest_first()):
            require(code, builds.current.record.papers, "no paper has the code", place / "papers" / student)
    for at, id in enumerate(spec.corrected):
        require(id, builds.current.record.problems, "no problem is called", place / "corrected" / at)
    return AdjustmentsFile(spec, place)


def require(name: str, known: Iterable[str], cause: str, place: Place) -> None:
    """Refuses a name that is not among those known, with a near match."""
    if name not in known:
        raise place.error(f"{cause} '{name}'", suggest(name, known))
