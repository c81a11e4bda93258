"""Puts finished pages, their form fields and the document's information into a PDF file."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from quizgen.typeset.pdf.embedding import embed
from quizgen.typeset.pdf.objects import PdfFile, name, stream, string
from quizgen.typeset.pdf.pages import Blank

_PRINTED, _HIDDEN = 4, 2
_READ_ONLY = 1
_FORM_FONT = b"<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>"


class Page(NamedTuple):
    """A finished page: what it draws, and its blanks."""

    operators: str
    blanks: tuple[Blank, ...] = ()
    """Form fields, in the page's own coordinates."""


def assemble(
    pages: Sequence[Page],
    size: tuple[float, float],
    info: Mapping[str, str],
    hidden_fields: Mapping[str, str] | None = None,
) -> bytes:
    """Returns the PDF file of these pages. Any `hidden_fields` go on the first."""
    file = PdfFile()
    tree = file.add()
    contents, resources = embed(file, [page.operators for page in pages])
    kids: list[bytes] = []
    fields: list[bytes] = []
    for page, content in zip(pages, contents, strict=True):
        reference = file.add()
        widgets = [_blank_field(blank) for blank in page.blanks]
        if not kids:
            widgets += [_hidden_field(key, value) for key, value in (hidden_fields or {}).items()]
        annotations = [file.add(_widget(widget, reference)) for widget in widgets]
        body = b"<</Type/Page/Parent %b/MediaBox[0 0 %.2f %.2f]" % (tree, *size)
        body += b"/Resources %b/Contents %b" % (resources, file.add(stream(content.encode(), level=1)))
        if widgets:
            body += b"/Tabs/R/Annots[%b]" % b" ".join(annotations)
        file.fill(reference, body + b">>")
        kids.append(reference)
        fields += annotations
    file.fill(tree, b"<</Type/Pages/Count %d/Kids[%b]>>" % (len(kids), b" ".join(kids)))
    catalog = b"/Type/Catalog/Pages %b/ViewerPreferences<</DisplayDocTitle true>>" % tree
    if fields:
        form = b"/AcroForm<</Fields[%b]/DA(/Helv 0 Tf 0 g)/DR<</Font<</Helv %b>>>>>>"
        catalog += form % (b" ".join(fields), file.add(_FORM_FONT))
    entries = {"Producer": "quizgen, with ReportLab", **info}
    listed = "".join(name(key) + string(value) for key, value in entries.items())
    return file.finish(b"<<%b>>" % catalog, f"<<{listed}>>".encode())


def _widget(entries: str, page: bytes) -> bytes:
    return b"<</Type/Annot/Subtype/Widget/FT/Tx/P %b%b>>" % (page, entries.encode())


def _blank_field(blank: Blank) -> str:
    label, x, y, width, height = blank
    corners = f"{x:.2f} {y:.2f} {x + width:.2f} {y + height:.2f}"
    size = min(height * 0.6, 16)
    return f"/T{string(label)}/TU{string(label)}/F {_PRINTED}/Rect[{corners}]/DA(/Helv {size:.0f} Tf 0 g)"


def _hidden_field(key: str, value: str) -> str:
    # The default value outlives a viewer's "reset form".
    return f"/T{string(key)}/V{string(value)}/DV{string(value)}/F {_HIDDEN}/Ff {_READ_ONLY}/Rect[1 1 2 2]"
