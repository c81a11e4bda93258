"""A Canvas assignment, through the REST API."""

import html
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from time import sleep
from typing import TYPE_CHECKING, Any, TypeVar
from urllib.parse import urljoin, urlsplit

from pydantic import BaseModel

from quizgen.errors import InputError, Warn
from quizgen.lms.grades.canvas import grade_data
from quizgen.lms.grades.comments import html_lines
from quizgen.lms.grades.gradebook import Gradebook, OutgoingGrade, name
from quizgen.lms.grades.matching import Links, Person, match_people
from quizgen.lms.push.address import checked_url, site_of
from quizgen.lms.push.canvas_files import is_attached, upload
from quizgen.lms.push.connection import RUN_AGAIN, Connection, LmsError, LostReply, Refused, token_from
from quizgen.lms.push.edits import grade_edits
from quizgen.lms.push.plan import Change, Stored, file_fault, grade_fault
from quizgen.publishing.student_files import Kind
from quizgen.text.messages import words

if TYPE_CHECKING:
    import httpx

T = TypeVar("T")

# These take a bare number for the name of a grade, if their scheme has one.
_SCHEMES = ("letter_grade", "gpa_scale")
_ROUNDS = 3
_MOST_PAGES = 2000
# About ten minutes in all.
_POLL_WAITS = (0.25, 0.5, 1, 2, *[5] * 120)
_REMEDIES = {
    401: "Check that CANVAS_TOKEN has not expired and belongs to a teacher of this course.",
    403: "The token must belong to someone who may manage grades in this course.",
    404: "Check the course and the assignment in --url.",
}


class _Details(BaseModel):
    name: str = ""
    points_possible: float | None = None
    published: bool = True
    grading_type: str = "points"
    group_category_id: int | None = None
    grade_group_students_individually: bool | None = None
    post_manually: bool | None = None


class _User(BaseModel):
    id: int
    name: str = ""
    sis_user_id: str | None = None
    login_id: str | None = None
    email: str | None = None


class _Attachment(BaseModel):
    display_name: str = ""
    size: int | None = None


class _Comment(BaseModel):
    id: int = 0
    comment: str | None = None
    attachments: list[_Attachment] = []


class _Submission(BaseModel):
    user_id: int
    attempt: int | None = None
    score: float | None = None
    entered_score: float | None = None
    points_deducted: float | None = None
    excused: bool | None = None
    submission_comments: list[_Comment] = []

    def stored(self, entry: OutgoingGrade) -> Stored:
        # `score` is what remains after a late penalty.
        grade = self.score if self.entered_score is None else self.entered_score
        comments = sorted(self.submission_comments, key=lambda comment: comment.id)
        attachments = [(one.display_name, one.size) for comment in comments for one in comment.attachments]
        return Stored(
            grade,
            tuple(comment.comment or "" for comment in comments),
            bool(self.excused),
            in_gradebook=self.score,
            withheld="Canvas takes off a late penalty" if self.points_deducted else "",
            has_file=bool(entry.file and is_attached(entry.file, attachments)),
        )


class _Job(BaseModel):
    url: str | None = None
    workflow_state: str
    message: str | None = None


@contextmanager
def open_canvas(
    url: str, course: int | None, assignment: int | None, warn: Warn
) -> Iterator["CanvasAssignment"]:
    """Connects to the assignment that the address or the ids name, with the token in CANVAS_TOKEN."""
    url = checked_url(url)
    page = re.search(r"/courses/([0-9]+)(?:/assignments/([0-9]+))?", urlsplit(url).path)
    course_id = course or (page and page[1])
    assignment_id = assignment or (page and page[2])
    if not course_id or not assignment_id:
        raise InputError(
            "--url does not name an assignment",
            "Give the address of its page (…/courses/12/assignments/905), or add --course and --assignment.",
        )
    token = token_from(
        "CANVAS_TOKEN", "In Canvas, open Account > Settings > New Access Token, and set it to that token."
    )
    with Connection("Canvas", site_of(url), token, warn, {"Authorization": f"Bearer {token}"}) as connection:
        yield CanvasAssignment(connection, int(course_id), int(assignment_id), warn)


class CanvasAssignment:
    """The `Assignment` protocol for Canvas. Making one checks that the assignment takes grades."""

    ceiling: float | None = None
    remedy = "Check that these students have the assignment, and that its grading period is open."
    # A roster's plain id is never compared with Canvas's own, which could be a classmate's.
    _links: Links = (
        ("canvas_id", "id"),
        ("sis_user_id", "sis_user_id"),
        ("sis_login_id", "login_id"),
        ("email", "email"),
        ("email", "login_id"),
        ("username", "login_id"),
        ("id", "sis_user_id"),
        ("id", "login_id"),
    )

    def __init__(self, connection: Connection, course: int, assignment: int, warn: Warn) -> None:
        self._connection, self._warn = connection, warn
        self._course_url = f"{connection.site}/api/v1/courses/{course}"
        self._url = f"{self._course_url}/assignments/{assignment}"
        details = connection.read(self._request("GET", self._url), _Details)
        self.name = connection.quote(details.name) or f"assignment {assignment}"
        self.maximum = details.points_possible
        _check_gradable(self.name, details)
        self._details = details

    def check_takes(self, kind: Kind) -> None:
        """Any Canvas assignment takes comments with files."""

    def match(self, book: Gradebook, entries: Sequence[OutgoingGrade]) -> list[tuple[OutgoingGrade, Person]]:
        url = f"{self._course_url}/users?enrollment_type[]=student&include[]=email"
        users = {user.id: user for user in self._pages(url, list[_User])}
        people = [user.model_dump() | {"name": self._connection.quote(user.name)} for user in users.values()]
        matched = match_people(book, entries, people, self._links, "the course")
        return [(entry, people[position]) for position, entry in matched.items()]

    def stored(self, entries: Mapping[int, OutgoingGrade]) -> dict[int, Stored]:
        found = self._submissions()
        return {
            user: found[user].stored(entry) if user in found else Stored() for user, entry in entries.items()
        }

    def undoes(self, entry: OutgoingGrade, stored: Stored) -> list[str]:
        # Comments and their files are only ever added.
        if not entry.has_grade:
            return []
        openings = [line for comment in stored.comments for line in html_lines(comment.partition("\n")[0])]
        return grade_edits(entry, stored, openings)

    def notes(self, changes: Sequence[Change]) -> list[str]:
        if self._details.post_manually:
            return ["Students see nothing until you choose Post Grades in the gradebook."]
        what = "grades and comments" if changes[0].entry.has_grade else "their papers"
        return [f"Students see {what} at once, unless the assignment is posted manually."]

    def fault(self, entry: OutgoingGrade, stored: Stored) -> str | None:
        if fault := grade_fault(entry, stored):
            return fault
        return file_fault(entry, stored) if _has_comment(entry, stored) else "the comment is missing"

    def send(self, changes: Sequence[Change]) -> None:
        if graded := [
            c for c in changes if grade_fault(c.entry, c.before) or not _has_comment(c.entry, c.before)
        ]:
            self._send_grades(graded)
        if any(change.entry.file for change in changes):
            self._send_files(changes)

    def _send_files(self, changes: Sequence[Change]) -> None:
        """Attaches each file to a comment of its own. After a lost reply, it looks before it tries again."""
        for _ in range(_ROUNDS):
            submissions, lost = self._submissions(), []
            for change in changes:
                submission = submissions.get(change.user_id, _Submission(user_id=change.user_id))
                stored = submission.stored(change.entry)
                if stored.has_file or grade_fault(change.entry, stored):
                    continue
                try:
                    self._attach(change.entry, submission)
                except LostReply as error:
                    self._warn(f"{error.cause}; checking what arrived.")
                    lost.append(change)
                except Refused as error:
                    self._warn(f"{name(change.entry.student)}: {error.cause}.")
            if not lost:
                return
            changes = lost

    def _attach(self, entry: OutgoingGrade, submission: _Submission) -> None:
        assert entry.file
        url = f"{self._url}/submissions/{submission.user_id}"
        file_id = upload(self._connection, self._request, url, entry.file)
        text = words("returned.feedback_attached") if entry.has_grade else words("returned.paper_attached")
        comment = {"text_comment": text, "file_ids": [file_id], "group_comment": False}
        if submission.attempt:
            comment["attempt"] = submission.attempt
        self._request("PUT", url, json={"comment": comment}, repeatable=False)

    def _submissions(self) -> dict[int, _Submission]:
        url = f"{self._url}/submissions?include[]=submission_comments"
        return {submission.user_id: submission for submission in self._pages(url, list[_Submission])}

    def _send_grades(self, changes: Sequence[Change]) -> None:
        """Sends the grades, then the comments that Canvas turns out to lack.

        Canvas adds a comment each time it gets one, and a job whose reply was lost, in this run or an earlier
        one, may still be queued. But it runs a course's jobs in order: once the harmless job of grades has
        ended, any earlier comments can be read.
        """
        for _ in range(_ROUNDS):
            self._wait_for(self._queue(changes, with_comments=False))
            if not any(change.entry.comment for change in changes):
                return
            stored = self.stored({change.user_id: change.entry for change in changes})
            changes = [c for c in changes if _awaits_comment(c.entry, stored[c.user_id])]
            if not changes:
                return
            try:
                job = self._queue(changes, with_comments=True)
            except LostReply as error:
                self._warn(f"{error.cause}; checking what arrived.")
            else:
                self._wait_for(job)
                return

    def _queue(self, changes: Sequence[Change], with_comments: bool) -> _Job:
        percent_of = self.maximum if self._details.grading_type in _SCHEMES else None
        body = {
            "grade_data": {str(c.user_id): grade_data(c.entry, with_comments, percent_of) for c in changes}
        }
        url = f"{self._url}/submissions/update_grades"
        return self._connection.read(
            self._request("POST", url, json=body, repeatable=not with_comments), _Job
        )

    def _wait_for(self, job: _Job) -> None:
        url, waits = urljoin(self._url, job.url or ""), iter(_POLL_WAITS)
        while job.workflow_state not in ("completed", "failed"):
            wait = next(waits, None)
            if wait is None:
                raise LmsError("Canvas has not finished storing the grades after ten minutes", RUN_AGAIN)
            sleep(wait)
            job = self._connection.read(self._request("GET", url), _Job)
        if job.workflow_state == "failed":
            # Some grades may have been stored all the same; reading back tells which.
            self._warn(
                f"Canvas reports a failure: {self._connection.quote(job.message or 'no reason given')}"
            )

    def _pages(self, url: str, shape: type[list[T]]) -> Iterator[T]:
        url += "&per_page=100"
        for _ in range(_MOST_PAGES):
            response = self._request("GET", url)
            yield from self._connection.read(response, shape)
            if "next" not in response.links:
                return
            url = urljoin(url, response.links["next"]["url"])
        raise LmsError(f"Canvas's list does not end after {_MOST_PAGES} pages")

    def _request(self, method: str, url: str, **options: Any) -> "httpx.Response":
        response = self._connection.request(method, url, **options)
        if response.is_client_error:
            said = re.search(r'"message"\s*:\s*"(.*?)(?<!\\)"', response.text)
            reason = self._connection.quote(said[1] if said else response.reason_phrase)
            status = response.status_code
            raise Refused(f"Canvas refused (HTTP {status}): {reason}", _REMEDIES.get(status, ""))
        return response


def _check_gradable(name: str, details: _Details) -> None:
    if not details.published:
        raise InputError(f"'{name}' is not published, so Canvas takes no grades for it", "Publish it first.")
    if details.grading_type in ("pass_fail", "not_graded"):
        raise InputError(f"'{name}' does not take marks", "In its settings, set Display Grade as to Points.")
    if details.grading_type in _SCHEMES and not details.points_possible:
        raise InputError(f"'{name}' has a grading scheme but no points", "In its settings, give it Points.")
    if details.group_category_id and not details.grade_group_students_individually:
        raise InputError(
            f"'{name}' is a group assignment, so each grade would replace the rest of the group's",
            "In its settings, tick Assign Grades to Each Student Individually.",
        )


def _awaits_comment(entry: OutgoingGrade, stored: Stored) -> bool:
    return stored.has_grade(entry.grade) and not _has_comment(entry, stored)


def _has_comment(entry: OutgoingGrade, stored: Stored) -> bool:
    """Says whether the last comment about this exam is this one. An older one was overtaken by a regrade."""
    if not entry.comment:
        return True
    about_exam = re.compile(re.escape(_gist(entry.title)) + r":[\d.]+/[\d.]+")
    earlier = [gist for gist in map(_gist, stored.comments) if about_exam.match(gist)]
    return earlier[-1:] == [_gist(entry.comment)]


def _gist(comment: str) -> str:
    """Returns a comment without the spacing and escaping that Canvas may change."""
    return "".join(html.unescape(re.sub(r"<br\s*/?>", "", comment)).split())
