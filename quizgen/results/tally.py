"""A class's grades in memory, which follow each decision of the desk's by the steps that `grade` takes."""

from collections.abc import Collection, Sequence

from quizgen import __version__
from quizgen.exams.builds import Builds
from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import IssuedExam, locked_exam
from quizgen.exams.sat_papers import SatPapers
from quizgen.results.gathering import Run
from quizgen.results.grades import Basis
from quizgen.results.grading import Grader, Script
from quizgen.results.pinning import state_of
from quizgen.submissions.intake import Delivery
from quizgen.submissions.log import Entry
from quizgen.submissions.rubrics import Rubrics


class Tally:
    def __init__(self, folder: ExamFolder, delivery: Delivery, earlier: "Tally | None" = None) -> None:
        """Logs the delivery and whatever has been typed into the folder's files, and grades the class."""
        self.folder = folder
        self.warnings: list[str] = []
        with locked_exam(folder) as exam:
            builds = Builds(folder, exam)
            if earlier and earlier.exam.record == builds.current.record:
                builds = earlier.sat_papers.builds
            run = Run(builds, delivery, self.warnings.append, earlier._run if earlier else None)
            self.last_entry = run.save()
            """The id of the log's entry up to which every one has been counted."""
        self._run: Run = run
        self.exam: IssuedExam = builds.current
        self.sat_papers: SatPapers = run.sat_papers
        self.ledger, self.pages = run.ledger, run.answers.pile.pages
        self.present_paper = run.answers.present_paper
        self.written = run.adjustments.spec
        """What `adjustments.yaml` says."""
        self.is_behind = False
        """Whether a decision has changed whose paper is whose, which only a new tally can follow."""
        self.uncounted: list[Entry] = []
        """Taken since the last regrading. An undoing has the kind of what it undoes, and no content."""
        self.rubrics = Rubrics(self.ledger.desk)
        self._returned, self.notices = run.decided(self.exam.enrolments)
        self.papers = run.class_papers(self._returned)
        self.adjustments = run.all_adjustments(self.papers)
        self._grader: Grader = Grader(self.papers, earlier._grader if earlier else None)
        self.scripts: dict[str, Script] = {}
        """By id. It is replaced, and never changed."""
        self._grade(self.exam.enrolments)

    @property
    def basis(self) -> Basis:
        state = state_of(self.written)
        return Basis(quizgen=__version__, build=self.exam.build, entry=self.last_entry, adjustments=state)

    def take(self, entries: Sequence[Entry]) -> None:
        """Notes new entries from the desk. The scripts follow them at the next `regrade`."""
        standing = {entry.id: entry for entry in self.ledger.desk} if entries else {}
        for entry in entries:
            decided = standing.get(entry.details["of"], entry) if entry.kind == "undo" else entry
            self.is_behind |= _moves_papers(decided)
            self.uncounted.append(entry._replace(kind=decided.kind))
            standing[entry.id] = entry
            self.ledger.note(entry)

    def regrade(self) -> None:
        """Grades again the students whom the entries that have been taken may affect."""
        students: Collection[str] = self.exam.enrolments
        if all(entry.kind in ("mark", "reading") for entry in self.uncounted):
            students = {entry.student for entry in self.uncounted if entry.student in students}
        else:
            self.rubrics = Rubrics(self.ledger.desk)
            self.adjustments = self._run.all_adjustments(self.papers)
        if students:
            self._decide(students)
        self.uncounted = []

    def _decide(self, students: Collection[str]) -> None:
        returned, notices = self._run.decided(students)
        for student in students:
            sat = returned.get(student) or self.present_paper(student)
            if sat.questions is not self.papers.questions_of(student):
                self.is_behind = True
                return
        self._returned = {id: one for id, one in self._returned.items() if id not in students} | returned
        enrolled = self.exam.enrolments
        self.notices = [
            one for one in self.notices if one.student in enrolled and one.student not in students
        ]
        self.notices += notices
        self._grade(students)

    def _grade(self, students: Collection[str]) -> None:
        self.scripts = self.scripts | self._grader.grade(
            students, self._returned, self.adjustments, self.notices
        )


def _moves_papers(entry: Entry) -> bool:
    return entry.kind == "filing" or entry.details.get("ruling") in ("paper", "corrected")
