"""Gathering a class's answers from whatever files were handed in."""

from collections import defaultdict

from quizgen.errors import InputError
from quizgen.files.tables import parse_tables
from quizgen.submissions.sheets.directory import Directory, Match
from quizgen.submissions.sheets.headings import Headings
from quizgen.submissions.sheets.models import Collected, Notice, NoticeKind, Response, Submission
from quizgen.submissions.sheets.pdf_forms import is_pdf, read_pdf_response
from quizgen.submissions.sheets.repeats import Timed, merge_repeats
from quizgen.submissions.sheets.tables import SheetReader, is_known_heading


class Collector:
    """A faulty file gives a notice, not an error. `exam` is the fingerprint that returned PDFs must carry."""

    def __init__(self, directory: Directory, exam: str, decimal_mark: str, encoding: str | None) -> None:
        self.directory = directory
        self.exam = exam
        self.decimal_mark = decimal_mark
        self.encoding = encoding
        papers = {id_: tuple(respondent.labels) for id_, respondent in directory.respondents.items()}
        label_sets = {labels: frozenset(labels) for labels in dict.fromkeys(papers.values())}
        self.labels = {id_: label_sets[labels] for id_, labels in papers.items()}
        self.headings = Headings(label for labels in label_sets for label in labels)
        self.labels_seen: set[str] = set()
        self.notices: list[Notice] = []
        self.sent: dict[str, list[Timed]] = defaultdict(list)
        self.remarked: set[tuple[str, str]] = set()
        self.holders: dict[str, str] = {}
        self.waiting: list[tuple[Response, str, Match]] = []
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
            self._place(Response(known, answers, given.file, given.line, times))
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
        present = (id_ for id_ in self.directory.respondents if id_ in self.sent)
        return Collected({id_: merge_repeats(self.sent[id_], self.notices) for id_ in present}, self.notices)

    def _bad_file(self, name: str, error: InputError) -> None:
        message = str(InputError(error.cause[:1].upper() + error.cause[1:], error.remedy))
        self.notices.append(Notice("bad_file", name, error.line, message))

    def _add_pdf(self, name: str, data: bytes) -> None:
        response, exam = read_pdf_response(data, name, self.headings)
        if self.exam and exam and exam != self.exam:
            message = "This paper is from another exam, or another build of it, so it was not marked."
            self._unplaced("other_exam", response, message)
        elif not response.answers:
            message = (
                "Every box is empty, so it counts as not handed in. Look for answers drawn on the pages."
            )
            self._unplaced("empty", response, message)
        else:
            self.labels_seen.update(self.headings.labels)
            self._place(response)

    def _add_tables(self, name: str, data: bytes) -> None:
        def warn(message: str) -> None:
            self.notices.append(Notice("note", "", None, message))

        def recognise(cell: str) -> bool:
            return is_known_heading(cell, self.headings)

        for table in parse_tables(data, name, warn, recognise, self.encoding, self.decimal_mark):
            reader = SheetReader(table, self.headings, self.notices)
            try:
                responses = reader.responses()
            except InputError as error:
                self._bad_file(table.name, error)
                continue
            self.labels_seen |= reader.labels_seen
            if not responses:
                self.notices.append(Notice("empty", table.name, None, "No answers were found in it."))
            for response in responses:
                if response.answers:
                    self._place(response)
                else:
                    self._unplaced("empty", response, "This response has no answers, so it does not count.")

    def _unplaced(self, kind: NoticeKind, response: Response, message: str) -> None:
        self.notices.append(
            Notice(kind, response.file, response.line, message, response.identity | response.answers)
        )

    def _place(self, response: Response) -> None:
        match = self.directory.find(response.identity)
        if match.student is None:
            kind, message = match.remarks[0]
            self._unplaced(kind, response, message)
            return
        self._found.add(match.student)
        if not match.is_stranger:
            self._accept(response, match.student, match)
        elif self.directory.respondents[match.student].paper == match.student:
            self._place_stranger(
                response, match.student, match
            )  # There is no roster, so no owner to wait for.
        else:
            self.waiting.append((response, match.student, match))

    def _place_stranger(self, response: Response, id_: str, match: Match) -> None:
        """Someone known only by a paper's code must not overwrite another person's answers."""
        first = self.holders.setdefault(id_, match.unknown_id)
        if first.casefold() == match.unknown_id.casefold():
            self._accept(response, id_, match)
        else:
            cause = f"Both '{first}' and '{match.unknown_id}' handed in the paper '{match.paper or id_}'"
            self._unplaced(
                "conflict", response, f"{cause}; only '{first}' was marked. Check the id and code."
            )

    def _accept(self, response: Response, id_: str, match: Match) -> None:
        _, remarks, paper, unknown_id, _ = match
        for kind, message in remarks:
            if (response.file, message) not in self.remarked:  # A long table says the same on many rows.
                self.remarked.add((response.file, message))
                self.notices.append(Notice(kind, response.file, response.line, message, student=id_))
        if answers := self._answers_on_paper(response, id_):
            time = response.times[0] if len(response.times) == 1 else None
            name = response.identity.get("name", "")
            submission = Submission(id_, answers, response.file, response.line, time, paper, unknown_id, name)
            submission.sources = {label: (response.file, line) for label, line in response.lines.items()}
            self.sent[id_].append((submission, response.times))

    def _answers_on_paper(self, response: Response, id_: str) -> dict[str, str]:
        labels = self.labels[id_]
        if response.answers.keys() <= labels:
            return response.answers
        stray = {label: text for label, text in response.answers.items() if label not in labels}
        message = f"The paper of '{id_}' has no box {', '.join(repr(label[:40]) for label in stray)}."
        line = response.lines.get(next(iter(stray)), response.line)
        self.notices.append(Notice("unknown_label", response.file, line, message, stray, id_))
        return {label: text for label, text in response.answers.items() if label in labels}
