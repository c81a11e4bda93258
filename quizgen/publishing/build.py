"""Builds an exam's folder."""

from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import InputError, OutputError, Warn, listing
from quizgen.exams.access import access_codes, save_access_codes
from quizgen.exams.changes import paper_changes
from quizgen.exams.exam import Exam, load_exam
from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import IssuedExam, open_exam
from quizgen.exams.issuing import issue
from quizgen.exams.manifest import PaperManifest, manifest_bytes, read_manifest
from quizgen.exams.printings import Printing, add_printings
from quizgen.exams.record import Record
from quizgen.exams.student import Student
from quizgen.files.atomic import write_atomically
from quizgen.files.digests import digest_of
from quizgen.files.spreadsheet import csv_bytes
from quizgen.files.staging import finish_interrupted, locked, staged
from quizgen.pages.paper import TEMPLATE
from quizgen.progress import Progress, no_progress
from quizgen.publishing.answer_sheet import write_answer_sheet
from quizgen.publishing.kept_files import carry_over, copy_templates, intact_papers, save_record
from quizgen.publishing.preflight import check_fonts, check_keys, check_maths
from quizgen.publishing.printing import KEY_COLUMNS, PrintJob, print_students, remember
from quizgen.publishing.workers import default_workers, rare_collections, run_jobs, shares
from quizgen.typeset.pdf.joining import join_pdfs

_SECONDS_FOR_A_QUESTION = 0.007
_MOST_REASONS = 8


@dataclass(frozen=True)
class Built:
    """What a build did."""

    folder: ExamFolder
    students: int
    kept: int
    """Papers that had been issued already, and are as they were."""
    corrected: list[str]
    """Problems whose answers or marking may have changed under the issued papers."""


def open_exam_file(path: Path, out: Path, warn: Warn, *, update_problems: bool = False) -> Exam:
    """Reads an exam file for a build into `out`, where its built-in problems may have been issued."""
    try:
        issued = None if update_problems else open_exam(ExamFolder(out))
    except InputError:  # The build says what is wrong with the folder, if anything is.
        issued = None
    exam = load_exam(path, warn, issued)
    if held_back := exam.held_back():
        warn(
            f"This quizgen has newer versions of {listing(held_back)}. They stay as they were issued; "
            "--update-problems takes the new ones."
        )
    return exam


def issued_students(out: Path) -> list[Student]:
    """Returns the students of a roster who have papers in `out`."""
    try:
        record = open_exam(ExamFolder(out)).record
    except InputError:  # The build says what is wrong with the folder, if anything is.
        return []
    return [enrolment.student for enrolment in record.enrolments] if record.has_roster else []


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
    """Writes the papers, keys and record. Until it has succeeded, `out` holds the previous build."""
    folder, templates = ExamFolder(out), _own_templates(exam)
    versions = versions or exam.spec.variants or (None if students else 1)
    paper_template = _digest(templates / TEMPLATE) if templates else ""
    with locked(out), rare_collections():
        old = _previous(folder, force)
        changes = paper_changes(old, exam, students, versions, paper_template) if old else []
        if changes and not force:
            raise _refusal(changes, out)
        record = issue(exam, students, versions, warn, old, force=force)
        record.paper_template = paper_template
        record.has_corner_codes = exam.spec.corner_codes
        if old and not force:
            record.digests = dict(old.digests)
            record.has_corner_codes = old.record.has_corner_codes
        issued = IssuedExam(record, str(exam.file.place.file), exam.problems)
        check_maths(exam, issued)
        check_keys(exam, warn)
        check_fonts(issued, warn)
        if old and force:
            _pin_decisions(folder, old, warn)
        with staged(out) as staging:
            new = ExamFolder(staging)
            manifest = read_manifest(folder.manifest(old.build)) if old else {}
            intact = intact_papers(folder, new, old, manifest, warn) if old else []
            kept = [] if force else intact
            carry_over(folder, new, old, record, kept)
            copy_templates(templates, new)
            remember(exam.problems)
            printed = _print(issued, new, templates, manifest, workers, warn, progress)
            write_answer_sheet(issued, new)
            number = save_record(folder, new, old, record)
            write_atomically(new.manifest(number), manifest_bytes(printed))
    if number > 1 and force and (changes or _is_redrawn(old, record)):
        warn(
            "The papers have changed: discard any copies that are not yet handed out. Answers to the old "
            f"ones, of build {number - 1}, stay with the questions that were sat."
        )
    before = old.record.problems if old and kept else {}
    corrected = [id for id, frozen in record.problems.items() if before.get(id, frozen) != frozen]
    return Built(folder, len(record.enrolments), len(kept), corrected)


def _own_templates(exam: Exam) -> Path | None:
    folder = exam.folder / exam.spec.templates
    if not folder.is_dir() and "templates" in exam.spec.model_fields_set:
        raise (exam.file.place / "templates").error(f"there is no folder '{folder}'", "Check the path.")
    return folder.resolve() if folder.is_dir() else None


def _digest(file: Path) -> str:
    return digest_of(file.read_bytes()) if file.is_file() else ""


def _previous(folder: ExamFolder, force: bool) -> IssuedExam | None:
    finish_interrupted(folder.root)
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
    if len(reasons) > _MOST_REASONS:
        reasons[_MOST_REASONS:] = ["and more"]
    lines = "".join(f"  - {reason}\n" for reason in reasons)
    return OutputError(
        f"this build would change papers that have been issued:\n{lines}",
        "If none has been handed out, add --force. Otherwise undo the change, or use another --out.",
        out,
    )


def _pin_decisions(folder: ExamFolder, old: IssuedExam, warn: Warn) -> None:
    """Logs what `adjustments.yaml` says while its labels and marks still mean what they were written to."""
    if folder.adjustments.exists():
        from quizgen.results.gathering import log_decisions

        try:
            log_decisions(folder, old)
        except InputError as error:
            warn(f"Check its labels and marks against the new papers when you correct this: {error}")


def _is_redrawn(old: IssuedExam | None, record: Record) -> bool:
    return old is None or any(record.papers.get(code) != paper for code, paper in old.record.papers.items())


def _print(
    exam: IssuedExam,
    folder: ExamFolder,
    templates: Path | None,
    manifest: dict[str, PaperManifest],
    workers: int | None,
    warn: Warn,
    progress: Progress,
) -> dict[str, PaperManifest]:
    """Writes the papers and keys, puts their digests in the record, and returns the new manifest."""
    record = exam.record
    questions = sum(len(record.papers[enrolment.paper]) for enrolment in record.enrolments)
    workers = workers or default_workers(questions * _SECONDS_FOR_A_QUESTION)
    jobs = list(_jobs(exam, folder, templates, manifest, workers))
    overflows: list[str] = []
    printed: dict[str, PaperManifest] = {}
    printings: dict[str, Printing] = {}
    with (
        progress("Writing papers and keys", len(record.enrolments)) as advance,
        folder.key_sheet.open("wb") as key_sheet,
        closing(run_jobs(print_students, jobs, workers)) as results,
    ):
        key_sheet.write(csv_bytes([KEY_COLUMNS], bom=False))
        for result in results:
            key_sheet.write(csv_bytes(result.key_rows, bom=False))
            overflows += result.overflows
            printed |= result.manifest
            printings |= result.printings
            advance(len(result.manifest))
    if printings:
        write_atomically(folder.printings, add_printings(folder.printings, printings))
    if overflows:
        warn(f"Some content does not fit its page: {listing(overflows, 3)}")
    join_pdfs([folder.paper(one.file) for one in record.enrolments], folder.print_run, exam.spec.title)
    record.digests = {one.paper: printed[one.student.id].digest for one in record.enrolments}
    return printed


def _jobs(
    exam: IssuedExam,
    folder: ExamFolder,
    templates: Path | None,
    manifest: dict[str, PaperManifest],
    workers: int,
) -> Iterator[PrintJob]:
    codes, masters = _codes_to_print(exam, folder), _masters_to_print(exam.record, folder)
    for enrolments in shares(exam.record.enrolments, workers):
        ids = [enrolment.student.id for enrolment in enrolments]
        own_codes = {id: codes[id] for id in ids if id in codes}
        own_manifest = {id: manifest[id] for id in ids if id in manifest}
        yield PrintJob(exam.record.only(enrolments), folder, templates, own_codes, own_manifest, masters)


def _masters_to_print(record: Record, folder: ExamFolder) -> frozenset[str]:
    """Picks one student for each lettered version that has no copy without a name yet."""
    if not (record.has_corner_codes and record.has_roster and record.versions):
        return frozenset()
    holders = {enrolment.paper: enrolment.student.id for enrolment in record.enrolments}
    return frozenset(id for code, id in holders.items() if not folder.version(code).exists())


def _codes_to_print(exam: IssuedExam, folder: ExamFolder) -> dict[str, str]:
    """Gives every student of a homework an access code, and returns those that the papers print."""
    homework = exam.spec.homework
    if homework is None:
        return {}
    codes = access_codes(folder, exam.enrolments)
    students = [enrolment.student for enrolment in exam.record.enrolments]
    save_access_codes(folder, codes, students, homework.url)
    return codes.students if homework.print_codes else {}
