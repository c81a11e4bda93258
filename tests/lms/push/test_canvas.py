import pytest

from tests.lms.push.stand_ins import LOSE_REPLY, LOSE_REQUEST, Reply
from tests.lms.samples import ada, ben, cy

ONE_EACH = {
    4711: ["Midterm: 17.5 / 20\n1b (0.5 / 3): Check the sign."],
    4712: ["Midterm: 12 / 20\n1b (0.5 / 3): Check the sign."],
}


def test_a_second_run_sends_nothing(push, canvas):
    students = [ada(), ben(feedback="Use h<z & R&amp;D <b>."), cy(3)]
    canvas.late_penalty = 2
    assert push(canvas, students=students).exit_code == 0
    canvas.comments[4711].append("A reply from the student")
    canvas.requests.clear()
    result = push(canvas, students=students)
    assert (result.exit_code, canvas.seen("POST")) == (0, [])
    assert "0 to send, 3 already up to date" in result.stderr


def test_a_regrade_comments_only_where_something_changed(push, canvas):
    for score in (17.5, 19, 17.5):
        push(canvas, students=[ada(score), ben()])
    assert [comment.split()[1] for comment in canvas.comments[4711]] == ["17.5", "19", "17.5"]
    assert canvas.comments[4712] == ONE_EACH[4712]


def test_a_grade_changed_in_canvas_is_restored_without_its_comment(push, canvas):
    push(canvas)
    canvas.grades[4711] = 1
    push(canvas)
    assert (canvas.grades[4711], canvas.comments) == (17.5, ONE_EACH)


@pytest.mark.parametrize("fault", [LOSE_REPLY, LOSE_REQUEST, Reply(b"", 504), Reply(b"", 429)])
def test_comments_arrive_once_despite_a_fault(push, canvas, fault):
    canvas.fail("text_comment", fault)
    assert push(canvas).exit_code == 0
    assert canvas.comments == ONE_EACH


def test_a_run_that_dies_with_its_comments_still_queued_is_not_repeated(push, canvas):
    canvas.fail("/progress/1", LOSE_REQUEST, times=6)
    assert push(canvas).exit_code == 1
    assert canvas.comments == {}
    assert push(canvas).exit_code == 0
    assert canvas.comments == ONE_EACH


def test_a_job_that_fails_in_part_is_reported_and_can_be_finished(push, canvas):
    canvas.unassigned = {4712}
    result = push(canvas)
    assert (result.exit_code, canvas.grades) == (1, {4711: 17.5})
    assert "Couldn't find User(s)" in result.stderr
    assert "Ben Koh (S00042): sent 12, but it shows no grade" in result.stderr
    canvas.unassigned = set()
    assert push(canvas).exit_code == 0
    assert canvas.comments == ONE_EACH


@pytest.mark.parametrize(
    ("lost", "fault"), [("update_grades", "shows no grade"), ("text_comment", "missing")]
)
def test_a_job_that_claims_success_is_still_read_back(push, canvas, lost, fault):
    canvas.fail(lost, Reply({"workflow_state": "completed"}))
    result = push(canvas)
    assert result.exit_code == 1
    assert fault in result.stderr


def test_a_job_that_never_ends_is_given_up(push, canvas):
    canvas.fail("/progress/", Reply({"workflow_state": "queued"}), times=200)
    assert "has not finished" in push(canvas).stderr


def test_progress_and_next_page_addresses_must_be_on_the_site(push, canvas, elsewhere):
    canvas.fail("/users", Reply([], headers={"Link": f'<{elsewhere.site}/2>; rel="next"'}))
    canvas.fail("update_grades", Reply({"workflow_state": "queued", "url": f"{elsewhere.site}/1"}))
    for _ in range(2):
        assert "the token was not sent there" in push(canvas).stderr
    assert elsewhere.requests == []


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"published": False}, "not published"),
        ({"grading_type": "pass_fail"}, "does not take marks"),
        ({"group_category_id": 3, "grade_group_students_individually": False}, "group assignment"),
    ],
)
def test_an_unsuitable_assignment_is_refused(push, canvas, settings, message):
    canvas.assignment |= settings
    assert message in push(canvas).stderr
    assert canvas.seen("POST") == []


def test_ids_as_options_and_no_comments(push, canvas):
    assert "HTTP 404" in push(canvas, "--course", "12", "--assignment", "9", url=canvas.site).stderr
    push(canvas, "--course", "12", "--assignment", "905", "--no-comments", url=canvas.site)
    assert (canvas.grades, canvas.comments) == ({4711: 17.5, 4712: 12}, {})


@pytest.mark.parametrize("grading_type", ["letter_grade", "gpa_scale"])
def test_marks_are_not_taken_for_the_name_of_a_grade(push, canvas, grading_type):
    canvas.assignment |= {"grading_type": grading_type, "points_possible": 30}
    canvas.scheme = {"4": 100, "3": 89}
    assert push(canvas, "--out-of", "20", students=[ada(4)]).exit_code == 0
    assert canvas.grades[4711] == pytest.approx(4, abs=1e-4)
    canvas.assignment["points_possible"] = 0
    assert "no points" in push(canvas).stderr


def test_a_grade_with_a_late_penalty_is_not_confirmed(push, canvas):
    canvas.late_penalty = 2
    said = push(canvas).stderr
    assert "confirmed: 0 of 2" in said
    assert "late penalty: Ada Ames (S00041); Ben Koh (S00042)" in said


def test_an_excusal_is_named_before_it_is_undone(push, canvas):
    canvas.excused = {4712}
    assert "Ben Koh (S00042): the excusal" in push(canvas, "--keep-edits").stderr
    assert (canvas.excused, canvas.grades) == ({4712}, {4711: 17.5})
