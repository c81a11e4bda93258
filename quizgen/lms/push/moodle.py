"""A Moodle assignment, through the web services that its mobile app also uses."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar
from urllib.parse import parse_qs, urlsplit

from pydantic import BaseModel

from quizgen.errors import InputError, Warn
from quizgen.lms.grades.comments import as_html
from quizgen.lms.grades.gradebook import OutgoingGrade, name
from quizgen.lms.grades.matching import Links, Person
from quizgen.lms.push.address import checked_url, site_of
from quizgen.lms.push.connection import Connection, LmsError, token_from
from quizgen.lms.push.plan import Change, Stored, grade_fault

T = TypeVar("T")

# PHP drops form fields beyond its limit, 1000 by default, and a grade takes seven.
_BATCH = 50
_REMEDIES = {
    "invalidtoken": "Check that MOODLE_TOKEN is a web service token of this site, and has not expired.",
    "accessexception": "Ask the site's administrator to add this function to the token's service.",
    "nopermissions": "The token must belong to someone who may grade this assignment.",
}


class _Refusal(LmsError):
    def __init__(self, cause: str, code: str) -> None:
        super().__init__(cause, _REMEDIES.get(code, ""))
        self.affects_everyone = code in _REMEDIES


class _PluginSetting(BaseModel):
    plugin: str
    subtype: str
    name: str
    value: str | None = None


class _Details(BaseModel):
    id: int
    cmid: int
    course: int
    name: str
    grade: float
    markingworkflow: bool = False
    configs: list[_PluginSetting] = []

    def drops_comments(self) -> bool:
        enabled = {(s.subtype, s.plugin) for s in self.configs if (s.name, s.value) == ("enabled", "1")}
        return bool(self.configs) and ("assignfeedback", "comments") not in enabled


class _Course(BaseModel):
    assignments: list[_Details]


class _Courses(BaseModel):
    courses: list[_Course]


class _User(BaseModel):
    id: int
    fullname: str = ""
    username: str | None = None
    idnumber: str | None = None
    email: str | None = None


class _Grade(BaseModel):
    userid: int
    attemptnumber: int = 0
    grade: str | float | None = None

    def stored(self) -> Stored:
        # An ungraded student has -1, or nothing.
        return Stored(float(str(self.grade)) if re.fullmatch(r"\d+(\.\d*)?", str(self.grade)) else None)


class _Graded(BaseModel):
    grades: list[_Grade]


class _Warning(BaseModel):
    warningcode: str | int


class _Grades(BaseModel):
    assignments: list[_Graded]
    warnings: list[_Warning] = []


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
        "MOODLE_TOKEN", "Set it to your key from Preferences > Security keys, or one from the administrator."
    )
    with Connection("Moodle", site_of(url, root), token, warn, {}) as connection:
        service = _Service(connection, token)
        wanted = ("id", assignment) if assignment else ("cmid", int(page_id))
        yield MoodleAssignment(service, _find_assignment(service, course, *wanted), warn)


class _Service:
    def __init__(self, connection: Connection, token: str) -> None:
        self._connection, self._token = connection, token
        self.quote = connection.quote

    def call(self, function: str, shape: type[T], **arguments: object) -> T:
        # The token goes in the body, where no server or proxy logs it.
        form = {"wstoken": self._token, "wsfunction": function, "moodlewsrestformat": "json"}
        for key, value in arguments.items():
            form.update(_form_fields(key, value))
        url = f"{self._connection.site}/webservice/rest/server.php"
        response = self._connection.request("POST", url, data=form)
        if not response.is_success:
            raise LmsError(
                f"Moodle refused (HTTP {response.status_code})",
                "Check --url, and ask the site's administrator whether REST web services are switched on.",
            )
        reply: Any = self._connection.read(response, object)
        if isinstance(reply, dict) and ("exception" in reply or "errorcode" in reply):
            cause = f"Moodle refused {function}: {self.quote(reply.get('message', 'no reason given'))}"
            raise _Refusal(cause, str(reply.get("errorcode")))
        return self._connection.read(response, shape)


class MoodleAssignment:
    """The `Assignment` protocol for Moodle. Making one checks that the assignment takes grades."""

    links: Links = (
        ("moodle_id", "id"),
        ("id_number", "idnumber"),
        ("username", "username"),
        ("email", "email"),
        ("id", "idnumber"),
        ("id", "username"),
    )

    def __init__(self, service: _Service, details: _Details, warn: Warn) -> None:
        self._service, self._details, self._warn = service, details, warn
        self.name = service.quote(details.name)
        if details.grade <= 0:
            raise InputError(
                f"'{self.name}' does not take marks", "In its settings, set Grade type to Point."
            )
        self.maximum: float | None = details.grade
        self.ceiling: float | None = details.grade
        if details.drops_comments():
            comments = (
                "Feedback comments are switched off in this assignment, so Moodle will keep only the grades."
            )
        else:
            comments = (
                "Each student's feedback comment in Moodle is replaced (by nothing, with --no-comments)."
            )
        if details.markingworkflow:
            release = "The marking workflow state becomes 'Marking completed'; release the grades in Moodle."
        else:
            release = "Students see their grades at once, unless the grade item is hidden."
        self.notes = [comments, release]

    def people(self) -> list[Person]:
        users = self._service.call(
            "core_enrol_get_enrolled_users",
            list[_User],
            courseid=self._details.course,
            options=[{"name": "userfields", "value": "id,fullname,username,idnumber,email"}],
        )
        return [user.model_dump() | {"name": self._service.quote(user.fullname)} for user in users]

    def stored(self) -> dict[int, Stored]:
        reply = self._service.call("mod_assign_get_grades", _Grades, assignmentids=[self._details.id])
        if any(str(warning.warningcode) == "1" for warning in reply.warnings):
            raise LmsError(f"Moodle does not show the grades of '{self.name}'", _REMEDIES["nopermissions"])
        grades = [grade for assignment in reply.assignments for grade in assignment.grades]
        return {grade.userid: grade.stored() for grade in sorted(grades, key=lambda g: g.attemptnumber)}

    def is_current(self, entry: OutgoingGrade, stored: Stored) -> bool:
        # The comment is not read back, so it is sent again; Moodle keeps only the last.
        return stored.has_grade(entry.grade) and (not entry.comment or self._details.drops_comments())

    def fault(self, entry: OutgoingGrade, stored: Stored) -> str | None:
        return grade_fault(entry, stored)

    def send(self, changes: Sequence[Change]) -> None:
        for start in range(0, len(changes), _BATCH):
            self._save(changes[start : start + _BATCH])

    def _save(self, changes: Sequence[Change]) -> None:
        grades = [self._grade(change) for change in changes]
        try:
            self._service.call(
                "mod_assign_save_grades", object, assignmentid=self._details.id, applytoall=0, grades=grades
            )
        except _Refusal as refusal:
            if refusal.affects_everyone:
                raise
            if len(changes) == 1:
                self._warn(f"{name(changes[0].entry.student)}: {refusal}")
                return
            # Moodle stops at the first student it refuses, which must not cost the others their grades.
            for change in changes:
                self._save([change])

    def _grade(self, change: Change) -> dict[str, object]:
        comment = as_html(change.entry.comment)
        return {
            "userid": change.user_id,
            "grade": f"{change.entry.grade:.5f}",
            "attemptnumber": -1,
            "addattempt": 0,
            "workflowstate": "readyforreview" if self._details.markingworkflow else "",
            # Sent even when empty: without it Moodle fails with a database error.
            "plugindata": {
                "assignfeedbackcomments_editor": {"text": comment and f"<p>{comment}</p>", "format": 1}
            },
        }


def _find_assignment(service: _Service, course: int | None, field: str, number: int) -> _Details:
    scope = {"courseids": [course], "includenotenrolledcourses": 1} if course else {}
    reply = service.call("mod_assign_get_assignments", _Courses, **scope)
    assignments = [details for listed in reply.courses for details in listed.assignments]
    for details in assignments:
        if getattr(details, field) == number:
            return details
    remedy = "Give the address of its page as --url. If you are not enrolled in its course, add --course."
    if field == "id" and any(details.cmid == number for details in assignments):
        remedy = f"That is the id in a page's address: give --url …/mod/assign/view.php?id={number} instead."
    raise InputError(f"This token sees no assignment with the id {number}", remedy)


def _form_fields(key: str, value: object) -> Iterator[tuple[str, str]]:
    """Yields nested values as form fields, in PHP's bracket notation."""
    if isinstance(value, Mapping | list):
        items = value.items() if isinstance(value, Mapping) else enumerate(value)
        for inner, item in items:
            yield from _form_fields(f"{key}[{inner}]", item)
    else:
        yield key, str(value)
