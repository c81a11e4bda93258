"""Serves the pictures of scanned pages and boxes, with names painted out where they are to be hidden."""

import io
from functools import lru_cache
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from flask import Blueprint, Response, abort, session, url_for
from PIL import Image

from quizgen.desk.context import desk
from quizgen.desk.hidden_names import hide_names, in_picture
from quizgen.results.grading import Script
from quizgen.submissions.pile import PilePage

screens = Blueprint("pictures", __name__)

_KEEP = {"Cache-Control": "private, max-age=600"}


class Sheet(NamedTuple):
    """One scanned page, as a screen shows it."""

    url: str
    title: str
    size: tuple[int, int]
    start: float | None
    """How far down the work in question may begin, from 0 to 1; None if it is on another page."""


@screens.get("/pictures/<name>")
def plain(name: str) -> Response:
    return Response(_stored(name).read_bytes(), mimetype="image/jpeg", headers=_KEEP)


@screens.get("/pictures/unnamed/<name>")
def unnamed(name: str) -> Response:
    tally = desk().workspace.tally
    one = next((one for one in tally.pages if PurePosixPath(one.page.picture).name == name), None)
    if one is None or one.student not in tally.exam.enrolments:
        abort(404)
    with Image.open(_stored(name)) as stored:
        picture = stored.convert("L")
    hide_names(picture, one, tally.exam, tally.folder)
    data = io.BytesIO()
    picture.save(data, "JPEG", quality=75)
    return Response(data.getvalue(), mimetype="image/jpeg", headers=_KEEP)


def picture_url(picture: str) -> str:
    """`picture` is a path from the exam's folder, as the log has it."""
    return url_for("pictures.plain", name=PurePosixPath(picture).name)


def sheets_of(script: Script, label: str = "") -> list[Sheet]:
    """Returns a script's pages in order, and then its extra sheets. With no `label`, names are shown."""
    pages = script.returned.pages if script.returned else []
    endpoint = "pictures.unnamed" if label and not session.get("shows_names") else "pictures.plain"
    sheets = []
    for one in sorted(pages, key=lambda one: (not one.number, one.number)):
        name = PurePosixPath(one.page.picture).name
        if size := _size(desk().workspace.folder.scans / name):
            title = f"Page {one.number}" if one.number else "Extra sheet"
            is_on_it = one.printing and one.printing.paper == script.digest and label in one.places()
            start = _start(one, label, size[1]) if is_on_it else None
            sheets.append(Sheet(url_for(endpoint, name=name), title, size, start))
    return sheets


def _start(one: PilePage, label: str, height: int) -> float:
    """Returns where the last box before a part ends, since the part's own wording comes next."""
    top = 0.0
    for other, place in one.places().items():
        frames = [tick.frame for tick in place.ticks if tick.page == one.number]
        last = frames[-1] if frames else place.frame
        if last and (len(other), other) < (len(label), label):
            top = max(top, last[3])
    if not (one.printing and one.page.to_picture):
        return 0
    return max(0, min(1, in_picture(one, one.printing.size[0] / 2, top)[1] / height))


def _stored(name: str) -> Path:
    path = desk().workspace.folder.scans / name
    if not name.removesuffix(".jpg").replace("-", "").replace("_", "").isalnum() or not path.is_file():
        abort(404)
    return path


@lru_cache(maxsize=8192)
def _known_size(path: Path) -> tuple[int, int]:
    with Image.open(path) as picture:
        return picture.size


def _size(path: Path) -> tuple[int, int] | None:
    try:
        return _known_size(path)
    except OSError:
        return None
