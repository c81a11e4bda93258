"""Checks that two built folders hold the same files, as before and after a change made for speed.

PDFs whose bytes differ are compared by the pixels and the text of each page. Exits with 1 on a difference.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path

import click
import pypdfium2

SAME_BYTES, SAME_PAGES = "same bytes", "same pages"
_FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)


def pages(pdf: bytes, dpi: int) -> Iterator[tuple[bytes, str]]:
    for page in pypdfium2.PdfDocument(pdf):
        yield page.render(scale=dpi / 72).to_pil().tobytes(), page.get_textpage().get_text_bounded()


def compare(before: Path, after: Path, dpi: int) -> str:
    if not (before.is_file() and after.is_file()):
        return "in one folder only"
    old, new = before.read_bytes(), after.read_bytes()
    if old == new:
        return SAME_BYTES
    if before.suffix != ".pdf":
        return "different bytes"
    for number, (old_page, new_page) in enumerate(zip_longest(pages(old, dpi), pages(new, dpi)), 1):
        if old_page != new_page:
            return f"different from page {number}"
    return SAME_PAGES


@click.command(help=__doc__)
@click.argument("before", type=_FOLDER)
@click.argument("after", type=_FOLDER)
@click.option("--dpi", type=click.IntRange(1), default=144, show_default=True)
def main(before: Path, after: Path, dpi: int) -> None:
    names = {file.relative_to(root) for root in (before, after) for file in root.rglob("*") if file.is_file()}
    verdicts = {name: compare(before / name, after / name, dpi) for name in sorted(names)}
    faults = {name: verdict for name, verdict in verdicts.items() if verdict not in (SAME_BYTES, SAME_PAGES)}
    for name, verdict in faults.items():
        print(f"{name}: {verdict}")
    counts = Counter(verdicts.values())
    print(f"{counts[SAME_BYTES]} {SAME_BYTES}, {counts[SAME_PAGES]} {SAME_PAGES}, {len(faults)} different")
    raise SystemExit(bool(faults) or not names)


if __name__ == "__main__":
    main()
