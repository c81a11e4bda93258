"""File names made from ids that users chose."""

import hashlib
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable

MAX_STEM_BYTES = 80

_ORDINARY = re.compile(r"\w(?:[\w.@+ -]*[\w+-])?")
_WINDOWS_DEVICE = re.compile(r"(?:con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]) *(?:\.|$)", re.IGNORECASE)


def file_stems(ids: Iterable[str], taken: Iterable[str] = ()) -> dict[str, str]:
    """Returns a safe file name, less its ending, for each id; none clashes with another or with `taken`.

    An ordinary id is its own stem. Any other, and each of two that a disk could confuse, gets a
    readable part and a hash, so the order of `ids` does not matter.
    """
    names = list(dict.fromkeys(ids))
    used = {_as_disks_see(stem) for stem in taken}
    sharing = Counter(_as_disks_see(name) for name in names)
    stems = {}
    for name in names:
        on_disk = _as_disks_see(name)
        if _is_ordinary(name) and sharing[on_disk] == 1 and on_disk not in used:
            stems[name] = name
    used.update(map(_as_disks_see, stems))
    for name in sorted(set(names) - stems.keys()):
        attempt = 0
        stem = _hashed(name, attempt)
        while _as_disks_see(stem) in used:
            attempt += 1
            stem = _hashed(name, attempt)
        stems[name] = stem
        used.add(_as_disks_see(stem))
    return {name: stems[name] for name in names}


def _as_disks_see(name: str) -> str:
    # Windows compares capitals, which makes the dotless ı an i; macOS folds case and decomposes.
    return unicodedata.normalize("NFKD", unicodedata.normalize("NFKD", name).upper().casefold())


def _is_ordinary(name: str) -> bool:
    return bool(
        _ORDINARY.fullmatch(name)
        and ".." not in name
        and not _WINDOWS_DEVICE.match(name)
        and len(name.encode("utf-8")) <= MAX_STEM_BYTES
    )


def _hashed(name: str, attempt: int) -> str:
    readable = re.sub(r"[^\w-]+", "_", unicodedata.normalize("NFC", name)).strip("_-")
    shortened = readable.encode("utf-8")[:40].decode("utf-8", "ignore")
    digest = hashlib.sha256(f"{attempt}:{name}".encode("utf-8", "surrogatepass")).hexdigest()
    return f"{shortened or 'id'}-{digest[:8]}"
