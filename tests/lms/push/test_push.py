"""What holds for both systems, over real HTTP."""

import logging

import pytest

from tests.lms.push.stand_ins import LOSE_REPLY, LOSE_REQUEST, TOKEN, Canvas, Reply
from tests.lms.samples import ada, ben, student

SENT = {4711: 17.5, 4712: 12}


def saving(lms):
    return "update_grades" if isinstance(lms, Canvas) else "save_grades"


def test_grades_arrive_and_an_absent_students_is_kept(push, lms, caplog):
    caplog.set_level(logging.DEBUG)
    lms.grades[4713] = 9
    result = push(lms, answer="y\n")
    assert result.exit_code == 0
    assert lms.grades == SENT | {4713: 9}
    assert "Ada Ames (S00041)  Ada Ames    no grade  17.5" in result.stdout
    assert "confirmed: 2 of 2" in result.stderr
    assert TOKEN not in caplog.text
    assert not any(TOKEN in request.target for request in lms.requests)


@pytest.mark.parametrize(
    ("options", "answer", "status"), [([], "n\n", 1), ([], "\n", 1), ([], "", 1), (["--dry-run"], None, 0)]
)
def test_nothing_is_sent_without_a_yes(push, lms, options, answer, status):
    result = push(lms, *options, answer=answer)
    assert result.exit_code == status
    assert "Check the sign." in result.stdout
    assert not lms.seen(saving(lms))


def test_a_pending_grade_is_held(push, lms):
    students = [ada(), ben(pending=["2c awaits a manual mark"])]
    push(lms, students=students)
    assert lms.grades == {4711: 17.5}
    push(lms, "--include-pending", students=students)
    assert lms.grades == SENT


def test_another_maximum_needs_a_choice(push, lms):
    lms.assignment |= {"points_possible": 100, "grade": 100}
    assert "Add --out-of 100" in push(lms).stderr
    assert lms.grades == {}
    push(lms, "--out-of", "100")
    assert lms.grades == {4711: 87.5, 4712: 60}


@pytest.mark.parametrize(
    "known_as",
    [
        student("1", "A", 5, email="ADA@example.edu"),
        student("1", "A", 5, username="aames"),
        student("1", "A", 5, canvas_id="4711", moodle_id="4711"),
        student("1", "A", 5, sis_user_id="S00041", id_number="S00041"),
        student("aames", "A", 5),
    ],
)
def test_students_are_found_by_any_key(push, lms, known_as):
    push(lms, students=[known_as])
    assert lms.grades == {4711: 5}


def test_a_student_number_never_reaches_the_classmate_with_that_lms_id(push, lms):
    result = push(lms, students=[ada(), student("4712", "Di Stranger", 1)])
    assert (result.exit_code, lms.grades) == (1, {4711: 17.5})
    assert "not in the course: Di Stranger (4712)" in result.stderr


@pytest.mark.parametrize(
    ("token", "message"),
    [(None, "_TOKEN is not set"), ("two\nlines", "no token has"), ("stale-one", "expired")],
)
def test_a_bad_token(push, lms, token, message):
    result = push(lms, token=token)
    assert result.exit_code == 1
    assert message in result.stderr


def test_a_token_echoed_by_the_server_is_hidden(push, lms):
    status = 400 if isinstance(lms, Canvas) else 200
    lms.fail("", Reply({"errorcode": "x", "message": f"Bad request with {TOKEN}"}, status))
    assert "Bad request with [token]" in push(lms).stderr


@pytest.mark.parametrize(
    ("fault", "expected"),
    [
        (Reply(b"", 429), [1, 2]),
        (Reply(b"", 429, {"Retry-After": "7"}), [7, 7]),
        (Reply(b"", 429, {"Retry-After": "86400"}), [60, 60]),
        (Reply(b"403 Forbidden (Rate Limit Exceeded)", 403), [1, 2]),
        (Reply(b"", 502), [1, 2]),
        (LOSE_REPLY, [1, 2]),
        (LOSE_REQUEST, [1, 2]),
    ],
)
def test_passing_faults_are_retried(push, lms, waits, fault, expected):
    lms.fail(saving(lms), fault, times=2)
    assert push(lms).exit_code == 0
    assert (lms.grades, waits) == (SENT, expected)


@pytest.mark.parametrize(("status", "requests"), [(429, 6), (503, 6), (403, 1)])
def test_retries_are_bounded_and_a_plain_403_gets_none(push, lms, status, requests):
    lms.fail("", Reply(b"No", status), times=50)
    assert push(lms).exit_code == 1
    assert len(lms.requests) == requests


@pytest.mark.parametrize("status", [301, 302, 303, 307, 308])
def test_a_redirect_does_not_take_the_token_elsewhere(push, lms, elsewhere, status):
    lms.fail("", Reply(b"", status, {"Location": f"{elsewhere.site}/login"}))
    result = push(lms)
    assert (result.exit_code, elsewhere.requests) == (1, [])
    assert f"{elsewhere.site}/login" in result.stderr


def test_a_redirect_within_the_site_is_followed_but_not_for_ever(push, lms):
    again = Reply(b"", 307, {"Location": "#"})
    lms.fail("", again)
    assert push(lms).exit_code == 0
    lms.fail("", again, times=50)
    assert "not followed" in push(lms).stderr


def test_a_proxy_never_carries_plain_http(push, lms, elsewhere, monkeypatch):
    monkeypatch.setenv("http_proxy", elsewhere.site)
    monkeypatch.setenv("no_proxy", "")
    assert (push(lms).exit_code, elsewhere.requests) == (0, [])


def test_a_sign_in_page_is_not_taken_for_an_answer(push, lms):
    lms.fail("", Reply(b"<html>Sign in</html>"))
    assert "sign-in page" in push(lms).stderr


def test_a_server_that_is_down(push):
    with Canvas() as stopped:
        pass
    assert "Could not connect" in push(stopped).stderr


def test_the_site_alone_names_no_assignment(push, lms):
    assert "does not name an assignment" in push(lms, url=lms.site).stderr
    assert lms.requests == []


def test_a_regrade_is_not_taken_for_someones_edit(push, lms):
    push(lms)
    assert "This replaces" not in push(lms, students=[ada(19), ben()]).stderr
    assert lms.grades[4711] == 19


@pytest.mark.parametrize(
    ("grade", "named"), [(15, "the grade 15, changed from 17.5"), (None, "the removal of the grade 17.5")]
)
def test_an_edit_is_named_before_the_question_and_can_be_kept(push, lms, grade, named):
    push(lms)
    lms.grades[4711] = grade
    said = push(lms, answer="n\n").stderr
    assert said.index(f"Ada Ames (S00041): {named}") < said.index("Send?")
    assert push(lms, "--keep-edits", students=[ada(), ben(13)]).exit_code == 0
    assert lms.grades == {4711: grade, 4712: 13}
    push(lms)
    assert lms.grades == SENT
