"""Writes the papers and keys of a few students: one worker's share of a build."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import IssuedExam
from quizgen.exams.question import Question
from quizgen.exams.record import Enrolment, Record
from quizgen.expressions.numbers import number_ascii
from quizgen.files.spreadsheet import Cell
from quizgen.pages.key import key_document
from quizgen.pages.paper import paper_document
from quizgen.pages.student_paper import StudentPaper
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
    """With these students' enrolments and papers alone."""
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


def papers_of(record: Record, templates: Path | None, access_codes: Mapping[str, str]) -> list[StudentPaper]:
    """For each enrolment of a job's record."""
    known = {id: problem for id, problem in _thawed.items() if record.problems.get(id) == problem.frozen}
    exam = IssuedExam(record, "the exam", known)
    papers = []
    for enrolment in record.enrolments:
        student, questions = enrolment.student if record.has_roster else None, exam.questions(enrolment.paper)
        code = access_codes.get(enrolment.student.id, "")
        papers.append(
            StudentPaper(exam.spec, student, enrolment.paper, questions, templates, exam.fingerprint, code)
        )
        remember({question.variant.problem.id: question.variant.problem for question in questions})
    return papers


def solve_papers(papers: Iterable[StudentPaper]) -> None:
    solve_together(question.variant for paper in papers for question in paper.questions)


def print_students(job: PrintJob) -> Printed:
    """A paper that is already in the folder has been issued, and is left alone."""
    enrolments, papers = job.record.enrolments, papers_of(job.record, job.templates, job.access_codes)
    solve_papers(papers)
    printed = Printed(len(enrolments))
    for enrolment, paper in zip(enrolments, papers, strict=True):
        for path, compose in (
            (job.folder.paper(enrolment.file), paper_document),
            (job.folder.key(enrolment.file), key_document),
        ):
            if not path.exists():
                pdf = write_pdf(compose(paper))
                path.write_bytes(pdf.data)
                printed.overflows += (
                    f"{path.parent.name}/{path.name}: {overflow}" for overflow in pdf.overflows
                )
        printed.key_rows += (
            row for question in paper.questions for row in _key_rows(enrolment, paper, question)
        )
    return printed


def _key_rows(enrolment: Enrolment, paper: StudentPaper, question: Question) -> Iterator[list[Cell]]:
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
        if unit and paper.exam.marking.require_units:
            value += f" {unit}"
        names = [enrolment.student.id, enrolment.paper, box.label, variant.problem.id, part.name, box.kind]
        yield [*names, value, unit, *limits, f"{box.marks:.10g}"]
