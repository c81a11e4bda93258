import pytest

from tests.support import run, snapshot


@pytest.mark.parametrize("kind", ["canvas-json", "moodle-xml", "practice-html"])
def test_an_export_replaces_nothing_that_matters(course, kind):
    course.build()
    course.write("answers.csv", "student,1a\ns1,1\n")
    run("grade", course.out, course.folder / "answers.csv", "--no-feedback")
    before = snapshot(course.folder)
    for path in (
        *("exam.yaml", "out/adjustments.yaml", "out/private/record.json", "out/private/key.csv"),
        *("out/results/grades.json", "out/submissions/answers.sqlite", "out/handout/export"),
    ):
        assert (
            "Choose another --out"
            in run("export", kind, course.out, "--out", course.folder / path, expect=1).stderr
        )
    assert snapshot(course.folder) == before
