"""Brings together every answer that counts: the files kept from before, new files, and the server's."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from quizgen.errors import InputError, Warn, listing
from quizgen.exams.class_papers import ClassPapers
from quizgen.exams.folder import ExamFolder
from quizgen.submissions.copies import KeptFile, Store, digest_of, merged, not_given_again
from quizgen.submissions.online import online_submissions
from quizgen.submissions.sheets.collect import Collector
from quizgen.submissions.sheets.directory import Directory
from quizgen.submissions.sheets.models import Notice, Respondent, Submission
from quizgen.submissions.sheets.sources import find_sources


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


class Source(NamedTuple):
    name: str
    students: int
    is_new: bool


@dataclass
class Intake:
    submissions: dict[str, Submission] = field(default_factory=dict)
    notices: list[Notice] = field(default_factory=list)
    manual_marks: dict[str, dict[str, str]] = field(default_factory=dict)
    """As markers typed them, by student and label."""
    sources: list[Source] = field(default_factory=list)


def take_in(folder: ExamFolder, papers: ClassPapers, delivery: Delivery, warn: Warn) -> Intake:
    """The files are kept before any marking begins. If none can be read, nothing changes."""
    store = Store(folder)
    kept = store.files()
    for name in delivery.forget:
        kept = store.without(kept, name)
    online, set_aside = online_submissions(folder, papers.exam)
    given, faults = _receive(folder, store, delivery)
    left_out = _superseded(folder, store, kept, given) if delivery.paths and not delivery.add else []
    kept = [file for file in kept if file not in left_out]
    files = merged(kept, given)
    intake, students = _read(store, files, papers, online)
    faults += intake.notices
    if delivery.paths and not any(students[file.origin] for file in given):
        raise _nothing_read([fault for fault in faults if not _is_about(fault, kept, given)], folder)
    earlier = {file.origin: file for file in kept}
    if spoilt := [file for file in given if file.origin in earlier and not students[file.origin]]:
        warn(
            f"No answers could be read from {listing(file.name for file in spoilt)}; the earlier copy counts."
        )
        given = [file for file in given if file not in spoilt]
        files = merged(kept, given)
        intake, students = _read(store, files, papers, online)
        faults += (notice for notice in intake.notices if notice not in faults)
    faults += set_aside
    if not intake.submissions:
        raise _nothing_read(faults, folder)
    store.save(files)
    intake.notices = faults
    new = {file.origin for file in given}
    intake.sources = [Source(file.name, len(students[file.origin]), file.origin in new) for file in files]
    intake.sources += (Source(*found, True) for found in Counter(s.file for s in online).items())
    for file in given:
        if (old := earlier.get(file.origin)) and old.digest != file.digest:
            _warn_of_lost(store, old, papers, intake, warn)
    _warn_of_edited(store, [file for file in files if file.origin not in new], warn)
    if left_out:
        warn(
            f"Only the files named now count, not {listing(file.name for file in left_out)}. "
            f"To count earlier files too, name them with --add; copies are kept in {store.copies}."
        )
    _warn_of_unused_marks(intake, papers, warn)
    return intake


def _is_answer_sheet(folder: ExamFolder, store: Store, origin: str) -> bool:
    return Path(origin).with_suffix("") == Path(store.origin(str(folder.answer_sheet))).with_suffix("")


def _superseded(
    folder: ExamFolder, store: Store, kept: Sequence[KeptFile], given: Sequence[KeptFile]
) -> list[KeptFile]:
    """The earlier files that are not given again. Sheets of manual marks stay."""
    earlier = not_given_again(kept, given)
    return [file for file in earlier if not file.from_markers or _is_answer_sheet(folder, store, file.origin)]


def _receive(folder: ExamFolder, store: Store, delivery: Delivery) -> tuple[list[KeptFile], list[Notice]]:
    given, faults = [], []
    for name, content in find_sources(delivery.paths):
        if isinstance(content, InputError):
            message = str(InputError(content.cause[:1].upper() + content.cause[1:], content.remedy))
            faults.append(Notice("bad_file", name, content.line, message))
        else:
            from_markers = delivery.from_markers or _is_answer_sheet(folder, store, store.origin(name))
            given.append(store.receive(name, content, delivery.encoding, from_markers))
    return given, faults


def _read(
    store: Store, files: Sequence[KeptFile], papers: ClassPapers, online: Sequence[Submission]
) -> tuple[Intake, dict[str, set[str]]]:
    """Also the students in each file, by its origin."""
    exam = papers.exam
    decimal_mark = exam.spec.marking.decimal_mark or "."
    collector = Collector(Directory(_respondents(papers)), exam.fingerprint, decimal_mark, None)
    namesakes = Counter(file.name for file in files)
    students, markers = {}, set()
    for file in files:
        name = file.name if namesakes[file.name] == 1 else file.origin
        collector.encoding = file.encoding
        students[file.origin] = collector.add_file(name, store.content(file))
        markers |= {name} if file.from_markers else set()
    for submission in online:
        collector.add_submission(submission)
    collector.place_waiting()
    marks = _take_marks(collector, papers, markers) if markers else {}
    return Intake(*collector.finish(), marks), students


def _respondents(papers: ClassPapers) -> Iterator[Respondent]:
    labels = {id(q.printed): [box.label for box in q.boxes] for q, _ in papers.layouts}
    for student, code in papers.code_of.items():
        own = [label for question in papers.questions[code] for label in labels[id(question.printed)]]
        yield Respondent(papers.exam.enrolments[student].student, code, own)


def _take_marks(collector: Collector, papers: ClassPapers, markers: set[str]) -> dict[str, dict[str, str]]:
    """Takes them out before repeats are merged, so that a student's own text cannot replace a mark."""
    marks: dict[str, dict[str, str]] = {}
    for student, sent in collector.sent.items():
        manual = [box.label for _, box in papers.boxes(student) if box.kind == "manual"]
        for submission, _ in sent:
            if submission.file in markers or submission.file.rpartition(", sheet '")[0] in markers:
                found = {
                    label: submission.answers.pop(label) for label in manual if label in submission.answers
                }
                marks.setdefault(student, {}).update(found)
    return marks


def _is_about(notice: Notice, kept: Sequence[KeptFile], given: Sequence[KeptFile]) -> bool:
    """Whether it concerns an earlier file alone."""
    names = {file.name for file in kept} - {file.name for file in given}
    return notice.kind in ("repeat", "missing_column") or notice.file in names


def _nothing_read(notices: Sequence[Notice], folder: ExamFolder) -> InputError:
    if not notices:
        remedy = f"Fill in {folder.answer_sheet}, or collect answer files, and name them after the folder."
        return InputError("There are no answers to grade", remedy)
    lines = [f"  {notice}\n" for notice in notices[:10]] + [f"  and {len(notices) - 10} more\n"] * (
        len(notices) > 10
    )
    return InputError("No answers could be read, so nothing was changed.\n" + "".join(lines))


def _warn_of_lost(store: Store, old: KeptFile, papers: ClassPapers, intake: Intake, warn: Warn) -> None:
    """A second download is easily saved over the first."""
    try:
        _, students = _read(store, [old], papers, ())
    except InputError:
        return
    if lost := sorted(students[old.origin] - intake.submissions.keys()):
        warn(
            f"{old.name} no longer has answers from {listing(lost)}, who now count as absent. "
            f"To bring them back, grade its earlier copy with --add: {store.copies / old.kept_as}"
        )


def _warn_of_unused_marks(intake: Intake, papers: ClassPapers, warn: Warn) -> None:
    """A markers' sheet that was saved elsewhere looks like any student's file."""
    manual = {box.label for question, _ in papers.layouts for box in question.boxes if box.kind == "manual"}
    numbered = {
        label
        for student, submission in intake.submissions.items()
        for label in manual & submission.answers.keys() - intake.manual_marks.get(student, {}).keys()
        if re.fullmatch(r"[0-9]{1,2}([.,][0-9]+)?", submission.answers[label].strip())
    }
    if numbered:
        warn(f"There are numbers under {listing(sorted(numbered))}. If they are marks, add --from-markers.")


def _warn_of_edited(store: Store, files: Sequence[KeptFile], warn: Warn) -> None:
    def is_edited(file: KeptFile) -> bool:
        try:
            return digest_of((store.root / file.origin).read_bytes()) != file.digest
        except OSError:
            return False

    if edited := [file.name for file in files if is_edited(file)]:
        warn(f"Changed since it was read: {listing(edited)}. To use the new version, grade it with --add.")
