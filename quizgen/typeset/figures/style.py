"""The look of figures. Inks are dark and fills pale, so that a greyscale print loses nothing."""

from quizgen.typeset.drawing import BLACK, Colour, Point

TEXT_SIZE = 9.0
TICK_SIZE = 8.0
WHITE = "#ffffff"
GRID = "#d2d2d2"
FINE_GRID = "#ebebeb"
HATCH = "#6f6f6f"

INKS: dict[str, Colour | None] = {
    "black": BLACK,
    "grey": "#6b6b6b",
    "blue": "#1c5596",
    "red": "#b0281f",
    "green": "#24703c",
    "orange": "#b85f00",
    "none": None,
}
FILLS: dict[str, Colour | None] = {
    "none": None,
    "white": WHITE,
    "light": "#f2f2f2",
    "grey": "#d4d4d4",
    "dark": "#a3a3a3",
    "black": BLACK,
    "blue": "#dceaf6",
    "red": "#f8e1dd",
    "green": "#e0efe0",
    "yellow": "#fbf5e2",
    "brown": "#ece3d8",
}
TINTS = frozenset(FILLS.values()) - {None, WHITE, BLACK}
WIDTHS = {"thin": 0.4, "normal": 0.65, "thick": 1.05, "heavy": 1.8}
DASHES: dict[str, tuple[float, ...]] = {
    "solid": (),
    "dashed": (4, 2.4),
    "dotted": (0.9, 1.8),
    "dash-dot": (7, 2, 1, 2),
}
_DIAGONAL = 0.5**0.5
SIDES: dict[str, Point] = {
    "above": (0, 1),
    "above right": (_DIAGONAL, _DIAGONAL),
    "right": (1, 0),
    "above left": (-_DIAGONAL, _DIAGONAL),
    "left": (-1, 0),
    "below right": (_DIAGONAL, -_DIAGONAL),
    "below": (0, -1),
    "below left": (-_DIAGONAL, -_DIAGONAL),
    "centre": (0, 0),
}
