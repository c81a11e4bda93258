"""Against real server processes."""

import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import httpx

from quizgen.exams.folder import ExamFolder
from quizgen.submissions.log import Log
from tests.support import run
from tests.web.sample import Visitor, build, code_of, running


def client(url, **options):
    return httpx.Client(base_url=url, trust_env=False, timeout=60, **options)


def test_limits_hold_across_two_servers_and_answers_survive_a_kill(course):
    build(course, "attempts: 3")
    with (
        running("serve", course.out) as (first, one),
        running("serve", course.out) as (second, other),
        client(one) as here,
        client(other) as there,
    ):
        tabs = [Visitor(tab, code_of(course)) for tab in (here, there)]
        with ThreadPoolExecutor(12) as pool:
            replies = list(pool.map(lambda n: tabs[n % 2].send(a=n)["a"], range(1, 25)))
        taken = {str(n) for n, reply in enumerate(replies, 1) if reply["typed"] == str(n)}
        assert len(taken) == 3
        assert tabs[0].send(b=77)["b"]["typed"] == "77"
        first.kill()
        second.kill()
    with closing(Log(ExamFolder(course.out).log)) as log:
        stored = {answer for entry in log.online_entries("s1") for answer in entry.content.items()}
    assert stored == {*(("1a", typed) for typed in taken), ("1b", "77")}


def test_forwarded_headers_count_only_behind_a_proxy(course):
    build(course, "url: 'https://example.test/soil'")
    headers = {"X-Forwarded-Proto": "https"}
    for options, is_believed in (([], False), (["--behind-proxy"], True)):
        with running("serve", course.out, *options) as (_, url), client(url, headers=headers) as visitor:
            reply = visitor.get("/")
        assert ("Secure" in reply.headers["Set-Cookie"]) == is_believed
        assert ('action="/soil/"' in reply.text) == is_believed


def test_a_busy_port_and_an_unbuilt_folder_get_one_message(course):
    assert "holds no built exam" in run("serve", course.out, expect=1).output
    assert not course.out.exists()
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = run("practice", course.folder / "rod.yaml", "--port", taken.getsockname()[1], expect=1)
    assert "is in use" in result.output
