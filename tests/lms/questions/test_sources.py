import math
import os
import re

import numpy as np
import pytest

from quizgen.exams.selection import select
from quizgen.lms.questions.export import draw
from quizgen.problems.catalogue import built_in_banks
from tests.lms.questions.readers import read_canvas, read_moodle, visible
from tests.lms.questions.samples import export, titled
from tests.support import ROD, run

FORMATS = ["moodle-xml", "canvas-qti"]
FIVE_RODS = ROD.replace("from: 10, to: 99, step: 0.5", "from: 11, to: 15, step: 1").replace(
    "from: 10, to: 40, step: 0.1", "value: 20"
)


def ignore(message):
    pass


def outline(selection):
    return [
        (entry.count, [(one.problem.id, one.marks, one.as_choice) for one in entry.candidates])
        for entry in selection.entries
    ]


def test_a_built_exam_needs_no_other_file(course):
    for name in ("a", "b", "c"):
        course.write(f"own/{name}.yaml", f"{ROD}topics: [rods]")
    picks = "{pick: 1, topic: rods, marks: 8}, {pick: 1, from: [rod.yaml, rods], as_choice: sigma}"
    course.set_exam("banks: own", f"[own/a.yaml, {picks}]")
    course.build()
    before = outline(select([str(course.folder / "exam.yaml")], ignore))
    for file in list(course.folder.rglob("*.yaml")):
        file.unlink()
    assert outline(select([str(course.out)], ignore)) == before
    assert before[1] == (1, [(id, {"A": 2, "sigma": 6}, frozenset()) for id in "bc"])

    out, said = export(course.folder, "moodle-xml", source=course.out)
    questions = read_moodle(out)
    assert questions[1].category[2:] == ["02 Pick 1", "02.01 A rod in tension (8 marks)"]
    assert questions[3].blanks[1].kind == "MULTICHOICE_V" and "02 Pick 1, 03 Pick 1" in said
    assert "cannot pick whole problems" in export(course.folder, "canvas-qti", source=course.out)[1]


def test_variants_differ_from_every_paper(course):
    course.write("rod.yaml", FIVE_RODS)
    course.build()
    out, said = export(course.folder, "moodle-xml", "--variants", 10, source=course.out)
    issued = {round(float(row["value"]) * math.pi / 10) for row in course.key() if row["answer"] == "sigma"}
    asked = []
    for question in read_moodle(out):
        asked.append(int(re.search(r"carries (\d+)", visible(question.text))[1]))
        assert question.blanks[1].mark(asked[-1] * 10 / math.pi).credit == 1
    assert sorted([*issued, *asked]) == [11, 12, 13, 14, 15] and "only 2 of the 10" in said


def test_warns_when_every_variant_is_on_a_paper(course):
    course.write("rod.yaml", FIVE_RODS)
    course.enrol(*"abcde")
    course.build()
    assert "repeats one of them" in export(course.folder, "moodle-xml", source=course.out)[1]


@pytest.mark.parametrize("kind", FORMATS)
def test_bytes_follow_from_the_seeds(course, kind):
    def written(*options):
        return export(course.folder, kind, *options, source=course.folder / "exam.yaml")[0].read_bytes()

    first = written()
    assert written() == first != written("--seed", "x")
    course.set_exam(seed="2")
    assert written() != first


def test_warns_of_a_public_seed(tmp_path):
    assert "secret --seed" in export(tmp_path, "moodle-xml")[1]
    assert "secret --seed" not in export(tmp_path, "moodle-xml", "--seed", "x")[1]


@pytest.mark.skipif(os.name == "nt", reason="Windows allows no control character in a file's name")
def test_control_characters_are_dropped(tmp_path):
    bank = tmp_path / "a\x01b\x0bc"
    bank.mkdir()
    (bank / "one.yaml").write_text(titled("One"), encoding="utf-8")
    assert "abc" in read_moodle(export(tmp_path, "moodle-xml", source=bank)[0])[0].category
    assert read_canvas(export(tmp_path, "canvas-qti", source=bank)[0])[0].settings["title"] == "abc"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["empty", "--out", "q.xml"], "neither a built exam nor problem files"),
        (["cu-triaxal", "--out", "q.xml"], "Did you mean 'cu-triaxial'?"),
        (["out", "rod.yaml", "--out", "q.xml"], "Give it alone."),
        (["rod.yaml", "empty.d/rod.yaml", "--out", "q.xml"], "two different files have the id 'rod'"),
        (["out", "--out", "exam.yaml"], "not an earlier export"),
        (["out", "--out", "out/handout/q.xml"], "this folder is for students"),
    ],
)
def test_refusals(course, monkeypatch, arguments, message):
    monkeypatch.chdir(course.folder)
    course.build("--variants", 1, roster=False)
    (course.folder / "empty").mkdir()
    course.write("empty.d/rod.yaml", ROD)
    assert message in run("export", "moodle-xml", *arguments, expect=1).stderr


def _numbers(variant, part):
    """The ends of the band and the key, and then values just outside."""
    key = variant.answer(part)
    low, high = (float(end[0]) for end in part.tolerance.limits(np.array([key])))
    gap = (high - low) / 5 or abs(key) / 100 or 0.01
    return [low, key, high], [low - gap, high + gap]


@pytest.mark.parametrize("bank", [bank.name for bank in built_in_banks()])
def test_a_whole_bank_exports_with_every_key_and_mistake(tmp_path, bank):
    for kind in FORMATS:
        run("export", kind, bank, "--variants", 1, "--out", tmp_path / kind)
    questions = [one for (one,) in draw(select([bank], ignore), 1, "", ignore).questions.values()]
    blanks = iter([blank for question in read_moodle(tmp_path / "moodle-xml") for blank in question.blanks])
    boxes = [(question.variant, box) for question in questions for box in question.boxes]
    for (variant, box), item in zip(boxes, read_canvas(tmp_path / "canvas-qti")[0].items, strict=True):
        if box.kind == "choice":
            right = [option.right for option in variant.options(box.part)]
            assert [one.credit == 1 for one in next(blanks).alternatives] == right
            assert [is_right for _, is_right in item.options] == right
        elif box.kind == "number":
            blank, (inside, outside) = next(blanks), _numbers(variant, box.part)
            assert all(blank.mark(x).credit == 1 and item.accepts(x) for x in inside)
            assert not any(blank.mark(x).credit == 1 or item.accepts(x) for x in outside)
            for mistake in box.part.mistakes:
                if math.isfinite(value := variant.mistaken_answer(box.part, mistake)):
                    found = blank.mark(value)
                    assert found.feedback and mistake.credit - 1e-5 <= found.credit < 1
    assert next(blanks, None) is None
