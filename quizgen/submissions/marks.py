"""Marks as people type them."""

import re

from quizgen.errors import InputError

_MARK = re.compile(r"(\d{1,4}(?:[.,]\d{0,20})?|[.,]\d{1,20}) ?(%?)", re.ASCII)
_FRACTION = re.compile(r"\d{1,2}(?:[.,]\d+)? ?/ ?\d{1,2}(?:[.,]\d+)?", re.ASCII)


def is_dash(text: str) -> bool:
    return not text.strip("-\N{EN DASH}\N{EM DASH}\N{MINUS SIGN} ")


def is_like_a_mark(text: str, most: float) -> bool:
    """Says whether a marker may have written this for a part worth up to `most`, or for no part."""
    return read_share(text, most) is not None or bool(_FRACTION.fullmatch(text.strip())) or is_dash(text)


def read_marks(text: str) -> float | None:
    """Returns the number of marks that `1.5` or `1,5` stands for; None if it is no such number."""
    match = _MARK.fullmatch(text.strip())
    return float(match[1].replace(",", ".")) if match and not match[2] else None


def read_share(text: str, out_of: float) -> float | None:
    """Returns the share of `out_of` that `1.5` or `50%` stands for; None if it is no such mark."""
    match = _MARK.fullmatch(text.strip())
    if not match:
        return None
    number, most = float(match[1].replace(",", ".")), 100 if match[2] else out_of
    if number > most + 1e-9:
        return None
    return min(number / most, 1) if most else 0


def not_a_mark(text: str, label: str, out_of: float) -> InputError:
    remedy = f"Give a number from 0 to {out_of:g}, or a share such as 50%."
    return InputError(f"'{text[:40]}' is not a mark for {label}", remedy)
