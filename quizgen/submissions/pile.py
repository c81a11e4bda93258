"""Every scanned page that counts, and whose it is."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from quizgen.errors import counted
from quizgen.exams.builds import Builds
from quizgen.exams.printings import ID_BOX, Place, Printing, read_printings
from quizgen.scanning.photocopies import match_id, split_by_order
from quizgen.scanning.scanned_page import ScannedPage, logged_page
from quizgen.submissions.ledger import Ledger, ReceivedFile
from quizgen.submissions.log import Entry
from quizgen.submissions.notices import Notice, NoticeKind
from quizgen.submissions.uploads import UploadedPages

IGNORE = "ignore"
"""What a person types for a page that is nobody's."""

_NO_ROSTER = (
    "Several scripts are of this version, and the exam has no roster. Build it again with --roster FILE "
    "--force and the same --variants; the scans stay."
)


@dataclass
class PilePage:
    file: ReceivedFile
    page: ScannedPage
    printing: Printing | None
    number: int
    """As printed on it, or as a person has said; 0 for an extra sheet."""
    student: str = ""
    is_ignored: bool = False

    @property
    def where(self) -> str:
        return f"{self.file.name}, page {self.page.index}" if self.file.pages > 1 else self.file.name

    @property
    def outcome(self) -> str:
        if self.student:
            return "filed" if self.printing else "extra sheet"
        if self.is_ignored:
            return "ignored"
        return "blank" if self.page.sort == "blank" else "unfiled"

    def places(self) -> dict[str, Place]:
        return self.printing.on_page(self.number) if self.printing else {}


class Pile:
    """Files the pages: by their codes, or else as a person has said. The rest become notices."""

    def __init__(self, ledger: Ledger, builds: Builds, moved: Mapping[str, str]) -> None:
        self._builds, self._exam, self._moved = builds, builds.current, moved
        self.pages: list[PilePage] = []
        self.notices: list[Notice] = []
        self.may_hold_scripts = False
        """Whether a student with no pages may yet turn out to have some."""
        files = ledger.in_state("counts")
        scans = [file for file in files if file.role == "scan"]
        self._printings = read_printings(builds.folder.printings) if scans else {}
        self._filings: dict[str, Entry] = {}
        for file in files:
            self._filings |= {entry.details["page"]: entry for entry in ledger.entries_of(file, "filing")}
        for entry in ledger.desk:
            earlier = self._filings.get(entry.details.get("page", ""))
            if entry.kind == "filing" and not (earlier and earlier.source > entry.details["given"]):
                self._filings[entry.details["page"]] = entry
        for file in scans:
            self._add(file, ledger.entries_of(file, "page"))
        for one in self.pages:
            self._file_by_code(one)
        self._uploads = UploadedPages(self._exam, self.pages)
        self._file_photocopies([one for one in self.pages if _has_no_name(one) and not one.student])
        before = ""
        for one in self.pages:
            if not one.student and not _has_no_name(one) and one.page.sort != "blank":
                self._ask(
                    [one], "unfiled_page", *(self._uploads.doubt(one) or self._why_unfiled(one, before))
                )
            before = one.student or before
        self.notices += self._uploads.holds()

    def _add(self, file: ReceivedFile, entries: Sequence[Entry]) -> None:
        pages = sorted((logged_page(entry.details) for entry in entries), key=lambda page: page.index)
        self.pages += [
            PilePage(file, page, self._printings.get(page.printing), page.number) for page in pages
        ]
        unread = file.pages - len({page.index for page in pages})
        if unread:
            message = f"The scan stopped with {counted(unread, 'page')} unread. Scan this file again."
            self.notices.append(Notice("bad_file", file.name, None, message))
        self.may_hold_scripts |= bool(unread)

    def _file_by_code(self, one: PilePage) -> None:
        if one.printing and one.printing.student and one.page.sort == "coded":
            sitters = []
            if self._moved and not self._exam.record.versions:
                issued = self._builds.paper(one.printing.paper)
                sitters = [id for id, code in self._moved.items() if issued and code == issued.code]
            student = sitters[0] if len(sitters) == 1 else one.printing.student
            one.student = student if student in self._exam.enrolments else ""

    def _why_unfiled(self, one: PilePage, before: str) -> tuple[str, str]:
        """Returns why a page has no student, and what to suggest. `before` had the last page that has one."""
        if one.printing and one.page.sort == "one code":
            student = one.printing.student
            return (
                f"Only one corner code could be read, of page {one.number}. Type the student's id.",
                student,
            )
        if one.printing:
            self.may_hold_scripts = True
            return (
                f"It was printed for '{one.printing.student}', who has left the exam. Type whose it is.",
                "",
            )
        if one.page.sort == "damaged":
            return one.page.fault[:1].upper() + one.page.fault[1:], IGNORE
        if one.page.sort != "no codes":
            return "Its codes are not this exam's.", IGNORE
        reason = (
            "It has no corner codes. Type a student's id for an extra sheet, the id and the page's "
            f"number for a page of their paper, or '{IGNORE}'."
        )
        return reason, before

    def _file_photocopies(self, pages: list[PilePage]) -> None:
        if not self._exam.record.has_roster:
            pages = self._file_sole_copies(pages)
        order = [(one.page.printing, one.number) for one in pages]
        files = [one.file.source for one in pages]
        scripts = [pages[start:end] for start, end in split_by_order(order, files)]
        ids = list(self._exam.enrolments) if self._exam.record.has_roster else []
        matches = []
        for script in scripts:
            boxes = [one.page.boxes[ID_BOX] for one in script if ID_BOX in one.page.boxes]
            matches.append(match_id([guess.text for box in boxes for guess in box.guesses], ids))
        uses = Counter(matches)
        is_broken = not all(map(_is_whole, scripts))
        for script, match in zip(scripts, matches, strict=True):
            reason = f"This photocopy has {_numbers(script)}. Check the id in the picture, and type it."
            if not ids:
                reason = _NO_ROSTER
            if match and uses[match] > 1:
                reason += " Another script seems to have the same id."
            if is_broken and len(script) > 1:
                reason += " Some scripts are broken up, so check in pages.csv that this is all one hand."
            self._ask(script, "id_to_confirm", *(self._uploads.doubt(script[0]) or (reason, match)))
            self.may_hold_scripts |= script[0].outcome == "unfiled"

    def _file_sole_copies(self, pages: list[PilePage]) -> list[PilePage]:
        """With no roster a version's letter is its student, unless it was sat twice. Returns the rest."""
        numbers: dict[str, list[int]] = defaultdict(list)
        for one in pages:
            numbers[one.page.printing].append(one.number)
        for one in pages:
            issued = self._builds.paper(one.printing.paper) if one.printing else None
            seen = numbers[one.page.printing]
            if issued and issued.code in self._exam.enrolments and len(seen) == len(set(seen)):
                one.student = issued.code
        return [one for one in pages if not one.student]

    def _ask(self, pages: Sequence[PilePage], kind: NoticeKind, reason: str, suggestion: str) -> None:
        """Files pages as a person has said. They are listed either way, so that a slip can be put right."""
        first = pages[0]
        if filing := self._filings.get(first.page.name):
            said = filing.details["text"]
            if self._obey(filing, pages):
                kind, suggestion = "filed_by_hand", said
                reason = "This was filed as you said. To change that, type again."
            else:
                reason = f"'{said[:40]}' is no student of this exam, or no page of theirs. {reason}"
        if suggestion and kind != "filed_by_hand":
            reason += f" 'ok' takes '{suggestion}'."
        pictures = [one.page.boxes[ID_BOX].picture for one in pages if ID_BOX in one.page.boxes]
        picture = next(filter(None, pictures), first.page.picture)
        self.notices.append(
            Notice(
                kind, first.where, None, reason, page=first.page.name, suggestion=suggestion, picture=picture
            )
        )

    def _obey(self, filing: Entry, pages: Sequence[PilePage]) -> bool:
        student, number = filing.student, filing.details["number"]
        if filing.details["text"].casefold() == IGNORE:
            for one in pages:
                one.is_ignored = True
            return True
        if student not in self._exam.enrolments:
            return False
        if number and not pages[0].printing:
            printing = self._printing_of(student)
            if printing is None or number > printing.pages:
                return False
            pages[0].printing, pages[0].number = printing, number
        for one in pages:
            one.student = student
        return True

    def _printing_of(self, student: str) -> Printing | None:
        """Returns the printing of a student's other pages, or else that of their present paper."""
        for one in reversed(self.pages):
            if one.student == student and one.printing:
                return one.printing
        paper = self._exam.digests[self._exam.enrolments[student].paper]
        found = (
            one for one in self._printings.values() if one.paper == paper and one.student in (student, "")
        )
        return max(found, key=lambda one: one.student, default=None)


def _has_no_name(one: PilePage) -> bool:
    return one.page.sort == "coded" and one.printing is not None and not one.printing.student


def _is_whole(script: Sequence[PilePage]) -> bool:
    return script[0].printing is not None and {one.number for one in script} >= set(script[0].printing.needed)


def _numbers(script: Sequence[PilePage]) -> str:
    numbers = sorted(one.number for one in script)
    return f"pages {', '.join(map(str, numbers))}" if len(numbers) > 1 else f"page {numbers[0]}"
