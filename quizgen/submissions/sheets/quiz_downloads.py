"""Canvas's and Moodle's downloads of a quiz's responses, laid out again as plain answer sheets."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from quizgen.errors import InputError, counted, listing
from quizgen.exams.student_columns import is_student_heading, tidy
from quizgen.exams.vocabulary import WORDS, plain_heading
from quizgen.files.rows import Row, check_size
from quizgen.files.tables import Table
from quizgen.submissions.sheets.headings import Headings
from quizgen.submissions.sheets.response import is_answered

_CANVAS_QUESTION = re.compile(r"\d+: ?(.*)", re.DOTALL)
_CANVAS_POINTS = re.compile(r"(?:\d+(?:[.,]\d+)*)?")
_NUMBERED = re.compile(r"(\D*?) ?(\d{1,3}(?:[a-z]\b)?)(\D*)")
_MOODLE_MARKS = re.compile(r"\w{1,2}\. \d+ /\d+[.,]\d\d")
_MOODLE_TOTAL = re.compile(r"\D*[^\d\s]/\d+[.,]\d\d")
_CLOZE_START = re.compile(r"([^\d:：;=]{1,20})1 ?[:：]")


class AnswerSheet(NamedTuple):
    table: Table
    ignored: frozenset[int] = frozenset()
    """The columns that are the LMS's own bookkeeping. Their headings are blank."""
    remark: str = ""


def as_answer_sheet(table: Table, headings: Headings) -> AnswerSheet:
    """Returns the table with a label over each answer; or as it is, if it is neither download."""
    header = [tidy(cell[:500]) for cell in table.header.cells]
    if any(map(_MOODLE_MARKS.fullmatch, header)) and any(map(_MOODLE_TOTAL.fullmatch, header)):
        raise InputError(
            "this is a Moodle quiz's table of grades, which has marks and no answers",
            "Download Results > Responses instead.",
            line=table.header.line,
        )
    return _from_canvas(table, header) or _from_moodle(table, header, headings) or AnswerSheet(table)


def _from_canvas(table: Table, header: list[str]) -> AnswerSheet | None:
    """Each question has two columns: `500101: its text` over the answers, and its worth over the scores."""
    questions = {}
    for index, cell in enumerate(header[:-1]):
        if (found := _CANVAS_QUESTION.fullmatch(cell)) and _CANVAS_POINTS.fullmatch(header[index + 1]):
            questions[index] = found[1]
    if not any(len(header[index].partition(":")[0]) > 2 or "sis_id" in header for index in questions):
        return None
    # The first columns come in a fixed order, in the teacher's language.
    known = {0: "name", 1: "Canvas ID"} if min(questions) > 1 and _are_numbers(table, 1) else {}
    if known and "sis" in header[2].lower():
        known[2] = "SIS ID"
    titles = {}
    for index in range(min(questions)):
        if is_student_heading(header[index]) or _has_times(table, index):
            titles[index] = header[index]
    return _retitled(table, titles | known | questions)


def _are_numbers(table: Table, index: int) -> bool:
    return all(row.cells[index].strip().isdecimal() for row in table.rows[:20] if row.cells[index])


def _has_times(table: Table, index: int) -> bool:
    return any(re.search(r"\d:\d\d", row.cells[index]) for row in table.rows[:20])


def _retitled(table: Table, titles: dict[int, str], remark: str = "") -> AnswerSheet:
    columns = range(len(table.header.cells))
    header = Row(table.header.line, [titles.get(index, "") for index in columns])
    return AnswerSheet(replace(table, header=header), frozenset(columns) - titles.keys(), remark)


def _from_moodle(table: Table, header: list[str], headings: Headings) -> AnswerSheet | None:
    """`Response 1` holds the answers to the quiz's first question; `Question 1` may hold its text."""
    responses, texts = {}, {}
    for index, cell in enumerate(header):
        if found := _NUMBERED.fullmatch(cell):
            word = plain_heading(found[1] + found[3])
            if word in WORDS["response"]:
                responses[found[2]] = index
            elif word in WORDS["question"]:
                texts[found[2]] = index
    numbered = {*responses.values(), *texts.values()}
    has_own_labels = any(headings.label(cell) for i, cell in enumerate(header) if i not in numbered)
    if not responses or has_own_labels:
        return None
    boxes = _boxes_by_question(table, list(responses), texts, headings)
    width, rows = len(header), []
    check_size((width + len(headings.labels)) * len(table.rows), table.name)
    labels: list[str] = []
    for number in responses:
        labels += boxes[number]
    for row in table.rows:
        answers = []
        for number, index in responses.items():
            parts = _parts(row.cells[index]) if boxes[number] else []
            if len(parts) != len(boxes[number]) and any(map(is_answered, parts)):
                raise InputError(
                    f"'{header[index]}' holds {counted(len(parts), 'answer')}, for {listing(boxes[number])}",
                    "Give each answer a column of its own, headed with its label.",
                    line=row.line,
                )
            answers += parts if len(parts) == len(boxes[number]) else [""] * len(boxes[number])
        rows.append(Row(row.line, [*row.cells[:width], *answers, *row.cells[width:]], row.shifted))
    first = min([*responses.values(), *texts.values()])
    titles = {i: header[i] for i in range(first) if is_student_heading(header[i]) or _is_own_field(table, i)}
    titles |= dict(enumerate(labels, width))
    titles |= {index: header[index] for number, index in responses.items() if not boxes[number]}
    pairs = (
        f"'{header[i]}' as {' '.join(boxes[number])}" for number, i in responses.items() if boxes[number]
    )
    wider = replace(table, header=Row(table.header.line, header + labels), rows=rows)
    return _retitled(wider, titles, f"Read {listing(pairs, 12)}.")


def _is_own_field(table: Table, index: int) -> bool:
    """Says whether a column may be an id, an email or a time under a heading that is not known."""
    return any(re.search(r"@|\d{4}|\d:\d\d", row.cells[index]) for row in table.rows[:20])


def _boxes_by_question(
    table: Table, numbers: Sequence[str], texts: dict[str, int], headings: Headings
) -> dict[str, list[str]]:
    """Pairs the quiz's questions with boxes: by the labels in their texts, or else by counting."""
    labelled = {}
    for number in numbers:
        wordings = {row.cells[texts[number]] for row in table.rows} if number in texts else set()
        found = {headings.label(wording) for wording in filter(is_answered, wordings)}
        if not number.isdecimal():
            found = {headings.label(number)}
        if len(found) == 1 and (label := found.pop()):
            labelled[number] = [label]
    if len(labelled) == len(numbers):
        return labelled
    if sorted(numbers) == sorted(headings.by_problem):
        return headings.by_problem
    if list(numbers) == [str(number) for number in range(1, len(headings.labels) + 1)]:
        return {number: [label] for number, label in zip(numbers, headings.labels, strict=True)}
    if labelled:
        return {number: labelled.get(number, []) for number in numbers}
    raise InputError(
        f"the quiz's {len(numbers)} responses are not one for each problem of the exam, nor one for each box",
        f"Head each response's column with its label: {listing(headings.labels, 3)}.",
        line=table.header.line,
    )


def _parts(cell: str) -> list[str]:
    """Splits a response. Moodle writes a cloze question's as `part 1: 12; part 2: 3`."""
    start = _CLOZE_START.match(cell)
    if not start or not (len(start[1].strip()) > 2 or not start[1].isascii()):  # `x1: 12` is one answer.
        return [cell]
    return re.split(rf"(?:^|; ){re.escape(start[1])}\d+ ?[:：] ?", cell)[1:]
