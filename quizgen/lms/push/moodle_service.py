"""Moodle's REST web service: how it is called, and the shapes of its replies."""

import re
from collections.abc import Iterator, Mapping
from typing import Any, TypeVar

from pydantic import AliasChoices, BaseModel, Field

from quizgen.lms.push.connection import Connection, LmsError, Refused

T = TypeVar("T")

REMEDIES = {
    "invalidtoken": "Check that MOODLE_TOKEN is a web service token of this site, and has not expired.",
    "accessexception": "Ask the site's administrator to allow this in the token's service.",
    "nopermissions": "The token must belong to someone who may grade this assignment.",
}


class Refusal(Refused):
    """Moodle answered a call with an error."""

    def __init__(self, cause: str, code: str) -> None:
        super().__init__(cause, REMEDIES.get(code, ""))
        self.affects_everyone = code in REMEDIES


class Service:
    """Calls the functions of one site with one token."""

    def __init__(self, connection: Connection, token: str) -> None:
        self._connection, self._token = connection, token
        self.quote = connection.quote

    def call(self, function: str, shape: type[T], **arguments: object) -> T:
        # The token goes in the body, where no server or proxy logs it.
        form = {"wstoken": self._token, "wsfunction": function, "moodlewsrestformat": "json"}
        for key, value in arguments.items():
            form.update(_form_fields(key, value))
        return self._post("rest/server.php", function, shape, data=form)

    def upload(self, name: str, content: bytes, folder: str = "/", draft: int = 0) -> int:
        """Adds a file to a draft area, or to a new one, and returns the area's id."""
        form = {"token": self._token, "filearea": "draft", "filepath": folder, "itemid": str(draft)}
        files = {"file_1": (name, content)}
        for file in self._post("upload.php", "an upload", list[_Upload], data=form, files=files):
            # The name is taken if an earlier try arrived and only its reply was lost.
            if file.itemid or (draft and file.errortype == "filenameexist"):
                return file.itemid or draft
            raise Refusal(f"Moodle refused the file {self.quote(name)}: {self.quote(file.error)}", "")
        raise Refusal(f"Moodle dropped the file {self.quote(name)}, which may be too large", "")

    def download(self, file: "FeedbackFile") -> bytes:
        response = self._connection.request("POST", file.fileurl, data={"token": self._token})
        # An error can come with HTTP 200.
        if not response.is_success or len(response.content) != file.filesize:
            raise LmsError(
                f"Moodle would not give the feedback file {self.quote(file.filename)}",
                "Ask the site's administrator to let the token's service download files.",
            )
        return response.content

    def _post(self, script: str, action: str, shape: type[T], **content: Any) -> T:
        response = self._connection.request("POST", f"{self._connection.site}/webservice/{script}", **content)
        if response.status_code == 413:
            raise Refusal(f"Moodle refused {action} as too large", "")
        if not response.is_success:
            raise LmsError(
                f"Moodle refused (HTTP {response.status_code})",
                "Check --url, and ask the site's administrator whether REST web services are switched on.",
            )
        reply: Any = self._connection.read(response, object)
        if isinstance(reply, dict) and ("exception" in reply or "errorcode" in reply):
            reason = reply.get("message") or reply.get("error") or "no reason given"
            cause = f"Moodle refused {action}: {self.quote(reason)}"
            raise Refusal(cause, str(reply.get("errorcode")))
        return self._connection.read(response, shape)

    def records(self, function: str, assignment: int) -> "Records":
        """Calls a function that lists one kind of record, and which reports a refusal as a mere warning."""
        reply = self.call(function, _RecordLists, assignmentids=[assignment])
        if any(str(warning.warningcode) == "1" for warning in reply.warnings):
            raise Refusal(f"Moodle refused {function} for this assignment", "nopermissions")
        return reply.assignments[0] if reply.assignments else Records()


def _form_fields(key: str, value: object) -> Iterator[tuple[str, str]]:
    """Yields nested values as form fields, in PHP's bracket notation."""
    if isinstance(value, Mapping | list):
        items = value.items() if isinstance(value, Mapping) else enumerate(value)
        for inner, item in items:
            yield from _form_fields(f"{key}[{inner}]", item)
    else:
        yield key, str(value)


class _Upload(BaseModel):
    itemid: int = 0
    errortype: str = ""
    error: str = ""


class _PluginSetting(BaseModel):
    plugin: str
    subtype: str
    name: str
    value: str | None = None


class Settings(BaseModel):
    """An assignment's settings."""

    id: int
    cmid: int
    course: int
    name: str
    grade: float
    markingworkflow: bool = False
    teamsubmission: bool = False
    blindmarking: bool = False
    revealidentities: bool = False
    markinganonymous: bool = False
    attemptreopenmethod: str = "none"
    maxattempts: int = 1
    configs: list[_PluginSetting] = []

    @property
    def is_anonymous(self) -> bool:
        return self.blindmarking and not self.revealidentities

    @property
    def reopens(self) -> bool:
        """Whether saving a grade can give the student another attempt."""
        return self.maxattempts != 1 and self.attemptreopenmethod in ("automatic", "untilpass")

    @property
    def takes_comments(self) -> bool:
        return self._has_feedback_type("comments")

    @property
    def takes_files(self) -> bool:
        return self._has_feedback_type("file")

    def _has_feedback_type(self, plugin: str) -> bool:
        enabled = {(s.subtype, s.plugin) for s in self.configs if (s.name, s.value) == ("enabled", "1")}
        return not self.configs or ("assignfeedback", plugin) in enabled


class _Course(BaseModel):
    assignments: list[Settings]


class Courses(BaseModel):
    courses: list[_Course]


class _GradingArea(BaseModel):
    method: str | None = None


class _Module(BaseModel):
    advancedgrading: list[_GradingArea] | None = None


class CourseModule(BaseModel):
    cm: _Module


class User(BaseModel):
    id: int
    fullname: str = ""
    username: str | None = None
    idnumber: str | None = None
    email: str | None = None


class Grade(BaseModel):
    userid: int
    attemptnumber: int = 0
    grade: str | float | None = None

    @property
    def marks(self) -> float | None:
        # An ungraded student has -1, or nothing.
        return float(str(self.grade)) if re.fullmatch(r"\d+(\.\d*)?", str(self.grade)) else None


class _Flags(BaseModel):
    userid: int
    workflowstate: str | None = None


class _Mapping(BaseModel):
    id: int
    userid: int


class Records(BaseModel):
    grades: list[Grade] = []
    userflags: list[_Flags] = []
    mappings: list[_Mapping] = []


class _Warning(BaseModel):
    warningcode: str | int


class _RecordLists(BaseModel):
    assignments: list[Records]
    warnings: list[_Warning] = []


class GradeItem(BaseModel):
    """One cell of the gradebook. A course's report settings can leave out its grade or its feedback."""

    itemmodule: str | None = None
    iteminstance: int | None = None
    itemnumber: int | None = None
    graderaw: float | None = None
    feedback: str | None = None
    locked: bool | None = None
    gradeislocked: bool | None = None
    gradeisoverridden: bool | None = None


class GradebookRow(BaseModel):
    userid: int
    useridnumber: str | None = None
    gradeitems: list[GradeItem]


class GradebookRows(BaseModel):
    usergrades: list[GradebookRow]


class _EditorField(BaseModel):
    text: str | None = None


class FeedbackFile(BaseModel):
    filename: str
    filepath: str = "/"
    filesize: int
    fileurl: str


class _FileArea(BaseModel):
    files: list[FeedbackFile] = []


class _Plugin(BaseModel):
    type: str
    fileareas: list[_FileArea] = []
    editorfields: list[_EditorField] = []


class Feedback(BaseModel):
    """The grade, the comment and the files of one attempt."""

    grade: Grade | None = None
    plugins: list[_Plugin] = Field([], validation_alias=AliasChoices("plugins", "feedbackplugins"))

    @property
    def marks(self) -> float | None:
        return self.grade.marks if self.grade else None

    @property
    def comment(self) -> str:
        fields = [field for one in self.plugins if one.type == "comments" for field in one.editorfields]
        return "".join(field.text or "" for field in fields)

    @property
    def files(self) -> list[FeedbackFile]:
        areas = [area for one in self.plugins if one.type == "file" for area in one.fileareas]
        return [file for area in areas for file in area.files]


class StudentPage(BaseModel):
    feedback: Feedback = Feedback()
    previousattempts: list[Feedback] = []
    """The newest first."""
