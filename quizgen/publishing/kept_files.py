"""What a new build takes over from the last one, so that nothing is lost."""

import shutil
from collections.abc import Mapping, Sequence
from pathlib import Path

from quizgen.errors import Warn, listing
from quizgen.exams.folder import BUILT, ExamFolder
from quizgen.exams.issued import IssuedExam
from quizgen.exams.manifest import PaperManifest
from quizgen.exams.record import Record, record_bytes
from quizgen.files.atomic import write_atomically
from quizgen.files.digests import digest_of
from quizgen.files.staging import keep
from quizgen.publishing.answer_sheet import untouched_sheets
from quizgen.typeset.pdf.joining import is_joinable

_TEMPLATE_SUFFIXES = (".jinja", ".html", ".css", ".js")


def intact_papers(
    folder: ExamFolder, new: ExamFolder, old: IssuedExam, manifest: Mapping[str, PaperManifest], warn: Warn
) -> list[str]:
    """Returns the names of the papers that are as they were printed, and sets the others aside.

    One that another program has saved may have answers typed into it.
    """
    intact, altered = [], []
    for id, enrolment in old.enrolments.items():
        path = folder.paper(enrolment.file)
        if not path.is_file():
            continue
        data = path.read_bytes()
        is_intact = manifest[id].pdf == digest_of(data) if id in manifest else is_joinable(data)
        if is_intact:
            intact.append(enrolment.file)
        else:
            altered.append(id)
            name = f"{path.stem}-{digest_of(data)[:8]}.pdf"
            if not (folder.replaced / name).exists():
                keep(path, new.replaced / name)
    if altered:
        warn(
            f"Another program has changed the paper of {listing(altered)}, so it is printed again. "
            f"The changed file is in {folder.replaced}."
        )
    return intact


def carry_over(
    folder: ExamFolder, new: ExamFolder, old: IssuedExam | None, record: Record, kept: Sequence[str]
) -> None:
    """Stages the `kept` papers, and every file that no build wrote or that somebody has filled in."""
    stems = {enrolment.file for enrolment in record.enrolments}
    rewritten = {folder.record, folder.key_sheet, folder.print_run}
    if old:
        stems.update(enrolment.file for enrolment in old.record.enrolments)
        rewritten.update(untouched_sheets(old, folder))
    rewritten.update(map(folder.key, stems), map(folder.paper, stems - set(kept)))
    if old and not kept:
        rewritten.update(map(folder.version, old.record.papers))
    for name in BUILT:
        for file in (folder.root / name).rglob("*"):
            is_orphan = not old and file.parent in (folder.papers, folder.keys) and file.suffix == ".pdf"
            is_made_anew = file in rewritten or is_orphan or file.is_relative_to(folder.templates)
            if file.is_file() and not is_made_anew:
                keep(file, new.root / file.relative_to(folder.root))
    new.papers.mkdir(parents=True, exist_ok=True)
    new.keys.mkdir(parents=True, exist_ok=True)


def save_record(folder: ExamFolder, new: ExamFolder, old: IssuedExam | None, record: Record) -> int:
    """Stages the record beside the one that it follows, and returns the build's number.

    A build that changes nothing is not a new one.
    """
    record.earlier = list(old.record.earlier) if old else folder.replaced_records()
    if folder.record.is_file():
        previous = folder.record.read_bytes()
        if previous == record_bytes(record):
            keep(folder.record, new.record)
            return len(record.earlier) + 1
        name = f"record-{digest_of(previous)[:8]}.json"
        if not (new.replaced / name).exists():
            keep(folder.record, new.replaced / name)
        record.earlier.append(name)
    write_atomically(new.record, record_bytes(record))
    return len(record.earlier) + 1


def copy_templates(templates: Path | None, new: ExamFolder) -> None:
    if templates is None:
        return
    for file in templates.rglob("*"):
        if file.suffix in _TEMPLATE_SUFFIXES and file.is_file():
            target = new.templates / file.relative_to(templates)
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(file, target)
