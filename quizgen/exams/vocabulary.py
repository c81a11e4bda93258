"""The headings and other words that tables use in many languages, from `vocabulary.toml`."""

import re
import tomllib
import unicodedata
from functools import lru_cache
from pathlib import Path

_QUESTION = re.compile(r"^(?:please)?(?:whatis|enter|type)?your")
_DATA = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))


@lru_cache(maxsize=4096)
def plain_heading(cell: str) -> str:
    """Reduces a heading to its letters and digits: `E-mail Address:` becomes `emailaddress`."""
    text = unicodedata.normalize("NFKD", cell[:200]).casefold().replace("ı", "i")
    text = re.sub(r"(?<=\w) *#", "number", re.sub(r"(?<=.)\(.*\)", "", text))
    return _QUESTION.sub("", "".join(filter(str.isalnum, text)))


def _spellings(listed: str) -> list[str]:
    spellings = []
    for word in map(str.strip, listed.split(",")):
        spellings.append(plain_heading(word))
        # Moodle's JSON leaves out every accented letter: `Prénom` is `prnom`.
        unaccented = plain_heading(word.encode("ascii", "ignore").decode())
        if len(unaccented) >= 5:
            spellings.append(unaccented)
    return spellings


FIELDS = {heading: field for field, listed in _DATA["headings"].items() for heading in _spellings(listed)}
"""The field that each plain heading names, best first."""

WORDS = {kind: frozenset(_spellings(listed)) for kind, listed in _DATA["words"].items()}
"""Plain words, by kind."""

# Long enough, or in a script dense enough, not to turn up inside another word.
_ID_PHRASES = [
    heading
    for heading, field in FIELDS.items()
    if field == "id" and heading != "candidate" and (len(heading) >= 9 or not heading.isascii())
]


@lru_cache(maxsize=4096)
def mentions(cell: str, kind: str) -> bool:
    """Says whether a heading has one of a kind of words in it."""
    return any(plain_heading(word) in WORDS[kind] for word in re.findall(r"[^\W_]+", cell[:200]))


@lru_cache(maxsize=4096)
def asks_for_id(cell: str) -> bool:
    """Says whether a longer heading has a name for the id in it: `Wie lautet Ihre Matrikelnummer?`."""
    plain = plain_heading(cell.replace("(", " "))
    return any(phrase in plain for phrase in _ID_PHRASES)
