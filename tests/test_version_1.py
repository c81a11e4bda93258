"""An exam built and graded in the first formats, without its PDFs. Every release must still open it."""

import json
import shutil
from pathlib import Path

import pytest

from quizgen.exams.folder import ExamFolder
from quizgen.web.homework import Homework
from tests.support import read_csv, run
from tests.web.sample import Visitor

FIXTURE = Path(__file__).parent / "fixtures" / "version-1"


@pytest.fixture
def copy(tmp_path):
    return Path(shutil.copytree(FIXTURE, tmp_path / "copy"))


def load(path):
    return json.loads(path.read_bytes())


def marks(out):
    students = load(out / "results" / "grades.json")["students"]
    fields = ("label", "problem", "answer", "typed", "status", "score", "max_score")
    return {
        s["id"]: (s["score"], [[part[field] for field in fields] for part in s["parts"]]) for s in students
    }


def build(copy, out):
    run("build", copy / "course" / "exam.yaml", "--roster", copy / "course" / "roster.csv", "--out", out)


def test_it_regrades_to_the_same_marks_from_its_folder_alone(copy):
    shutil.rmtree(copy / "course")
    shutil.rmtree(copy / "out" / "results")
    run("grade", copy / "out")
    assert marks(copy / "out") == marks(FIXTURE / "out")


def test_its_seed_still_gives_the_same_papers(copy):
    build(copy, copy / "fresh")
    assert (
        load(copy / "fresh/private/record.json")["papers"]
        == load(FIXTURE / "out/private/record.json")["papers"]
    )
    assert read_csv(copy / "fresh/private/key.csv") == read_csv(FIXTURE / "out/private/key.csv")


def test_it_takes_a_late_enrolment(copy):
    with (copy / "course" / "roster.csv").open("a", encoding="utf-8") as roster:
        roster.write("00100,Sample Latecomer,\n")
    build(copy, copy / "out")
    run("grade", copy / "out", "--no-feedback")
    assert marks(FIXTURE / "out").items() < marks(copy / "out").items()


def test_its_stored_grades_export(copy):
    run("export", "moodle-csv", copy / "out", "--out", copy / "moodle.csv")
    assert [list(row.values())[:2] for row in read_csv(copy / "moodle.csv")] == [
        ["sample1@example.edu", "33"],
        ["sample4@example.edu", "32"],
    ]


def test_its_access_codes_and_online_answers_still_work(copy):
    app = Homework(ExamFolder(copy / "out"), pytest.fail)
    student = Visitor(app.test_client(), load(copy / "out/private/access.json")["students"]["00105"])
    page = student.client.get("/question/1").text
    app.log.close()
    assert marks(FIXTURE / "out")["00105"][1][1][3] in page
