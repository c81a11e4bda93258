"""Finds the corner codes in a picture."""

from collections.abc import Iterator

import numpy as np
import zxingcpp
from numpy.typing import NDArray
from PIL import Image, ImageFilter

from quizgen.typeset.corner_codes import CornerCode, parse_code

Outline = NDArray[np.float64]
"""A code's four corners in the picture, clockwise from its own top left."""
Codes = dict[CornerCode, Outline]

_CORNER_SHARE = 0.2
"""Of the short side: where a copier has the codes."""
_PALEST_PRINT = 0.68
"""As a share of the paper's brightness. A paler code is one that shows through from the back."""


def find_pages(picture: Image.Image) -> list[Codes]:
    """Returns the codes of each page in a picture, which may show two side by side.

    A code or two of another page, such as the one under a folded corner, are left out.
    """
    pages: dict[tuple[str, int], Codes] = {}
    for view, scale, offset in _views(picture, pages):
        for code, outline in _read(view):
            pages.setdefault((code.printing, code.page), {}).setdefault(code, outline / scale + offset)
    found = sorted(pages.values(), key=len, reverse=True)
    if len(found) > 1 and len(found[0]) == len(found[1]) < 3:
        return [dict([next(iter(found[0].items()))])]  # One code is never enough to file a page.
    return [codes for codes in found if len(codes) >= 3] or found[:1]


def _views(
    picture: Image.Image, pages: dict[tuple[str, int], Codes]
) -> Iterator[tuple[Image.Image, float, tuple[int, int]]]:
    """Yields ever costlier things to search, with their scale and offset, until `pages` has enough codes."""
    width, height = picture.size
    side = max(round(min(width, height) * _CORNER_SHARE), 1)
    for x, y in ((0, 0), (width - side, 0), (0, height - side), (width - side, height - side)):
        yield picture.crop((x, y, x + side, y + side)), 1, (x, y)
    if max(map(len, pages.values()), default=0) == 4:
        return
    yield picture, 1, (0, 0)
    if min(map(len, pages.values()), default=0) >= 3:
        return
    yield picture.filter(ImageFilter.BoxBlur(1)), 1, (0, 0)
    if min(map(len, pages.values()), default=0) < 3 and max(width, height) < 3000:
        larger = picture.filter(ImageFilter.SHARPEN).resize(
            (2 * width, 2 * height), Image.Resampling.BILINEAR
        )
        yield larger, 2, (0, 0)


def _read(view: Image.Image) -> Iterator[tuple[CornerCode, Outline]]:
    pixels = np.asarray(view)
    formats = zxingcpp.BarcodeFormats(zxingcpp.BarcodeFormat.QRCode)
    for found in zxingcpp.read_barcodes(pixels, formats, try_rotate=False, try_invert=False):
        at = found.position
        corners = (at.top_left, at.top_right, at.bottom_right, at.bottom_left)
        outline = np.array([(corner.x, corner.y) for corner in corners], float)
        code = parse_code(found.text)
        if code and _is_printed_on_this_side(pixels, outline):
            yield code, outline


def _is_printed_on_this_side(pixels: NDArray[np.uint8], outline: Outline) -> bool:
    (left, top), (right, bottom) = outline.min(0).clip(0).astype(int), outline.max(0).astype(int)
    dark, light = np.percentile(pixels[top : bottom + 1, left : right + 1], (10, 90))
    return bool(dark < _PALEST_PRINT * light)
