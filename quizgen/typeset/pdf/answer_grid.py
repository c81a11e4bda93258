"""Sets the boxes of an answer sheet."""

from functools import lru_cache

from quizgen.typeset.areas import area_name
from quizgen.typeset.document import AnswerBox, AnswerGrid, TickRow, option_letter
from quizgen.typeset.pdf.operators import box, move
from quizgen.typeset.pdf.pages import Blank, Frame, Slab
from quizgen.typeset.pdf.paragraphs import BODY, TICK, set_tick
from quizgen.typeset.pdf.pieces import rich_piece, show, text_piece

_LABEL_WIDTH, _BOX_WIDTH, _HEIGHT, _BETWEEN = 34.0, 124.0, 24.0, 7.0
_TICK_PITCH = 36.0
_BASELINE = -_HEIGHT / 2 - 0.275 * BODY


@lru_cache(maxsize=16)
def set_answer_grid(grid: AnswerGrid, frame: Frame) -> list[Slab]:
    half = frame.width / 2
    lines: list[Slab] = []
    is_right_free = False
    for cell in grid.cells:
        is_narrow = _least_width(cell) <= half
        width = half if is_narrow else frame.width
        slab = _set_ticks(cell, width) if isinstance(cell, TickRow) else _set_box(cell, width)
        if is_narrow and is_right_free:
            left = lines[-1]
            blanks = tuple(blank._replace(x=blank.x + half) for blank in slab.blanks)
            operators = left.operators + move(slab.operators, half, 0)
            lines[-1] = left._replace(operators=operators, blanks=left.blanks + blanks)
            is_right_free = False
        else:
            lines.append(slab)
            is_right_free = is_narrow
    return lines


def _unit_width(cell: AnswerBox) -> float:
    return rich_piece(cell.unit).width * BODY / 1000 + 6 if cell.unit else 0


def _least_width(cell: AnswerBox | TickRow) -> float:
    if isinstance(cell, TickRow):
        return _LABEL_WIDTH + cell.count * _TICK_PITCH
    return _LABEL_WIDTH + _BOX_WIDTH * (3 if cell.wide else 1) + _unit_width(cell) + 8


def _set_box(cell: AnswerBox, room: float) -> Slab:
    label, unit = cell.label, _unit_width(cell)
    width = min(_BOX_WIDTH * (3 if cell.wide else 1), max(room - _LABEL_WIDTH - unit, _BOX_WIDTH))
    operators = (
        show(text_piece(label, True), 0, _BASELINE, BODY)
        + box(_LABEL_WIDTH, -_HEIGHT, width, _HEIGHT, 0.7)
        + show(rich_piece(cell.unit), _LABEL_WIDTH + width + 6, _BASELINE, BODY)
    )
    clear = _BETWEEN - 2
    blanks = (
        Blank(label, _LABEL_WIDTH + 1, 1 - _HEIGHT, width - 2, _HEIGHT - 2),
        Blank(area_name(label, "room"), 0, -_HEIGHT - clear, room - 3, _HEIGHT + 2 * clear),
        Blank(area_name(label, "print"), 0, -_HEIGHT, _LABEL_WIDTH + width + unit, _HEIGHT),
    )
    return Slab(_HEIGHT, operators, _BETWEEN, _BETWEEN, blanks=blanks)


def _set_ticks(cell: TickRow, room: float) -> Slab:
    in_a_line = max(int((room - _LABEL_WIDTH) / _TICK_PITCH), 1)
    operators, blanks, line = show(text_piece(cell.label, True), 0, _BASELINE, BODY), [], 0
    for position in range(cell.count):
        line, column = divmod(position, in_a_line)
        x, drop = _LABEL_WIDTH + column * _TICK_PITCH, line * _HEIGHT
        square, blank = set_tick(cell.label, x, -(_HEIGHT + TICK) / 2 - drop)
        operators += square + show(text_piece(option_letter(position)), x + TICK + 5, _BASELINE - drop, BODY)
        blanks.append(blank)
    return Slab(_HEIGHT * (line + 1), operators, _BETWEEN, _BETWEEN, blanks=tuple(blanks))
