"""Sets a text once for all the students whose versions of it differ only in their digits.

Digits are equally wide, so such texts break and align alike, and only the digits' codes change.
"""

import operator
import re
from collections.abc import Callable, Hashable, Sequence
from functools import lru_cache
from itertools import accumulate, compress, pairwise
from typing import NamedTuple, TypeVar

from quizgen.errors import InputError
from quizgen.text.spans import Math, Rich, Span, Text
from quizgen.typeset.maths.engine import SLOT, blank_digits, fill_slots, markers, split_digits
from quizgen.typeset.pdf.pages import Slab

Style = TypeVar("Style", bound=Hashable)
Setter = Callable[[Rich, Style], Sequence[Slab]]

_BOLD = re.compile(r"\\(?:[a-z]*bf|bm|bold)")
"""Bold digits in maths are the exception: they differ in width."""
_NEXT_DIGIT = str.maketrans("0123456789", "1234567890")


class _Form(NamedTuple):
    """A slab, taken apart."""

    height: float
    operators: str
    """With `%s` for each digit."""
    rest: tuple[object, ...]
    digits: slice


def set_by_pattern(
    set_spans: Setter[Style], spans: Rich, style: Style, is_hopeless: Callable[[Rich], bool] | None = None
) -> Sequence[Slab]:
    """Returns what `set_spans(spans, style)` would, reusing the work done for other digits.

    `is_hopeless` spares a pattern the trial that it would fail.
    """
    pattern, digits = pattern_of(spans)
    forms = _forms(set_spans, pattern, len(digits), style, is_hopeless) if digits else None
    if forms is None:
        return set_spans(spans, style)
    return [Slab._make((height, gapped % tuple(digits[own]), *rest)) for height, gapped, rest, own in forms]


def pattern_of(spans: Rich) -> tuple[Rich, str]:
    """Returns the spans with a slot for each digit, and those digits. A text that has slots gets no more."""
    pattern, digits = [], ""
    for span in spans:
        if SLOT in span[0]:
            return spans, ""
        blanked, found = _blanked(span)
        pattern.append(blanked)
        digits += found
    return tuple(pattern), digits


def sample_of(pattern: Rich, digits: str) -> Rich:
    """Returns the pattern with these digits in its slots."""
    supply = iter(digits)
    filled = ((span, fill_slots(span[0], supply)) for span in pattern)
    return tuple(Math(text) if isinstance(span, Math) else span._replace(text=text) for span, text in filled)


@lru_cache(maxsize=2048)
def _blanked(span: Span) -> tuple[Span, str]:
    if isinstance(span, Math):
        pattern, digits = ("", "") if _BOLD.search(span.tex) else split_digits(span.tex)
        return Math(pattern) if digits else span, digits
    pattern, digits = blank_digits(span.text)
    return Text(pattern, span.bold, span.italic), digits


@lru_cache(maxsize=4096)
def _forms(
    set_spans: Setter[Style],
    pattern: Rich,
    count: int,
    style: Style,
    is_hopeless: Callable[[Rich], bool] | None,
) -> list[_Form] | None:
    """Sets two samples that differ in every digit. None unless the results differ in just those, in order."""
    if is_hopeless and is_hopeless(pattern):
        return None
    first = markers(count)
    second = first.translate(_NEXT_DIGIT)
    try:
        ones, others = (set_spans(sample_of(pattern, digits), style) for digits in (first, second))
    except InputError:
        return None
    if [_outline(slab) for slab in ones] != [_outline(slab) for slab in others]:
        return None
    changes = [_changes(one.operators, other.operators) for one, other in zip(ones, others, strict=True)]
    for slabs, digits in ((ones, first), (others, second)):
        changed = ""
        for slab, places in zip(slabs, changes, strict=True):
            changed += "".join(slab.operators[at] for at in places)
        if changed != digits:
            return None
    shares = pairwise(accumulate(map(len, changes), initial=0))
    forms = []
    for slab, places, share in zip(ones, changes, shares, strict=True):
        forms.append(_Form(slab.height, _with_gaps(slab.operators, places), slab[2:], slice(*share)))
    return forms


def _outline(slab: Slab) -> tuple[Slab, int]:
    return slab._replace(operators=""), len(slab.operators)


def _changes(one: str, other: str) -> list[int]:
    return list(compress(range(len(one)), map(operator.ne, one, other))) if one != other else []


def _with_gaps(operators: str, places: list[int]) -> str:
    between = (operators[start + 1 : end] for start, end in pairwise([-1, *places, len(operators)]))
    return "%s".join(part.replace("%", "%%") for part in between)
