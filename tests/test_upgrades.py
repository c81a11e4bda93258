"""An exam that the first release built from its own banks, in mid-term; and one in today's formats."""

import json
import os
import shutil
import sqlite3
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path

import pypdf
import pytest

from quizgen.resources import BANKS
from tests.marks.interruptions import run_killed
from tests.support import Course, read_csv, run, snapshot
from tests.test_version_1 import marks
from tests.web.sample import Site

FIXTURES = Path(__file__).parent / "fixtures"
FIRST = FIXTURES / "version-1-built-in"


class Stored(Course):
    """A copy of a fixture."""

    def __init__(self, fixture, folder):
        self.root = Path(shutil.copytree(fixture, folder / "copy"))
        self.folder, self.out = self.root / "course", self.root / "out"

    def edit(self, name, old, new):
        replace_in(self.folder / name, old, new)

    def grade(self, *arguments, expect=0):
        return run("grade", self.out, "--no-feedback", *arguments, expect=expect).output


def replace_in(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


@pytest.fixture
def old(tmp_path):
    return Stored(FIRST, tmp_path)


@pytest.fixture
def bank(tmp_path, monkeypatch):
    """A copy of the built-in soil bank, which quizgen takes for its own."""
    banks = Path(shutil.copytree(BANKS, tmp_path / "banks"))
    for module in ("problems.catalogue", "problems.source", "exams.frozen_catalogue"):
        monkeypatch.setattr(f"quizgen.{module}.BANKS", banks)
    return banks / "soil-mechanics"


def file_of(bank, id):
    return next(file for file in bank.rglob(f"{id}.yaml") if file.parent.name != "pieces")


UPGRADES = {
    "reworded": lambda bank: replace_in(file_of(bank, "cu-triaxial"), "A saturated sample", "A wet sample"),
    "new formula": lambda bank: replace_in(file_of(bank, "cu-triaxial"), "is: q_f / 2", "is: q_f / 2.5"),
    "removed": lambda bank: [file_of(bank, id).unlink() for id in ("cu-triaxial", "infinite-slope")],
    "topic grown": lambda bank: shutil.copy(file_of(bank, "infinite-slope"), bank / "another-slope.yaml"),
    "piece redrawn": lambda bank: (bank / "pieces" / "infinite-slope.yaml").write_text("draw: []"),
}


@pytest.mark.parametrize("upgrade", UPGRADES.values(), ids=UPGRADES)
def test_it_takes_a_latecomer_and_a_new_deadline_and_keeps_its_papers(old, bank, upgrade):
    upgrade(bank)
    papers, key = snapshot(old.out / "handout" / "papers"), old.key()
    old.edit("exam.yaml", "2027-03-01", "2027-04-01")
    old.edit("roster.csv", "S3,", "S0,Sample Latecomer\nS3,")
    for _ in range(2):
        assert "your changes" not in old.build().stderr
    assert papers.items() < snapshot(old.out / "handout" / "papers").items()
    assert [row for row in old.key() if row["student"] != "S0"] == key
    assert "0 marks changed" in old.grade()
    assert marks(FIRST / "out").items() < marks(old.out).items()


def test_the_new_version_of_a_problem_is_taken_only_when_asked_for(old, bank):
    old.build("--update-problems", "--force")
    UPGRADES["new formula"](bank)
    key = old.key()
    assert "newer versions of cu-triaxial" in old.build("--force").stderr
    assert old.key() == key
    assert "changes to cu-triaxial" in old.build("--update-problems").stderr
    assert old.key() != key


def test_an_own_problem_keeps_the_built_in_pieces_that_it_was_issued_with(course, bank):
    shutil.copy(file_of(bank, "infinite-slope"), course.folder / "mine.yaml")
    course.set_exam(problems="[mine.yaml]")
    course.build()
    (bank / "pieces" / "infinite-slope.yaml").write_text("draw: []")
    assert "3 issued before are unchanged" in course.build().stderr


def test_its_online_answers_and_attempts_are_served_after_a_rebuild(old):
    old.edit("exam.yaml", "2027-03-01", "2027-04-01")
    old.build()
    site = Site(old)
    with closing(site.app.log):
        site.now = datetime(2027, 3, 15, tzinfo=UTC)
        student = site.student("S2")
        parts = student.send()
        assert (parts["a"]["status"], parts["b"]["typed"]) == ("correct", "7777")
        assert student.send(b=8888)["b"]["locked"]
    old.grade()
    assert marks(old.out)["S2"][1][1][3] == "8888"


def test_a_server_of_the_first_release_may_still_be_running(old):
    old.grade()
    with closing(sqlite3.connect(old.out / "submissions" / "answers.sqlite")) as database, database:
        again = "SELECT NULL, student, issue, kind, part, '9999', time FROM events WHERE id = 3"
        database.execute(f"INSERT INTO events {again}")
    old.grade()
    assert marks(old.out)["S2"][1][1][3] == "9999"


def test_its_manifest_is_derived_and_its_own_files_are_left_as_they_were(old):
    before = snapshot(old.out)
    old.build()
    old.grade()
    after = snapshot(old.out)
    assert before["private/record.json"] in snapshot(old.out / "private" / "replaced").values()
    assert all(after[name] == data for name, data in before.items() if name.startswith("submissions"))
    question = json.loads(after["private/manifests/build-2.json"])["papers"]["S1"]["questions"][0]
    labelled = {row["label"]: row["answer"] for row in old.key() if row["problem"] == "cu-triaxial"}
    assert {label: box["part"] for label, box in question["boxes"].items()} == labelled


def test_its_marks_keep_their_share_if_the_first_thing_done_is_to_rescale(old):
    old.edit("exam.yaml", "marks: 10", "marks: 20")
    old.build("--force")
    old.grade()
    share = [(part[5] / part[6]) for part in marks(FIRST / "out")["S1"][1]]
    assert [(part[5] / part[6]) for part in marks(old.out)["S1"][1]] == pytest.approx(share)


@pytest.mark.parametrize(
    ("edit", "score"), [(("fixture", "fixture"), 2), (("cu-triaxial", "uu-triaxial"), None)]
)
def test_its_returned_pdf_is_marked_by_it_and_by_no_copy_of_it(old, edit, score):
    old.edit("exam.yaml", *edit)
    if score is None:
        shutil.rmtree(old.out)
        old.build()
    output = old.grade("--add", old.root / "returned.pdf", old.root / "answers.csv")
    assert (marks(old.out)["S3"][0], "from another exam" in output) == (score, score is None)


def test_a_mark_that_the_upgrade_moves_says_so(old):
    path = old.out / "results" / "grades.json"
    grades = json.loads(path.read_bytes())
    grades["students"][0]["parts"][0] |= {"score": 0, "status": "wrong"}
    path.write_text(json.dumps(grades), encoding="utf-8")
    assert "The upgrade of quizgen moved 1 of them" in old.grade()
    (change,) = read_csv(old.out / "results" / "changes.csv")
    assert "upgrade" in change["reason"]


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
@pytest.mark.parametrize("command", ["grade", "build"])
def test_a_kill_at_any_point_of_the_migration_loses_nothing(tmp_path, command):
    for at in range(0, 200, 1 if command == "grade" else 7):
        old = Stored(FIRST, tmp_path / str(at))
        arguments = old.build_arguments() if command == "build" else ["grade", old.out, "--no-feedback"]
        was_killed = run_killed(arguments, at)
        old.grade()
        assert marks(old.out) == marks(FIRST / "out")
        if not was_killed:
            break
    assert 10 < at < 199


def test_todays_formats_regrade_to_the_same_marks(tmp_path):
    stored = Stored(FIXTURES / "version-2", tmp_path)
    shutil.rmtree(stored.out / "results")
    stored.grade()
    assert marks(stored.out) == marks(FIXTURES / "version-2" / "out")
    assert "3 of 3" in run("export", "moodle-csv", stored.out, "--out", tmp_path / "lms.csv").output


def test_scans_and_the_desks_decisions_regrade_to_the_same_marks(tmp_path):
    """Scanned pages and a loose one, readings, ticked rubric lines, a changed worth, an undo and a ruling."""
    stored = Stored(FIXTURES / "version-2-scanned", tmp_path)
    assert "2 of 2" in run("export", "mail-merge", stored.out, "--out", tmp_path / "list.csv").output
    shutil.rmtree(stored.out / "results")
    stored.grade()
    assert marks(stored.out) == marks(FIXTURES / "version-2-scanned" / "out")
    assert [marks(stored.out)[student][0] for student in ("s1", "s2")] == [4.5, 3.5]


def test_todays_corner_codes_are_read_by_later_releases(tmp_path):
    stored = Stored(FIXTURES / "version-2-scanned", tmp_path)
    (pile,) = (stored.out / "submissions" / "files").iterdir()
    pile = shutil.move(pile, tmp_path)
    shutil.rmtree(stored.out / "submissions")
    run("scan", stored.out, pile, "--workers", 1)
    stored.grade()
    pages = [(row["student"], row["page"]) for row in read_csv(stored.out / "results" / "pages.csv")]
    assert pages[:4] == [("s1", "1"), ("s1", "2"), ("s2", "1"), ("s2", "2")]


def test_todays_formats_take_a_late_enrolment(tmp_path):
    stored = Stored(FIXTURES / "version-2", tmp_path)
    stored.edit("roster.csv", "S3,", "S0,Sample Latecomer\nS3,")
    stored.build()
    assert "0 marks changed" in stored.grade()


def test_its_boxes_are_found_where_its_own_form_fields_are(old):
    old.build()
    (file,) = (old.out / "private" / "manifests").iterdir()
    manifest = json.loads(file.read_text(encoding="utf-8"))
    boxes = {
        label: box for one in manifest["papers"]["S2"]["questions"] for label, box in one["boxes"].items()
    }
    fields = {}
    for number, page in enumerate(pypdf.PdfReader(FIRST / "out/handout/papers/S2.pdf").pages, 1):
        for field in page.annotations or ():
            left, bottom, right, top = field["/Rect"]
            fields[field["/T"]] = number, left, bottom, right - left, top - bottom
    assert len(fields.keys() & boxes.keys()) == 13
    for label in fields.keys() & boxes.keys():
        assert boxes[label]["position"] == pytest.approx(fields[label], abs=0.1)
