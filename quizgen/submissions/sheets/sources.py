"""The files inside the paths that were given: folders are walked and zips are opened in memory."""

import io
import os
import re
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from quizgen.errors import InputError
from quizgen.files.decoding import MEGABYTE, read_bytes, size_in_words, too_large
from quizgen.files.tables import MAX_TABLE_BYTES, zipped_kind

MAX_FILE_BYTES = MAX_TABLE_BYTES
MAX_ZIP_BYTES = 500 * MEGABYTE
MAX_UNPACKED_BYTES = 1000 * MEGABYTE
MAX_FILES = 20_000
MAX_ZIP_DEPTH = 2

Source = tuple[str, bytes | InputError]
"""A file's name, and its content or why that cannot be had."""

LITTER = re.compile(r"(?:^|[/\\])(?:__MACOSX|~\$|\.(?![./\\])|(?:thumbs\.db|desktop\.ini)$)", re.IGNORECASE)
_UNPACK = "Unpack it, and give the folder instead."


def find_sources(paths: Iterable[str | os.PathLike[str]]) -> Iterator[Source]:
    """Yields each file: in the order given, and by name within a folder or zip.

    A file named twice is read once.
    """
    seen = set()
    for path in map(Path, paths):
        try:
            found = files_under(path) if path.is_dir() else [path]
            if not found:
                raise InputError("the folder holds no files", "Check the path.")
        except (InputError, OSError) as error:
            yield str(path), error if isinstance(error, InputError) else _unlistable(error)
            continue
        for file in found:
            real = os.path.realpath(file)
            if real not in seen:
                seen.add(real)
                yield from _open(file)


def _unlistable(error: OSError) -> InputError:
    return InputError(f"it cannot be opened ({error.strerror})", "Check that you may read it.")


def files_under(folder: Path) -> list[Path]:
    files: list[Path] = []
    failures: list[OSError] = []
    for parent, folders, names in os.walk(folder, onerror=failures.append):
        folders[:] = [name for name in folders if not LITTER.search(name)]
        links = [name for name in folders if Path(parent, name).is_symlink()]
        files += [Path(parent, name) for name in names + links if not LITTER.search(name)]
        if len(files) > MAX_FILES:
            raise InputError(f"the folder is over the limit of {MAX_FILES:,} files", "Name a smaller one.")
    # A subfolder that was not entered is kept as if it were a file, so that it is reported.
    files += [Path(failure.filename) for failure in failures]
    return sorted(files, key=lambda file: natural_order(file.as_posix()))


def natural_order(name: str) -> list[str]:
    """Returns a sort key: `try2` comes before `try10`, and `ada.pdf` before the browser's `ada (1).pdf`."""
    stem, ending = os.path.splitext(name.casefold())
    return [re.sub(r"\d+", lambda digits: digits[0].zfill(20), stem), ending, name]


def _open(file: Path) -> Iterator[Source]:
    try:
        data = read_bytes(file, MAX_ZIP_BYTES if file.suffix.lower() == ".zip" else MAX_FILE_BYTES)
    except InputError as error:
        yield str(file), error
    else:
        yield from _Unpacker().expand(str(file), data, 0)


class _Unpacker:
    """Opens a zip and the zips inside it, which share one allowance of bytes and files."""

    def __init__(self) -> None:
        self.bytes_left = MAX_UNPACKED_BYTES
        self.files_left = MAX_FILES

    def expand(self, name: str, data: bytes, depth: int) -> Iterator[Source]:
        if zipped_kind(data) != "zip":
            yield name, data if len(data) <= MAX_FILE_BYTES else too_large(name, MAX_FILE_BYTES)
            return
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            entries = [e for e in archive.infolist() if e.filename[-1:] != "/"]
            entries = [entry for entry in entries if not LITTER.search(entry.filename)]
            if refusal := self._admit(entries, depth):
                yield name, refusal
                return
            for entry in sorted(entries, key=lambda entry: natural_order(entry.filename)):
                inner = f"{name}/{entry.filename}"
                content = _unpack(archive, entry)
                if isinstance(content, InputError):
                    yield inner, content
                else:
                    yield from self.expand(inner, content, depth + 1)

    def _admit(self, entries: list[zipfile.ZipInfo], depth: int) -> InputError | None:
        size = sum(entry.file_size for entry in entries if entry.file_size <= MAX_FILE_BYTES)
        if not entries:
            return InputError("the zip holds no files", "Download it again.")
        if depth >= MAX_ZIP_DEPTH:
            return InputError(f"zips are nested more than {MAX_ZIP_DEPTH} deep", _UNPACK)
        if size > self.bytes_left or len(entries) > self.files_left:
            limits = f"{MAX_FILES:,} files or {size_in_words(MAX_UNPACKED_BYTES)}"
            return InputError(f"the zip unpacks to over the limit of {limits}", _UNPACK)
        self.bytes_left -= size
        self.files_left -= len(entries)
        return None


def _unpack(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes | InputError:
    if entry.file_size > MAX_FILE_BYTES:
        return too_large(entry.filename, MAX_FILE_BYTES)
    try:
        with archive.open(entry) as stream:
            return stream.read(entry.file_size + 1)
    except Exception:  # Each compression method has errors of its own.
        return InputError("this part of the zip is damaged, or has a password", _UNPACK)
