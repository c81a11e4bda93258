import json
from datetime import UTC, datetime

import pytest

from tests.support import run
from tests.web.sample import Visitor, build, code_of, hidden, solved

DEADLINE = "deadline: 2027-03-01 17:00, timezone: UTC"
SOLUTION = "/question/1/solution"


def graded(course):
    run("grade", course.out)
    students = json.loads((course.out / "results" / "grades.json").read_text(encoding="utf-8"))["students"]
    return {student["id"]: student for student in students}


def test_each_verdict_and_how_the_answer_was_read(course, serve):
    student = serve().student()
    area, stress = solved(course)
    parts = student.send(a=f"{area / 100:.5g} cm2", b=stress / 4, c="F/d", e="Because <b>")
    assert [part["status"] for part in parts.values()] == ["correct", "mistake", "wrong", "blank", "saved"]
    assert f"Read as {area / 100:.5g} cm2 = {area:.5g} mm²" in parts["a"]["html"]
    assert "The diameter was taken as the radius." in parts["b"]["html"]
    assert "Because &lt;b&gt;" in student.client.get("/question/1").text


def test_grade_gives_the_verdicts_that_the_student_saw(course, serve):
    student = serve().student()
    area, stress = solved(course)
    student.send(a=1, c="4F/(pi d^2)")
    seen = student.send(a=area * 1.3, b=stress / 1.3)
    grades = graded(course)
    expected = ["wrong", "follow_through", "correct", "blank"]
    assert [part["status"] for part in seen.values()][:4] == expected
    assert [part["status"] for part in grades["s1"]["parts"]][:4] == expected
    assert (grades["s1"]["score"], grades["s2"]["score"]) == (4, None)
    student.send(a=area, b=stress)
    assert graded(course)["s1"]["score"] == 5


@pytest.mark.parametrize(
    ("part", "typed"),
    [
        ("a", "12 or 13"),
        ("a", "1,250"),
        ("a", "45 kg"),
        ("a", "9" * 6000),
        ("c", "F/("),
        ("d", "Z"),
        ("d", "A, B"),
    ],
    ids=lambda value: value[:10],
)
def test_what_cannot_be_read_costs_nothing(serve, part, typed):
    reply = serve("attempts: 1").student().send(**{part: typed})[part]
    assert (reply["refused"], reply["locked"], reply["typed"]) == (True, False, "")
    assert "1 attempt left" in reply["html"]


def test_blank_and_repeated_answers_cost_nothing(serve):
    student = serve().student()
    for typed in ("5", "5", "5.0 mm2", "", "6", "0.05 cm2"):
        reply = student.send(a=typed)["a"]
    assert reply["typed"] == "0.05 cm2"
    assert "1 attempt left" in reply["html"]


def test_an_ambiguous_number_is_no_oracle(course, serve):
    student = serve("attempts: 1", "marking: {decimal_mark: ','}").student()
    area, _ = solved(course)
    assert student.send(a=f"{area:.3f}" if area < 1000 else f"{area / 1000:.3f}")["a"]["status"] == "blank"


def test_attempts_run_out_and_stay_out_after_a_restart(course, serve):
    student = serve("attempts: 5, attempts_for: {rod: 4, rod.A: 2, 1d: unlimited}").student()
    student.send(a=1)
    parts = student.send(a=2)
    assert parts["a"]["locked"]
    assert "4 attempts left" in parts["b"]["html"]
    assert "left" not in parts["d"]["html"]
    student.client.application = serve().app
    reply = student.send(a=solved(course)[0])["a"]
    assert (reply["typed"], reply["status"]) == ("2", "wrong")
    assert "no attempts left" in reply["html"]


def test_a_right_answer_is_locked(course, serve):
    student = serve().student()
    student.send(a=solved(course)[0])
    assert student.send(a=1)["a"]["status"] == "correct"


def test_correcting_an_earlier_answer_gives_one_attempt_back_once(course, serve):
    student = serve("attempts: 9, attempts_for: {1b: 1}").student()
    area, stress = solved(course)
    assert student.send(a=area * 1.3, b=stress / 1.3)["b"]["locked"]
    undone = student.send(a=area * 1.7)["b"]
    assert (undone["status"], undone["locked"]) == ("wrong", False)
    assert student.send(b=stress / 1.7)["b"]["status"] == "follow_through"
    assert student.send(a=area)["b"]["locked"]


def test_a_stale_tab_does_not_undo_a_newer_answer(serve):
    student = serve().student()
    student.send(a=1)
    student.send(a=2)
    student.form["was-1a"] = "1"
    assert student.send(a=1, b=3)["a"]["typed"] == "2"


def test_without_feedback_right_and_wrong_look_alike(course, serve):
    site = serve("feedback: none, solutions: finished")
    replies = []
    for id, factor in (("s1", 1), ("s2", 1.5)):
        student, typed = site.student(id), f"{solved(course, id)[0] * factor:.4g}"
        reply = student.post(a=typed).text
        replies.append(reply.replace(typed, "N").replace(typed.rstrip("0"), "N"))
        assert "0 of" not in student.client.get("/").text
        assert student.send(a=7)["a"]["typed"] == "7"
    assert replies[0] == replies[1]


def test_right_or_wrong_names_no_mistake(course, serve):
    reply = serve("feedback: right-or-wrong").student().post(b=solved(course)[1] / 4).text
    assert "Wrong" in reply
    assert "diameter" not in reply
    assert "marks" not in reply


def test_a_required_unit_is_not_given_away(serve):
    student = serve("attempts: 3", "marking: {require_units: true}").student()
    assert "MPa" not in student.post(b=5).text + student.post(b="1,250").text
    assert "MPa" not in student.client.get("/question/1").text
    assert "1 attempt left" in student.send(b="5 kg")["b"]["html"]


def test_deadline_extension_and_solutions(serve):
    site = serve(DEADLINE + ", extensions: {s2: 1 day}, solutions: deadline")
    late, extended = site.student("s1"), site.student("s2")
    site.now = datetime(2027, 3, 1, 17, 0, tzinfo=UTC)
    assert late.send(a=1)["a"]["typed"] == "1"
    assert late.client.get(SOLUTION).status_code == 403
    site.now = datetime(2027, 3, 1, 17, 0, 1, tzinfo=UTC)
    assert late.post(a=2).status_code == 409
    assert late.send(a=2)["a"]["typed"] == "1"
    assert "weakest section" in late.client.get(SOLUTION).text
    assert extended.send(a=2)["a"]["typed"] == "2"
    assert extended.client.get(SOLUTION).status_code == 403
    assert extended.post(path=SOLUTION).status_code == 403


def test_a_shared_paper_waits_for_everyone_who_holds_it(serve):
    site = serve(DEADLINE + ", extensions: {s2: 1 day}, solutions: deadline", "variants: 1")
    student = site.student("s1")
    site.now = datetime(2027, 3, 2, tzinfo=UTC)
    assert student.client.get(SOLUTION).status_code == 403
    site.now = datetime(2027, 3, 3, tzinfo=UTC)
    assert student.client.get(SOLUTION).status_code == 200


def test_a_late_extension_reopens_only_what_was_not_revealed(course, serve):
    site = serve(DEADLINE + ", solutions: deadline")
    looked, waited = site.student("s1"), site.student("s2")
    site.now = datetime(2027, 3, 2, tzinfo=UTC)
    looked.client.get(SOLUTION)
    assert "weakest section" not in waited.client.get("/question/1").text
    build(course, DEADLINE + ", solutions: deadline, extensions: {s1: 1 week, s2: 1 week}")
    assert (looked.post(a=1).status_code, waited.post(a=1).status_code) == (409, 200)


def test_finishing_opens_the_solution_and_ends_the_attempts(serve):
    student = serve("solutions: finished").student()
    assert student.client.get(SOLUTION).status_code == 403
    assert "weakest section" in student.post({}, SOLUTION).text
    assert student.send(a=1)["a"]["typed"] == ""


def test_solutions_stay_shut_by_default(serve):
    site = serve(DEADLINE)
    student = site.student()
    site.now = datetime(2030, 1, 1, tzinfo=UTC)
    assert student.client.get(SOLUTION).status_code == 403


def test_a_late_enrolment_needs_no_restart(course, serve):
    site = serve()
    early = site.student()
    course.enrol("s1", "s2", "s3", "s4")
    build(course)
    assert early.send(a=1)["a"]["typed"] == "1"
    assert site.student("s4").send(a=solved(course, "s4")[0])["a"]["status"] == "correct"


def test_answers_to_redrawn_numbers_are_set_aside_openly(course, serve):
    site = serve()
    student = site.student()
    student.send(a=123.5)
    build(course, "", "", "--force", seed="2")
    assert student.post(a=5).status_code == 409
    assert "changed the numbers" in student.client.get("/").text
    site.student("s2").send(a=1)
    assert "before the paper was rebuilt" in run("grade", course.out).output
    assert graded(course)["s1"]["score"] is None


def test_answering_again_after_a_redraw_leaves_nothing_to_settle(course, serve):
    site = serve("attempts: 1", "manual_parts: omitted")
    site.student().send(a=1)
    build(course, "attempts: 1", "manual_parts: omitted", "--force", seed="2")
    site.student().send(a=solved(course)[0])
    student = graded(course)["s1"]
    assert (student["score"], student["pending"]) == (1, [])


def test_a_damaged_record_leaves_the_last_build_serving(course, serve):
    site = serve()
    student = site.student()
    (course.out / "private" / "record.json").write_text("{", encoding="utf-8")
    assert student.send(a=1)["a"]["typed"] == "1"
    assert "Still serving the previous build" in site.warnings[0]


def test_a_question_that_only_moves_keeps_its_answers_and_stays_closed(course, serve):
    site = serve("solutions: finished")
    student, (area, stress) = site.student(), solved(course)
    student.send(a=area)
    student.post(path="/question/1/solution")
    course.set_exam("homework: {solutions: finished}", "[cu-triaxial, rod.yaml]")
    course.build("--force")

    assert student.post(b=stress).status_code == 409
    form = student.form | {"issue": hidden(student.client.get("/question/2").text, "issue"), "2b": stress}
    assert student.client.post("/question/2", data=form).status_code == 409
    parts = graded(course)["s1"]["parts"]
    assert {part["label"]: part["status"] for part in parts if part["typed"]} == {"2a": "correct"}


def test_an_emptied_code_is_replaced(course, serve):
    site, old = serve("attempts: 3"), code_of(course, "s3")
    file = course.out / "private" / "access.json"
    file.write_text(file.read_text(encoding="utf-8").replace(old, ""), encoding="utf-8")
    for code in (old, ""):
        assert Visitor(site.app.test_client(), code).signed_in.status_code == 403
    assert site.student("s3").signed_in.status_code == 303
