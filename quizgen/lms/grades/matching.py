"""Finds the roster's students among the people whom an LMS lists, in a sheet or through its API."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence

from quizgen.errors import InputError
from quizgen.lms.grades.comments import one_line
from quizgen.lms.grades.gradebook import Gradebook, OutgoingGrade
from quizgen.lms.grades.keys import roster_value
from quizgen.results.grades import StudentGrade
from quizgen.text.names import name_words

Person = Mapping[str, object]
Links = Sequence[tuple[str, str]]
"""Pairs of a roster's key and the field of a person that it equals, the most certain first."""


def match_people(
    book: Gradebook,
    entries: Sequence[OutgoingGrade],
    people: Sequence[Person],
    links: Links,
    place: str,
    remedy: str = "Check that it is the right course, and that the roster has the ids or emails it shows.",
) -> dict[int, OutgoingGrade]:
    """Returns the entries by their index in `people`. A doubtful match is no match, and is warned of."""
    index: dict[tuple[str, str], list[int]] = defaultdict(list)
    for field in {field for _, field in links}:
        for position, person in enumerate(people):
            if value := _folded(person.get(field)):
                index[field, value].append(position)

    def candidates(student: StudentGrade) -> list[int]:
        for kind, field in links:
            # A participant number could be a classmate's ID number.
            if kind == "id" and student.id == roster_value(student, "participant"):
                continue
            if positions := index.get((field, _folded(roster_value(student, kind)))):
                return positions
        return []

    claims = Counter(position for student in book.grades.students for position in candidates(student))
    names = {_name_words(student.name) for student in book.grades.students}
    matched, unknown, doubtful, misnamed = {}, [], [], []
    for entry in entries:
        found = candidates(entry.student)
        if not found:
            unknown.append(entry.student)
        elif len(found) > 1 or claims[found[0]] > 1:
            doubtful.append(entry.student)
        elif entry.file and _is_someone_else(entry.student, people[found[0]], links, names):
            misnamed.append(entry.student)
        else:
            matched[found[0]] = entry
    if len(unknown) == len(entries):
        raise InputError(f"None of the students is in {place}", remedy)
    book.leave_out(unknown, f"because they are not in {place}")
    book.leave_out(doubtful, f"because they cannot be told from someone else in {place}")
    book.leave_out(
        misnamed,
        f"because their id has another name in {place} (if it is they, put that email in the roster)",
    )
    if not matched:
        raise InputError(f"No student can be told apart in {place}", "Give the roster an email column.")
    return matched


def _is_someone_else(
    student: StudentGrade, person: Person, links: Links, class_names: set[frozenset[str]]
) -> bool:
    """Says whether the names speak against a match. A grade can be corrected, but a file cannot be unseen."""
    email = _folded(roster_value(student, "email"))
    if email and email == _folded(person.get("email")):
        return False
    ours, theirs = _name_words(student.name), _name_words(str(person.get("name") or ""))
    is_anonymous = str(person.get("participant")) in re.findall("[0-9]+", str(person.get("name")))
    if not ours or not theirs or is_anonymous or ours == theirs:
        return False
    is_exact = any(str(person.get(field)) == (roster_value(student, kind) or None) for kind, field in links)
    is_alike = bool(ours & theirs) if is_exact else ours < theirs or theirs < ours
    return theirs in class_names or not is_alike


def _name_words(name: str) -> frozenset[str]:
    return frozenset(name_words(name))


def _folded(value: object) -> str:
    return "" if value is None else one_line(str(value)).casefold()
