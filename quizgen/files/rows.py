"""What the readers of CSV, workbooks and JSON have in common."""

from collections.abc import Callable
from dataclasses import dataclass

from quizgen.errors import InputError

MAX_CELLS = 5_000_000
MAX_COLUMNS = 2_000
HEADER_WITHIN = 40
"""How many filled rows are searched for the header."""

Recognise = Callable[[str], bool]
"""Whether a cell is a column heading that the caller knows."""


@dataclass(slots=True)
class Row:
    """A table's row as text, with the line on which it starts."""

    line: int
    cells: list[str]
    shifted: bool = False
    """The row has more cells than the header, so its values may stand under the wrong headings."""


def is_filled(cells: list[str]) -> bool:
    return any(map(str.strip, cells))


def find_header(rows: list[Row], recognise: Recognise) -> tuple[int, int]:
    """Returns how many known headings the best row has, and its index. Rows above it are titles."""
    scores = [len(set(filter(recognise, row.cells[:MAX_COLUMNS]))) for row in rows[:HEADER_WITHIN]]
    best = max(scores, default=0)
    tied = [index for index, score in enumerate(scores) if score == best]
    if best == 0:
        # With no heading to go by, a title is known by being narrower than the table.
        widths = [sum(1 for cell in rows[index].cells if cell.strip()) for index in tied]
        usual = sorted(widths)[len(widths) // 2] if widths else 0
        tied = [index for index in tied if widths[index] >= max(usual, min(2, max(widths)))]
    if best == 1 and len(tied) > 1 and not is_filled(rows[tied[0]].cells[1:]):
        # A title such as "Students" can look like a heading.
        tied = [index for index in tied if is_filled(rows[index].cells[1:])] or tied
    # `Name:` and `Email:` may label the lecturer's, in a block above the table.
    tied = [index for index in tied if not rows[index].cells[0].rstrip().endswith(":")] or tied
    return best, tied[0] if tied else 0


def check_size(cells: int, name: str) -> None:
    """Refuses a table of more than `MAX_CELLS` cells."""
    if cells > MAX_CELLS:
        raise InputError(f"the table is over the limit of {MAX_CELLS:,} cells", "Split it.", name)
