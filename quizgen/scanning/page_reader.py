"""Reads some pages of one scanned file: one worker's share of a scan."""

import io
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from quizgen.errors import InputError
from quizgen.exams.builds import Builds
from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import IssuedExam
from quizgen.exams.printings import Printing, read_printings
from quizgen.exams.question import Box
from quizgen.exams.record import read_record
from quizgen.files.atomic import output_error
from quizgen.scanning.blank_pages import is_blank
from quizgen.scanning.boxes import BoxReader
from quizgen.scanning.codes import Codes, find_pages
from quizgen.scanning.geometry import PageView, page_to_picture
from quizgen.scanning.page_files import open_pages
from quizgen.scanning.scanned_page import ScannedPage

_LONGEST_STORED = 3000
"""A finer picture is stored at half its size."""
_QUALITY = 60


@dataclass(frozen=True)
class ScanJob:
    folder: ExamFolder
    run: str
    """Differs for each scan, so that a process opens the exam once for all of a scan's jobs."""
    kept_as: str
    indexes: tuple[int, ...]
    """From 1."""


def read_pages(job: ScanJob) -> list[ScannedPage]:
    """Reads the pages, and stores their pictures. A picture of two pages side by side gives both."""
    reader, pages = _reader(job.folder, job.run), []
    with open_pages(job.folder.copies / job.kept_as) as file:
        for index in job.indexes:
            name = f"{job.kept_as[:12]}p{index:04}"
            try:
                picture = file.page(index - 1)
            except InputError as error:
                pages.append(ScannedPage(name, index, "damaged", fault=str(error)))
            else:
                pages += reader.read(picture, name, index)
    return pages


class _PageReader:
    def __init__(self, folder: ExamFolder) -> None:
        self._folder = folder
        self._printings = read_printings(folder.printings)
        self._builds = Builds(folder, IssuedExam(read_record(folder.record), str(folder.record)))

    def read(self, picture: Image.Image, name: str, index: int) -> Iterator[ScannedPage]:
        found = find_pages(picture)
        if not found:
            page = ScannedPage(name, index, "blank" if is_blank(picture) else "no codes")
            page.picture, _ = self._store_page(name, picture)
            yield page
        for place, codes in enumerate(found):
            yield self._coded(picture, codes, ScannedPage(name + "b" * place, index, "other exam"))

    def _coded(self, picture: Image.Image, codes: Codes, page: ScannedPage) -> ScannedPage:
        code = next(iter(codes))
        printing = self._printings.get(code.printing)
        boxes = self._boxes(printing) if printing else None
        if printing is None or boxes is None:
            page.picture, _ = self._store_page(page.name, picture)
            return page
        view = PageView(picture, page_to_picture(codes, printing.size)).upright()
        page.sort = "coded" if len(codes) > 1 else "one code"
        page.printing, page.number = code.printing, code.page
        page.picture, scale = self._store_page(page.name, view.picture)
        page.to_picture = [
            float(f"{term:.7g}") for term in (np.diag([scale, scale, 1]) @ view.matrix).ravel()
        ]

        def save(label: str, pixels: NDArray[np.uint8]) -> str:
            return self._store(f"{page.name}-{label}", Image.fromarray(pixels), quality=85)

        page.boxes = BoxReader(view, code.page, boxes, save).read(printing.on_page(code.page), len(codes))
        return page

    def _boxes(self, printing: Printing) -> Mapping[str, Box] | None:
        issued = self._builds.paper(printing.paper)
        if issued is None:
            return None
        return {box.label: box for question in issued.exam.questions(issued.code) for box in question.printed}

    def _store_page(self, name: str, picture: Image.Image) -> tuple[str, float]:
        """Stores a page's picture, and returns its path and its scale."""
        if max(picture.size) > _LONGEST_STORED:
            return self._store(name, picture.reduce(2), _QUALITY), 0.5
        return self._store(name, picture, _QUALITY), 1

    def _store(self, name: str, picture: Image.Image, quality: int) -> str:
        path: Path = self._folder.scans / f"{name}.jpg"
        data = io.BytesIO()
        picture.save(data, "JPEG", quality=quality)
        try:
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(data.getbuffer())
        except OSError as error:
            raise output_error(error, path) from None
        return path.relative_to(self._folder.root).as_posix()


@lru_cache(maxsize=1)
def _reader(folder: ExamFolder, run: str) -> _PageReader:
    return _PageReader(folder)
