"""A paper's key: the answers at a glance, then the worked solutions."""

from quizgen.exams.issued import Box
from quizgen.problems.parts import FormulaPart, NumberPart
from quizgen.render.document import ColumnAlign, Document, Table
from quizgen.render.pages.sitting import Sitting
from quizgen.render.pages.solution import accepted_range, key_answer, solution_blocks
from quizgen.text.spans import Math, Rich, plain


def key_document(sitting: Sitting) -> Document:
    context = {
        "answers_table": _at_a_glance(sitting),
        "solutions": [solution_blocks(question) for question in sitting.questions],
    }
    return sitting.document("key.jinja", "key", context)


def _at_a_glance(sitting: Sitting) -> Table:
    rows = [tuple(map(plain, ("Box", "Quantity", "Answer", "Accepted range", "Marks")))]
    for question in sitting.questions:
        for box in question.boxes:
            answer, accepted = key_answer(question.variant, box), accepted_range(question.variant, box)
            label = plain(box.label, bold=box is question.boxes[0])
            rows.append((label, _quantity(box), answer, accepted, plain(f"{round(box.marks, 2):g}")))
    rows.append((plain("Total"), (), (), (), plain(f"{round(sitting.marks, 2):g}")))
    align: tuple[ColumnAlign, ...] = ("left", "left", "left", "left", "decimal")
    return Table(tuple(rows), align=align, small=True, full_width=True, footer_rows=1)


def _quantity(box: Box) -> Rich:
    part = box.part
    if isinstance(part, NumberPart):
        return (Math(part.variable.symbol),)
    if isinstance(part, FormulaPart) and part.symbol:
        return (Math(part.symbol),)
    return plain("sketch" if part.sketches else "written" if box.kind == "manual" else box.kind)
