"""Who may use the desk. Its codes are made afresh for each run, so no student's code is ever one of them."""

import ipaddress
import secrets
import socket
from urllib.parse import urlsplit

from flask import abort, request, session
from werkzeug.wrappers import Response

from quizgen.desk.context import go, page, posted
from quizgen.exams.access import code_digest, new_code
from quizgen.web.entrance import Throttle, has_form_token

INSTRUCTOR = "Instructor"
_LONGEST_NAME = 40


class Entrance:
    def __init__(self, host: str) -> None:
        self.instructor_code, self.marker_code = new_code(5), new_code(5)
        self._throttle = Throttle()
        own = socket.gethostname().lower()
        self._names = {"localhost", host.lower(), own, f"{own}.local"}

    def check_host(self) -> None:
        """Refuses a name that is not this computer's, as when another site points its own name here."""
        try:
            name = urlsplit(f"//{request.host}").hostname or ""
            if name not in self._names:
                ipaddress.ip_address(name)
        except ValueError:
            abort(400, "The desk does not answer to that name. Use the address that `quizgen mark` printed.")

    def enter(self) -> Response | tuple[str, int]:
        code, name = posted("code"), posted("name")
        if request.method == "GET":
            return self._form()
        if not has_form_token():
            return self._form("The page was out of date. Please try again.", 403)
        is_instructor = code_digest(code) == code_digest(self.instructor_code)
        if not is_instructor and code_digest(code) != code_digest(self.marker_code):
            if seconds := self._throttle.wrong_code(request.remote_addr or ""):
                return self._form(f"Too many wrong codes. Wait {seconds} seconds.", 429)
            return self._form(
                "That is not this desk's code. Each run of quizgen mark prints a new link.", 403
            )
        if not is_instructor and (not name or name.casefold() == INSTRUCTOR.casefold()):
            return self._form(code=code)
        seat = session.get("seat") or secrets.token_hex(8)  # Opening the link again keeps one's leases.
        session.clear()
        session["marker"] = name[:_LONGEST_NAME] or INSTRUCTOR
        session["is_instructor"], session["seat"] = is_instructor, seat
        return go("home.show")

    @staticmethod
    def _form(error: str = "", status: int = 200, code: str = "") -> tuple[str, int]:
        return page("enter.html", error=error, code=code, longest=_LONGEST_NAME), status
