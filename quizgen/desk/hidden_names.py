"""Paints out the places on a scanned page where the paper has the student's name or id."""

import threading
from contextlib import closing
from pathlib import Path

from PIL import Image, ImageDraw

from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import IssuedExam
from quizgen.exams.printings import ID_BOX, Printing, Rectangle
from quizgen.submissions.pile import PilePage
from quizgen.text.messages import words

_GREY = 225
_HEAD, _FOOT = 52, 50
"""The depths, in points, of the margins that hold a page's header and footer."""
_ABOVE_FIELD, _BELOW_FIELD = 30, 14
_SHORTEST_NAME = 4
PDFIUM = threading.Lock()
"""PDFium must not be used by two threads at once."""


def in_picture(one: PilePage, x: float, y: float) -> tuple[float, float]:
    """Takes a point from the top left of the printed page to the picture's pixels."""
    a, b, c, d, e, f, g, h, i = one.page.to_picture
    depth = g * x + h * y + i
    return (a * x + b * y + c) / depth, (d * x + e * y + f) / depth


def hide_names(picture: Image.Image, one: PilePage, exam: IssuedExam, folder: ExamFolder) -> None:
    draw = ImageDraw.Draw(picture)
    if not (one.printing and one.page.to_picture):
        # With no codes there is only custom to go by: a name is at the top, and a printed id at the foot.
        width, height = picture.size
        draw.rectangle((0, 0, width, height * (0.3 if one.number == 1 else 0.08)), _GREY)
        if one.number:
            draw.rectangle((0, height * 0.94, width, height), _GREY)
        return
    for left, top, right, bottom in _named_areas(one, one.printing, exam, folder):
        corners = (left, top), (right, top), (right, bottom), (left, bottom)
        draw.polygon([in_picture(one, *corner) for corner in corners], _GREY)


def _named_areas(one: PilePage, printing: Printing, exam: IssuedExam, folder: ExamFolder) -> list[Rectangle]:
    width, height = printing.size
    areas: list[Rectangle] = [(0, 0, width, _HEAD), (0, height - _FOOT, width, height)]
    enrolment, id_box = exam.enrolments[one.student], one.places().get(ID_BOX)
    if id_box and id_box.frame:
        return [*areas, (0, id_box.frame[1] - _BELOW_FIELD, width, id_box.frame[3] + _BELOW_FIELD)]
    path = folder.paper(enrolment.file)
    if printing.paper != exam.digests[enrolment.paper] or not path.is_file():
        # The paper has been replaced, so the fields are only known to be high on the first page.
        return [*areas, (0, 0, width, height / 3)] if one.number == 1 else areas
    for _, top, _, bottom in _printed_at(path, one.number, words("paper.student_id")):
        if _HEAD < top < height - _FOOT:
            areas.append((0, top - _ABOVE_FIELD, width, bottom + _BELOW_FIELD))
    if len(name := enrolment.student.name) >= _SHORTEST_NAME:
        for left, top, right, bottom in _printed_at(path, one.number, name):
            areas.append((left - 4, top - 4, right + 4, bottom + 4))
    return areas


def _printed_at(path: Path, number: int, text: str) -> list[Rectangle]:
    """Finds a text on a page of a paper, so that an instructor's own template is followed too."""
    import pypdfium2

    found: list[Rectangle] = []
    with PDFIUM, closing(pypdfium2.PdfDocument(path)) as pdf:
        if number > len(pdf):
            return found
        page = pdf[number - 1]
        letters, height = page.get_textpage(), page.get_height()
        search = letters.search(text, match_case=True, match_whole_word=True)
        while hit := search.get_next():
            for index in range(letters.count_rects(*hit)):
                left, bottom, right, top = letters.get_rect(index)
                found.append((left, height - top, right, height - bottom))
    return found
