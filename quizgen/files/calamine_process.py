"""Runs calamine in a process of its own: a damaged workbook can make it ask for gigabytes, and abort.

This file is that process's script too, so it imports nothing of quizgen.
"""

import io
import pickle
import subprocess
import sys
from contextlib import suppress
from typing import Any

_MOST_MEMORY = 1500 * 2**20
_MOST_SECONDS = 120

Sheet = tuple[str, int, list[list[Any]] | None]
"""A title, a count of cells, and the values by row. A hidden sheet has None."""


def read_sheets(data: bytes, most_cells: int) -> list[Sheet]:
    """Returns a workbook's sheets, empty once they pass `most_cells`. Raises `SubprocessError` if damaged."""
    done = subprocess.run(
        [sys.executable, "-P", __file__, str(most_cells)],
        input=data,
        capture_output=True,
        timeout=_MOST_SECONDS,
        check=True,
    )
    sheets: list[Sheet] = pickle.loads(done.stdout)
    return sheets


def _sheets(data: bytes, most_cells: int) -> list[Sheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets: list[Sheet] = []
    for about in book.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        if about.visible != SheetVisibleEnum.Visible:
            sheets.append((about.name, 0, None))
            continue
        sheet = book.get_sheet_by_name(about.name)
        last_row, last_column = sheet.end or (0, 0)
        count = (last_row + 1) * (last_column + 1)
        most_cells -= count
        sheets.append((about.name, count, sheet.to_python(skip_empty_area=False) if most_cells >= 0 else []))
    return sheets


def _limit_memory() -> None:
    """Makes a huge request fail at once, where the system allows, and leave no core dump."""
    if sys.platform != "win32":
        import resource

        for limit, most in ((resource.RLIMIT_CORE, 0), (resource.RLIMIT_AS, _MOST_MEMORY)):
            with suppress(ValueError, OSError):
                resource.setrlimit(limit, (most, most))


if __name__ == "__main__":
    _limit_memory()
    pickle.dump(_sheets(sys.stdin.buffer.read(), int(sys.argv[1])), sys.stdout.buffer)
