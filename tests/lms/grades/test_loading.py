import json

import pytest

from quizgen.errors import InputError
from quizgen.lms.grades.loading import load_grades
from tests.lms.samples import ada, run, write_grades

EXAM = {"title": "Midterm", "max_score": 20}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "damaged"),
        (b'{"format": 1,\n"exam": {', "line 2: The file is damaged"),
        (b"\x80\x81\x82", "damaged"),
        (b"[" * 100_000, "damaged"),
        (b"[1]", "no format number"),
        (b'{"format": 2, "anything": 1}', "newer quizgen .* Upgrade"),
        (b'{"format": 1, "students": []}', "damaged at exam"),
        (json.dumps({"format": 1, "exam": EXAM, "students": [ada("lots")]}).encode(), "students.0.score"),
        (json.dumps({"format": 1, "exam": EXAM, "students": [ada(float("nan"))]}).encode(), "damaged"),
    ],
    ids=range(9),
)
def test_a_faulty_file_gets_one_message(tmp_path, content, message):
    (tmp_path / "grades.json").write_bytes(content)
    with pytest.raises(InputError, match=message):
        load_grades(tmp_path)


def test_missing_grades_say_what_to_run(tmp_path):
    with pytest.raises(InputError, match="quizgen grade"):
        load_grades(tmp_path)
    with pytest.raises(InputError, match="no such folder"):
        load_grades(tmp_path / "typo")


@pytest.mark.parametrize("place", [".", "results", "results/grades.json"])
def test_unknown_fields_are_ignored_wherever_the_file_is_named(tmp_path, place):
    write_grades(tmp_path, [ada() | {"a_later_field": 3}])
    assert load_grades(tmp_path / place).students[0].score == 17.5


def test_an_export_never_replaces_its_source(tmp_path):
    write_grades(tmp_path, [ada()])
    result = run("export", "canvas-json", tmp_path, "--out", tmp_path / "results" / "grades.json")
    assert result.exit_code == 1
    assert load_grades(tmp_path).students[0].score == 17.5


def test_an_unknown_format_gets_a_near_match(tmp_path):
    result = run("export", "canvas_csv", tmp_path, "--out", tmp_path / "x")
    assert result.exit_code == 2
    assert "Did you mean 'canvas-csv'?" in result.stderr
