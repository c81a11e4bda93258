"""Writes the papers and keys of a few students: one worker's share of a build."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from quizgen.exams.content import digest, paper_digest, seen_digest
from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import IssuedExam
from quizgen.exams.manifest import PaperManifest, Position, describe
from quizgen.exams.printings import Printing
from quizgen.exams.question import Question
from quizgen.exams.record import Enrolment, Record
from quizgen.expressions.numbers import number_ascii
from quizgen.files.digests import digest_of
from quizgen.files.spreadsheet import Cell
from quizgen.pages.key import key_document
from quizgen.pages.paper import paper_document
from quizgen.pages.student_paper import StudentPaper
from quizgen.problems.problem import Problem, thaw_problem
from quizgen.problems.source import FrozenProblem
from quizgen.problems.variant import solve_together
from quizgen.publishing.printed_places import printing_of
from quizgen.typeset.document import Document
from quizgen.typeset.pdf.frames import answer_frames
from quizgen.typeset.pdf.pages import Blank
from quizgen.typeset.pdf.writer import PdfResult, write_pdf

KEY_COLUMNS = (
    *("student", "paper", "label", "problem", "answer", "kind"),
    *("value", "unit", "low", "high", "marks"),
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
    manifest: dict[str, PaperManifest]
    """From the previous build."""
    masters: frozenset[str] = frozenset()
    """The students whose lettered version is also to be printed with no name on it."""


@dataclass
class Printed:
    """What a job did, for the build to put together."""

    manifest: dict[str, PaperManifest] = field(default_factory=dict)
    key_rows: list[list[Cell]] = field(default_factory=list)
    overflows: list[str] = field(default_factory=list)
    printings: dict[str, Printing] = field(default_factory=dict)

    def write_paper(self, path: Path, paper: StudentPaper) -> PdfResult:
        document = paper_document(paper)
        pdf = self.write(path, document)
        if pdf.printing:
            self.printings[pdf.printing] = printing_of(paper, pdf, document.scale)
        return pdf

    def write(self, path: Path, document: Document) -> PdfResult:
        pdf = write_pdf(document)
        path.write_bytes(pdf.data)
        self.overflows += [f"{path.parent.name}/{path.name}: {overflow}" for overflow in pdf.overflows]
        return pdf


def remember(problems: dict[str, Problem]) -> None:
    """Lets work done in this process use the problems as loaded, with their files and lines."""
    _thawed.update(problems)


def thawed(id: str, frozen: FrozenProblem) -> Problem:
    """Returns the problem, loading it only if this process has not got it."""
    if id not in _thawed or _thawed[id].frozen != frozen:
        _thawed[id] = thaw_problem(id, frozen, "the exam")
    return _thawed[id]


def solve_papers(papers: Iterable[StudentPaper]) -> None:
    solve_together(question.variant for paper in papers for question in paper.questions)


def print_students(job: PrintJob) -> Printed:
    """Writes each student's paper and key. A paper that is already in the folder is left alone."""
    printed, papers = Printed(), _papers_of(job)
    solve_papers(papers)
    for enrolment, paper in zip(job.record.enrolments, papers, strict=True):
        keys = []
        for question in paper.questions:
            rows = list(_key_rows(paper, question))
            printed.key_rows += [[enrolment.student.id, paper.code, *row] for row in rows]
            keys.append(digest(rows))
        printed.manifest[enrolment.student.id] = _print_paper(job, enrolment, paper, keys, printed)
        printed.write(job.folder.key(enrolment.file), key_document(paper))
        if enrolment.student.id in job.masters:
            stamp = printed.manifest[enrolment.student.id].digest
            master = replace(paper, student=None, access_code="", digest=stamp)
            job.folder.versions.mkdir(exist_ok=True)
            printed.write_paper(job.folder.version(paper.code), master)
    return printed


def _papers_of(job: PrintJob) -> list[StudentPaper]:
    record = job.record
    ids = {issued.problem for paper in record.papers.values() for issued in paper}
    exam = IssuedExam(record, "the exam", {id: thawed(id, record.problems[id]) for id in ids})
    papers = []
    for enrolment in record.enrolments:
        student = enrolment.student if record.has_roster else None
        code, access_code = enrolment.paper, job.access_codes.get(enrolment.student.id, "")
        stamp = record.digests.get(code, "")
        paper = StudentPaper(
            exam.spec, student, code, exam.questions(code), job.templates, stamp, access_code
        )
        papers.append(replace(paper, has_corner_codes=record.has_corner_codes))
    return papers


def _print_paper(
    job: PrintJob, enrolment: Enrolment, paper: StudentPaper, keys: list[str], printed: Printed
) -> PaperManifest:
    """Writes a paper unless it is there, and describes it. `keys` has a digest for each question."""
    path, before = job.folder.paper(enrolment.file), job.manifest.get(enrolment.student.id)
    if path.exists() and before:
        seen = [question.seen for question in before.questions]
        pdf, positions = before.pdf, before.positions()
    else:
        seen = [seen_digest(question) for question in paper.questions]
        paper = replace(paper, digest=paper.digest or paper_digest(paper.exam, paper.code, seen))
        if path.exists():
            pdf, positions = digest_of(path.read_bytes()), _derived_positions(paper, path.read_bytes())
        else:
            result = printed.write_paper(path, paper)
            pdf, positions = digest_of(result.data), _positions(result.blanks)
    questions = [describe(*account, positions) for account in zip(paper.questions, seen, keys, strict=True)]
    return PaperManifest(digest=paper.digest, pdf=pdf, questions=questions)


def _positions(pages: Sequence[Sequence[Blank]]) -> dict[str, Position]:
    positions = {}
    for page, blanks in enumerate(pages, 1):
        for name, x, y, width, height in blanks:
            positions[name] = page, round(x, 1), round(y, 1), round(width, 1), round(height, 1)
    return positions


def _derived_positions(paper: StudentPaper, data: bytes) -> dict[str, Position]:
    """Reads from its file where the boxes of a paper with no manifest lie, if it has one for each answer."""
    if paper.has_corner_codes:  # It has other boxes too, and its printing says where they all are.
        return {}
    labels = [box.label for one in paper.questions for box in one.printed if not box.is_marked_by_hand]
    frames = answer_frames(data)
    if sum(map(len, frames)) != len(labels):
        return {}
    names = iter(labels)
    return _positions([[frame._replace(name=next(names)) for frame in page] for page in frames])


def _key_rows(paper: StudentPaper, question: Question) -> Iterator[list[Cell]]:
    variant = question.variant
    for box in question.boxes:
        part, unit, limits = box.part, "", ["", ""]
        if number := box.number_part:
            unit = box.unit.name
            ends = number.tolerance.printed_limits(variant.answer(number), 8)
            limits = [number_ascii(end.normalize()) for end in ends]
        value = variant.model_answer(part)
        if unit and paper.exam.marking.require_units:
            value += f" {unit}"
        names = [box.label, variant.problem.id, part.name, box.kind]
        yield [*names, value, unit, *limits, f"{box.marks:.10g}"]
