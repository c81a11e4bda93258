"""Reads what Moodle holds for an assignment's students, which no single function of its service tells.

The assignment's list of grades lacks group members who submitted nothing, earlier attempts and overrides.
The gradebook lacks whatever is unreleased or anonymous. A student's own page lacks whatever is unreleased.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from quizgen.errors import Warn
from quizgen.lms.grades.gradebook import OutgoingGrade
from quizgen.lms.push.moodle_files import file_edits, stored_copy
from quizgen.lms.push.moodle_service import (
    Grade,
    GradebookRow,
    GradebookRows,
    GradeItem,
    Refusal,
    Service,
    Settings,
    StudentPage,
)
from quizgen.lms.push.plan import Stored

# Moodle works out every student's whole report, so one request for a larger course could time out.
_MOST_AT_ONCE = 400
_LOCKED = "the grade is locked in Moodle's gradebook (unlock it there)"
_OVERRIDDEN = (
    "the grade is overridden in Moodle's gradebook, as an edit or a CSV import there leaves it "
    "(untick Override in the gradebook's Single view)"
)

_GRADED_ATTEMPT = (
    "Moodle saves a file only with a grade, and saving theirs again could put it on another attempt "
    "(use `quizgen export moodle-zip`)"
)


@dataclass(frozen=True)
class MoodleStored(Stored):
    state: str = ""
    """The student's place in the marking workflow."""
    may_have_feedback: bool = False
    """Whether anything may have been saved for them. For a group's member, files leave no trace."""
    file_edits: Sequence[str] = ()
    """What the student's file would replace that may be a person's work."""


class Reader:
    """Reads one assignment. Where the token may not read something, it warns once and does without."""

    def __init__(self, service: Service, settings: Settings, warn: Warn) -> None:
        self._service, self._settings, self._warn = service, settings, warn
        self._refusals: set[str] = set()

    def stored(self, user_ids: Sequence[int], course_size: int) -> dict[int, MoodleStored]:
        settings = self._settings
        listed = self._service.records("mod_assign_get_grades", settings.id).grades
        grades = {grade.userid: grade for grade in sorted(listed, key=lambda grade: grade.attemptnumber)}
        states = {}
        if settings.markingworkflow or (settings.teamsubmission and settings.is_anonymous):
            flags = self._service.records("mod_assign_get_user_flags", settings.id).userflags
            states = {one.userid: one.workflowstate or "" for one in flags}
        rows = self.gradebook(user_ids, course_size)
        return {
            user: self._student(user, grades.get(user), states.get(user), self._cell(rows.get(user)))
            for user in user_ids
        }

    def with_file(self, user: int, stored: MoodleStored, entry: OutgoingGrade) -> MoodleStored:
        """Adds how the student's feedback files compare with the entry's file."""
        assert entry.file
        settings = self._settings
        if not entry.has_grade and stored.grade is not None and settings.maxattempts != 1:
            stored = replace(stored, obstacle=_GRADED_ATTEMPT)
        if settings.markingworkflow and stored.state != "released":
            return replace(stored, files_unreadable=stored.may_have_feedback)
        page = self.page(user)
        if page is None:
            return replace(stored, files_unreadable=True)
        copy = stored_copy(self._service, page, entry.file.name)
        return replace(stored, has_file=copy == entry.file.content, file_edits=file_edits(entry.file, copy))

    def gradebook(self, user_ids: Sequence[int], course_size: int) -> dict[int, GradebookRow]:
        rows = self._rows(0) if course_size <= _MOST_AT_ONCE else {}
        # The whole course's report leaves out suspended students, and may cover only the teacher's group.
        for user in user_ids:
            if user not in rows:
                rows |= self._rows(user)
        return rows

    def page(self, user: int) -> StudentPage | None:
        """Reads the student's own page of the assignment, with each comment as it was typed."""
        function = "mod_assign_get_submission_status"
        if function in self._refusals:
            return None
        as_typed = {"moodlewssettingraw": 1, "moodlewssettingfileurl": 0}
        try:
            return self._service.call(
                function, StudentPage, assignid=self._settings.id, userid=user, **as_typed
            )
        except Refusal as refusal:
            self._do_without(function, refusal, "Comments in Moodle cannot be read")
            return None

    def _rows(self, user: int) -> dict[int, GradebookRow]:
        function = "gradereport_user_get_grade_items"
        if function in self._refusals:
            return {}
        try:
            reply = self._service.call(function, GradebookRows, courseid=self._settings.course, userid=user)
        except Refusal as refusal:
            self._do_without(function, refusal, "The gradebook cannot be read, so no grade can be confirmed")
            return {}
        return {row.userid: row for row in reply.usergrades}

    def _do_without(self, function: str, refusal: Refusal, consequence: str) -> None:
        if refusal.affects_everyone:
            self._refusals.add(function)
            self._warn(f"{consequence}. {refusal}")

    def _cell(self, row: GradebookRow | None) -> GradeItem | None:
        for item in row.gradeitems if row else []:
            if (item.itemmodule, item.iteminstance) == ("assign", self._settings.id) and not item.itemnumber:
                return item if "graderaw" in item.model_fields_set else None
        return None

    def _student(
        self, user: int, listed: Grade | None, state: str | None, cell: GradeItem | None
    ) -> MoodleStored:
        """Puts one student's records together. Saving anything for a student gives them a `state`."""
        unreleased = self._settings.markingworkflow and state != "released"
        if unreleased or self._settings.is_anonymous or not cell or cell.feedback is None:
            found = self._without_gradebook(user, listed, state, unreleased)
        else:
            grade = listed.marks if listed else None
            is_elsewhere = self._settings.maxattempts != 1 or (self._settings.teamsubmission and not listed)
            found = Stored(cell.graderaw if grade is None and is_elsewhere else grade, (cell.feedback,))
        takes_comments = self._settings.takes_comments
        return MoodleStored(
            grade=found.grade,
            comments=tuple(filter(None, found.comments)) if takes_comments else (),
            in_gradebook=cell.graderaw if cell else None,
            withheld=self._why_withheld(unreleased, found.grade_unreadable, cell),
            obstacle=_obstacle(cell) if cell else "",
            grade_unreadable=found.grade_unreadable,
            comments_unreadable=found.comments_unreadable and takes_comments,
            state=state or "",
            may_have_feedback=bool(listed or state is not None or self._settings.teamsubmission),
        )

    def _without_gradebook(
        self, user: int, listed: Grade | None, state: str | None, unreleased: bool
    ) -> Stored:
        settings = self._settings
        grade = listed.marks if listed else None
        unlisted = settings.teamsubmission and not listed
        if state is None and not listed and (unreleased or (unlisted and settings.is_anonymous)):
            return Stored()
        may_be_reopened = grade is None and settings.maxattempts != 1
        page = self.page(user) if may_be_reopened or not unreleased else None
        if page and may_be_reopened and page.feedback.marks is None:
            for attempt in page.previousattempts:
                if attempt.marks is not None:
                    return Stored(attempt.marks, (attempt.comment,))
        if not page or unreleased:
            return Stored(grade, grade_unreadable=unlisted, comments_unreadable=True)
        if not unlisted:
            return Stored(grade, (page.feedback.comment,))
        # The page is blank unless it has a comment, or a grade from the gradebook.
        unreadable = settings.is_anonymous and not page.feedback.grade
        return Stored(page.feedback.marks, (page.feedback.comment,), grade_unreadable=unreadable)

    def _why_withheld(self, unreleased: bool, unreadable: bool, cell: GradeItem | None) -> str:
        steps = []
        if unreleased:
            steps.append("release the grades")
        if self._settings.is_anonymous and not self._settings.markinganonymous:
            steps.append("reveal identities")
        elif self._settings.is_anonymous and not unreleased:
            steps.append("release the grades again")
        if not steps:
            return "" if cell else "the gradebook cannot be read"
        unread = ", and until then a group member's grade cannot be read back" if unreadable else ""
        return f"the gradebook waits until you {' and '.join(steps)}{unread}"


def _obstacle(cell: GradeItem) -> str:
    if cell.locked or cell.gradeislocked:
        return _LOCKED
    return _OVERRIDDEN if cell.gradeisoverridden else ""
