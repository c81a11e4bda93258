from collections import Counter

import pytest

from tests.support import read_csv, run


@pytest.mark.parametrize(("name", "marks"), [("starter", 67), ("quiz", 10), ("midterm", 50), ("final", 100)])
def test_a_ready_exam_builds_without_a_warning(tmp_path, name, marks):
    run("init", tmp_path, "--from", name)
    exam = tmp_path / "exam.yaml"
    lines = exam.read_text(encoding="utf-8").splitlines()
    exam.write_text(
        "\n".join("seed: 1" if line.startswith("seed:") else line for line in lines), encoding="utf-8"
    )
    result = run("build", exam, "--roster", tmp_path / "roster.csv", "--out", tmp_path / "out")
    assert "Warning" not in result.stderr
    totals = Counter()
    for row in read_csv(tmp_path / "out" / "private" / "key.csv"):
        totals[row["student"]] += float(row["marks"])
    assert list(totals.values()) == pytest.approx([marks] * 12)


def test_each_course_gets_its_own_seed(tmp_path):
    run("init", tmp_path / "a")
    run("init", tmp_path / "b")
    assert (tmp_path / "a" / "exam.yaml").read_bytes() != (tmp_path / "b" / "exam.yaml").read_bytes()


def test_nothing_is_overwritten(tmp_path):
    (tmp_path / "roster.csv").write_bytes(b"mine")
    run("init", tmp_path)
    exam = (tmp_path / "exam.yaml").read_bytes()
    assert "already exists" in run("init", tmp_path, expect=1).stderr
    assert [(tmp_path / name).read_bytes() for name in ("roster.csv", "exam.yaml")] == [b"mine", exam]
