"""Opens a PDF or a picture file as grey pages."""

import io
import warnings
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any, Protocol

from PIL import Image, ImageOps

from quizgen.errors import InputError

MAX_PAGES = 10_000
MAX_PIXELS = 150_000_000
"""A3 at 600 dpi is 70 million."""

_FORMATS = ("JPEG", "PNG", "TIFF", "WEBP", "BMP")
_DPI = 200
_LONG_SIDE, _LONGEST_SIDE = 2200, 3400
"""In pixels: those of Letter and of A3 at 200 dpi."""
_AGAIN = "Scan it again."


class PageFile(Protocol):
    def count(self) -> int: ...

    def page(self, index: int) -> Image.Image: ...


@contextmanager
def open_pages(path: Path) -> Iterator[PageFile]:
    """Opens a file by its content. Raises `InputError` for a faulty one, as do its methods."""
    with path.open("rb") as file:
        start = file.read(1024)
    if not start:
        raise InputError("the file is empty", _AGAIN)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # Pillow remarks on each blemish that it gets over.
        with closing(_Pdf(path) if b"%PDF-" in start else _Pictures(path)) as pages:
            yield pages


def count_pages(path: Path) -> int:
    with open_pages(path) as pages:
        count = pages.count()
    if count > MAX_PAGES:
        raise InputError(f"it is over the limit of {MAX_PAGES:,} pages", "Scan smaller batches.")
    return count


class _Pdf:
    def __init__(self, path: Path) -> None:
        import pypdfium2

        try:
            self._pdf = pypdfium2.PdfDocument(path)
            # Otherwise what was typed into a form would not show, and its boxes would seem empty.
            self._pdf.init_forms()
        except pypdfium2.PdfiumError:
            raise InputError("the PDF is damaged, or has a password", "Scan or save it again.") from None

    def count(self) -> int:
        return len(self._pdf)

    def page(self, index: int) -> Image.Image:
        import pypdfium2

        try:
            with closing(self._pdf[index]) as page:
                pictures = list(page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]))
                for picture in pictures:
                    _check_pixels(*picture.get_px_size())
                return _sole_jpeg(page, pictures) or _rendered(page)
        except pypdfium2.PdfiumError:
            raise InputError("the page is damaged", _AGAIN) from None

    def close(self) -> None:
        self._pdf.close()


def _rendered(page: Any) -> Image.Image:
    """Draws a page, which puts together the layers that a copier has split it into."""
    side = max(*page.get_size(), 1)
    pixels = min(max(side * _DPI / 72, _LONG_SIDE), _LONGEST_SIDE)
    picture: Image.Image = page.render(pixels / side, grayscale=True).to_pil().convert("L")
    return picture


def _sole_jpeg(page: Any, pictures: list[Any]) -> Image.Image | None:
    """Returns the picture of a page that is one JPEG and nothing else, which is much quicker than drawing."""
    from pypdfium2 import raw

    is_alone = len(pictures) == raw.FPDFPage_CountObjects(page) == 1 and not raw.FPDFPage_GetAnnotCount(page)
    if not is_alone or pictures[0].level or pictures[0].get_filters() != ["DCTDecode"]:
        return None
    a, b, c, d, _, _ = pictures[0].get_matrix().get()
    try:
        picture = Image.open(io.BytesIO(bytes(pictures[0].get_data())), formats=["JPEG"])
        _check_pixels(*picture.size)
        is_plain = a * d > b * c and picture.mode != "CMYK"
        return _grey(picture) if is_plain else None
    except (OSError, ValueError, Image.DecompressionBombError):
        return None


class _Pictures:
    def __init__(self, path: Path) -> None:
        try:
            self._image = Image.open(path, formats=_FORMATS)
        except Image.DecompressionBombError:
            raise _too_many_pixels() from None
        except Exception:  # Each decoder has errors of its own.
            remedy = "Give a PDF, TIFF, JPEG or PNG file; set a phone to save JPEG, not HEIC."
            raise InputError("it is damaged, or is not a scan", remedy) from None

    def count(self) -> int:
        """Counts the pages. Where a file is cut short, the break counts as one, so that it is reported."""
        if self._image.format != "TIFF":  # A phone's JPEG may hold previews of itself.
            return 1
        for index in range(1, MAX_PAGES + 1):
            try:
                self._image.seek(index)
            except EOFError:
                return index
            except Exception:
                return index + 1
        return MAX_PAGES + 1

    def page(self, index: int) -> Image.Image:
        try:
            self._image.seek(index)
            _check_pixels(*self._image.size)
            return _grey(self._image)
        except InputError:
            raise
        except Exception:
            raise InputError("the page is damaged, or the file is cut short here", _AGAIN) from None

    def close(self) -> None:
        self._image.close()


def _check_pixels(width: int, height: int) -> None:
    if width * height > MAX_PIXELS:
        raise _too_many_pixels()


def _too_many_pixels() -> InputError:
    return InputError(f"the picture is over the limit of {MAX_PIXELS:,} pixels", "Scan it at 300 dpi.")


def _grey(picture: Image.Image) -> Image.Image:
    """Returns a grey copy, made smaller if it is far finer than the reading needs."""
    excess = max(max(picture.size) // _LONG_SIDE, 1)
    picture.draft("L", (max(picture.width // excess, 1), max(picture.height // excess, 1)))
    if picture.mode.startswith("I"):
        picture = picture.convert("I").point(lambda level: level / 257)
    elif picture.has_transparency_data:
        picture = Image.alpha_composite(Image.new("RGBA", picture.size, "white"), picture.convert("RGBA"))
    grey = picture.convert("L")
    ImageOps.exif_transpose(grey, in_place=True)
    excess = max(grey.size) // _LONG_SIDE
    return grey.reduce(excess) if excess > 1 else grey
