"""A problem as the student sees it."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from quizgen.exams.marks import marks_text, worth_text
from quizgen.exams.question import Box, Question
from quizgen.figures.figure import Figure as ProblemFigure
from quizgen.pages.kinds import layout_of
from quizgen.pages.prose import prose_blocks
from quizgen.problems.parts import Part
from quizgen.problems.tables import Cells
from quizgen.problems.variant import Variant
from quizgen.text.markup import Prose
from quizgen.text.messages import words
from quizgen.text.spans import Math, Rich, plain
from quizgen.text.wording import Numbers
from quizgen.typeset.document import (
    INDENT,
    AnswerBox,
    Block,
    ColumnAlign,
    Figure,
    Group,
    Heading,
    Options,
    PageBreak,
    Paragraph,
    Row,
    Space,
    Table,
    TickRow,
)
from quizgen.typeset.figures.layout import draw

LINE = 14.0
"""A line of handwriting, in points."""

_ROOM_TO_BEGIN = 170
_MOST_LINES = 14


class Answering(NamedTuple):
    """How a paper takes its answers."""

    working_space: float = 1
    show_units: bool = True
    is_scanned: bool = False
    is_fillable: bool = False
    is_compact: bool = False
    """The boxes are on an answer sheet, and not under their questions."""


_BY_HAND = Answering()


def figure_blocks(
    figures: Iterable[ProblemFigure | None], numbers: Numbers, *, finished: bool
) -> list[Block]:
    drawn = [_drawn(figure, numbers, finished or figure.is_complete) for figure in figures if figure]
    return [Row(tuple(drawn))] if len(drawn) > 1 else [*drawn]


@lru_cache(maxsize=32)
def _drawn(figure: ProblemFigure, numbers: Numbers, finished: bool) -> Figure:
    """Lays out a figure, and remembers it from a student's paper to their key."""
    scene = figure.scene(numbers, finished)
    return Figure(draw(scene), scene.caption)


def _table(cells: Cells) -> Table:
    others: list[ColumnAlign] = ["centre" if cells.has_row_headings else "decimal"] * len(cells.rows[0])
    align: list[ColumnAlign] = ["left", *others[1:]] if cells.has_row_headings else others
    return Table(cells.rows, header_rows=int(cells.has_header), align=tuple(align), caption=cells.caption)


def statement_blocks(
    variant: Variant, *, finished: bool = False, repeats_figures: bool = True
) -> list[Block]:
    """The statement, tables and figures. `finished` adds what a figure shows only in the key.

    Without `repeats_figures`, a figure to which that adds nothing is left out.
    """
    problem, numbers = variant.problem, variant.numbers
    figures = [figure for figure in problem.figures if repeats_figures or not figure.is_complete]
    return [
        *prose_blocks(problem.statement.prose(numbers)),
        *(_table(table.cells(numbers)) for table in problem.tables),
        *figure_blocks(figures, numbers, finished=finished),
    ]


def question_title(question: Question) -> Rich:
    return plain(words("question.heading", number=question.number, title=question.variant.problem.title))


def question_heading(question: Question) -> Heading:
    return Heading(question_title(question), aside=plain(f"[{marks_text(question.marks)}]"))


def ask_blocks(variant: Variant, box: Box) -> list[Block]:
    """The part's letter, wording and marks."""
    return list(_ask(box.part.ask.prose(variant.numbers), box.letter, box.marks))


@lru_cache(maxsize=512)
def _ask(prose: Prose, letter: str, marks: float) -> tuple[Block, ...]:
    has_opening = bool(prose) and prose[0].kind == "paragraph"
    first = Paragraph(
        prose[0].spans if has_opening else (),
        indent=INDENT,
        label=plain(f"({letter})"),
        aside=plain(f"[{worth_text(marks)}]"),
        keep_with_next=True,
    )
    return first, *prose_blocks(prose[has_opening:], INDENT, leads=True)


def answer_prompt(box: Box) -> Rich:
    """What stands before the answer box, such as `F =`."""
    symbol = box.part.answer_symbol
    return (Math(f"{symbol} ="),) if symbol and not box.has_options else ()


def unit_label(box: Box) -> str:
    """The unit as it is shown beside the box, where a lone degree sign would be missed."""
    unit = box.unit.text
    return words("question.degrees") if unit == "°" else unit


def question_blocks(question: Question, answering: Answering = _BY_HAND) -> list[Block]:
    variant = question.variant
    opening: list[Block] = [question_heading(question), *statement_blocks(variant)]
    first, *rest = (_part(variant, box, answering) for box in question.printed)
    # The first part's wording goes with the statement, so that a figure never ends a page alone.
    parts = (block for part in rest for block in part)
    return as_section(question, [Group((*opening, *first), is_loose=True), *parts], _ROOM_TO_BEGIN)


def as_section(question: Question, blocks: list[Block], room_to_begin: float) -> list[Block]:
    """Starts a question's blocks where they have room, and heads each page that they run on to."""
    continued = plain(words("question.continued", number=question.number), bold=True)
    return [PageBreak(room_to_begin, continued), *blocks, PageBreak(0)]


def _part(variant: Variant, box: Box, answering: Answering) -> tuple[Block, ...]:
    part, numbers = box.part, variant.numbers
    before, ask = part.before.prose(numbers), part.ask.prose(numbers)
    shown: list[Block] = []
    if part.figure:
        shown += figure_blocks([part.figure], numbers, finished=False)
    if box.has_options:
        texts = tuple(option.text for option in variant.options(part))
        has_ticks = answering.is_scanned and not answering.is_compact
        shown.append(Options(texts, indent=INDENT, ticks_for=box.label if has_ticks else ""))
    if part.sketches:
        shown += figure_blocks(part.sketches, numbers, finished=False)
    return _framed_part(box, before, ask, tuple(shown), answering)


@lru_cache(maxsize=256)
def _framed_part(
    box: Box, before: Prose, ask: Prose, shown: tuple[Block, ...], answering: Answering
) -> tuple[Block, ...]:
    """Puts a part's blocks together. Cached, since most parts read the same on every paper."""
    hint = _tick_hint(box) if box.has_options and answering.is_scanned else layout_of(box.part).hint
    hints = [Paragraph(hint, "small", "left", INDENT, keep_with_next=True, tight=True)] if hint else []
    body = (
        *_ask(ask, box.letter, box.marks),
        *hints,
        *shown,
        *_place_to_answer(box, answering),
    )
    return *prose_blocks(before, leads=True), Group(body)


def _tick_hint(box: Box) -> Rich:
    if box.takes_several:
        return plain(words("scanning.tick_several", label=box.label))
    return plain(words("scanning.tick_one", label=box.label))


def _place_to_answer(box: Box, answering: Answering) -> list[Block]:
    space = LINE * answering.working_space * _lines_of_space(box.part)
    if box.is_marked_by_hand:
        return [Space(space, label=box.label)]
    if answering.is_compact or not _is_written(box, answering):
        return []
    return [_answer_box(box, answering, space)]


def _is_written(box: Box, answering: Answering) -> bool:
    """Says whether a part has a box to write in. On screen, a choice needs one for its letter."""
    return not box.has_options or not answering.is_scanned or answering.is_fillable


def _answer_box(box: Box, answering: Answering, space: float = 0) -> AnswerBox:
    unit = unit_label(box) if answering.show_units else ""
    if box.has_options and answering.is_scanned:
        return AnswerBox(box.label, plain(words("scanning.or_letter")), space=space)
    return AnswerBox(box.label, answer_prompt(box), plain(unit), layout_of(box.part).is_wide, space)


def sheet_cells(question: Question, answering: Answering) -> list[AnswerBox | TickRow]:
    """Returns a question's places on the answer sheet."""
    cells: list[AnswerBox | TickRow] = []
    for box in question.printed:
        if box.has_options and answering.is_scanned:
            cells.append(TickRow(box.label, len(question.variant.options(box.part))))
        if not box.is_marked_by_hand and _is_written(box, answering):
            cells.append(_answer_box(box, answering))
    return cells


def _lines_of_space(part: Part) -> float:
    if part.spec.space is not None:
        return part.spec.space
    if part.sketches:
        return 0
    return min(layout_of(part).lines, _MOST_LINES)
