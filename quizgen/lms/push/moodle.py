"""A Moodle assignment, through the web services that its mobile app also uses."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from urllib.parse import parse_qs, urlsplit

from quizgen.errors import InputError, Warn
from quizgen.lms.grades.comments import as_html, same_lines, written_by_hand
from quizgen.lms.grades.gradebook import Gradebook, OutgoingGrade, name
from quizgen.lms.grades.keys import roster_value
from quizgen.lms.grades.matching import Links, Person, match_people
from quizgen.lms.push.address import checked_url, site_of
from quizgen.lms.push.connection import Connection, token_from
from quizgen.lms.push.edits import grade_edits
from quizgen.lms.push.moodle_effects import (
    comment_lines,
    has_stale_comment,
    notes_before_sending,
    state_to_send,
)
from quizgen.lms.push.moodle_files import draft_with
from quizgen.lms.push.moodle_reading import MoodleStored, Reader
from quizgen.lms.push.moodle_service import CourseModule, Courses, Refusal, Service, Settings, User
from quizgen.lms.push.plan import Change, Stored, file_fault, grade_fault
from quizgen.publishing.student_files import Kind

# PHP drops form fields beyond its limit, 1000 by default, and a grade takes up to eight.
_BATCH = 50
_LINKS: Links = (
    ("moodle_id", "id"),
    ("id_number", "idnumber"),
    ("username", "username"),
    ("email", "email"),
    ("participant", "participant"),
    ("id", "idnumber"),
    ("id", "username"),
)
_FIELD_NAMES = {"email": "email addresses", "idnumber": "ID numbers", "username": "usernames"}


@contextmanager
def open_moodle(
    url: str, course: int | None, assignment: int | None, warn: Warn
) -> Iterator["MoodleAssignment"]:
    """Connects to the assignment that the address or the id names, with the token in MOODLE_TOKEN."""
    url = checked_url(url)
    parts = urlsplit(url)
    # Moodle may be installed in a folder of its host.
    root = re.split(r"/(?:mod|course|webservice|grade|my)/|/index\.php", parts.path)[0]
    page_id = parse_qs(parts.query).get("id", [""])[0] if "/mod/assign/" in parts.path else ""
    if not assignment and not page_id.isdecimal():
        raise InputError(
            "--url does not name an assignment",
            "Give the address of its page (…/mod/assign/view.php?id=204), or add --assignment.",
        )
    token = token_from(
        "MOODLE_TOKEN",
        "Ask the site's administrator for a token for the Moodle mobile web service. "
        "`quizgen export moodle-csv` needs none.",
    )
    with Connection("Moodle", site_of(url, root), token, warn, {}) as connection:
        service = Service(connection, token)
        wanted = ("id", assignment) if assignment else ("cmid", int(page_id))
        yield MoodleAssignment(service, _find_assignment(service, course, *wanted), warn)


class MoodleAssignment:
    """The `Assignment` protocol for Moodle. Making one checks that the assignment takes grades."""

    remedy = "Check that these students have the assignment, and that it has no rubric or marking guide."

    def __init__(self, service: Service, settings: Settings, warn: Warn) -> None:
        self._service, self._settings, self._warn = service, settings, warn
        self._reader = Reader(service, settings, warn)
        self.name = service.quote(settings.name)
        self.maximum: float | None = settings.grade
        self.ceiling: float | None = settings.grade
        self._check_gradable()
        fields = [{"name": "userfields", "value": "id,fullname,username,idnumber,email"}]
        self._users = service.call(
            "core_enrol_get_enrolled_users", list[User], courseid=settings.course, options=fields
        )

    def check_takes(self, kind: Kind) -> None:
        if not self._settings.takes_files:
            raise InputError(
                f"'{self.name}' takes no feedback files",
                "In its settings, tick Feedback types > Feedback files.",
            )
        if kind == "paper" and self._settings.markingworkflow:
            raise InputError(
                f"'{self.name}' has a marking workflow, so students would not see their papers",
                "In its settings, set Use marking workflow to No until the papers have been sat.",
            )
        if kind == "paper" and self._settings.reopens:
            raise InputError(
                f"'{self.name}' grants attempts automatically, so sending a paper could use one up",
                "Use `quizgen export moodle-zip --papers`.",
            )

    def match(self, book: Gradebook, entries: Sequence[OutgoingGrade]) -> list[tuple[OutgoingGrade, Person]]:
        students = [entry.student for entry in entries]
        people = {u.id: u.model_dump() | {"name": self._service.quote(u.fullname)} for u in self._users}
        emails = {user.email.casefold() for user in self._users if user.email}
        if any(roster_value(student, "email").casefold() not in emails for student in students):
            # By default a teacher is shown ID numbers only in the gradebook.
            lacking = [user.id for user in self._users if not user.idnumber]
            for user, row in self._reader.gradebook(lacking, len(people)).items():
                if user in people and row.useridnumber:
                    people[user]["idnumber"] = row.useridnumber
            if any(roster_value(student, "participant") for student in students):
                for user, number in self._participants().items():
                    if user in people:
                        people[user]["participant"] = number
                        if self._settings.is_anonymous:
                            people[user]["name"] = f"Participant {number}"
        members = list(people.values())
        matched = match_people(book, entries, members, _LINKS, "the course", _what_is_shown(members))
        return [(entry, members[position]) for position, entry in matched.items()]

    def stored(self, entries: Mapping[int, OutgoingGrade]) -> dict[int, MoodleStored]:
        stored = self._reader.stored(list(entries), len(self._users))
        for user, entry in entries.items():
            if entry.file:
                stored[user] = self._reader.with_file(user, stored[user], entry)
        return stored

    def fault(self, entry: OutgoingGrade, stored: Stored) -> str | None:
        if fault := grade_fault(entry, stored) or file_fault(entry, stored):
            return fault
        if not entry.comment or not self._settings.takes_comments or stored.comments_unreadable:
            return None
        return (
            None
            if same_lines(comment_lines(stored), entry.comment, entry.title)
            else "the comment is missing"
        )

    def undoes(self, entry: OutgoingGrade, stored: Stored) -> list[str]:
        lines = comment_lines(stored)
        assert isinstance(stored, MoodleStored)
        edits = grade_edits(entry, stored, lines) if entry.has_grade or stored.grade_unreadable else []
        edits += (
            ["any feedback files, which cannot be read"] if stored.files_unreadable else stored.file_edits
        )
        if stored.comments_unreadable:
            edits.append("any comment that is there, which cannot be read")
        elif entry.comment and (written := written_by_hand(lines, entry.comment, entry.title)):
            edits.append(f'the comment "{self._service.quote(" ".join(written))}"')
        return edits

    def notes(self, changes: Sequence[Change]) -> list[str]:
        return notes_before_sending(self._settings, changes)

    def send(self, changes: Sequence[Change]) -> None:
        for start in range(0, len(changes), _BATCH):
            grades = []
            for change in changes[start : start + _BATCH]:
                try:
                    grades.append((change, self._grade(change)))
                except Refusal as refusal:
                    self._skip(change, refusal)
            if grades:
                self._save(grades)

    def _check_gradable(self) -> None:
        if self._settings.grade <= 0:
            raise InputError(
                f"'{self.name}' does not take marks", "In its settings, set Grade type to Point."
            )
        try:
            module = self._service.call(
                "core_course_get_course_module", CourseModule, cmid=self._settings.cmid
            )
            areas = module.cm.advancedgrading
        except Refusal:
            areas = None
        if areas is None:
            self._warn(
                f"This token cannot see how '{self.name}' is graded. Check that its Grading method is "
                "Simple direct grading: with a rubric, sending clears each grade or makes it 0."
            )
        elif any(area.method for area in areas):
            raise InputError(
                f"'{self.name}' is graded with a rubric or a marking guide, so Moodle would not keep a mark",
                "In its settings, set Grading method to Simple direct grading.",
            )

    def _participants(self) -> dict[int, int]:
        """Returns each user's number in the assignment's grading worksheet."""
        try:
            mappings = self._service.records("mod_assign_get_user_mappings", self._settings.id).mappings
        except Refusal as refusal:
            self._warn(f"Students cannot be found by their participant numbers. {refusal.cause}.")
            return {}
        return {mapping.userid: mapping.id for mapping in mappings}

    def _save(self, changes: Sequence[tuple[Change, dict[str, object]]]) -> None:
        grades = [grade for _, grade in changes]
        try:
            self._service.call(
                "mod_assign_save_grades", object, assignmentid=self._settings.id, applytoall=0, grades=grades
            )
        except Refusal as refusal:
            if refusal.affects_everyone or len(changes) == 1:
                self._skip(changes[0][0], refusal)
                return
            # Moodle stops at the first student it refuses, which must not cost the others their grades.
            for change in changes:
                self._save([change])

    def _skip(self, change: Change, refusal: Refusal) -> None:
        if refusal.affects_everyone:
            raise refusal
        self._warn(f"{name(change.entry.student)}: {refusal}")

    def _grade(self, change: Change) -> dict[str, object]:
        """Uploads any file, and returns what to save. A paper goes with the grade that is already there."""
        entry = change.entry
        grade = entry.grade if entry.has_grade else change.before.grade
        # Sent even when empty: without it Moodle fails with a database error.
        feedback: dict[str, object] = {
            "assignfeedbackcomments_editor": {"text": self._comment(change), "format": 1}
        }
        if entry.file and not change.before.has_file:
            page = self._reader.page(change.user_id)
            present = page.feedback.files if page else []
            feedback["files_filemanager"] = draft_with(self._service, entry.file, present)
        return {
            "userid": change.user_id,
            "grade": f"{-1 if grade is None else grade:.5f}",
            "attemptnumber": -1,
            "addattempt": 0,
            "workflowstate": state_to_send(change) if self._settings.markingworkflow else "",
            "plugindata": feedback,
        }

    def _comment(self, change: Change) -> str:
        """Returns the new comment. Without one, a person's is sent back; a pushed one would be stale."""
        if change.entry.comment:
            return f"<p>{as_html(change.entry.comment)}</p>"
        if not change.before.comments or has_stale_comment(change):
            return ""
        # The gradebook's copy has other addresses for its pictures.
        page = self._reader.page(change.user_id)
        return (page and page.feedback.comment) or change.before.comments[0]


def _what_is_shown(people: Sequence[Person]) -> str:
    """Returns the remedy for students who are not found."""
    # Everyone is shown their own fields, so one person's prove nothing.
    shown = [words for key, words in _FIELD_NAMES.items() if sum(bool(p[key]) for p in people) > 1]
    if not shown:
        return "Moodle shows you no emails, ID numbers or usernames. Use this assignment's grading worksheet."
    return (
        f"Moodle shows you only its members' {' and '.join(shown)}. Check that it is the right course, "
        "and that the roster has one of those; if not, add it and build again."
    )


def _find_assignment(service: Service, course: int | None, field: str, number: int) -> Settings:
    scope = {"courseids": [course], "includenotenrolledcourses": 1} if course else {}
    reply = service.call("mod_assign_get_assignments", Courses, **scope)
    assignments = [settings for listed in reply.courses for settings in listed.assignments]
    for settings in assignments:
        if getattr(settings, field) == number:
            return settings
    remedy = "Give the address of its page as --url. If you are not enrolled in its course, add --course."
    if field == "id" and any(settings.cmid == number for settings in assignments):
        remedy = f"That is the id in a page's address: give --url …/mod/assign/view.php?id={number} instead."
    raise InputError(f"This token sees no assignment with the id {number}", remedy)
