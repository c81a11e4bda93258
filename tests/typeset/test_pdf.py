import hashlib
import io
import subprocess
import sys
from pathlib import Path

import pypdf
import pytest

from quizgen.errors import InputError
from quizgen.text.spans import Math, plain
from quizgen.typeset import document as doc
from quizgen.typeset.drawing import Drawing
from quizgen.typeset.pdf.joining import join_pdfs
from quizgen.typeset.pdf.writer import write_pdf
from tests.typeset.reading import ink_box, page_texts, pdf_of, picture, reader
from tests.typeset.samples import rich, sample, slope

LONG_SUM = " + ".join(rf"{n}.25 \times \gamma_w" for n in range(30))
PROSE = doc.Paragraph(plain("start " + "The clay is firm and the sand is dense. " * 8 + "finish"))


def test_bytes_do_not_depend_on_what_was_written_before():
    for seed in (1, 2):
        write_pdf(sample(seed, worked=True, name="محمد สมชาย"))
    code = (
        "import hashlib; from quizgen.typeset.pdf.writer import write_pdf;"
        "from tests.typeset.samples import *;"
        "print(hashlib.sha256(write_pdf(sample(3, worked=True, name='\\u0e2a')).data).hexdigest())"
    )
    fresh = subprocess.check_output([sys.executable, "-c", code], cwd=Path(__file__).parents[2], text=True)
    assert hashlib.sha256(write_pdf(sample(3, worked=True, name="ส")).data).hexdigest() == fresh.strip()


@pytest.mark.parametrize(("size", "width"), [("A4", 595.28), ("Letter", 612)])
@pytest.mark.parametrize("scale", [1, 1.5])
def test_every_page_is_numbered_and_carries_the_code(size, width, scale):
    result = write_pdf(sample(7, page_size=size, scale=scale))
    assert result.overflows == []
    assert reader(result.data).pages[0].mediabox.width == width
    for number, text in enumerate(page_texts(result.data), 1):
        assert f"Page {number} of {result.pages}" in text
        assert "Paper K7" in text


@pytest.mark.parametrize("scale", [1, 1.5])
@pytest.mark.parametrize(
    "block",
    [
        doc.Paragraph(plain("W" * 300), indent=24, label=plain("(a)"), aside=plain("[3 marks]")),
        doc.Paragraph(plain("محمد علي " * 40)),
        doc.Paragraph((Math(f"x = {LONG_SUM}"),)),
        doc.Heading(plain("A long heading " * 12), aside=plain("[3 marks]")),
        doc.Equation(("x", LONG_SUM, "1")),
        doc.Equation(("x", rf"2\left({LONG_SUM}\right)")),
        doc.Table(((plain("word " * 60), plain("W" * 90), plain("1.5")),) * 3),
        doc.Table((tuple(plain("12.34") for _ in range(12)),) * 2, style="grid"),
        doc.Fields((doc.Field("Name", "Wolfeschlegelstein" * 6), doc.Field("Id"))),
        doc.AnswerBox(
            "10a", rich(r"the factor of safety in the long term, $F_{drained} =$"), plain("kN"), True
        ),
        doc.Row((doc.Figure(slope(20), plain("caption " * 30)),) * 3),
        doc.Panel((PROSE,) * 14),
        doc.QrCode("https://example.org/a/1234", beside=(PROSE,)),
    ],
)
def test_awkward_content_stays_inside_the_margins(block, scale):
    long = plain("running text " * 20)
    result = pdf_of(block, scale=scale, header_left=long, header_right=long, footer_left=long)
    assert result.overflows == []
    for page in range(result.pages):
        left, top, right, bottom = ink_box(picture(result.data, page))
        assert (left >= 63, top >= 30, right <= 532, bottom <= 808) == (True,) * 4


@pytest.mark.parametrize(
    ("block", "complaint"),
    [
        (doc.Equation((rf"\frac{{{LONG_SUM}}}{{2}}",)), "formula"),
        (doc.Table((tuple(plain("1234.5") for _ in range(40)),)), "40 columns"),
        (doc.Table(((plain("word " * 3000),),), header_rows=0), "taller than the page"),
        (doc.Figure(Drawing(2000, 100, ())), "figure"),
    ],
)
def test_what_cannot_fit_is_reported(block, complaint):
    (overflow,) = pdf_of(doc.Group((block,))).overflows
    assert complaint in overflow


@pytest.mark.parametrize("filled", range(560, 700, 12))
def test_headings_and_single_lines_are_not_stranded(filled):
    blocks = (doc.Space(filled / 2, False),) * 2 + (doc.Heading(plain("Heading")), PROSE)
    for text in page_texts(pdf_of(*blocks).data):
        assert ("Heading" in text) == ("start" in text)
        assert sum("is" in line or "finish" in line for line in text.splitlines()) != 1


def test_a_group_moves_whole_and_a_conditional_break_waits():
    half = doc.Space(400, False)
    texts = page_texts(pdf_of(PROSE, half, doc.Group((doc.Paragraph(plain("lead")), half, PROSE))).data)
    assert ["lead" in text for text in texts] == [False, True]
    assert pdf_of(PROSE, doc.PageBreak(300), PROSE).pages == 1
    assert pdf_of(PROSE, half, doc.PageBreak(300), PROSE).pages == 2
    assert pdf_of(doc.PageBreak(), PROSE, doc.PageBreak(), doc.PageBreak(), PROSE, doc.PageBreak()).pages == 2


def test_a_long_table_repeats_its_header_and_loses_no_row():
    rows = ((plain("Depth"),), *((plain(f"row{n}"),) for n in range(100)))
    texts = page_texts(pdf_of(doc.Table(rows)).data)
    assert [text.count("Depth") for text in texts] == [1, 1, 1]
    assert [word for text in texts for word in text.split() if "row" in word] == [
        f"row{n}" for n in range(100)
    ]


def test_a_filled_and_saved_form_keeps_its_answers_and_metadata():
    data = write_pdf(sample(fillable=True, metadata={"quizgen paper": "K(Ł)"})).data
    assert reader(data).metadata["/quizgen paper"] == "K(Ł)"
    writer, saved = pypdf.PdfWriter(clone_from=reader(data)), io.BytesIO()
    writer.update_page_form_field_values(writer.pages[0], {"1a": "83.9 kPa"})
    writer.write(saved)
    fields = reader(saved.getvalue()).get_form_text_fields()
    assert set(fields) == {"Id", "1a", "1b", "2a", "2b", "3a", "3b", "quizgen paper"}
    assert (fields["1a"], fields["quizgen paper"]) == ("83.9 kPa", "K(Ł)")
    assert reader(write_pdf(sample()).data).get_fields() is None


@pytest.mark.parametrize("scale", [1, 1.5])
def test_a_form_field_lies_in_its_box(scale):
    data = pdf_of(doc.AnswerBox("1a", space=50), fillable=True, scale=scale).data
    _, bottom, right, top = reader(data).pages[0]["/Annots"][0].get_object()["/Rect"]
    ink = ink_box(picture(data).crop((0, 0, 595, 700)))
    assert ink[1:] == pytest.approx((842 - top, right, 842 - bottom), abs=3.5)


def test_the_print_run_starts_each_paper_on_a_sheet_and_shares_fonts(tmp_path):
    papers = [write_pdf(sample(seed, fillable=True)) for seed in range(10)]
    paths = [tmp_path / f"{number}.pdf" for number in range(10)]
    for path, paper in zip(paths, papers, strict=True):
        path.write_bytes(paper.data)
    assert {paper.pages for paper in papers} == {3}

    assert join_pdfs(paths, tmp_path / "print.pdf") == 40
    data = (tmp_path / "print.pdf").read_bytes()
    texts = page_texts(data)
    assert all(f"Paper K{n}" in texts[4 * n] and "intentionally blank" in texts[4 * n + 3] for n in range(10))
    assert data.count(b"/FontFile2") == papers[0].data.count(b"/FontFile2")
    assert b"/Widget" not in data
    assert picture(data, 37).tobytes() == picture(papers[9].data, 1).tobytes()


@pytest.mark.parametrize("length", [0, 500, -300])
def test_a_damaged_paper_is_named(tmp_path, length):
    (tmp_path / "cut.pdf").write_bytes(pdf_of(PROSE).data[:length])
    with pytest.raises(InputError, match=r"cut\.pdf: This PDF is damaged"):
        join_pdfs([tmp_path / "cut.pdf"], tmp_path / "print.pdf")
