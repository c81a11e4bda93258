"""Builds an exam's folder."""

import hashlib
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import InputError, OutputError, Warn, listing
from quizgen.exams.access import access_codes, save_access_codes
from quizgen.exams.changes import paper_changes
from quizgen.exams.exam import Exam
from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import IssuedExam, open_exam
from quizgen.exams.issuing import issue
from quizgen.exams.record import record_bytes
from quizgen.exams.student import Student
from quizgen.files.atomic import write_atomically
from quizgen.files.spreadsheet import csv_bytes
from quizgen.files.staging import staged
from quizgen.pages.paper import TEMPLATE
from quizgen.progress import Progress, no_progress
from quizgen.publishing.answer_sheet import write_answer_sheet
from quizgen.publishing.kept_files import carry_over, copy_templates, set_record_aside
from quizgen.publishing.preflight import check_fonts, check_keys, check_maths
from quizgen.publishing.printing import KEY_COLUMNS, PrintJob, print_students, remember
from quizgen.publishing.workers import default_workers, rare_collections, run_jobs, shares
from quizgen.typeset.pdf.joining import join_pdfs

_SECONDS_FOR_A_QUESTION = 0.007


@dataclass(frozen=True)
class Built:
    folder: ExamFolder
    students: int
    kept: int
    """Papers that had been issued already, and are as they were."""
    corrected: list[str]
    """Problems whose answers or marking may have changed under the issued papers."""


def build(
    exam: Exam,
    students: Sequence[Student],
    out: Path,
    *,
    versions: int | None = None,
    force: bool = False,
    workers: int | None = None,
    warn: Warn,
    progress: Progress = no_progress,
) -> Built:
    """All or nothing: until it has succeeded, `out` holds the previous build."""
    folder, templates = ExamFolder(out), _own_templates(exam)
    versions = versions or exam.spec.variants or (None if students else 1)
    paper_template = _digest(templates / TEMPLATE) if templates else ""
    with staged(out) as staging, rare_collections():
        old = _previous(folder, force)
        changes = paper_changes(old, exam, students, versions, paper_template) if old else []
        if changes and not force:
            raise _refusal(changes, out)
        record = issue(exam, students, versions, warn, old, force=force)
        record.paper_template = paper_template
        issued = IssuedExam(record, str(exam.file.place.file), exam.problems)
        check_maths(exam, issued)
        check_keys(exam, warn)
        check_fonts(issued, warn)

        new = ExamFolder(staging)
        kept = (
            [enrolment.file for enrolment in old.record.enrolments if folder.paper(enrolment.file).exists()]
            if old and not force
            else []
        )
        carry_over(folder, new, old, record, kept)
        if force:
            set_record_aside(folder, new, old, record, warn)
        copy_templates(templates, new)
        remember(exam.problems)
        _write(issued, new, templates, workers, warn, progress)
    before = old.record.problems if old and kept else {}
    corrected = [id for id, frozen in record.problems.items() if before.get(id, frozen) != frozen]
    return Built(folder, len(record.enrolments), len(kept), corrected)


def _own_templates(exam: Exam) -> Path | None:
    folder = exam.folder / exam.spec.templates
    if not folder.is_dir() and "templates" in exam.spec.model_fields_set:
        raise (exam.file.place / "templates").error(f"there is no folder '{folder}'", "Check the path.")
    return folder.resolve() if folder.is_dir() else None


def _digest(file: Path) -> str:
    return hashlib.sha256(file.read_bytes()).hexdigest()[:16] if file.is_file() else ""


def _previous(folder: ExamFolder, force: bool) -> IssuedExam | None:
    if not folder.record.exists():
        if not force and any(folder.papers.glob("*.pdf")):
            raise OutputError(
                "this folder holds papers but no record of them",
                "Restore private/record.json, build into another folder, or replace them with --force.",
                folder.root,
            )
        return None
    try:
        return open_exam(folder)
    except InputError:
        if force:
            return None
        raise


def _refusal(changes: list[str], out: Path) -> OutputError:
    reasons = list(dict.fromkeys(changes))
    lines = [f"  - {reason}\n" for reason in reasons[:8]] + ["  - and more\n"] * (len(reasons) > 8)
    return OutputError(
        "this build would change papers that have been issued:\n" + "".join(lines),
        "If none has been handed out, add --force. Otherwise undo the change, or use another --out.",
        out,
    )


def _write(
    exam: IssuedExam,
    folder: ExamFolder,
    templates: Path | None,
    workers: int | None,
    warn: Warn,
    progress: Progress,
) -> None:
    record = exam.record
    questions = sum(len(record.papers[enrolment.paper]) for enrolment in record.enrolments)
    workers = workers or default_workers(questions * _SECONDS_FOR_A_QUESTION)
    overflows: list[str] = []
    with (
        progress("Writing papers and keys", len(record.enrolments)) as advance,
        folder.key_sheet.open("wb") as key_sheet,
        closing(run_jobs(print_students, list(_jobs(exam, folder, templates, workers)), workers)) as results,
    ):
        key_sheet.write(csv_bytes([KEY_COLUMNS], bom=False))
        for printed in results:
            key_sheet.write(csv_bytes(printed.key_rows, bom=False))
            overflows += printed.overflows
            advance(printed.students)
    if overflows:
        warn(f"Some content does not fit its page: {listing(overflows, 3)}")
    join_pdfs(
        [folder.paper(enrolment.file) for enrolment in record.enrolments], folder.print_run, exam.spec.title
    )
    write_answer_sheet(exam, folder)
    write_atomically(folder.record, record_bytes(record))


def _jobs(exam: IssuedExam, folder: ExamFolder, templates: Path | None, workers: int) -> Iterator[PrintJob]:
    record, codes = exam.record, _codes_to_print(exam, folder)
    for enrolments in shares(record.enrolments, workers):
        own_codes = {enrolment.student.id: codes[enrolment.student.id] for enrolment in enrolments if codes}
        yield PrintJob(record.only(enrolments), folder, templates, own_codes)


def _codes_to_print(exam: IssuedExam, folder: ExamFolder) -> dict[str, str]:
    """Homework gets its codes whether or not they are printed."""
    homework = exam.spec.homework
    if homework is None:
        return {}
    codes = access_codes(folder, exam.enrolments)
    save_access_codes(
        folder, codes, (enrolment.student for enrolment in exam.record.enrolments), homework.url
    )
    return codes.students if homework.print_codes else {}
