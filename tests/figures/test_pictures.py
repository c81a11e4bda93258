import io

import pytest
from PIL import Image

from quizgen.errors import InputError
from tests.figures.samples import scene

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="40mm" height="20mm" viewBox="0 0 40 20">{}</svg>'


def bitmap(kind, mode="RGB", colour="red"):
    saved = io.BytesIO()
    Image.new(mode, (800, 400), colour).save(saved, kind)
    return saved.getvalue()


@pytest.mark.parametrize(
    ("name", "data", "colour"),
    [
        ("a.png", bitmap("PNG"), (255, 0, 0)),
        ("clear.png", bitmap("PNG", "RGBA", (0, 0, 0, 0)), (255, 255, 255)),
        ("deep.png", bitmap("PNG", "I;16", 128 * 257), (128, 128, 128)),
        ("a.JPG", bitmap("JPEG"), (255, 0, 0)),
        ("a.svg", SVG.format('<rect width="40" height="20" fill="blue"/>').encode(), (0, 0, 255)),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_pictures_keep_their_shape_and_colour(name, data, colour):
    found = scene(f"picture: {name}", {name: data})
    assert (found.width, found.height) == pytest.approx((300, 150), rel=0.01)
    assert Image.open(io.BytesIO(found.picture.data)).getpixel((50, 50)) == pytest.approx(colour, abs=2)


@pytest.mark.parametrize(
    ("name", "data", "message"),
    [
        ("a.png", b"not a picture", "not a whole PNG"),
        ("a.png", bitmap("PNG")[:200], "not a whole PNG"),
        ("a.png", bytes(10_000_001), "over 10 MB"),
        ("a.svg", b"<svg", "cannot be read as SVG"),
        ("a.svg", b"<html/>", "cannot be drawn"),
        ("a.svg", SVG.format('<image href="other.png"/>').encode(), "links to 'other.png'"),
        ("a.svg", b'<!DOCTYPE svg [<!ENTITY a "b">]><svg/>', "XML entities"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_faulty_pictures(name, data, message):
    with pytest.raises(InputError, match=f"figure.yaml, line 1: .*{message}"):
        scene(f"picture: {name}", {name: data})
