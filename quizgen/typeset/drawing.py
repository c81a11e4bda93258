"""A finished drawing, ready for any writer. Lengths are points; y runs up from the bottom left."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from quizgen.text.spans import Rich

Point = tuple[float, float]
Colour = str
"""`#rrggbb`"""

BLACK: Colour = "#000000"


class Path(NamedTuple):
    """Polylines that share one style; a whole hatch or grid is one path."""

    runs: tuple[tuple[Point, ...], ...]
    closed: bool = False
    stroke: Colour | None = BLACK
    fill: Colour | None = None
    width: float = 0.6
    dash: tuple[float, ...] = ()


class Circle(NamedTuple):
    centre: Point
    radius: float
    stroke: Colour | None = BLACK
    fill: Colour | None = None
    width: float = 0.6
    dash: tuple[float, ...] = ()


class Label(NamedTuple):
    """One line of text; `at` is on its baseline, and `angle` turns it anticlockwise about `at`."""

    at: Point
    spans: Rich
    size: float = 9
    anchor: Literal["start", "middle", "end"] = "start"
    angle: float = 0
    colour: Colour = BLACK


class Image(NamedTuple):
    """A PNG or JPEG, with its bottom left corner at `at`."""

    at: Point
    width: float
    height: float
    data: bytes


Item = Path | Circle | Label | Image


@dataclass(frozen=True, slots=True)
class Drawing:
    """Paths, circles, labels and images, painted in order on an area of this size."""

    width: float
    height: float
    items: tuple[Item, ...] = field(hash=False)
    """Left out of the hash, which would take as long as drawing them."""
    description: str = ""
    """Read out in place of the picture by a screen reader."""
