"""QR codes as drawings."""

from itertools import groupby

from quizgen.errors import InputError
from quizgen.typeset.drawing import BLACK, Drawing, Path, Point

_QUIET_MODULES = 4


def qr_drawing(text: str, size: float) -> Drawing:
    """Draws a QR code in a square of `size` points, which includes the blank border that scanners need."""
    import segno

    try:
        matrix = segno.make_qr(text, error="m").matrix
    except ValueError:
        raise InputError(f"A text of {len(text)} characters is too long for a QR code") from None
    step = size / (len(matrix) + 2 * _QUIET_MODULES)
    bars: list[tuple[Point, ...]] = []
    for number, row in enumerate(matrix):
        top, left = size - (number + _QUIET_MODULES) * step, _QUIET_MODULES * step
        for dark, modules in groupby(row):
            right = left + len(list(modules)) * step
            if dark:
                bars.append(((left, top), (right, top), (right, top - step), (left, top - step)))
            left = right
    return Drawing(size, size, (Path(tuple(bars), True, None, BLACK),), f"QR code for {text}")
