import json
import math
import string

import pypdf
import pytest

import quizgen
from quizgen.typeset.fonts import shaping
from tests.support import ROD, pdf_pages, read_csv, snapshot


def record(course, out=None):
    return json.loads(((out or course.out) / "private" / "record.json").read_text(encoding="utf-8"))


def test_the_folder_and_the_key_sheet(course):
    course.build()
    assert set(snapshot(course.out)) == {
        *(f"{folder}/s{n}.pdf" for folder in ("handout/papers", "private/keys") for n in (1, 2, 3)),
        *("handout/print.pdf", "private/key.csv", "private/record.json", "private/answer-sheet.csv"),
        *("private/manifests/build-1.json", "private/printings.json"),
    }
    rows = course.key()
    assert ",".join(rows[0]) == "student,paper,label,problem,answer,kind,value,unit,low,high,marks"
    for row in rows[1::2]:
        inputs = record(course)["papers"][row["paper"]][0]["inputs"]
        stress = 4000 * inputs["F"] / (math.pi * inputs["d"] ** 2)
        assert [float(row[end]) for end in ("low", "value", "high")] == pytest.approx(
            [0.98 * stress, stress, 1.02 * stress], rel=1e-5
        )
        assert [row[key] for key in ("label", "kind", "unit", "marks")] == ["1b", "number", "MPa", "3"]
    assert list(read_csv(course.out / "private" / "answer-sheet.csv")[0]) == [
        "student",
        "name",
        "paper",
        "1a",
        "1b",
    ]


def test_the_paper_shows_the_inputs_and_only_the_key_shows_the_answers(course):
    course.set_exam("course: Statics\nduration: 90\ninstructions: No **notes**.", seed="a-secret-seed")
    course.build()
    row = course.key()[1]
    inputs = record(course)["papers"][row["paper"]][0]["inputs"]
    (paper,) = pdf_pages(course.out / "handout" / "papers" / "s1.pdf")
    for text in ("Sample s1", row["paper"], "Statics", "90 minutes", "notes", "[3 marks]", "Page 1 of 1"):
        assert text in paper
    assert f"{inputs['d']:.1f}" in paper and f"{inputs['F']:.1f}" in paper
    answer = f"{float(row['value']):#.4g}"
    assert answer not in paper and answer in "".join(pdf_pages(course.out / "private" / "keys" / "s1.pdf"))
    assert not any(b"a-secret-seed" in data for data in snapshot(course.out / "handout").values())


def test_print_run_starts_each_paper_on_a_fresh_sheet(course):
    course.build()
    pages = pdf_pages(course.out / "handout" / "print.pdf")
    assert [number for number, text in enumerate(pages, 1) if "Page 1 of" in text] == [1, 3, 5]


def test_the_same_bytes_whatever_the_order_or_the_workers(course):
    ids = [f"s{n}" for n in range(20)]
    course.set_exam("shuffle: true", "[rod.yaml, shear-box-area, dilatant-sand-slope]")
    course.enrol(*ids)
    course.build("--workers", 1)
    course.enrol(*reversed(ids))
    course.build("--workers", 2, out=course.folder / "again")
    assert snapshot(course.out) == snapshot(course.folder / "again")


@pytest.mark.parametrize(
    ("roster", "options", "students", "papers"),
    [
        (False, ["--variants", 2], "AB", "AB"),
        (False, [], "A", "A"),
        (True, ["--variants", 2], ["s1", "s2", "s3"], "AB"),
    ],
)
def test_lettered_versions(course, roster, options, students, papers):
    course.build(*options, roster=roster)
    rows = course.key()
    assert {row["student"] for row in rows} == set(students)
    assert {row["paper"] for row in rows} == set(papers)
    assert len({row["value"] for row in rows}) == 2 * len(papers)


def test_page_size_and_large_print_for_one_student(course):
    course.set_exam("page_size: letter\nlarge_print: [s2]")
    course.build()

    def first_page(id):
        page, sizes = pypdf.PdfReader(course.out / "handout" / "papers" / f"{id}.pdf").pages[0], []
        page.extract_text(visitor_text=lambda text, cm, tm, font, size: sizes.append(size * cm[0] * tm[0]))
        return tuple(page.mediabox)[2:], max(sizes)

    assert first_page("s1")[0] == first_page("s2")[0] == (612, 792)
    assert first_page("s2")[1] > 1.5 * first_page("s1")[1]


def test_names_and_ids_stay_text(course):
    names = ["R&D <b> $x$ **a** {{ 7*7 }}", "Łukasz Nguyễn", "Иван", "=1+1"]
    course.enrol(*zip(["../../evil", "ab", "AB", "CON"], names, strict=True))
    course.build()
    papers = list((course.out / "handout" / "papers").iterdir())
    assert len({path.name.casefold() for path in papers}) == 4
    assert len(list(course.folder.parent.rglob("*evil*.pdf"))) == len(list(course.out.rglob("*evil*.pdf")))
    text = "".join(page for path in papers for page in pdf_pages(path))
    assert all(name in text for name in names)
    assert "'=1+1" in [row["name"] for row in read_csv(course.out / "private" / "answer-sheet.csv")]


def test_a_character_that_no_font_has_names_the_student(course):
    assert shaping.missing_characters("\U000e0fff\u0378")
    course.enrol(("s1", "Sample \u0378"))
    warning = course.build().stderr
    assert "U+0378" in warning and "student s1" in warning and "QUIZGEN_FONTS" in warning


@pytest.mark.parametrize(
    ("setting", "labels", "printed"), [("marked", 3, True), ("unmarked", 2, True), ("omitted", 2, False)]
)
def test_manual_parts(course, setting, labels, printed):
    course.write("rod.yaml", ROD + "  - {ask: Explain necking., rubric: [{marks: 2, for: Sense.}]}\n")
    course.set_exam(f"manual_parts: {setting}", "[{problem: rod.yaml, marks: 12}]")
    course.build()
    rows = [row for row in course.key() if row["student"] == "s1"]
    assert (len(rows), sum(float(row["marks"]) for row in rows)) == (labels, 12)
    assert ("necking" in "".join(pdf_pages(course.out / "handout" / "papers" / "s1.pdf"))) == printed


def test_an_own_template_replaces_the_built_in_one(course):
    course.write(
        "templates/paper.jinja", "# For {{ student.name }}\n{% for q in questions %}{{ q }}{% endfor %}"
    )
    course.build()
    (page,) = pdf_pages(course.out / "handout" / "papers" / "s1.pdf")
    assert "For Sample s1" in page and "Find the stress" in page and "Instructions" not in page


@pytest.mark.parametrize("template", ["\n{{ exam.seed }}", "\n{% if %}", "\n{{ paper.__class__.__mro__ }}"])
def test_a_faulty_template_gets_its_line(course, template):
    course.write("templates/paper.jinja", template)
    assert "paper.jinja, line 2: " in course.build(expect=1).stderr


def test_maths_that_will_not_typeset_gets_its_line(course):
    course.write("rod.yaml", ROD.replace("Find the stress.", r"Find $\sigmaa$."))
    assert "rod.yaml, line 11: " in course.build(expect=1).stderr
    assert not snapshot(course.out)


def test_the_key_sheet_earns_full_marks_where_units_are_required(course):
    course.set_exam("marking: {require_units: true}")
    course.build()
    course.write("answers.csv", "student,1a,1b\ns1," + ",".join(row["value"] for row in course.key()[:2]))
    assert quizgen.grade(course.out, course.folder / "answers.csv")["students"][0]["score"] == 4


def test_every_subscript_letter_can_be_selected(course):
    letters = string.ascii_letters
    course.write("rod.yaml", ROD.replace("A rod of", f"$x_{{{letters}}}$ A rod of"))
    course.build()
    assert letters in "".join(pdf_pages(course.out / "handout" / "papers" / "s1.pdf")[0].split())


def test_a_problem_that_misses_its_own_example_is_reported(course):
    course.write("rod.yaml", ROD + "example: {inputs: {F: 10, d: 20}, answers: {A: 314.2, sigma: 9}}\n")
    warning = course.build().stderr
    assert "rod.yaml, line 16: " in warning and "sigma" in warning and warning.count("Warning") == 1


def test_a_power_beyond_any_conversion_factor_still_prints(course):
    course.write("rod.yaml", ROD.replace("is: F / A", "is: F / A * (d / 1 m)^(-120) * (d / 1 m)^120"))
    course.build()
    assert "Answer 1b" in "".join(pdf_pages(course.out / "private" / "keys" / "s1.pdf"))
