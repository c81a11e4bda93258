"""Brings the log up to date with one run of `grade`, and returns all that counts."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from contextlib import closing
from dataclasses import dataclass, replace
from typing import NamedTuple

from quizgen.errors import InputError, Warn, listing
from quizgen.exams.builds import Builds
from quizgen.exams.class_papers import ClassPapers
from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import IssuedExam
from quizgen.exams.sat_papers import SatPapers
from quizgen.results.adjustments import AdjustmentsFile, read_adjustments
from quizgen.results.pinning import AdjustmentLogger, Adjustments, pinned_adjustments, state_of
from quizgen.results.rulings import add_rulings, corrected_problems, moved_students, rulings
from quizgen.submissions.answers import AnswerCollector
from quizgen.submissions.decisions import DecisionCollector, note_what_is_decided
from quizgen.submissions.intake import Delivery, Intake, nothing_read
from quizgen.submissions.ledger import Ledger
from quizgen.submissions.log import ONLINE, blamed_on_database
from quizgen.submissions.notices import Notice
from quizgen.submissions.online_answers import ONLINE_SOURCE
from quizgen.submissions.pile import PilePage
from quizgen.submissions.returned import ReturnedPaper
from quizgen.submissions.version_1 import has_stored_answers, open_log


class Source(NamedTuple):
    """Where some of the answers or marks came from."""

    name: str
    students: int
    is_new: bool


@dataclass(frozen=True)
class Gathered:
    builds: Builds
    papers: ClassPapers
    returned: dict[str, ReturnedPaper]
    adjustments: Adjustments
    notices: list[Notice]
    sources: list[Source]
    last_entry: int
    """The id of the log's entry up to which every one has been counted."""
    adjustments_state: str
    pages: list[PilePage]
    """Every scanned page, filed or not."""


def gather(folder: ExamFolder, exam: IssuedExam, delivery: Delivery, warn: Warn) -> Gathered:
    """Logs what is new, before any marking begins. If there is nothing to grade, nothing changes."""
    run = Run(Builds(folder, exam), delivery, warn)
    returned, notices = run.decided(exam.enrolments)
    if not any(map(_holds_work, returned.values())) and not run.answers.pile.pages:
        if faults := [*run.intake.faults, *run.answers.notices]:
            raise nothing_read(faults)
        remedy = f"Fill in {folder.answer_sheet}, or collect answer files, and name them after the folder."
        raise InputError("There are no answers to grade", remedy)
    last_entry = run.save()
    papers = run.class_papers(returned)
    return Gathered(
        run.sat_papers.builds,
        papers,
        returned,
        run.all_adjustments(papers),
        notices,
        _sources(run),
        last_entry,
        state_of(run.adjustments.spec),
        run.answers.pile.pages,
    )


def log_decisions(folder: ExamFolder, exam: IssuedExam) -> None:
    """Logs `adjustments.yaml` and the review list as they stand, without grading."""
    Run(Builds(folder, exam), Delivery(), lambda warning: None).save()


class Run:
    """The ledger, with everything in it that this run adds."""

    def __init__(self, builds: Builds, delivery: Delivery, warn: Warn, earlier: "Run | None" = None) -> None:
        """An `earlier` run on the same builds lends its papers, so that their marking can be kept."""
        self.adjustments: AdjustmentsFile = read_adjustments(builds, warn)
        self.ledger = Ledger()
        if has_stored_answers(builds.folder):
            with closing(open_log(builds)) as log, blamed_on_database(log.path):
                self.ledger = Ledger(log.entries())
        spec = self.adjustments.spec
        self._moved = moved = moved_students(self.ledger, builds) | spec.papers
        self._corrected: list[str] = [*spec.corrected, *corrected_problems(self.ledger)]
        self.sat_papers: SatPapers = SatPapers(builds, self._corrected)
        if earlier and earlier.sat_papers.builds is builds and earlier._corrected == self._corrected:
            self.sat_papers = earlier.sat_papers
        self.intake = Intake(self.ledger, self.sat_papers, moved, warn)
        self.intake.take(delivery)
        self.answers = AnswerCollector(self.ledger, self.sat_papers, moved)
        self.returned = self.answers.collect()
        """With answers alone. `decided` adds what markers have said."""
        present_paper = self.answers.present_paper
        AdjustmentLogger(self.adjustments, self.ledger, self.sat_papers, self.returned, present_paper).log()
        note_what_is_decided(self.ledger, self.returned)

    def decided(self, students: Collection[str]) -> tuple[dict[str, ReturnedPaper], list[Notice]]:
        """Returns all that counts for these students, and every notice but those about other students."""
        enrolled = self.sat_papers.builds.current.enrolments
        returned = {id: one.undecided() for id, one in self.returned.items() if id in students}
        decisions = DecisionCollector(self.ledger, self.sat_papers, self.answers, returned)
        decisions.collect(students)
        notices = []
        for notice in (*self.intake.faults, *self.answers.notices):
            is_wanted = notice.student in students or notice.student not in enrolled
            if is_wanted and not decisions.is_settled(notice):
                notices.append(notice)
        notices += [*decisions.notices, *_changed_questions(returned, self.sat_papers)]
        settlers = {entry.details["subject"]: entry.details["by"] for entry in rulings(self.ledger, "stands")}
        return returned, [_as_settled(notice, settlers) for notice in notices]

    def class_papers(self, returned: Mapping[str, ReturnedPaper]) -> ClassPapers:
        exam = self.sat_papers.builds.current
        questions = {code: self.sat_papers.of(exam, code).questions for code in exam.record.papers}
        papers = ClassPapers(exam, questions)
        for student in (*self._moved, *returned):
            own = returned.get(student)
            paper = own.paper if own else self.answers.present_paper(student)
            papers.assign(student, paper.issued.code, paper.issued.exam.build, (own or paper).questions)
        return papers

    def all_adjustments(self, papers: ClassPapers) -> Adjustments:
        """Returns what `adjustments.yaml` and the desk say of whole parts and whole scripts."""
        problems = {question.variant.problem for question, _ in papers.layouts}
        adjustments = pinned_adjustments(self.adjustments.spec, self.ledger, self.sat_papers, problems)
        add_rulings(adjustments, self.ledger, self.sat_papers, problems)
        return adjustments

    def save(self) -> int:
        """Writes what is new, and returns the id up to which this run knows every entry of the log.

        The copies go first, so that no entry can name one that is missing.
        """
        self.intake.save_copies()
        if not self.ledger.new:
            return self.ledger.last_id
        with (
            closing(open_log(self.sat_papers.builds)) as log,
            blamed_on_database(log.path),
            log.transaction(),
        ):
            came_meanwhile = log.entries(after=self.ledger.last_saved_id)
            log.add(self.ledger.new)
        return self.ledger.last_saved_id if came_meanwhile else self.ledger.last_id


def _holds_work(returned: ReturnedPaper) -> bool:
    decisions = (*returned.marks.values(), *returned.readings.values())
    return bool(returned.submission.answers) or any(decision.file for decision in decisions)


def _as_settled(notice: Notice, settlers: Mapping[str, str]) -> Notice:
    """Turns a doubt that somebody has let stand into a note."""
    if not (settlers and notice.needs_a_person and notice.key in settlers):
        return notice
    message = f"{settlers[notice.key]} let this stand at the desk: {notice.message or notice.hold}"
    return replace(notice, kind="note", message=message)


def _changed_questions(returned: Mapping[str, ReturnedPaper], sat_papers: SatPapers) -> Iterator[Notice]:
    """Reports the students who are marked by a key that the exam no longer has."""
    current = sat_papers.builds.current
    for student, one in returned.items():
        if one.questions is one.paper.questions and one.paper.issued.exam is current:
            continue
        ids = [q.variant.problem.id for q in one.questions if not sat_papers.has_latest_key(q)]
        if not ids:
            continue
        if changed := [id for id in ids if id in current.record.problems]:
            message = (
                f"'{student}' answered {listing(changed)} before both its wording and its key were changed, "
                "and is marked by the old key. List the student under 'reviewed' if that is right, or the "
                "problem under 'corrected' for the new key."
            )
        else:
            message = (
                f"'{student}' answered {listing(ids)}, which the exam no longer sets, and is marked on the "
                "paper that they sat. List the student under 'reviewed' if that is right."
            )
        since_build = max(sat_papers.builds.last_change_to(id) for id in ids)
        yield Notice(
            "rebuilt", one.submission.file, one.submission.line, message, {}, student, 0, since_build
        )


def _sources(run: Run) -> list[Source]:
    ledger, sources = run.ledger, []
    new = {file.source for file in run.intake.named}
    scanned: dict[int, set[str]] = defaultdict(set)
    for page in run.answers.pile.pages:
        scanned[page.file.source].add(page.student)
    for file in ledger.in_state("counts", "left out"):
        students = {entry.student for entry in ledger.counting(file)} | scanned[file.source] - {""}
        if file.role == "review" and file.source not in new:
            continue  # There is one for each round of marking, all of one name.
        if students or file.state == "counts":
            sources.append(Source(file.name, len(students), file.source in new or file.role == "scan"))
    if online := {entry.student for entry in ledger.by_source[ONLINE]} & run.returned.keys():
        sources.append(Source(ONLINE_SOURCE, len(online), True))
    if at_desk := {entry.student for entry in ledger.desk} - {""}:
        sources.append(Source("the desk", len(at_desk), True))
    return sources
