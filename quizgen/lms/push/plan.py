"""What a push would change in an assignment, and whether it then did."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Protocol

from quizgen.lms.grades.comments import points
from quizgen.lms.grades.gradebook import Gradebook, OutgoingGrade, name
from quizgen.lms.grades.matching import Person
from quizgen.publishing.student_files import Kind
from quizgen.results.grades import StudentGrade

ByReason = dict[str, list[StudentGrade]]


def same_grade(one: float | None, other: float | None) -> bool:
    # An LMS may keep only two decimals.
    return one is not None and other is not None and abs(one - other) < 0.00501


@dataclass(frozen=True)
class Stored:
    """What the LMS holds for one student."""

    grade: float | None = None
    """The assignment's grade, which may not have reached the gradebook."""
    comments: tuple[str, ...] = ()
    excused: bool = False
    in_gradebook: float | None = None
    withheld: str = ""
    """Why the gradebook may show something else."""
    obstacle: str = ""
    """Why no push can change this grade, with the remedy."""
    grade_unreadable: bool = False
    comments_unreadable: bool = False
    has_file: bool = False
    """Whether it holds the very file that the student is to get."""
    files_unreadable: bool = False

    def has_grade(self, grade: float) -> bool:
        return not self.excused and same_grade(self.grade, grade)

    def why_not_shown(self, entry: OutgoingGrade) -> str:
        """Says why the gradebook does not show this grade, or the file is unseen; nothing if all is well."""
        if not entry.has_grade or same_grade(self.in_gradebook, entry.grade):
            return "the file cannot be read back" if self.files_unreadable else ""
        shown = "no grade" if self.in_gradebook is None else points(self.in_gradebook)
        return self.withheld or f"the gradebook shows {shown} for {points(entry.grade)}"

    def __str__(self) -> str:
        if self.excused:
            return "excused"
        if self.grade_unreadable:
            return "unknown"
        return "no grade" if self.grade is None else points(self.grade)


@dataclass(frozen=True)
class Change:
    """A grade to send, with whom it goes to in the LMS and what it replaces."""

    entry: OutgoingGrade
    user_id: int
    user_name: str
    before: Stored
    undoes: Sequence[str] = ()
    """What it replaces that may be a person's work."""


class Assignment(Protocol):
    """One assignment in an LMS."""

    name: str
    maximum: float | None
    ceiling: float | None
    """The highest grade that it stores, if there is one."""
    remedy: str
    """What to check when a grade does not arrive."""

    def check_takes(self, kind: Kind) -> None:
        """Stops if students could not be given files of this kind."""

    def match(self, book: Gradebook, entries: Sequence[OutgoingGrade]) -> list[tuple[OutgoingGrade, Person]]:
        """Pairs entries with the course's members, each of whom has an `id` and a `name`."""

    def stored(self, entries: Mapping[int, OutgoingGrade]) -> Mapping[int, Stored]:
        """Reads what the LMS holds for each of these people, who are given by their ids there."""

    def fault(self, entry: OutgoingGrade, stored: Stored) -> str | None:
        """Says how what is stored differs from the entry, if it does."""

    def undoes(self, entry: OutgoingGrade, stored: Stored) -> list[str]:
        """Lists what sending the entry would replace that no earlier push accounts for."""

    def notes(self, changes: Sequence[Change]) -> list[str]:
        """Returns what the instructor should know before saying yes."""

    def send(self, changes: Sequence[Change]) -> None: ...


@dataclass
class Plan:
    """The changes that a push would make, and the students whom it leaves alone."""

    unmatched: int
    changes: list[Change] = field(default_factory=list)
    current: int = 0
    """How many students need nothing sent."""
    not_shown: ByReason = field(default_factory=lambda: defaultdict(list))
    """Those of the current whose grade is not in the gradebook."""
    uncompared: int = 0
    """How many of the current have a comment that cannot be read."""
    uncompared_files: int = 0
    blocked: ByReason = field(default_factory=lambda: defaultdict(list))
    kept: list[Change] = field(default_factory=list)
    """Changes that are not made, so that edits in the LMS stay."""


@dataclass
class Outcome:
    """What reading back found."""

    confirmed: int = 0
    """How many of the grades sent the gradebook shows."""
    not_shown: ByReason = field(default_factory=lambda: defaultdict(list))
    faults: list[str] = field(default_factory=list)


def make_plan(book: Gradebook, assignment: Assignment, keep_edits: bool = False) -> Plan:
    """Compares the grades with what the assignment holds. Nothing is sent."""
    book.check_maximum(assignment.name, assignment.maximum)
    if book.attached:
        assignment.check_takes(book.attached)
    entries = book.entries(assignment.ceiling)
    matched = {int(str(person["id"])): (entry, person) for entry, person in assignment.match(book, entries)}
    stored = assignment.stored({user_id: entry for user_id, (entry, _) in matched.items()})
    plan = Plan(unmatched=len(entries) - len(matched))
    for user_id, (entry, person) in matched.items():
        before = stored[user_id]
        not_shown = before.why_not_shown(entry)
        if before.obstacle and (not_shown or (entry.file and not before.has_file)):
            plan.blocked[before.obstacle].append(entry.student)
        elif before.obstacle or not assignment.fault(entry, before):
            plan.current += 1
            if entry.comment and before.comments_unreadable:
                plan.uncompared += 1
            plan.uncompared_files += before.files_unreadable
            if not_shown:
                plan.not_shown[not_shown].append(entry.student)
        else:
            undoes = assignment.undoes(entry, before)
            change = Change(entry, user_id, str(person["name"]), before, undoes)
            (plan.kept if undoes and keep_edits else plan.changes).append(change)
    return plan


def carry_out(plan: Plan, assignment: Assignment) -> Outcome:
    """Sends the changes and reads them back."""
    assignment.send(plan.changes)
    stored = assignment.stored({change.user_id: change.entry for change in plan.changes})
    outcome = Outcome()
    for change in plan.changes:
        entry, after = change.entry, stored[change.user_id]
        if not after.grade_unreadable and (fault := assignment.fault(entry, after)):
            outcome.faults.append(f"{name(entry.student)}: {fault}")
        elif reason := after.why_not_shown(entry):
            outcome.not_shown[reason].append(entry.student)
        else:
            outcome.confirmed += 1
    return outcome


def grade_fault(entry: OutgoingGrade, stored: Stored) -> str | None:
    if not entry.has_grade or stored.has_grade(entry.grade):
        return None
    return f"sent {points(entry.grade)}, but it shows {stored}"


def file_fault(entry: OutgoingGrade, stored: Stored) -> str | None:
    if not entry.file or stored.has_file or (stored.files_unreadable and entry.has_grade):
        return None
    return f"the {entry.file.kind} is missing"


def describe(plan: Plan, every_comment: bool) -> str:
    """Returns the changes as a table, with the LMS's name for each student so that a wrong match shows."""
    rows = [("Student", "In the LMS", "Now", "To send")]
    for change in plan.changes:
        entry = change.entry
        sent = [points(entry.grade)] if entry.has_grade else []
        if entry.file and not change.before.has_file:
            sent.append(f"{entry.file.kind} ({entry.file.path.name})")
        rows.append((name(entry.student), change.user_name, str(change.before), " and ".join(sent)))
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    commented = [change.entry for change in plan.changes if change.entry.comment]
    shown = commented if every_comment else commented[:1]
    for entry in shown:
        lines += ["", f"Comment for {name(entry.student)}:"]
        lines += [f"  {line}" for line in entry.comment.splitlines()]
    if len(commented) > 1 and not every_comment:
        lines += ["", "The others get a comment like it; --dry-run shows them all."]
    return "\n".join(lines)
