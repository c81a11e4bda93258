"""Finds maths that will not typeset, and traces it to its line."""

from collections.abc import Iterator

from quizgen.errors import InputError
from quizgen.files.place import Place
from quizgen.problems.variant import Variant
from quizgen.text.markup import Prose
from quizgen.text.spans import Math
from quizgen.typeset.maths.engine import check_math


def check_prose(prose: Prose, place: Place) -> None:
    with place.blamed():
        for passage in prose:
            for span in passage.spans:
                if isinstance(span, Math):
                    check_math(span.tex)


def typesetting_faults(variant: Variant) -> Iterator[InputError]:
    """Finds faulty maths in the symbols, and in every text as it reads for this variant."""
    problem = variant.problem
    symbols = [(one.variable.symbol, one.place / "symbol") for one in problem.inputs.values()]
    symbols += [(step.variable.symbol, step.place / "symbol") for step in problem.steps.values()]
    symbols += [
        (part.spec.symbol, part.place / "symbol") for part in problem.parts.values() if part.spec.symbol
    ]
    for symbol, place in symbols:
        try:
            check_math(symbol)
        except InputError as error:
            yield place.error(error.cause, error.remedy)
    for wording, place in problem.wordings:
        try:
            with place.blamed():
                check_prose(wording.prose(variant.numbers), place)
        except InputError as error:
            yield error
