"""The syntax of a page's content. The layout code only passes these strings on and joins them."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from math import cos, sin, trunc

from quizgen.typeset.drawing import BLACK, Circle, Colour, Path
from quizgen.typeset.glyphs import Stroke

REGULAR = "R"
"""The font in which every run of text starts and ends."""

_UNITS = 50.0
"""Shapes are written in whole fiftieths of a point, which are quick to format."""
_ARC = 0.5523
_OUTLINE_STEPS = {"M": "m", "L": "l", "C": "c", "Z": "h"}


def move(operators: str, x: float, y: float) -> str:
    return f"{_moved_to(x, y)}{operators}Q\n" if operators and (x or y) else operators


@lru_cache(maxsize=4096)
def _moved_to(x: float, y: float) -> str:
    # Adding zero turns -0.0, which the cache cannot tell from 0.0, into 0.0.
    return f"q 1 0 0 1 {x + 0.0:.2f} {y + 0.0:.2f} cm "


def scale(operators: str, factor: float, x: float = 0, y: float = 0) -> str:
    return f"q {factor:.4f} 0 0 {factor:.4f} {x:.2f} {y:.2f} cm {operators}Q\n"


def turn(operators: str, angle: float, x: float, y: float, colour: Colour) -> str:
    """Wraps operators so that they draw at (x, y), turned by `angle` radians and in that colour."""
    right, up, rgb = cos(angle), sin(angle), _rgb(colour)
    return f"q {rgb} rg {rgb} RG {right:.4f} {up:.4f} {-up:.4f} {right:.4f} {x:.2f} {y:.2f} cm {operators}Q\n"


def box(x: float, y: float, width: float, height: float, weight: float) -> str:
    return f"{weight:.2f} w {x:.2f} {y:.2f} {width:.2f} {height:.2f} re S\n"


def line(x: float, y: float, right: float, up: float, weight: float) -> str:
    return f"{weight:.2f} w {x:.2f} {y:.2f} m {x + right:.2f} {y + up:.2f} l S\n"


def image(name: str, x: float, y: float, width: float, height: float) -> str:
    return f"q {width:.2f} 0 0 {height:.2f} {x:.2f} {y:.2f} cm {name} Do Q\n"


def shape(item: Path | Circle) -> str:
    outline = _polylines(item) if isinstance(item, Path) else _circle(item)
    if not outline or not (item.stroke or item.fill):
        return ""
    if item.fill and item.stroke:
        paint = "B"
    elif item.fill:
        paint = "f"
    else:
        paint = "S"
    return f"{_style(item.stroke, item.fill, item.width, item.dash)}{outline}{paint} Q\n"


@lru_cache(maxsize=256)
def _style(stroke: Colour | None, fill: Colour | None, width: float, dash: tuple[float, ...]) -> str:
    style = f"q {1 / _UNITS} 0 0 {1 / _UNITS} 0 0 cm 1 j {width * _UNITS:.0f} w "
    if stroke and stroke != BLACK:
        style += f"{_rgb(stroke)} RG "
    if fill and fill != BLACK:
        style += f"{_rgb(fill)} rg "
    if any(dash):
        style += f"[{' '.join(f'{length * _UNITS:.0f}' for length in dash)}]0 d "
    return style


def _polylines(path: Path) -> str:
    template = _polyline_template(tuple(map(len, path.runs)), path.closed)
    values = []
    for run in path.runs:
        for x, y in run:
            values.append(trunc(x * _UNITS))
            values.append(trunc(y * _UNITS))
    return template % tuple(values)


@lru_cache(maxsize=512)
def _polyline_template(lengths: tuple[int, ...], closed: bool) -> str:
    ending = "h " if closed else ""
    return "".join(f"%d %d m {'%d %d l ' * (length - 1)}{ending}" for length in lengths if length)


def _circle(circle: Circle) -> str:
    x, y, r = circle.centre[0] * _UNITS, circle.centre[1] * _UNITS, circle.radius * _UNITS
    k = r * _ARC
    upper = (x + r, y + k, x + k, y + r, x, y + r, x - k, y + r, x - r, y + k, x - r, y)
    lower = (x - r, y - k, x - k, y - r, x, y - r, x + k, y - r, x + r, y - k, x + r, y)
    return ("%d %d m " + "%d %d %d %d %d %d c " * 4 + "h ") % (x + r, y, *upper, *lower)


@lru_cache(maxsize=256)
def _rgb(colour: Colour) -> str:
    return " ".join(f"{channel / 255:.3f}" for channel in bytes.fromhex(colour[1:]))


def text(run: str, strokes: Sequence[Stroke], x: float, y: float, size: float) -> str:
    """Returns operators that draw a run and its strokes, with the baseline starting at (x, y).

    A run is the inside of a `[…] TJ` array: glyph codes, shifts to the left, and `font` and `rise`.
    """
    shown = f"BT {size:g} 0 0 {size:g} {x:.2f} {y:.2f} Tm/{REGULAR} 1 Tf[{run}]TJ ET\n"
    shown = shown.replace(f"/{REGULAR} 1 Tf[]TJ", "")
    if not strokes:
        return shown
    lines = "".join(f"{w:.0f} w {a:.0f} {b:.0f} m {c:.0f} {d:.0f} l S " for a, b, c, d, w in strokes)
    return f"{shown}q {size / 1000:.5f} 0 0 {size / 1000:.5f} {x:.2f} {y:.2f} cm {lines}Q\n"


def glyph_code(code: int, digits: int = 4) -> str:
    return f"<{code:0{digits}x}>"


def font(name: str, size: str) -> str:
    """Returns the part of a run that changes its font."""
    return f"]TJ/{name} {size} Tf["


def rise(thousandths: int) -> str:
    """Returns the part of a run that sets how far its glyphs stand above the baseline."""
    return f"]TJ {thousandths / 1000:g} Ts["


def run_of(parts: Iterable[str]) -> str:
    """Joins parts into a run. Neighbouring codes share a string, and empty arrays are dropped."""
    return "".join(parts).replace("><", "").replace("[]TJ", " ")


def glyph_procedure(advance: int, outline: Iterable[tuple[str, Sequence[float]]]) -> str:
    """Returns the operators for a glyph of a Type 3 font, from SVG path commands."""
    steps = ["".join(f"{value:.0f} " for value in values) + _OUTLINE_STEPS[step] for step, values in outline]
    return f"{advance} 0 d0 {' '.join(steps)} {'f' if steps else ''}"
