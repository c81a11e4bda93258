"""Logs scanned files, and then their pages a few at a time, so that a scan that is killed can resume."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from quizgen.errors import InputError
from quizgen.exams.builds import Builds
from quizgen.exams.printings import Printing
from quizgen.handwriting.reader import is_installed
from quizgen.scanning.page_files import count_pages
from quizgen.scanning.scanned_page import ScannedPage
from quizgen.submissions.copies import Copies
from quizgen.submissions.ledger import Ledger, ReceivedFile
from quizgen.submissions.log import Log
from quizgen.submissions.originals import Original
from quizgen.submissions.sheets.reader import bad_file
from quizgen.submissions.uploads import refuse_typed_upload

_WITH_READER, _WITHOUT_READER = "handwriting", "ticks"


class ScanIntake:
    def __init__(self, log: Log, builds: Builds, printings: Mapping[str, Printing]) -> None:
        self._log, self._builds, self._printings = log, builds, printings
        self._copies = Copies(builds.folder)
        self.ledger = Ledger(log.entries())
        scans = [file for file in self.ledger.in_state("counts") if file.role == "scan"]
        self._by_digest = {file.digest: file for file in scans if file.pages}
        self._faulty = {file.origin: file for file in scans if not file.pages}
        self._reading = _WITH_READER if is_installed() else _WITHOUT_READER

    def take(self, original: Original) -> ReceivedFile:
        """Returns a file as it stands in the ledger. It is known by its content, as copiers reuse names."""
        name, origin = original.name.encode(errors="replace").decode(), self._copies.origin(original.name)
        file = ReceivedFile(name, origin, original.kept_as, None, "scan", self._builds.current.build)
        file.context = self._reading
        if mended := self._faulty.pop(origin, None):
            self.ledger.withdraw(mended, "replaced")
        if known := self._by_digest.get(file.digest):
            if known.context in (self._reading, _WITH_READER):
                return known
            self.ledger.withdraw(known, "read again")
            file = replace(file, place=known.place)
        try:
            if original.fault:
                raise original.fault
            refuse_typed_upload(name)
            file.pages = count_pages(self._copies.path(file.kept_as))
        except InputError as error:
            file.notices = [bad_file(name, error)]
            if not original.kept_as and not self._copies.exists(origin):
                return file  # A mistyped path is told of, and leaves nothing to settle.
            remedy = f"{file.notices[0].message} If it is not needed, grade with --forget {name}"
            return self.ledger.add_file(replace(file, notices=[replace(file.notices[0], message=remedy)]))
        self._by_digest[file.digest] = self.ledger.add_file(file)
        return self._by_digest[file.digest]

    def unread(self, file: ReceivedFile) -> list[int]:
        done = {entry.details["index"] for entry in self.ledger.entries_of(file, "page")}
        return [index for index in range(1, file.pages + 1) if index not in done]

    def add_pages(self, file: ReceivedFile, pages: Iterable[ScannedPage]) -> None:
        for page in pages:
            printing = self._printings.get(page.printing)
            student, paper = (printing.student, printing.paper) if printing else ("", "")
            content = {label: box.text for label, box in page.boxes.items()}
            student = student if page.sort == "coded" else ""
            self.ledger.add("page", file.source, student, paper, "reader", content, page.details())
        self.save()

    def save(self) -> None:
        with self._log.transaction():
            self._log.add(self.ledger.new)
        self.ledger.new = []
