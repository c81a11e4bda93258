"""A scanned page made straight and small, to go back to its student."""

import io
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from PIL import Image, ImageOps, ImageStat

from quizgen.exams.printings import Rectangle

_PIXELS_TO_A_POINT = 120 / 72
_QUALITY = 40
_PAPER = 0.93
"""Anything nearly as light as the paper becomes white, since its grain would take most of the file."""


def page_picture(
    path: Path, to_picture: Sequence[float], size: tuple[float, float], windows: Sequence[Rectangle] | None
) -> bytes | None:
    """Returns a JPEG of the page, or of only the `windows` in it; None if the scan's picture has gone.

    Where `to_picture` is known, all that lay beside the page is cut off, such as a classmate's.
    """
    pixels = round(size[0] * _PIXELS_TO_A_POINT), round(size[1] * _PIXELS_TO_A_POINT)
    try:
        with Image.open(path, formats=["JPEG"]) as file:
            scan = file.convert("L")
    except OSError:
        return None
    white = max(1, ImageStat.Stat(scan).median[0] * _PAPER)
    if to_picture:
        matrix = np.reshape(to_picture, (3, 3)) @ np.diag([1 / _PIXELS_TO_A_POINT] * 2 + [1])
        terms = tuple((matrix / matrix[2, 2]).ravel()[:8])
        page = scan.transform(
            pixels, Image.Transform.PERSPECTIVE, terms, Image.Resampling.BILINEAR, fillcolor=255
        )
    else:
        page = ImageOps.pad(scan, pixels, color=255)
    page = page.point([min(255, round(grey * 255 / white)) for grey in range(256)])
    if windows is not None:
        whole, page = page, Image.new("L", pixels, 255)
        for window in windows:
            left, top, right, bottom = (round(side * _PIXELS_TO_A_POINT) for side in window)
            area = left - 3, top - 3, right + 3, bottom + 3
            page.paste(whole.crop(area), area)
    data = io.BytesIO()
    page.save(data, "JPEG", quality=_QUALITY, optimize=True)
    return data.getvalue()
