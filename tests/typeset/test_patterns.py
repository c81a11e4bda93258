"""Setting a text by its pattern must give just what setting it afresh gives."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from quizgen.text.spans import Math, Text
from quizgen.typeset.fonts.shaping import shape_text
from quizgen.typeset.metrics import measure
from quizgen.typeset.pdf.lines import break_lines
from quizgen.typeset.pdf.pages import Slab
from quizgen.typeset.pdf.patterns import set_by_pattern
from quizgen.typeset.pdf.pieces import piece_of, show, text_piece

FORMS = [
    lambda a, b: (Text(f"A load of {a} kN acts {b} m from the left end, and 5%s of it is lost."),),
    lambda a, b: (Text(f"Answer {a}", bold=True), Text(f" ({b})", italic=True)),
    lambda a, b: (Text("So "), Math(rf"x_1 = {a} \times 10^{{{b}}}"), Text(f" or {b}.")),
    lambda a, b: (Math(rf"\frac{{{a}}}{{{b}}} + {a}"),),
    lambda a, b: (Math(rf"\displaystyle\frac{{{a}}}{{{b}}}"),),
    lambda a, b: (Math(rf"\mathbf{{{a}}}\;\text{{kPa}} + {b}"), Text(" and so on, to the end of a line")),
    lambda a, b: (Math(rf"\overset{{{a}}}{{{b}}} \sqrt[{b}]{{{a}}}"),),
    lambda a, b: (Text(f"{a} محمد {b} علي"),),
    lambda a, b: (Text(f"{a}\x00{b}"),),
]


def set_afresh(spans, width):
    pieces = break_lines(spans, width, True).pieces
    return [Slab(piece.ascent + piece.descent, show(piece, 0, 0, 11)) for piece in pieces]


@pytest.mark.parametrize("form", FORMS)
@settings(max_examples=20, deadline=None)
@given(st.integers(0, 9999), st.integers(0, 99))
def test_the_result_is_that_of_setting_afresh(form, a, b):
    assert set_by_pattern(set_afresh, form(a, b), 12_000) == set_afresh(form(a, b), 12_000)


def test_other_digits_need_no_more_setting():
    calls = []

    def counted(spans, width):
        calls.append(spans)
        return set_afresh(spans, width)

    for number in range(100, 200):
        set_by_pattern(counted, FORMS[0](number, 7), 12_000)
    assert len(calls) == 2


@pytest.mark.parametrize(
    "text", ["12.5\u00a0kPa", "−0.071", "5%s of 80%", "1/4", "7\u0301", "3 محمد 41", "1\x002"]
)
def test_a_word_with_digits_is_set_as_if_shaped_afresh(text):
    assert text_piece(text) == piece_of(shape_text(text))


@pytest.mark.parametrize("style", [{}, {"bold": True}, {"italic": True}])
def test_a_label_is_measured_as_wide_as_it_is_set(style):
    label = Text("A1 = 74.19 m", **style)
    assert measure((label,), 1000)[0] == pytest.approx(shape_text(*label).width)
