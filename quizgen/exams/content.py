"""What a paper shows a student, as values that can be compared and digested.

Typesetting is no part of it, so an upgrade that only sets the pages better changes nothing here.
"""

import hashlib
import json
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import chain
from typing import Any

import numpy as np

from quizgen.exams.question import Box, Question
from quizgen.exams.schema import ExamSpec
from quizgen.figures.figure import Figure
from quizgen.figures.scene import Axes, Look, Picture
from quizgen.problems import chance
from quizgen.problems.parts import Part
from quizgen.problems.problem import Problem
from quizgen.problems.variant import Variant
from quizgen.text.markup import Prose
from quizgen.text.wording import Numbers

_PRINTED_SETTINGS = (
    *("title", "institution", "course", "date", "duration", "instructions", "data_sheet"),
    *("page_size", "working_space", "fillable"),
)
_BITS_COMPARED = 21


def digest(content: object) -> str:
    """Returns 16 hexadecimal digits that follow from the content's text."""
    return hashlib.sha256(repr(content).encode(errors="replace")).hexdigest()[:16]


def printed_settings(spec: ExamSpec) -> dict[str, Any]:
    """Returns the settings of an exam that show on its papers."""
    settings = {key: getattr(spec, key) for key in _PRINTED_SETTINGS}
    settings["require_units"] = spec.marking.require_units
    homework = spec.homework
    settings["print_codes"] = (homework.url,) if homework and homework.print_codes else None
    return settings


def paper_digest(spec: ExamSpec, code: str, question_digests: Sequence[str]) -> str:
    return digest((printed_settings(spec), code, list(question_digests)))


def seed_stamp(spec: ExamSpec) -> str:
    """Returns what a PDF from a record of format 1 carries in place of its paper's digest."""
    return f"{chance.stream(spec.seed, 'exam'):016x}"[:8]


def question_content(question: Question) -> dict[str, object]:
    """Returns all that the question shows, each item under the name by which a message calls it."""
    variant = question.variant
    problem, numbers = variant.problem, variant.numbers
    content: dict[str, object] = {"title": problem.title}
    for name in _printed_steps(problem):
        content[f"printed value for {name}"] = numbers.printed(name)
    content["statement"] = problem.statement.prose(numbers)
    content["table"] = [table.cells(numbers) for table in problem.tables]
    content["figure"] = _figures(problem.figures, numbers)
    for box in question.printed:
        content[f"wording or layout for {box.part.name}"] = _box(variant, box)
        content[f"figure for {box.part.name}"] = _figures([box.part.figure, *box.part.sketches], numbers)
    return content


def seen_digest(question: Question) -> str:
    """Returns a digest of what the student sees, whatever the problem's file calls its parts."""
    # JSON is written in C, where the `repr` of each named tuple is a call in Python.
    return digest(json.dumps(list(question_content(question).values()), default=repr, check_circular=False))


def model_answers(question: Question) -> list[tuple[str, object]]:
    """Returns the right answer to each printed part, with what stands beside its box."""
    return [(question.variant.model_answer(box.part), _beside_box(box.part)) for box in question.printed]


@lru_cache(maxsize=256)
def _printed_steps(problem: Problem) -> list[str]:
    return sorted(problem.shown_on_paper() & problem.steps.keys())


def _box(variant: Variant, box: Box) -> object:
    part, numbers = box.part, variant.numbers
    options = [option.text for option in variant.options(part)] if box.has_options else []
    wording = _prose(part.before.prose(numbers)), _prose(part.ask.prose(numbers))
    return box.kind, box.marks, wording, options, _beside_box(part), part.spec.space, box.takes_several


@lru_cache(maxsize=1024)
def _beside_box(part: Part) -> object:
    """Returns the symbols and units by the box. A formula's are typed by name, so their names show too."""
    variables = [
        (one.symbol, one.unit.text, one.name if part.key_formula else "") for one in part.box_variables
    ]
    return digest((part.answer_symbol, variables))


@lru_cache(maxsize=1024)
def _prose(prose: Prose) -> str:
    """Digests a text once, since most parts read the same on every paper."""
    return digest(prose)


def _figures(figures: Iterable[Figure | None], numbers: Numbers) -> list[object]:
    return [_figure(figure, numbers) for figure in figures if figure]


def _figure(figure: Figure, numbers: Numbers) -> object:
    scene = figure.scene(numbers, finished=False)
    marks, lengths = [], [*scene.levels]
    for look, spots, sizes, label, legend in scene.marks:
        marks.append((_look(look), len(spots), len(sizes), label, legend))
        lengths += chain(*spots, sizes)
    axes: object = scene.axes
    if scene.axes and not scene.marks:
        axes = _blank_axes(scene.axes)
    picture = _picture(scene.picture) if scene.picture else None
    size = scene.width, scene.height, scene.stretch, len(scene.levels)
    return marks, _rounded(lengths), axes, picture, size, scene.caption, scene.description


def _blank_axes(axes: Axes) -> object:
    """Leaves out their ranges, which follow the key: a corrected formula must not count as a new paper."""
    return [axis._replace(low=0, high=0, step=0) for axis in (axes.x, axes.y)], axes.equal


def _rounded(numbers: Sequence[float]) -> str:
    """Digests them to about six figures, so that a formula that is only rearranged draws the same."""
    fractions, exponents = np.frexp(np.array(numbers, float))
    rounded = np.ldexp(np.rint(fractions * 2**_BITS_COMPARED), exponents - _BITS_COMPARED)
    return hashlib.sha256(rounded.tobytes()).hexdigest()


@lru_cache(maxsize=1024)
def _look(look: Look) -> str:
    return digest(look)


@lru_cache(maxsize=16)
def _picture(picture: Picture) -> str:
    return hashlib.sha256(picture.data).hexdigest()
