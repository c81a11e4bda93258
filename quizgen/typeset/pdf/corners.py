"""Draws a page's corner codes."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from quizgen.typeset.corner_codes import MODULES, SIZE, CornerCode, code_origin

_STEP = SIZE / MODULES


def draw_corners(printing: str, page: int, width: float, height: float) -> str:
    """Returns the operators for a page's four codes. zxing-cpp makes one forty times as fast as segno."""
    import zxingcpp

    operators = ""
    dark = np.zeros((MODULES, MODULES + 2), bool)
    for corner in range(4):
        text = CornerCode(printing, page, corner).text
        code = zxingcpp.create_barcode(text, zxingcpp.BarcodeFormat.QRCode, ec_level="Q")
        dark[:, 1:-1] = np.asarray(zxingcpp.write_barcode_to_image(code, add_quiet_zones=False)) == 0
        edges = np.flatnonzero(dark[:, 1:] != dark[:, :-1])
        starts, ends = edges[::2], edges[1::2]
        bars = "".join(_bars()[starts, ends - starts].tolist())
        x, y = code_origin(corner, width, height)
        operators += f"q {_STEP:.4f} 0 0 {-_STEP:.4f} {x:.2f} {height - y:.2f} cm {bars}f Q\n"
    return operators


@cache
def _bars() -> NDArray[np.object_]:
    """Returns the operator for each run of dark modules, by where it starts and by its length."""
    bars = np.empty((MODULES * (MODULES + 1), MODULES + 1), object)
    for start in range(len(bars)):
        row, column = divmod(start, MODULES + 1)
        for length in range(MODULES + 1 - column):
            bars[start, length] = f"{column} {row} {length} 1 re "
    return bars
