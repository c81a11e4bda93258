"""A student's scanned pages, with each box's mark and what was read there. It never adds an answer."""

from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

from quizgen.exams.folder import ExamFolder
from quizgen.exams.printings import ID_BOX, Place, Rectangle
from quizgen.marking.verdicts import Verdict
from quizgen.pages.feedback import Feedback, Line
from quizgen.pages.page_pictures import page_picture
from quizgen.results.grading import Script
from quizgen.submissions.pile import PilePage
from quizgen.text.messages import words
from quizgen.text.spans import Rich, Text, plain
from quizgen.typeset.drawing import Point
from quizgen.typeset.pdf.margin_notes import Note, NotedPage, Sign

_LONGEST_READING = 80
_OPTION_LETTER, _SIDE = 24, 60
_A4 = (595.28, 841.89)


class ScriptPage(NamedTuple):
    """Plain data, so that it can go to another process."""

    picture: Path | None
    """None if it is not to be shown."""
    to_picture: list[float]
    size: tuple[float, float]
    windows: list[Rectangle] | None
    """All that may be shown; None for the whole page."""
    notes: list[Note]


def script_pages(script: Script, feedback: Feedback, folder: ExamFolder) -> list[ScriptPage]:
    """Returns the pages that are filed as this student's, in order, with any extra sheets last."""
    copies: dict[tuple[str, int], list[PilePage]] = defaultdict(list)
    extras = []
    for one in script.returned.pages if script.returned else ():
        if one.printing:
            copies[one.printing.paper, one.number].append(one)
        elif one.page.sort != "other exam":  # That has somebody's name on it, and nothing says whose.
            extras.append(one)
    pages = [_printed_page(copies[key], script, feedback, folder) for key in sorted(copies)]
    size = pages[0].size if pages else _A4
    heading = [Note(_bold(words("returned.extra_sheet")))]
    return pages + [ScriptPage(folder.root / one.page.picture, [], size, None, heading) for one in extras]


def noted_page(page: ScriptPage) -> NotedPage:
    """Makes the page's picture, which is the slow part."""
    picture = page_picture(page.picture, page.to_picture, page.size, page.windows) if page.picture else None
    missing = [] if picture else [Note((), plain(words("returned.not_shown")))]
    return NotedPage(page.size, picture, [page.notes[0], *missing, *page.notes[1:]])


def _printed_page(
    copies: list[PilePage], script: Script, feedback: Feedback, folder: ExamFolder
) -> ScriptPage:
    one = copies[-1]
    assert one.printing
    places = {label: place for label, place in one.places().items() if label != ID_BOX}
    is_located = bool(one.page.to_picture)
    # Copies that differ may be two people's.
    picture = (
        folder.root / one.page.picture if all(_readings(copy) == _readings(one) for copy in copies) else None
    )
    notes = [Note(_bold(words("returned.page", number=one.number)), plain(words("returned.check")))]
    windows = None
    if one.printing.student not in ("", script.id):
        # The page bears a classmate's name, and perhaps their access code.
        windows = [frame for place in places.values() for frame in _frames(place, one.number)]
        notes.append(Note((), plain(words("returned.boxes_only"))))
        picture = picture if is_located else None
    # On a page from another build, a label may be another question's.
    for verdict in script.verdicts if one.printing.paper == script.digest else ():
        if place := places.get(verdict.box.label):
            at = _beside(place, one.number, one.printing.size[0]) if is_located and picture else None
            notes.append(_note(script, verdict, feedback.lines[verdict.box.label], at))
    return ScriptPage(picture, one.page.to_picture, one.printing.size, windows, notes)


def _readings(one: PilePage) -> dict[str, str]:
    return {label: box.text for label, box in one.page.boxes.items()}


def _frames(place: Place, page: int) -> list[Rectangle]:
    ticks = [tick.frame for tick in place.ticks if tick.page == page]
    return [*ticks, place.frame] if place.frame and place.page == page else ticks


def _beside(place: Place, page: int, width: float) -> Point | None:
    """Returns a spot just after a box and its unit; None for a sketch, which has only its page."""
    frames = _frames(place, page)
    if not frames:
        return None
    _, top, right, bottom = frames[-1]
    if place.ticks:
        # Clear of the options, so that it cannot seem to point one out.
        is_one_row = len(frames) > 1 and abs(frames[0][1] - top) < 1
        return (
            (right + _OPTION_LETTER, (top + bottom) / 2) if is_one_row else (width - _SIDE, frames[0][1] - 6)
        )
    if place.printed and place.page == page:
        right = max(right, place.printed[2])
    return right + 3, (top + bottom) / 2


def _note(script: Script, verdict: Verdict, line: Line, at: Point | None) -> Note:
    is_awaited = verdict in script.awaited() or (
        verdict in script.unreadable() and not script.is_settled(verdict)
    )
    sign: Sign = "ring"
    if line.marks and not is_awaited and line.score in (0, line.marks):
        sign = "tick" if line.score else "cross"
    score = "?" if is_awaited else f"{round(line.score, 2):g}"
    heading = _bold(f"{verdict.box.label}\u2002{score} / {round(line.marks, 2):g}")
    reading = () if verdict.box.is_marked_by_hand else _reading(script, verdict)
    comment = () if verdict.status == "correct" and not verdict.remark else line.remark
    return Note(heading, reading, comment, sign, at, _bold(score) if sign == "ring" else ())


def _reading(script: Script, verdict: Verdict) -> Rich:
    """Gives the text that was marked, whether the machine or a person read it."""
    assert script.returned
    by_person = script.returned.readings.get(verdict.box.label)
    text = "".join(
        filter(str.isprintable, " ".join((by_person.text if by_person else verdict.typed).split()))
    )
    if not text:
        return plain(words("returned.read_empty"))
    shortened = text if len(text) <= _LONGEST_READING else f"{text[:_LONGEST_READING]}…"
    return plain(words("returned.read_as", reading=shortened))


def _bold(text: str) -> Rich:
    return (Text(text, bold=True),)
