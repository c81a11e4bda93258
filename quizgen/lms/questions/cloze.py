"""The blanks of a Moodle cloze question."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import ROUND_CEILING, Decimal
from typing import NamedTuple

import numpy as np

from quizgen.exams.marking_settings import MarkingSettings
from quizgen.expressions.numbers import number_ascii, to_decimal
from quizgen.lms.questions.content import lettered
from quizgen.lms.questions.fragments import line_html
from quizgen.lms.questions.scaling import limits
from quizgen.marking.closeness import relative_width
from quizgen.marking.remarks import SLIPS
from quizgen.problems.bands import Tolerance
from quizgen.problems.parts import NumberPart, Part
from quizgen.problems.variant import Variant
from quizgen.text.spans import Math, Rich, plain
from quizgen.text.unicode import rich_text

_MULTIPLIERS = (1, 2, 4, 5, 10, 20, 100)
# A box is as wide as its longest answer. This one earns nothing, and makes every box alike.
_PADDING = "%0%-9999999999999:0"
# In order: the start of a blank, a placeholder, a file's address, and the emoticons (h), (n) and (y).
_MARKUP = re.compile(r'\{(?=\d*:)|\{(?=#)|(?<!src=")@(?=@PLUGINFILE)|(?<!\\)\((?=[hny]\))')
_TEX_TIE = re.compile(r"(\\\\)|(\\?)~")


class _Band(NamedTuple):
    credit: float
    low: float
    high: float
    feedback: Rich


def outside_blanks(html: str) -> str:
    """Escapes whatever Moodle would act on, so that the HTML looks the same in a browser."""
    return _MARKUP.sub(lambda found: f"&#{ord(found[0])};", html)


def whole_weights(marks: Sequence[float]) -> list[int]:
    """Scales marks to whole numbers, since Moodle shows a blank of weight 1.5 as text, with its answer."""
    times = next(
        (n for n in _MULTIPLIERS if all(math.isclose(worth * n, round(worth * n)) for worth in marks)), 1000
    )
    return [max(round(worth * times), int(worth > 0)) for worth in marks]


def number_blank(variant: Variant, part: NumberPart, weight: int, settings: MarkingSettings) -> str:
    # Moodle takes the first band that fits, so the best comes first.
    bands = sorted(_bands(variant, part, settings), key=lambda band: -band.credit)
    alternatives = [
        # Its feedback appears in a pop-up, where maths is not typeset.
        _alternative(band.credit, _centre_and_margin(band), plain(rich_text(band.feedback)))
        for band in bands
    ]
    return f"{{{weight}:NUMERICAL:{'~'.join([*alternatives, _PADDING])}}}"


def choice_blank(variant: Variant, part: Part, weight: int) -> str:
    """Writes a choice as buttons or tick boxes; never as a drop-down, which cannot show maths."""
    options = variant.options(part)
    multiple = part.takes_several
    # As on paper, ticking everything earns nothing. Rounded away from zero, so that no crumb is left.
    wrong = sum(not option.right for option in options)
    penalty = math.ceil(100_000 / wrong) / 100_000 if multiple and wrong else 0
    alternatives = (
        _alternative(1 if option.right else -penalty, _inside_blank(text), option.why)
        for option, text in zip(options, lettered(options), strict=True)
    )
    return f"{{{weight}:{'MULTIRESPONSE' if multiple else 'MULTICHOICE_V'}:{'~'.join(alternatives)}}}"


def _bands(variant: Variant, part: NumberPart, settings: MarkingSettings) -> Iterator[_Band]:
    key = variant.answer(part)
    low, high = limits(part.tolerance, key)
    yield _Band(1, low, high, ())
    share = float(relative_width(part, np.array([key]))[0])
    widened = replace(part.tolerance, relative=max(part.tolerance.relative, share))
    for mistake in part.mistakes:
        if math.isfinite(value := variant.mistaken_answer(part, mistake)):
            yield _Band(mistake.credit, *limits(widened, value), mistake.say.line(variant.numbers))
    if part.near:
        yield _Band(part.near[1], *limits(part.near[0], key), SLIPS["near"].spans())
    elif (near := settings.near) and near.times:
        ends = (key + near.times * (low - key), key + near.times * (high - key))
        yield _Band(near.credit, *ends, SLIPS["near"].spans())
    elif near:
        yield _Band(near.credit, *limits(Tolerance(relative=near.tolerance or 0), key), SLIPS["near"].spans())
    if settings.sign_error and low * high > 0:
        yield _Band(settings.sign_error, -high, -low, SLIPS["sign"].spans())


def _centre_and_margin(band: _Band) -> str:
    """Writes a band as `centre:margin`.

    Short enough to show as "the correct answer", and rounded so that both ends stay inside.
    """
    low, high = to_decimal(band.low), to_decimal(band.high)
    if low == high:
        return f"{number_ascii(low)}:0"
    last = Decimal(1).scaleb((high - low).adjusted() - 4)
    centre = ((low + high) / 2).quantize(last) + 0
    margin = max(high - centre, centre - low).quantize(last, ROUND_CEILING)
    return f"{number_ascii(centre.normalize())}:{number_ascii(margin.normalize())}"


def _alternative(credit: float, answer: str, feedback: Rich) -> str:
    share = "=" if credit == 1 else f"%{round(100 * credit, 3):g}%" if credit else ""
    said = _inside_blank(feedback)
    return f"{share}{answer}#{said}" if said else f"{share}{answer}"


def _inside_blank(spans: Rich) -> str:
    """Writes spans as HTML that is safe inside a blank.

    Uses no numeric entity, since Moodle's releases differ over whether its # starts the feedback.
    """
    # Nothing escapes a tilde, so an equivalent stands in for it.
    html = line_html(
        tuple(
            Math(_TEX_TIE.sub(lambda found: found[1] or (r"\tilde " if found[2] else r"\ "), span.tex))
            if isinstance(span, Math)
            else span._replace(text=span.text.replace("~", "\u223c"))
            for span in spans
        )
    ).strip()
    if html.endswith(("\\", ";")):  # either can hide the separator that follows
        html = f"<span>{html}</span>"
    return html.replace("&", "&amp;").replace("}", r"\}").replace("#", r"\#")
