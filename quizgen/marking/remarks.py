"""The sentences of feedback."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from quizgen.problems.problem import Problem
from quizgen.problems.variant import Variant
from quizgen.text.spans import Rich, Text, plain
from quizgen.text.wording import Numbers, Wording

OF_SLIP = {
    "sign": plain("Check the sign."),
    "power of ten": plain("This is out by a power of ten; check the units."),
    "near": plain("Close, but not accurate enough. Keep more figures in your working."),
}
NO_UNIT = plain("The unit is missing.")


def joined(remarks: Iterable[Rich]) -> Rich:
    return tuple(span for remark in remarks if remark for span in (Text(" "), *remark))[1:]


def follows(labels: Sequence[str], *, is_right: bool) -> Rich:
    source = f"your answer{'s' * (len(labels) > 1)} to {', '.join(labels)}"
    return plain(f"This follows correctly from {source}." if is_right else f"Working from {source}:")


def said(wording: Wording, variant: Variant) -> Rich:
    """An author's remark, with the symbol of any answer in place of its value."""
    found = _without_answers(wording, variant.problem)
    return found.line(variant.numbers) if isinstance(found, Wording) else found


@lru_cache(maxsize=4096)
def _without_answers(wording: Wording, problem: Problem) -> Wording | Rich:
    """Finished text where it is the same for every student, which saves solving their variants."""
    source = wording.source
    for name in wording.shown & problem.parts.keys() & problem.steps.keys():
        source = re.sub(rf"\{{\{{\s*{name}\b[^}}]*\}}\}}", f"{{{{ {name} | symbol }}}}", source)
    safe = Wording(source, problem.scope)
    return safe if safe.names or "{{" in source else safe.line(Numbers(problem.scope, {}))
