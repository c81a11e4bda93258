import shutil

import pytest

from quizgen.lms.push.address import may_carry_files
from tests.lms.graded_class import words_in
from tests.lms.push.stand_ins import LOSE_REPLY, LOSE_REQUEST, TOKEN, FileStore, Reply
from tests.lms.samples import run

ADA, BEN, CY = 4711, 4712, 4713


@pytest.fixture(autouse=True)
def store(canvas):
    with FileStore(canvas) as server:
        yield server


@pytest.fixture
def push(graded):
    def pushed(server, *options, status=0):
        name = type(server).__name__
        arguments = ["push", name.lower(), graded.out, "--url", server.url, "--yes", "--out-of", 20]
        result = run(*arguments, *options, env={f"{name.upper()}_TOKEN": TOKEN})
        assert result.exit_code == status, result.output
        assert TOKEN not in result.output
        return result.output

    return pushed


def writes(lms):
    return [
        one for text in ("save_grades", "upload", "update_grades", "/files", "PUT") for one in lms.seen(text)
    ]


def test_each_student_gets_their_own_feedback_once(lms, push, graded):
    assert "confirmed: 2 of 2" in push(lms, "--feedback")
    (ada,), (ben,) = lms.files_of(ADA), lms.files_of(BEN)
    assert "Ada Ames" in words_in(ada) and "Ben Koh" in words_in(ben) and not lms.files_of(CY)
    assert lms.grades == {ADA: 20, BEN: 20}
    graded.grade()
    lms.requests.clear()
    assert "0 to send, 2 already" in push(lms, "--feedback")
    assert not writes(lms)


def test_a_regrade_sends_only_the_feedback_that_changed(lms, push, graded):
    push(lms, "--feedback")
    graded.correct("S00042")
    said = push(lms, "--feedback")
    assert "1 to send, 1 already" in said and "This replaces" not in said
    assert "1 out of 4" in words_in(lms.files_of(BEN)[-1])
    assert len(lms.files_of(ADA)) == 1


def test_feedback_can_follow_the_grades(lms, push):
    push(lms)
    assert "confirmed: 2 of 2" in push(lms, "--feedback", "--no-comments")
    assert "Quiz: 20 / 20" in str(lms.comments[ADA])


def test_papers_leave_grades_and_comments_alone(lms, push, graded):
    push(lms)
    lms.grades[ADA], comment = 13.25, "".join(lms.comments[ADA])
    shutil.rmtree(graded.out / "results")
    said = push(lms, "--papers")
    assert "confirmed: 3 of 3" in said and "This replaces" not in said
    assert [lms.grades.get(user) for user in (ADA, BEN, CY)] == [13.25, 20, None]
    assert comment in "".join(lms.comments[ADA])
    assert "Cy Łuk" in words_in(lms.files_of(CY)[0])
    assert "0 to send, 3 already" in push(lms, "--papers")


def test_a_dry_run_uploads_nothing(lms, push):
    assert "20 and feedback (S00041.pdf)" in push(lms, "--feedback", "--dry-run")
    assert not writes(lms)


def test_nothing_goes_out_that_is_not_final_or_not_the_students(lms, push, graded):
    graded.correct("S00041", answer="about 3 or 4")
    shutil.copy(graded.feedback("S00041"), graded.feedback("S00042"))
    push(lms, "--feedback", status=1)
    assert not writes(lms)


def test_no_file_goes_to_someone_else_with_the_same_id(lms, push):
    lms.people[0] = (ADA, "Zed Quill", "s00041", "zq", "zed@example.edu")
    assert "their id has another name" in push(lms, "--feedback", status=1)
    assert not lms.files_of(ADA) and lms.files_of(BEN)


def test_moodle_keeps_the_paper_and_a_teachers_files(moodle, push, graded):
    push(moodle, "--papers")
    moodle.files[ADA]["/notes/é 1.txt"] = b"See me"
    moodle.fail("See me", LOSE_REPLY)
    assert "This replaces" not in push(moodle, "--feedback")
    assert moodle.files[ADA] == {
        "/feedback.pdf": graded.feedback("S00041").read_bytes(),
        "/paper.pdf": graded.paper("S00041").read_bytes(),
        "/notes/é 1.txt": b"See me",
    }


def test_moodle_names_an_annotated_file_before_replacing_it(moodle, push):
    push(moodle, "--feedback")
    moodle.files[ADA]["/feedback.pdf"] += b"% a teacher's ink"
    assert "Ada Ames (S00041): the file feedback.pdf" in push(moodle, "--feedback", "--keep-edits")
    assert moodle.files[ADA]["/feedback.pdf"].endswith(b"ink")
    assert "This replaces" in push(moodle, "--feedback")
    assert not moodle.files[ADA]["/feedback.pdf"].endswith(b"ink")


def test_moodle_saves_nothing_for_a_student_whose_files_cannot_all_be_sent(moodle, push):
    moodle.files[ADA]["/film.mp4"], moodle.largest_file = b"x" * 200_001, 200_000
    assert "refused the file film.mp4" in push(moodle, "--feedback", status=1)
    assert list(moodle.files[ADA]) == ["/film.mp4"] and moodle.grades == {BEN: 20}
    moodle.allows_downloads = False
    assert "download files" in push(moodle, "--feedback", status=1)


def test_moodle_hides_unreleased_files(moodle, push, graded):
    moodle.assignment["markingworkflow"] = 1
    assert "would not see their papers" in push(moodle, "--papers", status=1)
    said = push(moodle, "--feedback")
    assert "confirmed: 0 of 2" in said and "This replaces" not in said and moodle.files_of(ADA)
    assert "does not yet show what it has: 2" in push(moodle, "--feedback")
    graded.correct("S00042")
    assert "any feedback files, which cannot be read" in push(moodle, "--feedback", "--dry-run")


def test_moodle_opens_no_attempt_for_a_file(moodle, push):
    moodle.assignment |= {"attemptreopenmethod": "automatic", "maxattempts": -1}
    assert "confirmed: 2 of 2" in push(moodle, "--feedback")
    assert "0 to send" in push(moodle, "--feedback")
    assert "could use one up" in push(moodle, "--papers", status=1)
    moodle.assignment["attemptreopenmethod"] = "manual"
    assert "could be disturbed, and so have no paper sent: 2" in push(moodle, "--papers", status=1)


def test_moodle_must_take_files(moodle, push):
    moodle.assignment["configs"] = [
        {"plugin": "file", "subtype": "assignfeedback", "name": "enabled", "value": "0"}
    ]
    assert "tick Feedback types > Feedback files" in push(moodle, "--feedback", status=1)


@pytest.mark.parametrize(("text", "fault"), [("save_grades", Reply(None)), ("PUT", Reply({}))])
def test_a_file_that_did_not_arrive_is_not_confirmed(moodle, canvas, push, text, fault):
    lms = canvas if text == "PUT" else moodle
    push(lms)
    lms.fail(text, fault)
    assert "Ada Ames (S00041): the feedback is missing" in push(lms, "--feedback", status=1)


@pytest.mark.parametrize("redirects", [True, False])
def test_canvas_file_store_gets_no_token(canvas, store, push, redirects):
    store.redirects, canvas.attempts[ADA] = redirects, 2
    push(canvas, "--feedback")
    assert len(store.requests) == 2
    assert all(TOKEN not in f"{request} {request.headers}" for request in store.requests)


def test_canvas_file_store_cannot_send_the_token_elsewhere(canvas, store, elsewhere, push):
    store.fail("POST", Reply(b"", 303, {"Location": f"{elsewhere.site}/done"}))
    assert "the token was not sent there" in push(canvas, "--papers", status=1)
    assert not elsewhere.requests


@pytest.mark.parametrize("fault", [LOSE_REPLY, LOSE_REQUEST])
def test_canvas_gets_one_copy_after_a_lost_reply(canvas, push, fault):
    canvas.fail("PUT", fault)
    push(canvas, "--papers")
    assert [len(canvas.files_of(user)) for user in (ADA, BEN, CY)] == [1, 1, 1]


def test_canvas_refusing_one_student_does_not_stop_the_rest(canvas, push):
    canvas.unassigned.add(ADA)
    assert "confirmed: 2 of 3" in push(canvas, "--papers", status=1)


@pytest.mark.parametrize(
    ("url", "is_safe"),
    [
        ("https://files.example/up", True),
        ("http://files.example/up", False),
        ("http://127.0.0.1/up", False),
        ("https://me:secret@files.example/up", False),
        ("file:///up", False),
    ],
)
def test_where_a_file_may_be_posted(url, is_safe):
    assert may_carry_files("https://lms.example", url) == is_safe
