"""A figure with one student's numbers put in, but not yet scaled or laid out."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from quizgen.figures.schema import Dash, Fill, Hatch, Heads, Ink, Marker, Side, Weight
from quizgen.text.spans import Rich

Spot = tuple[float, float, float, float]
"""World x and y, then an offset in points. In a plot, x and y are in the axes' units."""

Form = Literal["line", "arrow", "shape", "points", "load", "dimension", "angle", "label"]


class Look(NamedTuple):
    """All about a mark that does not depend on the numbers."""

    form: Form
    colour: Ink = "black"
    dash: Dash = "solid"
    weight: Weight = "normal"
    fill: Fill = "none"
    hatch: Hatch = "none"
    heads: Heads = "none"
    marker: Marker | None = None
    ground: Side | None = None
    side: Side | None = None
    along: float | None = None
    leader: bool = False
    extend: bool = False
    fit: bool = True


class Mark(NamedTuple):
    """One thing that is drawn, with its numbers worked out."""

    look: Look
    spots: list[Spot]
    sizes: tuple[float, ...] = ()
    """A load's two heights and angle; a dimension's offset; an angle's ends and radius; a hatch's turn."""
    label: tuple[Rich, ...] = ()
    legend: Rich = ()


class Axis(NamedTuple):
    title: Rich
    low: float
    high: float
    step: float
    """Between numbered ticks; on a logarithmic axis, in decades."""
    log: bool = False
    reverse: bool = False
    numbers: bool = True


class Axes(NamedTuple):
    x: Axis
    y: Axis
    equal: bool = False


@dataclass(frozen=True, slots=True)
class Picture:
    data: bytes
    """A PNG or JPEG."""
    width: float
    height: float
    """Its natural size, in points."""


@dataclass(frozen=True, slots=True)
class Scene:
    """A figure for one student, in world coordinates."""

    marks: tuple[Mark, ...]
    width: float
    height: float
    """The room, in points, for the world; labels and offsets come on top."""
    axes: Axes | None = None
    stretch: bool = False
    levels: tuple[float, ...] = ()
    picture: Picture | None = None
    caption: Rich = ()
    description: str = ""
    faults: tuple[str, ...] = ()
    """Of items that were left out because their numbers are not finite."""
