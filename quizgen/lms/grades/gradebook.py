"""Decides whose grades and files leave for the LMS, and on what scale."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Decimal

from quizgen.errors import InputError, Warn
from quizgen.lms.grades.comments import compose, one_line, points
from quizgen.publishing.student_files import Kind, StudentFile, StudentFiles, Withheld
from quizgen.results.grades import Grades, StudentGrade


@dataclass(frozen=True)
class OutgoingGrade:
    """One student's grade as the LMS will get it."""

    student: StudentGrade
    grade: float
    comment: str
    title: str
    """The exam's, by which a comment that was sent earlier is known."""
    file: StudentFile | None = None

    @property
    def has_grade(self) -> bool:
        """False for a paper, which goes out alone."""
        return not (self.file and self.file.kind == "paper")


@dataclass(frozen=True)
class Gradebook:
    """The grades of one exam with the instructor's choices about sending them."""

    grades: Grades
    warn: Warn
    out_of: float | None = None
    include_pending: bool = False
    comments: bool = True
    attached: Kind | None = None
    """Which of their `files` each student gets. Papers go to everyone, with no grade."""
    files: StudentFiles | None = None

    @property
    def title(self) -> str:
        return one_line(self.grades.exam.title) or "Exam"

    @property
    def maximum(self) -> float:
        return self.out_of or self.grades.exam.max_score

    def entries(self, ceiling: float | None = None) -> list[OutgoingGrade]:
        """Returns the grades to send, none above `ceiling`. Warns of everyone who is left out."""
        if self.attached == "paper":
            return self._with_files(OutgoingGrade(one, 0, "", self.title) for one in self.grades.students)
        if self.maximum <= 0 or self.grades.exam.max_score <= 0:
            raise InputError("The exam is worth no marks, so there are no grades to send")
        students = self._students()
        if not self.out_of and any(student.max_score != self.maximum for student in students):
            self.warn(f"The papers' totals differ, so each grade is rescaled to {points(self.maximum)}.")
        entries = [self._outgoing_grade(student, ceiling) for student in students]
        return self._with_files(entries) if self.attached else entries

    def check_maximum(self, column: str, maximum: float | None) -> None:
        """Refuses an LMS column with another maximum, or only warns if `out_of` was given.

        Marks out of 20 must not land in a column out of 100 unless the instructor says so.
        """
        if not maximum or self.attached == "paper" or abs(maximum - self.maximum) < 0.005:
            return
        theirs, ours = points(maximum), points(self.maximum)
        cause = f"'{column}' is out of {theirs} in the LMS, but these grades are out of {ours}"
        if not self.out_of:
            raise InputError(
                cause, f"Add --out-of {theirs} to rescale them, or --out-of {ours} to send them as they are."
            )
        self.warn(f"{cause}.")

    def leave_out(self, students: Iterable[StudentGrade], reason: str) -> None:
        """Warns that these students, if there are any, get no grade sent."""
        if left_out := list(students):
            self.warn(f"Left out, {reason}: {name_all(left_out)}.")

    def _with_files(self, entries: Iterable[OutgoingGrade]) -> list[OutgoingGrade]:
        assert self.files
        found, withheld = [], defaultdict(list)
        for entry in entries:
            student = entry.student
            try:
                is_paper = self.attached == "paper"
                file = self.files.paper(student.id) if is_paper else self.files.feedback(student)
            except Withheld as reason:
                withheld[str(reason)].append(student)
            else:
                found.append(replace(entry, file=file))
        if not found:
            raise InputError(f"No student can be given a file, because {'; or '.join(withheld)}")
        for why, students in withheld.items():
            self.leave_out(students, f"because {why}")
        return found

    def _students(self) -> list[StudentGrade]:
        everyone = self.grades.students
        self.leave_out((s for s in everyone if s.score is None), "because they handed nothing in")
        present = [s for s in everyone if s.score is not None]
        self.leave_out((s for s in present if s.max_score <= 0), "because their paper is worth no marks")
        present = [s for s in present if s.max_score > 0]
        if not present:
            raise InputError("No student has a grade", "Run `quizgen grade` on the students' answers.")
        pending = [s for s in present if s.pending]
        if self.include_pending:
            if pending:
                self.warn(f"Treated as final, though awaiting review or manual marks: {name_all(pending)}.")
            return present
        remedy = "Settle them and grade again, or add --include-pending to send them as they stand."
        if pending:
            reasons = "".join(f"\n  {name(s)}: {one_line('; '.join(s.pending))}" for s in pending)
            self.warn(f"Left out, because they await review or manual marks. {remedy}{reasons}")
        if len(pending) == len(present):
            raise InputError("Every grade awaits review or manual marks", remedy)
        return [s for s in present if not s.pending]

    def _outgoing_grade(self, student: StudentGrade, ceiling: float | None) -> OutgoingGrade:
        earned = _rescale(student.score or 0, student.max_score, self.maximum)
        grade = max(0.0, earned if ceiling is None else min(earned, ceiling))
        if grade != earned:
            self.warn(
                f"{name(student)} gets {points(grade)}, since {points(earned)} is outside the LMS's range."
            )
        comment = compose(self.title, student, grade, self.maximum) if self.comments else ""
        return OutgoingGrade(student, grade, comment, self.title)


def name(student: StudentGrade) -> str:
    """Names a student for a message: `Ada Ames (S1)`."""
    return one_line(f"{student.name} ({student.id})" if student.name else student.id)


def name_all(students: Iterable[StudentGrade]) -> str:
    return "; ".join(map(name, students))


def _rescale(score: float, old_maximum: float, new_maximum: float) -> float:
    if old_maximum == new_maximum:
        return round(score, 5)
    # Decimal, so that a half goes up as it does on paper.
    exact = Decimal(str(score)) * Decimal(str(new_maximum)) / Decimal(str(old_maximum))
    return float((exact * 100).to_integral_value(ROUND_HALF_UP) / 100)
