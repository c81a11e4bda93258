"""Turns one student's scanned pages into answers, and notices the pages that are missing or repeated."""

from collections.abc import Sequence

from quizgen.errors import listing
from quizgen.exams.printings import ID_BOX
from quizgen.scanning.scanned_page import ScannedBox
from quizgen.submissions.ledger import ReceivedFile
from quizgen.submissions.log import Entry
from quizgen.submissions.notices import Notice
from quizgen.submissions.pile import PilePage

_NOT_FOUND = ScannedBox(doubts=("not_found",))


def scanned_answers(pages: Sequence[PilePage], notices: list[Notice]) -> list[tuple[ReceivedFile, Entry]]:
    """Returns an entry for each page, as if a reader had typed it. These are worked out, and never logged."""
    copies: dict[tuple[int, int], list[PilePage]] = {}
    for one in pages:
        if one.printing:
            copies.setdefault((id(one.printing), one.number), []).append(one)
    entries = []
    earlier: dict[tuple[int, str], ScannedBox] = {}
    for same in copies.values():
        last, boxes = same[-1], _agreed(same)
        assert last.printing
        for label, box in boxes.items():
            # Only a choice whose options run over a page can be marked on two.
            if (id(last.printing), label) in earlier:
                boxes[label] = box._replace(doubts=(*box.doubts, "several_ticks"))
            earlier[id(last.printing), label] = box
        for copy in same[1:]:
            message = f"Page {copy.number} of '{copy.student}' was scanned before, as {same[0].where}."
            notices.append(Notice("repeat", copy.where, None, message, {}, copy.student))
        content = {label: box.text for label, box in boxes.items()}
        details = {"file": last.where, "scanned": boxes}
        file = last.file
        entry = Entry(
            "answer", file.source, last.student, last.printing.paper, "reader", content, details, ""
        )
        entries.append((file, entry._replace(id=file.arrived)))
    notices += _missing(pages)
    return entries


def _boxes(one: PilePage) -> dict[str, ScannedBox]:
    boxes = one.page.boxes
    if not one.page.printing:  # A person filed it, so nothing has been read.
        boxes = {label: _NOT_FOUND for label, place in one.places().items() if place.frame or place.ticks}
    found = {}
    for label, box in boxes.items():
        if label != ID_BOX:
            found[label] = box._replace(picture=box.picture or one.page.picture)
    return found


def _agreed(copies: Sequence[PilePage]) -> dict[str, ScannedBox]:
    """Takes each box from its clearest copy. Copies that differ may be two people's, and so are doubted."""
    read = [_boxes(copy) for copy in reversed(copies)]
    agreed = {}
    for label in dict.fromkeys(label for boxes in read for label in boxes):
        seen = [boxes.get(label) for boxes in read]
        seen = [box for box in seen if not (box and "not_found" in box.doubts)] or seen
        inked = [box for box in seen if box]
        if inked:
            best = min(inked, key=lambda box: (not box.guesses, len(box.doubts)))
            differs = len(inked) < len(seen) or len({box.text for box in inked if box.guesses}) > 1
            agreed[label] = best._replace(doubts=(*best.doubts, "copies_differ")) if differs else best
    return agreed


def _missing(pages: Sequence[PilePage]) -> list[Notice]:
    notices = []
    for last in {id(one.printing): one for one in pages}.values():
        seen = {one.number for one in pages if one.printing is last.printing}
        missing = [str(page) for page in last.printing.needed if page not in seen] if last.printing else []
        if missing:
            message = (
                f"The scans of '{last.student}' lack page {listing(missing, 20)}. Scan what is missing; "
                "or if it was not handed in, list the student under 'reviewed'."
            )
            notices.append(
                Notice("missing_page", last.file.name, None, message, {}, last.student, last.file.arrived)
            )
    return notices
