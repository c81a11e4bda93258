"""The homework server's pages."""

import hashlib
import sqlite3
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from functools import lru_cache
from typing import Any

from flask import Response, abort, g, redirect, request, session
from flask.typing import ResponseReturnValue
from markupsafe import Markup
from werkzeug import Response as BaseResponse
from werkzeug.exceptions import ServiceUnavailable

from quizgen.errors import Warn
from quizgen.exams.access import code_digest
from quizgen.exams.folder import ExamFolder
from quizgen.exams.marks import marks_text
from quizgen.exams.record import Enrolment
from quizgen.pages.prose import prose_blocks
from quizgen.submissions.version_1 import open_log
from quizgen.text.markup import parse_prose
from quizgen.text.messages import words
from quizgen.web.application import Application, posted_answers, wants_json
from quizgen.web.entrance import Sessions, Throttle, form_token, has_form_token, require_form_token
from quizgen.web.overview import class_overview
from quizgen.web.question_state import QuestionState
from quizgen.web.release import FeedbackShelf, closing_time, released_at, set_released
from quizgen.web.served_exam import ExamWatcher, ServedExam, Task
from quizgen.web.views import blocks_html


class Homework(Application):
    def __init__(
        self, folder: ExamFolder, warn: Warn, now: Callable[[], datetime] = lambda: datetime.now(UTC)
    ) -> None:
        super().__init__(lambda: self.served.pages)
        self.watcher = ExamWatcher(folder, warn)
        self.log = open_log(self.watcher.current().builds)
        self.log.share_with_readers()
        self._throttle, self._warn, self._now = Throttle(), warn, now
        self._shelf = FeedbackShelf(self.log)
        self.secret_key = secret = self.log.get("secret")
        self.session_interface = Sessions()
        self.config.update(
            # Browsers share cookies among a host's ports, so each exam needs a name of its own.
            SESSION_COOKIE_NAME=f"quizgen-{hashlib.sha256(secret.encode()).hexdigest()[:8]}",
            SESSION_COOKIE_SAMESITE="Lax",
            PERMANENT_SESSION_LIFETIME=timedelta(days=14),
        )
        self.get("/")(self._home)
        self.post("/")(self._sign_in)
        self.post("/sign-out")(self._sign_out)
        self.get("/paper.pdf")(self._paper)
        self.get("/feedback.pdf")(self._feedback)
        self.get("/question/<int:number>")(self._question)
        self.post("/question/<int:number>")(self._answer)
        self.route("/question/<int:number>/solution", methods=["GET", "POST"])(self._solution)
        self.get("/instructor")(self._instructor)
        self.post("/instructor/release")(self._release)
        self.register_error_handler(sqlite3.Error, self._not_stored)

    @property
    def served(self) -> ServedExam:
        if "served" not in g:
            g.served = self.watcher.current()
        served: ServedExam = g.served
        return served

    def _page(self, name: str, /, **context: Any) -> str:
        spec = self.served.exam.spec
        return self.page(name, title=spec.title, course=spec.course, token=form_token(), **context)

    def _home(self) -> ResponseReturnValue:
        served = self.served
        if session.get("code") == served.instructor:
            return _go("/instructor")
        if session.get("code") not in served.enrolments:
            return self._page("enter.html", error="")
        enrolment = self._seat()
        tasks = served.tasks(enrolment.student.id)
        rows = [
            {
                "number": task.question.number,
                "title": task.question.variant.problem.title,
                "marks": marks_text(task.question.marks),
                "summary": self._state(task).summary,
            }
            for task in tasks
        ]
        _, stale = served.histories(enrolment.student.id, self.log.online_entries(enrolment.student.id))
        spec, closes = served.exam.spec, closing_time(served, self.log, enrolment.student.id)
        return self._page(
            "paper.html",
            student=enrolment.student,
            questions=rows,
            closes=closes,
            is_late=closes is not None and self._now() > closes,
            solutions=served.settings.solutions,
            solutions_open=served.solutions_open(enrolment),
            feedback=served.settings.feedback,
            is_released=released_at(self.log) is not None,
            has_feedback=bool(self._shelf.released_to(served, enrolment.student.id, self._now())),
            is_redrawn=bool(stale),
            instructions=[_prose(text) for text in spec.instructions],
            data_sheet=_prose(spec.data_sheet),
        )

    def _sign_in(self) -> ResponseReturnValue:
        if not has_form_token():
            return self._page("enter.html", error=words("site.needs_cookies")), 403
        digest = code_digest(request.form.get("code", "")[:500])
        if digest in self.served.enrolments or digest == self.served.instructor:
            if session.get("code") != digest:
                session.clear()
                session["code"] = digest
            return _go("/")
        if wait := self._throttle.wrong_code(request.remote_addr or ""):
            error = words("site.too_many_codes")
            return self._page("enter.html", error=error), 429, {"Retry-After": str(wait)}
        return self._page("enter.html", error=words("site.unknown_code")), 403

    def _sign_out(self) -> ResponseReturnValue:
        require_form_token()
        session.clear()
        return _go("/")

    def _seat(self) -> Enrolment:
        enrolment = self.served.enrolments.get(session.get("code", ""))
        if enrolment is None and request.method != "POST":
            abort(_go("/"))
        if enrolment is None:
            abort(403, words("site.signed_out"))
        if request.method == "POST":
            require_form_token()
        return enrolment

    def _task(self, number: int) -> Task:
        tasks = self.served.tasks(self._seat().student.id)
        if not 1 <= number <= len(tasks):
            abort(404)
        if request.method == "POST" and request.form.get("issue") != tasks[number - 1].stamp:
            abort(409, words("site.redrawn"))
        return tasks[number - 1]

    def _state(self, task: Task, now: datetime | None = None) -> QuestionState:
        return QuestionState(self.served, task, self.log, now or self._now())

    def _paper(self) -> Response:
        try:
            content = self.served.folder.paper(self._seat().file).read_bytes()
        except OSError:
            abort(503, words("site.no_paper"))
        return _download(content, "paper.pdf")

    def _feedback(self) -> Response:
        file = self._shelf.released_to(self.served, self._seat().student.id, self._now())
        if file is None:
            abort(404)
        return _download(file.content, file.name)

    def _question(self, number: int) -> str:
        return self._question_page(self._state(self._task(number)))

    def _answer(self, number: int) -> ResponseReturnValue:
        task, arrived = self._task(number), self._now()
        # A field that the student has not touched must not undo what they sent from another tab.
        changed = {
            label: typed
            for label, typed in posted_answers(task.question).items()
            if typed != request.form.get(f"was-{label}", "").replace("\r\n", "\n")
        }
        with self.log.transaction():
            state = self._state(task, arrived)
            state.submit(changed)
        status = 409 if state.all_refused else 200
        if wants_json():
            return self.checked(state.results(), state.summary, solution=state.has_solution), status
        return self._question_page(state), status

    def _solution(self, number: int) -> ResponseReturnValue:
        task = self._task(number)
        with self.log.transaction():
            state = self._state(task)
            if not (state.has_solution or (state.may_give_up and request.method == "POST")):
                abort(403, words("site.solution_shut"))
            state.close()
        return self._question_page(state)

    def _question_page(self, state: QuestionState) -> str:
        student, number = state.task.enrolment.student, state.task.question.number
        solved = state.history.is_closed and state.has_solution
        return self._page(
            "question.html",
            student=student,
            number=number,
            count=len(self.served.tasks(student.id)),
            issue=state.task.stamp,
            question=self.served.view(student.id, number, solved),
            results=state.results(),
            summary=state.summary,
            closes=state.closes,
            is_late=state.is_late,
            is_closed=state.all_refused,
            solved=solved,
            has_solution=state.has_solution,
            may_give_up=state.may_give_up,
            feedback=state.feedback,
            needs_units=self.served.exam.spec.marking.require_units,
            data_sheet=_prose(self.served.exam.spec.data_sheet),
        )

    def _instructor(self) -> ResponseReturnValue:
        if session.get("code") != self.served.instructor:
            error = "This page needs the instructor's code." if "code" in session else ""
            return self._page("enter.html", error=error), 403
        return self._page(
            "instructor.html",
            overview=class_overview(self.served, self.log.online_entries()),
            wrong_codes=self._throttle.total,
            closes=self.served.settings.closes_for(""),
            released=released_at(self.log),
            readiness=self._shelf.readiness(self.served, self._now()),
        )

    def _release(self) -> ResponseReturnValue:
        if session.get("code") != self.served.instructor:
            abort(403, "This needs the instructor's code.")
        require_form_token()
        is_wanted = request.form.get("released") == "yes"
        set_released(self.log, (released_at(self.log) or self._now()) if is_wanted else None)
        return _go("/instructor")

    def _not_stored(self, error: sqlite3.Error) -> ResponseReturnValue:
        self._warn(f"{self.log.path}: {error}. Students are told that nothing was saved.")
        return self._error(ServiceUnavailable(words("site.not_stored")))


@lru_cache(maxsize=64)
def _prose(text: str) -> Markup:
    return blocks_html(prose_blocks(parse_prose(text)))


def _download(content: bytes, name: str) -> Response:
    headers = {"Content-Disposition": f'attachment; filename="{name}"'}
    return Response(content, mimetype="application/pdf", headers=headers)


def _go(path: str) -> BaseResponse:
    return redirect(request.script_root + path, 303)
