"""What a push would change in an assignment, and whether it then did."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

from quizgen.lms.grades.comments import points
from quizgen.lms.grades.gradebook import Gradebook, OutgoingGrade, name
from quizgen.lms.grades.matching import Links, Person, match_people


@dataclass(frozen=True)
class Stored:
    """What the LMS holds for one student."""

    grade: float | None = None
    comments: tuple[str, ...] = ()
    excused: bool = False

    def has_grade(self, grade: float) -> bool:
        # An LMS may keep only two decimals.
        return self.grade is not None and not self.excused and abs(self.grade - grade) < 0.00501

    def __str__(self) -> str:
        if self.excused:
            return "excused"
        return "no grade" if self.grade is None else points(self.grade)


@dataclass(frozen=True)
class Change:
    """A grade to send, with whom it goes to in the LMS and what it replaces."""

    entry: OutgoingGrade
    user_id: int
    user_name: str
    before: Stored


class Assignment(Protocol):
    """One assignment in an LMS."""

    name: str
    maximum: float | None
    ceiling: float | None
    """The highest grade that it stores, if there is one."""
    links: Links
    notes: list[str]
    """What the instructor should know before saying yes."""

    def people(self) -> Sequence[Person]:
        """Returns the course's members, each with an `id` and a `name` besides the fields of `links`."""

    def stored(self) -> Mapping[int, Stored]: ...

    def is_current(self, entry: OutgoingGrade, stored: Stored) -> bool: ...

    def send(self, changes: Sequence[Change]) -> None: ...

    def fault(self, entry: OutgoingGrade, stored: Stored) -> str | None:
        """Says what is amiss in what was read back, if anything is."""


@dataclass(frozen=True)
class Plan:
    """The changes that a push would make, and how many students it leaves alone."""

    changes: list[Change]
    current: int
    """How many students need nothing sent."""
    unmatched: int


def make_plan(book: Gradebook, assignment: Assignment) -> Plan:
    """Compares the grades with what the assignment holds. Nothing is sent."""
    book.check_maximum(assignment.name, assignment.maximum)
    entries = book.entries(assignment.ceiling)
    people = assignment.people()
    matched = match_people(book, entries, people, assignment.links, "the course")
    stored = assignment.stored()
    changes = []
    for position, entry in matched.items():
        user_id = int(str(people[position]["id"]))
        before = stored.get(user_id, Stored())
        if not assignment.is_current(entry, before):
            changes.append(Change(entry, user_id, str(people[position]["name"]), before))
    return Plan(changes, len(matched) - len(changes), len(entries) - len(matched))


def carry_out(plan: Plan, assignment: Assignment) -> list[str]:
    """Sends the changes and reads them back. Returns a line for each student whose change did not arrive."""
    assignment.send(plan.changes)
    stored = assignment.stored()
    faults = []
    for change in plan.changes:
        after = stored.get(change.user_id, Stored())
        if fault := assignment.fault(change.entry, after):
            faults.append(f"{name(change.entry.student)}: {fault}")
    return faults


def grade_fault(entry: OutgoingGrade, stored: Stored) -> str | None:
    return None if stored.has_grade(entry.grade) else f"sent {points(entry.grade)}, but it shows {stored}"


def describe(plan: Plan, every_comment: bool) -> str:
    """Returns the changes as a table, with the LMS's name for each student so that a wrong match shows."""
    rows = [("Student", "In the LMS", "Now", "To send")]
    for change in plan.changes:
        entry = change.entry
        rows.append((name(entry.student), change.user_name, str(change.before), points(entry.grade)))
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
