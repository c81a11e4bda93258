"""What a new build takes over from the last one, so that nothing is lost."""

import hashlib
import shutil
from collections.abc import Sequence
from pathlib import Path

from quizgen.errors import Warn
from quizgen.exams.folder import BUILT, ExamFolder
from quizgen.exams.issued import IssuedExam
from quizgen.exams.record import Record
from quizgen.files.staging import keep
from quizgen.publishing.answer_sheet import is_untouched

_TEMPLATE_SUFFIXES = (".jinja", ".html", ".css", ".js")


def carry_over(
    folder: ExamFolder, new: ExamFolder, old: IssuedExam | None, record: Record, kept: Sequence[str]
) -> None:
    """The `kept` papers, and every file that no build wrote or that somebody has filled in."""
    stems = {enrolment.file for enrolment in (*record.enrolments, *(old.record.enrolments if old else ()))}
    rewritten = {folder.record, folder.key_sheet, folder.print_run}
    rewritten |= {folder.key(stem) for stem in stems} | {folder.paper(stem) for stem in stems - set(kept)}
    if old and is_untouched(old, folder):
        rewritten.add(folder.answer_sheet)
    for name in BUILT:
        for file in (folder.root / name).rglob("*"):
            is_orphan = not old and file.parent in (folder.papers, folder.keys) and file.suffix == ".pdf"
            if file.is_file() and not (
                file in rewritten or is_orphan or file.is_relative_to(folder.templates)
            ):
                keep(file, new.root / file.relative_to(folder.root))
    new.papers.mkdir(parents=True, exist_ok=True)
    new.keys.mkdir(parents=True, exist_ok=True)


def set_record_aside(
    folder: ExamFolder, new: ExamFolder, old: IssuedExam | None, record: Record, warn: Warn
) -> None:
    """Where a forced build changes anyone's numbers, papers already handed out can still be graded."""
    if not folder.record.is_file() or (old and _keeps_every_paper(old.record, record)):
        return
    name = Path("replaced") / f"record-{hashlib.sha256(folder.record.read_bytes()).hexdigest()[:8]}.json"
    if not (new.private / name).exists():
        keep(folder.record, new.private / name)
    warn(f"The papers have changed: discard any printed copies. Their record is now {folder.private / name}.")
    if folder.submissions.exists():
        warn(
            "Answers have been handed in for the old papers. Online answers to a redrawn question no longer "
            "count; a regrade would mark the old answer files against the new papers."
        )


def _keeps_every_paper(old: Record, new: Record) -> bool:
    codes = {enrolment.student.id: enrolment.paper for enrolment in new.enrolments}
    return all(
        codes.get(enrolment.student.id) == enrolment.paper
        and new.papers[enrolment.paper] == old.papers[enrolment.paper]
        for enrolment in old.enrolments
    )


def copy_templates(templates: Path | None, new: ExamFolder) -> None:
    for file in templates.rglob("*") if templates else ():
        if templates and file.suffix in _TEMPLATE_SUFFIXES and file.is_file():
            target = new.templates / file.relative_to(templates)
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(file, target)
