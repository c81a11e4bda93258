"""People's names, reduced so that two systems' spellings can be compared."""

import re
import unicodedata


def name_words(name: str) -> list[str]:
    """Returns a name's words without case, accents or punctuation: `O'Néil, Jo` has oneil and jo."""
    letters = unicodedata.normalize("NFKD", name.casefold())
    bare = "".join(c for c in letters if not unicodedata.combining(c) and c not in "'’`")
    return re.findall(r"[^\W_]+", bare)
