"""Adds the log up: for each student, the paper that they sat and the answer that stands in each box."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from quizgen.errors import listing
from quizgen.exams.sat_papers import SatPaper, SatPapers
from quizgen.submissions.ledger import Ledger, ReceivedFile
from quizgen.submissions.log import ONLINE, Entry
from quizgen.submissions.marks import is_dash
from quizgen.submissions.notices import Notice, NoticeKind
from quizgen.submissions.online_answers import ONLINE_SOURCE, latest_online, with_online
from quizgen.submissions.pile import Pile, PilePage
from quizgen.submissions.repeats import merge_repeats, without_intruders
from quizgen.submissions.returned import ReturnedPaper
from quizgen.submissions.scanned_answers import scanned_answers
from quizgen.submissions.submission import Submission, logged_submission
from quizgen.submissions.translation import same_answer
from quizgen.submissions.uploads import file_notices

_EMPTY_SCRIPT = (
    "Every box of this script looks empty. If the scan has lost their pencil, scan it again in grey. "
    "If it is an unused paper, leave it held, and no grade is sent. "
    "If it was handed in like that, list the student under 'reviewed'."
)


class _Filed(NamedTuple):
    file: ReceivedFile
    entry: Entry


class AnswerCollector:
    def __init__(self, ledger: Ledger, sat_papers: SatPapers, moved: Mapping[str, str]) -> None:
        """`moved` has the paper's code for each student who sat somebody else's."""
        self._ledger, self._sat_papers, self._moved = ledger, sat_papers, moved
        self._exam = sat_papers.builds.current
        self.pile = Pile(ledger, sat_papers.builds, moved)
        self.notices: list[Notice] = list(self.pile.notices)

    def collect(self) -> dict[str, ReturnedPaper]:
        """Returns the paper of each student who has an answer that counts, by id."""
        filed: dict[str, list[_Filed]] = defaultdict(list)
        online: dict[str, list[Entry]] = defaultdict(list)
        scanned: dict[str, list[PilePage]] = defaultdict(list)
        for page in self.pile.pages:
            if page.student:
                scanned[page.student].append(page)
        # Scans go first, so that whatever a person has typed for a box replaces the machine's reading.
        for student, pages in scanned.items():
            filed[student] += [_Filed(*one) for one in scanned_answers(pages, self.notices)]
        for file, entry in self._ledger.answers():
            filed[entry.student].append(_Filed(file, entry))
        for entry in self._ledger.by_source[ONLINE]:
            online[entry.student].append(entry)
        self.notices += file_notices(self._ledger, self._exam)
        returned = {}
        for student in self._exam.enrolments:
            if student in filed or student in online:
                found = self._of_student(student, filed.get(student, []), online.get(student, []))
                found.pages = scanned.get(student, [])
                if found.submission.answers or self._note_empty_script(found):
                    returned[student] = found
            if student not in returned and self.pile.may_hold_scripts:
                self.notices.append(Notice("may_be_unfiled", "", None, "", student=student))
        for student in sorted(online.keys() - self._exam.enrolments.keys()):
            self._note_leaver(student, online[student])
        if returned and not online and not scanned:
            self._note_missing_columns()
        return returned

    def _note_empty_script(self, returned: ReturnedPaper) -> bool:
        """Holds a whole scanned script with no answers, and says whether any of it was scanned."""
        student, pages = returned.submission.student, [page for page in returned.pages if page.printing]
        if not pages:
            return False
        is_whole = not any(one.kind == "missing_page" and one.student == student for one in self.notices)
        if is_whole and not all(box.is_marked_by_hand for box in returned.boxes.values()):
            where, since = pages[0].where, pages[0].file.arrived
            self.notices.append(Notice("empty_script", where, None, _EMPTY_SCRIPT, {}, student, since))
        return True

    def present_paper(self, student: str) -> SatPaper:
        """Returns the paper that a student has now, or that they are said to have sat."""
        if student in self._moved:
            return self._sat_papers.latest_with_code(self._moved[student])
        return self._sat_papers.of(self._exam, self._exam.enrolments[student].paper)

    def _of_student(self, student: str, filed: Sequence[_Filed], online: Sequence[Entry]) -> ReturnedPaper:
        """Marks a student on the paper of their latest file. Other answers are found again on that one."""
        in_order = sorted(filed, key=lambda one: one.file.place)
        papers = (self._sat_papers.find(entry.paper) for _, entry in reversed(in_order))
        paper = next(filter(None, papers), None) or self.present_paper(student)
        returned = ReturnedPaper(paper, paper.questions, Submission(student, {}))
        if student in self._moved:
            online = [self._on_moved_paper(entry) for entry in online]
        given_online, gone = latest_online(returned, online, self._sat_papers, may_swap=not filed)
        sent = [self._on_paper(file, entry, returned, gone) for file, entry in filed]
        for one, (_, entry) in zip(sent, filed, strict=True):
            if entry.details.get("like_marks"):
                self._hold_misplaced(one, entry, filed, given_online, returned)
        if sent := [one for one in sent if one.answers]:
            sent = without_intruders(sent, self._exam.record.has_roster, self.notices)
            returned.submission = merge_repeats(sent, self.notices)
        if given_online:
            returned.submission = with_online(
                returned.submission, given_online, self._exam.spec, self.notices
            )
        if gone:
            self._note_gone(returned, gone)
        return returned

    def _on_moved_paper(self, entry: Entry) -> Entry:
        issued = self._sat_papers.builds.paper(entry.paper)
        digest = issued.exam.digests.get(self._moved[entry.student]) if issued else None
        return entry._replace(paper=digest or entry.paper)

    def _on_paper(
        self, file: ReceivedFile, entry: Entry, returned: ReturnedPaper, gone: list[Entry]
    ) -> Submission:
        """Returns an entry's answers under the marked paper's labels; those with no box go to `gone`."""
        one, own = logged_submission(entry), self._sat_papers.find(entry.paper)
        one.place, one.arrived = file.place, file.arrived
        if own is None:
            gone.append(entry)
            return replace(one, answers={})
        if entry.details.get("rivals"):
            self.notices.append(which_build(entry, own, file))
        if not one.answers.keys() <= own.boxes.keys():
            self._note_stray(one, own)
            one.answers = {label: text for label, text in one.answers.items() if label in own.boxes}
        if own is not returned.paper:
            answers, scanned, one.answers, one.scanned = one.answers, one.scanned, {}, {}
            for label, text in answers.items():
                moved = same_answer(own, label, text, returned.questions)
                if moved is None:
                    gone.append(entry._replace(content={label: text}, id=file.arrived))
                elif moved.label in returned.boxes:
                    one.answers[moved.label] = moved.typed
                    if label in scanned:
                        one.scanned[moved.label] = scanned[label]
        return one

    def _note_stray(self, one: Submission, paper: SatPaper) -> None:
        stray = {label: text for label, text in one.answers.items() if label not in paper.boxes}
        message = f"The paper of '{one.student}' has no box {', '.join(repr(label[:40]) for label in stray)}."
        file, line = one.source(next(iter(stray)))
        self.notices.append(Notice("unknown_label", file, line, message, stray, one.student))

    def _hold_misplaced(
        self,
        one: Submission,
        entry: Entry,
        filed: Sequence[_Filed],
        given_online: Sequence[Submission],
        returned: ReturnedPaper,
    ) -> None:
        """Takes out of a marker's row each number that may be a mark under an automatic box.

        It is doubted if the row holds nothing else, or if it would replace another answer. A dash never does.
        """
        own_answers = [other.answers for other in given_online]
        for _, other in filed:
            if other is entry and not entry.details["is_bare"]:
                break
            doubted = other.details.get("like_marks", ()) if other.details.get("is_bare") else ()
            if other.source != entry.source:
                own_answers.append({key: text for key, text in other.content.items() if key not in doubted})
        held, dashes = {}, []
        for label in entry.details["like_marks"]:
            if label not in one.answers or returned.boxes[label].is_marked_by_hand:
                continue
            others = {answers[label] for answers in own_answers if label in answers}
            if others and is_dash(one.answers[label]):
                dashes.append(label)
            elif (others or label in entry.details["misplaced"]) and one.answers[label] not in others:
                held[label] = one.answers[label]
        one.answers = {label: text for label, text in one.answers.items() if label not in (*held, *dashes)}
        if held:
            message = (
                f"On the paper of '{one.student}', {listing(held)} is marked automatically, so this was "
                "taken neither as a mark nor as the answer. Clear the cell and grade the file again with "
                "--add; 'marks' or 'read_as' can set the box."
            )
            notice = Notice("misplaced_mark", one.file, one.line, message, held, one.student, one.arrived)
            self.notices.append(notice)

    def _note_gone(self, returned: ReturnedPaper, gone: Sequence[Entry]) -> None:
        """Reports answers to questions that the marked paper lacks. They hold it unless given anew."""
        submission = returned.submission
        answered = {_part_at(returned.paper, one): submission.part(one).arrived for one in submission.answers}
        content: dict[str, str] = {}
        kind: NoticeKind = "note"
        for entry in gone:
            content |= entry.content
            paper = self._sat_papers.find(entry.paper)
            for label in entry.content:
                if paper is None or answered.get(_part_at(paper, label), -1) < entry.id:
                    kind = "rebuilt"
        student, last = returned.submission.student, gone[-1]
        message = (
            f"'{student}' answered {', '.join(sorted(content))} before the paper was rebuilt with other "
            "numbers or without those parts, or on another build's paper, so those answers were not marked."
        )
        file, line = last.details.get("file", ONLINE_SOURCE), last.details.get("line")
        issued = self._sat_papers.builds.paper(last.paper)
        since_build = issued.exam.build + 1 if issued else 0
        self.notices.append(Notice(kind, file, line, message, content, student, last.id, since_build))

    def _note_leaver(self, student: str, entries: Sequence[Entry]) -> None:
        content = {label: text for entry in entries for label, text in entry.content.items() if text}
        message = f"'{student}' answered online, but is no longer in the exam."
        self.notices.append(Notice("unknown_student", ONLINE_SOURCE, None, message, content))

    def _note_missing_columns(self) -> None:
        seen = {label for file in self._ledger.in_state("counts") for label in file.labels}
        automatic = dict.fromkeys(box.label for box in self._exam.boxes if not box.is_marked_by_hand)
        if missing := [label for label in automatic if label not in seen]:
            message = f"No file has a column for {', '.join(missing)}: blank for everyone."
            self.notices.append(Notice("missing_column", "", None, message))


def which_build(entry: Entry, paper: SatPaper, file: ReceivedFile) -> Notice:
    """Returns the notice that an entry may be for another build's paper than the one it was read against."""
    rivals = listing(map(str, entry.details["rivals"]))
    message = (
        f"This was read against the paper that '{entry.student}' had in build {paper.issued.exam.build}, and "
        f"reads otherwise against that of build {rivals}. To say which, grade the file with --add --build N."
    )
    return Notice(
        "which_build", file.name, entry.details.get("line"), message, {}, entry.student, file.arrived
    )


def _part_at(paper: SatPaper, label: str) -> tuple[str, str] | None:
    """Returns the names of the problem and the part under a label."""
    question = paper.question_at(label)
    if question is None or label not in paper.boxes:
        return None
    return question.variant.problem.id, paper.boxes[label].part.name
