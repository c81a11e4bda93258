"""`pages.csv`: what became of every scanned page."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from quizgen.files.spreadsheet import Cell
from quizgen.submissions.pile import PilePage


def page_rows(pages: Sequence[PilePage], root: Path) -> Iterator[list[Cell]]:
    root = root.resolve()
    yield ["file", "place", "outcome", "student", "page", "picture"]
    for one in pages:
        picture = str(root / one.page.picture) if one.page.picture else ""
        yield [one.file.name, one.page.index, one.outcome, one.student, one.number or None, picture]
