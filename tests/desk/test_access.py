"""Who gets in, what they may do, and that a kill loses nothing."""

import json
import re

import httpx
import pytest

from tests.desk.sample import DIAGRAM, ROD_A, Marker, running_desk


def test_every_route_needs_a_sign_in_and_every_post_a_token(instructor):
    stranger, checked = instructor.app.test_client(), 0
    for rule in instructor.app.url_map.iter_rules():
        if rule.endpoint not in ("enter", "file"):
            path = re.sub("<.*>", "x", rule.rule)
            if "GET" in rule.methods:
                assert stranger.get(path).location == "/enter"
            else:
                assert stranger.post(path).status_code == instructor.client.post(path).status_code == 403
            checked += 1
    assert checked > 25


def test_no_code_of_the_homework_server_opens_it(course):
    course.set_exam("homework: {attempts: 1}")
    course.build("--force")
    visitor = course.open_desk()
    visitor.client = visitor.app.test_client()
    codes = json.loads((course.out / "private/access.json").read_bytes())
    for code in ("", "---", codes["instructor"], *codes["students"].values()):
        assert visitor.open("/enter").submit({"code": code}).response.status_code == 403
    assert visitor.open("/students").url.startswith("/enter")


@pytest.mark.parametrize(("host", "status"), [("localhost:1", 200), ("[::1]:1", 200), ("other.example", 400)])
def test_it_answers_only_to_this_computers_names(instructor, host, status):
    assert instructor.app.test_client().get("/enter", headers={"Host": host}).status_code == status


def test_another_marker_marks_but_does_not_rule(instructor):
    instructor.mark("s2", how="full")
    action = instructor.app.desk.view.tally.ledger.desk[-1].details["action"]
    ada = Marker(instructor.app, "<b>Ada").mark("s1", how="full")
    form = {"token": ada.fields("token")["token"], "ruling": "drop", "action": action, "lms": "canvas"}
    for path in (f"/answers/everyone?part={ROD_A}", "/loose-ends", "/finish", "/finish/export", "/undo"):
        assert ada.client.post(path, data=form).status_code == 403
    assert instructor.scores() == {"s1": 7, "s2": 7, "s3": 4}
    assert "&lt;b&gt;Ada" in instructor.open("/history").html


def test_students_text_stays_text_and_other_files_stay_private(course):
    course.enrol(("s1", "<script>name"))
    course.build("--force")
    course.hand_in(s1={"1a": "<script>a", "2a": "<script>b"})
    instructor = course.open_desk()
    for path in ("/readings", "/students", "/student", "/answers", "/mark", "/report"):
        assert "<script>" not in instructor.open(path, part=DIAGRAM, student="s1").html
        assert instructor.response.status_code == 200
    assert "<script>" not in instructor.open("/type", student="s1").html
    for path in ("/pictures/..%2Flog.sqlite", "/pictures/..", "/pictures/unnamed/x.jpg", "/files/base.html"):
        assert instructor.open(path).response.status_code == 404


def test_a_mark_that_was_acknowledged_survives_a_kill(course):
    course.hand_in(s1={})
    with running_desk(course.out) as (process, link), httpx.Client(trust_env=False) as client:
        address, code = link.split("#")

        def hidden(reply):
            return dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', reply.text))

        client.post(address, data=hidden(client.get(address)) | {"code": code})
        screen = client.get(address.replace("enter", "next"), follow_redirects=True)
        course.grade()  # The desk does not keep the folder locked.
        assert client.post(screen.url, data=hidden(screen) | {"line": "1"}).status_code == 303
        process.kill()
    assert (course.grade()["s1"]["score"], course.grade()["s1"]["pending"]) == (6, [])
