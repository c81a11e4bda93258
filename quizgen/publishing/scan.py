"""Scans a pile into an exam's folder."""

import secrets
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import InputError, Warn, counted, listing
from quizgen.exams.builds import Builds
from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import locked_exam
from quizgen.exams.printings import read_printings
from quizgen.progress import Progress, no_progress
from quizgen.publishing.workers import default_workers, run_jobs
from quizgen.scanning.page_reader import ScanJob, read_pages
from quizgen.submissions.ledger import ReceivedFile
from quizgen.submissions.log import blamed_on_database
from quizgen.submissions.notices import Notice
from quizgen.submissions.originals import keep_originals
from quizgen.submissions.pile import Pile
from quizgen.submissions.scan_intake import ScanIntake
from quizgen.submissions.version_1 import open_log

_SECONDS_FOR_A_PAGE = 0.1
_MOST_PAGES_IN_A_JOB = 16


@dataclass(frozen=True)
class Scanned:
    """What a scan did."""

    read: int
    known: int
    """Pages of the given files that an earlier scan had read."""
    pile: Pile


def scan(
    out: Path,
    paths: Sequence[Path],
    *,
    workers: int | None = None,
    warn: Warn,
    progress: Progress = no_progress,
) -> Scanned:
    """Keeps the files, and logs each page that is not yet logged, with what its boxes hold."""
    folder = ExamFolder(out)
    with locked_exam(folder) as exam:
        builds, printings = Builds(folder, exam), read_printings(folder.printings)
        if not printings:
            remedy = (
                f"Type their answers into {folder.answer_sheet}. If none has been handed out, "
                "build again with --force, and without 'corner_codes: false'."
            )
            raise InputError(
                "these papers were printed without corner codes, so they cannot be scanned", remedy, out
            )
        with closing(open_log(builds)) as log, blamed_on_database(log.path):
            intake = ScanIntake(log, builds, printings)
            given = [intake.take(original) for original in keep_originals(paths, folder)]
            _report_faults([notice for file in given for notice in file.notices], given, warn)
            intake.save()
            files = list({file.source: file for file in given if file.pages}.values())
            read = _read(intake, files, folder, workers, progress)
        return Scanned(read, sum(file.pages for file in files) - read, Pile(intake.ledger, builds, {}))


def _report_faults(faults: Sequence[Notice], given: Sequence[ReceivedFile], warn: Warn) -> None:
    if not any(file.pages for file in given):
        lines = "".join(f"  {fault}\n" for fault in faults[:10])
        raise InputError(f"No page could be read.\n{lines}")
    for fault in faults:
        warn(str(fault))


def _read(
    intake: ScanIntake,
    files: Sequence[ReceivedFile],
    folder: ExamFolder,
    workers: int | None,
    progress: Progress,
) -> int:
    unread = [(file, intake.unread(file)) for file in files]
    total = sum(len(indexes) for _, indexes in unread)
    workers = workers or default_workers(total * _SECONDS_FOR_A_PAGE)
    size, run = max(1, min(_MOST_PAGES_IN_A_JOB, total // (4 * workers))), secrets.token_hex(8)
    owners, jobs = [], []
    for file, indexes in unread:
        for start in range(0, len(indexes), size):
            owners.append(file)
            jobs.append(ScanJob(folder, run, file.kept_as, tuple(indexes[start : start + size])))
    with progress("Reading pages", total) as advance, closing(run_jobs(read_pages, jobs, workers)) as results:
        for file, job, pages in zip(owners, jobs, results, strict=True):
            intake.add_pages(file, pages)
            advance(len(job.indexes))
    return total


def scan_lines(scanned: Scanned) -> Iterator[str]:
    """Yields what the terminal says of a scan."""
    pages = scanned.pile.pages
    yield f"Read {counted(scanned.read, 'page')}" + (
        f"; {scanned.known:,} had been read before." if scanned.known else "."
    )
    outcomes = ", ".join(
        f"{count:,} {name}" for name, count in Counter(one.outcome for one in pages).most_common()
    )
    students = {one.student for one in pages if one.student}
    yield f"In all, for {counted(len(students), 'student')}: {outcomes}."
    if ids := sum(notice.kind == "id_to_confirm" for notice in scanned.pile.notices):
        yield f"{counted(ids, 'photocopied script')} will be filed when you confirm the ids, after grading."


def scan_warnings(scanned: Scanned) -> Iterator[str]:
    """Yields what is best put right while the pile is still at the copier."""
    lacking: dict[str, set[int]] = {}
    for one in scanned.pile.pages:
        if one.student and one.printing:
            lacking.setdefault(one.student, set(one.printing.needed)).discard(one.number)
    short = [f"{id} (page {listing(map(str, sorted(pages)))})" for id, pages in lacking.items() if pages]
    if short:
        yield f"Pages are still missing for {listing(short, 8)}."
    if unfiled := [notice for notice in scanned.pile.notices if notice.kind == "unfiled_page"]:
        where = listing((f"[{notice.file}]" for notice in unfiled), 4)
        yield f"{counted(len(unfiled), 'page')} could not be filed: {where}. `mark` and `grade` say why."
    if others := sum(
        one.page.sort == "other exam" and one.outcome == "unfiled" for one in scanned.pile.pages
    ):
        yield f"Another exam's codes are on {counted(others, 'page')}. `grade --forget` takes a file out."
    for one in scanned.pile.pages:
        if one.page.fault and one.outcome == "unfiled":
            yield f"{one.where}: {one.page.fault}"
