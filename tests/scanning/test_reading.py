"""What the machine credits, and what waits for a person."""

from pathlib import Path
from random import Random

import pytest
from PIL import Image, ImageDraw
from pypdf import PdfWriter

from quizgen.exams.printings import read_printings
from quizgen.scanning.pen import scribble
from tests.scanning.piles import statuses
from tests.support import ROD, run


def scan_one(course, paper):
    course.scan(course.pile("pile.pdf", paper.pages))
    return course.grade()["s1"]


def wrong_letter(course):
    return next(letter for letter in "ABC" if letter != course.answers("s1")["2a"])


def test_right_answers_are_final_and_a_wrong_one_waits_until_confirmed(course, recogniser):
    course.build()
    right, wrong = course.answers("s1"), course.answers("s2") | {"1b": "7.25"}
    pages = [*course.paper("s1").fill(right).pages, *course.paper("s2").fill(wrong).pages]
    course.scan(course.pile("pile.pdf", pages))
    grades = course.grade()
    assert (statuses(grades["s1"]), grades["s1"]["pending"]) == (["correct"] * 3, [])
    assert (statuses(grades["s2"]), grades["s3"]["score"]) == (["correct", "unreadable", "correct"], None)
    (row,) = course.review()
    assert (row["student"], row["label"], row["typed"]) == ("s2", "1b", "7.25")
    assert Path(row["picture"]).is_file()
    course.answer_review("unreadable", "OK")
    after = course.grade()["s2"]
    assert (statuses(after), after["pending"]) == (["correct", "wrong", "correct"], [])


def test_without_the_extra_ticks_count_and_writing_waits(course, base_install):
    course.build()
    right = course.answers("s1")
    assert statuses(scan_one(course, course.paper("s1").fill(right))) == [
        "unreadable",
        "unreadable",
        "correct",
    ]
    course.answer_review("unreadable", right["1a"], "blank")
    after = course.grade()["s1"]
    assert (statuses(after), after["pending"]) == (["correct", "blank", "correct"], [])
    assert after["parts"][0]["typed"] == right["1a"]


def test_scanning_again_with_the_extra_reads_the_writing(course, base_install, request):
    course.build()
    area = course.answers("s1")["1a"]
    assert statuses(scan_one(course, course.paper("s1").fill({"1a": area})))[0] == "unreadable"
    request.getfixturevalue("readings").append([(area, 0.99)])
    course.scan(course.folder / "pile.pdf")
    assert statuses(course.grade()["s1"])[0] == "correct"
    assert len(course.page_list()) == 2


def test_the_key_cannot_pick_an_unlikely_reading_and_follow_through_counts(course, readings):
    course.build()
    area, stress = (float(course.answers("s1")[label]) for label in ("1a", "1b"))
    readings += [[(f"{area * 1.3:.4g}", 0.6), (f"{area:.4g}", 0.39)], [(f"{stress / 1.3:.4g}", 0.99)]]
    student = scan_one(course, course.paper("s1").fill({"1a": "1", "1b": "2"}))
    assert statuses(student) == ["unreadable", "follow_through", "blank"]
    course.answer_review("unreadable", f"{area:.4g}")
    assert statuses(course.grade()["s1"]) == ["correct", "unreadable", "blank"]


def test_a_corrected_key_decides_again(course, readings):
    course.build()
    readings.append([(f"{float(course.answers('s1')['1b']) * 3:.4g}", 0.99)])
    assert statuses(scan_one(course, course.paper("s1").fill({"1b": "2"})))[1] == "unreadable"
    course.write("rod.yaml", (course.folder / "rod.yaml").read_text().replace("F / A", "3 * F / A"))
    course.build()
    assert statuses(course.grade()["s1"])[1] == "correct"


@pytest.mark.parametrize(("best", "saved"), [("7.50", "7.5"), ("1.5", "01. Mai"), ("2.504e-6", "2.50E-06")])
def test_neither_a_spreadsheet_nor_reviewed_confirms_a_reading(course, readings, best, saved):
    course.build()
    readings.append([(best, 0.99)])
    scan_one(course, course.paper("s1").fill({"1a": "1"}))
    course.answer_review("unreadable", saved, column="typed")
    course.write("out/adjustments.yaml", "reviewed: [s1]")
    assert course.grade()["s1"]["pending"] == ["unreadable: 1a"]


@pytest.mark.parametrize("shift", [(0, -27), (-150, 0)])
def test_writing_beside_an_empty_box_waits(course, base_install, shift):
    course.build()
    paper = course.paper("s1")
    paper.write("1b", scribble("42", 28, Random(1)), shift)
    assert statuses(scan_one(course, paper)) == ["blank", "unreadable", "blank"]


@pytest.mark.parametrize(
    ("right", "wrong", "more", "status"),
    [
        ("tick", "cancel", "", "correct"),
        ("tick", "cancel", "compact: true", "correct"),
        ("tick", "", "fillable: true", "correct"),
        ("tick", "tick", "trust_ticks: true", "unreadable"),
        ("cancel", "", "", "unreadable"),
        ("", "tick", "", "unreadable"),
        ("cancel", "tick", "trust_ticks: true", "wrong"),
    ],
)
def test_ticks(course, base_install, right, wrong, more, status):
    course.set_exam(more)
    course.build()
    paper = course.paper("s1")
    for letter, mark in ((course.answers("s1")["2a"], right), (wrong_letter(course), wrong)):
        if mark:
            paper.tick("2a", letter, cancel=mark == "cancel")
    assert statuses(scan_one(course, paper)) == ["blank", "blank", status]


def test_a_few_dots_of_lost_pencil_are_not_a_blank(course, base_install):
    course.build()
    paper, remains = course.paper("s1", 200), Image.new("1", (90, 30), 1)
    ImageDraw.Draw(remains).point([(5, 5), (40, 20), (41, 20), (80, 9)], 0)
    paper.write("1a", remains.convert("L"))
    course.scan(course.pile("pile.tif", [page.convert("1", dither=0) for page in paper.pages]))
    assert statuses(course.grade()["s1"]) == ["unreadable", "blank", "blank"]


def test_a_ring_round_a_letter_is_not_a_blank(course, base_install):
    course.build()
    paper = course.paper("s1")
    printing = next(
        p for p in read_printings(course.out / "private/printings.json").values() if p.student == "s1"
    )
    page, (left, top, _, bottom) = printing.places["2a"].ticks[1]
    ring = [side * 150 / 72 for side in (left + 15, top - 2, left + 33, bottom + 2)]
    ImageDraw.Draw(paper.pages[page - 1]).ellipse(ring, outline=40, width=2)
    assert statuses(scan_one(course, paper))[2] == "unreadable"


def test_typed_answers_replace_the_machines_and_leave_the_scans_in(course, base_install):
    course.build()
    right = course.answers("s1")
    scan_one(course, course.paper("s1").fill(right))
    course.write("late.csv", f"student,1a\ns1,{right['1a']}\ns2,1\n")
    assert statuses(course.grade(course.folder / "late.csv")["s1"]) == ["correct", "unreadable", "correct"]
    assert statuses(course.grade("--forget", course.folder / "pile.pdf")["s1"]) == [
        "correct",
        "blank",
        "blank",
    ]


def test_a_new_scan_makes_an_export_outdated(course, base_install):
    course.build()
    scan_one(course, course.paper("s1").fill({"2a": course.answers("s1")["2a"]}))
    export = "export", "canvas-csv", course.out, "--out", course.folder / "canvas.csv"
    assert "grade again" not in run(*export).output
    course.scan(course.pile("more.pdf", course.paper("s1").fill({"1a": "5"}).pages))
    assert "grade again" in run(*export, expect=1).output


def test_a_sketch_waits_with_its_page_and_a_formula_with_its_box(course, base_install):
    course.set_exam(problems="[infinite-slope, cu-triaxial]")
    course.build()
    formula = next(row["label"] for row in course.key() if row["kind"] == "formula")
    scan_one(course, course.paper("s1").fill({formula: "xx"}))
    (waiting,) = course.review("unreadable")
    assert (waiting["label"], "Formulas" in waiting["reason"]) == (formula, True)
    heights = [Image.open(row["picture"]).height for row in (waiting, *course.review("manual"))]
    assert heights[0] < 300 < 1500 < min(heights[1:])


def test_a_typed_form_is_read_by_grade_and_is_not_blank_to_scan(course, base_install):
    course.set_exam("fillable: true")
    course.build()
    for student in ("s1", "s2"):
        form = PdfWriter(clone_from=course.out / f"handout/papers/{student}.pdf")
        form.update_page_form_field_values(None, course.answers(student))
        form.write(course.folder / f"{student}.pdf")
    course.scan(course.folder / "s2.pdf")
    grades = course.grade(course.folder / "s1.pdf")
    assert (statuses(grades["s1"]), statuses(grades["s2"])) == (["correct"] * 3, ["unreadable"] * 3)


def test_an_answer_in_the_margin_beside_an_empty_box_waits(course, base_install):
    course.build()
    paper = course.paper("s1")
    printings = read_printings(course.out / "private/printings.json").values()
    (printing,) = [one for one in printings if one.student == "s1"]
    place, page = printing.places["1a"], paper.pages[0]
    scale = page.width / printing.size[0]
    ImageDraw.Draw(page).text(((place.room[2] + 4) * scale, place.frame[1] * scale), "47", 60, font_size=30)
    assert statuses(scan_one(course, paper)) == ["unreadable", "blank", "blank"]


def test_a_script_in_which_nothing_was_seen_is_not_a_final_nought(course, base_install):
    course.build()
    assert scan_one(course, course.paper("s1"))["pending"] == [
        "nothing was seen in any box of the scanned script"
    ]
    course.write("out/adjustments.yaml", "reviewed: [s1]")
    student = course.grade()["s1"]
    assert (student["score"], student["pending"]) == (0, [])


def test_a_script_that_is_scanned_again_more_darkly_counts(course, base_install):
    course.build()
    scan_one(course, course.paper("s1"))
    course.scan(course.pile("grey.pdf", course.paper("s1").fill({"2a": course.answers("s1")["2a"]}).pages))
    assert course.grade()["s1"]["pending"] == ["unreadable: 2a"]


@pytest.mark.parametrize(
    ("setting", "status"), [("", "unreadable"), ('marking: {decimal_mark: ","}', "correct")]
)
def test_the_exams_decimal_mark_settles_a_handwritten_comma(course, readings, setting, status):
    course.write("rod.yaml", ROD.replace("unit: mm2", "unit: cm2"))
    course.set_exam(setting)
    course.build()
    written = f"{float(course.answers('s1')['1a']):.3f}".replace(".", ",")
    readings.append([(written, 0.9)])
    assert statuses(scan_one(course, course.paper("s1").fill({"1a": written})))[0] == status
