"""What holds for every format."""

import pytest

from tests.lms.samples import ada, ben, cy

FORMATS = ["canvas-csv", "canvas-json", "moodle-csv", "brightspace-csv", "blackboard-csv", "lti-ags"]
every_format = pytest.mark.parametrize("format", FORMATS)


def enrolled(make, *score, **more):
    made = make(*score, **more)
    return made | {"lms_ids": {"lti_user_id": f"lti-{made['id']}"}}


def posted(exported):
    return [data["posted_grade"] for data in exported.json["grade_data"].values()]


@every_format
def test_an_absent_student_is_left_out_but_a_zero_is_sent(export, format):
    exported = export(format, [enrolled(ada, 0), enrolled(cy)])
    assert "S00041" in exported.text
    assert "S00043" not in exported.text
    assert "handed nothing in: Cy Łuk (S00043)" in exported.said


@every_format
def test_a_pending_grade_needs_the_instructors_say(export, format):
    students = [enrolled(ada), enrolled(ben, pending=["possibly copied"])]
    held, sent = export(format, students), export(format, students, "--include-pending")
    assert "S00042" not in held.text
    assert "Ben Koh (S00042): possibly copied" in held.said
    assert "S00042" in sent.text
    assert "Ben Koh (S00042)" in sent.said
    for private in ("copied", "TYPED", "F_drained"):
        assert private not in sent.text


@pytest.mark.parametrize(
    ("students", "message"),
    [([], "No student has"), ([cy()], "No student has"), ([ada(pending=["1c"])], "--include-pending")],
)
def test_with_nothing_to_send_no_file_is_written(export, students, message):
    exported = export("canvas-csv", students)
    assert (exported.status, exported.text) == (1, None)
    assert message in exported.said.partition("Error:")[2]


@pytest.mark.parametrize(
    ("format", "where"),
    list(
        zip(
            FORMATS,
            ["Grades > Import", "update_grades", "CSV file", "> Import", "> Upload", "/scores"],
            strict=True,
        )
    ),
)
def test_an_export_ends_with_where_to_import_it(export, format, where):
    assert where in export(format, [enrolled(ada)]).said.partition("Wrote the grades of 1 of 1")[2]


@pytest.mark.parametrize(
    ("score", "max_score", "options", "expected"),
    [
        (17.5, 20, ["--out-of", "100"], "87.5"),
        (10.7, 20, ["--out-of", "5"], "2.68"),
        (20, 20, ["--out-of", "1250"], "1250"),
        (10, 30, [], "6.67"),
        (18, 18, [], "20"),
        (0.1 + 0.2, 20, [], "0.3"),
        (7.125, 20, [], "7.125"),
        (-1, 20, [], "0"),
        (21, 20, [], "21"),
    ],
)
def test_rescaling(export, score, max_score, options, expected):
    assert posted(export("canvas-json", [ada(score, max_score=max_score)], *options)) == [expected]


def test_papers_with_different_totals_are_announced(export):
    exported = export("canvas-json", [ada(10), ben(9, max_score=18)])
    assert posted(exported) == ["10", "10"]
    assert "totals differ" in exported.said


@pytest.mark.parametrize("maximum", ["0", "-5", "nan", "inf", "ten"])
def test_an_impossible_maximum_is_wrong_usage(export, maximum):
    assert export("canvas-csv", [ada()], "--out-of", maximum).status == 2


@pytest.mark.parametrize(
    ("format", "key"),
    [
        ("canvas-csv", "SIS User ID"),
        ("canvas-json", "SIS User ID"),
        ("moodle-csv", "ID number"),
        ("brightspace-csv", "OrgDefinedId"),
        ("blackboard-csv", "Username"),
    ],
)
def test_a_plain_roster_works_and_says_what_was_assumed(export, format, key):
    exported = export(format, [ada()])
    assert exported.status == 0
    assert f"id is written as their {key}" in exported.said


@pytest.mark.parametrize("format", FORMATS[:-1])
def test_users_text_is_no_formula(export, format):
    exported = export(format, [ada(feedback="=1+1") | {"name": "=cmd()"}], title="@Exam")
    assert not [cell for row in exported.rows for cell in row if cell.startswith(("=", "@"))]
