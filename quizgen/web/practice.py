"""The practice server's pages. An address names its numbers, so nothing is stored."""

import secrets
from functools import lru_cache
from urllib.parse import urlsplit

from flask import abort, redirect, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import UnprocessableEntity

from quizgen.errors import QuizgenError
from quizgen.exams.question import Question
from quizgen.marking.marker import mark_question
from quizgen.marking.precheck import precheck
from quizgen.text.messages import words
from quizgen.web.application import Application, posted_answers, wants_json
from quizgen.web.exercises import MARKING, Exercises, fresh_seed
from quizgen.web.pages import Pages
from quizgen.web.results import Result, result_of, score_text
from quizgen.web.views import QuestionView, question_view

_LOOPBACK = ("localhost", "127.0.0.1", "::1")


class Practice(Application):
    def __init__(self, exercises: Exercises) -> None:
        pages = Pages()
        super().__init__(lambda: pages)
        self._exercises = exercises
        self._drawn = lru_cache(maxsize=64)(self._draw)
        self.before_request(_refuse_other_hosts)
        self.get("/")(self._topics)
        self.get("/topic/<path:topic>")(self._any_of_topic)
        self.get("/problem/<id>")(self._fresh)
        self.route("/problem/<id>/<seed>", methods=["GET", "POST"], endpoint="problem")(self._problem)

    def _topics(self) -> ResponseReturnValue:
        if len(self._exercises.exam_problems) == 1:
            return self._fresh(*self._exercises.exam_problems)
        return self.page("topics.html", title=self._exercises.title, topics=self._exercises.contents())

    def _any_of_topic(self, topic: str) -> ResponseReturnValue:
        if topic not in self._exercises.topics:
            abort(404)
        return self._fresh(secrets.choice(self._exercises.topics[topic]).problem.id)

    def _fresh(self, id: str) -> ResponseReturnValue:
        return redirect(url_for("problem", id=id, seed=fresh_seed()), 303)

    def _draw(self, id: str, seed: str) -> tuple[Question, QuestionView]:
        if id not in self._exercises.exam_problems:
            abort(404)
        try:
            drawn = self._exercises.draw(id, seed)
            if not drawn:
                abort(422, words("practice.all_on_papers"))
            return drawn[0], question_view(drawn[0], solved=True)
        except QuizgenError as error:
            raise UnprocessableEntity(str(error)) from None

    def _problem(self, id: str, seed: str) -> ResponseReturnValue:
        question, view = self._drawn(id, seed)
        results, summary = _check(question, posted_answers(question))
        if wants_json():
            return self.checked(results, summary)
        return self.page(
            "practice.html",
            title=self._exercises.title,
            has_topics=len(self._exercises.exam_problems) > 1,
            id=id,
            seed=seed,
            question=view,
            results=results,
            summary=summary,
        )


def _check(question: Question, typed: dict[str, str]) -> tuple[dict[str, Result], str]:
    checked = {
        box.label: precheck(question.variant, box, typed.get(box.label, ""), MARKING)
        for box in question.boxes
    }
    sheet = {label: text for label, text in typed.items() if checked[label].meaning is not None}
    verdicts = mark_question(question, sheet, MARKING)
    results = {}
    for verdict, (label, found) in zip(verdicts, checked.items(), strict=True):
        if found.refusal:
            results[label] = Result(refused=typed[label], notice=found.refusal)
        elif not verdict.box.is_marked_by_hand:
            results[label] = result_of(verdict, found)
    return results, score_text(verdicts) if sheet else ""


def _refuse_other_hosts() -> None:
    """Refuses a request that is not addressed to this computer by a local name.

    A web site whose name is made to resolve to this computer must not read the problems.
    """
    if urlsplit(f"//{request.host}").hostname not in _LOOPBACK:
        abort(421, words("practice.localhost_only"))
