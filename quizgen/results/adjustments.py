"""`adjustments.yaml`: the instructor's decisions, which are kept apart so that they survive a regrade."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pydantic import Field, model_validator

from quizgen.errors import InputError, Warn, suggest
from quizgen.exams.class_papers import ClassPapers
from quizgen.exams.folder import ExamFolder
from quizgen.exams.question import Box
from quizgen.files.atomic import write_atomically
from quizgen.files.decoding import read_text
from quizgen.files.place import Place
from quizgen.files.sections import OneOrMore, Scalar, Section
from quizgen.files.yaml_file import MAX_BYTES, parse_yaml
from quizgen.problems.parts import Part
from quizgen.resources import TEMPLATES

_MARK = re.compile(r"(\d{1,4}(?:[.,]\d{0,20})?|[.,]\d{1,20}) ?(%?)", re.ASCII)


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


@dataclass
class Adjustments:
    marks: dict[str, dict[str, tuple[float, str]]] = field(default_factory=dict)
    """By student and label: the share of the box's marks, and a remark."""
    read_as: dict[str, dict[str, str]] = field(default_factory=dict)
    dropped: set[Part] = field(default_factory=set)
    full_marks: set[Part] = field(default_factory=set)
    cleared: set[str] = field(default_factory=set)
    reviewed: set[str] = field(default_factory=set)


def adjustments_path(folder: ExamFolder) -> Path:
    return folder.root / "adjustments.yaml"


def start_adjustments(folder: ExamFolder) -> None:
    """Writes the commented examples, unless there is a file already."""
    if not (path := adjustments_path(folder)).exists():
        write_atomically(path, (TEMPLATES / "adjustments.yaml").read_bytes())


def share_of(text: str, box: Box) -> float:
    """Of the box's marks, from `1.5` or `50%`."""
    match = _MARK.fullmatch(text.strip())
    number, most = (
        float(match[1].replace(",", ".")) if match else -1,
        100 if match and match[2] else box.marks,
    )
    if not 0 <= number <= most + 1e-9:
        remedy = f"Give a number from 0 to {box.marks:g}, or a share such as 50%."
        raise InputError(f"'{text[:40]}' is not a mark for {box.label}", remedy)
    return min(number / most, 1) if most else 0


def read_adjustments(folder: ExamFolder, papers: ClassPapers, warn: Warn) -> Adjustments:
    """Also moves students to the papers that they sat."""
    path = adjustments_path(folder)
    text = read_text(path, MAX_BYTES, warn) if path.exists() else ""
    if not re.search(r"(?m)^\s*[^#\s]", text):
        return Adjustments()
    file = parse_yaml(text, str(path))
    spec, place = file.validate(AdjustmentsSpec), file.place
    for student, code in spec.papers.items():
        _require(student, papers.code_of, "no student has the id", place / "papers" / student)
        _require(code, papers.places, "no paper has the code", place / "papers" / student)
        papers.code_of[student] = code
    found = Adjustments(read_as=spec.read_as)
    for student, texts in spec.read_as.items():
        _boxes(student, texts, papers, place / "read_as" / student)
    for student, marks in spec.marks.items():
        for box in _boxes(student, marks, papers, place / "marks" / student):
            with (place / "marks" / student / box.label).blamed():
                mark = marks[box.label]
                found.marks.setdefault(student, {})[box.label] = share_of(mark.score, box), mark.say
    for key, parts in (("drop", found.dropped), ("full_marks", found.full_marks)):
        for at, name in enumerate(getattr(spec, key)):
            parts.update(_parts(name, papers, place / key / at))
    for key, students in (("cleared", found.cleared), ("reviewed", found.reviewed)):
        for at, student in enumerate(getattr(spec, key)):
            if student == "all" and student not in papers.code_of:
                students.update(papers.code_of)
            else:
                students.add(_require(student, papers.code_of, "no student has the id", place / key / at))
    return found


def _require(name: str, known: Iterable[str], cause: str, place: Place) -> str:
    if name not in known:
        raise place.error(f"{cause} '{name}'", suggest(name, known))
    return name


def _boxes(student: str, labels: Iterable[str], papers: ClassPapers, place: Place) -> list[Box]:
    _require(student, papers.code_of, "no student has the id", place)
    boxes = {box.label: box for _, box in papers.boxes(student)}
    return [
        boxes[_require(label, boxes, f"the paper of {student} has no box", place / label)] for label in labels
    ]


def _parts(name: str, papers: ClassPapers, place: Place) -> set[Part]:
    """Named by label, question number, problem, or `problem/answer`."""
    meanings: dict[str, dict[object, set[Part]]] = {}
    for question, _ in papers.layouts:
        id = question.variant.problem.id
        for box in question.boxes:
            for text in (box.label, f"{id}/{box.part.name}"):
                meanings.setdefault(text, {})[id, box.part.name] = {box.part}
            for text in (id, str(question.number)):
                meanings.setdefault(text, {}).setdefault(id, set()).add(box.part)
    first, *others = meanings[_require(name, meanings, "no part or problem is called", place)].values()
    if others:
        raise place.error(
            f"'{name}' is not the same on every paper", "Name it as problem/answer, as the report does."
        )
    return first
