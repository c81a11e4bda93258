import unicodedata

import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.ttLib import TTCollection

from quizgen.text.spans import Math, plain
from quizgen.typeset.document import Paragraph
from quizgen.typeset.fonts import fallback
from quizgen.typeset.fonts.shaping import missing_characters, shape_text
from quizgen.typeset.metrics import measure
from tests.typeset.reading import ink_box, page_texts, pdf_of, picture


@pytest.fixture(autouse=True)
def no_system_fonts(monkeypatch):
    monkeypatch.setattr(fallback, "system_folders", lambda: ())
    monkeypatch.delenv(fallback.FONTS_VARIABLE, raising=False)
    yield
    fallback.fallback_face.cache_clear()
    shape_text.cache_clear()


def text_of(text, **style):
    return page_texts(pdf_of(Paragraph(plain(text, **style))).data)[0].splitlines()[0]


@pytest.mark.parametrize("style", [{}, {"bold": True}, {"italic": True}, {"bold": True, "italic": True}])
@pytest.mark.parametrize(
    "text",
    ["Łukasz Nguyễn", "Иван Σοφία", "สมชาย", "R&D <b> (x) \\ 100%s /B", "first office", "m²s⁻¹°µ−×√′≤"],
)
def test_text_prints_and_is_extracted(text, style):
    assert missing_characters(text) == ""
    assert text_of(text, **style) == text


def test_decomposed_accents_are_composed():
    assert text_of(unicodedata.normalize("NFD", "Nguyễn")) == "Nguyễn"


def test_arabic_is_joined_and_runs_right_to_left():
    glyphs = shape_text("محمد علي").glyphs
    assert "".join(glyph.text for glyph in sorted(glyphs, key=lambda glyph: -glyph.x)) == "محمد علي"
    assert glyphs[-1].id != glyphs[-1].face.glyph("م")
    assert text_of("محمد علي") == "محمد علي"


def test_a_missing_character_is_named():
    assert missing_characters("a\U0010fff0\u200d\U0010fff0") == "\U0010fff0"
    assert text_of("a\U0010fff0") == "a[U+10FFF0]"


def test_a_collection_of_postscript_outlines_is_found_through_the_variable(tmp_path, monkeypatch):
    pen = T2CharStringPen(1000, None)
    pen.moveTo((0, 0))
    for corner in ((0, 700), (3000, 700), (3000, 0)):
        pen.lineTo(corner)
    pen.closePath()
    builder = FontBuilder(1000, isTTF=False)
    builder.setupGlyphOrder([".notdef", "bar"])
    builder.setupCharacterMap({0x10FFF1: "bar"})
    builder.setupCFF("Bar", {}, dict.fromkeys([".notdef", "bar"], pen.getCharString()), {})
    builder.setupHorizontalMetrics(dict.fromkeys([".notdef", "bar"], (3000, 0)))
    builder.setupHorizontalHeader()
    collection = TTCollection()
    collection.fonts.append(builder.font)
    collection.save(tmp_path / "bar.ttc")
    (tmp_path / "a-broken.ttf").write_bytes(b"not a font")
    monkeypatch.setenv(fallback.FONTS_VARIABLE, str(tmp_path))

    data = pdf_of(Paragraph(plain("\U0010fff1"))).data
    left, _, right, _ = ink_box(picture(data).crop((0, 0, 595, 200)))
    assert right - left == pytest.approx(33, abs=2)
    assert page_texts(data)[0].startswith("\U0010fff1")


def test_measure_agrees_with_the_printed_ink():
    spans = (*plain("Weight "), Math(r"\frac{W}{12.5} = 208"))
    left, _, right, _ = ink_box(picture(pdf_of(Paragraph(spans)).data).crop((0, 0, 595, 200)))
    assert measure(spans, 11)[0] == pytest.approx(right - left, abs=2)
