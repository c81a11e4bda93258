"""Reads a user's own picture into a PNG or JPEG that every writer can embed."""

import io
import warnings
from functools import lru_cache
from xml.etree import ElementTree

from quizgen.errors import InputError
from quizgen.figures.scene import Picture

MAX_BYTES = 10_000_000
MAX_PIXELS = 40_000_000
LONGEST_SIDE = 2000
"""In pixels: 300 to the inch across a whole page."""
MAX_SVG_ELEMENTS = 20_000
POINTS_PER_PIXEL = 0.75

_SIMPLER = "Save it as a plain SVG with its images embedded, or as a PNG."


@lru_cache(maxsize=16)
def read_picture(name: str, data: bytes) -> Picture:
    if len(data) > MAX_BYTES:
        raise InputError(f"{name} is over {MAX_BYTES // 1_000_000} MB", "Save it at a lower resolution.")
    return _bitmap(name, _rasterised(name, data) if name.lower().endswith(".svg") else data)


def _bitmap(name: str, data: bytes) -> Picture:
    from PIL import Image, ImageOps

    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as file,
        ):
            if file.width * file.height > MAX_PIXELS:
                raise Image.DecompressionBombError
            kind, upright = "PNG" if file.format == "PNG" else "JPEG", ImageOps.exif_transpose(file)
    except Image.DecompressionBombError:
        raise InputError(
            f"{name} has over {MAX_PIXELS // 10**6} million pixels", "Make it smaller."
        ) from None
    except (OSError, ValueError, SyntaxError):
        raise InputError(f"{name} is not a whole PNG, JPEG or SVG picture", "Save it again as one.") from None
    width, height = upright.width * POINTS_PER_PIXEL, upright.height * POINTS_PER_PIXEL
    if upright.mode.startswith("I"):
        upright = upright.point(lambda grey: grey / 257)  # 16 bits would be clipped to white
    layer = upright.convert("RGBA")
    layer.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
    # Laid on white and saved afresh, which also drops where and when a photograph was taken.
    page = Image.new("RGB", layer.size, "white")
    page.paste(layer, mask=layer)
    saved = io.BytesIO()
    page.save(saved, kind, quality=90)
    return Picture(saved.getvalue(), width, height)


def _rasterised(name: str, data: bytes) -> bytes:
    import resvg_py

    source = ElementTree.tostring(_self_contained(name, data), encoding="unicode")
    try:
        return bytes(
            resvg_py.svg_to_bytes(svg_string=source, width=LONGEST_SIDE, height=LONGEST_SIDE, dpi=96)
        )
    except ValueError as error:
        raise InputError(f"{name} cannot be drawn: {error}", _SIMPLER) from None


class _BoundedBuilder(ElementTree.TreeBuilder):
    """Stops at a size that would be slow to draw."""

    elements = 0

    def start(self, tag: str, attributes: dict[str, str], /) -> ElementTree.Element:  # type: ignore[override]
        self.elements += 1
        if self.elements > MAX_SVG_ELEMENTS:
            raise ValueError(f"it has over {MAX_SVG_ELEMENTS} elements")
        return super().start(tag, attributes)


def _self_contained(name: str, data: bytes) -> ElementTree.Element:
    """The renderer would open any file that the picture links to, so links are refused first."""
    try:
        if b"<!ENTITY" in data.replace(b"\0", b""):
            raise ValueError("it defines XML entities")
        root = ElementTree.fromstring(data, ElementTree.XMLParser(target=_BoundedBuilder()))
        if _depth(root) > 100:
            raise ValueError("it nests over 100 deep")
    except (ElementTree.ParseError, ValueError, LookupError) as error:
        raise InputError(f"{name} cannot be read as SVG: {error}", _SIMPLER) from None
    for element in root.iter():
        for key, target in element.items():
            is_image = element.tag.rpartition("}")[2] in ("image", "feImage")
            if (
                is_image
                and key.endswith("href")
                and not target.startswith(("data:image/png;", "data:image/jp"))
            ):
                raise InputError(f"{name} links to '{target[:60]}', which is not inside it", _SIMPLER)
    return root


def _depth(root: ElementTree.Element) -> int:
    depth, level = 0, [root]
    while level:
        depth, level = depth + 1, [child for element in level for child in element]
    return depth
