"""What a marker compares a script with: the answer for that student's own numbers, as HTML."""

from functools import lru_cache
from typing import NamedTuple

from markupsafe import Markup

from quizgen.exams.question import Box, Question
from quizgen.pages.kinds import answer_blocks
from quizgen.pages.prose import prose_blocks
from quizgen.pages.question import figure_blocks, statement_blocks
from quizgen.pages.solution import solution_stages
from quizgen.typeset.document import Block, Paragraph
from quizgen.typeset.svg import Outlines
from quizgen.web.views import blocks_html, line_html


class ModelAnswer(NamedTuple):
    ask: Markup
    solution: Markup
    rubric: list[Markup]
    """The wording of the problem's own lines."""
    outlines: Markup


@lru_cache(maxsize=64)
def model_answer(question: Question, box: Box) -> ModelAnswer:
    variant, outlines, rubric = question.variant, Outlines(), []
    if box.is_marked_by_hand:
        solution = _finished_figures(question, box) + list(prose_blocks(box.part.say.prose(variant.numbers)))
        for block in answer_blocks(variant, box, for_marker=True):
            if isinstance(block, Paragraph):
                rubric.append(line_html(block.spans, outlines))
    else:
        stages = solution_stages(question)[question.printed.index(box)]
        solution = [block for stage in stages for block in stage]
    ask = blocks_html(prose_blocks(box.part.ask.prose(variant.numbers)), outlines)
    return ModelAnswer(ask, blocks_html(solution, outlines), rubric, Markup(outlines.element()))


def statement_html(question: Question) -> Markup:
    return blocks_html(statement_blocks(question.variant))


def _finished_figures(question: Question, box: Box) -> list[Block]:
    """Returns the part's own figures, or else those of the statement on which the answer is drawn."""
    part, variant = box.part, question.variant
    figures = [one for one in (part.figure, *part.sketches, part.plot) if one]
    figures = figures or [one for one in variant.problem.figures if not one.is_complete]
    return figure_blocks(figures, variant.numbers, finished=True)
