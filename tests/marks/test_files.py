"""No way of giving files to `grade` loses an answer or a mark while its student is final."""

import json
import shutil
import sqlite3
from contextlib import closing
from datetime import UTC, datetime

import pytest

from tests.marks.exam import write_rows
from tests.support import read_csv, run, snapshot

DROPPED = "earlier answers or marks no longer count"
MISPLACED = "a mark that does not fit its box"
MARKS = {"1d": "2.5", "1e": "1"}


def answer_sheet(rod):
    return rod.out / "private" / "answer-sheet.csv"


def review_list(rod):
    return rod.out / "results" / "review.csv"


def is_final(rod, student="s1"):
    return rod.grades()[student]["pending"] == []


def test_marks_in_the_answer_sheet_add_to_the_answers(rod):
    answers = rod.all_right("answers.csv")
    rod.grade(answers)
    rod.grade(rod.fill(answer_sheet(rod), lambda row: MARKS))
    assert rod.outcome() == (8.5, []) and is_final(rod)
    rod.grade(answers)
    assert rod.outcome() == (8.5, []) and is_final(rod)


def test_an_edit_to_a_file_that_is_not_named_again_holds_that_student_alone(rod):
    rod.grade(rod.fill(answer_sheet(rod), lambda row: rod.right(row["student"]) | MARKS | {"1a": "0"}))
    rod.fill(answer_sheet(rod), lambda row: rod.right("s1") if row["student"] == "s1" else {})
    rod.grade()
    assert rod.outcome()[1] == ["an edit that has not been graded"] and is_final(rod, "s2")
    rod.grade(answer_sheet(rod), "--add")
    assert rod.outcome() == (8.5, []) and is_final(rod)


def test_marks_with_no_answers_are_not_final(rod):
    rod.grade(rod.fill(answer_sheet(rod), lambda row: MARKS))
    assert rod.outcome() == (3.5, ["marks but no answers"])


def test_a_sheet_that_has_lost_its_answers_but_not_its_marks_is_held(rod):
    rod.grade(rod.fill(answer_sheet(rod), lambda row: rod.right(row["student"])))
    rod.grade(rod.fill(answer_sheet(rod), lambda row: dict.fromkeys(["1a", "1b", "1c"], "") | MARKS))
    assert DROPPED in rod.outcome()[1]


@pytest.mark.parametrize(("remedy", "score"), [("--add", 8.5), ("--forget", 3.5)])
def test_forgetting_add_holds_everyone_whose_answers_were_dropped(rod, remedy, score):
    answers = rod.all_right("answers.csv", "s1", "s2")
    rod.grade(answers, rod.sheet("own.csv", {"s1": {"1d": "It thins."}}))
    rod.grade(rod.sheet("marks.csv", {"s1": MARKS}), "--from-markers")
    rod.grade(rod.all_right("late.csv", "s3"), rod.folder / "own.csv")
    assert [rod.outcome(id) for id in ("s1", "s2", "s3")] == [(3.5, [DROPPED]), (None, [DROPPED]), (5, [])]
    run("export", "moodle-csv", rod.out, "--out", rod.folder / "lms.csv", expect=1)
    rod.grade()
    assert rod.outcome() == (3.5, [DROPPED])
    rod.grade(remedy, answers)
    assert rod.outcome() == (score, [])


def test_reviewed_settles_only_the_doubts_that_came_before_it(rod):
    rod.grade(rod.all_right("answers.csv"))
    rod.write("out/adjustments.yaml", "reviewed: all")
    rod.grade()
    rod.grade(rod.sheet("late.csv", {"s1": {"1a": "77"}}))
    assert rod.outcome() == (0, [DROPPED])
    rod.write("out/adjustments.yaml", "reviewed: [all, s1]")
    rod.grade()
    assert (rod.outcome("s1"), rod.outcome("s2")) == ((0, []), (None, [DROPPED]))


def test_a_file_that_answers_every_box_anew_needs_no_confirming(rod):
    rod.grade(rod.sheet("trial.csv", {"s1": {"1a": "77"}}))
    rod.grade(rod.all_right("real.csv"))
    assert rod.outcome() == (5, [])


def test_the_flag_for_markers_does_not_stick(rod):
    rod.grade(rod.all_right("answers.csv"))
    marks = rod.sheet("marks.csv", {"s1": MARKS})
    rod.grade(marks, "--from-markers")
    assert rod.outcome() == (8.5, [])
    assert "add --from-markers" in rod.grade(marks)
    assert rod.outcome() == (5, []) and not is_final(rod)
    rod.grade(marks, "--from-markers")
    assert rod.outcome() == (8.5, []) and is_final(rod)


def test_the_answer_sheet_stays_if_it_was_given_with_the_flag(rod):
    rod.fill(answer_sheet(rod), lambda row: row["student"] == "s1" and rod.right("s1") | MARKS)
    rod.grade(answer_sheet(rod), "--from-markers")
    rod.grade(rod.all_right("late.csv", "s2"))
    assert rod.outcome() == (8.5, []) and is_final(rod)


def test_students_work_is_never_said_to_be_marks(rod, site):
    site.student("s2").send(d=3)
    output = rod.grade(rod.sheet("answers.csv", {"s1": rod.right("s1") | {"1d": "3"}}))
    assert "--from-markers" not in output
    assert (rod.outcome("s1")[0], rod.outcome("s2")[0]) == (5, 0)


@pytest.fixture
def picked(rod):
    """Under 1a, some students have a manual part and the others a number."""
    rod.design.parts = ["neck", "area", "stress", "state", "creep"]
    rod.write("other.yaml", rod.design.problem())
    rod.design.parts = ["area", "stress", "state", "neck", "creep"]
    rod.save()
    rod.set_exam(problems="[{pick: 1, from: [rod.yaml, other.yaml]}]")
    rod.enrol(*(f"s{n}" for n in range(8)))
    shutil.rmtree(rod.out)
    rod.build()
    return {row["kind"]: row["student"] for row in rod.key() if row["label"] == "1a"}


@pytest.mark.parametrize("how", ["answer sheet", "--from-markers", "--add"])
def test_a_mark_under_somebody_elses_label_is_held(rod, picked, how):
    rod.grade(rod.out / "private" / "key.csv")
    assert "--from-markers" not in rod.grade()
    if how == "answer sheet":
        rod.grade(rod.fill(answer_sheet(rod), lambda row: {"1a": "2"}))
    else:
        rod.grade(rod.sheet("marks.csv", {id: {"1a": "2"} for id in picked.values()}), how)
    assert rod.outcome(picked["number"]) == (5, [MISPLACED])
    assert rod.outcome(picked["manual"]) == (5 if how == "--add" else 7, [])


@pytest.mark.parametrize(("cell", "doubts"), [("7", [MISPLACED]), ("1/2", [MISPLACED]), ("-", [])])
def test_a_markers_stray_cell_never_replaces_an_answer(rod, cell, doubts):
    rod.grade(rod.all_right("answers.csv"))
    rod.grade(rod.fill(answer_sheet(rod), lambda row: row["student"] == "s1" and MARKS | {"1a": cell}))
    assert (rod.outcome("s1"), rod.outcome("s2")) == ((8.5, doubts), (5, []))


def test_a_small_answer_in_the_answer_sheet_can_be_corrected(rod):
    rod.grade(rod.fill(answer_sheet(rod), lambda row: rod.right(row["student"]) | {"1a": "0.2"}))
    rod.grade("--add", rod.sheet("fix.csv", {"s1": {"1a": rod.right("s1")["1a"]}}))
    assert rod.outcome() == (5, [])


def test_forgetting_a_wrong_file_does_not_hide_the_answers_that_it_pushed_out(rod):
    answers = rod.all_right("answers.csv", "s1")
    rod.grade(answers)
    wrong = rod.all_right("wrong.csv", "s1")
    rod.grade(rod.fill(wrong, lambda row: {"1a": "77"}))
    rod.grade("--forget", wrong, "--add", rod.all_right("b.csv", "s2"))
    assert rod.outcome() == (None, [DROPPED])
    rod.grade("--add", answers)
    assert rod.outcome() == (5, [])


@pytest.mark.parametrize("student", ["s1", "s2"])
def test_a_nought_for_a_blank_does_not_stand_for_a_late_answer(rod, student):
    rod.grade(rod.all_right("answers.csv", "s1"))
    rod.grade(rod.sheet("marks.csv", {student: {"1d": "0"}}), "--from-markers")
    rod.grade("--add", rod.sheet("late.csv", {student: rod.right(student) | {"1d": "It thins."}}))
    assert rod.outcome(student) == (5, ["an answer has changed since it was marked"])
    rod.grade(rod.fill(review_list(rod), lambda row: row["kind"] == "changed answer" and {"mark": "2"}))
    assert rod.outcome(student) == (7, [])


def test_a_cell_that_is_only_given_again_does_not_undo_a_second_marker(rod):
    rod.grade(rod.all_right("answers.csv"))
    rod.grade(rod.sheet("marks.csv", {"s1": {"1d": "2"}}), "--from-markers")
    rod.grade(rod.sheet("second.csv", {"s1": {"1d": "0.5"}}), "--from-markers")
    rod.grade(rod.sheet("marks.csv", {"s1": {"1d": "2"}, "s2": {"1d": "1"}}), "--from-markers")
    assert (rod.outcome("s1")[0], rod.outcome("s2")[0]) == (5.5, 6)


def test_a_review_list_that_is_saved_as_it_once_was_counts_again(rod):
    rod.grade(rod.all_right("answers.csv"))
    open_in_excel = review_list(rod).read_bytes()
    for mark in (2, 0, 2):
        review_list(rod).write_bytes(open_in_excel)
        rod.fill(review_list(rod), lambda row: row["label"] == "1d" and {"mark": mark})  # noqa: B023
        rod.grade()
        assert rod.outcome() == (5 + mark, [])


@pytest.mark.parametrize("columns", [("student", "label"), ("kind", "student", "label", "reason")])
def test_a_review_list_with_other_columns_is_kept(rod, columns):
    rod.grade(rod.all_right("answers.csv"))
    rows = [{key: row[key] for key in columns} | {"my mark": "2"} for row in read_csv(review_list(rod))]
    typed = write_rows(review_list(rod), rows).read_bytes()
    assert "Your version is kept" in rod.grade()
    assert typed in snapshot(rod.out / "submissions").values()


def test_an_untouched_row_of_a_list_with_no_ref_is_no_reading(rod):
    rod.grade(rod.sheet("answers.csv", {"s1": {"1a": "12 or 13"}}))
    write_rows(review_list(rod), [row | {"ref": ""} for row in read_csv(review_list(rod))])
    rod.grade(rod.all_right("answers.csv"))
    assert rod.outcome() == (5, [])


def test_a_remark_beside_a_notice_holds_nobody(rod):
    rod.grade(rod.sheet("first.csv", {"s1": {"1a": "77"}}), rod.all_right("answers.csv"))
    rod.grade(rod.fill(review_list(rod), lambda row: row["kind"] == "repeat" and {"comment": "Fine."}))
    assert rod.outcome() == (5, [])


def test_the_blank_sheet_shows_each_students_manual_parts(rod, picked):
    rows = {row["student"]: row["marks to give"] for row in read_csv(answer_sheet(rod))}
    assert rows[picked["number"]] == "1d out of 3; 1e out of 2"
    assert rows[picked["manual"]] == "1a out of 3; 1e out of 2"


def test_a_typed_in_answer_that_looks_like_a_mark_is_an_answer(rod, picked):
    student = picked["number"]
    rod.grade(
        rod.fill(answer_sheet(rod), lambda row: row["student"] == student and {"1a": "2", "1b": "44.4"})
    )
    assert (rod.part("1a", student)["typed"], rod.outcome(student)[1]) == ("2", [])


def settle(row):
    if row["student"] == "s1":
        return {"1d": {"mark": "2.5", "comment": "Nearly."}, "1e": {"mark": "50%"}}.get(row["label"])
    return None


@pytest.mark.parametrize("how", ["in place", "named", "a copy elsewhere"])
def test_the_review_list_gives_marks_comments_and_readings(rod, how):
    right = rod.right("s1")
    rod.grade(rod.sheet("answers.csv", {"s1": right | {"1a": "about right", "1b": "??", "1d": "1"}}))
    readings = {"1a": {"read_as": right["1a"]}, "1b": {"typed": right["1b"]}}
    path = rod.fill(review_list(rod), lambda row: settle(row) or readings.get(row["label"]))
    if how == "a copy elsewhere":
        path = shutil.move(path, rod.folder / "mine.csv")
    rod.grade(*([] if how == "in place" else [path]))
    for _ in range(2):
        assert rod.outcome() == (8.5, []) and is_final(rod)
        assert (rod.part("1d")["feedback"], rod.part("1a")["typed"]) == ("Nearly.", "about right")
        rod.grade()


def test_marks_from_one_review_list_survive_the_next(rod):
    rod.grade(rod.all_right("answers.csv"))
    for label, mark in MARKS.items():
        rod.grade(rod.fill(review_list(rod), lambda row: row["label"] == label and {"mark": mark}))  # noqa: B023
    assert rod.outcome() == (8.5, []) and is_final(rod)


def test_a_sheet_that_is_given_again_does_not_undo_a_later_review(rod):
    rod.grade(rod.all_right("answers.csv"))
    earlier = shutil.copy(review_list(rod), rod.folder / "second-opinion.csv")
    rod.grade(rod.fill(answer_sheet(rod), lambda row: {"1d": "1"}))
    rod.grade(rod.fill(earlier, settle))
    rod.grade(rod.fill(answer_sheet(rod), lambda row: row["student"] == "s2" and {"1e": "2"}))
    assert (rod.outcome("s1")[0], rod.outcome("s2")[0]) == (8.5, 8)


def test_a_student_cannot_hand_in_a_review_list(rod):
    rod.grade(rod.all_right("answers.csv"))
    row = {"action": "needed", "kind": "manual", "student": "s1", "label": "1d", "reason": "", "mark": "3"}
    forged = write_rows(rod.folder / "review.csv", [row])
    assert "laid out as a review list" in rod.grade("--add", forged, expect=1)
    rod.grade("--from-markers", forged)
    assert rod.outcome()[0] == 8


def test_a_mark_does_not_stand_for_an_answer_that_has_changed(rod, site):
    student = site.student()
    student.send(d="It thins.")
    rod.grade()
    rod.grade(rod.fill(review_list(rod), settle))
    assert rod.outcome() == (3.5, [])
    student.send(d="Strain gathers at the weakest section.")
    rod.grade()
    assert rod.outcome() == (3.5, ["an answer has changed since it was marked"])


@pytest.mark.parametrize("stamp", ["2027-01-02T10:00Z", "2027-01-02 10:00"])
def test_each_box_has_a_time_of_its_own(rod, site, stamp):
    student, right = site.student(), rod.right("s1")
    student.send(a=77)
    site.now = datetime(2027, 1, 3, tzinfo=UTC)
    student.send(b=right["1b"])
    rod.grade(rod.sheet("form.csv", {"s1": {"timestamp": stamp, "1a": right["1a"], "1b": "77"}}))
    assert rod.outcome() == (4, [])


def test_a_file_with_no_times_that_contradicts_an_online_answer_is_held(rod, site):
    student = site.student()
    student.send(a=77)
    rod.grade(rod.all_right("answers.csv"))
    assert rod.outcome() == (4, ["not clear which answer is the later"])
    student.send(a=78)
    rod.grade()
    assert rod.outcome() == (4, [])


def test_a_reading_settles_which_answer_counts(rod, site):
    site.student().send(a=77)
    rod.grade(rod.all_right("answers.csv"))
    rod.fill(review_list(rod), lambda row: row["label"] == "1a" and {"read_as": rod.right("s1")["1a"]})
    rod.grade()
    assert rod.outcome() == (5, [])


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("student,1a,1b\ns1,77,5,6\n", "a row that could not be read"),
        ("student,label,answer\ns1,9z,77\n", "answers to boxes that are not on the paper"),
    ],
)
def test_work_that_was_not_marked_holds_its_student(rod, text, reason):
    rod.write("more.csv", text)
    rod.grade(rod.all_right("answers.csv"), rod.folder / "more.csv")
    assert (rod.outcome("s1"), rod.outcome("s2")) == ((5, [reason]), (5, []))
    assert any("77" in row["typed"] for row in read_csv(review_list(rod)))


def test_a_low_score_under_another_papers_code_is_held(rod):
    rod.grade(
        rod.sheet("a.csv", {"s1": {"paper": "XX2XX2", "1a": "77"}, "s2": {"paper": "X", **rod.right("s2")}})
    )
    assert (rod.outcome("s1"), rod.outcome("s2")) == ((0, ["the paper code is not their own"]), (5, []))


def test_a_column_that_no_file_has_is_reported(rod):
    assert "No file has a column for 1b, 1c" in rod.grade(rod.sheet("a.csv", {"s1": {"1a": "77"}}))


@pytest.mark.parametrize("change", ["online", "key", "adjustments"])
def test_an_export_holds_back_grades_that_have_been_overtaken(rod, site, change):
    rod.grade(rod.all_right("answers.csv"))
    rod.grade(rod.fill(answer_sheet(rod), lambda row: MARKS))
    export = "export", "moodle-csv", rod.out, "--out", rod.folder / "lms.csv"
    rod.enrol("s1", "s2", "s3", "s4")
    rod.rebuild()
    assert "3 of 3" in run(*export).output
    if change == "online":
        site.student().send(a=77)
    elif change == "key":
        rod.rebuild(factor=2)
    else:
        rod.write("out/adjustments.yaml", "drop: 1a")
    assert "grade again" in run(*export, expect=0 if change == "online" else 1).output
    rod.grade()
    assert "grade again" not in run(*export).output


def test_the_log_only_grows_and_a_plain_regrade_adds_nothing(rod):
    answers = rod.all_right("answers.csv")
    rod.grade(answers)
    before = snapshot(rod.out / "submissions")
    rod.grade()
    rod.grade(answers)
    assert snapshot(rod.out / "submissions") == before
    with closing(sqlite3.connect(rod.out / "submissions" / "log.sqlite")) as log:
        rows = log.execute("SELECT student, speaker, content FROM entries WHERE kind = 'answer'").fetchall()
        for statement in ("DELETE FROM entries", "UPDATE entries SET student = ''"):
            with pytest.raises(sqlite3.IntegrityError):
                log.execute(statement)
    assert ("s1", "student", rod.right("s1")) in [(id, who, json.loads(said)) for id, who, said in rows]


def test_grades_follow_from_the_record_and_the_log_alone(rod):
    rod.grade(rod.all_right("answers.csv"))
    rod.grade(rod.fill(answer_sheet(rod), lambda row: MARKS))
    expected, bare = rod.grades(), rod.folder / "bare"
    for name in ("private/record.json", "submissions/log.sqlite"):
        (bare / name).parent.mkdir(parents=True)
        shutil.copy(rod.out / name, bare / name)
    rod.out = bare
    rod.grade()
    assert rod.grades() == expected
