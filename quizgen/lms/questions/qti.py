"""One part of one variant as a QTI 1.2 item, in the dialect that Canvas reads."""

from dataclasses import dataclass
from typing import assert_never
from xml.etree.ElementTree import Element

from quizgen.exams.question import Box, Question
from quizgen.expressions.numbers import number_text
from quizgen.expressions.substitution import KEY_FIGURES
from quizgen.expressions.units import TO_SUPERSCRIPT
from quizgen.lms.questions import content
from quizgen.lms.questions.elements import add
from quizgen.lms.questions.fragments import Fragments, line_html
from quizgen.lms.questions.kinds import Choice, Essay, Numerical, is_numerical, is_written, response_of
from quizgen.lms.questions.scaling import entered_limits
from quizgen.pages.question import answer_prompt, unit_label
from quizgen.problems.parts import LETTERS, NumberPart
from quizgen.text.messages import words
from quizgen.text.spans import Text, plain
from quizgen.typeset.document import Block, Paragraph

LONGEST_TEXT = 16_384
_ROOM_FOR_LINKS = 1000
"""Canvas lengthens each picture's address before it measures the text."""
_RESPONSE = "response1"


@dataclass(frozen=True)
class Item:
    ident: str
    title: str
    question: Question
    box: Box
    power: int
    """A number is entered as a multiple of ten to this power."""
    same_numbers: bool
    """Whether the quiz's other parts of this problem come from the same variant."""


def add_item(section: Element, item: Item, fragments: Fragments) -> None:
    element = add(section, "item", ident=item.ident, title=item.title)
    metadata = add(element, "itemmetadata/qtimetadata")
    for label, entry in (("question_type", _type(item.box)), ("points_possible", points(item.box.marks))):
        field = add(metadata, "qtimetadatafield")
        add(field, "fieldlabel", label)
        add(field, "fieldentry", entry)
    presentation = add(element, "presentation")
    _material(presentation, _wording(item, fragments))

    processing = add(element, "resprocessing")
    add(processing, "outcomes/decvar", varname="SCORE", vartype="Decimal", minvalue="0", maxvalue="100")
    always = add(processing, "respcondition", **{"continue": "Yes"})
    add(always, "conditionvar/other")
    add(always, "displayfeedback", feedbacktype="Response", linkrefid="general_fb")
    # Any further condition would earn full marks, so mistakes and near bands stay out.
    marking = add(processing, "respcondition", **{"continue": "No"})
    _add_response(presentation, add(marking, "conditionvar"), item)
    if not is_written(item.box):
        add(marking, "setvar", "100", action="Set", varname="SCORE")

    feedback = add(add(element, "itemfeedback", ident="general_fb"), "flow_mat")
    _material(feedback, fragments.html([*content.solution(item.question, [item.box]), *_as_entered(item)]))


def points(marks: float) -> str:
    return f"{marks:.10g}"


def _type(box: Box) -> str:
    response = response_of(box)
    match response:
        case Numerical():
            return "numerical_question"
        case Choice():
            return "multiple_answers_question" if box.takes_several else "multiple_choice_question"
        case Essay():
            return "essay_question"
        case _:
            assert_never(response)


def _add_response(presentation: Element, condition: Element, item: Item) -> None:
    """Adds the place to answer, and the condition under which the answer is right."""
    response = response_of(item.box)
    match response:
        case Numerical(part):
            _number(presentation, condition, item, part)
        case Choice():
            _choice(presentation, condition, item)
        case Essay():
            _essay(presentation, condition)
        case _:
            assert_never(response)


def _material(parent: Element, html: str) -> None:
    add(parent, "material/mattext", html, texttype="text/html")


def _wording(item: Item, fragments: Fragments) -> str:
    blocks = [*content.alone(item.question, item.box, same_numbers=item.same_numbers), *_what_to_enter(item)]
    for styled in (True, False):
        if len(html := fragments.html(blocks, styled=styled)) <= LONGEST_TEXT - _ROOM_FOR_LINKS:
            return html
    raise item.box.part.place.error(
        f"with all that comes before it, this part takes {len(html):,} characters, "
        f"and Canvas discards a question of about {LONGEST_TEXT:,}",
        "Shorten the problem or its tables, or split it into two.",
    )


def _unit(item: Item) -> str:
    factor = f"10{str(item.power).translate(TO_SUPERSCRIPT)}" if item.power else ""
    return "\u00a0".join(filter(None, (factor, unit_label(item.box))))


def _what_to_enter(item: Item) -> list[Block]:
    if not is_numerical(item.box):
        return []
    unit = _unit(item)
    gap = f" ______ × {unit}" if item.power else f" ______ {unit}"
    if item.power:
        how = words("lms.enter_scaled", unit=unit)
    elif unit:
        how = words("lms.enter_in_unit", unit=unit)
    else:
        how = words("lms.enter")
    return [Paragraph((*answer_prompt(item.box), Text(f"{gap.rstrip()}\n"), Text(how, bold=True)))]


def _as_entered(item: Item) -> list[Block]:
    part = item.box.number_part
    if not part or not item.power:
        return []
    entered = item.question.variant.printed_answer(part, KEY_FIGURES).scaleb(-item.power)
    return [Paragraph(plain(words("lms.as_entered", unit=_unit(item), number=number_text(entered))))]


def _number(presentation: Element, condition: Element, item: Item, part: NumberPart) -> None:
    response = add(presentation, "response_str", ident=_RESPONSE, rcardinality="Single")
    add(add(response, "render_fib", fibtype="Decimal"), "response_label", ident="answer1")
    low, high = entered_limits(item.question.variant, part, item.power)
    add(condition, "vargte", f"{low:f}", respident=_RESPONSE)
    add(condition, "varlte", f"{high:f}", respident=_RESPONSE)


def _choice(presentation: Element, condition: Element, item: Item) -> None:
    options = item.question.variant.options(item.box.part)
    multiple = item.box.takes_several
    response = add(
        presentation, "response_lid", ident=_RESPONSE, rcardinality="Multiple" if multiple else "Single"
    )
    choices, tests = add(response, "render_choice"), add(condition, "and") if multiple else condition
    for letter, option, text in zip(LETTERS, options, content.lettered(options), strict=False):
        ident = f"option_{letter}"
        _material(add(choices, "response_label", ident=ident), f"<p>{line_html(text)}</p>")
        if option.right or multiple:
            add(tests, "varequal" if option.right else "not/varequal", ident, respident=_RESPONSE)


def _essay(presentation: Element, condition: Element) -> None:
    response = add(presentation, "response_str", ident=_RESPONSE, rcardinality="Single")
    add(response, "render_fib/response_label", ident="answer1", rshuffle="No")
    add(condition, "other")
