import re

import mathra
import pytest
from hypothesis import given
from hypothesis import strategies as st

from quizgen.errors import InputError
from quizgen.text.spans import Math
from quizgen.typeset.document import Paragraph
from quizgen.typeset.fonts.faces import maths_face
from quizgen.typeset.maths.engine import check_math, lay_out_maths, speech
from quizgen.typeset.maths.source import PRODUCTS, RELATIONS, SUMS, split_before
from quizgen.typeset.pdf.pieces import maths_piece, piece_of
from tests.typeset.reading import page_texts, pdf_of


def test_mathra_glyph_ids_index_the_embedded_font():
    tex = r"\sigma_{v0\sigma}^{-2\times} = \sum \sqrt{\frac{9}{\left(\frac ab\right)}} \mathbf{F} \text{N}"
    outlines = re.findall(r'-g(\d+)" d="([^"]*)', mathra.tex_to_svg(tex))
    assert len(outlines) > 15
    for glyph, path in outlines:
        theirs = [float(number) for number in re.findall(r"-?[\d.]+", path)]
        _, top, _, height = maths_face().font.get_glyph_extents(int(glyph))
        assert (max(theirs[1::2]), min(theirs[1::2])) == pytest.approx((top, top + height), abs=3)


@pytest.mark.parametrize(
    ("tex", "text"),
    [
        (r"\sigma'_{v0}", "σ′v0"),
        (r"2.5\times10^{-7}", "2.5×10−7"),
        (r"\frac{\sigma+h}{\tau_{\sigma}}", "σ+hτσ"),
        (r"30^\circ", "30°"),
        (r"\mathbf{98.7}", "98.7"),
        (r"\sigma'^2", "σ′2"),
        (r"\text{Darcy's}", "Darcy’s"),
    ],
)
def test_maths_is_extracted_as_written(tex, text):
    extracted = page_texts(pdf_of(Paragraph((Math(tex),))).data)[0]
    assert "".join(extracted.split()) == f"{text}Page1of1"


def test_prime_stacks_over_subscript():
    _, prime, subscript = lay_out_maths(r"\sigma'_v", False).glyphs
    assert prime.x == pytest.approx(subscript.x, abs=60)


def test_phi_is_italic_and_bold_digits_are_bold():
    glyphs = lay_out_maths(r"\phi\mathbf{7}", False).glyphs
    assert [glyph.id for glyph in glyphs] == [maths_face().glyph(character) for character in "𝜙𝟕"]


def test_speech_names_primes():
    assert speech(r"\phi'") == "phi prime"


@pytest.mark.parametrize(
    "pattern",
    [
        r"#.# \times 10^{-#} + \sqrt[#]{#}",
        r"\frac{#}{# - x_{#}^#} = \mathbf{#.#}\ \text{kPa #}",
        r"\left(\frac{#}{#}\right)^{#} \underset{#}{#} \cos^2 #^\circ\,\%",
        r"\frac{\frac{#}{#}}{#} \mathit{#}",
        r"\boxed{\mathbf{#}} + \frac{\mathbf{#}}{#}",
    ],
)
@given(numbers=st.lists(st.integers(0, 999), min_size=8, max_size=8), display=st.booleans())
def test_a_reused_shape_shows_the_same_glyphs_as_a_fresh_layout(pattern, numbers, display):
    tex = re.sub("#", lambda _: str(numbers.pop()), pattern)
    reused, fresh = maths_piece(tex, display), piece_of(lay_out_maths(tex, display))
    glyphs = [re.findall(r"<\w+>|,\d+,\w*,", piece.operators) for piece in (reused, fresh)]
    assert re.sub("[<>]", "", "".join(glyphs[0])) == re.sub("[<>]", "", "".join(glyphs[1]))
    assert reused.width == pytest.approx(fresh.width, abs=30)


@pytest.mark.parametrize(
    ("tex", "cause"),
    [
        (r"\foo", r"unsupported command: \foo"),
        ("x^", "missing argument"),
        (r"\def\a{\a\a}\a", r"\def is not allowed"),
        (r"\newcommand{\a}{b}", r"\newcommand is not allowed"),
        ("{" * 21 + "x" + "}" * 21, "nested more than 20"),
        (r"\sqrt" * 700 + " x", "nesting"),
        ("x" * 4001, "longer than 4000"),
        (r"\left(\rule{1pt}{99999999em}\right)", r"\rule is not supported"),
        (r"\overbrace{\hspace{99999999em}}", "is not supported"),
        (r"\colorbox{red}{a}", "<rect>"),
        ("5% + 3", "comment"),
        (r"\text{李}", "U+674E"),
    ],
)
def test_faulty_maths_is_refused_with_its_cause(tex, cause):
    with pytest.raises(InputError, match=re.escape(cause)):
        check_math(tex)


@pytest.mark.parametrize(
    ("tex", "parts"),
    [
        ("a=-b+c", ["a", "=-b", "+c"]),
        (r"\frac{a+b}{c}\times(d-e)", [r"\frac{a+b}{c}", r"\times(d-e)"]),
        (r"\left<a+b\right>x^-", [r"\left<a+b\right>x^-"]),
        (r"a+b\over c", [r"a+b\over c"]),
        (r"a\not=b", [r"a\not=b"]),
    ],
)
def test_formulas_are_cut_only_between_top_level_terms(tex, parts):
    assert split_before(tex, RELATIONS | SUMS | PRODUCTS) == parts
