"""A response from a fillable paper that a student has returned."""

import io
import logging
from collections.abc import Iterator
from contextlib import closing
from typing import Any

from quizgen.errors import InputError
from quizgen.exams.student_columns import tidy, tidy_id
from quizgen.submissions.sheets.headings import Headings
from quizgen.submissions.sheets.response import Response, is_answered

MAX_PAGES = 500

_STAMPS = ("quizgen_student", "quizgen_paper", "quizgen_exam")
_TYPE_THEM_IN = (
    "Give it to `quizgen scan`, ask for the filled form itself (Save, not Print), "
    "or type its answers into the answer sheet."
)


def is_pdf(data: bytes) -> bool:
    """Says whether this is a PDF. Mail programs may put a few lines before its mark."""
    start = data.find(b"%PDF-", 0, 1024)
    return start == 0 or (start > 0 and not data.startswith(b"PK") and b"%%EOF" in data[-1024:])


def read_pdf_response(data: bytes, name: str, headings: Headings) -> Response:
    """Reads the fields of a returned paper, and the stamps that say whose it is and which."""
    fields, info = _read_form(data)
    student, paper, exam = (fields.pop(key, "") or info.get(key, "") for key in _STAMPS)
    written_id, written_name = tidy_id(fields.pop("student_id", "")), tidy(fields.pop("student_name", ""))
    if not fields:
        whose = f" (the paper of '{student}')" if student else ""
        raise InputError(f"the PDF{whose} has no form fields: it is flattened or scanned", _TYPE_THEM_IN)
    identity = {"id": student or written_id, "paper": paper, "name": written_name}
    if student:
        identity["written_id"] = written_id
    answers = {headings.label(field) or field: text for field, text in fields.items() if is_answered(text)}
    return Response({key: text for key, text in identity.items() if text}, answers, name, stamp=exam)


def printed_text(data: bytes) -> str:
    """Returns the words on a PDF's pages, run together without spaces."""
    import pypdfium2

    try:
        with closing(pypdfium2.PdfDocument(data)) as pdf:
            text = "".join(page.get_textpage().get_text_bounded() for page in pdf)
    except pypdfium2.PdfiumError:
        return ""
    return "".join(text.split())


def _read_form(data: bytes) -> tuple[dict[str, str], dict[str, str]]:
    from pypdf import PdfReader

    # pypdf logs each blemish that it mends, and Python prints what no handler takes.
    if not (logger := logging.getLogger("pypdf")).handlers:
        logger.addHandler(logging.NullHandler())
    try:
        reader = PdfReader(io.BytesIO(data))
        if len(reader.pages) > MAX_PAGES:
            raise InputError(f"the PDF is over the limit of {MAX_PAGES} pages", "Give one paper a file.")
        fields = _merge(_fields(reader))
        metadata: Any = reader.metadata or {}
        return fields, {key: _text(metadata.get(f"/{key}")) for key in _STAMPS}
    except InputError:
        raise
    except Exception as error:  # A damaged PDF fails in pypdf with errors of every kind.
        raise InputError("the PDF is damaged, or has a password", "Ask for it again.") from error


def _fields(reader: Any) -> Iterator[tuple[str, str]]:
    """Yields each field's name and text, from the form's list and from the pages, as viewers differ."""
    for name, field in (reader.get_fields() or {}).items():
        yield name, _text(field.get("/V"))
    for page in reader.pages:
        for reference in page.annotations or ():
            widget = reference.get_object()
            if hasattr(widget, "get") and widget.get("/Subtype") == "/Widget":
                parent = widget["/Parent"] if "/Parent" in widget else {}  # noqa: SIM401 (get is not resolved)
                name = _text(widget.get("/T") or parent.get("/T"))
                yield name, _text(widget.get("/V") or parent.get("/V"))


def _merge(pairs: Iterator[tuple[str, str]]) -> dict[str, str]:
    fields: dict[str, str] = {}
    for name, text in pairs:
        if name == "quizgen_student" and text and fields.get(name, text) not in ("", text):
            raise InputError("the PDF holds the papers of several students", "Give one paper a file.")
        if name and not fields.get(name):
            fields[name] = text
    return fields


def _text(value: Any) -> str:
    value = None if value is None else value.get_object()
    if hasattr(value, "get_data"):
        value = value.get_data()
    if isinstance(value, bytes):
        return value.decode("utf-16" if value.startswith(b"\xfe\xff") else "utf-8-sig", "replace")
    return str(value) if isinstance(value, str | int | float) and value != "/Off" else ""
