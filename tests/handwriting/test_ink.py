import numpy as np
import pytest
from PIL import Image, ImageDraw, ImageFilter, ImageOps

from quizgen.handwriting.ink import inspect_box
from quizgen.handwriting.pieces import find_pieces
from tests.handwriting.boxes import FRAME, SIZE, as_bilevel, as_jpeg, inspect, picture, strokes

NUMBER = strokes("23.5")


def with_show_through(grey):
    back = Image.new("L", SIZE)
    for top in (5, 50, 95):
        ImageDraw.Draw(back).text((0, top), "Find the stress at 4.5 m below", fill=255, font_size=28)
    back = ImageOps.mirror(back).filter(ImageFilter.GaussianBlur(1.6))
    return (grey * (1 - 0.12 * np.asarray(back) / 255)).astype(np.uint8)


def with_specks(grey):
    grey = grey.copy()
    for row, column in (50, 80), (85, 200), (60, 300), (10, 100):
        grey[row : row + 3, column : column + 3] = 40
    return grey


def in_shadow(grey):
    return (grey * np.linspace(1, 0.65, SIZE[0])).astype(np.uint8)


def askew(grey):
    return np.asarray(Image.fromarray(grey).rotate(0.5, Image.BILINEAR, translate=(2, -2), fillcolor=245))


GREY_FAULTS = [np.copy, as_jpeg, with_show_through, with_specks, in_shadow, askew]


@pytest.mark.parametrize("fault", [*GREY_FAULTS, as_bilevel, lambda grey: as_bilevel(askew(grey))])
def test_an_empty_box_is_blank(fault):
    assert inspect(fault(picture()))[:2] == (True, ())


@pytest.mark.parametrize("fault", GREY_FAULTS)
@pytest.mark.parametrize("glyphs", ["1", "0", "23.5"])
@pytest.mark.parametrize(
    ("darkness", "pen", "blur"), [(0.12, 3, 0.6), (0.2, 2, 0.6), (0.2, 3, 1.6), (0.15, 6, 1)]
)
def test_faint_pencil_is_never_blank(fault, glyphs, darkness, pen, blur):
    assert not inspect(fault(picture(strokes(glyphs), darkness, pen, blur))).is_blank


def test_pencil_that_a_copier_broke_into_dots_is_not_blank():
    dotted = as_bilevel(picture(strokes("7"), darkness=0.36, noise=10))
    assert max(piece.length for piece in find_pieces(dotted[40:95, 40:335] == 0)) < 12
    assert not inspect(dotted).is_blank


@pytest.mark.parametrize("fault", [*GREY_FAULTS, as_bilevel])
def test_plain_writing_raises_no_doubt(fault):
    assert inspect(fault(picture(NUMBER)))[:2] == (False, ())


@pytest.mark.parametrize("dpi", [150, 200, 300, 600])
def test_writing_comes_back_black_cropped_and_at_one_scale(dpi):
    scale = dpi / 200
    page = Image.fromarray(picture(NUMBER, darkness=0.3)).resize([round(side * scale) for side in SIZE])
    writing = inspect_box(np.asarray(page), tuple(side * scale for side in FRAME), dpi).writing
    assert writing.min() < 30
    assert 38 <= len(writing) <= 46
    assert len(find_pieces(writing < 128)) == 4


@pytest.mark.parametrize("top", [61, 70, 26])
def test_digits_and_points_that_meet_the_frame_stay_whole(top):
    ink = inspect(picture(strokes("1.7" if top != 70 else "117", top=top)))
    assert ink.doubts == ()
    assert len(find_pieces(ink.writing < 170)) == 3


@pytest.mark.parametrize(
    ("lines", "doubt"),
    [
        ([*NUMBER, [(55, 66), (170, 64)]], "crossed_out"),
        ([*NUMBER, [(55, 85), (170, 48)]], "crossed_out"),
        ([*NUMBER, [(58 + 14 * turn, 52 + 28 * (turn % 2)) for turn in range(9)]], "crossed_out"),
        ([*NUMBER, [(55, 66), (170, 64)], *strokes("46", left=185)], "crossed_out"),
        ([[(60, row), (160, row)] for row in range(48, 86, 2)], "crossed_out"),
        ([*NUMBER, *strokes("46", left=240)], "two_answers"),
        ([*strokes("235", top=39, height=22), *strokes("46", top=72, height=22)], "two_answers"),
        (strokes("2345", left=255), "spills_out"),
        ([*strokes("-", left=6), *strokes("23", left=42)], "spills_out"),
        (strokes("23", top=60, height=70), "spills_out"),
        (strokes("23", top=107, height=22), "beside"),
        (strokes("2", left=349, height=30), "beside"),
    ],
)
def test_what_a_person_should_see(lines, doubt):
    ink = inspect(picture(lines))
    assert doubt in ink.doubts
    assert not ink.is_blank


def test_working_under_a_written_box_is_left_out():
    ink = inspect(picture([*NUMBER, *strokes("46", top=108, height=20)]))
    assert ink.doubts == ()
    assert len(ink.writing) < 46


def test_the_pages_own_print_is_not_writing():
    unit = strokes("kPa", left=348, top=58, height=16)
    assert inspect(picture(unit)).doubts == ("beside",)
    assert inspect(picture(unit), printed=picture(unit, noise=0) < 128).is_blank


def test_the_next_box_and_its_answer_are_not_writing():
    neighbour = [[(32, 133), (32, 113), (342, 113), (342, 133)], *strokes("46", top=118)]
    assert inspect(picture(neighbour, pen=2)).is_blank


@pytest.mark.parametrize(
    "grey",
    [picture(frame=245), picture(noise=30), np.zeros(SIZE[::-1], np.uint8), np.zeros((4, 4), np.uint8)],
    ids=["no frame", "noisy", "black", "cut off"],
)
def test_a_poor_picture_is_not_proof_of_a_blank(grey):
    ink = inspect(grey)
    assert ink.doubts
    assert not ink.is_blank


def test_pieces_touch_at_corners_and_may_fork():
    mask = np.array([[mark == "#" for mark in row] for row in ("#.#..#", "#.#.#.", ".#....", ".....#")])
    assert [piece[:5] for piece in find_pieces(mask)] == [(0, 0, 3, 3, 5), (4, 0, 6, 2, 2), (5, 3, 6, 4, 1)]
