"""A server on loopback that answers as Moodle 4.5 was seen to."""

from collections import defaultdict
from urllib.parse import parse_qsl, quote, unquote

from tests.lms.push.stand_ins import TOKEN, Reply, StandIn


def moodle_error(code, message="Refused"):
    return Reply({"exception": "moodle_exception", "errorcode": code, "message": message})


class Moodle(StandIn):
    """Installed in a folder. Errors come with HTTP 200, and a locked or too high grade is just dropped."""

    def __init__(self):
        super().__init__()
        self.url = f"{self.site}/moodle/mod/assign/view.php?id=204&action=grading"
        self.assignment = {"id": 31, "cmid": 204, "course": 12, "name": "Midterm", "grade": 20}
        self.states, self.overrides, self.participants = {}, {}, {4711: 319, 4712: 318}
        self.locked, self.refused, self.suspended = set(), set(), set()
        self.method, self.multiplier, self.may_edit = None, 1, True
        # By default a teacher is shown only the email.
        self.identity = {"email", "idnumber", "username"}
        self.missing, self.unreported = set(), set()
        self._earlier, self._released_anonymously = defaultdict(list), {}
        # By user, or by draft area, and then by path.
        self.files, self.drafts = defaultdict(dict), {}
        self.largest_file, self.allows_downloads = 10**8, True

    def files_of(self, user):
        return list(self.files[user].values())

    def set_state(self, user, state):
        """Does what a teacher does with Set marking workflow state."""
        self.states[user] = state
        if state == "released" and self.assignment.get("markinganonymous"):
            self._released_anonymously[user] = self.grades[user]

    def gradebook(self, user):
        if user in self.overrides:
            return self.overrides[user]
        if self._is_anonymous():
            return self._released_anonymously.get(user)
        grade, _ = self._last_marked(user)
        return None if grade is None or self._is_unreleased(user) else grade * self.multiplier

    def answer(self, request):
        if request.target == "/moodle/webservice/upload.php":
            return self._upload(request.form())
        if path := request.target.partition("/moodle/webservice/pluginfile.php/")[2]:
            return self._download(unquote(path), dict(parse_qsl(request.body)))
        if (request.method, request.target) != ("POST", "/moodle/webservice/rest/server.php"):
            return Reply(b"<html>Not found</html>", 404)
        # PHP reads only so many fields.
        form = dict(parse_qsl(request.body, keep_blank_values=True)[:1000])
        if form.pop("wstoken") != TOKEN:
            return moodle_error("invalidtoken", "Invalid token - token not found")
        if form.pop("moodlewsrestformat", "xml") != "json":
            return Reply(b"<RESPONSE/>")
        if form["wsfunction"] in self.missing:
            return moodle_error("accessexception", "Access control exception")
        try:
            reply = getattr(self, form.pop("wsfunction"))(form)
        except KeyError:
            return moodle_error("invalidparameter", "A required key is missing")
        return moodle_error("invalidparameter", f"Unexpected keys {list(form)}") if form else reply

    def mod_assign_get_assignments(self, form):
        if form.pop("includenotenrolledcourses", None):
            form.pop("courseids[0]")
        decoy = self.assignment | {"id": 5, "cmid": 31, "name": "Homework"}
        return Reply({"courses": [{"id": 12, "assignments": [decoy, self.assignment]}], "warnings": []})

    def core_course_get_course_module(self, form):
        assert form.pop("cmid") == "204"
        grading = {"advancedgrading": [{"area": "submissions", "method": self.method}]}
        return Reply({"cm": {"id": 204} | (grading if self.may_edit else {})})

    def core_enrol_get_enrolled_users(self, form):
        assert (form.pop("courseid"), form.pop("options[0][name]")) == ("12", "userfields")
        shown = set(form.pop("options[0][value]").split(",")) & {"id", "fullname", *self.identity}
        fields = ("id", "fullname", "idnumber", "username", "email")
        users = [{k: v for k, v in zip(fields, p, strict=True) if k in shown} for p in self.people]
        teacher = dict(zip(fields, (3, "Tess", "T1", "tess", "tess@example.edu"), strict=True))
        return Reply([*users, teacher])

    def mod_assign_get_grades(self, form):
        # It lists only those with a submission record of their own, which a group's members lack.
        grades = {} if self.assignment.get("teamsubmission") else self.grades
        return self._records(form, "grades", [_grade(user, grade) for user, grade in grades.items()])

    def mod_assign_get_user_flags(self, form):
        flags = [{"userid": user, "workflowstate": state} for user, state in self.states.items()]
        return self._records(form, "userflags", flags)

    def mod_assign_get_user_mappings(self, form):
        return self._records(form, "mappings", [{"id": n, "userid": u} for u, n in self.participants.items()])

    def gradereport_user_get_grade_items(self, form):
        assert form.pop("courseid") == "12"
        wanted, rows = int(form.pop("userid")), []
        for user, _, number, *_ in self.people:
            if user == wanted or (not wanted and user not in self.suspended):
                other = {"itemmodule": "quiz", "iteminstance": 31, "itemnumber": 0, "graderaw": 1}
                rows.append({"userid": user, "useridnumber": number, "gradeitems": [other, self._cell(user)]})
        return Reply({"usergrades": rows, "warnings": []})

    def mod_assign_get_submission_status(self, form):
        assert form.pop("assignid") == "31"
        assert (form.pop("moodlewssettingraw"), form.pop("moodlewssettingfileurl")) == ("1", "0")
        user = int(form.pop("userid"))
        earlier = [
            self._attempt(user, number, *attempt, "feedbackplugins")
            for number, attempt in enumerate(self._earlier[user])
        ]
        page = {"previousattempts": earlier[::-1]}
        comment = self.comments.get(user, "")
        files = self.files[user]
        if self.gradebook(user) is not None or ((comment or files) and not self._is_unreleased(user)):
            page["feedback"] = self._attempt(user, -1, self.grades.get(user), comment, files, "plugins")
        return Reply(page)

    def mod_assign_save_grades(self, form):
        assert (form.pop("assignmentid"), form.pop("applytoall")) == ("31", "0")
        for row in [key.removesuffix("[userid]") for key in form if key.endswith("[userid]")]:
            user, grade = int(form.pop(f"{row}[userid]")), float(form.pop(f"{row}[grade]"))
            assert (form.pop(f"{row}[attemptnumber]"), form.pop(f"{row}[addattempt]")) == ("-1", "0")
            editor = f"{row}[plugindata][assignfeedbackcomments_editor]"
            assert form.pop(f"{editor}[format]") == "1"
            comment, state = form.pop(f"{editor}[text]"), form.pop(f"{row}[workflowstate]")
            if user in self.refused:
                form.clear()
                return moodle_error("invaliduser")
            if draft := form.pop(f"{row}[plugindata][files_filemanager]", None):
                self.files[user] = dict(self.drafts[int(draft)])
            self._save(user, None if grade == -1 else grade, comment, state)
        return Reply(None)

    def _upload(self, form):
        if form["token"] != TOKEN:
            return Reply({"error": "Invalid token - token not found", "errorcode": "invalidtoken"})
        (name, content), draft = form["file_1"], int(form["itemid"]) or len(self.drafts) + 1
        files = self.drafts.setdefault(draft, {})
        if len(content) > self.largest_file:
            return Reply([{"filename": name, "errortype": "fileoversized", "error": "The file is too large"}])
        if form["filepath"] + name in files:
            return Reply([{"filename": name, "errortype": "filenameexist", "error": "File name exists"}])
        files[form["filepath"] + name] = content
        return Reply([{"filename": name, "itemid": draft}])

    def _download(self, path, form):
        if form["token"] != TOKEN or not self.allows_downloads:
            return Reply({"error": "Access control exception", "errorcode": "accessexception"})
        user, attempt, name = path.split("/", 2)
        files = self.files[int(user)] if attempt == "-1" else self._earlier[int(user)][int(attempt)][2]
        return Reply(files[f"/{name}"])

    def _attempt(self, user, number, grade, comment, files, key):
        listed = []
        for path, content in files.items():
            folder, _, name = path.rpartition("/")
            url = f"{self.site}/moodle/webservice/pluginfile.php/{user}/{number}{quote(path)}"
            listed.append(
                {"filename": name, "filepath": f"{folder}/", "filesize": len(content), "fileurl": url}
            )
        plugins = [
            {"type": "comments", "editorfields": [{"text": comment}]},
            {"type": "file", "fileareas": [{"area": "feedback_files", "files": listed}]},
        ]
        return {"grade": _grade(user, grade), key: plugins}

    def _save(self, user, grade, comment, state):
        self.comments[user] = comment
        if user in self.locked or user in self.overrides or (grade or 0) > self.assignment["grade"]:
            return
        self.grades[user], self.states[user] = None if self.method else grade, state
        if self.assignment.get("attemptreopenmethod") == "automatic":
            self._earlier[user].append(
                (self.grades.pop(user), self.comments.pop(user), self.files.pop(user, {}))
            )

    def _records(self, form, kind, records):
        assert form.pop("assignmentids[0]") == "31"
        if not records:
            return Reply({"assignments": [], "warnings": [{"warningcode": "3", "message": "None found"}]})
        return Reply({"assignments": [{"assignmentid": 31, kind: records}], "warnings": []})

    def _cell(self, user):
        _, comment = self._last_marked(user)
        withheld = self._is_anonymous() or self._is_unreleased(user)
        cell = {
            "itemmodule": "assign",
            "iteminstance": 31,
            "itemnumber": 0,
            "graderaw": self.gradebook(user),
            "feedback": "" if withheld else comment.replace("@@PLUGINFILE@@", f"{self.site}/pluginfile.php"),
            "gradeislocked": user in self.locked,
            "gradeisoverridden": user in self.overrides,
        }
        return {key: value for key, value in cell.items() if key not in self.unreported}

    def _last_marked(self, user):
        if user not in self.grades and self._earlier[user]:
            return self._earlier[user][-1][:2]
        return self.grades.get(user), self.comments.get(user, "")

    def _is_anonymous(self):
        return self.assignment.get("blindmarking") and not self.assignment.get("revealidentities")

    def _is_unreleased(self, user):
        return self.assignment.get("markingworkflow") and self.states.get(user) != "released"


def _grade(user, grade):
    return {"userid": user, "attemptnumber": 0, "grade": f"{-1 if grade is None else grade:.5f}"}
