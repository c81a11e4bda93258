"""Describes a paper that has corner codes, for the scanner."""

from quizgen.exams.printings import Place, Printing, Rectangle, Tick
from quizgen.pages.student_paper import StudentPaper
from quizgen.typeset.areas import label_and_role
from quizgen.typeset.pdf.writer import PAGE_SIZES, PdfResult


def printing_of(paper: StudentPaper, pdf: PdfResult, scale: float) -> Printing:
    size = PAGE_SIZES[paper.exam.page_size]
    places: dict[str, Place] = {}
    for page, areas in enumerate(pdf.areas, 1):
        by_label: dict[str, dict[str, list[Rectangle]]] = {}
        for name, x, y, width, height in areas:
            label, role = label_and_role(name)
            # A form field lies a point inside its frame, before the page is scaled.
            out, bottom = 0 if role else scale, size[1] - y
            sides = (
                _tenths(x - out),
                _tenths(bottom - height - out),
                _tenths(x + width + out),
                _tenths(bottom + out),
            )
            by_label.setdefault(label, {}).setdefault(role, []).append(sides)
        for label, roles in by_label.items():
            if roles.keys() != {""}:
                places[label] = _place(page, roles, places.get(label))
    needed = set(range(1, pdf.pages + 1))
    if paper.exam.compact:
        needed = {place.page for place in places.values() if place.frame or place.ticks}
    student = paper.student.id if paper.student else ""
    return Printing(paper.digest, student, size, pdf.pages, tuple(sorted(needed)), places)


def _tenths(points: float) -> float:
    """Rounds to a tenth, several times as fast as `round` does."""
    return int(points * 10 + 0.5) / 10


def _place(page: int, roles: dict[str, list[Rectangle]], earlier: Place | None) -> Place:
    frame, room, printed = roles.get(""), roles.get("room"), roles.get("print")
    ticks = tuple(Tick(page, sides) for sides in roles.get("tick", ()))
    return Place(
        page,
        frame[0] if frame else None,
        room[0] if room else None,
        printed[0] if printed else None,
        earlier.ticks + ticks if earlier else ticks,
    )
