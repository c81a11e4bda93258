"""Why a wrong number is what it is, and which of two such explanations to give."""

from typing import Literal, NamedTuple, get_args

from quizgen.marking.routes import Names
from quizgen.marking.slips.sheets import Finding
from quizgen.problems.parts import Mistake

Cause = Literal["follows", "listed", "slip", "near", "sign", "power of ten"]
"""In order of preference, for an answer that several would explain."""
_RANK = {cause: rank for rank, cause in enumerate(get_args(Cause))}


class Explanation(NamedTuple):
    cause: Cause
    share: float
    sources: Names = ()
    """The parts that it follows from."""
    mistake: Mistake | None = None
    miss: float = 0
    """How far the answer is from what the mistake gives; 0 if only by rounding."""
    rivals: tuple[Mistake, ...] = ()
    """Other listed mistakes that it fits."""
    finding: Finding | None = None
    """The slip that it rests on."""


def better(old: Explanation, new: Explanation) -> Explanation:
    """The likelier of two explanations, with the larger share and the mistakes of both."""
    best = min(old, new, key=lambda one: (_RANK[one.cause], one.miss, len(one.sources)))
    fitting = dict.fromkeys([old.mistake, *old.rivals, new.mistake])
    rivals = tuple(one for one in fitting if one and one is not best.mistake)
    return best._replace(share=max(old.share, new.share), rivals=rivals)
