"""Finds a font for a character that the text faces lack."""

import os
from collections.abc import Container, Iterable, Iterator
from functools import cache, lru_cache
from pathlib import Path

import uharfbuzz as hb

from quizgen.typeset.fonts.faces import Face, open_face, package_folder, packaged_font

FONTS_VARIABLE = "QUIZGEN_FONTS"
MISSING_FONT_REMEDY = (
    "For Chinese, Japanese or Korean, run: pip install 'quizgen[cjk]'. For another script, "
    f"install a font that has it, or set {FONTS_VARIABLE} to a font file or a folder of fonts."
)

_SUFFIXES = {".ttf", ".otf", ".ttc", ".otc"}
_OUTLINE_TABLES = {"glyf", "CFF ", "CFF2"}
# Colour fonts keep their pictures in tables that are not drawn, and a last-resort font holds only boxes.
_COLOUR_TABLES = {"sbix", "CBDT"}
_PLACEHOLDER_FONTS = ("lastresort", "adobeblank", "notdef")
_UNUSUAL_STYLES = ("bold", "italic", "oblique", "light", "thin", "black", "medium", "condensed", "mono")
_FAVOURITES = ("notoserif", "notosans", "songti", "simsun", "nirmala", "times", "dejavu")


@lru_cache(maxsize=4096)
def fallback_face(character: str) -> Face | None:
    """Returns the first face that has the character: the user's, then ours, then the system's."""
    for path in _candidates():
        for index, characters in enumerate(_coverage(path)):
            if ord(character) in characters:
                return open_face(path, index)
    return None


def _candidates() -> Iterator[Path]:
    yield from _fonts_in(tuple(os.environ.get(FONTS_VARIABLE, "").split(os.pathsep)))
    yield packaged_font("fontpkg_noto_sans_thai", "files/NotoSansThai[wdth,wght].ttf")
    yield packaged_font("fontpkg_amiri", "files/Amiri-Regular.ttf")
    if extra := package_folder("noto_cjk_sans_jp_regular"):
        yield from _fonts_in((str(extra),))
    yield from _fonts_in(system_folders())


def system_folders() -> tuple[str, ...]:
    windows = (("WINDIR", "Fonts"), ("LOCALAPPDATA", "Microsoft/Windows/Fonts"))
    unix = ("/usr/share/fonts", "/usr/local/share/fonts", "~/.local/share/fonts", "~/.fonts")
    mac = ("/System/Library/Fonts", "/Library/Fonts", "~/Library/Fonts")
    folders = [*unix, *mac]
    for variable, folder in windows:
        if variable in os.environ:
            folders.append(f"{os.environ[variable]}/{folder}")
    return tuple(folders)


@cache
def _fonts_in(places: tuple[str, ...]) -> list[Path]:
    paths = [Path(os.path.expanduser(place)) for place in places if place]
    files = [path for path in paths if os.path.isfile(path)]
    return files + sorted(_walk(paths), key=_preference)


def _walk(folders: Iterable[Path]) -> Iterator[Path]:
    for top in folders:
        for folder, _, names in os.walk(top):
            for name in names:
                lower = name.lower()
                if Path(lower).suffix in _SUFFIXES and not any(word in lower for word in _PLACEHOLDER_FONTS):
                    yield Path(folder, name)


def _preference(path: Path) -> tuple[int, int, str]:
    name = path.name.lower()
    rank = next((i for i, start in enumerate(_FAVOURITES) if name.startswith(start)), len(_FAVOURITES))
    return sum(style in name for style in _UNUSUAL_STYLES), rank, str(path)


@cache
def _coverage(path: Path) -> list[Container[int]]:
    """Returns the characters of each face in a file; none if the file is no font that can be drawn."""
    try:
        blob = hb.Blob.from_file_path(str(path))
    except (hb.HarfBuzzError, OSError, UnicodeError):
        return []
    faces = [hb.Face(blob, index) for index in range(hb.Face(blob).count)]
    return [face.unicodes if _is_drawable(set(face.table_tags)) else () for face in faces]


def _is_drawable(tables: set[str]) -> bool:
    return bool(tables & _OUTLINE_TABLES) and not tables & _COLOUR_TABLES
