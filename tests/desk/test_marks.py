"""Marks, rubrics and typed-in scripts: what is saved, what wins, and that `grade` agrees."""

import io
from random import Random

import pytest

from quizgen.desk.leases import Leases
from tests.desk.sample import DIAGRAM, ROD_A, ROD_STRESS, SKETCH, Marker, assert_same_as_grade
from tests.support import ROD, read_csv, run

CHOICE_PART = "  - {ask: Choose., options: [{text: This, right: true}, {text: That}]}\n"


def test_ticks_follow_a_change_of_worth_and_its_undoing(course, instructor):
    instructor.mark("s1", line=["0"], comment="Not <zero>")
    instructor.mark("s2", how="full")
    instructor.mark("s3", mark="1,5")
    assert instructor.scores() == {"s1": 5, "s2": 7, "s3": 5.5}
    instructor.open("/mark", part=DIAGRAM, student="s1").submit({"worth.0": "0.5"})
    assert instructor.scores() == {"s1": 4.5, "s2": 6.5, "s3": 5.5}
    assert_same_as_grade(course, instructor)
    assert course.grade()["s1"]["parts"][2]["feedback"] == "Not <zero>"
    assert instructor.undo().scores() == {"s1": 5, "s2": 7, "s3": 5.5}
    assert instructor.undo().pending("s3") == ["manual marks awaited: 2a"]
    assert_same_as_grade(course, instructor)


def test_an_added_line_can_deduct_but_not_below_nothing(instructor):
    instructor.open("/mark", part=DIAGRAM, student="s1").submit({"text": "No <b>scale", "worth.": "-2"})
    assert "No <b>scale" in instructor.text
    added = instructor.app.desk.view.tally.ledger.desk[-1].details["line"]
    instructor.mark("s1", line=["0", "1", added]).mark("s2", line=["0", added])
    assert instructor.scores() == {"s1": 5, "s2": 4, "s3": 4}


def test_ticks_keep_their_lines_when_a_rebuild_reorders_the_rubric(course, instructor):
    instructor.mark("s1", line=["0"])
    *rest, first, second = SKETCH.splitlines()
    course.write("diagram.yaml", "\n".join([*rest, second, first]))
    course.build()
    assert instructor.scores()["s1"] == 5
    assert instructor.app.desk.view.tally.exam.build == 2


@pytest.mark.parametrize("values", [{}, {"mark": "4"}, {"mark": "-1"}, {"mark": "nan"}])
def test_no_mark_or_a_bad_one_is_refused(instructor, values):
    instructor.mark("s1", comment="Kept", **values)
    assert (instructor.response.status_code, instructor.fields("comment")) == (409, {"comment": ["Kept"]})
    assert instructor.pending("s1") == ["manual marks awaited: 2a"]


def test_markers_get_different_scripts_and_cannot_overwrite_unseen(instructor):
    ada = Marker(instructor.app, "Ada")
    assert instructor.open("/next").url != ada.open("/next").url
    ada.open("/mark", part=DIAGRAM, student="s1")
    instructor.mark("s1", mark="1")
    assert "Instructor has marked this since you opened it" in ada.submit({"mark": "3"}, how="save").text
    assert instructor.scores()["s1"] == 5
    ada.submit(how="save")
    assert instructor.scores()["s1"] == 7
    assert "Ada" in instructor.open("/student", student="s1").text


def test_a_lease_runs_out():
    now = [0]
    leases = Leases(lambda: now[0])
    leases.take("a", "Ada", ["work"])
    assert (leases.of_others("a"), leases.of_others("b")) == ({}, {"work": "Ada"})
    now[0] = 301
    assert leases.of_others("b") == {}


def test_order_of_precedence(course, instructor):
    course.write("marks.csv", "student,2a\ns1,1\n")
    course.grade(course.folder / "marks.csv", "--from-markers")
    assert instructor.mark("s1", mark="2").scores()["s1"] == 6
    course.write("marks.csv", "student,2a\ns1,1\ns2,0\n")
    course.grade(course.folder / "marks.csv", "--from-markers")
    assert instructor.scores()["s1"] == 6, "a cell that is only given again is not the latest"
    course.write("marks.csv", "student,2a\ns1,0.5\ns2,0\n")
    course.grade(course.folder / "marks.csv", "--from-markers")
    assert instructor.scores()["s1"] == 4.5
    course.write("out/adjustments.yaml", "marks:\n  s1: {2a: 3}\n")
    assert "Line 2 of adjustments.yaml decides this" in instructor.mark("s1", mark="2").text
    assert (instructor.response.status_code, instructor.scores()["s1"]) == (409, 7)
    instructor.open("/answers", part=DIAGRAM).submit(ruling="drop")
    assert instructor.scores() == {"s1": 4, "s2": 4, "s3": 4}
    assert_same_as_grade(course, instructor)


def test_like_mistakes_are_marked_together(course):
    tenfold = {id: {"1a": 10 * float(course.answers(id)["1a"])} for id in ("s1", "s2")}
    course.hand_in(**tenfold, s3={"1a": "1"})
    instructor = course.open_desk().open("/answers", part=ROD_A, status="mistake")
    assert "2 answers" in instructor.text
    before = instructor.scores()
    instructor.open("/answers", part=ROD_A, status="mistake").submit({"mark": "50%"})
    assert [score - before[id] for id, score in instructor.scores().items()] == [0.5, 0.5, 0]
    assert instructor.undo().scores() == before


def test_a_class_is_typed_in_and_exported_with_no_file(course):
    instructor = course.open_desk()
    assert "Nothing has been handed in" in instructor.text
    right = {f"answer.{label}": text for label, text in course.answers("s1").items()}
    assert "not a mark" in instructor.type_in("s1", right | {"mark.2a": "9"}).text
    assert instructor.scores()["s1"] is None
    instructor.type_in("Sample s1", right | {"mark.2a": "2"})
    instructor.open("/finish").submit(lms="canvas")
    assert "because they handed nothing in" in instructor.text
    assert instructor.follow("Download").html.splitlines()[-1].endswith(",6")
    assert (course.out / "results/feedback/s1.pdf").is_file()
    assert "is up to date" in instructor.open("/finish").text
    assert [part["typed"] for part in course.grade()["s1"]["parts"]] == [*right.values(), ""]
    assert_same_as_grade(course, instructor)


def test_a_moodle_worksheet_is_filled_in(course, instructor):
    instructor.mark("s1", how="full")
    sheet = b"Identifier,Full name,ID number,Grade,Maximum grade,Feedback comments\n"
    sheet += b"Participant 1,Sample s1,s1,,14,\n"
    instructor.open("/finish").submit({"sheet": (io.BytesIO(sheet), "a.csv")}, lms="moodle")
    assert "Set ‘Out of’ to 14" in instructor.text
    instructor.open("/finish").submit({"sheet": (io.BytesIO(sheet), "a.csv"), "out_of": "14"}, lms="moodle")
    assert "s1,14" in instructor.follow("Download").html


@pytest.mark.parametrize("change", ["mark", "undo", "rubric", "ruling"])
def test_results_and_downloads_are_never_silently_stale(course, instructor, change):
    for student in ("s3", "s2", "s1"):
        instructor.mark(student, how="full")
    instructor.open("/finish").submit(lms="canvas")
    {
        "mark": lambda: instructor.mark("s1", mark="1"),
        "undo": instructor.undo,
        "rubric": lambda: instructor.open("/mark", part=DIAGRAM, student="s1").submit({"worth.0": "0"}),
        "ruling": lambda: instructor.open("/answers", part=ROD_A).submit(ruling="drop"),
    }[change]()
    assert "does not have these marks yet" in instructor.open("/finish/canvas.csv").text
    arguments = "export", "canvas-csv", course.out, "--out", course.folder / "lms.csv"
    output = run(*arguments, expect=int(change in ("rubric", "ruling"))).output
    assert "(s1): their answers or marks have changed" in output
    instructor.open("/finish").submit(file="gradebook.csv")
    assert instructor.response.data == (course.out / "results/gradebook.csv").read_bytes()
    assert float(read_csv(course.out / "results/gradebook.csv")[0]["score"]) == instructor.scores()["s1"] < 7


@pytest.mark.parametrize("seed", range(2))
def test_any_sequence_of_decisions_adds_up_as_grade_does(course, seed):
    course.hand_in(s1={"1a": "1 1"}, s2={"1b": "5"})
    random, instructor = Random(seed), course.open_desk()
    for _ in range(25):
        student, other = random.choice(["s1", "s2", "s3"]), random.choice(["s1", "s2", "s3"])
        is_present, step = instructor.scores()[student] is not None, random.randrange(7)
        if step < 2 or not is_present:
            instructor.type_in(
                student, {f"answer.{key}": text for key, text in course.answers(other).items()}
            )
        elif step == 2:
            instructor.mark(student, line=random.choice([["0"], ["1"], ["0", "1"]]))
        elif step == 3:
            instructor.mark(student, ROD_STRESS, mark=random.choice(["0", "1", "50%"]))
        elif step == 4:
            instructor.open("/mark", part=DIAGRAM, student=student).submit({"worth.1": random.choice("0123")})
        elif instructor.app.desk.view.tally.ledger.desk:
            instructor.undo()
    assert_same_as_grade(course, instructor)


@pytest.mark.parametrize("corrected", ["key", "reading"])
def test_a_mark_for_method_is_held_once_the_answer_is_right(course, corrected):
    right = course.answers("s1")["1b"]
    course.hand_in(s1={"1b": 7 * float(right)})
    instructor = course.open_desk().mark("s1", how="full").mark("s1", ROD_STRESS, mark="1")
    assert instructor.pending("s1") == []
    if corrected == "key":
        course.write("rod.yaml", ROD.replace("is: F / A", "is: 7 * F / A"))
        course.build()
    else:
        instructor.type_in("s1", {"answer.1b": right})
    assert instructor.pending("s1") == ["an answer now earns more than it was given"]
    assert_same_as_grade(course, instructor)
    assert "given 1 for 1b" in instructor.open("/loose-ends").text
    assert instructor.submit(remedy="Keep the lower mark").pending("s1") == []
    instructor.undo().mark("s1", ROD_STRESS, how="full")
    assert (instructor.scores()["s1"], instructor.pending("s1")) == (7, [])


def test_a_right_answer_can_be_marked_down(instructor):
    instructor.mark("s1", how="full").mark("s1", ROD_STRESS, mark="1")
    assert (instructor.scores()["s1"], instructor.pending("s1")) == (5, [])


def test_no_file_is_downloaded_past_adjustments_that_cannot_be_read(course, instructor):
    instructor.mark("s1", how="full").open("/finish").submit(lms="canvas")
    course.write("out/adjustments.yaml", "marks:\n  s1: {2a: 1\n")
    assert "Make it again" in instructor.open("/finish/canvas.csv").text


def test_a_mark_from_before_a_new_seed_is_said_not_to_be_saved(course, instructor):
    instructor.open("/mark", part=DIAGRAM, student="s1")
    course.set_exam(seed="2")
    course.build("--force")
    assert "nothing was saved" in instructor.submit(how="full").text


def test_a_review_list_that_quotes_many_answers_is_still_read(course):
    course.write("long.yaml", SKETCH.partition("  - ask")[0] + CHOICE_PART * 15)
    course.set_exam(problems="[long.yaml, diagram.yaml]")
    course.build("--force")
    labels = ",".join(f"1{letter}" for letter in "abcdefghijklmno")
    course.write("answers.csv", f"student,{labels}\ns1{',A' * 15}\nnobody{',A' * 15}\n")
    course.grade(course.folder / "answers.csv")
    course.answer_review("manual", "2", column="mark")
    instructor = course.open_desk()
    assert "have been changed" not in instructor.text
    assert instructor.pending("s1") == []


def test_a_stale_form_replaces_only_what_was_typed_into_it(course):
    instructor = course.open_desk()
    ada = Marker(instructor.app, "Ada").open("/type", student="s1")
    instructor.type_in("s1", {f"answer.{label}": text for label, text in course.answers("s1").items()})
    assert "has changed since you opened it" in ada.submit({"mark.2a": "1"}).text
    ada.submit({"mark.2a": "1"})
    assert instructor.scores()["s1"] == 5
