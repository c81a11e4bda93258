"""Finds the scans in files, folders and zips, and keeps a copy of each without holding it in memory."""

import hashlib
import os
import tempfile
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import IO, NamedTuple

from quizgen.errors import InputError
from quizgen.exams.folder import ExamFolder
from quizgen.files.decoding import MEGABYTE, size_in_words
from quizgen.submissions.copies import copy_name
from quizgen.submissions.sheets.sources import LITTER, MAX_FILES, files_under, natural_order

MAX_FILE_BYTES = 4000 * MEGABYTE
MAX_UNPACKED_BYTES = 8000 * MEGABYTE

_UNPACK = "Unpack it, and give the folder instead."
_PARTIAL = ".partial-"


class Original(NamedTuple):
    name: str
    """As it was given."""
    kept_as: str = ""
    fault: InputError | None = None


def keep_originals(paths: Iterable[Path], folder: ExamFolder) -> Iterator[Original]:
    """Copies each file into the exam's folder: in the order given, and by name within a folder or zip."""
    copies = folder.copies
    copies.mkdir(exist_ok=True)
    own = [one.resolve() for one in (folder.handout, folder.private, folder.submissions, folder.results)]
    for leftover in copies.glob(f"{_PARTIAL}*"):
        leftover.unlink()
    for path in paths:
        try:
            files = [path]
            if path.is_dir():  # It may hold the exam itself, whose unanswered papers are not scans.
                files = [
                    file for file in files_under(path) if not any(map(file.resolve().is_relative_to, own))
                ]
            if not files:
                raise InputError("the folder holds no scans", "Check the path.")
        except InputError as error:
            yield Original(str(path), fault=error)
            continue
        for file in files:
            try:
                yield from _of_file(file, copies)
            except InputError as error:
                yield Original(str(file), fault=error)


def _of_file(file: Path, copies: Path) -> Iterator[Original]:
    if not file.is_file():
        raise InputError("there is no such file", "Check the path.")
    try:
        stream = file.open("rb")
    except OSError as error:
        raise InputError(f"it cannot be opened ({error.strerror})", "Check that you may read it.") from None
    with stream:
        is_zip = stream.read(2) == b"PK"
        stream.seek(0)
        if is_zip:
            yield from _of_zip(str(file), stream, copies)
        else:
            _check_size(file.stat().st_size)
            yield _keep(str(file), stream, copies)


def _of_zip(name: str, stream: IO[bytes], copies: Path) -> Iterator[Original]:
    try:
        archive = zipfile.ZipFile(stream)
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        raise InputError("the zip is damaged", "Make or download it again.") from None
    entries = [one for one in archive.infolist() if not one.is_dir() and not LITTER.search(one.filename)]
    if not entries:
        raise InputError("the zip holds no files", "Make or download it again.")
    if len(entries) > MAX_FILES or sum(entry.file_size for entry in entries) > MAX_UNPACKED_BYTES:
        limits = f"{MAX_FILES:,} files or {size_in_words(MAX_UNPACKED_BYTES)}"
        raise InputError(f"the zip unpacks to over the limit of {limits}", _UNPACK)
    for entry in sorted(entries, key=lambda entry: natural_order(entry.filename)):
        inner = f"{name}/{entry.filename}"
        try:
            _check_size(entry.file_size)
            with archive.open(entry) as member:
                yield _keep(inner, member, copies)
        except InputError as error:
            yield Original(inner, fault=error)
        except (RuntimeError, zipfile.BadZipFile):
            yield Original(
                inner, fault=InputError("this part of the zip is damaged, or has a password", _UNPACK)
            )


def _check_size(size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise InputError(f"it is over the limit of {size_in_words(MAX_FILE_BYTES)}", "Scan smaller batches.")


def _keep(name: str, stream: IO[bytes], copies: Path) -> Original:
    digest = hashlib.sha256()
    handle, partial = tempfile.mkstemp(prefix=_PARTIAL, dir=copies)
    try:
        with os.fdopen(handle, "wb") as copy:
            while chunk := _next_chunk(stream):
                digest.update(chunk)
                copy.write(chunk)
            copy.flush()
            os.fsync(copy.fileno())
        kept_as = copy_name(name, digest.hexdigest()[:16])
        os.replace(partial, copies / kept_as)
    finally:
        Path(partial).unlink(missing_ok=True)
    return Original(name, kept_as)


def _next_chunk(stream: IO[bytes]) -> bytes:
    try:
        return stream.read(MEGABYTE)
    except Exception:  # Each compression method has errors of its own.
        raise InputError("it is damaged, and cannot be read to its end", "Copy or scan it again.") from None
