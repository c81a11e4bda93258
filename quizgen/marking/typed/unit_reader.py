"""Reading a typed unit, with the box's own unit to settle what the spelling leaves open."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from itertools import islice, product
from typing import NamedTuple

from quizgen.expressions.typed_units import read_exactly
from quizgen.expressions.units import NAMED_UNITS, PLAIN, STRESS, Dimension, Unit
from quizgen.marking.typed.cleaning import clean, clean_unit
from quizgen.marking.typed.spellings import MILLI_TWINS, UNIT_SPELLINGS, WEIGHTS

_MAX_FACTORS = 5
_MAX_MEANINGS = 100
_CACHE_SIZE = 4096
FACTOR = re.compile(r" *([A-Za-zµΩ]+|[%°])(?:\^?([-+]?(?:0\.5|[1-9]))(?![0-9]))? *")

KNOWN_UNITS = NAMED_UNITS | {
    twin: (NAMED_UNITS[name][0] / 1000, NAMED_UNITS[name][1]) for twin, name in MILLI_TWINS.items()
}
KNOWN_SPELLINGS = UNIT_SPELLINGS | {twin: twin for twin in MILLI_TWINS}
_IN_ANY_CASE: dict[str, list[str]] = defaultdict(list)
for _spelling, _name in KNOWN_SPELLINGS.items():
    if _name not in _IN_ANY_CASE[_spelling.lower()]:
        _IN_ANY_CASE[_spelling.lower()].append(_name)


class Conversion(NamedTuple):
    factors: tuple[float, ...] = ()
    """To the box's unit: one, or two if the spelling is ambiguous, or none if it does not fit."""
    dimension: Dimension | None = None
    """What the unit measures, if it is plainly a unit of the wrong kind."""
    offset: float = 0.0
    """Added after the factor, between scales of temperature."""


class _Meaning(NamedTuple):
    powers: tuple[tuple[str, Fraction], ...]
    exact: bool
    """The capitals are as typed."""
    believable: bool
    """Safe to call wrong. `as` could be A·s, but is more likely a word."""


_conversions: dict[tuple[str, str, float], Conversion] = {}


def read_unit(text: str, box: Unit) -> Conversion:
    """Works out how a typed unit converts to the box's. `text` has been through `clean`."""
    key = (text, box.name, box.size)  # Hashing a Unit would cost more than reading the number.
    conversion = _conversions.get(key)
    if conversion is None:
        if len(_conversions) > _CACHE_SIZE:
            _conversions.clear()
        conversion = _conversions[key] = _convert(text, box)
    return conversion


def _convert(text: str, box: Unit) -> Conversion:
    if text in (box.name, clean(box.text)):
        return Conversion((1.0,))
    text = clean_unit(text)
    common = _convert_common(text, box)
    if common.factors and box.is_common:
        return common
    if exact := read_exactly(text, box):
        return Conversion((exact.factor,), None, exact.offset)
    # The common units cannot tell what is wrong for other boxes: Hz may be right in one for rpm.
    return common if box.is_common else Conversion(common.factors)


def _convert_common(text: str, box: Unit) -> Conversion:
    meanings = list(islice(_meanings(text), _MAX_MEANINGS))
    factors = {}
    for meaning in meanings:
        size = _size_as(meaning, box.dimension)
        if size:
            factors[meaning] = size / box.size
    if factors:
        return Conversion(_settle_capitals(factors))
    for meaning in meanings:
        if meaning.believable:
            _, dimension = _measure(meaning.powers)
            return Conversion((), dimension)
    return Conversion()


def _settle_capitals(factors: dict[_Meaning, float]) -> tuple[float, ...]:
    """Narrows a unit's possible factors to one, or to two if its capitals leave it open.

    People drop capitals but seldom add them: `mg` may mean Mg, while `Mg` means Mg.
    """
    nearest = min(factors.values(), key=lambda factor: round(abs(math.log(factor)), 6))
    mega = factors[max(factors, key=lambda meaning: math.prod(KNOWN_UNITS[n][0] for n, _ in meaning.powers))]
    as_typed = next((factor for meaning, factor in factors.items() if meaning.exact), None)
    if as_typed is None:
        return (nearest,) if nearest == mega or math.isclose(nearest, 1) else (nearest, mega)
    return (as_typed,) if as_typed in (nearest, mega) else (as_typed, nearest)


def _size_as(meaning: _Meaning, wanted: Dimension) -> float | None:
    as_weights = tuple(
        (WEIGHTS.get(name, name) if name != "kg" or wanted == STRESS else name, power)
        for name, power in meaning.powers
    )
    for powers in dict.fromkeys((meaning.powers, as_weights)):
        size, dimension = _measure(powers)
        if dimension == wanted and 1e-60 < size < 1e60:
            return size
    return None


def _measure(powers: tuple[tuple[str, Fraction], ...]) -> tuple[float, Dimension]:
    size, dimension = 1.0, PLAIN
    for name, power in powers:
        size *= KNOWN_UNITS[name][0] ** float(power)
        dimension *= KNOWN_UNITS[name][1] ** power
    return size, dimension


def _meanings(text: str) -> Iterator[_Meaning]:
    choices = []
    for position, group in enumerate(text.split("/")):
        if position == 0 and "/" in text and group.strip() in ("", "1"):
            continue
        if not group or FACTOR.sub("", group):
            return
        sign = -1 if position else 1
        for word, power in FACTOR.findall(group):
            choices.append(list(_word_meanings(word, Fraction(power or 1), sign)))
    if 0 < len(choices) <= _MAX_FACTORS:
        for words in product(*choices):
            powers = tuple(power for word in words for power in word.powers)
            yield _Meaning(powers, all(w.exact for w in words), all(w.believable for w in words))


def _word_meanings(word: str, power: Fraction, sign: int) -> Iterator[_Meaning]:
    """Yields what a word may mean, as one unit or two run together: `ms-1` is ms⁻¹ or m s⁻¹."""
    for name, exact in _names(word):
        yield _Meaning(((name, power * sign),), exact, word != "a" and (exact or len(word) > 1))
    for cut in range(1, len(word)):
        for (first, first_exact), (last, last_exact) in product(_names(word[:cut]), _names(word[cut:])):
            exact = first_exact and last_exact
            believable = exact and (word[:cut], word[cut:]) == (first, last)
            if first != last:
                yield _Meaning(((first, Fraction(sign)), (last, power * sign)), exact, believable)


def _names(word: str) -> list[tuple[str, bool]]:
    names = [(name, name == KNOWN_SPELLINGS.get(word)) for name in _IN_ANY_CASE.get(word.lower(), ())]
    return sorted(names, key=lambda pair: not pair[1])
