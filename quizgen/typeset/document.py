"""A document as the writers receive it. Lengths are points at scale 1; nothing here holds markup."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from quizgen.text.spans import Rich
from quizgen.typeset.drawing import Drawing

Style = Literal["body", "small", "title", "subtitle"]
Align = Literal["justify", "left", "centre", "right"]
ColumnAlign = Literal["left", "centre", "right", "decimal"]

INDENT = 24.0
"""An indent that has room for a label such as "(a)"."""


@dataclass(frozen=True, slots=True)
class Paragraph:
    """Running text. A newline in a span forces a line break."""

    spans: Rich
    style: Style = "body"
    align: Align = "justify"
    indent: float = 0
    label: Rich = ()
    """Hangs in the last `INDENT` points of the indent, which grows if it is too narrow."""
    aside: Rich = ()
    """Flush right on the last line, for which all the lines are shortened if need be: "[3 marks]"."""
    keep_with_next: bool = False
    tight: bool = False
    """Little space above it, as between the items of a list."""


@dataclass(frozen=True, slots=True)
class Heading:
    """A heading, which is always on the same page as the start of what follows."""

    spans: Rich
    level: Literal[1, 2, 3] = 1
    aside: Rich = ()


@dataclass(frozen=True, slots=True)
class Equation:
    """Displayed maths: the TeX `sides` joined by "=", broken and aligned there when too long."""

    sides: tuple[str, ...]
    indent: float = 0
    centred: bool = False
    aside: Rich = ()
    """Small and flush right, beside the result or under it."""


@dataclass(frozen=True, slots=True)
class Table:
    """A table. Cells wrap, and a long one goes on over the page under its repeated header."""

    rows: tuple[tuple[Rich, ...], ...]
    header_rows: int = 1
    align: tuple[ColumnAlign, ...] = ()
    """For each column; centred where none is given."""
    style: Literal["booktabs", "grid", "plain"] = "booktabs"
    small: bool = False
    widths: tuple[float, ...] = ()
    """Relative column widths; the table then fills the line."""
    full_width: bool = False
    min_row_height: float = 0
    caption: Rich = ()
    footer_rows: int = 0
    """Last rows, such as a total, that a rule sets apart."""
    centred: bool = True
    indent: float = 0


@dataclass(frozen=True, slots=True)
class Figure:
    """A drawing and its caption: centred, and shrunk if it is larger than the page allows."""

    drawing: Drawing
    caption: Rich = ()


@dataclass(frozen=True, slots=True)
class Row:
    """Figures side by side, as many to a line as fit."""

    figures: tuple[Figure, ...]


@dataclass(frozen=True, slots=True)
class AnswerBox:
    """A box for an answer, at the right margin and on the same page as the block before it.

    In a fillable document it is a form field whose name is `label`.
    """

    label: str
    prompt: Rich = ()
    unit: Rich = ()
    wide: bool = False
    space: float = 0
    """Working space above the box; it gives and takes as a `Space` does."""
    value: Rich = ()
    """Printed in the box, which is then not a form field."""


@dataclass(frozen=True, slots=True)
class TickRow:
    """A label, and a lettered box to tick for each of `count` options."""

    label: str
    count: int


@dataclass(frozen=True, slots=True)
class AnswerGrid:
    """Places for answers, two to a line where they fit."""

    cells: tuple[AnswerBox | TickRow, ...]


@dataclass(frozen=True, slots=True)
class Options:
    """A choice's options, lettered A, B, C…; `right` holds the positions, from 0, to mark as right."""

    items: tuple[Rich, ...]
    right: tuple[int, ...] = ()
    indent: float = INDENT
    ticks_for: str = ""
    """With a label here, each option has a box to tick."""


def option_letter(position: int) -> str:
    """Returns the letter for a position from 0: A to Z, then AA, BB and so on."""
    return chr(ord("A") + position % 26) * (position // 26 + 1)


@dataclass(frozen=True, slots=True)
class Space:
    """Blank room. If `flexible`, it may shrink to avoid a bad break, or grow into a page's spare room."""

    height: float
    flexible: bool = True
    label: str = ""
    """Of the answer that is to be written here, so that its page is known."""


@dataclass(frozen=True, slots=True, eq=False)
class Group:
    """Blocks kept on one page, if one page can hold them. A group that documents share is set only once."""

    blocks: "tuple[Block, ...]"
    is_loose: bool = False
    """It is parted sooner than leave much of a page empty."""


@dataclass(frozen=True, slots=True)
class Panel:
    """Blocks in a frame."""

    blocks: "tuple[Block, ...]"


@dataclass(frozen=True, slots=True)
class Rule:
    """A horizontal line across the page."""

    thickness: float = 0.5


@dataclass(frozen=True, slots=True)
class PageBreak:
    """Starts a new page, or with `unless_room` only when fewer points than that remain."""

    unless_room: float | None = None
    continued: Rich = ()
    """Heads each further page that the blocks between this break and the next run on to."""


@dataclass(frozen=True, slots=True)
class Field:
    """A label and its value on a rule. With no value it is a blank to write in."""

    label: str
    value: str = ""
    name: str = ""
    """The form field's name in a fillable document; the label if none is given."""
    width: float = 1
    """Relative to the other fields on the line."""
    is_boxed: bool = False
    """A blank gets a frame, which a scanner can find, in place of the rule."""


@dataclass(frozen=True, slots=True)
class Fields:
    """One line of fields, such as name, id and paper code."""

    fields: tuple[Field, ...]


@dataclass(frozen=True, slots=True)
class QrCode:
    """A QR code of `text` at the right margin, with `beside` to its left."""

    text: str
    size: float = 64
    beside: "tuple[Block, ...]" = ()


Block = (
    Paragraph
    | Heading
    | Equation
    | Table
    | Figure
    | Row
    | AnswerBox
    | AnswerGrid
    | Options
    | Space
    | Group
    | Panel
    | Rule
    | PageBreak
    | Fields
    | QrCode
)


@dataclass(frozen=True, slots=True)
class Document:
    """Blocks, with the size, header and footer of the pages that they go on."""

    title: str
    blocks: tuple[Block, ...]
    page_size: Literal["A4", "Letter"] = "A4"
    scale: float = 1.0
    """Enlarges type and figures, but not the page or its margins; 1.5 is large print."""
    header_left: Rich = ()
    header_right: Rich = ()
    """The header is on every page but the first."""
    footer_left: Rich = ()
    footer_right: Rich = ()
    """The footer is on every page, either side of "Page n of m"."""
    fillable: bool = False
    metadata: Mapping[str, str] = field(default_factory=dict)
    """Stored under these names in the document information, and if fillable as hidden form fields."""
    last_sheet: tuple[Block, ...] = ()
    """These start on an odd page, so that they can be detached from a two-sided print."""
    corner_seed: str = ""
    """If given, every page has corner codes, whose name follows from this and from where the blanks lie."""
