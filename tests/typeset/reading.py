"""Reads PDFs back with programs other than the one that wrote them."""

import io

import pypdf
import pypdfium2

from quizgen.typeset.document import Document
from quizgen.typeset.pdf.writer import write_pdf


def pdf_of(*blocks, **settings):
    return write_pdf(Document("Test", blocks, **settings))


def reader(data):
    return pypdf.PdfReader(io.BytesIO(data), strict=True)


def page_texts(data):
    return [page.extract_text() for page in reader(data).pages]


def picture(data, page=0):
    return pypdfium2.PdfDocument(data)[page].render().to_pil().convert("L")


def ink_box(image):
    """Left, top, right and bottom of what is drawn."""
    return image.point(lambda grey: 255 if grey < 200 else 0).getbbox()
