"""Turns a document's blocks into slabs."""

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import assert_never

from quizgen.text.spans import plain
from quizgen.typeset import document as doc
from quizgen.typeset.areas import area_name
from quizgen.typeset.pdf.answer_grid import set_answer_grid
from quizgen.typeset.pdf.drawings import draw
from quizgen.typeset.pdf.operators import box, line, move, scale
from quizgen.typeset.pdf.pages import Blank, Frame, Keep, Slab, keep_together, paginate, stack
from quizgen.typeset.pdf.paragraphs import (
    BODY,
    GAP,
    SMALL,
    set_equation,
    set_heading,
    set_options,
    set_paragraph,
    set_text,
)
from quizgen.typeset.pdf.pieces import rich_piece, show, text_piece
from quizgen.typeset.pdf.tables import set_table
from quizgen.typeset.qr import qr_drawing

_UNIT = BODY / 1000
_BOX_WIDTH, _WIDE_BOX_WIDTH, _BOX_HEIGHT, _UNIT_WIDTH = 112.0, 290.0, 25.0, 40.0
_BESIDE_BOX, _MOST_ABOVE_BOX = 90.0, 22.0
"""How far from a box a scanner looks for an answer that has missed it."""
_PANEL_PADDING = 8.0
_FIGURE_GAP = 14.0
_KEEP_BEFORE = {doc.AnswerBox: Keep.ALWAYS, doc.Options: Keep.ALWAYS, doc.Space: Keep.GROUP}


def set_blocks(blocks: Iterable[doc.Block], frame: Frame) -> list[Slab]:
    """Sets blocks as slabs, holding together those that a page break should not part."""
    slabs: list[Slab] = []
    previous = None
    for block in blocks:
        if slabs and (keep := _keep_between(previous, block)):
            slabs[-1] = slabs[-1].held(keep)
        slabs += _set_block(block, frame)
        previous = block
    return slabs


def _keep_between(previous: doc.Block | None, block: doc.Block) -> Keep | None:
    if isinstance(block, doc.Equation) and isinstance(previous, doc.Paragraph):
        return Keep.GROUP
    return _KEEP_BEFORE.get(type(block))


def _set_block(block: doc.Block, frame: Frame) -> Sequence[Slab]:
    match block:
        case doc.Paragraph():
            return set_paragraph(block, frame)
        case doc.Equation():
            return set_equation(block, frame)
        case doc.Group():
            return _set_group(block, frame)
        case doc.Heading():
            return set_heading(block, frame)
        case doc.AnswerBox():
            return [_set_answer_box(block, frame)]
        case doc.AnswerGrid():
            return set_answer_grid(block, frame)
        case doc.Table():
            return set_table(block, frame)
        case doc.Options():
            return set_options(block, frame)
        case doc.Figure():
            return _set_figures((block,), frame)
        case doc.Row():
            return _set_figures(block.figures, frame)
        case doc.Panel():
            return _set_panel(block, frame)
        case doc.Fields():
            return [_set_fields(block, frame)] if block.fields else []
        case doc.QrCode():
            return [_set_qr_code(block, frame)]
        case doc.Space():
            height = min(block.height, frame.height * 0.85)
            blanks = (Blank(area_name(block.label, "space"), 0, 0, frame.width, 0),) if block.label else ()
            return [Slab(0, room=height, blanks=blanks) if block.flexible else Slab(height, blanks=blanks)]
        case doc.Rule():
            return [Slab(0, line(0, 0, frame.width, 0, block.thickness), above=GAP, below=GAP)]
        case doc.PageBreak():
            return [_set_page_break(block, frame)]
    assert_never(block)


@lru_cache(maxsize=256)
def _set_group(block: doc.Group, frame: Frame) -> Sequence[Slab]:
    return keep_together(set_blocks(block.blocks, frame), frame, Keep.LOOSE if block.is_loose else Keep.GROUP)


@lru_cache(maxsize=256)
def _set_page_break(block: doc.PageBreak, frame: Frame) -> Slab:
    needs = math.inf if block.unless_room is None else block.unless_room or -math.inf
    header = (
        set_text(block.continued, frame.width, BODY, "left")._replace(below=GAP) if block.continued else None
    )
    return Slab(0, needs=needs, header=header)


@lru_cache(maxsize=512)
def _set_answer_box(block: doc.AnswerBox, frame: Frame) -> Slab:
    label, prompt, unit = text_piece(block.label, True), rich_piece(block.prompt), rich_piece(block.unit)
    right = frame.width - min(max(_UNIT_WIDTH, unit.width * _UNIT + 6), frame.width / 2)
    label_width = max(label.width * _UNIT + 10, 26)
    wanted = _WIDE_BOX_WIDTH if block.wide else _BOX_WIDTH
    width = max(min(wanted, right - label_width - prompt.width * _UNIT - 8), min(_BOX_WIDTH, right / 2))
    left = right - width
    value = set_text(block.value, width - 8, BODY, "centre")
    prompt_width = min(prompt.width * _UNIT + 1, left - label_width - 6)
    words = set_text(block.prompt, max(prompt_width, 20), BODY, "right")
    height = max(_BOX_HEIGHT * (1.3 if block.wide else 1), value.height + 6, words.height)
    baseline = -height / 2 - 0.275 * BODY
    prompt_x = left - 6 - max(prompt_width, 20)
    label_x = (left - 6 - prompt_width if block.prompt else left) - 10 - label.width * _UNIT
    operators = (
        show(label, max(label_x, 0), baseline, BODY)
        + move(words.operators, prompt_x, (words.height - height) / 2)
        + box(left, -height, width, height, 0.7)
        + move(value.operators, left + 4, (value.height - height) / 2)
        + show(unit, right + 6, baseline, BODY)
    )
    room = min(block.space, frame.height * 0.8)
    start, end = max(label_x, 0), right + (6 + unit.width * _UNIT if block.unit else 0)
    clear_x, clear_above = max(start - _BESIDE_BOX, 0), min(GAP - 1 + room * 0.7, _MOST_ABOVE_BOX)
    clear_size = frame.width + GAP - clear_x, GAP + height + clear_above
    blanks = (
        Blank(block.label, left + 1, 1 - height, width - 2, height - 2),
        Blank(area_name(block.label, "room"), clear_x, -height - GAP, *clear_size),
        Blank(area_name(block.label, "print"), start, -height, end - start, height),
    )
    return Slab(
        height,
        operators,
        GAP,
        GAP + 3,
        room=room,
        blanks=() if block.value else blanks,
        complaint=words.complaint,
    )


def _set_fields(block: doc.Fields, frame: Frame) -> Slab:
    total = sum(field.width for field in block.fields)
    room = frame.width - _FIGURE_GAP * (len(block.fields) - 1)
    x, height = 0.0, 0.0
    operators, blanks = [], []
    # Everything stands on y = 0, so that a long name grows upwards from its rule.
    for field in block.fields:
        label = text_piece(field.label, True)
        width = room * field.width / total
        start = x + label.width * SMALL / 1000 + 6
        beside = x + width - start > 3 * BODY
        start = start if beside else x
        length = x + width - start
        value = set_text(plain(field.value), length - 2, BODY, "left")
        under_label = _BOX_HEIGHT if field.is_boxed else value.height
        operators += [
            show(label, x, 0.35 * BODY if beside else under_label + 5, SMALL),
            move(value.operators, start + 2, value.height),
            box(start, 0, length, _BOX_HEIGHT, 0.7) if field.is_boxed else line(start, 0, length, 0, 0.4),
        ]
        if field.is_boxed:
            blanks.append(Blank(field.name, start + 1, 1, length - 2, _BOX_HEIGHT - 2))
            blanks.append(Blank(area_name(field.name, "room"), start - 4, -4, length + 8, _BOX_HEIGHT + 8))
            height = max(height, _BOX_HEIGHT + (0 if beside else 14))
        elif not field.value:
            blanks.append(Blank(field.name or field.label, start, 0.5, length, 17))
        height = max(height, value.height + (5 if beside else 14))
        x += width + _FIGURE_GAP
    placed = tuple(blank._replace(y=blank.y - height) for blank in blanks)
    return Slab(height, move("".join(operators), 0, -height), GAP, GAP + 3, blanks=placed)


def _set_figures(figures: Sequence[doc.Figure], frame: Frame) -> list[Slab]:
    """Sets figures, which share a line if that shrinks them only a little."""
    lines: list[list[doc.Figure]] = []
    for figure in figures:
        if lines and _row_width([*lines[-1], figure]) * 0.85 <= frame.width:
            lines[-1].append(figure)
        else:
            lines.append([figure])
    return [_set_figure_line(line, frame) for line in lines]


def _row_width(figures: Sequence[doc.Figure]) -> float:
    return sum(figure.drawing.width + _FIGURE_GAP for figure in figures) - _FIGURE_GAP


def _set_figure_line(figures: Sequence[doc.Figure], frame: Frame) -> Slab:
    width, height = _row_width(figures), max(figure.drawing.height for figure in figures)
    factor = min(1, frame.width / max(width, 1), frame.height * 0.8 / max(height, 1))
    margin = (frame.width - sum(figure.drawing.width for figure in figures) * factor) / len(figures)
    x, caption_height, operators = 0.0, 0.0, []
    for figure in figures:
        operators.append(scale(draw(figure.drawing), factor, x + margin / 2, -height * factor))
        cell = figure.drawing.width * factor + margin
        if figure.caption:
            caption = set_text(figure.caption, cell - 8, SMALL, "centre")
            operators.append(move(caption.operators, x + 4, -height * factor - 4))
            caption_height = max(caption_height, caption.height + 4)
        x += cell
    complaint = f"A figure is too large for the page, and was shrunk to {factor:.0%}." if factor < 0.5 else ""
    return Slab(height * factor + caption_height, "".join(operators), 9, 9, complaint=complaint)


def _set_panel(block: doc.Panel, frame: Frame) -> list[Slab]:
    pad = _PANEL_PADDING
    inner = frame._replace(width=frame.width - 2 * pad, height=frame.height * 0.9 - 2 * pad)
    content = set_blocks(block.blocks, inner)
    complaint = next((slab.complaint for slab in content if slab.complaint), "")
    slabs = []
    for part in paginate(content, inner.height, grow=False):
        height = part.height + 2 * pad - 3
        operators = box(0, -height, frame.width, height, 0.5) + move(part.operators, pad, 1 - pad)
        blanks = tuple(blank._replace(x=blank.x + pad, y=blank.y + 1 - pad) for blank in part.blanks)
        slabs.append(Slab(height, operators, 10, 10, blanks=blanks, complaint=complaint or part.complaint))
    return slabs


def _set_qr_code(block: doc.QrCode, frame: Frame) -> Slab:
    size = min(block.size, frame.width / 2)
    beside = stack(set_blocks(block.beside, frame._replace(width=frame.width - size - GAP)))
    height = max(size, beside.height)
    drop = (beside.height - height) / 2
    code = move(draw(qr_drawing(block.text, size)), frame.width - size, -(height + size) / 2)
    blanks = tuple(blank._replace(y=blank.y + drop) for blank in beside.blanks)
    return Slab(height, move(beside.operators, 0, drop) + code, GAP, GAP, blanks=blanks)
