"""Embeds the fonts and images that a document's pages use."""

import base64
import hashlib
import io
from functools import lru_cache

from quizgen.errors import InputError
from quizgen.typeset.fonts.faces import Face, face_by_key, text_face
from quizgen.typeset.pdf import operators as op
from quizgen.typeset.pdf.drawings import IMAGE_MARK
from quizgen.typeset.pdf.objects import Linked, PdfFile, stream
from quizgen.typeset.pdf.pieces import CORE_STYLES, TOKEN_MARK, core_glyphs

Glyphs = tuple[tuple[int, str], ...]
"""The id and text of each glyph, in the order of their codes from 1."""

_FaceGlyph = tuple[Face, int, str]
_OUTLINE_FONT_SIZE = 255


def embed(file: PdfFile, pages: list[str]) -> tuple[list[str], bytes]:
    """Returns the pages with their tokens resolved, and a reference to the resources that they share."""
    fonts = {}
    for name, style in CORE_STYLES.items():
        # A search for one letter is much the quicker, and often settles it.
        if any(name in page and f"/{name} " in page for page in pages):
            face = text_face(*style)
            fonts[name] = face, core_glyphs(face)
    split = [page.split(TOKEN_MARK) for page in pages]
    tokens: set[str] = set().union(*(parts[1::2] for parts in split))
    coding = _coding(frozenset([_read_token(token)[0] for token in tokens]))
    fonts |= coding.fonts
    pages = [_substitute(parts, coding) for parts in split]
    split = [page.split(IMAGE_MARK) if IMAGE_MARK in page else [page] for page in pages]
    pictures = dict.fromkeys(data for parts in split for data in parts[1::2])
    images = {data: f"/P{number}" for number, data in enumerate(pictures)}
    font_list = b"".join(b"/%b %b" % (name.encode(), file.add(_font(*font))) for name, font in fonts.items())
    image_list = b"".join(b"%b %b" % (name.encode(), file.add(_image(data))) for data, name in images.items())
    resources = file.add(b"<</Font<<%b>>/XObject<<%b>>>>" % (font_list, image_list))
    return [_substitute(parts, images) for parts in split], resources


def _substitute(parts: list[str], replacements: dict[str, str]) -> str:
    parts[1::2] = map(replacements.__getitem__, parts[1::2])
    return "".join(parts)


@lru_cache(maxsize=8192)
def _read_token(token: str) -> tuple[_FaceGlyph, str, str]:
    key, glyph, text, size, shift = token.split(",")
    return (face_by_key(int(key)), int(glyph), bytes.fromhex(text).decode("utf-16-be")), size, shift


class _Coding(dict[str, str]):
    """Fonts for some glyphs outside the core ones; and as a mapping, the operators for each token."""

    def __init__(self, glyphs: frozenset[_FaceGlyph]) -> None:
        self.fonts: dict[str, tuple[Face, Glyphs]] = {}
        self._codes: dict[_FaceGlyph, tuple[str, str]] = {}
        # By name, since the order of a set and a face's key both differ between processes.
        for face in sorted({glyph[0] for glyph in glyphs}, key=lambda face: face.name):
            ordered = tuple(sorted((glyph, text) for owner, glyph, text in glyphs if owner is face))
            size, digits = (len(ordered), 4) if face.is_truetype else (_OUTLINE_FONT_SIZE, 2)
            for start in range(0, len(ordered), size):
                name = f"X{len(self.fonts)}"
                self.fonts[name] = face, ordered[start : start + size]
                for code, (glyph, text) in enumerate(self.fonts[name][1], 1):
                    self._codes[face, glyph, text] = name, op.glyph_code(code, digits)

    def __missing__(self, token: str) -> str:
        glyph, scale, shift = _read_token(token)
        name, shown = self._codes[glyph]
        operators = self[token] = (op.font(name, scale) if scale else "") + shift + shown
        return operators


_coding = lru_cache(maxsize=32)(_Coding)
"""Most students' documents use the same glyphs."""


@lru_cache(maxsize=256)
def _font(face: Face, glyphs: Glyphs) -> Linked:
    return _truetype_font(face, glyphs) if face.is_truetype else _outline_font(face, glyphs)


def _truetype_font(face: Face, glyphs: Glyphs) -> Linked:
    data, new_ids = face.subset([glyph for glyph, _ in glyphs])
    tag = "".join(chr(65 + byte % 26) for byte in hashlib.sha256(repr(glyphs).encode()).digest()[:6])
    name = f"/{tag}+{face.name}"
    descriptor = (
        f"<</Type/FontDescriptor/FontName{name}/Flags 4/FontBBox[-500 -300 1500 1000]/ItalicAngle 0"
        "/Ascent 760/Descent -240/CapHeight 660/StemV 80/FontFile2 %b>>"
    )
    descendant = (
        f"<</Type/Font/Subtype/CIDFontType2/BaseFont{name}/W[1[{_widths(face, glyphs)}]]"
        "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>"
        "/FontDescriptor %b/CIDToGIDMap %b>>"
    )
    font = f"<</Type/Font/Subtype/Type0/BaseFont{name}/Encoding/Identity-H/DescendantFonts[%b]/ToUnicode %b>>"
    file = Linked(descriptor.encode(), [stream(data, f"/Length1 {len(data)}")])
    glyph_map = stream(b"".join(new_id.to_bytes(2, "big") for new_id in (0, *new_ids)))
    return Linked(font.encode(), [Linked(descendant.encode(), [file, glyph_map]), _to_unicode(glyphs, 4)])


def _outline_font(face: Face, glyphs: Glyphs) -> Linked:
    """Makes a Type 3 font, which can hold the outlines of any kind of font file."""
    names = [f"/g{code}" for code in range(1, len(glyphs) + 1)]
    font = (
        "<</Type/Font/Subtype/Type3/FontBBox[0 0 0 0]/FontMatrix[.001 0 0 .001 0 0]/Resources<<>>"
        f"/FirstChar 1/LastChar {len(glyphs)}/Widths[{_widths(face, glyphs)}]"
        f"/Encoding<</Type/Encoding/Differences[1{''.join(names)}]>>"
        f"/CharProcs<<{''.join(f'{name} %b' for name in names)}>>/ToUnicode %b>>"
    )
    return Linked(font.encode(), [*(_procedure(face, glyph) for glyph, _ in glyphs), _to_unicode(glyphs, 2)])


def _procedure(face: Face, glyph: int) -> bytes:
    return stream(op.glyph_procedure(face.advance(glyph), face.outline(glyph)).encode())


def _widths(face: Face, glyphs: Glyphs) -> str:
    return " ".join(str(face.advance(glyph)) for glyph, _ in glyphs)


def _to_unicode(glyphs: Glyphs, digits: int) -> bytes:
    entries = []
    for code, (_, meaning) in enumerate(glyphs, 1):
        entries.append(f"<{code:0{digits}x}> <{meaning.encode('utf-16-be').hex()}>\n")
    sections = (entries[start : start + 100] for start in range(0, len(entries), 100))
    text = (
        "/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n"
        "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n"
        "/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n"
        f"1 begincodespacerange\n<{'0' * digits}> <{'f' * digits}>\nendcodespacerange\n"
        + "".join(f"{len(section)} beginbfchar\n{''.join(section)}endbfchar\n" for section in sections)
        + "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n"
    )
    return stream(text.encode())


@lru_cache(maxsize=16)
def _image(encoded: str) -> bytes:
    from PIL import Image

    data = base64.b64decode(encoded)
    try:
        with Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as picture:
            entries = f"/Subtype/Image/Width {picture.width}/Height {picture.height}/BitsPerComponent 8"
            if picture.format == "JPEG" and picture.mode in ("RGB", "L"):
                colours = "RGB" if picture.mode == "RGB" else "Gray"
                return stream(data, f"{entries}/ColorSpace/Device{colours}", encoding="DCTDecode")
            paper = Image.new("RGBA", picture.size, "white")
            pixels = Image.alpha_composite(paper, picture.convert("RGBA")).convert("RGB").tobytes()
    except (OSError, ValueError, Image.DecompressionBombError):
        raise InputError("A picture cannot be read", "Save it again as a PNG or JPEG file.") from None
    return stream(pixels, f"{entries}/ColorSpace/DeviceRGB")
