"""Wrong answers that agree with each other, although every student had different numbers."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from quizgen.expressions.functions import Array
from quizgen.marking.verdicts import Verdict
from quizgen.problems.parts import NumberPart

FEWEST = 3
LEAST_SHARE = 0.15
_RATIO_WIDTH = 0.02


class Cluster(NamedTuple):
    students: int
    text: str
    """`0.5 × the key`, or `the key + 9.81 kPa`."""
    ratios: Array
    """Of every answer to its key, for a plot."""
    is_member: Array


def find_cluster(part: NumberPart, verdicts: Sequence[Verdict], keys: Array) -> Cluster | None:
    """The largest group at one ratio to, or one difference from, the key.

    Answers that a listed mistake explains are left out, unless they outnumber the right ones.
    """
    rows = [row for row, verdict in enumerate(verdicts) if verdict.value is not None]
    values, keys = np.array([verdicts[row].value for row in rows], float), keys[rows]
    is_wrong = np.array([verdicts[row].status in ("wrong", "mistake") for row in rows], bool)
    is_listed = np.array([verdicts[row].mistake.startswith("listed") for row in rows], bool)
    is_right = part.tolerance.accepts(keys, values)
    is_wrong &= ~is_right & (values != 0) & (~is_listed | (is_listed.sum() > is_right.sum()))
    least = max(FEWEST, LEAST_SHARE * len(rows))
    if is_wrong.sum() < least:
        return None
    with np.errstate(all="ignore"):
        ratios, differences = values / keys, values - keys
        sizes = np.log(np.abs(ratios))
        groups = [_densest(sizes, is_wrong & (np.sign(ratios) == sign), _RATIO_WIDTH) for sign in (1, -1)]
    low, high = part.tolerance.limits(keys)
    shifted = _densest(differences, is_wrong, float(np.median(high - low)) / 2)
    members = max(*groups, shifted, key=np.count_nonzero)
    if members.sum() < least:
        return None
    if members is shifted:
        gap = float(np.median(differences[members]))
        text = f"the key {'+' if gap > 0 else '−'} {abs(gap):.3g} {part.variable.unit.text}".strip()
    else:
        text = f"{np.median(ratios[members]):.3g} × the key".replace("-", "−", 1)
    return Cluster(int(members.sum()), text, ratios, members)


def _densest(values: Array, among: Array, width: float) -> Array:
    """Which of them lie in the fullest window of this width."""
    ordered = np.sort(values[among & np.isfinite(values)])
    if not len(ordered):
        return np.zeros(len(values), bool)
    start = ordered[np.argmax(np.searchsorted(ordered, ordered + width, "right") - np.arange(len(ordered)))]
    members: Array = among & (values >= start) & (values <= start + width)
    return members
