"""One HTML file that checks answers by itself, and therefore holds them."""

import base64
import gzip
import json
import math
from collections.abc import Callable
from typing import Any, assert_never, get_args

import numpy as np
from markupsafe import Markup

from quizgen.errors import InputError, Warn, listing
from quizgen.exams.question import Box, Question
from quizgen.marking import remarks
from quizgen.marking.closeness import matches
from quizgen.marking.verdicts import Status
from quizgen.problems.parts import NumberPart
from quizgen.problems.variant import Variant
from quizgen.typeset.svg import Outlines
from quizgen.web.exercises import Exercises
from quizgen.web.kinds import control_of
from quizgen.web.pages import Pages
from quizgen.web.reading_rules import box_unit, reading_rules
from quizgen.web.results import headline
from quizgen.web.views import line_html, question_view

_HALVINGS = 20


def practice_html(
    exercises: Exercises, pages: Pages, count: int, seed: str, warn: Warn, advance: Callable[[int], None]
) -> tuple[str, int]:
    """The page, and how many variants it holds."""
    outlines, packed, total = Outlines(), {}, 0
    for id in exercises.exam_problems:
        if questions := exercises.draw(id, seed, count):
            packed[id] = _packed([_variant(question, pages, outlines) for question in questions])
            total += len(questions)
        advance(1)
    if not packed:
        raise InputError("every variant of these problems is on an exam paper", "Choose other problems.")
    left_out = [id for id in exercises.exam_problems if id not in packed]
    if left_out:
        warn(f"Left out, since every variant is on an exam paper: {listing(left_out)}.")
    topics = {}
    for topic, problems in exercises.contents().items():
        kept = [problem for problem in problems if problem["id"] in packed]
        if kept:
            topics[topic] = kept
    slips = {kind: line_html(slip.spans()) for kind, slip in remarks.SLIPS.items()}
    headlines = {status: headline(status) for status in get_args(Status)}
    page = pages.fill(
        "offline.html",
        title=exercises.title,
        topics=topics,
        data={"rules": reading_rules(), "headlines": headlines, "slips": slips, "problems": packed},
        outlines=Markup(outlines.element()),
        style=Markup(pages.source("style.css")),
        script=Markup(pages.source("numbers.js") + pages.source("offline.js")),
    )
    return page, total


def _packed(variants: list[dict[str, Any]]) -> str:
    """Compresses variants for the page. Typeset maths is repetitive, and shrinks about tenfold."""
    return base64.b64encode(gzip.compress(json.dumps(variants).encode(), mtime=0)).decode()


def _variant(question: Question, pages: Pages, outlines: Outlines) -> dict[str, Any]:
    view = question_view(question, solved=True, shared=outlines)
    keys = {}
    for box in question.boxes:
        if key := _key(question.variant, box, outlines):
            keys[box.label] = key
    return {"html": pages.fill("offline_variant.html", question=view), "keys": keys}


def _key(variant: Variant, box: Box, outlines: Outlines) -> dict[str, Any] | None:
    """What `offline.js` needs to check the box, if it can."""
    check = control_of(box).offline_check
    match check:
        case "band":
            assert box.number_part
            return _number_key(variant, box.number_part, outlines)
        case "options":
            options = variant.options(box.part)
            if box.takes_several:  # Whoever ticked everything would learn which options to untick.
                options = [one._replace(why=()) for one in options]
            return {"options": [{"right": one.right, "why": line_html(one.why, outlines)} for one in options]}
        case None:
            return None
        case _:
            assert_never(check)


def _number_key(variant: Variant, part: NumberPart, outlines: Outlines) -> dict[str, Any]:
    key = variant.answer(part)
    mistakes = []
    for mistake in part.mistakes:
        value = variant.mistaken_answer(part, mistake)
        if math.isfinite(value):
            say = line_html(remarks.said(mistake.say, variant), outlines)
            mistakes.append({"band": _band_of_slip(part, key, value), "say": say})
    band = [float(end[0]) for end in part.tolerance.limits(np.array([key]))]
    return {"unit": box_unit(part.variable.unit), "band": band, "mistakes": mistakes}


def _band_of_slip(part: NumberPart, key: float, value: float) -> list[float]:
    """The numbers around `value` that the marker takes for it, found by asking the marker's own test."""
    keys, inside = np.full(2, key), np.full(2, value)
    outside = np.concatenate(part.tolerance.limits(inside[:1])) + np.array([-1, 1]) * abs(value)
    with np.errstate(all="ignore"):
        for _ in range(_HALVINGS):
            middle = (inside + outside) / 2
            fits = matches(part, keys, np.full(2, value), middle)
            inside, outside = np.where(fits, middle, inside), np.where(fits, outside, middle)
    return [float(end) for end in inside]
