"""Answers and marks that stopped counting when a file was left out or replaced.

They hold a student's grade until the instructor confirms the loss, or something later takes their place.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from quizgen.errors import listing
from quizgen.exams.sat_papers import SatPapers
from quizgen.submissions.ledger import Ledger, ReceivedFile, State
from quizgen.submissions.log import Entry
from quizgen.submissions.notices import Notice
from quizgen.submissions.returned import ReturnedPaper
from quizgen.submissions.translation import same_box


def withdraw(
    ledger: Ledger, files: Sequence[ReceivedFile], state: State, new: Sequence[ReceivedFile]
) -> None:
    """Stops counting files, and logs each of their answers and marks that the `new` ones do not replace."""
    given: dict[str, list[Entry]] = defaultdict(list)
    for file in new if files else ():
        for entry in ledger.entries_of(file, "answer", "mark"):
            given[entry.student].append(entry)
    for file in files:
        counted = ledger.counting(file)
        ledger.withdraw(file, state)
        for entry in counted:
            if entry.kind != "mark" or state != "left out":
                _log_loss(ledger, entry, given[entry.student])


def forget(ledger: Ledger, files: Sequence[ReceivedFile]) -> None:
    """Withdraws files for good. An answer that was left out in favour of one of theirs is now lost."""
    covered: dict[str, set[str]] = defaultdict(set)
    for file in files:
        for entry in ledger.entries_of(file, "answer", "mark"):
            covered[entry.student].update(entry.content)
        ledger.withdraw(file, "forgotten")
    for file in ledger.in_state("left out"):
        logged = {(one.student, label) for one in ledger.entries_of(file, "lost") for label in one.content}
        for entry in ledger.entries_of(file, "answer"):
            labels = covered[entry.student] & entry.content.keys()
            lost = {one: entry.content[one] for one in sorted(labels) if (entry.student, one) not in logged}
            _log_loss(ledger, entry._replace(content=lost), [])


def _log_loss(ledger: Ledger, entry: Entry, given: Sequence[Entry]) -> None:
    covered = set(entry.details.get("misplaced", ()))
    for other in given:
        if other.kind in (entry.kind, "mark"):
            covered.update(other.content.keys() - other.details.get("misplaced", ()))
    if lost := {label: text for label, text in entry.content.items() if label not in covered}:
        details = {"kind": entry.kind, "like_marks": entry.details.get("like_marks", [])}
        ledger.add("lost", entry.source, entry.student, entry.paper, entry.speaker, lost, details)


def unconfirmed_losses(
    ledger: Ledger, sat_papers: SatPapers, returned: Mapping[str, ReturnedPaper]
) -> Iterator[Notice]:
    for file in ledger.in_state("left out", "replaced", "read again"):
        for entry in ledger.entries_of(file, "lost"):
            own, lost = returned.get(entry.student), {}
            for label, text in entry.content.items():
                if _is_still_lost(file, entry, label, own, sat_papers):
                    lost[label] = text
            if lost and entry.student in sat_papers.builds.current.enrolments:
                message = _message(file, entry, lost, sat_papers)
                yield Notice("dropped", file.name, None, message, lost, entry.student, entry.id)


def _message(file: ReceivedFile, entry: Entry, lost: Mapping[str, str], sat_papers: SatPapers) -> str:
    what = "marks" if entry.details["kind"] == "mark" else "answers"
    if file.state == "left out":
        return (
            f"It was not named again, so the {what} of {entry.student} in it no longer count. "
            f"To confirm that, grade with --forget {file.name}; to bring them back, with --add {file.name}"
        )
    return (
        f"It no longer has {what} from {entry.student} for {listing(lost)}. If that is meant, list them "
        "under 'reviewed'. If not, grade its earlier copy with --add: "
        f"{sat_papers.builds.folder.copies / file.kept_as}"
    )


def _is_still_lost(
    file: ReceivedFile, entry: Entry, label: str, returned: ReturnedPaper | None, sat_papers: SatPapers
) -> bool:
    paper, text = sat_papers.find(entry.paper), entry.content[label]
    if paper and label not in paper.boxes:  # It never counted.
        return False
    if returned is None:
        return True
    if paper and paper is not returned.paper:
        box = same_box(paper, label, returned.questions)
        if box is None:  # The student is marked on other questions, which is right if those came later.
            return returned.submission.place < file.place
        label = box.label
    is_mark = entry.details["kind"] == "mark"
    decision = returned.marks.get(label) or (None if is_mark else returned.readings.get(label))
    if decision:
        return decision.file is not None and decision.file.place < file.place and decision.text != text
    if is_mark:  # A manual part with no mark is awaited anyway.
        return False
    if label not in returned.submission.answers:
        return True
    standing = returned.submission.part(label)
    is_later = standing.place > file.place if standing.place else standing.arrived > file.arrived
    return not is_later and standing.answers[label] != text and label not in entry.details["like_marks"]
