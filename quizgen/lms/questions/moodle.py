"""Moodle XML: a category for each problem, and a cloze question for each variant."""

import base64
from collections.abc import Callable, Iterator, Sequence
from typing import assert_never
from xml.etree.ElementTree import Element

from quizgen.errors import counted
from quizgen.exams.marking_settings import MarkingSettings
from quizgen.exams.marks import marks_text
from quizgen.exams.question import Box, Question
from quizgen.lms.questions import content
from quizgen.lms.questions.cloze import choice_blank, number_blank, outside_blanks, whole_weights
from quizgen.lms.questions.elements import add, as_name, xml_bytes
from quizgen.lms.questions.export import (
    Drawn,
    QuestionExport,
    about,
    essay_boxes,
    shared_differences,
)
from quizgen.lms.questions.fragments import Fragments, line_html
from quizgen.lms.questions.kinds import Choice, Essay, Numerical, is_numerical, is_written, response_of
from quizgen.pages.question import answer_prompt, unit_label
from quizgen.problems.variant import Variant
from quizgen.text.messages import words
from quizgen.text.spans import plain
from quizgen.typeset.document import Block, Paragraph

_FILES = "@@PLUGINFILE@@"
_SMALLEST_UPLOAD_LIMIT = 2 * 1024**2
_STEPS = """\
In Moodle, open the course's Question bank > Import, choose Moodle XML format and upload the file.
Then, in a quiz, choose Add > a random question for each category, and give it the marks in that name.
The quiz's review option "General feedback" decides when students see the worked solutions.
After a large import, Moodle may hold back your next upload for some minutes."""
_IF_TOO_LARGE = "If the file is over your site's upload limit, export fewer problems or --variants at a time."


def moodle_xml(drawn: Drawn, essays: bool, advance: Callable[[int], None]) -> QuestionExport:
    quiz, sheet = Element("quiz"), content.data_sheet(drawn.selection)
    for id, (*parents, name) in _places(drawn).items():
        questions = drawn.questions[id]
        if boxes := _blanks(questions[0]):
            _category(quiz, parents, name, boxes)
            for number, question in enumerate(questions, 1):
                _cloze(quiz, question, f"v{number:02}", sheet, drawn.marking)
        for box in essay_boxes(questions[0], essays):
            _category(quiz, parents, f"{name}, essay ({box.letter})", [box])
            for number, question in enumerate(questions, 1):
                _essay(quiz, question, box, f"({box.letter}) v{number:02}", sheet)
        advance(1)
    data, categories = xml_bytes(quiz), len(quiz.findall("question[@type='category']"))
    holds = (
        f"{counted(len(quiz) - categories, 'question')} in {counted(categories, 'category', 'categories')}"
    )
    steps = _STEPS
    if len(data) > _SMALLEST_UPLOAD_LIMIT:
        steps += "\n" + _IF_TOO_LARGE
    return QuestionExport(data, holds, [*shared_differences(drawn, essays), *_differences(drawn)], steps)


def _places(drawn: Drawn) -> dict[str, list[str]]:
    """Each problem's path of categories. Numbers keep them in order, and apart where titles coincide."""
    places: dict[str, list[str]] = {}
    top = as_name(drawn.selection.title)
    for number, entry in enumerate(drawn.selection.entries, 1):
        for place, exam_problem in enumerate(entry.candidates, 1):
            title = as_name(exam_problem.problem.title)
            path = [top, f"{number:02} {title}"]
            if len(entry.candidates) > 1:
                path[1:] = [f"{number:02} Pick {entry.count}", f"{number:02}.{place:02} {title}"]
            places.setdefault(exam_problem.problem.id, path)
    return places


def _blanks(question: Question) -> list[Box]:
    return [box for box in question.printed if not is_written(box)]


def _category(quiz: Element, parents: Sequence[str], name: str, boxes: Sequence[Box]) -> None:
    names = ["top", *parents, f"{name} ({marks_text(sum(box.marks for box in boxes))})"]
    # A slash is doubled, and a space keeps it from the one that separates levels. Moodle trims each name.
    doubled = (
        f" {one.replace('/', '//')} " if one != one.strip("/") else one.replace("/", "//") for one in names
    )
    add(add(quiz, "question", type="category"), "category/text", "/".join(doubled))


def _start(quiz: Element, kind: str, question: Question, version: str) -> Element:
    element = add(quiz, "question", type=kind)
    add(element, "name/text", f"{as_name(question.variant.problem.title)} {version}")
    return element


def _field(question: Element, tag: str, html: str, fragments: Fragments) -> None:
    field = add(question, tag, format="html")
    add(field, "text", html)
    for name, data in fragments.pictures.items():
        add(field, "file", base64.b64encode(data).decode("ascii"), name=name, path="/", encoding="base64")


def _text(blocks: Sequence[Block], fragments: Fragments) -> str:
    return outside_blanks(fragments.html(blocks))


def _folded(sheet: Sequence[Block], fragments: Fragments) -> str:
    if not sheet:
        return ""
    summary = line_html(plain(words("lms.data_sheet")))
    return f"\n<details><summary>{summary}</summary>{_text(sheet, fragments)}</details>"


def _solution(element: Element, tag: str, question: Question, boxes: Sequence[Box]) -> None:
    fragments = Fragments(_FILES)
    _field(element, tag, _text(content.solution(question, boxes), fragments), fragments)


def _cloze(
    quiz: Element, question: Question, version: str, sheet: Sequence[Block], marking: MarkingSettings
) -> None:
    variant, fragments, boxes = question.variant, Fragments(_FILES), _blanks(question)
    weights = dict(zip(boxes, whole_weights([box.marks for box in boxes]), strict=True))
    pieces = [_text(content.opening(variant), fragments)]
    for box in question.printed:
        pieces.append(_text(content.lead_in(variant, box), fragments))
        if box in weights:
            pieces.append(_text(content.asking(variant, box), fragments))
            pieces.append(_blank(variant, box, weights[box], marking))
        else:
            pieces.append(_text(content.mention(variant, box, words("lms.on_paper")), fragments))
    if any(map(is_numerical, boxes)):
        # Moodle reads 10,35 as 1035 in English, and no minus sign but the hyphen.
        pieces.append(_text([Paragraph(plain(words("lms.how_to_type"), italic=True))], fragments))
    element = _start(quiz, "cloze", question, version)
    _field(element, "questiontext", "\n".join(filter(None, pieces)) + _folded(sheet, fragments), fragments)
    _solution(element, "generalfeedback", question, question.printed)


def _blank(variant: Variant, box: Box, weight: int, marking: MarkingSettings) -> str:
    response = response_of(box)
    match response:
        case Numerical(part):
            prompt = outside_blanks(line_html(answer_prompt(box)))
            blank = number_blank(variant, part, weight, marking)
            unit = outside_blanks(line_html(plain(unit_label(box))))
            return f'<p style="margin-left:1.5em">{prompt} {blank} {unit}</p>'
        case Choice():
            return f'<div style="margin:0 0 1em 1.5em">{choice_blank(variant, box.part, weight)}</div>'
        case Essay():
            raise AssertionError("an essay is a question of its own, never a blank")
        case _:
            assert_never(response)


def _essay(quiz: Element, question: Question, box: Box, version: str, sheet: Sequence[Block]) -> None:
    element, fragments = _start(quiz, "essay", question, version), Fragments(_FILES)
    text = _text(content.alone(question, box), fragments) + _folded(sheet, fragments)
    _field(element, "questiontext", text, fragments)
    _solution(element, "generalfeedback", question, [box])
    add(element, "defaultgrade", f"{box.marks:g}")
    add(element, "responseformat", "editor")
    add(element, "responserequired", "0")
    add(element, "attachments", "1")
    _solution(element, "graderinfo", question, [box])


def _differences(drawn: Drawn) -> Iterator[str]:
    if drawn.marking.power_of_ten:
        yield "An answer that is right but for a power of ten earns nothing."
    if drawn.parts(lambda box: box.takes_several) and not drawn.marking.partial_choices:
        yield "Where several options are right, Moodle always gives some marks for some of them."
    picks = [
        f"{number:02} Pick {entry.count}"
        for number, entry in enumerate(drawn.selection.entries, 1)
        if len(entry.candidates) > 1
    ]
    yield from about(
        "To pick among problems, draw from these categories with their subcategories "
        "(two draws may give two variants of one problem)",
        picks,
    )
