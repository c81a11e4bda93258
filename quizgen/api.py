"""The public Python API. Faults raise `QuizgenError`; warnings go through the `warnings` module."""

import json
import warnings
from collections.abc import Mapping
from os import PathLike, fspath
from pathlib import Path
from typing import Any

from quizgen.problems.catalogue import Catalogue
from quizgen.problems.drawing import sample_variants
from quizgen.problems.given import given_variant

File = str | PathLike[str]


def _warn(message: str) -> None:
    warnings.warn(message, stacklevel=2)


def sample(problem: File, count: int = 1, seed: str | int = 0) -> list[dict[str, Any]]:
    """Draws a problem, given by id or path: `{"inputs": {…}, "answers": {…}}` in the declared units."""
    loaded = Catalogue(warn=_warn).load(fspath(problem))
    return [variant.as_data() for variant in sample_variants(loaded, str(seed), count, _warn)]


def solve(problem: File, inputs: Mapping[str, float | list[float]]) -> dict[str, float | None]:
    """Returns the numeric answers for these inputs, in the declared units; None for any not finite."""
    loaded = Catalogue(warn=_warn).load(fspath(problem))
    answers: dict[str, float | None] = given_variant(loaded, inputs, _warn).as_data()["answers"]
    return answers


def build(
    exam: File,
    out: File,
    *,
    roster: File | None = None,
    variants: int | None = None,
    force: bool = False,
    update_problems: bool = False,
    id_column: str | None = None,
) -> None:
    """Builds an exam as `quizgen build` does, in this process alone."""
    from quizgen.exams.roster import read_roster
    from quizgen.publishing.build import build as build_folder
    from quizgen.publishing.build import issued_students, open_exam_file

    loaded = open_exam_file(Path(exam), Path(out), _warn, update_problems=update_problems)
    students = []
    if roster:
        issued = issued_students(Path(out))
        students = read_roster(roster, _warn, id_column=id_column, issued=issued, force=force)
    build_folder(loaded, students, Path(out), versions=variants, force=force, workers=1, warn=_warn)


def grade(out: File, *answers: File, feedback: bool = True, id_column: str | None = None) -> dict[str, Any]:
    """Grades as `quizgen grade` does, in this process alone, and returns what `grades.json` holds."""
    from quizgen.publishing import results, summary
    from quizgen.submissions.intake import Delivery

    delivery = Delivery(tuple(map(Path, answers)), id_column=id_column)
    graded = results.grade(Path(out), delivery, feedback=feedback, workers=1, warn=_warn)
    for message in summary.warnings(graded):
        _warn(message)
    grades: dict[str, Any] = json.loads(graded.folder.grades.read_bytes())
    return grades
