"""What the homework and practice applications share: headers, limits, assets, errors and replies."""

from collections.abc import Callable, Mapping
from typing import Any

from flask import Flask, Response, abort, jsonify, request
from werkzeug.exceptions import HTTPException

from quizgen.exams.question import Question
from quizgen.text.messages import message
from quizgen.web.pages import ASSETS, Pages
from quizgen.web.results import Result

MAX_REQUEST_BYTES = 256_000

_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; "
    "img-src 'self' data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
}
_EXPLANATIONS = {
    404: message("site.no_page"),
    413: message("site.too_much"),
    500: message("site.fault"),
}


class Application(Flask):
    """A Flask application with quizgen's assets, security headers, size limit and error pages."""

    def __init__(self, pages: Callable[[], Pages]) -> None:
        super().__init__("quizgen", static_folder=None)
        self.pages = pages
        self.config["MAX_CONTENT_LENGTH"] = MAX_REQUEST_BYTES
        self.add_url_rule("/assets/<name>", "asset", self._asset)
        self.after_request(_with_headers)
        self.register_error_handler(HTTPException, self._error)

    def page(self, name: str, /, **context: Any) -> str:
        pages = self.pages()
        return pages.fill(name, root=request.script_root, version=pages.version, **context)

    def checked(self, results: Mapping[str, Result], summary: str, **more: object) -> Response:
        """Returns the reply to the page's script: each part's result, and a summary."""
        result_html = self.pages().result_html
        parts = {
            label: {
                "status": result.status,
                "typed": result.typed,
                "refused": bool(result.refused),
                "locked": result.is_locked,
                "html": result_html(result),
            }
            for label, result in results.items()
        }
        return jsonify(parts=parts, summary=summary, **more)

    def _asset(self, name: str) -> Response:
        if name not in ASSETS:
            abort(404)
        headers = {"Cache-Control": "max-age=86400"}
        return Response(self.pages().assets[name], mimetype=ASSETS[name], headers=headers)

    def _error(self, error: HTTPException) -> tuple[Response | str, int]:
        status = error.code or 500
        text = str(_EXPLANATIONS.get(status, error.description))
        if wants_json():
            return jsonify(error=text), status
        return self.page("message.html", heading=error.name, message=text), status


def _with_headers(response: Response) -> Response:
    response.headers.extend(_HEADERS)
    response.headers.setdefault("Cache-Control", "no-store")
    return response


def wants_json() -> bool:
    return request.headers.get("Accept") == "application/json"


def posted_answers(question: Question) -> dict[str, str]:
    """Returns the answers in the posted form, by label. Ticked boxes come as `A, C`."""
    sent = {box.label: request.form.getlist(box.label) for box in question.boxes}
    return {label: ", ".join(texts).replace("\r\n", "\n") for label, texts in sent.items() if texts}
