"""The QR codes in a page's corners: what they say, and where they lie."""

import base64
import hashlib
import re
from typing import NamedTuple

MODULES = 21
"""Along each side of a code."""
SIZE = 34.0
"""12 mm, in points."""

_INSET = 22.0
"""Nearly 8 mm, which clears an office printer's margin."""
_TEXT = re.compile(r"Q1([A-Z2-7]{10})(\d{3})([0-3])")
"""The 1 is this format's version. Sixteen characters fit the smallest code, with a quarter of it to spare."""


class CornerCode(NamedTuple):
    printing: str
    page: int
    corner: int
    """Clockwise from 0, at the top left."""

    @property
    def text(self) -> str:
        return f"Q1{self.printing}{self.page:03}{self.corner}"


def parse_code(text: str) -> CornerCode | None:
    """Returns what a code says; None if it is some other QR code."""
    found = _TEXT.fullmatch(text)
    return CornerCode(found[1], int(found[2]), int(found[3])) if found else None


def printing_name(content: str) -> str:
    """Returns the ten characters by which codes name the printing that `content` describes."""
    return base64.b32encode(hashlib.sha256(content.encode()).digest())[:10].decode()


def code_origin(corner: int, width: float, height: float) -> tuple[float, float]:
    """Returns the top left of a code, in points from the top left of the page."""
    x = _INSET if corner in (0, 3) else width - _INSET - SIZE
    y = _INSET if corner in (0, 1) else height - _INSET - SIZE
    return x, y
