import ast
from pathlib import Path

import pytest

import quizgen
from quizgen.text.messages import catalogue, message, words
from quizgen.text.spans import Math, Text


@pytest.fixture(scope="module")
def uses():
    """The key of each call of `message` or `words`, once for each plural form, with its arguments' names."""
    found = []
    for file in Path(quizgen.__file__).parent.rglob("*.py"):
        source = file.read_text(encoding="utf-8")
        if "quizgen.text.messages" not in source:
            continue
        for node in ast.walk(ast.parse(source)):
            if isinstance(node, ast.Call) and ast.unparse(node.func) in ("message", "words", "Message"):
                assert isinstance(node.args[0], ast.Constant), f"{file}:{node.lineno} computes its key"
                names = {keyword.arg for keyword in node.keywords}
                forms = ("_one", "_other") if "count" in names else ("",)
                found += [(node.args[0].value + form, names) for form in forms]
    return found


def test_every_key_that_is_used_exists_and_every_key_is_used(uses):
    assert {key for key, _ in uses} == set(catalogue())


def test_each_use_gives_just_the_arguments_that_its_text_names(uses):
    for key, names in uses:
        placeholders = set(catalogue()[key][1::2])
        assert names - {"count"} <= placeholders <= names, key


@pytest.mark.parametrize(
    ("count", "text"), [(0, "0 marks"), (1, "1 mark"), (1.0, "1 mark"), (1.5, "1.5 marks")]
)
def test_the_count_picks_the_plural_form(count, text):
    assert words("marks.count", count=count) == text


def test_an_argument_can_be_a_message():
    said = message("solution.using", readings=message("solution.reading", number=2))
    assert said.spans() == (Text("Using reading 2:"),)


def test_an_argument_given_as_spans_keeps_its_maths_and_style():
    said = message("question.use_only", symbols=(Math("x"), Text(", "), Math("y")))
    assert said.spans(bold=True) == (
        Text("Use only ", True),
        Math("x"),
        Text(", "),
        Math("y"),
        Text(".", True),
    )
    assert str(said) == "Use only x, y."


def test_what_a_student_typed_is_never_taken_for_a_placeholder():
    assert words("feedback.read_as", reading="{{reading}} {0} $x$") == "read as {{reading}} {0} $x$"
