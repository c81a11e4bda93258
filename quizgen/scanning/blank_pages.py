"""Tells the blank back of a sheet from a page that somebody has written on."""

import numpy as np
from PIL import Image, ImageFilter

_LONG_SIDE = 800
_EDGE = 0.035
"""Of the long side. Staples, punched holes and the shadow of the sheet's edge lie within it."""
_INK = 0.8
"""As a share of the paper's brightness: darker than what shows through."""
_MOST_SPECKS = 12
_NOTICE = 0.115, 0.02
"""Half the length and height of "This page is intentionally blank", as shares of the long side."""


def is_blank(picture: Image.Image) -> bool:
    small = picture.reduce(max(round(max(picture.size) / _LONG_SIDE), 1))
    coarse = small.reduce(16).filter(ImageFilter.MaxFilter(3))
    paper = np.asarray(coarse.resize(small.size, Image.Resampling.BILINEAR))
    if np.median(paper) < 100:  # Too dark to tell.
        return False
    ink = np.asarray(small) < _INK * paper
    ink = ink if ink.shape[0] >= ink.shape[1] else ink.T
    height, width = ink.shape
    half_length, half_height = (round(share * height) for share in _NOTICE)
    notice = ink[height // 2 - half_height : height // 2 + half_height]
    notice[:, max(width // 2 - half_length, 0) : width // 2 + half_length] = False
    edge = round(_EDGE * height) + 1
    inner = ink[edge:-edge, edge:-edge]
    # Dust is single dots; a stroke has neighbours.
    strokes = inner[1:, 1:] & (inner[:-1, 1:] | inner[1:, :-1] | inner[:-1, :-1])
    return int(strokes.sum()) <= _MOST_SPECKS
