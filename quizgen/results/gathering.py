"""Brings the log up to date with one run of `grade`, and returns all that counts."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import closing
from dataclasses import dataclass
from typing import NamedTuple

from quizgen.errors import InputError, Warn, listing
from quizgen.exams.builds import Builds
from quizgen.exams.class_papers import ClassPapers
from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import IssuedExam
from quizgen.exams.sat_papers import SatPapers
from quizgen.results.adjustments import AdjustmentsFile, read_adjustments
from quizgen.results.pinning import AdjustmentLogger, Adjustments, pinned_adjustments, state_of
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
    run = _Run(Builds(folder, exam), delivery, warn)
    decisions = DecisionCollector(run.ledger, run.sat_papers, run.answers, run.returned)
    decisions.collect()
    notices = [one for one in (*run.intake.faults, *run.answers.notices) if not decisions.is_settled(one)]
    has_work = any(one.submission.answers or _has_marks_from_files(one) for one in run.returned.values())
    if not has_work and not run.answers.pile.pages:
        if notices:
            raise nothing_read(notices)
        remedy = f"Fill in {folder.answer_sheet}, or collect answer files, and name them after the folder."
        raise InputError("There are no answers to grade", remedy)
    last_entry = run.save()
    papers = _class_papers(run)
    problems = {question.variant.problem for question, _ in papers.layouts}
    return Gathered(
        run.sat_papers.builds,
        papers,
        run.returned,
        pinned_adjustments(run.adjustments.spec, run.ledger, run.sat_papers, problems),
        [*notices, *decisions.notices, *_changed_questions(run.returned, run.sat_papers)],
        _sources(run),
        last_entry,
        state_of(run.adjustments.spec),
        run.answers.pile.pages,
    )


def log_decisions(folder: ExamFolder, exam: IssuedExam) -> None:
    """Logs `adjustments.yaml` and the review list as they stand, without grading."""
    _Run(Builds(folder, exam), Delivery(), lambda warning: None).save()


class _Run:
    """The ledger, with everything in it that this run adds."""

    def __init__(self, builds: Builds, delivery: Delivery, warn: Warn) -> None:
        self.adjustments: AdjustmentsFile = read_adjustments(builds, warn)
        moved = self.adjustments.spec.papers
        self.sat_papers = SatPapers(builds, self.adjustments.spec.corrected)
        self.ledger = Ledger()
        if has_stored_answers(builds.folder):
            with closing(open_log(builds)) as log, blamed_on_database(log.path):
                self.ledger = Ledger(log.entries())
        self.intake = Intake(self.ledger, self.sat_papers, moved, warn)
        self.intake.take(delivery)
        self.answers = AnswerCollector(self.ledger, self.sat_papers, moved)
        self.returned = self.answers.collect()
        present_paper = self.answers.present_paper
        AdjustmentLogger(self.adjustments, self.ledger, self.sat_papers, self.returned, present_paper).log()
        note_what_is_decided(self.ledger, self.returned)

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


def _has_marks_from_files(returned: ReturnedPaper) -> bool:
    return any(decision.file for decision in returned.marks.values())


def _class_papers(run: _Run) -> ClassPapers:
    exam = run.sat_papers.builds.current
    papers = ClassPapers(exam, {code: run.sat_papers.of(exam, code).questions for code in exam.record.papers})
    for student in (*run.adjustments.spec.papers, *run.returned):
        returned = run.returned.get(student)
        paper = returned.paper if returned else run.answers.present_paper(student)
        questions = returned.questions if returned else paper.questions
        papers.assign(student, paper.issued.code, paper.issued.exam.build, questions)
    return papers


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


def _sources(run: _Run) -> list[Source]:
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
    return sources
