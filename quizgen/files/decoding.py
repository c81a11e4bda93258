"""From a file on disk to text, however it was saved."""

import codecs
import re
import unicodedata
from os import PathLike
from pathlib import Path

from quizgen.errors import InputError, Warn
from quizgen.files.east_asian import could_be_korean, east_asian_code_page

MEGABYTE = 1_000_000

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
_ZERO_BYTES: dict[tuple[bool, ...], str] = {
    (False, True, True, True): "utf-32-le",
    (True, True, True, False): "utf-32-be",
    (False, True, False, True): "utf-16-le",
    (True, False, True, False): "utf-16-be",
}
_LATIN_CODE_PAGES = ("cp1252", "mac_roman", "cp1250", "cp850")
_OTHER_CODE_PAGES = ["cp1251", "cp1253", "cp1255", "cp1256", "cp874", "cp932", "gb18030", "cp949", "cp950"]
_EVERYDAY_SIGNS = "°ºµ²³×·±–—‘’“”…£€½\u00a0"
_STRAY_BYTE = re.compile(r"[\udc80-\udcff]")
_SAVE_AS_UTF8 = "Save it as UTF-8 (in Excel: Save As, CSV UTF-8)."


def size_in_words(size: int) -> str:
    return f"{size / MEGABYTE:.4g} MB" if size >= MEGABYTE else f"{size / 1000:.4g} kB"


def too_large(name: str | PathLike[str], max_bytes: int) -> InputError:
    return InputError(
        f"the file is over the limit of {size_in_words(max_bytes)}",
        "Check that it is the right file, or split it.",
        name,
    )


def read_bytes(path: str | PathLike[str], max_bytes: int) -> bytes:
    """Reads a file of at most `max_bytes`, and reports any failure as an `InputError`."""
    file = Path(path)
    try:
        if file.is_dir():
            raise InputError("this is a folder, not a file", "Name a file inside it.", path)
        if file.stat().st_size > max_bytes:
            raise too_large(path, max_bytes)
        with file.open("rb") as stream:
            data = stream.read(max_bytes + 1)  # A pipe reports no size.
    except (FileNotFoundError, NotADirectoryError):
        raise InputError("there is no such file", "Check the path.", path) from None
    except OSError as error:
        remedy = "Check that you may read it, and close any program that has it open."
        raise InputError(f"the file cannot be read ({error.strerror})", remedy, path) from None
    if len(data) > max_bytes:
        raise too_large(path, max_bytes)
    return data


def read_text(
    path: str | PathLike[str], max_bytes: int, warn: Warn | None = None, encoding: str | None = None
) -> str:
    return decode(read_bytes(path, max_bytes), str(path), warn, encoding)


def decode(data: bytes, name: str, warn: Warn | None = None, encoding: str | None = None) -> str:
    """Decodes to text with `\\n` line ends and no byte-order mark.

    A byte-order mark outranks `encoding`. A legacy code page can only be guessed, so it is refused
    where there is no `warn` to announce the guess.
    """
    marked = next((codec for mark, codec in _MARKS if data.startswith(mark)), None)
    codec = marked or encoding or _ZERO_BYTES.get(tuple(byte == 0 for byte in data[:4]))
    if codec is None and b"\0" in data:
        line = data.count(b"\n", 0, data.index(0)) + 1
        cause = "this is not a text file, or it is damaged (it holds a zero byte)"
        raise InputError(cause, "Check that it is the right file.", name, line)
    try:
        text = data.decode(codec or "utf-8")
    except UnicodeDecodeError as error:
        if codec or warn is None:
            line = data.count(b"\n", 0, error.start) + 1
            cause = f"the text is not valid {(codec or 'utf-8').upper()}"
            raise InputError(cause, _SAVE_AS_UTF8, name, line) from None
        text = _decode_legacy(data, name, warn)
    except (LookupError, UnicodeError):
        raise InputError(f"'{encoding}' is not a known encoding", "Try utf-8 or cp1252.", name) from None
    # Joined files carry a mark in the middle, and old DOS programs end a file with Ctrl-Z.
    return re.sub(r"\r\r\n|\r\n?", "\n", text).replace("\n\ufeff", "\n").lstrip("\ufeff").rstrip("\x1a")


def _decode_legacy(data: bytes, name: str, warn: Warn) -> str:
    lines = data.splitlines(keepends=True)
    foreign = [number for number, line in enumerate(lines) if not _is_utf8(line)]
    escaped = [line.decode("utf-8", "surrogateescape") for line in lines]
    beyond_ascii = "".join(re.findall(r"[^\x00-\x7f]+", "".join(escaped)))
    if len(_STRAY_BYTE.findall(beyond_ascii)) * 4 < len(beyond_ascii):
        codec = "UTF-8 with some cp1252"
        texts = [_STRAY_BYTE.sub(_as_cp1252, text) for text in escaped]
    else:
        codec = _guess_code_page(b"".join(lines[number] for number in foreign[:200])[:20_000])
        # Lines pasted in from a UTF-8 file keep their meaning.
        is_mixed = codec in _LATIN_CODE_PAGES
        texts = [line.decode("utf-8" if is_mixed and _is_utf8(line) else codec, "replace") for line in lines]
    sample = re.search(r"\w{0,20}[^\x00-\x7f][\w ]{0,20}", texts[foreign[0]])
    warn(
        f"{name} is not UTF-8, so it was read as {codec}: line {foreign[0] + 1} has "
        f"'{sample[0].strip() if sample else ''}'. Is that wrong? {_SAVE_AS_UTF8}"
    )
    return "".join(texts)


def _as_cp1252(stray: re.Match[str]) -> str:
    return stray[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace")


def _is_utf8(line: bytes) -> bool:
    return line.isascii() or line.decode("utf-8", "ignore").encode("utf-8") == line


def _guess_code_page(sample: bytes) -> str:
    """Returns the legacy encoding that best fits the sample.

    Statistical detectors fail on a few accented names, so they get only the other scripts.
    """
    if codec := east_asian_code_page(sample):
        return codec
    runs = re.findall(rb"[\x80-\xff]+", sample)
    if sum(len(run) for run in runs if len(run) > 3) * 2 > sum(map(len, runs)):
        from charset_normalizer import from_bytes

        pages = [page for page in _OTHER_CODE_PAGES if page != "cp949" or could_be_korean(sample)]
        if best := from_bytes(sample, cp_isolation=pages).best():
            return best.encoding
    return min(_LATIN_CODE_PAGES, key=lambda codec: _count_oddities(sample.decode(codec, "replace")))


def _count_oddities(text: str) -> int:
    """Counts what betrays a wrong code page: rare signs, signs in a word, capitals after a small letter."""
    count = 0
    for before, letter, after in re.findall(r"(?<=(.))([^\x00-\x7f])(?=(.))", f" {text} ", re.DOTALL):
        if unicodedata.name(letter, "").startswith("LATIN") and letter != "ƒ":
            count += letter.isupper() and before.islower()
        else:
            in_word = after.isalpha() and (before.isalpha() or letter in "£³") and letter not in "’·\u00a0"
            count += in_word or letter not in _EVERYDAY_SIGNS
    return count
