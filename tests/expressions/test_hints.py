import re

import pytest

from quizgen.errors import InputError
from quizgen.expressions.formula import read_formula
from quizgen.expressions.hints import function_hint, unit_hint
from quizgen.expressions.units import NAMED_UNITS, parse_unit


def named(hint):
    return re.findall(r"'(.*?)'", hint)


@pytest.mark.parametrize("word", ["mPa", "mpa", "hp", "pF", "nM", "Gal", "Cal", "ton", "gm", "mmm", "mil"])
def test_no_unit_of_another_size_or_kind_is_named(word):
    assert named(unit_hint(word, NAMED_UNITS)) == []


@pytest.mark.parametrize(
    ("word", "meant"),
    [("KN", "kN"), ("kpa", "kPa"), ("Mpa", "MPa"), ("Nm", "N m"), ("KNm", "kN m"), ("hours", "h")],
)
def test_another_spelling_of_the_same_unit_is_named(word, meant):
    with pytest.raises(InputError) as error:
        parse_unit(word)
    assert named(error.value.remedy) == [meant]


@pytest.mark.parametrize("word", ["median", "asinh", "log2", "sec", "cosec"])
def test_no_other_function_is_named(word):
    assert named(function_hint(word, ["mean", "asin", "log10", "cos"])) == []


@pytest.mark.parametrize(("word", "meant"), [("SQRT", "sqrt"), ("arctan", "atan"), ("average", "mean")])
def test_another_spelling_of_the_same_function_is_named(word, meant):
    with pytest.raises(InputError) as error:
        read_formula(f"{word}(1)", {})
    assert named(error.value.remedy) == [meant]
