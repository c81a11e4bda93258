"""Writes the papers and keys of a few students: one worker's share of a build."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import IssuedExam, Question
from quizgen.exams.record import Record, Seat
from quizgen.expressions.numbers import number_ascii
from quizgen.files.spreadsheet import Cell
from quizgen.pages.key import key_document
from quizgen.pages.paper import paper_document
from quizgen.pages.sitting import Sitting
from quizgen.problems.parts import NumberPart
from quizgen.problems.problem import Problem
from quizgen.problems.variant import solve_together
from quizgen.typeset.pdf.writer import write_pdf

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


def sittings_of(record: Record, templates: Path | None, access_codes: Mapping[str, str]) -> list[Sitting]:
    """For each seat of a job's record."""
    known = {id: problem for id, problem in _thawed.items() if record.problems.get(id) == problem.frozen}
    exam = IssuedExam(record, "the exam", known)
    sittings = []
    for seat in record.seats:
        student, questions = seat.student if record.has_roster else None, exam.questions(seat.paper)
        code = access_codes.get(seat.student.id, "")
        sittings.append(Sitting(exam.spec, student, seat.paper, questions, templates, exam.fingerprint, code))
        remember({question.variant.problem.id: question.variant.problem for question in questions})
    return sittings


def solve_sittings(sittings: Iterable[Sitting]) -> None:
    solve_together(question.variant for sitting in sittings for question in sitting.questions)


def print_students(job: PrintJob) -> Printed:
    """A paper that is already in the folder has been issued, and is left alone."""
    seats, sittings = job.record.seats, sittings_of(job.record, job.templates, job.access_codes)
    solve_sittings(sittings)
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
        printed.key_rows += (
            row for question in sitting.questions for row in _key_rows(seat, sitting, question)
        )
    return printed


def _key_rows(seat: Seat, sitting: Sitting, question: Question) -> Iterator[list[Cell]]:
    variant = question.variant
    for box in question.boxes:
        part, unit, limits = box.part, "", ["", ""]
        if isinstance(part, NumberPart) and box.kind == "number":
            unit = part.variable.unit.name
            limits = [
                number_ascii(end.normalize())
                for end in part.tolerance.printed_limits(variant.answer(part), 8)
            ]
        value = variant.model_answer(part)
        if unit and sitting.exam.marking.require_units:
            value += f" {unit}"
        names = [seat.student.id, seat.paper, box.label, variant.problem.id, part.name, box.kind]
        yield [*names, value, unit, *limits, f"{box.marks:.10g}"]
