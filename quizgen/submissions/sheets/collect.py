"""Gathering a class's answers from whatever files were handed in."""

from collections import defaultdict

from quizgen.errors import InputError
from quizgen.files.tables import parse_tables
from quizgen.submissions.sheets.directory import Directory, Match
from quizgen.submissions.sheets.headings import Headings
from quizgen.submissions.sheets.models import Collected, Entry, Notice, NoticeKind, Submission
from quizgen.submissions.sheets.pdf_entries import is_pdf, read_pdf_entry
from quizgen.submissions.sheets.repeats import Timed, merge_repeats
from quizgen.submissions.sheets.table_entries import SheetReader, is_known_heading


class Collector:
    """A faulty file gives a notice, not an error. `exam` is the fingerprint that returned PDFs must carry."""

    def __init__(self, directory: Directory, exam: str, decimal_mark: str, encoding: str | None) -> None:
        self.directory = directory
        self.exam = exam
        self.decimal_mark = decimal_mark
        self.encoding = encoding
        papers = {id_: tuple(enrolment.labels) for id_, enrolment in directory.enrolments.items()}
        label_sets = {labels: frozenset(labels) for labels in dict.fromkeys(papers.values())}
        self.labels = {id_: label_sets[labels] for id_, labels in papers.items()}
        self.headings = Headings(label for labels in label_sets for label in labels)
        self.labels_seen: set[str] = set()
        self.notices: list[Notice] = []
        self.sent: dict[str, list[Timed]] = defaultdict(list)
        self.remarked: set[tuple[str, str]] = set()
        self.holders: dict[str, str] = {}
        self.waiting: list[tuple[Entry, str, Match]] = []
        self._found: set[str] = set()

    def add_file(self, name: str, content: bytes | InputError) -> set[str]:
        """Returns the students whose answers it holds."""
        self._found = set()
        try:
            if isinstance(content, InputError):
                raise content
            if is_pdf(content):
                self._add_pdf(name, content)
            else:
                self._add_tables(name, content)
        except InputError as error:
            self._bad_file(name, error)
        return set(self._found)

    def add_submission(self, given: Submission) -> None:
        identity = {"id": given.student, "paper": given.claimed_paper, "name": given.claimed_name}
        answers = {label: text for label, text in given.answers.items() if text.strip()}
        times = (given.time,) if given.time else ()
        if answers:
            known = {field: text for field, text in identity.items() if text}
            self._place(Entry(known, answers, given.file, given.line, times))
        self.labels_seen.update(self.headings.labels)

    def place_waiting(self) -> None:
        self.holders |= {id_: id_ for id_ in self.sent}
        for waiting in self.waiting:
            self._place_stranger(*waiting)
        self.waiting = []

    def finish(self) -> Collected:
        self.place_waiting()
        missing = [label for label in self.headings.labels if label not in self.labels_seen]
        if missing and self.sent:
            message = f"No file has a column for {', '.join(missing)}: blank for everyone."
            self.notices.append(Notice("missing_column", "", None, message))
        present = (id_ for id_ in self.directory.enrolments if id_ in self.sent)
        return Collected({id_: merge_repeats(self.sent[id_], self.notices) for id_ in present}, self.notices)

    def _bad_file(self, name: str, error: InputError) -> None:
        message = str(InputError(error.cause[:1].upper() + error.cause[1:], error.remedy))
        self.notices.append(Notice("bad_file", name, error.line, message))

    def _add_pdf(self, name: str, data: bytes) -> None:
        entry, exam = read_pdf_entry(data, name, self.headings)
        if self.exam and exam and exam != self.exam:
            message = "This paper is from another exam, or another build of it, so it was not marked."
            self._unplaced("other_exam", entry, message)
        elif not entry.answers:
            message = (
                "Every box is empty, so it counts as not handed in. Look for answers drawn on the pages."
            )
            self._unplaced("empty", entry, message)
        else:
            self.labels_seen.update(self.headings.labels)
            self._place(entry)

    def _add_tables(self, name: str, data: bytes) -> None:
        def warn(message: str) -> None:
            self.notices.append(Notice("note", "", None, message))

        def recognise(cell: str) -> bool:
            return is_known_heading(cell, self.headings)

        for table in parse_tables(data, name, warn, recognise, self.encoding, self.decimal_mark):
            reader = SheetReader(table, self.headings, self.notices)
            try:
                entries = reader.entries()
            except InputError as error:
                self._bad_file(table.name, error)
                continue
            self.labels_seen |= reader.labels_seen
            if not entries:
                self.notices.append(Notice("empty", table.name, None, "No answers were found in it."))
            for entry in entries:
                if entry.answers:
                    self._place(entry)
                else:
                    self._unplaced("empty", entry, "This response has no answers, so it does not count.")

    def _unplaced(self, kind: NoticeKind, entry: Entry, message: str) -> None:
        self.notices.append(Notice(kind, entry.file, entry.line, message, entry.identity | entry.answers))

    def _place(self, entry: Entry) -> None:
        match = self.directory.find(entry.identity)
        if match.student is None:
            kind, message = match.remarks[0]
            self._unplaced(kind, entry, message)
            return
        self._found.add(match.student)
        if not match.is_stranger:
            self._accept(entry, match.student, match)
        elif self.directory.enrolments[match.student].paper == match.student:
            self._place_stranger(entry, match.student, match)  # There is no roster, so no owner to wait for.
        else:
            self.waiting.append((entry, match.student, match))

    def _place_stranger(self, entry: Entry, id_: str, match: Match) -> None:
        """Someone known only by a paper's code must not overwrite another person's answers."""
        first = self.holders.setdefault(id_, match.unknown_id)
        if first.casefold() == match.unknown_id.casefold():
            self._accept(entry, id_, match)
        else:
            cause = f"Both '{first}' and '{match.unknown_id}' handed in the paper '{match.paper or id_}'"
            self._unplaced("conflict", entry, f"{cause}; only '{first}' was marked. Check the id and code.")

    def _accept(self, entry: Entry, id_: str, match: Match) -> None:
        _, remarks, paper, unknown_id, _ = match
        for kind, message in remarks:
            if (entry.file, message) not in self.remarked:  # A long table says the same on many rows.
                self.remarked.add((entry.file, message))
                self.notices.append(Notice(kind, entry.file, entry.line, message, student=id_))
        if answers := self._answers_on_paper(entry, id_):
            time = entry.times[0] if len(entry.times) == 1 else None
            name = entry.identity.get("name", "")
            submission = Submission(id_, answers, entry.file, entry.line, time, paper, unknown_id, name)
            submission.sources = {label: (entry.file, line) for label, line in entry.lines.items()}
            self.sent[id_].append((submission, entry.times))

    def _answers_on_paper(self, entry: Entry, id_: str) -> dict[str, str]:
        labels = self.labels[id_]
        if entry.answers.keys() <= labels:
            return entry.answers
        stray = {label: text for label, text in entry.answers.items() if label not in labels}
        message = f"The paper of '{id_}' has no box {', '.join(repr(label[:40]) for label in stray)}."
        line = entry.lines.get(next(iter(stray)), entry.line)
        self.notices.append(Notice("unknown_label", entry.file, line, message, stray, id_))
        return {label: text for label, text in entry.answers.items() if label in labels}
