"""How each kind of part is answered in a browser."""

from typing import Literal, NamedTuple, assert_never

from quizgen.exams.question import Box
from quizgen.problems.parts import ChoicePart, FormulaPart, ManualPart, NumberPart

Field = Literal["number", "formula", "radio", "checkbox", "text", "paper"]
"""`number` is a short line, `formula` a long one, `text` several lines, and `paper` no field at all."""


class Control(NamedTuple):
    field: Field
    offline_check: Literal["band", "options"] | None = None
    """How `offline.js` checks the answer, if it can."""


def control_of(box: Box) -> Control:
    part = box.part
    match part:
        case NumberPart() if not box.has_options:
            return Control("number", "band")
        case NumberPart() | ChoicePart():
            return Control("checkbox" if box.takes_several else "radio", "options")
        case FormulaPart():
            return Control("formula")
        case ManualPart():
            return Control("text" if box.marks and not part.sketches else "paper")
        case _:
            assert_never(part)
