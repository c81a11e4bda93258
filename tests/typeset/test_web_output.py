import io
from xml.etree import ElementTree

import pytest
from PIL import Image

from quizgen.errors import InputError
from quizgen.text.spans import Math, Text, plain
from quizgen.typeset import document as doc
from quizgen.typeset import drawing
from quizgen.typeset.html import rich_html, to_html
from quizgen.typeset.png import to_png
from quizgen.typeset.qr import qr_drawing
from quizgen.typeset.svg import Outlines, to_svg
from tests.typeset.samples import sample, slope


def elements(markup, tag):
    return [e for e in ElementTree.fromstring(f"<x>{markup}</x>").iter() if e.tag.rpartition("}")[2] == tag]


@pytest.mark.parametrize(
    ("span", "html"),
    [
        (Text("R&D <b>", bold=True), "<strong>R&amp;D &lt;b&gt;</strong>"),
        (Math("a<b"), r"\(a&lt;b\)"),
        (Text(r"\(x$$"), r"<span>\</span>(x<span>$</span>$"),
    ],
)
def test_text_stays_text(span, html):
    assert rich_html((span,), "tex") == html


@pytest.mark.parametrize("shared", [False, True])
def test_a_page_defines_every_glyph_that_it_uses(shared):
    outlines = Outlines() if shared else None
    blocks = (*sample(worked=True).blocks, *sample().blocks, doc.Rule(), doc.QrCode("<x>"))
    page = to_html(blocks, outlines=outlines) + (outlines.element() if shared else "")
    defined = [path.get("id") for path in elements(page, "path") if path.get("id")]
    assert {use.get("href")[1:] for use in elements(page, "use")} == set(defined)
    assert (len(defined) == len(set(defined))) == shared
    assert "style=" not in page


def test_maths_and_figures_are_described():
    assert elements(rich_html((Math("x^2"),)), "span")[0].get("aria-label") == "x squared"
    assert ElementTree.fromstring(to_svg(slope(20))).get("aria-label") == "A long slope"
    (image,) = elements(to_html([doc.Figure(slope(20), plain("c"))], image=lambda _: 'a"&.png'), "img")
    assert (image.get("src"), image.get("alt")) == ('a"&.png', "A long slope")


@pytest.mark.parametrize("kind", ["PNG", "JPEG"])
def test_png_shows_shapes_and_pictures_the_right_way_up(kind):
    blue = io.BytesIO()
    Image.new("RGB", (4, 4), "blue").save(blue, kind)
    items = (drawing.Circle((10, 10), 8, fill="#ff0000"), drawing.Image((20, 20), 20, 20, blue.getvalue()))
    image = Image.open(io.BytesIO(to_png(drawing.Drawing(40, 40, items), 144))).convert("RGB")
    assert image.size == (80, 80)
    assert (image.getpixel((20, 60)), image.getpixel((20, 20))) == ((255, 0, 0), (255, 255, 255))
    assert image.getpixel((60, 20)) == pytest.approx((0, 0, 255), abs=4)


def test_an_unreadable_picture_is_refused():
    with pytest.raises(InputError, match="picture cannot be read"):
        to_png(drawing.Drawing(9, 9, (drawing.Image((0, 0), 9, 9, b"nonsense"),)))


def test_a_qr_code_has_its_finder_squares_at_three_corners():
    image = Image.open(io.BytesIO(to_png(qr_drawing("ABC", 290), 72))).convert("1")
    for left, top in ((4, 4), (18, 4), (4, 18)):
        diagonal = [image.getpixel(((left + n) * 10 + 5, (top + n) * 10 + 5)) == 0 for n in range(7)]
        assert diagonal == [True, False, True, True, True, False, True]


def test_formulas_side_by_side_wrap_whole():
    html = to_html([doc.Equation((r"q = Mp\ln(a/b), \qquad v = a - b\ln p, \qquad w = c - d\ln p",))])
    assert html.count('class="qg-maths') == 3
