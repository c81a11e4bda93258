"""The legend, in centred rows under a figure, where it hides nothing."""

from collections.abc import Sequence

from quizgen.figures.scene import Look, Mark
from quizgen.text.spans import Rich
from quizgen.typeset.drawing import Item, Label, Point
from quizgen.typeset.figures.plane import Box, corners
from quizgen.typeset.figures.sheet import Sheet
from quizgen.typeset.figures.style import TEXT_SIZE
from quizgen.typeset.metrics import measure

SAMPLE = 18
SAMPLE_GAP = 4
ENTRY_GAP = 14
ROW_HEIGHT = 13
LEAST_WIDTH = 220


def legend(marks: Sequence[Mark], under: Box) -> tuple[list[Item], list[Box]]:
    """Returns the legend's items, and the room that they take."""
    looks = {mark.legend: mark.look for mark in marks if mark.legend}
    if not looks:
        return [], []
    sheet, boxes = Sheet(None), []
    for number, row in enumerate(_rows(list(looks), max(LEAST_WIDTH, under[2] - under[0]))):
        width = sum(map(_width, row)) - ENTRY_GAP
        x, y = (under[0] + under[2] - width) / 2, under[1] - ROW_HEIGHT * (number + 0.75)
        boxes.append((x, y - ROW_HEIGHT / 2, x + width, y))
        for text in row:
            _sample(sheet, looks[text], (x, y))
            sheet.decorate(Label((x + SAMPLE + SAMPLE_GAP, y - 0.28 * TEXT_SIZE), text, TEXT_SIZE))
            x += _width(text)
    return sheet.finish(), boxes


def _width(text: Rich) -> float:
    return SAMPLE + SAMPLE_GAP + measure(text, TEXT_SIZE)[0] + ENTRY_GAP


def _rows(texts: list[Rich], room: float) -> list[list[Rich]]:
    rows = [texts[:1]]
    for text in texts[1:]:
        if sum(map(_width, [*rows[-1], text])) - ENTRY_GAP > room:
            rows.append([])
        rows[-1].append(text)
    return rows


def _sample(sheet: Sheet, look: Look, at: Point) -> None:
    x, y = at
    if look.form == "shape":
        swatch = corners((x, y - 3.5, x + SAMPLE, y + 3.5))
        sheet.area(swatch, look)
        if look.colour != "none":
            sheet.outline(swatch, look)
    elif look.form != "points":
        sheet.arrow([at, (x + SAMPLE, y)], look)
    if look.marker:
        sheet.markers([(x + SAMPLE / 2, y)], look)
