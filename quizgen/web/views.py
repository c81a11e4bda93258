"""A question as pieces of HTML, for the templates. A view holds no answer unless it is asked to."""

import re
import threading
from collections.abc import Iterable
from dataclasses import dataclass

from markupsafe import Markup

from quizgen.exams.marks import marks_text, worth_text
from quizgen.exams.question import Box, Question
from quizgen.pages.kinds import layout_of
from quizgen.pages.prose import prose_blocks
from quizgen.pages.question import answer_prompt, figure_blocks, statement_blocks, unit_label
from quizgen.pages.solution import solution_stages
from quizgen.problems.parts import LETTERS
from quizgen.problems.variant import Variant
from quizgen.text.spans import Math, Rich
from quizgen.typeset.document import Block
from quizgen.typeset.html import rich_html, to_html
from quizgen.typeset.svg import Outlines
from quizgen.web.kinds import Field, control_of

# The typesetter's fonts and caches are shared, and make no promise about threads.
_TYPESETTING = threading.RLock()
# Browsers break a line after any picture, even before a comma. A formula in several pieces may still break.
_FORMULA_AND_STOP = re.compile(
    r'<span role="img"[^>]*><svg[^<]*+(?:<(?!/svg>)[^<]*+)*+</svg></span>(?:[,.;:?)]+|\u00a0[^ <]+)'
)


@dataclass(frozen=True)
class PartView:
    label: str
    letter: str
    field: Field
    is_checked_offline: bool
    marks: str
    before: Markup
    ask: Markup
    hint: Markup
    figures: Markup
    prompt: Markup
    unit: str
    options: list[tuple[str, Markup]]
    solution: list[Markup]


@dataclass(frozen=True)
class QuestionView:
    title: str
    marks: str
    statement: Markup
    parts: list[PartView]
    finished_figures: Markup
    """The statement's figures with what the solution adds to them, if it adds anything."""
    outlines: Markup


def line_html(spans: Rich, outlines: Outlines | None = None) -> Markup:
    if not any(isinstance(span, Math) for span in spans):
        return Markup(rich_html(spans))
    with _TYPESETTING:
        return _unbroken(rich_html(spans, outlines=outlines))


def blocks_html(blocks: Iterable[Block], outlines: Outlines | None = None) -> Markup:
    with _TYPESETTING:
        return _unbroken(to_html(blocks, outlines=outlines))


def _unbroken(html: str) -> Markup:
    return Markup(_FORMULA_AND_STOP.sub(r'<span class="unbroken">\g<0></span>', html))


def field_of(box: Box) -> Field:
    return control_of(box).field


def question_view(
    question: Question, *, solved: bool, show_units: bool = True, shared: Outlines | None = None
) -> QuestionView:
    """Typesets a question as HTML. With `shared` outlines, the page must hold them itself."""
    variant, outlines = question.variant, shared or Outlines()
    with _TYPESETTING:
        stages = solution_stages(question) if solved else [[]] * len(question.printed)
        parts = [
            _part_view(variant, box, of_part, show_units, outlines)
            for box, of_part in zip(question.printed, stages, strict=True)
        ]
        return QuestionView(
            variant.problem.title,
            marks_text(question.marks),
            blocks_html(statement_blocks(variant), outlines),
            parts,
            _finished_figures(variant, outlines) if solved else Markup(),
            Markup("" if shared else outlines.element()),
        )


def _finished_figures(variant: Variant, outlines: Outlines) -> Markup:
    given, finished = (
        figure_blocks(variant.problem.figures, variant.numbers, finished=state) for state in (False, True)
    )
    return Markup() if given == finished else blocks_html(finished, outlines)


def _part_view(
    variant: Variant, box: Box, stages: list[list[Block]], show_units: bool, outlines: Outlines
) -> PartView:
    part, numbers = box.part, variant.numbers
    control = control_of(box)
    options = variant.options(part) if box.has_options else []
    hint = () if box.has_options else layout_of(part).hint  # Options have a legend of their own.
    figures = [
        *figure_blocks([part.figure], numbers, finished=False),
        *figure_blocks(part.sketches, numbers, finished=False),
    ]
    return PartView(
        label=box.label,
        letter=box.letter,
        field=control.field,
        is_checked_offline=control.offline_check is not None,
        marks=worth_text(box.marks),
        before=blocks_html(prose_blocks(part.before.prose(numbers)), outlines),
        ask=blocks_html(prose_blocks(part.ask.prose(numbers)), outlines),
        hint=line_html(hint, outlines),
        figures=blocks_html(figures, outlines),
        prompt=line_html(answer_prompt(box), outlines),
        unit=unit_label(box) if show_units else "",
        options=[(LETTERS[at], line_html(one.text, outlines)) for at, one in enumerate(options)],
        solution=[blocks_html(stage, outlines) for stage in stages if stage],
    )
