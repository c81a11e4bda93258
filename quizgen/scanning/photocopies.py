"""Sorts photocopied pages, whose codes name no student, into scripts."""

from collections import Counter
from collections.abc import Sequence
from difflib import SequenceMatcher, get_close_matches
from itertools import pairwise

_LOOKALIKES = str.maketrans("OQILSZBG", "00115286")
_LEAST_LIKENESS = 0.7


def split_by_order(pages: Sequence[tuple[str, int]], files: Sequence[int] = ()) -> list[tuple[int, int]]:
    """Returns the start and end of each script, given each page's printing and number, and its file.

    A script's sheets run the way that most of its file's do, each either side up, and no page comes twice.
    """
    sheets = [(printing, (number + 1) // 2) for printing, number in pages]
    is_backwards = _directions(sheets, files or [0] * len(pages))
    starts: list[int] = []
    for place, (printing, sheet) in enumerate(sheets):
        if place and printing == sheets[place - 1][0] and pages[place] not in pages[starts[-1] : place]:
            turned = sheet - sheets[place - 1][1]
            is_same_way = is_backwards[place] == is_backwards[place - 1]
            if is_same_way and (turned == 0 or (turned < 0) == is_backwards[place]):
                continue
        starts.append(place)
    return list(zip(starts, [*starts[1:], len(pages)], strict=False))


def _directions(sheets: Sequence[tuple[str, int]], files: Sequence[int]) -> list[bool]:
    """Says for each page whether its file runs backwards. One that does not show it goes with the pile."""
    forwards: Counter[int] = Counter()
    in_all = 0
    for place, (before, now) in enumerate(pairwise(sheets)):
        step = now[1] - before[1]
        if now[0] == before[0] and abs(step) == 1:
            in_all += step
            forwards[files[place]] += step if files[place] == files[place + 1] else 0
    return [(forwards[file] or in_all) < 0 for file in files]


def match_id(readings: Sequence[str], ids: Sequence[str]) -> str:
    """Returns the id nearest to a handwritten one, given its readings best first; empty for a tie."""
    by_shape: dict[str, list[str]] = {}
    for id in ids:
        by_shape.setdefault(_shape(id), []).append(id)
    shapes = [_shape(reading) for reading in readings]
    found = [shape for shape in shapes if shape in by_shape][:1]
    if shapes and not found:
        near = get_close_matches(shapes[0], by_shape, 2, _LEAST_LIKENESS)
        likeness = {SequenceMatcher(None, shape, shapes[0]).ratio() for shape in near}
        found = near[:1] if len(likeness) == len(near) else []
    return by_shape[found[0]][0] if found and len(by_shape[found[0]]) == 1 else ""


def _shape(id: str) -> str:
    return "".join(filter(str.isalnum, id.upper())).translate(_LOOKALIKES)
