"""Turns the slips that are found into explanations: the first box pays, and the others follow through."""

from collections.abc import Mapping

import numpy as np

from quizgen.expressions.functions import Array
from quizgen.marking.explanations import Explanation
from quizgen.marking.follow_through import FollowThrough
from quizgen.marking.slips.classmates import Classmates
from quizgen.marking.slips.search import find_slips
from quizgen.marking.slips.sheets import Finding, Sheets


def explain_by_slips(work: FollowThrough, classmates: Classmates | None) -> None:
    """Adds to what follow-through has explained. No answer earns less for it."""
    if not work.problem.inputs or not any(wrong.any() for wrong in work.wrong.values()):
        return
    work.slips = find_slips(_sheets(work), work.may_carry, classmates)
    for row, finding in work.slips.items():
        for name in finding.explained:
            old = work.explanations[name].get(row)
            if new := _explanation(work, finding, name, old):
                share = max(new.share, old.share if old else 0)
                work.explanations[name][row] = new._replace(share=share, finding=finding)


def _explanation(
    work: FollowThrough, finding: Finding, name: str, old: Explanation | None
) -> Explanation | None:
    """What a slip makes of one answer; None if the old explanation stands."""
    is_first = name == finding.first
    share, sources = (
        (work.settings.slip, ()) if is_first else (work.settings.follow_through, (finding.first,))
    )
    if old and old.cause == "follows":
        return None
    for made in finding.mistakes:
        if made.part == name:
            return Explanation("listed", share * made.mistake.credit, sources, made.mistake)
    if is_first and old and old.mistake and not old.miss:
        return old._replace(share=share)  # It may be this very slip, which its author foresaw.
    return Explanation("slip" if is_first else "follows", share, sources)


def _sheets(work: FollowThrough) -> Sheets:
    def table(columns: Mapping[str, Array]) -> Array:
        return np.stack([columns[part.name] for part in work.parts], axis=1)

    is_wrong = table(work.wrong)
    follows, is_listed, is_plainly_listed = np.zeros((3, *is_wrong.shape), bool)
    for box, part in enumerate(work.parts):
        for row, explanation in work.explanations[part.name].items():
            if explanation.cause == "follows":
                follows[row, box] = True
            elif explanation.cause == "listed":
                is_listed[row, box], is_plainly_listed[row, box] = True, not explanation.miss
    return Sheets(
        work.problem,
        work.parts,
        work.values,
        table(work.keys),
        table(work.given),
        is_wrong,
        is_wrong & ~follows & ~table(work.picked),
        is_listed,
        is_plainly_listed,
        table(work.nonsense),
        work.mistakes_made,
    )
