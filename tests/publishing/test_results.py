"""`quizgen grade` and `quizgen demo`, as an instructor runs them."""

import csv
import json
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner
from pypdf import PdfReader, PdfWriter

from quizgen.cli.main import cli
from quizgen.errors import OutputError
from quizgen.publishing import demo, results
from quizgen.results.grades import Grades
from tests.marking.samples import FOOTING

BUILD = "build", "exam.yaml", "--roster", "roster.csv", "--out", "out"


def run(*arguments, code=0):
    result = CliRunner().invoke(cli, arguments, catch_exceptions=False)
    assert result.exit_code == code, result.output
    return result.output


def grade(*arguments, code=0):
    return run("grade", "out", "--no-feedback", *arguments, code=code)


def write(name, text):
    Path(name).write_text(text, encoding="utf-8")
    return name


def rows(name):
    with open(f"out/{name}", encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def students():
    return {
        s.id: s for s in Grades.model_validate_json(Path("out/results/grades.json").read_bytes()).students
    }


def scores():
    return {id: student.score for id, student in students().items()}


def key(student, label):
    return next(r["value"] for r in rows("private/key.csv") if (r["student"], r["label"]) == (student, label))


def right(name, *ids):
    """A file in which these students answer 1a, for 2 marks."""
    return write(name, "student,1a\n" + "".join(f"{id},{key(id, '1a')}\n" for id in ids))


def feedback_text(student):
    return " ".join(page.extract_text() for page in PdfReader(f"out/results/feedback/{student}.pdf").pages)


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("built")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        write("footing.yaml", FOOTING)
        write("exam.yaml", "title: R&D <b>\nseed: results\nfillable: true\nproblems: [footing.yaml]\n")
        write("roster.csv", "id,name\nA,=1+1\nB,Sample B\nC,Sample C\n")
        run(*BUILD)
    return folder


@pytest.fixture(autouse=True)
def course(built, tmp_path, monkeypatch):
    shutil.copytree(built, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)


def test_the_key_earns_every_automatic_mark_and_manual_parts_wait():
    grade("out/private/key.csv")
    assert {(s.score, s.max_score, *s.pending) for s in students().values()} == {
        (7, 10, "manual marks awaited: 1g")
    }


def test_the_results():
    run("grade", "out", write("a.csv", f"student,1a,1b\nA,{key('A', '1a')},=cmd()\nZ,1,2\n"))
    assert scores() == {"A": 2, "B": None, "C": None}
    document = json.loads(Path("out/results/grades.json").read_bytes())
    assert Grades.model_validate(document).model_dump() == document
    assert [(r["name"], r["score"], r["1a"]) for r in rows("results/gradebook.csv")][:2] == [
        ("'=1+1", "2", "2"),
        ("Sample B", "", ""),
    ]
    needed = {r["kind"]: r["typed"] for r in rows("results/review.csv") if r["action"] == "needed"}
    assert needed == {"unreadable": "'=cmd()", "unknown student": "id: Z; 1a: 1; 1b: 2", "manual": ""}
    report = Path("out/results/report.html").read_text(encoding="utf-8")
    assert "R&amp;D &lt;b&gt;" in report
    assert not any(text in report for text in ("<script", "http:", "https:", "nan"))
    assert [path.name for path in Path("out/results/feedback").iterdir()] == ["A.pdf"]
    assert "2 out of 10" in feedback_text("A")


@pytest.mark.parametrize("flags", [[], ["--show-answers"]])
def test_feedback_gives_the_answers_only_if_asked(flags):
    run("grade", "out", write("a.csv", "student,1a\nA,1\n"), *flags)
    assert (f"{float(key('A', '1d')):.4g}" in feedback_text("A")) == bool(flags)


def test_late_files_add_and_a_regrade_needs_none_of_them():
    grade(right("first.csv", "A"))
    grade("--add", right("late.csv", "B"))
    Path("first.csv").unlink()
    assert "first.csv: 1 student (kept from before)" in grade()
    assert scores() == {"A": 2, "B": 2, "C": None}
    grade("--forget", "first.csv")
    assert scores() == {"A": None, "B": 2, "C": None}


@pytest.mark.parametrize("flags", [[], ["--add"]])
def test_the_file_just_named_wins(flags):
    grade(right("good.csv", "A"))
    grade(write("bad.csv", "student,1a,1b\nA,7777,7777\n"), *flags)
    assert scores()["A"] == 0
    grade("good.csv", *flags)
    assert scores()["A"] == 2


def test_the_named_files_replace_earlier_ones_and_say_so():
    grade(right("trial.csv", "A"))
    assert "not trial.csv" in grade(right("real.csv", "C"))
    assert scores() == {"A": None, "B": None, "C": 2}
    assert len(list(Path("out/submissions/files").glob("*-trial.csv"))) == 1


def test_a_corrected_file_replaces_itself_and_says_who_is_lost():
    grade(right("a.csv", "A", "B"))
    write("a.csv", "student,1a,1b\nA,,1\n")
    assert "Changed since it was read: a.csv" in grade()
    output = grade("a.csv")
    assert scores() == {"A": 0, "B": None, "C": None}
    assert "no longer has answers from B" in output
    grade(write("a.csv", "student,1a\nA,1\n"), output.split("earlier copy with --add: ")[1].splitlines()[0])
    assert scores() == {"A": 0, "B": 2, "C": None}


def test_a_file_that_cannot_be_read_changes_nothing():
    assert "no answers to grade" in grade(code=1)
    grade(right("a.csv", "A"))
    assert "nothing was changed" in grade(write("a.csv", "nonsense\n"), "missing.csv", code=1)
    assert "the earlier copy counts" in grade("a.csv", right("b.csv", "B"))
    assert scores() == {"A": 2, "B": 2, "C": None}


def test_a_late_enrolment_finds_answers_that_were_kept():
    grade(write("a.csv", "student,1a\nA,1\nD,1\n"))
    write("roster.csv", Path("roster.csv").read_text(encoding="utf-8") + "D,Sample D\n")
    run(*BUILD)
    grade()
    assert scores()["D"] == 0


def test_half_a_surrogate_pair_does_not_stop_the_grading():
    grade(right("a.csv", "A"), write("b.json", json.dumps({"B": {"1a": key("B", "1a"), "1b": "\ud800"}})))
    assert scores() == {"A": 2, "B": 2, "C": None}


def test_only_markers_give_manual_marks():
    assert "add --from-markers" in grade(write("own.csv", "student,1g\nA,3\nB,3\n"))
    assert scores()["A"] == 0
    grade(write("marks.csv", "student,1g\nA,2.5\nB,30\n"), "--from-markers")
    grade(write("again.csv", "student,1g\nA,3\n"))
    assert [(s.score, s.pending) for s in students().values()][:2] == [
        (2.5, []),
        (0, ["manual marks awaited: 1g"]),
    ]
    assert any("'30' is not a mark" in row["reason"] for row in rows("results/review.csv"))


def test_adjustments_and_the_instructors_files_survive_a_regrade():
    grade(write("a.csv", "student,1a,1b\nA,about right,1\nB,??,1\n"))
    text = (
        f"marks: {{A: {{1g: 50%, 1b: {{score: 1, say: Fine.}}}}}}\nread_as: {{A: {{1a: {key('A', '1a')}}}}}\n"
        "drop: [1c]\nfull_marks: footing/q\nreviewed: [B]\n"
    )
    write("out/adjustments.yaml", text)
    write("out/results/notes.txt", "mine")
    grade()
    grade()
    first, second, absent = students().values()
    assert (first.score, first.max_score, first.pending) == (2 + 1 + 1 + 1.5, 9, [])
    assert (first.parts[0].typed, first.parts[1].feedback) == ("about right", "Fine.")
    assert (second.score, second.pending, absent.score) == (1, ["manual marks awaited: 1g"], None)
    assert Path("out/adjustments.yaml").read_text(encoding="utf-8") == text
    assert Path("out/results/notes.txt").exists()


def test_a_student_is_marked_against_the_paper_that_they_sat():
    grade(write("a.csv", f"student,1a\nA,{key('B', '1a')}\n"))
    write("out/adjustments.yaml", f"papers: {{A: {students()['B'].paper}}}")
    grade()
    assert scores()["A"] == 2


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("marks:\n  Z: {1a: 1}", "line 2: no student has the id 'Z'"),
        ("marks:\n  A:\n    1a: 5", "line 3: '5' is not a mark for 1a"),
        ("marks:\n  A:\n    9z: 1", "line 3: the paper of A has no box '9z'"),
        ("drop:\n  - footing/s_ef", "line 2: no part or problem is called 'footing/s_ef'. Did you mean"),
        ("format: 2", "Upgrade quizgen"),
    ],
)
def test_faulty_adjustments(text, message):
    write("out/adjustments.yaml", text)
    assert message in grade(right("a.csv", "A"), code=1)


def test_a_corrected_formula_lists_the_marks_that_changed():
    grade(write("a.csv", f"student,1d\nA,{2 * float(key('A', '1d'))}\nB,{key('B', '1d')}\nC,1\n"))
    write("footing.yaml", FOOTING.replace("(4 * A)", "(2 * A)"))
    run(*BUILD)
    assert "A 1d: 0/1 (wrong) -> 1/1 (correct)" in grade()
    assert [(r["student"], float(r["new_score"])) for r in rows("results/changes.csv")] == [
        ("A", 1),
        ("B", 0),
    ]


def test_a_failure_leaves_the_old_results_and_keeps_the_new_answers(monkeypatch):
    def full_disk(*arguments):
        raise OutputError("the disk is full")

    grade(right("a.csv", "A"))
    with monkeypatch.context() as patch:
        patch.setattr(results, "write_csv", full_disk)
        grade(right("b.csv", "B"), code=1)
    assert scores()["B"] is None
    grade()
    assert scores()["B"] == 2


@pytest.mark.parametrize(
    ("text", "message"), [("{", "delete index.json"), ('{"format": 2}', "Upgrade quizgen")]
)
def test_a_damaged_or_newer_store_is_refused(text, message):
    grade(right("a.csv", "A"))
    write("out/submissions/files/index.json", text)
    assert message in grade(code=1)


def test_a_filled_in_paper_is_graded_under_any_name():
    writer = PdfWriter(clone_from="out/handout/papers/B.pdf")
    writer.update_page_form_field_values(None, {"1a": f"{key('B', '1a')} kN/m²", "1f": key("B", "1f")})
    writer.write("homework (1).pdf")
    grade("homework (1).pdf")
    assert scores() == {"A": None, "B": 3, "C": None}


def test_the_demo_runs_twice_and_spares_a_real_exam(monkeypatch):
    assert "an exam of your own" in run("demo", "--out", "out", code=1)
    # The class is what is under test here, so a short paper will do.
    short = "title: T\nproblems: [cu-triaxial, infinite-slope]\nmanual_parts: omitted\n"
    monkeypatch.setattr(demo, "exam_text", lambda name, seed: f"{short}seed: {seed}")
    shutil.rmtree("out")
    run("demo", "--out", "out")
    output = run("demo", "--out", "out")
    assert "simulated" in output
    assert "0 marks changed" in output
    assert all(
        Path(line.split()[-1]).is_file() for line in output.splitlines() if line.endswith((".pdf", ".html"))
    )
    assert [(r["kind"], r["student"]) for r in rows("results/review.csv") if not r["picture"]] == [
        ("unreadable", "SIM07"),
        ("wrong paper code or copied", "SIM23"),
    ]
    assert {r["student"] for r in rows("results/pages.csv")} == {"SIM29", "SIM30"}
    assert list(scores().values()).count(None) == 1
