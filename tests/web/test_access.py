import re
import sqlite3
from contextlib import closing

import pytest

from quizgen.web.entrance import Throttle
from tests.support import run
from tests.web.sample import JSON, Visitor, build, code_of, solved


def test_nothing_before_the_solution_holds_a_key_or_a_classmate(course, serve):
    student = serve().student()
    seen = student.post(a=1, b=2, c="F", e="No idea").text + student.post({}, a=3).text
    seen += "".join(student.client.get(path).text for path in ("/", "/question/1", "/question/1/solution"))
    words = re.sub(r"<svg.*?</svg>", "", seen, flags=re.DOTALL)
    numbers = [float(found) for found in re.findall(r"(?<![\w-])\d+\.?\d*(?![\w-])", words)]
    assert [n for n in numbers for key in solved(course) if abs(n / key - 1) < 0.025] == []
    for secret in (
        "weakest section",
        "Nothing twists",
        "radius",
        "accept",
        "Sample s2",
        code_of(course, "s2"),
    ):
        assert secret not in seen
    assert "Sample s1" in seen


@pytest.mark.parametrize(
    "spell", [str.lower, lambda code: code.replace("-", " "), "https://x.test/#{}".format]
)
def test_a_code_is_read_however_it_is_typed(course, serve, spell):
    site = serve()
    visitor = Visitor(site.app.test_client(), spell(code_of(course)))
    assert "Sample s1" in visitor.client.get("/").text
    cookie = visitor.signed_in.headers["Set-Cookie"]
    assert "HttpOnly" in cookie
    assert "SameSite=Lax" in cookie


def test_guessing_is_throttled_but_a_right_code_gets_in(serve):
    site = serve()
    replies = [Visitor(site.app.test_client(), f"AAAA-AAAA-{n}").signed_in for n in range(22)]
    assert [reply.status_code for reply in replies] == [403] * 20 + [429] * 2
    assert 0 < int(replies[-1].headers["Retry-After"]) <= 60
    assert site.student().signed_in.status_code == 303


def test_the_throttle_is_by_address_and_lifts():
    now = [0.0]
    throttle = Throttle(lambda: now[0])
    assert [throttle.wrong_code("a") for _ in range(21)][-2:] == [0, 60]
    assert throttle.wrong_code("b") == 0
    now[0] = 60
    assert throttle.wrong_code("a") == 0


def test_pages_need_the_right_session(course, serve):
    site = serve()
    stranger, student = site.app.test_client(), site.student("s2")
    paths = ("/question/1", "/paper.pdf", "/question/1/solution", "/instructor", "/assets/base.html")
    assert [stranger.get(path).status_code for path in paths] == [303, 303, 303, 403, 404]
    assert stranger.post("/question/1", data=student.form, headers=JSON).status_code == 403
    assert [student.client.get(path).status_code for path in ("/instructor", "/question/0")] == [403, 404]
    assert student.client.get("/paper.pdf").data == (course.out / "handout/papers/s2.pdf").read_bytes()
    student.post(path="/sign-out")
    assert student.client.get("/paper.pdf").status_code == 303


def test_forged_and_oversized_posts_store_nothing(serve):
    student = serve().student()
    assert (
        student.client.post("/question/1", data=student.form | {"token": "é", "1a": "1"}).status_code == 403
    )
    reply = student.post(a=1, e="x" * 300_000)
    assert reply.status_code == 413
    assert reply.headers["Cache-Control"] == "no-store"
    assert "default-src 'none'" in reply.headers["Content-Security-Policy"]
    assert student.send()["a"]["typed"] == ""


def test_deleting_the_codes_ends_every_session(course, serve):
    student = serve().student()
    (course.out / "private" / "access.json").unlink()
    assert student.post(a=1).status_code == 403


def test_the_instructor_sees_progress_and_corrected_mistakes(course, serve):
    site = serve()
    for id in ("s1", "s2"):
        student = site.student(id)
        student.send(b=solved(course, id)[1] / 4)
    student.send(b=solved(course, "s2")[1])
    page = site.student("instructor").client.get("/instructor").text
    text = " ".join(re.sub("<[^>]*>", " ", page).split())
    assert "2 of 3 students have started" in text
    assert "The diameter was taken as the radius. A rod in tension (b) 2 students" in text
    assert "Sample s2 s2 1 of 5 2 3 of 6" in text


def test_own_templates_replace_the_built_in_ones(course, serve):
    course.write("templates/web/enter.html", "Welcome to {{ title }}")
    assert serve().app.test_client().get("/").text == "Welcome to Quiz"


def test_a_failed_write_is_never_acknowledged(serve):
    site = serve()
    student = site.student()
    site.app.log._connection.execute("PRAGMA query_only = ON")
    assert student.post(a=1).status_code == 503
    site.app.log._connection.execute("PRAGMA query_only = OFF")
    assert "3 attempts left" in student.send()["a"]["html"]


@pytest.mark.parametrize("command", ["serve", "grade"])
@pytest.mark.parametrize("name", ["log.sqlite", "answers.sqlite"])
def test_a_newer_or_damaged_database_is_refused(course, command, name):
    build(course)
    path = course.out / "submissions" / name
    path.parent.mkdir()
    with closing(sqlite3.connect(path)) as connection:
        connection.execute("PRAGMA user_version = 2")
    assert "Upgrade quizgen" in run(command, course.out, expect=1).output
    path.write_bytes(b"not a database" * 100)
    assert "cannot be opened" in run(command, course.out, expect=1).output
