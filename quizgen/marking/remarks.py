"""The remark on an answer: the messages that make it up, and an author's own words."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from quizgen.problems.problem import Problem
from quizgen.problems.variant import Variant
from quizgen.text.messages import Message, message
from quizgen.text.spans import Rich, Span, Text
from quizgen.text.wording import Numbers, Wording


class Remark(tuple[Span, ...]):
    """The spans of some messages. It keeps the messages too, so that they can be worded anew."""

    messages: tuple[Message, ...] = ()


@lru_cache(maxsize=4096)
def remark_of(*messages: Message | None) -> Rich:
    """Words the messages one after another, passing over any None."""
    given = tuple(one for one in messages if one)
    if not given:
        return ()
    remark = Remark(joined(one.spans() for one in given))
    remark.messages = given
    return remark


SLIPS = {
    "sign": message("remark.sign"),
    "power of ten": message("remark.power_of_ten"),
    "near": message("remark.near"),
}
"""The slips that any problem can have, by their name in `Verdict.mistake`."""


def joined(remarks: Iterable[Rich]) -> Rich:
    """Puts a space between the remarks that are not empty."""
    spans: list[Span] = []
    for remark in remarks:
        if remark:
            spans += (Text(" "), *remark)
    return tuple(spans[1:])


OF_SLIP = {name: remark_of(slip) for name, slip in SLIPS.items()}


def follows(labels: Sequence[str], own: str, *, is_right: bool) -> Message | None:
    """Names the answers that the one in the box `own` was worked from. A later one it only agrees with."""
    earlier = [label for label in labels if label < own]
    if earlier and is_right:
        return message("remark.follows", count=len(earlier), labels=", ".join(earlier))
    if earlier:
        return message("remark.working_from", count=len(earlier), labels=", ".join(earlier))
    if labels and is_right:
        return message("remark.agrees", count=len(labels), labels=", ".join(labels))
    return None


def by_author(wording: Wording, variant: Variant) -> Message | None:
    """What `said` gives, as a message; None if the author says nothing."""
    spans = said(wording, variant)
    return message("remark.by_author", remark=spans) if spans else None


def said(wording: Wording, variant: Variant) -> Rich:
    """An author's remark, with the symbol of any answer in place of its value."""
    found = _without_answers(wording, variant.problem)
    return found.line(variant.numbers) if isinstance(found, Wording) else found


def with_symbols(source: str, names: Iterable[str]) -> str:
    """Rewrites an author's text to print the symbols of these names, and not their values."""
    for name in names:
        source = re.sub(rf"\{{\{{\s*{name}\b[^}}]*\}}\}}", f"{{{{ {name} | symbol }}}}", source)
    return source


@lru_cache(maxsize=4096)
def _without_answers(wording: Wording, problem: Problem) -> Wording | Rich:
    """Rewrites a remark to print the symbols of answers, and not their values.

    It is finished text if it is the same for every student, which saves solving their variants.
    """
    source = with_symbols(wording.source, wording.shown & problem.parts.keys() & problem.steps.keys())
    safe = Wording(source, problem.scope)
    return safe if safe.names or "{{" in source else safe.line(Numbers(problem.scope, {}))
