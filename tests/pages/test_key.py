from dataclasses import replace

import pytest

from quizgen.audit.pages import lone_paper
from quizgen.exams.question import question_of
from quizgen.pages.key import key_document
from quizgen.pages.listed_slips import slips_appendix
from quizgen.problems.catalogue import Catalogue
from quizgen.problems.drawing import sample_variants
from quizgen.problems.variant import Draw, Variant
from quizgen.text.unicode import rich_text
from quizgen.typeset.pdf.writer import write_pdf
from tests.support import ROD, pdf_pages, problem_from


def test_slips_follow_all_the_working(course):
    course.set_exam(problems="[rod.yaml, inclined-plane]")
    course.build()
    working, appendix = " ".join(pdf_pages(course.out / "private" / "keys" / "s1.pdf")).split("likely slips")
    assert "Answer 2b" in working
    assert "taken as the radius" not in working
    assert "taken as the radius. [1.5 marks]" in appendix


@pytest.mark.parametrize(
    ("formula", "credit", "shown"),
    [
        ("sigma / 4", "50%", "25.0 MPa: "),
        ("-sigma", "50%", "−99.9 MPa: "),
        ("-42 * sigma", "50%", ""),
        ("-2 * sigma", "0%", ""),
        ("500 * sigma", "50%", ""),
        ("500 * sigma", "0%", "49975 MPa: "),
    ],
)
def test_a_slip_is_listed_with_its_value_unless_that_is_absurd(tmp_path, formula, credit, shown):
    problem = problem_from(
        tmp_path, ROD.replace("A: pi * d^2}", f"sigma: {formula}}}").replace("50%", credit)
    )
    variant = Variant(problem, Draw(inputs={"F": 31.4, "d": 20}))  # 99.95 MPa
    line = rich_text(slips_appendix([question_of(variant)])[-1].spans).replace("\u00a0", " ")
    assert line.startswith(f"• {shown}The diameter")


def test_the_starter_key_is_no_longer_than_its_paper_of_ten_pages():
    ids = "cu-triaxial shear-box-area layered-active-thrust infinite-slope"
    ids += " dilatant-sand-slope cam-clay-calibration"
    variants = [sample_variants(Catalogue().load(id), "1", 1)[0] for id in ids.split()]
    questions = [question_of(variant, number) for number, variant in enumerate(variants, 1)]
    pdf = write_pdf(key_document(replace(lone_paper(variants[0], "A"), questions=questions)))
    assert pdf.pages <= 10
    assert not pdf.overflows
