"""Reads and prints units. Values are held in SI (angles in radians) and converted at the edges."""

import re
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property, lru_cache

from quizgen.errors import InputError
from quizgen.expressions.dimensions import ANGLE, LENGTH, PLAIN, STRESS, TIME, Dimension
from quizgen.expressions.hints import unit_hint
from quizgen.expressions.unit_table import NAMED_UNITS, READINGS, units_with

__all__ = [
    "ANGLE",
    "LENGTH",
    "NAMED_UNITS",
    "NO_UNIT",
    "PLAIN",
    "STRESS",
    "TIME",
    "TO_SUPERSCRIPT",
    "Dimension",
    "Unit",
    "parse_unit",
]

_RESPELL = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−μ·*", "0123456789--µ  ")
TO_SUPERSCRIPT = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_ALIASES = {"°": "deg", "um": "µm", "us": "µs", "year": "yr", "days": "day", "hr": "h", "Ω": "ohm"}
_FURTHER_ALIASES = {"°C": "degC", "°F": "degF", "°R": "degR", "℃": "degC", "℉": "degF", "BTU": "Btu"}
_DEGREES = re.compile(r"(?:delta_)?deg(?=[CFR])")
_COUNTED = [(name, Fraction(1)) for name in ("day", "week", "month")]
_FACTOR = re.compile(r"([A-Za-zµΩ%°℃℉_]+)(?:\^?(-?(?:0\.5|[1-9])))?")


@dataclass(frozen=True)
class Unit:
    """A unit of measure, whose `size` is one of it in SI."""

    name: str
    """As the file spells it: `kN/m3`. Empty for a plain number."""
    size: float
    # Fractions are slow to hash, and the name settles both of these.
    dimension: Dimension = field(hash=False)
    factors: tuple[tuple[str, Fraction], ...] = field(default=(), hash=False)
    is_common: bool = field(default=True, hash=False)
    """Spelt with `NAMED_UNITS` alone. The others, such as H and Gs, give way to names in a formula."""

    @cached_property
    def text(self) -> str:
        """The unit as a page prints it: `kN/m³`."""
        return self._spell(tex=False)

    @cached_property
    def tex(self) -> str:
        return self._spell(tex=True)

    def _spell(self, *, tex: bool) -> str:
        if len(self.factors) == 1 and self.factors[0] in _COUNTED:
            return _spell_factor(f"{self.factors[0][0]}s", Fraction(1), tex)
        gap = r"\," if tex else "\u00a0"
        above = [_spell_factor(name, power, tex) for name, power in self.factors if power > 0]
        if not above:
            return gap.join(_spell_factor(name, power, tex) for name, power in self.factors)
        below = [_spell_factor(name, -power, tex) for name, power in self.factors if power < 0]
        if not below:
            return gap.join(above)
        return f"{gap.join(above)}/" + (below[0] if len(below) == 1 else f"({gap.join(below)})")


def _spell_factor(name: str, power: Fraction, tex: bool) -> str:
    name = _DEGREES.sub("°", name.replace("ohm", "Ω").removesuffix("_force"))
    exponent = f"{float(power):g}"
    if tex:
        word = {"deg": r"{}^{\circ}", "%": r"\%"}.get(name, rf"\text{{{name}}}")
        return word if power == 1 else f"{word}^{{{power}}}"
    word = "°" if name == "deg" else name
    if power == Fraction(1, 2):
        return f"√{word}"
    return word if power == 1 else word + exponent.translate(TO_SUPERSCRIPT).replace(".", "·")


NO_UNIT = Unit("", 1.0, PLAIN)


@lru_cache(maxsize=1024)
def parse_unit(name: str) -> Unit:
    """Reads a unit as an author writes it: `kN/m3`, `kN m`, `m^2/yr`, `1/kPa`, `mm/min^0.5`."""
    name = name.strip()
    if name in ("", "1", "-"):
        return NO_UNIT
    if len(name) > 40:
        raise InputError("the unit is over 40 characters long", "Write it like kN/m3.")
    if re.search(r"W ?/ ?\(?mK", name):
        raise InputError(f"in '{name}', mK would be the millikelvin", "Write W/(m K).")
    size, dimension, factors, is_common = 1.0, PLAIN, [], True
    for position, group in enumerate(name.translate(_RESPELL).split("/")):
        words = group.strip(" ()").split()
        if position == 0 and words == ["1"]:
            continue
        for word in words or [""]:
            match = _FACTOR.fullmatch(word)
            unit = _ALIASES.get(match[1], match[1]) if match else word
            table = NAMED_UNITS
            if unit not in table:
                unit, table, is_common = _further_name(unit), units_with(), False
            if not match or unit not in table:
                raise InputError(f"'{unit or name}' is not a known unit", unit_hint(unit, table))
            power = Fraction(match[2] or 1) * (-1 if position else 1)
            size *= table[unit][0] ** float(power)
            dimension *= table[unit][1] ** power
            factors.append((unit, power))
    if not 1e-60 < size < 1e60:
        raise InputError(f"the unit '{name}' is absurdly large or small", "Check its powers.")
    if len(factors) == 1 and factors[0][1] == 1:
        dimension = READINGS.get(factors[0][0], dimension)
    return Unit(name, size, dimension, tuple(factors), is_common)


def _further_name(word: str) -> str:
    """Returns the table's name for a spelling such as `uF` or `kΩ`, or else the word itself."""
    name = _FURTHER_ALIASES.get(word) or re.sub("^u", "µ", word).replace("Ω", "ohm")
    return name if name in units_with() else word
