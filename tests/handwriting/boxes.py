"""Draws boxes, and writes in them with strokes that wobble like a hand's."""

import io

import numpy as np
from PIL import Image, ImageDraw, ImageFilter

from quizgen.handwriting.ink import inspect_box

SIZE, FRAME = (374, 133), (32, 32, 342, 101)
RING = [(3 + 3 * np.sin(turn), 5 - 5 * np.cos(turn)) for turn in np.linspace(0, 2 * np.pi, 17)]
# Each glyph is a list of strokes, on a grid that is 10 high.
GLYPHS = {
    "0": [RING],
    "1": [[(1, 0), (0.6, 10)]],
    "continental 1": [[(0, 3.4), (6, 0), (4, 10)]],
    "2": [[(0, 2), (1.5, 0.3), (4, 0), (5.5, 2), (5, 4.5), (0, 10), (6, 10)]],
    "3": [[(0, 1), (3, 0), (5, 2), (2, 4.7), (5.5, 6.5), (5, 9), (2.5, 10), (0, 9)]],
    "4": [[(3, 0), (0, 7), (6.5, 7)], [(4.5, 3), (4.5, 10)]],
    "5": [[(5.5, 0), (1, 0), (0.5, 4.5), (3.5, 4), (5.5, 6.5), (4.5, 9.3), (2, 10), (0, 9)]],
    "6": [[(4.5, 0), (1.5, 2), (0, 7), (1.5, 10), (4.5, 9.7), (5.5, 7), (3.5, 5), (0.3, 6.5)]],
    "7": [[(0, 0), (6, 0), (2, 10)]],
    "continental 7": [[(0, 1.5), (6, 0), (3, 10)], [(1.5, 5.5), (7, 5)]],
    "-": [[(0, 5.5), (4.5, 5.5)]],
    ".": [[(0, 9.4), (0.5, 9.4), (0.5, 10), (0, 10), (0, 9.4)]],
    ",": [[(1, 8.8), (1, 10.3), (0, 12.3)]],
    "x": [[(0, 4), (5, 9.5)], [(5, 4), (0, 9.5)]],
    "k": [[(0, 0), (0, 10)], [(4, 4), (0, 7), (4.5, 10)]],
    "P": [[(0, 10), (0, 0), (4, 0.3), (5.5, 2.5), (4, 5), (0, 5.3)]],
    "M": [[(0, 10), (0.5, 0), (4, 7), (7.5, 0), (8, 10)]],
    "a": [[(4.5, 5.5), (2.5, 4.5), (0.3, 6), (0, 8.5), (2, 10), (4.3, 8.5), (4.5, 4.7), (5, 10)]],
}


def strokes(glyphs, left=60, top=47, height=38):
    """The lines that write some glyphs; those after `^` are small and raised."""
    lines, scale, random = [], height / 10, np.random.default_rng(0)
    for glyph in glyphs:
        if glyph == "^":
            scale, top = scale * 0.6, top - scale * 2
            continue
        width = 1
        for line in GLYPHS.get(glyph, []):
            lines.append([(left + x * scale, top + y * scale + random.normal(0, 0.3)) for x, y in line])
            width = max(width, *(x for x, _ in line))
        left += (width + 2.3) * scale
    return lines


def picture(lines=(), darkness=0.85, pen=3, blur=0.6, noise=2.0, frame=30):
    page = Image.new("L", SIZE, 245)
    drawing = ImageDraw.Draw(page)
    for line in lines:
        drawing.line(line, fill=round(245 * (1 - darkness)), width=pen, joint="curve")
    drawing.rectangle(FRAME, outline=frame, width=2)
    grey = np.asarray(page.filter(ImageFilter.GaussianBlur(blur)))
    return np.clip(grey + np.random.default_rng(0).normal(0, noise, grey.shape), 0, 255).astype(np.uint8)


def as_jpeg(grey, quality=40):
    Image.fromarray(grey).save(file := io.BytesIO(), "JPEG", quality=quality)
    return np.asarray(Image.open(file))


def as_bilevel(grey):
    return np.where(grey > 150, 255, 0).astype(np.uint8)


def inspect(grey, printed=None):
    return inspect_box(grey, FRAME, 200, printed)
