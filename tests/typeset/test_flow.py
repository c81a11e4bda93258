import io
import re

import pypdf
import pytest

from quizgen.text.spans import plain
from quizgen.typeset.document import AnswerBox, Document, Equation, Group, PageBreak, Paragraph, Space
from quizgen.typeset.pdf.frames import answer_frames
from quizgen.typeset.pdf.pages import Frame
from quizgen.typeset.pdf.paragraphs import set_equation
from quizgen.typeset.pdf.writer import write_pdf

FRAME = Frame(460, 700)


def pages(*blocks):
    pdf = pypdf.PdfReader(io.BytesIO(write_pdf(Document("T", blocks)).data))
    return [page.extract_text() for page in pdf.pages]


def lines(word, count):
    return tuple(Paragraph(plain(word)) for _ in range(count))


def test_marks_share_their_line_with_words_however_long_the_text():
    texts = (plain(" ".join(["load"] * count)) for count in range(1, 60))
    found = "\n".join(pages(*(Paragraph(text, indent=24, aside=plain("[2 marks]")) for text in texts)))
    assert len(re.findall(r"load ?\[2 marks\]", found)) == 59


def test_a_note_goes_under_an_equation_only_if_there_is_no_room_beside_it():
    for terms, is_taller in ((3, False), (20, True)):
        sides = "y", "+".join("x" * terms)
        (bare,), (noted,) = (
            set_equation(Equation(sides, aside=a), FRAME) for a in ((), plain("Answer 1a " * 3))
        )
        assert (noted.height > bare.height + 5) == is_taller


def test_only_the_pages_that_a_section_runs_on_to_say_continued():
    first = PageBreak(100, plain("One, continued")), *lines("one", 80), PageBreak(0)
    second = PageBreak(None, plain("Two, continued")), *lines("two", 5), PageBreak(0)
    found = pages(*first, *second, *lines("end", 40))
    assert [page.count("continued") for page in found] == [0, 1, 1, 0, 0]
    assert found[1].startswith("One, continued")


@pytest.mark.parametrize(("before", "is_parted"), [(15, True), (30, False)])
def test_a_loose_group_is_parted_sooner_than_leave_a_third_of_a_page_empty(before, is_parted):
    first, _ = pages(*lines("before", before), Group(lines("grouped", 28), is_loose=True))
    assert ("grouped" in first) == is_parted


def test_working_space_fills_a_page_that_a_large_block_cannot_start_on():
    blocks = Paragraph(plain("Find it.")), AnswerBox("1a", space=30), Space(150, False), Space(600, False)
    ((box,), _) = write_pdf(Document("T", blocks)).blanks
    assert box.y == pytest.approx(66 + 150 + 10, abs=2)


@pytest.mark.parametrize("scale", [1, 1.6])
def test_boxes_are_read_back_from_a_file_where_they_were_put(scale):
    boxes = AnswerBox("1a", space=300), AnswerBox("1b", wide=True), PageBreak(), AnswerBox("1c")
    pdf = write_pdf(Document("T", boxes, scale=scale))
    for found, placed in zip(answer_frames(pdf.data), pdf.blanks, strict=True):
        assert [one[1:] for one in found] == [pytest.approx(one[1:], abs=0.05) for one in placed]
    assert answer_frames(b"not a PDF") == []
