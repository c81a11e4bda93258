"""The desk's Flask application: its templates, its guards and its screens."""

import hashlib
import secrets
import threading
from datetime import datetime
from functools import cache
from typing import Any

from flask import Response, abort, g, get_flashed_messages, request, session, url_for
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from werkzeug.wrappers import Response as Reply

from quizgen.desk import (
    answers,
    context,
    filing,
    finishing,
    history,
    home,
    loose_ends,
    marking,
    pictures,
    readings,
    report,
    students,
    typing_in,
)
from quizgen.desk.entrance import Entrance
from quizgen.desk.workspace import Workspace
from quizgen.errors import QuizgenError, counted
from quizgen.exams.content import digest
from quizgen.exams.folder import ExamFolder
from quizgen.resources import TEMPLATES
from quizgen.typeset.html import STYLESHEET
from quizgen.web.application import Application
from quizgen.web.entrance import Sessions, form_token, has_form_token
from quizgen.web.pages import Pages

_SCREENS = (home, filing, readings, marking, answers, loose_ends, students, typing_in, report, history)
_FILES = {"desk.css": "text/css"} | dict.fromkeys(("keys.js", "marking.js", "screens.js"), "text/javascript")
_OPEN_TO_ALL = ("enter", "file", None)
_SIGNED_OUT = "You are signed out, so that was not saved. Open the link that `quizgen mark` printed."


class DeskApplication(Application):
    def __init__(self, folder: ExamFolder, host: str = "127.0.0.1") -> None:
        super().__init__(cache(Pages))
        self.desk, self.entrance = context.Desk(Workspace(folder)), Entrance(host)
        self._turn = threading.Lock()
        self._templates = _templates()
        self._files = {name: (TEMPLATES / "desk" / name).read_text(encoding="utf-8") for name in _FILES}
        self._files["desk.css"] = STYLESHEET + self._files["desk.css"]
        self._version = hashlib.sha256("".join(self._files.values()).encode()).hexdigest()[:10]
        self.secret_key, self.session_interface = secrets.token_bytes(32), Sessions()
        # Cookies ignore ports, so each exam's desk needs a name of its own.
        name = f"quizgen_desk_{digest(folder.root.resolve())[:8]}"
        self.config.update(SESSION_COOKIE_NAME=name, SESSION_COOKIE_SAMESITE="Strict")
        self.add_url_rule("/enter", "enter", self.entrance.enter, methods=["GET", "POST"])
        self.add_url_rule("/files/<name>", "file", self._file)
        for screen in (*_SCREENS, finishing, pictures):
            self.register_blueprint(screen.screens)
        self.before_request(self._admit)
        self.teardown_request(self._end_turn)
        self.register_error_handler(QuizgenError, self._failed)

    def page(self, name: str, /, **values: Any) -> str:
        is_inside = "has_turn" in g
        text = self._templates.get_template(name).render(
            values,
            version=self._version,
            token=form_token(),
            session=session,
            request=request,
            view=self.desk.view if is_inside else None,
            fault=self.desk.workspace.fault if is_inside else "",
            last_action=history.last_action() if is_inside else None,
        )
        return text.encode(errors="replace").decode()  # An answer may hold half of a surrogate pair.

    def _admit(self) -> Reply | None:
        self.entrance.check_host()
        if request.endpoint in _OPEN_TO_ALL:
            return None
        if "marker" not in session:
            return context.go("enter") if request.method == "GET" else abort(403, _SIGNED_OUT)
        if request.method == "POST" and not has_form_token():
            abort(403, "That page was out of date, so nothing was saved. Go back and reload it.")
        g.desk = self.desk
        if request.blueprint != pictures.screens.name:
            # One at a time, so that what a request has checked still holds when it saves.
            g.has_turn = self._turn.acquire()
            self.desk.workspace.catch_up(puts_off_readings=request.endpoint == "readings.show")
        return None

    def _end_turn(self, error: BaseException | None) -> None:
        if g.pop("has_turn", False):
            self._turn.release()

    def _file(self, name: str) -> Response:
        if name not in _FILES:
            abort(404)
        return Response(self._files[name], mimetype=_FILES[name], headers={"Cache-Control": "max-age=86400"})

    def _failed(self, error: QuizgenError) -> tuple[str, int]:
        return self.page("message.html", heading="That could not be done", message=str(error)), 409


def _templates() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES / "desk"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters |= {"marks": lambda marks: f"{round(marks, 2) + 0.0:g}", "when": _when}
    helpers = (url_for, get_flashed_messages, counted, context.called, context.named, context.field_name)
    environment.filters["picture"] = pictures.picture_url
    environment.globals |= {helper.__name__: helper for helper in helpers}
    return environment


def _when(logged: str) -> str:
    time = datetime.fromisoformat(logged).astimezone()
    return f"{time.day} {time:%b, %H:%M}"
