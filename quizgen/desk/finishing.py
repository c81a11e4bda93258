"""Writing `results/` as `grade` does, and downloading the files for an LMS."""

import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from flask import Blueprint, Response, abort, flash, request
from werkzeug.wrappers import Response as Reply

from quizgen.desk.context import desk, go, page, posted, require_instructor
from quizgen.desk.hidden_names import PDFIUM
from quizgen.desk.workspace import Workspace
from quizgen.errors import InputError, QuizgenError
from quizgen.lms.grades.blackboard import blackboard_csv, fill_download
from quizgen.lms.grades.brightspace import brightspace_csv
from quizgen.lms.grades.canvas import canvas_csv
from quizgen.lms.grades.export import Export
from quizgen.lms.grades.gradebook import Gradebook
from quizgen.lms.grades.loading import load_grades
from quizgen.lms.grades.moodle import fill_worksheet, moodle_csv
from quizgen.publishing.results import GRADEBOOK, REPORT, grade
from quizgen.submissions.intake import Delivery
from quizgen.submissions.marks import read_marks

screens = Blueprint("finishing", __name__)


class _Format(NamedTuple):
    title: str
    make: Callable[[Gradebook], Export]
    fill: Callable[[Gradebook, Path], Export] | None = None


_FORMATS = {
    "canvas": _Format("Canvas", canvas_csv),
    "moodle": _Format("Moodle", moodle_csv, fill_worksheet),
    "brightspace": _Format("Brightspace", brightspace_csv),
    "blackboard": _Format("Blackboard", blackboard_csv, fill_download),
}


def are_results_current(workspace: Workspace) -> bool:
    """Says whether `results/` was worked out from all that the desk has counted."""
    try:
        grades = load_grades(workspace.folder.root)
    except InputError:
        return False
    holds = {id: script.pending for id, script in workspace.tally.scripts.items()}
    return grades.basis == workspace.tally.basis and holds == {one.id: one.pending for one in grades.students}


@screens.get("/finish")
def show() -> str:
    require_instructor()
    workspace, view = desk().workspace, desk().view
    return page(
        "finishing.html",
        is_current=are_results_current(workspace),
        results=workspace.folder.results,
        held=[script for script in view.present if script.pending],
        formats=_FORMATS,
        files=(GRADEBOOK, REPORT),
    )


@screens.post("/finish")
def finish() -> Reply:
    require_instructor()
    for warning in _write_results()[:3]:
        flash(warning[:300], "refused")
    flash("The results are written.", "saved")
    return go("finishing.show")


@screens.post("/finish/download")
def download() -> Response:
    require_instructor()
    name, workspace = posted("file"), desk().workspace
    if name not in (GRADEBOOK, REPORT):
        abort(404)
    if not are_results_current(workspace):
        _write_results()
    headers = {"Content-Disposition": f'attachment; filename="{name}"'}
    content = (workspace.folder.results / name).read_bytes()
    return Response(content, mimetype="application/octet-stream", headers=headers)


@screens.post("/finish/export")
def export() -> str:
    """Makes an LMS's file, and shows who is left out of it before it can be downloaded."""
    require_instructor()
    chosen, workspace = _FORMATS.get(posted("lms")) or abort(404), desk().workspace
    out_of = read_marks(posted("out_of"))
    if posted("out_of") and not out_of:
        raise InputError(f"'{posted('out_of')[:40]}' is not a number of marks")
    warnings = [] if are_results_current(workspace) else _write_results()
    try:
        made = _made(chosen, Gradebook(load_grades(workspace.folder.root), warnings.append, out_of))
    except QuizgenError as error:
        raise InputError(error.cause, _in_desk_words(error.remedy)) from None
    desk().downloads[posted("lms")] = workspace.tally.basis, made.content
    return page("export.html", made=made, lms=posted("lms"), chosen=chosen, warnings=warnings)


@screens.get("/finish/<lms>.csv")
def exported(lms: str) -> Reply:
    require_instructor()
    basis, content = desk().downloads.get(lms, (None, b""))
    if basis != desk().workspace.tally.basis or not are_results_current(desk().workspace):
        flash("The marks have changed since that file was made. Make it again.", "refused")
        return go("finishing.show")
    return Response(content, mimetype="text/csv", headers={"Content-Disposition": "attachment"})


def _made(chosen: _Format, book: Gradebook) -> Export:
    sheet = request.files.get("sheet")
    if not sheet:
        return chosen.make(book)
    if chosen.fill is None:
        raise InputError(f"{chosen.title} needs no sheet to fill in", "Leave that field empty.")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "sheet.csv")
        sheet.save(path)
        return chosen.fill(book, path)


def _in_desk_words(remedy: str) -> str:
    remedy = remedy.replace("Add --out-of", "Set ‘Out of’ to").replace("or --out-of", "or to")
    return remedy.partition(" and grade again")[0]


def _write_results() -> list[str]:
    """Grades the folder, and returns any warnings."""
    workspace, warnings = desk().workspace, list[str]()
    with PDFIUM:
        grade(workspace.folder.root, Delivery(), warn=warnings.append)
    workspace.catch_up()
    return warnings
