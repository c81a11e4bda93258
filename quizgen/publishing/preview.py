"""One problem's paper and key, for its author."""

import io
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from time import sleep

from quizgen.audit.pages import lone_paper
from quizgen.errors import InputError, Warn
from quizgen.files.atomic import write_atomically
from quizgen.files.sections import as_list
from quizgen.files.yaml_file import read_yaml
from quizgen.pages.checking import typesetting_faults
from quizgen.pages.key import key_document
from quizgen.pages.question import question_blocks
from quizgen.problems.source import PIECES, bank_of
from quizgen.problems.variant import Variant
from quizgen.typeset.pdf.writer import write_pdf

_PNG_DPI = 110
_SECONDS_BETWEEN_LOOKS = 0.2

Stamps = dict[Path, tuple[int, int] | None]


def preview_files(variant: Variant, label: str, warn: Warn, *, png: bool = False) -> dict[str, bytes]:
    """Returns a variant's paper and key, by file name. `label` stands where a paper has its code."""
    for fault in typesetting_faults(variant):
        raise fault
    problem, paper = variant.problem, lone_paper(variant, label)
    files = {}
    with problem.place.blamed():
        alone = paper.document("preview.jinja", "paper", {"question": question_blocks(paper.questions[0])})
        for kind, document in (("paper", alone), ("key", key_document(paper))):
            pdf = write_pdf(document)
            for overflow in pdf.overflows:
                warn(f"The {kind}: {overflow}")
            files[f"{problem.id}-{kind}.pdf"] = pdf.data
            if png:
                for number, picture in enumerate(_pictures(pdf.data), 1):
                    files[f"{problem.id}-{kind}-{number}.png"] = picture
    return files


def _pictures(data: bytes) -> Iterator[bytes]:
    import pypdfium2

    pdf = pypdfium2.PdfDocument(data)
    try:
        for page in pdf:
            out = io.BytesIO()
            page.render(scale=_PNG_DPI / 72).to_pil().save(out, "PNG", compress_level=1)
            yield out.getvalue()
    finally:
        pdf.close()


def write_files(files: dict[str, bytes], folder: Path) -> None:
    """Writes the files, taking each out of `files` as it goes, so that a second try does only the rest."""
    pictures = {name for name in files if name.endswith(".png")}
    for name in list(files):
        write_atomically(folder / name, files[name])
        del files[name]
    for stem in {name.rpartition("-")[0] for name in pictures}:
        # Pages that an earlier, longer version had.
        number = 1 + sum(name.rpartition("-")[0] == stem for name in pictures)
        while (stale := folder / f"{stem}-{number}.png").is_file():
            stale.unlink()
            number += 1


def sources_of(path: Path) -> list[Path]:
    """Returns the files that a problem may be made from, without loading it, since it may be faulty."""
    return [path, *sorted((bank_of(path) / PIECES).glob("*.yaml")), *_pictures_named_in(path)]


def _pictures_named_in(path: Path) -> Iterator[Path]:
    with suppress(InputError):
        data = read_yaml(path, lambda _: None).data
        owners = [data, *(part for part in as_list(data.get("parts")) if isinstance(part, dict))]
        figures: list[object] = []
        for owner in owners:
            for key in ("figure", "sketch", "plot"):
                figures += as_list(owner.get(key))
        for figure in figures:
            name = figure.get("picture") if isinstance(figure, dict) else None
            if isinstance(name, str):
                yield path.parent / name.replace("\\", "/")


def saves(path: Path, also: list[Path]) -> Iterator[bool]:
    """Yields, a few times a second and without end, whether a source has changed. The first is true."""
    watched: list[Path] = []
    before: Stamps | None = None
    while True:
        has_changed = _stamps([*watched, bank_of(path) / PIECES]) != before
        if has_changed:
            watched = [*sources_of(path), *also]
            before = _stamps([*watched, bank_of(path) / PIECES])
        yield has_changed
        sleep(_SECONDS_BETWEEN_LOOKS)


def _stamps(paths: list[Path]) -> Stamps:
    stamps: Stamps = dict.fromkeys(paths)
    for path in paths:
        with suppress(OSError, ValueError):
            status = path.stat()
            stamps[path] = status.st_mtime_ns, status.st_size
    return stamps
