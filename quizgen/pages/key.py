"""A paper's key: the answers at a glance, then the worked solutions."""

from itertools import zip_longest

from quizgen.exams.question import Box, Question
from quizgen.pages.kinds import accepted_range, key_answer, layout_of
from quizgen.pages.listed_slips import slips_appendix
from quizgen.pages.solution import solution_blocks
from quizgen.pages.student_paper import StudentPaper
from quizgen.text.messages import words
from quizgen.text.spans import Math, Rich, plain
from quizgen.typeset.document import ColumnAlign, Document, Table

_MOST_ROWS_IN_ONE_HALF = 24
_SCALE = 9.5 / 11
"""A key is set in 9½ point, and a paper in 11."""
_GUTTER = plain("\u00a0")


def key_document(paper: StudentPaper) -> Document:
    context = {
        "answers_table": _at_a_glance(paper),
        "solutions": [*map(solution_blocks, paper.questions), slips_appendix(paper.questions)],
    }
    return paper.document("key.jinja", "key", context, scale=_SCALE)


def _at_a_glance(paper: StudentPaper) -> Table:
    """Tabulates the answers, in two halves side by side where one would be longer than the page."""
    headings = (words("key.box"), "", words("key.answer"), words("key.accept"), words("key.marks"))
    header = tuple(map(plain, headings))
    rows = [_row(question, box) for question in paper.questions for box in question.boxes]
    align: tuple[ColumnAlign, ...] = ("left", "left", "left", "left", "centre")
    if len(rows) > _MOST_ROWS_IN_ONE_HALF:
        half = (len(rows) + 1) // 2
        pairs = zip_longest(rows[:half], rows[half:], fillvalue=((),) * len(header))
        rows = [(*left, _GUTTER, *right) for left, right in pairs]
        header, align = (*header, (), *header), (*align, "left", *align)
    return Table((header, *rows), align=align, small=True, full_width=True)


def _row(question: Question, box: Box) -> tuple[Rich, ...]:
    variant, symbol = question.variant, box.part.answer_symbol
    return (
        plain(box.label, bold=True),
        (Math(symbol),) if symbol else (),
        layout_of(box.part).stand_in or key_answer(variant, box),
        accepted_range(variant, box),
        plain(f"{round(box.marks, 2):g}"),
    )
