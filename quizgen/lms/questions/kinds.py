"""How each kind of part is asked in an LMS. The formats know only the three forms of response here."""

from typing import NamedTuple, assert_never

from quizgen.exams.question import Box
from quizgen.pages.kinds import symbol_list
from quizgen.problems.parts import ChoicePart, FormulaPart, ManualPart, NumberPart
from quizgen.text.spans import Rich, Text, plain


class Numerical(NamedTuple):
    part: NumberPart
    hint: Rich = ()


class Choice(NamedTuple):
    hint: Rich = ()


class Essay(NamedTuple):
    """Anything that the LMS cannot mark."""

    hint: Rich = ()


Response = Numerical | Choice | Essay


def response_of(box: Box) -> Response:
    part = box.part
    match part:
        case NumberPart():
            return Choice() if box.has_options else Numerical(part)
        case ChoicePart():
            return Choice(plain("One or more may be right; tick each.") if part.multiple else ())
        case FormulaPart():
            return Essay((Text("Use only these symbols: "), *symbol_list(part), Text(".")))
        case ManualPart():
            return Essay(
                plain("Draw on paper, and add a photograph to your answer.") if part.sketches else ()
            )
        case _:
            assert_never(part)


def is_written(box: Box) -> bool:
    """Whether the LMS leaves this box for a person to mark."""
    return isinstance(response_of(box), Essay)


def is_numerical(box: Box) -> bool:
    return isinstance(response_of(box), Numerical)
