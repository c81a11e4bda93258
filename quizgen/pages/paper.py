"""A student's paper."""

import math
from functools import lru_cache

from quizgen.exams.access import entry_link
from quizgen.exams.printings import ID_BOX
from quizgen.pages.prose import prose_blocks
from quizgen.pages.question import Answering, question_blocks, sheet_cells
from quizgen.pages.student_paper import StudentPaper
from quizgen.text.markup import Passage, parse_line, parse_prose
from quizgen.text.messages import words
from quizgen.text.spans import Text, plain
from quizgen.typeset.document import (
    AnswerGrid,
    Block,
    Document,
    Field,
    Fields,
    Heading,
    Paragraph,
    QrCode,
    Table,
)

TEMPLATE = "paper.jinja"
LARGE_PRINT = 1.6
"""Makes the text about 18 point."""

_MOST_COLUMNS = 11


def paper_document(paper: StudentPaper) -> Document:
    exam, student = paper.exam, paper.student
    show_units = not exam.marking.require_units
    is_large = exam.is_large_print(student) if student else exam.large_print is True
    answering = Answering(exam.working_space, show_units, paper.has_corner_codes, exam.fillable, exam.compact)
    context = {
        "student_fields": _student_fields(paper),
        "access": _access(paper),
        "instructions": _instructions(tuple(exam.instructions)),
        "data_sheet": _instructions((exam.data_sheet,)),
        "marks_table": _marks_tables(paper, is_large),
        "units_required": not show_units,
        "has_numbers": any(box.number_part for question in paper.questions for box in question.printed),
        "has_choices": any(box.has_options for question in paper.questions for box in question.printed),
        "is_scanned": paper.has_corner_codes,
        "is_compact": exam.compact,
        "questions": [question_blocks(one, answering) for one in paper.questions],
    }
    identity = {"quizgen_student": student.id} if student else {}
    return paper.document(
        TEMPLATE,
        "paper",
        context,
        scale=LARGE_PRINT if is_large else 1.0,
        fillable=exam.fillable,
        metadata=identity | {"quizgen_paper": paper.code, "quizgen_exam": paper.digest},
        last_sheet=_answer_sheet(paper, answering) if exam.compact else (),
        corner_seed=f"{exam.seed} {paper.digest} {identity}" if paper.has_corner_codes else "",
    )


def _answer_sheet(paper: StudentPaper, answering: Answering) -> tuple[Block, ...]:
    cells = [cell for question in paper.questions for cell in sheet_cells(question, answering)]
    if not cells:
        return ()
    return Heading(plain(words("scanning.answer_sheet"))), _student_fields(paper), AnswerGrid(tuple(cells))


def _student_fields(paper: StudentPaper) -> Fields:
    student = paper.student
    if student is None and paper.has_corner_codes:
        id_field = Field(words("paper.student_id"), "", ID_BOX, width=2.1, is_boxed=True)
    else:
        id_field = Field(words("paper.student_id"), student.id if student else "", ID_BOX, width=1.5)
    return Fields(
        (
            Field(words("paper.name"), student.name if student else "", "student_name", width=2.2),
            id_field,
            Field(words("paper.code"), paper.code, width=1.2),
        )
    )


def _access(paper: StudentPaper) -> list[Block]:
    homework = paper.exam.homework
    if not homework or not paper.access_code:
        return []
    where = words("paper.access_at", url=homework.url) if homework.url else words("paper.access")
    beside = (
        Paragraph(plain(where), align="left"),
        Paragraph((Text(paper.access_code, bold=True),), "subtitle", "left"),
    )
    return [QrCode(entry_link(homework.url, paper.access_code), beside=beside)]


@lru_cache(maxsize=16)
def _instructions(texts: tuple[str, ...]) -> list[Block]:
    """Sets one text as prose, and several as a list of points."""
    if len(texts) == 1:
        return prose_blocks(parse_prose(texts[0]))
    return prose_blocks(tuple(Passage("item", parse_line(text), "•") for text in texts))


def _marks_tables(paper: StudentPaper, is_large: bool) -> list[Table]:
    """Returns one strip, or for many questions several of about equal length."""
    columns = [(str(question.number), f"{round(question.marks, 2):g}", "") for question in paper.questions]
    columns.append((words("paper.total"), f"{round(paper.marks, 2):g}", ""))
    strips = math.ceil(len(columns) / (_MOST_COLUMNS // 2 if is_large else _MOST_COLUMNS))
    length = math.ceil(len(columns) / strips)
    return [_marks_strip(columns[start : start + length]) for start in range(0, len(columns), length)]


def _marks_strip(columns: list[tuple[str, str, str]]) -> Table:
    rows = zip((words("paper.question"), words("paper.marks"), words("paper.score")), *columns, strict=True)
    # Padding gives a marker room to write in the cells.
    cells = tuple(tuple(plain(cell or "\u2003" * 2) for cell in row) for row in rows)
    return Table(cells, style="grid", min_row_height=20)
