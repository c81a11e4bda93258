"""Makes PDF objects as bytes, which ReportLab numbers, indexes and writes out as a file."""

import zlib
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from reportlab.pdfbase.pdfdoc import PDFDocument, PDFObject, PDFObjectReference


class Linked(NamedTuple):
    """An object whose `body` has a `%b` for each object that it refers to."""

    body: bytes
    links: "Sequence[Linked | bytes]" = ()


class _Formatted(PDFObject):
    def __init__(self, data: bytes) -> None:
        self.data = data

    def format(self, document: object) -> bytes:
        return self.data


class _Document(PDFDocument):
    def Reference(self, obj: Any, name: str | None = None) -> Any:
        """Returns a reference that is already formatted. ReportLab's own turns a Ctrl-C into a KeyError."""
        document: Any = super()
        reference = document.Reference(obj, name)
        if not isinstance(reference, PDFObjectReference):
            return reference
        return _Formatted(b"%d %d R" % self.idToObjectNumberAndVersion[reference.name])


class PdfFile:
    """Collects objects, and writes them out as one file."""

    def __init__(self) -> None:
        self._document: Any = _Document(invariant=1, pdfVersion=(1, 7))
        self._objects: dict[bytes, _Formatted] = {}

    def add(self, item: Linked | bytes = b"") -> bytes:
        """Adds an object, or reserves a place for one, and returns the reference to it."""
        if isinstance(item, Linked):
            item = item.body % tuple(self.add(link) for link in item.links)
        formatted = _Formatted(item)
        reference: bytes = self._document.Reference(formatted).format(self._document)
        self._objects[reference] = formatted
        return reference

    def fill(self, reference: bytes, data: bytes) -> None:
        """Sets the content of an object whose place was reserved."""
        self._objects[reference].data = data

    def finish(self, catalog: bytes, info: bytes) -> bytes:
        """Returns the whole file."""
        self._document.Catalog, self._document.info = _Formatted(catalog), _Formatted(info)
        self._document.updateSignature(b"".join([one.data[-64:] for one in self._objects.values()]))
        return bytes(self._document.format())


def stream(data: bytes, entries: str = "", *, level: int = 6, encoding: str = "") -> bytes:
    """Returns a stream object; `data` is compressed unless it already has an `encoding`."""
    if not encoding:
        data, encoding = zlib.compress(data, level), "FlateDecode"
    head = f"<<{entries}/Filter/{encoding}/Length {len(data)}>>\nstream\n"
    return head.encode("ascii") + data + b"\nendstream"


def string(text: str) -> str:
    """Returns a string object. It is hexadecimal, so that no text can be mistaken for PDF syntax."""
    if text.isascii() and text.isprintable():
        return f"<{text.encode('ascii').hex()}>"
    return f"<feff{text.encode('utf-16-be', 'replace').hex()}>"


@lru_cache(maxsize=64)
def name(text: str) -> str:
    """Returns a name object, with unusual characters escaped."""
    data = text.encode("utf-8", "replace")
    return "/" + "".join(chr(b) if bytes([b]).isalnum() or b in b"-_" else f"#{b:02x}" for b in data)
