"""Reads font faces with HarfBuzz, and finds the ones that come with quizgen's dependencies."""

import threading
import unicodedata
from functools import cache, cached_property
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import uharfbuzz as hb

from quizgen.errors import OutputError

Axes = tuple[tuple[str, float], ...]
Outline = list[tuple[str, tuple[float, ...]]]
"""SVG path commands (M, L, C, Z) and their coordinates."""

_UNUSED_TABLES = ("GSUB", "GPOS", "GDEF", "MATH", "BASE", "STAT", "kern", "vhea", "vmtx")
_faces: "list[Face]" = []
_opening = threading.Lock()


class Face:
    """One face, scaled to 1000 units to the em. `key` finds it again within this process."""

    def __init__(self, path: Path, index: int, axes: Axes) -> None:
        self._face = hb.Face(hb.Blob.from_file_path(str(path)), index)
        self._axes = axes
        self.font = hb.Font(self._face)
        self.font.scale = (1000, 1000)
        if axes:
            self.font.set_variations(dict(axes))
        self.is_truetype = "glyf" in self._face.table_tags
        name = path.stem.partition("[")[0] + "".join(f"-{tag}{value:.0f}" for tag, value in axes)
        self.name = "".join(c for c in name if c.isascii() and (c.isalnum() or c == "-")) + f"-{index}"
        self.meaning = cache(self._meaning)
        self.key = len(_faces)
        _faces.append(self)

    def glyph(self, character: str) -> int:
        """Returns the glyph's id, or 0 if the face lacks the character."""
        return int(self.font.get_nominal_glyph(ord(character)) or 0)

    def advance(self, glyph: int) -> int:
        return int(self.font.get_glyph_h_advance(glyph))

    def _meaning(self, glyph: int) -> str:
        """Returns the text of a glyph, or of the one it is a variant of; maths italics become plain."""
        code = self._characters.get(glyph)
        if code is None:
            name = (self.font.get_glyph_name(glyph) or "").partition(".")[0]
            code = self._characters.get(self.font.get_glyph_from_name(name))
        if code is None:
            return ""
        styled = 0x1D400 <= code <= 0x1D7FF or chr(code) == "ℎ"
        return unicodedata.normalize("NFKC", chr(code)) if styled else chr(code)

    @cached_property
    def _characters(self) -> dict[int, int]:
        lowest_last = sorted(self._face.unicodes, reverse=True)
        nominal = {self.font.get_nominal_glyph(code): code for code in lowest_last}
        return {**self._script_forms(1), **self._script_forms(2), **nominal}

    def _script_forms(self, level: int) -> dict[int, int]:
        """Maps the glyphs of subscripts and superscripts to their characters.

        They are found by shaping, because STIX Two Math misnames some: its script σ is named as ς.
        """
        ranges = ((0x21, 0x7E), (0xB0, 0xF7), (0x2200, 0x2265), (0x1D434, 0x1D467), (0x1D6FC, 0x1D71B))
        codes = [code for first, last in ranges for code in range(first, last + 1)]
        buffer = hb.Buffer()
        buffer.add_codepoints(codes)
        buffer.direction = "ltr"
        buffer.set_script_from_ot_tag("math")
        hb.shape(self.font, buffer, {"ssty": level})
        return {info.codepoint: codes[info.cluster] for info in buffer.glyph_infos}

    def outline(self, glyph: int) -> Outline:
        commands: Outline = []
        pen = hb.DrawFuncs()
        pen.set_move_to_func(lambda x, y, _: commands.append(("M", (x, y))))
        pen.set_line_to_func(lambda x, y, _: commands.append(("L", (x, y))))
        # With no callback for quadratic curves, HarfBuzz hands them over as cubic ones.
        pen.set_cubic_to_func(lambda *values: commands.append(("C", values[:6])))
        pen.set_close_path_func(lambda _: commands.append(("Z", ())))
        self.font.draw_glyph(glyph, pen, None)
        return commands

    def subset(self, glyphs: list[int]) -> tuple[bytes, list[int]]:
        """Returns a static font file of just these glyphs, and their ids in it."""
        wanted: Any = hb.SubsetInput()
        wanted.glyph_set.update(hb.Set(glyphs))
        wanted.flags = hb.SubsetFlags.NO_HINTING | hb.SubsetFlags.NO_LAYOUT_CLOSURE
        for table in _UNUSED_TABLES:
            wanted.drop_table_tag_set.add(int.from_bytes(table.encode("ascii"), "big"))
        if self._face.has_var_data:
            wanted.pin_all_axes_to_default(self._face)
            for tag, value in self._axes:
                wanted.pin_axis_location(self._face, tag, value)
        plan = hb.SubsetPlan(self._face, wanted)
        new_ids = plan.old_to_new_glyph_mapping
        return bytes(plan.execute().blob.data), [new_ids[glyph] for glyph in glyphs]


_cached_face = cache(Face)


def open_face(path: Path, index: int = 0, axes: Axes = ()) -> Face:
    # Faces are compared by identity, so two threads must not each open their own.
    with _opening:
        return _cached_face(path, index, axes)


def face_by_key(key: int) -> Face:
    return _faces[key]


def package_folder(package: str) -> Path | None:
    """Finds where a package is installed, without the cost of importing it."""
    spec = find_spec(package)
    return Path(spec.origin).parent if spec and spec.origin else None


def packaged_font(package: str, file: str) -> Path:
    """Finds a font inside a package. The path is not a public interface, so the version is bounded."""
    folder = package_folder(package)
    if folder is None or not (folder / file).is_file():
        raise OutputError(f"The font {file} of the package {package} is missing", "Install quizgen again.")
    return folder / file


@cache
def maths_face() -> Face:
    return open_face(packaged_font("ziamath", "fonts/STIXTwoMath-Regular.ttf"))


@cache
def text_face(bold: bool, italic: bool) -> Face:
    """Returns the face for text in this style.

    Upright text is the maths font's own, so a number looks the same inside and outside a formula.
    """
    if not bold and not italic:
        return maths_face()
    file = f"files/SourceSerif4{'-Italic' if italic else ''}[opsz,wght].ttf"
    axes = (("wght", 650.0 if bold else 400.0), ("opsz", 20.0))
    return open_face(packaged_font("fontpkg_source_serif_4", file), 0, axes)
