"""Writes the papers and keys of a few students: one worker's share of a build."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import IssuedExam, Question
from quizgen.exams.record import Record, Seat
from quizgen.expressions.numbers import number_ascii
from quizgen.files.spreadsheet import Cell
from quizgen.problems.parts import NumberPart
from quizgen.problems.problem import Problem
from quizgen.problems.variant import solve_together
from quizgen.render.pages.key import key_document
from quizgen.render.pages.paper import paper_document
from quizgen.render.pages.sitting import Sitting
from quizgen.render.pdf.writer import write_pdf

KEY_COLUMNS = (
    "student",
    "paper",
    "label",
    "problem",
    "answer",
    "kind",
    "value",
    "unit",
    "low",
    "high",
    "marks",
)

_thawed: dict[str, Problem] = {}
"""Problems that this process has loaded, for its later jobs."""


@dataclass(frozen=True)
class PrintJob:
    record: Record
    """With these students' seats and papers alone."""
    folder: ExamFolder
    templates: Path | None
    access_codes: dict[str, str]


@dataclass
class Printed:
    students: int
    key_rows: list[list[Cell]] = field(default_factory=list)
    overflows: list[str] = field(default_factory=list)


def remember(problems: dict[str, Problem]) -> None:
    """Work done in this process then uses the problems as loaded, with their files and lines."""
    _thawed.update(problems)


def sitting_of(exam: IssuedExam, seat: Seat, templates: Path | None, access_code: str = "") -> Sitting:
    student = seat.student if exam.record.has_roster else None
    return Sitting(
        exam.spec, student, seat.paper, exam.questions(seat.paper), templates, exam.fingerprint, access_code
    )


def print_students(job: PrintJob) -> Printed:
    """A paper that is already in the folder has been issued, and is left alone."""
    known = {id: problem for id, problem in _thawed.items() if job.record.problems.get(id) == problem.frozen}
    exam = IssuedExam(job.record, "the exam", known)
    seats = job.record.seats
    sittings = [
        sitting_of(exam, seat, job.templates, job.access_codes.get(seat.student.id, "")) for seat in seats
    ]
    variants = [question.variant for sitting in sittings for question in sitting.questions]
    remember({variant.problem.id: variant.problem for variant in variants})
    solve_together(variants)
    printed = Printed(len(seats))
    for seat, sitting in zip(seats, sittings, strict=True):
        for path, compose in (
            (job.folder.paper(seat.file), paper_document),
            (job.folder.key(seat.file), key_document),
        ):
            if not path.exists():
                pdf = write_pdf(compose(sitting))
                path.write_bytes(pdf.data)
                printed.overflows += (
                    f"{path.parent.name}/{path.name}: {overflow}" for overflow in pdf.overflows
                )
        printed.key_rows += (row for question in sitting.questions for row in _key_rows(seat, question))
    return printed


def _key_rows(seat: Seat, question: Question) -> Iterator[list[Cell]]:
    variant = question.variant
    for box in question.boxes:
        part, unit, limits = box.part, "", ["", ""]
        if isinstance(part, NumberPart) and box.kind == "number":
            unit = part.variable.unit.name
            limits = [
                number_ascii(end.normalize())
                for end in part.tolerance.printed_limits(variant.answer(part), 8)
            ]
        names = [seat.student.id, seat.paper, box.label, variant.problem.id, part.name, box.kind]
        yield [*names, variant.model_answer(part), unit, *limits, f"{box.marks:.10g}"]
