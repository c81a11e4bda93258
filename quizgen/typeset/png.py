"""Draws a figure as a PNG picture."""

import io
import threading

from quizgen.typeset.drawing import Drawing
from quizgen.typeset.pdf.assembly import Page, assemble
from quizgen.typeset.pdf.drawings import draw

_PDFIUM = threading.Lock()
"""PDFium must not be entered from two threads at once."""


def to_png(drawing: Drawing, dpi: float = 150) -> bytes:
    """Returns the drawing as a PNG, on a white ground."""
    import pypdfium2

    data = assemble([Page(draw(drawing))], (drawing.width, drawing.height), {})
    out = io.BytesIO()
    with _PDFIUM:
        pdf = pypdfium2.PdfDocument(data)
        try:
            bitmap = pdf[0].render(scale=dpi / 72)
            bitmap.to_pil().save(out, "PNG", dpi=(dpi, dpi))
            bitmap.close()
        finally:
            pdf.close()
    return out.getvalue()
