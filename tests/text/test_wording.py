import numpy as np
import pytest

from quizgen.errors import InputError
from quizgen.expressions.checking import Variable
from quizgen.expressions.units import parse_unit
from quizgen.text.markup import parse_line, parse_prose
from quizgen.text.spans import Math, Text
from quizgen.text.wording import Numbers, Wording

SCOPE = {"z": Variable("z", parse_unit("m"), "z"), "N": Variable("N", parse_unit("N"), "N", column=True)}
NUMBERS = Numbers(SCOPE, {"z": np.array([[-4.0]]), "N": np.array([[1.0, 2.0, 3.0]])})


@pytest.mark.parametrize(
    ("source", "spans"),
    [
        ("a **b** *c*", [Text("a "), Text("b", bold=True), Text(" "), Text("c", italic=True)]),
        ("2 * 3 and 4 * 5", [Text("2 * 3 and 4 * 5")]),
        (r"\$5 and $a*b$", [Text("$5 and "), Math("a*b")]),
        ("R&D <b>", [Text("R&D <b>")]),
        ('Darcy\'s "law"', [Text("Darcy’s “law”")]),
    ],
)
def test_line(source, spans):
    assert list(parse_line(source)) == spans


def test_paragraphs_lists_and_displays():
    prose = parse_prose("One\nline.\n\n- a\n- b\n\nThen $$x$$ of\n2. No list.")
    assert [passage.kind for passage in prose] == [
        "paragraph",
        "item",
        "item",
        "paragraph",
        "display",
        "paragraph",
    ]


@pytest.mark.parametrize(
    ("source", "printed"),
    [
        ("{{ z }}", "−4\u00a0m"),
        ("{{ z | abs | number }}", "4"),
        ("{{ z | eq }}", r"z = -4\;\text{m}"),
        ("$2 {{ z | number }}$", "2 {-4}"),
        ("{{ N }}", "1, 2 and 3\u00a0N"),
        ("{{ N[-1] | eq }}", r"N_{3} = 3\;\text{N}"),
        ("{% if z > 0 %}up{% elif z < -1 m %}far down{% else %}down{% endif %}", "far down"),
    ],
)
def test_values(source, printed):
    assert "".join(span[0] for span in Wording(source, SCOPE).line(NUMBERS)) == printed


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("{{ zz }}", "Did you mean 'z'"),
        ("{{ z | upper }}", "not a way to print"),
        ("{{ z.__class__ }}", "not a value that can be printed"),
        ("{{ 9 ** 9 ** 9 }}", "not a value that can be printed"),
        ("{% for i in range(10**9) %}x{% endfor %}", "not allowed"),
        ("{% include '/etc/passwd' %}", "not allowed"),
        ("{% if z > 0 %}", "not closed"),
        ("{% " + "a " * 3000, "not a value that can be printed"),
        ("costs $5", "not closed"),
    ],
)
def test_refusal(source, message):
    with pytest.raises(InputError, match=message):
        Wording(source, SCOPE)
