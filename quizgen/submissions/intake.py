"""Takes in the files that one run of `grade` is given, and settles which earlier ones still count."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from quizgen import __version__
from quizgen.errors import InputError, Warn, listing
from quizgen.exams.content import digest
from quizgen.exams.record import Enrolment
from quizgen.exams.sat_papers import SatPapers
from quizgen.files.decoding import read_bytes
from quizgen.files.digests import digest_of
from quizgen.submissions.copies import Copies
from quizgen.submissions.edits import report_edits
from quizgen.submissions.file_entries import FileLogger
from quizgen.submissions.forgetting import files_called
from quizgen.submissions.ledger import Ledger, ReceivedFile, Role
from quizgen.submissions.losses import forget, withdraw
from quizgen.submissions.notices import Notice
from quizgen.submissions.sheets.directory import Directory
from quizgen.submissions.sheets.headings import Headings
from quizgen.submissions.sheets.reader import FileContents, FileReader, bad_file
from quizgen.submissions.sheets.review import FilingRow, read_filings
from quizgen.submissions.sheets.sources import MAX_FILE_BYTES, find_sources
from quizgen.submissions.version_1 import START_AGAIN, indexed_files

_MOST_FAULTS = 10
_NOT_OURS = "This is laid out as a review list, so it was not used. If it is your own, add --from-markers."


@dataclass(frozen=True)
class Delivery:
    """What one run of `grade` is given."""

    paths: Sequence[Path] = ()
    from_markers: bool = False
    """Whether a number in a manual box's column of these files is its mark."""
    encoding: str | None = None
    forget: Sequence[str] = ()
    add: bool = False
    """Whether the files of earlier runs count as well as these."""
    build: int | None = None
    """The build whose papers these files answer."""
    id_column: str | None = None


class _Given(NamedTuple):
    file: ReceivedFile
    data: bytes


class Intake:
    """Adds entries to a ledger. Nothing is written until the caller saves that, and `save_copies`."""

    def __init__(self, ledger: Ledger, sat_papers: SatPapers, moved: Mapping[str, str], warn: Warn) -> None:
        self._ledger, self._moved, self._warn = ledger, moved, warn
        self._builds = sat_papers.builds
        self._exam, self._folder = self._builds.current, self._builds.folder
        self._copies = Copies(self._folder)
        self._logger = FileLogger(ledger, sat_papers, moved)
        self.faults: list[Notice] = []
        """Of what was given in this run and is not in the log."""
        self.named: list[ReceivedFile] = []
        """The files that were given in this run."""

    def take(self, delivery: Delivery) -> None:
        if delivery.build and not self._builds.numbered(delivery.build):
            raise InputError(f"there is no build {delivery.build}", f"The latest is {self._exam.build}.")
        self._inherit()
        for name in delivery.forget:
            forget(self._ledger, files_called(name, self._ledger, self._copies))
        self._require_records()
        self._read_again()
        self._take_review_list(delivery)
        if delivery.paths:
            self._take_files(delivery)
        others = [file for file in self._ledger.in_state("counts") if file not in self.named]
        self.faults += report_edits(others, self._copies, self._read, self._warn)

    def save_copies(self) -> None:
        for file in self._ledger.files.values():
            self._copies.save(file.kept_as)

    @cached_property
    def _context(self) -> str:
        students = [
            (one.student.id, one.student.email, one.student.lms_ids, one.paper) for one in self._enrolled
        ]
        return digest((__version__, self._exam.spec.marking.decimal_mark, students))

    @cached_property
    def _enrolled(self) -> list[Enrolment]:
        enrolments = []
        for id, one in self._exam.enrolments.items():
            enrolments.append(one.model_copy(update={"paper": self._moved[id]}) if id in self._moved else one)
        return enrolments

    @cached_property
    def _directory(self) -> Directory:
        return Directory(self._enrolled)

    @cached_property
    def _reader(self) -> FileReader:
        labels = [label for exam in self._builds.newest_first() for label in exam.labels]
        return FileReader(self._directory, Headings(labels), self._exam.spec.marking.decimal_mark or ".")

    def _read(self, file: ReceivedFile, data: bytes) -> FileContents:
        return self._reader.read(file.name, data, file.encoding, file.id_column)

    def _log(self, file: ReceivedFile, data: bytes, contents: FileContents | None = None) -> ReceivedFile:
        contents = contents or self._read(file, data)
        if contents.is_review:
            is_ours = file.role != "students" or self._copies.is_inside_folder(file.origin)
            if is_ours or all(map(self._logger.is_signed, contents.review_rows)):
                file = replace(file, role="review")
            else:
                contents = FileContents(notices=[Notice("bad_file", file.name, None, _NOT_OURS)])
        file = self._logger.log(replace(file, context=self._context), contents, data)
        for row in self._filings(file.name, data, file.encoding) if file.role == "review" else ():
            self._logger.log_filing(file, row, self._directory)
        return file

    def _filings(self, name: str, data: bytes, encoding: str | None = None) -> list[FilingRow]:
        has_scans = any(file.role == "scan" for file in self._ledger.files.values())
        return list(read_filings(name, data, encoding)) if has_scans else []

    def _inherit(self) -> None:
        """Logs the files that counted when the first release last graded this folder."""
        known = {(file.origin, file.kept_as) for file in self._ledger.files.values()}
        for old in indexed_files(self._folder):
            if (old.origin, old.kept_as) in known:
                continue
            data = self._copies.content(old.kept_as)
            if data is None:
                cause = f"this copy of {old.name} is missing or altered"
                raise InputError(cause, START_AGAIN, self._copies.path(old.kept_as))
            role = self._role(old.origin, old.from_markers and not self._is_answer_sheet(old.origin))
            build = (self._builds.last_of_format_1() or self._exam).build
            self._log(
                ReceivedFile(old.name, old.origin, old.kept_as, old.encoding, role, build, is_inherited=True),
                data,
            )

    def _require_records(self) -> None:
        """Refuses to go on without the record of a paper that was sat, rather than mark against another."""
        missing = self._builds.missing_records()
        for file in self._ledger.in_state("counts") if missing else ():
            papers = {entry.paper for entry in self._ledger.entries_of(file, "answer", "page") if entry.paper}
            if not all(map(self._builds.paper, papers)):
                cause = (
                    f"this record is missing or damaged, and {file.name} answers an earlier build's papers"
                )
                remedy = f"Put it back from a backup, or take those answers out with --forget {file.name}"
                raise InputError(cause, remedy, missing[-1])

    def _read_again(self) -> None:
        """Reads the copies again after a late enrolment or an upgrade, which may place more of their rows."""
        for file in self._ledger.in_state("counts"):
            is_stale = not file.is_read_once and file.context != self._context
            if is_stale and (data := self._copies.content(file.kept_as)) is not None:
                withdraw(self._ledger, [file], "read again", [self._log(file, data)])

    def _take_review_list(self, delivery: Delivery) -> None:
        """Takes what has been typed into `results/review.csv`, which this run is about to replace."""
        path, given = self._folder.review, set(map(self._copies.origin, delivery.paths))
        self._warn_of_workbooks(given)
        if not path.is_file() or self._copies.origin(path) in given:
            return
        data = read_bytes(path, MAX_FILE_BYTES)
        taken = [file.digest for file in self._ledger.files.values() if file.role == "review"]
        if taken[-1:] == [digest_of(data)]:  # The run that took it was cut short.
            return
        contents = self._reader.read(str(path), data)
        if not contents.is_review or contents.has_unread_column:
            kept_as = self._copies.hold(str(path), data)
            self._copies.save(kept_as)
            self._warn(
                f"The columns of {path} have been changed, so not all of it could be read. "
                f"Marks go under 'mark'. Your version is kept as {self._copies.path(kept_as)}"
            )
        is_filled_in = contents.review_rows or self._filings(str(path), data)
        if contents.is_review and (is_filled_in or any(one.content for one in contents.notices)):
            self.named.append(self._log(self._received(str(path), data, Delivery()), data, contents))

    def _warn_of_workbooks(self, given: Collection[str]) -> None:
        """Points out a review list that a spreadsheet program has saved in its own format."""
        known = {*given, *(file.origin for file in self._ledger.files.values())}
        for suffix in (".xlsx", ".ods", ".xls"):
            path = self._folder.review.with_suffix(suffix)
            if path.is_file() and self._copies.origin(path) not in known:
                self._warn(f"{path} was not read. To use it, name it after the folder.")

    def _is_answer_sheet(self, origin: str) -> bool:
        """Says whether this is the build's own sheet, in whichever format it has been saved."""
        sheet = Path(self._copies.origin(self._folder.answer_sheet))
        return Path(origin).parent == sheet.parent and Path(origin).stem.startswith(sheet.stem)

    def _role(self, origin: str, from_markers: bool) -> Role:
        if from_markers:
            return "markers"
        return "answer sheet" if self._is_answer_sheet(origin) else "students"

    def _received(self, name: str, data: bytes, delivery: Delivery) -> ReceivedFile:
        origin, kept_as = self._copies.origin(name), self._copies.hold(name, data)
        role, shown = self._role(origin, delivery.from_markers), name.encode(errors="replace").decode()
        file = ReceivedFile(shown, origin, kept_as, delivery.encoding, role, self._exam.build)
        file.for_build, file.id_column = delivery.build, delivery.id_column
        if self._copies.is_copy(origin):
            # An old version that is brought back must not undo the corrections made since.
            originals = [old for old in self._ledger.files.values() if old.digest == file.digest]
            file.place = originals[-1].place if originals else -1
            file.role = originals[-1].role if originals and role == "students" else role
        else:
            with suppress(OSError, ValueError):  # It is inside a zip.
                file.saved_in_build = self._builds.current_at(Path(name).stat().st_mtime)
        return file

    def _take_files(self, delivery: Delivery) -> None:
        given = []
        for name, content in find_sources(delivery.paths):
            if isinstance(content, InputError):
                self.faults.append(bad_file(name, content))
            else:
                given.append(_Given(self._received(name, content, delivery), content))
        earlier = [file for file in self._ledger.in_state("counts", "left out") if not file.is_read_once]
        named = self._unchanged([one.file for one in given], earlier) or self._log_all(given)
        if not any(self._holds_something(file) for file in named):
            raise nothing_read([*self.faults, *(notice for file in named for notice in file.notices)])
        named = [self._unless_spoilt(file, earlier) for file in named]
        self.named += named
        earlier = [file for file in earlier if file not in named]
        replaced = [old for old in earlier if any(old.is_version_of(file) for file in named)]
        withdraw(self._ledger, replaced, "replaced", named)
        if not delivery.add and any(map(self._holds_answers, named)):
            self._leave_out(earlier, named)
        for file in named:
            rows = self._ledger.entries_of(file, "answer")
            if any(entry.details.get("is_sheet_of_marks") for entry in rows):
                self._warn(
                    f"{file.name} has only numbers under manual parts. If they are marks, add --from-markers."
                )

    def _leave_out(self, earlier: Sequence[ReceivedFile], named: Sequence[ReceivedFile]) -> None:
        """Stops counting the answers of the files that were not named again. Markers' own sheets stay."""
        files = []
        for file in earlier:
            is_unflagged_sheet = file.role == "answer sheet" and self._holds_answers(file)
            if file.state == "counts" and (file.role == "students" or is_unflagged_sheet):
                files.append(file)
        withdraw(self._ledger, files, "left out", named)
        if files:
            self._warn(
                f"Only the files named now count, not {listing(file.name for file in files)}. "
                f"To count earlier files too, name them with --add; copies are kept in {self._folder.copies}."
            )

    @staticmethod
    def _unchanged(given: Sequence[ReceivedFile], earlier: Sequence[ReceivedFile]) -> list[ReceivedFile]:
        """Returns the last files in the log if they are the very ones that are given again."""
        last = [file for file in earlier if file.state == "counts"][-len(given) :] if given else []
        return last if [file.as_given for file in last] == [file.as_given for file in given] else []

    def _log_all(self, given: Sequence[_Given]) -> list[ReceivedFile]:
        """Logs students' files first, since a mark belongs to the paper that the answers show was sat."""
        for place, (file, _) in enumerate(given, self._ledger.last_source + 1):
            file.place = file.place or place
        return [self._log(*one) for one in sorted(given, key=lambda one: one.file.role != "students")]

    def _unless_spoilt(self, file: ReceivedFile, earlier: Sequence[ReceivedFile]) -> ReceivedFile:
        """Returns the file, or its last version if nothing can be read from this one."""
        for old in earlier if not self._holds_something(file) else ():
            if old.origin == file.origin and old.state == "counts" and self._holds_something(old):
                self._ledger.withdraw(file, "forgotten")
                self.faults += file.notices
                self._warn(f"No answers could be read from {file.name}; the earlier copy counts.")
                return old
        return file

    def _holds_something(self, file: ReceivedFile) -> bool:
        return file.role == "review" or bool(self._ledger.entries_of(file, "answer", "mark"))

    def _holds_answers(self, file: ReceivedFile) -> bool:
        """Says whether a file has more than marks, which only ever add to the answers."""
        entries = self._ledger.entries_of(file, "answer")
        return any(len(entry.content) > len(entry.details.get("like_marks", ())) for entry in entries)


def nothing_read(notices: Sequence[Notice]) -> InputError:
    lines = [f"  {notice}\n" for notice in notices[:_MOST_FAULTS]]
    if len(notices) > _MOST_FAULTS:
        lines.append(f"  and {len(notices) - _MOST_FAULTS} more\n")
    return InputError("No answers could be read, so nothing was changed.\n" + "".join(lines))
