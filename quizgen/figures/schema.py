"""Figures and reusable pieces, as their authors write them."""

from typing import Annotated, Literal

from pydantic import Field

from quizgen.files.sections import OneOrMore, Scalar, Section

Point = OneOrMore[Scalar]
"""`[x, y]` or a point's name; either may be followed by an offset in points, as in `[x, y, 4, -2]`."""

Lines = OneOrMore[Scalar]
Names = dict[str, OneOrMore[Scalar]]
Size = Annotated[float, Field(ge=20, le=600)]

Side = Literal[
    "left", "right", "above", "below", "above left", "above right", "below left", "below right", "centre"
]
Ink = Literal["black", "grey", "blue", "red", "green", "orange", "none"]
Fill = Literal["none", "white", "light", "grey", "dark", "black", "blue", "red", "green", "yellow", "brown"]
Hatch = Literal["none", "dots", "dashes", "diagonal", "cross", "horizontal", "vertical"]
Dash = Literal["solid", "dashed", "dotted", "dash-dot"]
Weight = Literal["thin", "normal", "thick", "heavy"]
Heads = Literal["none", "end", "start", "both", "along"]
Marker = Literal["dot", "ring", "square", "triangle", "cross"]


class ItemSpec(Section):
    """One thing in a figure. The first group of keys says what it is; exactly one of them is given."""

    line: list[Point] | None = Field(None, description="Straight lines through these points.")
    path: list[Point] | None = Field(None, description="A line with an arrowhead on each leg.")
    arrow: list[Point] | None = Field(None, description="From its tail to its head.")
    shape: list[Point] | None = Field(None, description="A polygon.")
    box: list[Point] | None = Field(None, description="A rectangle, by two opposite corners.")
    circle: Point | None = Field(None, description="Its centre; with from and to, an arc.")
    curve: OneOrMore[Scalar] | None = Field(None, description="y, or [x, y], as 'for' runs from … to.")
    points: list[Point] | None = Field(None, description="Markers; a coordinate may be a column.")
    load: list[Point] | None = Field(None, description="A row of arrows that end between two points.")
    dimension: list[Point] | None = Field(None, description="A dimension line between two points.")
    angle: Point | None = Field(None, description="The vertex of an angle mark.")
    at: Point | None = Field(None, description="Where a label of its own goes.")
    use: str | None = Field(None, description="The name of a piece in the bank's pieces folder.")
    group: list["ItemSpec"] | None = Field(None, description="Items that share conditions and style.")

    label: Lines | None = None
    legend: Scalar | None = None
    side: Side | None = None
    along: Annotated[float, Field(ge=0, le=1)] | None = None
    leader: bool = False

    colour: Ink | None = None
    dash: Dash | None = None
    weight: Weight | None = None
    fill: Fill | None = None
    hatch: Hatch | None = None
    heads: Heads | None = None
    marker: Marker | None = None
    ground: Side | None = Field(None, description="The side of a line that gets ground ticks.")
    extend: bool = Field(False, description="Carry the line on to the edge of the plot.")
    fit: bool = Field(True, description="Whether the axes must make room for all of it.")

    radius: Scalar | None = None
    size: OneOrMore[Scalar] | None = Field(None, description="A radius, or a load's heights, in points.")
    offset: Scalar | None = Field(None, description="From a dimension's points to its line, in points.")
    direction: Scalar | None = Field(None, description="The angle of a load's arrows, or of a hatch.")
    variable: str | None = Field(None, alias="for")
    start: Scalar | None = Field(None, alias="from")
    to: Scalar | None = None

    arguments: Names = Field({}, alias="with")
    let: Names = Field({})
    each: Names = Field({}, description="Repeat the item for each reading of these columns.")
    condition: Scalar | None = Field(None, alias="if")
    given: bool | None = Field(None, description="True: on the paper as well. False: in the key only.")


class AxisSpec(Section):
    label: Scalar
    unit: Scalar = ""
    start: Scalar | None = Field(None, alias="from")
    to: Scalar | None = None
    zero: bool = Field(True, description="Whether the range must include zero.")
    log: bool = False
    reverse: bool = Field(False, description="Values grow downwards, or to the left.")
    numbers: bool = Field(True, description="False leaves out the scale and the grid.")


class AxesSpec(Section):
    x: AxisSpec
    y: AxisSpec
    equal: bool = Field(False, description="One scale on both axes, so that circles are round.")


class FigureSpec(Section):
    """A diagram, a plot (it has axes) or a picture from a file."""

    description: Scalar = Field(description="What a screen reader says in place of the figure.")
    caption: Scalar = ""
    width: Size | None = None
    height: Size | None = None
    axes: AxesSpec | None = None
    stretch: bool = Field(False, description="Fill both width and height, with unequal scales.")
    levels: list[Scalar] = Field([], max_length=20, description="Heights that are kept legibly apart.")
    given: bool | None = Field(None, description="Whether items are on the paper; a plot's are not.")
    let: Names = Field({})
    draw: list[ItemSpec] = Field([])
    picture: str | None = Field(None, description="A PNG, JPEG or SVG file in the bank.")


class PieceSpec(Section):
    """A part of a figure that a bank defines once and uses many times."""

    format: int = 1
    about: str = ""
    takes: list[str] = Field([], max_length=40, description="The values and points that must be given.")
    defaults: Names = Field({}, description="The values and points that may be given.")
    texts: dict[str, Lines] = Field(
        {}, max_length=40, description="The label texts that may be given, with defaults."
    )
    let: Names = Field({})
    draw: list[ItemSpec]
