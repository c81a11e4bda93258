"""A server on loopback that can fail on demand, and one that answers as Canvas's source says it does."""

import json
import re
from dataclasses import dataclass, field
from email.parser import BytesParser
from email.policy import HTTP
from http.server import BaseHTTPRequestHandler, HTTPServer
from threading import Thread
from urllib.parse import urlsplit

TOKEN = "7~sample-token"
LOSE_REPLY = "carry the request out, then hang up"
LOSE_REQUEST = "hang up at once"
PEOPLE = [
    (4711, "Ada Ames", "S00041", "aames", "ada@example.edu"),
    (4712, "Ben Koh", "S00042", "bkoh", "ben@example.edu"),
    (4713, "Cy Łuk", "S00043", "cluk", "cy@example.edu"),
]


@dataclass
class Request:
    method: str
    target: str
    headers: dict
    body: str

    def form(self):
        """A multipart body's fields in order: each is text, or a file's name and bytes."""
        head = f"Content-Type: {self.headers['Content-Type']}\r\n\r\n"
        message = BytesParser(policy=HTTP).parsebytes((head + self.body).encode(errors="surrogateescape"))
        fields = {}
        for part in message.iter_parts():
            name, data = part.get_param("name", header="content-disposition"), part.get_payload(decode=True)
            fields[name] = (part.get_filename(), data) if part.get_filename() else data.decode()
        return fields

    def __str__(self):
        return f"{self.method} {self.target} {self.body}"


@dataclass
class Reply:
    content: object = None
    status: int = 200
    headers: dict = field(default_factory=dict)


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode(errors="surrogateescape")
        reply = self.server.stand_in.receive(Request(self.command, self.path, dict(self.headers), body))
        if reply:
            content = (
                reply.content if isinstance(reply.content, bytes) else json.dumps(reply.content).encode()
            )
            self.send_response(reply.status)
            for header in (reply.headers | {"Content-Length": str(len(content))}).items():
                self.send_header(*header)
            self.end_headers()
            self.wfile.write(content)

    do_POST = do_PUT = do_GET

    def log_message(self, *arguments):
        pass


class StandIn:
    def __init__(self):
        self.requests, self._faults = [], []
        self.people = list(PEOPLE)
        self.grades, self.comments = {}, {}
        self._server = HTTPServer(("127.0.0.1", 0), _Handler)
        self._server.stand_in = self
        self.site = f"http://127.0.0.1:{self._server.server_port}"

    def __enter__(self):
        Thread(target=self._server.serve_forever, args=(0.01,), daemon=True).start()
        return self

    def __exit__(self, *exception):
        self._server.shutdown()
        self._server.server_close()

    def fail(self, text, fault, times=1):
        """Meets the next requests that hold `text` with a `Reply`, or loses them."""
        self._faults += [(text, fault)] * times

    def seen(self, text):
        return [request for request in self.requests if text in str(request)]

    def receive(self, request):
        self.requests.append(request)
        for text, fault in self._faults:
            if text in str(request):
                self._faults.remove((text, fault))
                if fault == LOSE_REPLY:
                    self.answer(request)
                return fault if isinstance(fault, Reply) else None
        return self.answer(request)

    def answer(self, request):
        return Reply([])


class FileStore(StandIn):
    """Canvas's store of files, on a host of its own. It ends an upload with a redirect, or with the file."""

    def __init__(self, canvas):
        super().__init__()
        self.canvas, self.redirects = canvas, True
        canvas.upload_url = f"{self.site}/files"

    def answer(self, request):
        form = request.form()
        assert list(form) == ["key", "policy", "file"]
        id = int(form["key"])
        self.canvas.uploads[id]["content"] = form["file"][1]
        location = {"Location": f"{self.canvas.site}/api/v1/files/{id}/create_success"}
        return Reply(b"", 303, location) if self.redirects else Reply({"id": id}, 201, location)


class Canvas(StandIn):
    """Jobs run in order, and only once someone has polled a progress object twice."""

    def __init__(self):
        super().__init__()
        self.url = f"{self.site}/courses/12/assignments/905"
        self.assignment = {"id": 905, "name": "Midterm", "points_possible": 20.0, "published": True}
        self.jobs, self.unassigned, self.late_penalty = [], set(), 0
        self.excused, self.scheme = set(), {}
        self.uploads, self.attached, self.attempts = [], {}, {}

    def files_of(self, user):
        return [upload["content"] for upload in self.attached.get(user, {}).values()]

    def answer(self, request):
        if request.headers.get("Authorization") != f"Bearer {TOKEN}":
            return Reply({"errors": [{"message": "Invalid access token."}]}, 401)
        path = urlsplit(request.target).path.removeprefix("/api/v1")
        if job := re.fullmatch(r"/progress/(\d+)", path):
            return Reply(self._poll(int(job[1])))
        if file := re.fullmatch(r"/files/(\d+)/create_success", path):
            return Reply({"id": int(file[1])})
        if one := re.fullmatch(r"/courses/12/assignments/905/submissions/(\d+)(/comments/files)?", path):
            if int(one[1]) in self.unassigned:
                return Reply({"errors": [{"message": "user not authorized to perform that action"}]}, 401)
            return (self._slot if one[2] else self._comment)(int(one[1]), json.loads(request.body))
        match request.method, path.removeprefix("/courses/12"):
            case "GET", "/assignments/905":
                return Reply(self.assignment)
            case "GET", "/users":
                fields = ("id", "name", "sis_user_id", "login_id", "email")
                return self._page(request, [dict(zip(fields, p, strict=True)) for p in self.people])
            case "GET", "/assignments/905/submissions":
                return self._page(request, [self._submission(request, p[0]) for p in self.people])
            case "POST", "/assignments/905/submissions/update_grades":
                return self._queue(json.loads(request.body)["grade_data"])
        return Reply({"errors": [{"message": "The specified resource does not exist."}]}, 404)

    def _slot(self, user, file):
        self.uploads.append({"user": user, "display_name": file["name"]})
        fields = {"key": str(len(self.uploads) - 1), "policy": "signed"}
        return Reply({"upload_url": self.upload_url, "upload_params": fields})

    def _comment(self, user, body):
        assert body.keys() == {"comment"}
        (id,) = body["comment"]["file_ids"]
        assert self.uploads[id]["user"] == user
        assert body["comment"].get("attempt") == self.attempts.get(user)
        comments = self.comments.setdefault(user, [])
        self.attached.setdefault(user, {})[len(comments)] = self.uploads[id]
        comments.append(body["comment"]["text_comment"])
        return Reply({"user_id": user})

    def _page(self, request, items):
        target, _, page = request.target.partition("&page=")
        page = int(page or 1)
        more = {"Link": f'<{self.site}{target}&page={page + 1}>; rel="next"'} if page * 2 < len(items) else {}
        return Reply(items[page * 2 - 2 : page * 2], headers=more)

    def _submission(self, request, user):
        grade = self.grades.get(user)
        submission = {"user_id": user, "entered_score": grade, "score": grade and grade - self.late_penalty}
        submission |= {"points_deducted": self.late_penalty or None, "excused": user in self.excused}
        if "submission_comments" in request.target:
            texts = [re.sub(r"<[A-Za-z/][^>]*>?", "", text) for text in self.comments.get(user, [])]
            submission["submission_comments"] = [{"id": i, "comment": text} for i, text in enumerate(texts)]
            for place, file in self.attached.get(user, {}).items():
                listed = {"display_name": file["display_name"], "size": len(file["content"])}
                submission["submission_comments"][place]["attachments"] = [listed]
        return submission | {"attempt": self.attempts.get(user)}

    def _queue(self, data):
        if not data:
            return Reply({"message": "grade_data required"}, 400)
        url = f"{self.site}/api/v1/progress/{len(self.jobs)}"
        progress = {"url": url, "workflow_state": "queued", "completion": None, "message": None}
        self.jobs.append((progress, data))
        return Reply(progress)

    def _poll(self, number):
        progress, _ = self.jobs[number]
        if progress["workflow_state"] == "queued":
            progress["workflow_state"] = "running"
            return progress
        for earlier, data in self.jobs[: number + 1]:
            if earlier["workflow_state"] in ("queued", "running"):
                earlier.update(self._run(data))
        return progress

    def _score(self, posted):
        percentage = float(posted[:-1]) if posted.endswith("%") else self.scheme.get(posted)
        return float(posted) if percentage is None else self.assignment["points_possible"] * percentage / 100

    def _run(self, data):
        known = {str(person[0]) for person in self.people if person[0] not in self.unassigned}
        for key in data.keys() & known:
            self.grades[int(key)] = self._score(data[key]["posted_grade"])
            self.excused.discard(int(key))
            if "text_comment" in data[key]:
                self.comments.setdefault(int(key), []).append(data[key]["text_comment"])
        if missing := sorted(data.keys() - known):
            return {"workflow_state": "failed", "message": f"Couldn't find User(s) with API ids {missing}"}
        return {"workflow_state": "completed"}
