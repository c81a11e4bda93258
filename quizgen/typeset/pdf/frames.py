"""Finds the answer boxes in a PDF that quizgen wrote, however that release laid out its pages."""

import ctypes
import math
from typing import Any

from quizgen.typeset.pdf.pages import Blank

_WEIGHT, _LEAST_HEIGHT = 0.7, 24.0
"""Nothing but an answer box has ever been framed with this line and been so tall."""
_CORNERS = 4


def answer_frames(data: bytes) -> list[list[Blank]]:
    """Returns, for each page, the insides of its boxes, unnamed and in the order of their drawing."""
    import pypdfium2

    try:
        pdf = pypdfium2.PdfDocument(data)
    except pypdfium2.PdfiumError:
        return []
    try:
        paths = (page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_PATH]) for page in pdf)
        return [[frame for path in of_page if (frame := _inside(path))] for of_page in paths]
    except pypdfium2.PdfiumError:
        return []
    finally:
        pdf.close()


def _inside(path: Any) -> Blank | None:
    from pypdfium2 import raw

    weight, x, y = ctypes.c_float(), ctypes.c_float(), ctypes.c_float()
    raw.FPDFPageObj_GetStrokeWidth(path, weight)
    if (
        not math.isclose(weight.value, _WEIGHT, abs_tol=1e-3)
        or raw.FPDFPath_CountSegments(path) != _CORNERS + 1
    ):
        return None
    corners = []
    for number in range(_CORNERS):
        raw.FPDFPathSegment_GetPoint(raw.FPDFPath_GetPathSegment(path, number), x, y)
        corners.append((x.value, y.value))
    (left, bottom), (right, top) = min(corners), max(corners)
    if top - bottom < _LEAST_HEIGHT:
        return None
    zoom, _, _, _, across, up = path.get_matrix().get()
    size = (right - left - 2) * zoom, (top - bottom - 2) * zoom
    return Blank("", across + (left + 1) * zoom, up + (bottom + 1) * zoom, *size)
