"""Reads the units beyond the common ones in a student's answer.

These are read only with their exact capitals, and only if they fit the box. So they cannot change what a
common unit means, and `numbers.js` needs no more than the tables here.
"""

import re
from functools import cache
from typing import NamedTuple

from quizgen.expressions.dimensions import PLAIN, TEMPERATURE
from quizgen.expressions.temperatures import ICE_POINTS
from quizgen.expressions.unit_table import Table, units_with
from quizgen.expressions.units import Unit

DEGREES = r"(?:°|\bdeg(?:rees?)?) ?(?:(C)(?:elsius)?|(F)(?:ahrenheit)?)\b"
FACTOR = r" *([A-Za-zµΩ]+)(?:\^?([-+]?[1-9]))? *"
_PREFIXES = "TGMkdcmµnpf"
"""Without P, since PF is likelier to be pF in capitals than petafarads."""
_MAX_FACTORS = 5
_CELSIUS = ("degc", "c", "celsius", "°", "deg", "degrees")
_FAHRENHEIT = ("degf", "f", "fahrenheit", "°", "deg", "degrees")
_OTHER_SPELLINGS = {
    "°C": _CELSIUS,
    "°F": _FAHRENHEIT,
    "rpm": ("1/min", "/min", "min^-1", "min-1", "r/min", "rev/min"),
}


class Change(NamedTuple):
    """A typed number times `factor`, plus `offset`, is in the box's unit."""

    factor: float
    offset: float = 0.0


@cache
def exact_units() -> Table:
    table = {name: unit for name, unit in units_with(_PREFIXES).items() if name.isalpha()}
    table |= {name.replace("ohm", "Ω"): unit for name, unit in table.items()}
    return table | {name.replace("µ", "u"): unit for name, unit in table.items()}


def other_scales(box: Unit) -> dict[str, Change]:
    """Returns how each scale of temperature converts to the box's, if that is a reading in °C or °F."""
    if not box.dimension.holds_reading:
        return {}
    own = float(ICE_POINTS[box.dimension].text)
    return {
        ice.unit.name: Change(ice.unit.size / box.size, own - ice.value / box.size)
        for ice in ICE_POINTS.values()
    }


def own_spellings(box: Unit) -> list[str]:
    """Returns what passes for the box's own unit, in lower case and without spaces or brackets."""
    if box.is_common:
        return []
    spellings = (box.name, box.text, box.text.replace("µ", "u"), *_OTHER_SPELLINGS.get(box.text, ()))
    return sorted({_squeezed(spelling) for spelling in spellings})


def hides_its_zero(box: Unit) -> bool:
    """Says whether the box may hold a temperature or a difference, so that °C cannot be converted to it."""
    return box.dimension == TEMPERATURE and not box.name.startswith("delta_")


def read_exactly(text: str, box: Unit) -> Change | None:
    """Returns how a typed unit converts to the box's; None if it is unknown or does not fit."""
    text = re.sub(DEGREES, lambda found: " deg" + (found[1] or found[2]).upper(), text, flags=re.I).strip()
    if text in (scales := other_scales(box)):
        return scales[text]
    if text in ("degC", "degF") and hides_its_zero(box):
        return None
    if size := _size_as(text, box):
        return Change(size / box.size)
    return Change(1.0) if _squeezed(text) in own_spellings(box) else None


def _squeezed(text: str) -> str:
    return re.sub(r"[\s()]", "", text).lower()


def _size_as(text: str, box: Unit) -> float | None:
    powers = []
    for position, group in enumerate(text.split("/")):
        if position == 0 and "/" in text and group.strip() in ("", "1"):
            continue
        if not group or re.sub(FACTOR, "", group):
            return None
        sign = -1 if position else 1
        powers += [(word, sign * int(power or 1)) for word, power in re.findall(FACTOR, group)]
    if len(powers) > _MAX_FACTORS or any(word not in exact_units() for word, _ in powers):
        return None
    size, dimension = 1.0, PLAIN
    for word, power in powers:
        size *= float(exact_units()[word][0]) ** power
        dimension *= exact_units()[word][1] ** power
    return size if dimension == box.dimension and 1e-60 < size < 1e60 else None
