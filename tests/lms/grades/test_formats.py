"""Each format against its LMS's documented layout and rules."""

import re
from datetime import UTC, datetime

import pytest

from tests.lms.samples import ada, ben, cy, student

COMMENT = "Midterm: 17.5 / 20\n1b (0.5 / 3): Check the sign."


def test_canvas_json_is_keyed_by_student_with_grades_as_strings(export):
    students = [ada(canvas_id="4711"), ben(sis_user_id="0042"), cy(3, sis_login_id="cluk")]
    data = export("canvas-json", students).json["grade_data"]
    assert list(data) == ["4711", "sis_user_id:0042", "sis_login_id:cluk"]
    assert data["4711"] == {"posted_grade": "17.5", "text_comment": COMMENT}


@pytest.mark.parametrize(
    ("id", "options", "key"),
    [
        ("4711", [], "sis_user_id:4711"),
        ("4711", ["--id-is", "canvas-id"], "4711"),
        ("aames", ["--id-is", "sis-login-id"], "sis_login_id:aames"),
        ("ada@example.edu", [], "sis_login_id:ada@example.edu"),
    ],
)
def test_a_student_number_is_a_canvas_id_only_when_told(export, id, options, key):
    exported = export("canvas-json", [student(id, "Ada", 5)], "--no-comments", *options)
    assert exported.json == {"grade_data": {key: {"posted_grade": "5"}}}


def test_a_canvas_id_must_be_a_number(export):
    assert export("canvas-json", [ada()], "--id-is", "canvas-id").status == 1


def test_canvas_csv_has_every_identity_column_in_order(export):
    students = [ada(canvas_id="4711", sis_user_id="S00041", sis_login_id="aames", section="Sec 1"), cy()]
    assert export("canvas-csv", students, "--assignment", "905").text == (
        "Student,ID,SIS User ID,SIS Login ID,Section,Midterm (905)\r\n"
        "    Points Possible,,,,,20\r\n"
        "Ada Ames,4711,S00041,aames,Sec 1,17.5\r\n"
    )


def test_canvas_csv_never_puts_a_student_number_under_id(export):
    rows = export("canvas-csv", [student("004711", "Ames,\nAda", 20)], "--out-of", "1250").rows
    assert rows[2] == ["Ames, Ada", "", "004711", "", "", "1250"]


@pytest.mark.parametrize(
    ("title", "options", "header"),
    [
        ("Exam (2026)", [], "Exam 2026"),
        ("Exam (2026)", ["--assignment", "905"], "Exam (2026) (905)"),
        ("Statics Final Score", [], "Statics Final-Score"),
        ("Final Grade", ["--assignment", "905"], "Final-Grade (905)"),
        ("Final exam", [], "Final exam"),
        ("Midterm", ["--column", "Test 1 (905)"], "Test 1 (905)"),
    ],
)
def test_canvas_csv_header_cannot_be_misread(export, title, options, header):
    assert export("canvas-csv", [ada()], *options, title=title).rows[0][-1] == header


def test_canvas_csv_refuses_a_column_that_canvas_would_skip(export):
    assert "Canvas ignores" in export("canvas-csv", [ada()], "--column", "Current Points").said


def test_lti_score(export):
    (score,) = export("lti-ags", [ada(lti_user_id="a6d5c443")]).json
    timestamp = score.pop("timestamp")
    assert re.fullmatch(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}\+00:00", timestamp)
    assert abs(datetime.now(UTC) - datetime.fromisoformat(timestamp)).total_seconds() < 600
    assert score == {
        "userId": "a6d5c443",
        "scoreGiven": 17.5,
        "scoreMaximum": 20,
        "activityProgress": "Completed",
        "gradingProgress": "FullyGraded",
        "comment": COMMENT,
        "https://canvas.instructure.com/lti/submission": {"new_submission": False},
    }


def test_lti_takes_an_lms_id_but_no_student_number_unless_told(export):
    refused = export("lti-ags", [ada(email="ada@example.edu")])
    assert (refused.status, refused.text) == (1, None)
    assert "--id-is" in refused.said
    assert export("lti-ags", [ada()], "--id-is", "lti-user-id").json[0]["userId"] == "S00041"
    assert export("lti-ags", [ada(moodle_id="57")]).json[0]["userId"] == "57"


def test_moodle_csv_has_only_student_rows_and_escaped_feedback(export):
    students = [ada(email="ada@example.edu", feedback='R&D <b>, "x"\nnext'), cy(email="cy@example.edu")]
    assert export("moodle-csv", students).rows == [
        ["Email address", "Midterm", "Midterm feedback"],
        ["ada@example.edu", "17.5", 'Midterm: 17.5 / 20<br>1b (0.5 / 3): R&amp;D &lt;b&gt;, "x" next'],
    ]


def test_moodle_csv_holds_no_row_that_would_cancel_the_import(export):
    students = [
        ada(21, email="ada@example.edu"),
        ben(-2, email="ben@example.edu"),
        cy(5),
        student("4", "Di", 5, email="twins@example.edu"),
        student("5", "Ed", None, email="Twins@example.edu"),
    ]
    exported = export("moodle-csv", students, "--no-comments")
    assert exported.rows == [
        ["Email address", "Midterm"],
        ["ada@example.edu", "20"],
        ["ben@example.edu", "0"],
    ]
    for warning in ("(S00041) gets 20", "(S00042) gets 0", "for them: Cy Łuk", "another student: Di (4)"):
        assert warning in exported.said


@pytest.mark.parametrize(
    ("students", "options", "keys"),
    [
        ([ada(), ben()], [], ["ID number", "S00041", "S00042"]),
        ([ada(email="a@example.edu", username="a"), ben(username="b")], [], ["Username", "a", "b"]),
        ([ada(moodle_id="57", email="a@example.edu")], [], ["Moodle user ID", "57"]),
        ([ada(email="a@example.edu")], ["--id-is", "username"], ["Username", "S00041"]),
        ([student("a@example.edu", "Ada", 1)], [], ["Email address", "a@example.edu"]),
    ],
)
def test_moodle_csv_uses_one_key_for_everyone(export, students, options, keys):
    assert [row[0] for row in export("moodle-csv", students, *options).rows] == keys


def test_brightspace_csv(export):
    assert export("brightspace-csv", [ada(org_defined_id="#S00041"), ben(username="bkoh")]).text == (
        "OrgDefinedId,Username,Midterm Points Grade,End-of-Line Indicator\r\nS00041,,17.5,#\r\n,bkoh,12,#\r\n"
    )


def test_blackboard_without_its_sheet_warns_of_the_new_column(export):
    exported = export("blackboard-csv", [ada(username="aames")])
    assert exported.text == '"Username","Midterm"\r\n"aames","17.5"\r\n'
    assert "new text column worth 0 points" in exported.said
