"""Brightspace (D2L): its grade import CSV."""

from quizgen.files.spreadsheet import csv_bytes
from quizgen.lms.grades.comments import one_line, points
from quizgen.lms.grades.export import Export
from quizgen.lms.grades.gradebook import Gradebook
from quizgen.lms.grades.keys import KEY_NAMES, keyed_entries

_KEYS = ("org_defined_id", "username")


def brightspace_csv(book: Gradebook, id_is: str | None = None, column: str | None = None) -> Export:
    item = one_line(column or book.title).removesuffix(" Points Grade")
    keyed = keyed_entries(book, _KEYS, id_is, assume="org_defined_id")
    kinds = [kind for kind in _KEYS if any(key.kind == kind for _, key in keyed)]
    rows = [[*(KEY_NAMES[kind] for kind in kinds), f"{item} Points Grade", "End-of-Line Indicator"]]
    for entry, key in keyed:
        # Brightspace's own exports put # before a key.
        keys = [key.value.removeprefix("#") if kind == key.kind else "" for kind in kinds]
        rows.append([*keys, points(entry.grade), "#"])
    return Export(
        csv_bytes(rows, bom=False),
        len(keyed),
        "In Brightspace: Grades > Enter Grades > Import > choose this file > Continue, then Import.\n"
        f"It fills the numeric item '{item}', which should be out of {points(book.maximum)}; if there is "
        "none,\ntick the box that creates new grade items. This format carries no comments.",
    )
