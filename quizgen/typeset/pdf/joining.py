"""Joins PDFs from `write_pdf` into one file for two-sided printing, holding one of them at a time."""

import hashlib
import io
import re
from array import array
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import BinaryIO

from quizgen.errors import InputError
from quizgen.typeset.pdf.assembly import Page, assemble
from quizgen.typeset.pdf.objects import string
from quizgen.typeset.pdf.pieces import show, text_piece

_REFERENCE = re.compile(rb"(\d+) 0 R")
_TREE = re.compile(rb"/Type/Catalog/Pages (\d+)")
_PAGE = re.compile(
    rb"<</Type/Page/Parent \d+ 0 R/MediaBox\[0 0 (\S+) (\S+)\]/Resources (\d+) 0 R/Contents (\d+) 0 R"
)
_XREF_ENTRY = 20


def join_pdfs(paths: Iterable[Path], out: Path, title: str = "") -> int:
    """Writes the papers to `out`, each from an odd page and without form fields; returns the page count."""
    with out.open("wb") as file:
        run = _PrintRun(file)
        for path in paths:
            data = path.read_bytes()
            try:
                run.add(_Source(data))
            except (ValueError, IndexError, RecursionError):
                cause = "This PDF is damaged, or was not written by quizgen"
                raise InputError(cause, "Delete it, and build again.", path) from None
        run.finish(title)
    return run.pages


def is_joinable(data: bytes) -> bool:
    """Says whether a PDF still has the layout that `write_pdf` gave it."""
    try:
        _PrintRun(io.BytesIO()).add(_Source(data))
    except (ValueError, IndexError, RecursionError):
        return False
    return True


class _Source:
    """Reads the objects of one of our own files, whose layout is known."""

    def __init__(self, data: bytes) -> None:
        table = int(data[data.rindex(b"startxref") :].split()[1])
        _, heading, entries = data[table:].split(b"\n", 2)
        count = int(heading.split()[1])
        offsets = [int(entries[i * _XREF_ENTRY : i * _XREF_ENTRY + 10]) for i in range(count)]
        self._data, self._offsets = data, [*offsets, table]
        self.copied: dict[int, int] = {}
        tree = _match(_TREE, data, data.rindex(b"/Type/Catalog"))
        self.pages = [
            _match(_PAGE, self.object(int(n))) for n in _REFERENCE.findall(self.object(int(tree[1])))
        ]

    def object(self, number: int) -> bytes:
        start, end = self._offsets[number], self._offsets[number + 1]
        return self._data[self._data.index(b"obj\n", start) + 4 : self._data.rindex(b"\nendobj", start, end)]


def _match(pattern: re.Pattern[bytes], data: bytes, start: int = 0) -> re.Match[bytes]:
    if found := pattern.match(data, start):
        return found
    raise ValueError(pattern)


class _PrintRun:
    def __init__(self, file: BinaryIO) -> None:
        self.pages = 0
        self._file = file
        self._offsets = array("Q", [0])
        self._shared: dict[bytes, int] = {}
        self._papers: list[int] = []
        self._position = file.write(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")
        self._root = self._reserve()

    def add(self, paper: _Source) -> None:
        node = self._reserve()
        kids = [self._copy_page(paper, page, node) for page in paper.pages]
        if len(kids) % 2:
            blank = _Source(_blank_page(float(paper.pages[0][1]), float(paper.pages[0][2])))
            kids.append(self._copy_page(blank, blank.pages[0], node))
        body = b"<</Type/Pages/Parent %d 0 R/Count %d/Kids[%b]>>" % (self._root, len(kids), _references(kids))
        self._papers.append(self._write(body, node))
        self.pages += len(kids)

    def finish(self, title: str) -> None:
        self._write(
            b"<</Type/Pages/Count %d/Kids[%b]>>" % (self.pages, _references(self._papers)), self._root
        )
        preferences = b"/ViewerPreferences<</Duplex/DuplexFlipLongEdge>>"
        catalog = self._write(b"<</Type/Catalog/Pages %d 0 R%b>>" % (self._root, preferences))
        info = self._write(f"<</Title{string(title)}/Producer(quizgen)>>".encode())
        size = len(self._offsets)
        self._file.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
        self._file.writelines(b"%010d 00000 n \n" % offset for offset in self._offsets[1:])
        trailer = b"trailer\n<</Size %d/Root %d 0 R/Info %d 0 R>>\nstartxref\n%d\n%%%%EOF\n"
        self._file.write(trailer % (size, catalog, info, self._position))

    def _copy_page(self, source: _Source, page: re.Match[bytes], parent: int) -> int:
        resources, contents = (
            self._copy_shared(source, int(page[3])),
            self._write(source.object(int(page[4]))),
        )
        body = b"<</Type/Page/Parent %d 0 R/MediaBox[0 0 %b %b]/Resources %d 0 R/Contents %d 0 R>>"
        return self._write(body % (parent, page[1], page[2], resources, contents))

    def _copy_shared(self, source: _Source, number: int) -> int:
        """Copies an object and all that it refers to, unless the file already has one like it."""
        if number not in source.copied:
            body = source.object(number)
            if not body.endswith(b"endstream"):
                body = _REFERENCE.sub(lambda old: b"%d 0 R" % self._copy_shared(source, int(old[1])), body)
            digest = hashlib.sha256(body).digest()
            if digest not in self._shared:
                self._shared[digest] = self._write(body)
            source.copied[number] = self._shared[digest]
        return source.copied[number]

    def _reserve(self) -> int:
        self._offsets.append(0)
        return len(self._offsets) - 1

    def _write(self, body: bytes, number: int = 0) -> int:
        number = number or self._reserve()
        self._offsets[number] = self._position
        self._position += self._file.write(b"%d 0 obj\n%b\nendobj\n" % (number, body))
        return number


def _references(numbers: list[int]) -> bytes:
    return b" ".join(b"%d 0 R" % number for number in numbers)


@cache
def _blank_page(width: float, height: float) -> bytes:
    notice, size = text_piece("This page is intentionally blank."), 11
    operators = show(notice, (width - notice.width * size / 1000) / 2, height / 2, size)
    return assemble([Page(operators)], (width, height), {})
