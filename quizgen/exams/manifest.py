"""The manifest of a build: what each student's paper printed, and where its boxes lie."""

import json
from collections.abc import Mapping
from pathlib import Path

from pydantic import BaseModel, ValidationError

from quizgen.errors import InputError
from quizgen.exams.question import Question
from quizgen.files.decoding import read_bytes
from quizgen.files.json_lines import json_in_lines

FORMAT = 1
_MAX_BYTES = 1_000_000_000

Position = tuple[int, float, float, float, float]
"""A page, counted from 1; then a box's left, bottom, width and height, in points."""


class PrintedBox(BaseModel):
    part: str
    options: list[int] | list[float] = []
    """In the order of their letters: places in the part's pool, or the values that are offered."""
    position: Position | None = None
    """None for a part with no box, and on a paper from before manifests were kept."""


class PrintedQuestion(BaseModel):
    problem: str
    seen: str
    """A digest of what the student saw."""
    key: str
    """A digest of its right answers and their bands."""
    boxes: dict[str, PrintedBox]
    """By label."""


class PaperManifest(BaseModel):
    """One student's printed paper."""

    digest: str
    """The paper's, as in the record."""
    pdf: str
    """A digest of the file as it was written."""
    questions: list[PrintedQuestion]

    def positions(self) -> dict[str, Position]:
        found = {}
        for question in self.questions:
            for label, box in question.boxes.items():
                if box.position:
                    found[label] = box.position
        return found


def describe(question: Question, seen: str, key: str, positions: Mapping[str, Position]) -> PrintedQuestion:
    """Returns the manifest's account of a question."""
    draw, boxes = question.variant.draw, {}
    for box in question.printed:
        name = box.part.name
        options = draw.options.get(name) or draw.offered.get(name, [])
        boxes[box.label] = PrintedBox(part=name, options=options, position=positions.get(box.label))
    return PrintedQuestion(
        problem=question.variant.problem.id,
        seen=seen,
        key=key,
        boxes=boxes,
    )


def manifest_bytes(papers: Mapping[str, PaperManifest]) -> bytes:
    """Returns the file that holds these papers, which are given by student id."""
    described = {student: paper.model_dump(exclude_defaults=True) for student, paper in papers.items()}
    return json_in_lines({"format": FORMAT, "papers": described})


def read_manifest(path: Path) -> dict[str, PaperManifest]:
    """Returns each student's paper; none if the file is missing or damaged, since a build can derive it."""
    if not path.is_file():
        return {}
    try:
        document = json.loads(read_bytes(path, _MAX_BYTES))
        if document["format"] > FORMAT:
            raise InputError("a newer quizgen wrote this manifest", "Upgrade quizgen.", path)
        return {id: PaperManifest.model_validate(paper) for id, paper in document["papers"].items()}
    except (ValueError, LookupError, TypeError, AttributeError, ValidationError):
        return {}
