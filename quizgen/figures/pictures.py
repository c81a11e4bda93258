"""Reads a user's own picture into a PNG or JPEG that every writer can embed."""

import io
import re
import sys
import warnings
from functools import lru_cache

from quizgen.errors import InputError
from quizgen.figures.scene import Picture

MAX_BYTES = 10_000_000
MAX_PIXELS = 40_000_000
LONGEST_SIDE = 2000
"""In pixels: 300 to the inch across a whole page."""
SVG_SECONDS = 10
POINTS_PER_PIXEL = 0.75

_RASTERISE = f"""
import sys, resvg_py
if sys.platform == "linux":
    import resource
    resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
source = sys.stdin.buffer.read().decode("utf-8")
png = resvg_py.svg_to_bytes(svg_string=source, width={LONGEST_SIDE}, height={LONGEST_SIDE}, dpi=96)
sys.stdout.buffer.write(bytes(png))
"""
_EMBEDDED = re.compile(r"data:image/(png|jpe?g);base64,[A-Za-z0-9+/=\s]*")
_SIMPLER = "Save it as a plain SVG with its images embedded, or as a PNG."


@lru_cache(maxsize=16)
def read_picture(name: str, data: bytes) -> Picture:
    """Converts a PNG, JPEG or SVG file's content to an upright bitmap on white, of limited size."""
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
    """Draws an SVG as a PNG, in a process of its own, since a small SVG can ask for hours of drawing."""
    import subprocess

    command = [sys.executable, "-P", "-c", _RASTERISE]
    source = _self_contained(name, data)
    try:
        done = subprocess.run(command, input=source, capture_output=True, timeout=SVG_SECONDS, check=False)
    except subprocess.TimeoutExpired:
        raise InputError(f"{name} takes over {SVG_SECONDS} seconds to draw", _SIMPLER) from None
    if done.returncode:
        reason = done.stderr.decode("utf-8", "replace").strip().rpartition("\n")[2]
        raise InputError(f"{name} cannot be drawn ({reason[:200]})", _SIMPLER)
    return done.stdout


def _self_contained(name: str, data: bytes) -> bytes:
    """Returns the SVG's source, refusing links: the renderer would open any file that it links to."""
    from xml.etree import ElementTree

    try:
        if b"<!ENTITY" in data.replace(b"\0", b""):
            raise ValueError("it defines XML entities")
        root = ElementTree.fromstring(data)
        source: bytes = ElementTree.tostring(root)
    except (ElementTree.ParseError, ValueError, LookupError, RecursionError) as error:
        raise InputError(f"{name} cannot be read as SVG ({error})", _SIMPLER) from None
    for element in root.iter():
        if element.tag.rpartition("}")[2] in ("image", "feImage"):
            for key, target in element.items():
                if key.endswith("href") and not _EMBEDDED.fullmatch(target):
                    raise InputError(f"{name} links to '{target[:60]}', which is not inside it", _SIMPLER)
    return source
