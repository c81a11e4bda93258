"""Answers and marks stay with the question that the student saw, whatever is built afterwards."""

import json
import os
import shutil
import subprocess
import sys

import pypdf
import pypdfium2
import pytest

from tests.marks.exam import Rod
from tests.support import ROD, pdf_pages, read_csv, run, snapshot

REBUILT = "the paper has changed since it was sat"
WHICH_BUILD = "not clear which build's paper was sat"
EDITS = {
    "two numbers": {"parts": ["stress", "area", "state", "neck", "creep"]},
    "two manual parts": {"parts": ["area", "stress", "state", "creep", "neck"]},
    "every part": {"parts": ["creep", "state", "neck", "area", "stress"]},
    "two options": {"states": ["torsion", "tension", "bending"]},
    "a word": {"verb": "bears"},
    "the seed": {"seed": "2"},
}
edits = pytest.mark.parametrize("edit", EDITS.values(), ids=EDITS)


@edits
def test_graded_work_stays_with_the_paper_that_was_sat(rod, edit):
    answers = rod.all_right("answers.csv")
    rod.grade(answers)
    rod.grade(rod.sheet("marks.csv", {"s1": {"1d": "2.5"}}), "--from-markers")
    rod.write("out/adjustments.yaml", "marks: {s1: {1e: 1}}\ndrop: [1a]")
    rod.rebuild("--force", **edit)
    for arguments in ([], [answers]):
        run("grade", rod.out, *arguments)
        parts = rod.grades()["s1"]["parts"]
        assert [(part["label"], part["score"], part["max_score"]) for part in parts] == [
            *(("1a", 0, 0), ("1b", 3, 3), ("1c", 1, 1), ("1d", 2.5, 3), ("1e", 1, 2))
        ]
        assert rod.grades()["s1"]["pending"] == []
    assert "7.5 out of 9" in "".join(pdf_pages(rod.out / "results" / "feedback" / "s1.pdf"))


@edits
def test_answers_that_are_first_graded_after_a_rebuild_find_their_paper(rod, edit):
    rows = {id: rod.right(id) for id in ("s1", "s2", "s3")}
    rod.rebuild("--force", **edit)
    rod.grade(rod.sheet("answers.csv", rows))
    # One letter is too little to be sure by: the whole class may have picked the same wrong option.
    doubts = [WHICH_BUILD] if "states" in edit else []
    assert [rod.outcome(id) for id in rows] == [(5, doubts)] * 3


def test_a_file_that_is_older_than_the_rebuild_is_read_against_the_old_paper(rod):
    answers = rod.all_right("answers.csv")
    rod.age()
    rod.rebuild("--force", **EDITS["two options"])
    rod.grade(answers)
    assert rod.outcome() == (5, [])


@edits
def test_forcing_while_still_editing_leaves_nothing_to_settle(rod, edit):
    rod.grade(rod.all_right("answers.csv"))
    rod.rebuild("--force", **edit)
    rod.grade(rod.all_right("answers.csv"))
    assert [rod.outcome(id) for id in ("s1", "s2", "s3")] == [(5, [])] * 3


@pytest.mark.parametrize(("build", "score"), [(1, 0), (2, 1)])
def test_a_late_answer_that_could_be_to_either_paper_is_held(rod, build, score):
    rod.grade(rod.all_right("answers.csv", "s2"))
    rod.rebuild("--force", **EDITS["two options"])
    late = rod.sheet("late.csv", {"s1": {"1c": "B"}})
    rod.grade("--add", late)
    assert rod.outcome()[1] == [WHICH_BUILD]
    rod.grade("--add", late, "--build", build)
    assert rod.outcome() == (score, [])
    rod.enrol("s1", "s2", "s3", "s4")
    rod.rebuild()
    rod.grade()
    assert rod.outcome() == (score, [])


@edits
def test_a_returned_pdf_says_which_paper_it_is(rod, edit):
    old = rod.filled_pdf("old.pdf", "s1", {"1c": "A"})
    rod.rebuild("--force", **edit)
    rod.grade(old, rod.filled_pdf("new.pdf", "s2", rod.right("s2")))
    assert (rod.outcome("s1"), rod.outcome("s2")) == ((1, []), (5, []))


@pytest.mark.parametrize("difference", [{"verb": "bears"}, {"parts": ["stress", "area", "state"]}])
def test_a_pdf_of_a_copied_exam_is_reported_and_not_marked(rod, tmp_path, difference):
    (tmp_path / "two").mkdir()
    second = Rod(tmp_path / "two", rod.more)
    second.rebuild(**difference)
    output = second.grade(rod.filled_pdf("one.pdf", "s1", rod.right("s1")), second.all_right("a.csv", "s2"))
    assert "from another exam" in output
    assert second.outcome("s1") == (None, ["answers to another paper"])


@pytest.mark.parametrize("edit", [one for name, one in EDITS.items() if name != "the seed"])
def test_online_answers_follow_their_parts_and_options(rod, site, edit):
    site.student().send(**{label[1]: text for label, text in rod.right("s1").items()})
    rod.rebuild("--force", **edit)
    shown = site.student().send()
    rod.grade()
    assert rod.outcome() == (5, [])
    assert {f"1{letter}": part["typed"] for letter, part in shown.items() if part["typed"]} == rod.right("s1")


def test_a_key_that_is_corrected_after_a_rewording_reaches_the_old_paper(rod):
    rod.rebuild(factor=2)
    rod.grade(rod.all_right("answers.csv"))
    rod.rebuild("--force", verb="bears")
    rod.rebuild(factor=1)
    assert "as the problem or the settings changed" in rod.grade()
    assert rod.outcome() == (5, [])


@pytest.mark.parametrize("online", [False, True])
@pytest.mark.parametrize(("decision", "score"), [("reviewed: all", 2), ("corrected: rod", 5)])
def test_a_new_wording_with_a_new_key_needs_a_decision(rod, site, online, decision, score):
    rod.rebuild(factor=2)
    if online:
        site.student().send(**{label[1]: text for label, text in rod.right("s1").items()})
    rod.grade(rod.all_right("answers.csv", "s2" if online else "s1"))
    rod.rebuild("--force", verb="bears", factor=1)
    rod.grade()
    assert rod.outcome() == (2, [REBUILT])
    rod.write("out/adjustments.yaml", decision)
    rod.grade()
    assert rod.outcome() == (score, [])


def test_another_exam_forced_into_the_folder_does_not_inherit_final_grades(rod):
    rod.grade(rod.all_right("answers.csv"))
    rod.set_exam(problems="[cu-triaxial]")
    rod.build("--force")
    rod.grade()
    assert rod.outcome() == (5, [REBUILT])


@pytest.mark.parametrize("is_graded_first", [True, False])
@pytest.mark.parametrize("place", ["adjustments", "answer sheet", "review list", "own sheet"])
def test_rescaling_keeps_the_share_of_a_mark(rod, place, is_graded_first):
    rod.grade(rod.all_right("answers.csv"))
    arguments = []
    if place == "adjustments":
        rod.write("out/adjustments.yaml", "marks: {s1: {1d: 2.5}}")
    elif place == "review list":
        rod.fill(rod.out / "results" / "review.csv", lambda row: row["label"] == "1d" and {"mark": "2.5"})
    elif place == "answer sheet":
        arguments = [rod.fill(rod.out / "private" / "answer-sheet.csv", lambda row: {"1d": "2.5"})]
    else:
        arguments = [rod.sheet("marks.csv", {"s1": {"1d": "2.5"}}), "--from-markers"]
    if is_graded_first:
        rod.grade(*arguments)
    rod.age()
    rod.rebuild("--force", scale=2)
    rod.grade(*arguments)
    assert (rod.part("1d")["score"], rod.part("1d")["max_score"]) == (5, 6)
    assert rod.outcome() == (15, [WHICH_BUILD] if place == "own sheet" and not is_graded_first else [])


@pytest.mark.parametrize(("build", "score"), [(1, 15), (2, 12.5)])
def test_a_mark_that_could_be_out_of_either_maximum_is_held(rod, build, score):
    rod.grade(rod.all_right("answers.csv"))
    rod.grade(rod.sheet("marks.csv", {"s1": {"1d": "2.5"}}), "--from-markers")
    rod.rebuild("--force", scale=2)
    marks = rod.sheet("marks.csv", {"s1": {"1d": "2.5"}, "s2": {"1d": "2.5"}, "s3": {"1d": "4"}})
    rod.grade(marks, "--from-markers")
    assert [rod.outcome(id) for id in ("s1", "s2", "s3")] == [(15, []), (15, [WHICH_BUILD]), (14, [])]
    rod.grade(marks, "--from-markers", "--build", build)
    assert rod.outcome("s2") == (score, [])


def test_a_new_part_takes_no_marks_from_the_papers_that_were_sat(rod):
    rod.rebuild("--force", parts=["area", "stress", "state"])
    rod.grade(rod.all_right("answers.csv"))
    rod.design.parts.append("neck")
    rod.write("rod.yaml", rod.design.problem())
    rod.build("--force")
    rod.grade()
    assert (rod.outcome(), rod.grades()["s1"]["max_score"]) == ((5, []), 5)


def test_answers_are_not_marked_without_the_record_of_their_paper(rod):
    answers = rod.all_right("answers.csv")
    rod.grade(answers)
    rod.rebuild("--force", seed="2")
    shutil.rmtree(rod.out / "private" / "replaced")
    assert "replaced" in rod.grade(answers, expect=1)
    rod.grade("--forget", answers, rod.all_right("new.csv"))
    assert rod.outcome() == (5, [])


def test_the_review_list_of_a_copied_exam_is_not_used(rod, tmp_path):
    (tmp_path / "two").mkdir()
    second = Rod(tmp_path / "two", rod.more)
    second.rebuild(verb="bears")
    for exam in (rod, second):
        exam.grade(exam.all_right("answers.csv"))
    second.grade(rod.fill(rod.out / "results" / "review.csv", lambda row: {"mark": "1"}))
    assert second.outcome() == (5, ["answers to another paper"])


PIECE = "draw:\n  - {line: [[0, 0], [10, 0]]}\n"
DRAWN = ROD.replace(
    "statement: A rod",
    """  is_thick: {is: d > 0 mm}
  gauge: {unit: mm, is: 2 * d}
figure:
  - {description: A rod., draw: [{use: bar}]}
  - description: A gauge.
    given: true
    axes: {x: {label: x}, y: {label: y, unit: mm}}
    draw: [{points: [[1, gauge]]}]
statement: A {% if is_thick %}thick{% endif %} rod""",
)


@pytest.mark.parametrize(
    ("file", "old", "new", "reason"),
    [
        ("pieces/bar.yaml", "[10, 0]", "[10, 5]", "rod has a new figure"),
        ("rod.yaml", "2 * d", "3 * d", "rod has a new figure"),
        ("rod.yaml", "d > 0 mm", "d < 0 mm", "rod has a new statement"),
        ("rod.yaml", "2 * d", "d + d", ""),
        ("rod.yaml", "d > 0 mm", "d > 1 mm", ""),
    ],
)
def test_whatever_changes_the_page_is_refused(course, file, old, new, reason):
    course.write("pieces/bar.yaml", PIECE)
    course.write("rod.yaml", DRAWN)
    course.build()
    course.write(file, (course.folder / file).read_text(encoding="utf-8").replace(old, new))
    assert (reason or "3 issued before are unchanged") in course.build(expect=int(bool(reason))).stderr


def test_a_correction_that_only_moves_blank_axes_is_accepted(course):
    axes = "{x: {label: x}, y: {label: y, unit: MPa}}"
    sketch = f"{{description: A plot., axes: {axes}, draw: [{{points: [[1, sigma]]}}]}}"
    text = ROD + f"  - {{ask: Plot it., sketch: {sketch}, rubric: [{{marks: 1, for: A point.}}]}}\n"
    course.write("rod.yaml", text.replace("F / A", "100 * F / A"))
    course.build()
    course.write("rod.yaml", text)
    assert "changes to rod" in course.build().stderr


def test_every_earlier_record_is_kept(rod):
    records = []
    for change in ({"factor": 2}, {"verb": "bears"}, {"seed": "2"}):
        records.append((rod.out / "private" / "record.json").read_bytes())
        rod.rebuild(*([] if "factor" in change else ["--force"]), **change)
    kept = snapshot(rod.out / "private" / "replaced")
    assert [kept[name] for name in rod.record()["earlier"]] == records


def test_the_manifest_says_where_each_box_is(rod):
    manifest = json.loads((rod.out / "private" / "manifests" / "build-1.json").read_bytes())
    boxes = manifest["papers"]["s1"]["questions"][0]["boxes"]
    assert [box["part"] for box in boxes.values()] == ["A", "sigma", "choice_c", "written_d", "written_e"]
    assert boxes["1c"]["options"] == [0, 1, 2]
    fields = {}
    for number, page in enumerate(pypdf.PdfReader(rod.out / "handout" / "papers" / "s1.pdf").pages, 1):
        for widget in (one.get_object() for one in page.annotations or ()):
            left, bottom, right, top = widget["/Rect"]
            fields[widget["/T"]] = [number, left, bottom, right - left, top - bottom]
    for label in ("1a", "1b", "1c"):
        assert boxes[label]["position"] == pytest.approx(fields[label], abs=0.06)


@pytest.mark.parametrize("has_manifest", [True, False])
def test_a_paper_that_another_program_has_saved_is_printed_again(rod, has_manifest):
    paper = rod.out / "handout" / "papers" / "s1.pdf"
    original = paper.read_bytes()
    pypdfium2.PdfDocument(original).save(paper)
    altered = paper.read_bytes()
    if not has_manifest:
        shutil.rmtree(rod.out / "private" / "manifests")
    rod.enrol("s1", "s2", "s3", "s4")
    assert "changed the paper of s1" in rod.rebuild().stderr
    assert paper.read_bytes() == original
    assert altered in snapshot(rod.out / "private" / "replaced").values()


def test_no_sheet_that_has_been_typed_in_is_written_over(rod):
    for number, name in enumerate(["answer-sheet.csv", "answer-sheet-blank.csv"], 4):
        rod.fill(rod.out / "private" / name, lambda row: {"1d": "2"})
        rod.enrol(*(f"s{n}" for n in range(1, number + 1)))
        rod.rebuild()
    sheets = sorted((rod.out / "private").glob("answer-sheet*"))
    assert sorted((len(rows), rows[0]["1d"]) for rows in map(read_csv, sheets)) == [
        (3, "2"),
        (4, "2"),
        (5, ""),
    ]


@pytest.mark.skipif(
    sys.platform != "linux", reason="only here does the locale decide how file names are spelt"
)
def test_an_id_beyond_ascii_in_an_ascii_locale(course):
    course.enrol("José")
    ascii_only = os.environ | {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    grade = ["grade", str(course.out), str(course.out / "private" / "key.csv")]
    for arguments in (course.build_arguments(), course.build_arguments(), grade):
        subprocess.run([sys.executable, "-m", "quizgen", *arguments], env=ascii_only, check=True)
    assert os.listdir(os.fsencode(course.out / "results" / "feedback")) == ["José.pdf".encode()]
