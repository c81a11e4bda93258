import pytest

from quizgen.handwriting.digits import likeness
from quizgen.handwriting.second_opinion import SecondOpinion
from quizgen.handwriting.shapes import Shapes
from tests.handwriting.boxes import inspect, picture, strokes


def shapes_of(glyphs, extra=()):
    return Shapes(inspect(picture([*strokes(glyphs), *extra])).writing)


def weighed(glyphs, readings):
    return SecondOpinion(shapes_of(glyphs)).weigh(readings)


@pytest.mark.parametrize("glyph", [*"01234567", "continental 7"])
def test_a_digit_resembles_its_own_forms_most(glyph):
    shapes = shapes_of([glyph])
    [piece] = shapes.characters()
    chances = likeness(shapes.glyph(piece)).chances
    assert max(chances, key=chances.get) == glyph[-1]


def test_the_forms_settle_a_close_call_and_add_no_reading():
    readings = weighed("245", {"295": 0.5, "245": 0.4})
    assert readings.keys() == {"295", "245"}
    assert readings["245"] > 0.8
    assert sum(readings.values()) <= 1


def test_plainly_separate_digits_are_counted():
    readings = weighed("2005", {"205": 0.5, "2005": 0.3})
    assert readings["2005"] > 4 * readings["205"]


def test_a_leading_point_is_not_taken_for_a_miscount():
    readings = weighed(".25", {"0.25": 0.6, "25": 0.3})
    assert readings["0.25"] == pytest.approx(2 * readings["25"])


def test_a_reading_that_lacks_the_sign_is_not_made_surer():
    assert weighed("-25", {"25": 0.1}) == pytest.approx({"25": 0.1})


@pytest.mark.parametrize("glyphs", ["", "34 kPa"])
def test_what_is_not_all_digits_is_left_alone(glyphs):
    assert weighed(glyphs, {"34 kPa": 0.5, "34": 0.2}) == {"34 kPa": 0.5, "34": 0.2}


@pytest.mark.parametrize(
    ("mark", "text"),
    [([(96, 65), (98, 65), (98, 70), (96, 70), (96, 65)], "2.05"), ([(99, 76), (94, 97)], "2,05")],
    ids=["a raised point", "a long comma"],
)
def test_a_point_that_the_network_passes_over_is_put_back(mark, text):
    shapes = shapes_of("2 05", [mark])
    assert shapes.agreement("205") < 1
    assert shapes.with_point("205") == text
    assert shapes_of("2 05").with_point("205") is None


def test_the_scraps_of_broken_pencil_are_not_a_point():
    writing = inspect(picture(strokes("205"))).writing.copy()
    writing[[28, 35]] = 255
    assert Shapes(writing).agreement("205") == 1
    assert len(Shapes(writing).characters()) == 3
