"""How each kind of part is asked in an LMS. The formats know only the three forms of response here."""

from typing import NamedTuple, assert_never

from quizgen.exams.question import Box
from quizgen.pages.kinds import symbol_list
from quizgen.problems.parts import ChoicePart, FormulaPart, ManualPart, NumberPart
from quizgen.text.messages import message, words
from quizgen.text.spans import Rich, plain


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
            return Choice(plain(words("lms.tick_each")) if part.multiple else ())
        case FormulaPart():
            return Essay(message("lms.use_only", symbols=symbol_list(part)).spans())
        case ManualPart():
            return Essay(plain(words("lms.photograph")) if part.sketches else ())
        case _:
            assert_never(part)


def is_written(box: Box) -> bool:
    """Whether the LMS leaves this box for a person to mark."""
    return isinstance(response_of(box), Essay)


def is_numerical(box: Box) -> bool:
    return isinstance(response_of(box), Numerical)
