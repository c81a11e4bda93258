"""A student's feedback: what they gave, how it was read, and what it earned."""

import re
from typing import Literal, NamedTuple

from quizgen.errors import Warn
from quizgen.exams.marking_settings import MarkingSettings
from quizgen.exams.question import Box, Question
from quizgen.marking.remarks import joined, remark_of
from quizgen.marking.typed.numbers import Reading
from quizgen.marking.verdicts import Verdict
from quizgen.pages.kinds import key_answer, layout_of
from quizgen.pages.part_names import opening_words, symbol_of
from quizgen.pages.question import answer_prompt, question_title
from quizgen.pages.solution import solution_blocks
from quizgen.pages.student_paper import StudentPaper
from quizgen.results.grading import Script
from quizgen.text.messages import message, words
from quizgen.text.spans import Rich, Text, plain
from quizgen.typeset.document import Block, ColumnAlign, Document, Heading, PageBreak, Paragraph, Table

Reveals = Literal["nothing", "answers", "solutions"]
"""How much of the key a student is given. Solutions come with the answers."""

_ROOM_FOR_SOLUTIONS = 300
_MOST_WORDS = 8
_LONGEST_ANSWER = 200
_LONGEST_WORD = 24
_LARGE_PRINT = 1.5
_OPENINGS = {
    "correct": message("feedback.correct"),
    "wrong": message("feedback.wrong"),
    "blank": message("feedback.blank"),
    "unreadable": message("feedback.unreadable"),
}
"""By status. For the other statuses the remark says it all."""


class Line(NamedTuple):
    answer: Rich
    remark: Rich
    score: float
    marks: float


class Feedback(NamedTuple):
    """Plain data, so that it can go to another process."""

    lines: dict[str, Line]
    is_final: bool


def what_to_reveal(
    settings: MarkingSettings, answers: bool | None, solutions: bool | None, warn: Warn
) -> Reveals:
    """Takes one run's choices, or for None the exam's. Hiding the answers always hides the solutions."""
    if answers is None:
        answers = bool(solutions) or settings.show_answers
    if solutions is None:
        solutions = settings.show_solutions
    if solutions and not answers:
        warn("Feedback has no worked solutions while its answers are hidden. For both, use --show-answers.")
    if not answers:
        return "nothing"
    return "solutions" if solutions else "answers"


def feedback_of(script: Script) -> Feedback:
    lines = {v.box.label: Line(_answer(v), _remark(v), v.score, v.box.marks) for v in script.verdicts}
    return Feedback(lines, not script.pending)


def _answer(verdict: Verdict) -> Rich:
    """Shows an answer as it was typed, and as it was read where that differs."""
    typed, reading = _shortened(verdict.typed), verdict.reading
    if verdict.status == "correct" and verdict.box.part.is_read_kindly:
        return plain(typed)
    if isinstance(reading, Reading) and verdict.adjustment != "read as":
        if reading.typed_number == reading.value and "," not in typed:
            return plain(typed)
        read = reading.echo.split(" = ")[-1]
    else:
        read = _shortened(verdict.echo)
    is_same = not read or read.replace(" ", "").lower() == typed.replace(" ", "").lower()
    if is_same:
        return plain(typed)
    return *plain(typed), Text("\n" + words("feedback.read_as", reading=read), italic=True)


def _shortened(text: str) -> str:
    text = "".join(letter for letter in " ".join(text.split()) if letter.isprintable())
    if len(text) > _LONGEST_WORD:
        text = re.sub(r" ?\* ?", " * ", text)  # So that a long formula can break between its factors.
    return text if len(text) <= _LONGEST_ANSWER else f"{text[:_LONGEST_ANSWER]}…"


def _remark(verdict: Verdict) -> Rich:
    if verdict.adjustment == "mark":
        return verdict.remark or plain(words("feedback.by_examiner"))
    return joined([remark_of(_OPENINGS.get(verdict.status)), verdict.remark])


def feedback_document(paper: StudentPaper, feedback: Feedback, reveals: Reveals) -> Document:
    show_answers = reveals != "nothing"
    lines = feedback.lines.values()
    questions = [_question(one, feedback, show_answers) for one in paper.questions if one.boxes]
    if reveals == "solutions":
        questions.append(_solutions(paper))
    context = {
        "score": _marks(sum(line.score for line in lines)),
        "max_score": _marks(sum(line.marks for line in lines)),
        "is_final": feedback.is_final,
        "questions": questions,
    }
    is_large = paper.student is not None and paper.exam.is_large_print(paper.student)
    return paper.document("feedback.jinja", "feedback", context, scale=_LARGE_PRINT if is_large else 1.0)


def _solutions(paper: StudentPaper) -> list[Block]:
    blocks: list[Block] = [
        PageBreak(_ROOM_FOR_SOLUTIONS),
        Paragraph(plain(words("feedback.solutions"), bold=True), "subtitle", "centre"),
        Paragraph(plain(words("feedback.figures")), "small", "centre"),
    ]
    for question in paper.questions:
        blocks += solution_blocks(question, for_marker=False)
    return blocks


def _question(question: Question, feedback: Feedback, show_answers: bool) -> list[Block]:
    lines = [feedback.lines[box.label] for box in question.boxes]
    headings = (
        words("feedback.box"),
        words("feedback.asked"),
        words("feedback.your_answer"),
        words("feedback.right_answer"),
        words("feedback.comment"),
        words("feedback.marks"),
    )
    rows = [tuple(map(plain, headings))]
    for box, line in zip(question.boxes, lines, strict=True):
        is_shown = show_answers and not box.is_marked_by_hand
        right = key_answer(question.variant, box) if is_shown else ()
        remark = line.remark
        if is_shown and layout_of(box.part).is_wide:  # It needs the wider column.
            right, remark = (), (*remark, Text("\n"), *answer_prompt(box), Text(" "), *right)
        rows.append(
            (
                plain(box.label),
                _asked(question, box),
                line.answer,
                right,
                remark,
                plain(_out_of(line.score, line.marks)),
            )
        )
    columns = [0, 1, 2, 3, 4, 5] if show_answers else [0, 1, 2, 4, 5]
    answer_width = 3.2 if any(layout_of(box.part).is_wide for box in question.boxes) else 1.7
    widths = [0.5, 2.2, answer_width, 1.7, 4.8, 0.9]
    align: list[ColumnAlign] = ["left"] * (len(columns) - 1)
    total = _out_of(sum(line.score for line in lines), sum(line.marks for line in lines))
    return [
        Heading(question_title(question), 2, plain(total)),
        Table(
            tuple(tuple(row[column] for column in columns) for row in rows),
            align=(*align, "right"),
            small=True,
            widths=tuple(widths[column] for column in columns),
        ),
    ]


def _asked(question: Question, box: Box) -> Rich:
    """Names what a box asks for: by its symbol and meaning, or else by how its question begins."""
    variant, part = question.variant, box.part
    meaning = plain(variant.problem.meanings.get(part.name, ""))
    return joined([symbol_of(part), meaning]) or opening_words(part.ask.line(variant.numbers), _MOST_WORDS)


def _marks(marks: float) -> str:
    return f"{round(marks, 2):g}"


def _out_of(score: float, marks: float) -> str:
    return f"{_marks(score)}\u00a0/\u00a0{_marks(marks)}"
