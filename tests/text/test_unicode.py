import pytest
from hypothesis import given
from hypothesis import strategies as st

from quizgen.text.spans import Math, Text
from quizgen.text.unicode import rich_text, tex_text


@pytest.mark.parametrize(
    ("tex", "text"),
    [
        (r"\sigma'_v", "σ′v"),
        (r"\mathrm{kN/m^3}", "kN/m³"),
        (r"2.5\times10^{-7}", "2.5 × 10⁻⁷"),
        (r"K_0=-3", "K₀ = −3"),
        (r"\tan\left(45^\circ-\frac{\phi}{2}\right)", "tan(45° − φ/2)"),
        (r"\frac{1}{2}\gamma H^2", "(1/2)γH²"),
        (r"\frac{a}{bc}", "a/(bc)"),
        (r"\frac{a+b}{\gamma_w}", "(a + b)/γw"),
        (r"\frac{(a)(b)}{(c)(d)}", "((a)(b))/((c)(d))"),
        (r"\sqrt{K_a}", "√Ka"),
        (r"\sqrt{2gh}", "√(2gh)"),
        (r"c_v t", "cv t"),
        (r"\overline{c_u}", "c\u0304\u016b"),
        (r"\text{Darcy's law}", "Darcy's law"),
        (r"5\,\%", "5 %"),
    ],
)
def test_formula_reads_as_plain_text(tex, text):
    assert tex_text(tex) == text


def test_literal_text_is_left_alone():
    assert rich_text((Text(r"a_b \sigma ", bold=True), Math(r"\Delta"))) == r"a_b \sigma Δ"


@given(st.lists(st.sampled_from([*"{}[]^_x-' \\", r"\frac", r"\sqrt", r"\text", r"\left"]), max_size=300))
def test_faulty_tex_still_gives_one_line(tokens):
    assert "\n" not in tex_text("".join(tokens))
