"""Units and dimensions. Values are held in SI (angles in radians) and converted at the edges."""

import math
import re
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property, lru_cache

from quizgen.errors import InputError, suggest

_BASE_UNITS = ("m", "kg", "s", "rad", "K", "A", "mol")


@dataclass(frozen=True, slots=True)
class Dimension:
    """Powers of the base units. Angle counts as one, so that `45 + phi/2` is caught."""

    powers: tuple[Fraction | int, ...] = (0,) * len(_BASE_UNITS)
    """Whole ones are ints, which are far quicker to add and compare."""

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(tuple(a + b for a, b in zip(self.powers, other.powers, strict=True)))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, exponent: Fraction | int) -> "Dimension":
        exponent = exponent.numerator if exponent.denominator == 1 else exponent
        return Dimension(tuple(power * exponent for power in self.powers))

    def __str__(self) -> str:
        """Names the dimension in words, with an article: `a stress`."""
        if self in _DIMENSION_NAMES:
            return _DIMENSION_NAMES[self]
        factors = []
        for unit, power in zip(_BASE_UNITS, self.powers, strict=True):
            if power:
                factors.append(unit if power == 1 else f"{unit}^{power}")
        return "a quantity in " + " ".join(factors)


def _base(unit: str) -> Dimension:
    return Dimension(tuple(int(name == unit) for name in _BASE_UNITS))


PLAIN = Dimension()
LENGTH, MASS, TIME, ANGLE, TEMPERATURE, CURRENT, AMOUNT = map(_base, _BASE_UNITS)
FORCE = MASS * LENGTH / TIME**2
STRESS = FORCE / LENGTH**2
ENERGY = FORCE * LENGTH
POWER = ENERGY / TIME

_DIMENSION_NAMES = {
    PLAIN: "a plain number",
    LENGTH: "a length",
    LENGTH**2: "an area",
    LENGTH**3: "a volume",
    MASS: "a mass",
    TIME: "a time",
    ANGLE: "an angle",
    TEMPERATURE: "a temperature",
    FORCE: "a force",
    STRESS: "a stress",
    ENERGY: "a moment or energy",
    POWER: "a power",
    FORCE / LENGTH: "a force per length",
    FORCE / LENGTH**3: "a unit weight",
    MASS / LENGTH**3: "a density",
    LENGTH / TIME: "a velocity",
    LENGTH / TIME**2: "an acceleration",
    LENGTH**2 / TIME: "an area per time",
    LENGTH**3 / TIME: "a flow rate",
}

GRAVITY = 9.80665
_FOOT, _INCH, _POUND, _DAY = 0.3048, 0.0254, 0.45359237, 86400.0
_POUND_FORCE = _POUND * GRAVITY
_PREFIXES = {"G": 1e9, "M": 1e6, "k": 1e3, "h": 1e2, "d": 0.1, "c": 1e-2, "m": 1e-3, "µ": 1e-6, "n": 1e-9}


def _prefixed(name: str, prefixes: str, size: float, kind: Dimension) -> dict[str, tuple[float, Dimension]]:
    return {name: (size, kind)} | {prefix + name: (size * _PREFIXES[prefix], kind) for prefix in prefixes}


NAMED_UNITS: dict[str, tuple[float, Dimension]] = {
    **_prefixed("m", "kdcmµn", 1, LENGTH),
    **_prefixed("g", "Mkmµ", 1e-3, MASS),
    **_prefixed("s", "mµn", 1, TIME),
    **_prefixed("N", "GMkm", 1, FORCE),
    **_prefixed("Pa", "GMkh", 1, STRESS),
    **_prefixed("bar", "m", 1e5, STRESS),
    **_prefixed("J", "GMkm", 1, ENERGY),
    **_prefixed("W", "GMkm", 1, POWER),
    **_prefixed("L", "m", 1e-3, LENGTH**3),
    **_prefixed("Hz", "GMk", 1, TIME**-1),
    **_prefixed("rad", "m", 1, ANGLE),
    **_prefixed("A", "kmµ", 1, CURRENT),
    **_prefixed("V", "kmµ", 1, POWER / CURRENT),
    **_prefixed("ohm", "Mk", 1, POWER / CURRENT**2),
    **_prefixed("mol", "km", 1, AMOUNT),
    "K": (1, TEMPERATURE),
    "%": (0.01, PLAIN),
    "deg": (math.pi / 180, ANGLE),
    "min": (60, TIME),
    "h": (3600, TIME),
    "day": (_DAY, TIME),
    "week": (7 * _DAY, TIME),
    "month": (365.25 / 12 * _DAY, TIME),
    "yr": (365.25 * _DAY, TIME),
    "t": (1000, MASS),
    "tf": (1000 * GRAVITY, FORCE),
    "kgf": (GRAVITY, FORCE),
    "ha": (1e4, LENGTH**2),
    "atm": (101325, STRESS),
    "in": (_INCH, LENGTH),
    "ft": (_FOOT, LENGTH),
    "yd": (3 * _FOOT, LENGTH),
    "lb": (_POUND, MASS),
    "lbf": (_POUND_FORCE, FORCE),
    "kip": (1000 * _POUND_FORCE, FORCE),
    "psi": (_POUND_FORCE / _INCH**2, STRESS),
    "ksi": (1000 * _POUND_FORCE / _INCH**2, STRESS),
    "psf": (_POUND_FORCE / _FOOT**2, STRESS),
    "ksf": (1000 * _POUND_FORCE / _FOOT**2, STRESS),
    "tsf": (2000 * _POUND_FORCE / _FOOT**2, STRESS),
    "pcf": (_POUND_FORCE / _FOOT**3, FORCE / LENGTH**3),
}
"""Each unit's size in SI, and its dimension."""

_RESPELL = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−μ·*", "0123456789--µ  ")
TO_SUPERSCRIPT = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_ALIASES = {"°": "deg", "um": "µm", "us": "µs", "year": "yr", "days": "day", "hr": "h", "Ω": "ohm"}
_COUNTED = [(name, Fraction(1)) for name in ("day", "week", "month")]
_FACTOR = re.compile(r"([A-Za-zµΩ%°]+)(?:\^?(-?(?:0\.5|[1-9])))?")


@dataclass(frozen=True)
class Unit:
    """A unit of measure, whose `size` is one of it in SI."""

    name: str
    """As the file spells it: `kN/m3`. Empty for a plain number."""
    size: float
    # Fractions are slow to hash, and the name settles both of these.
    dimension: Dimension = field(hash=False)
    factors: tuple[tuple[str, Fraction], ...] = field(default=(), hash=False)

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
    name = name.replace("ohm", "Ω")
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
    size, dimension, factors = 1.0, PLAIN, []
    for position, group in enumerate(name.translate(_RESPELL).split("/")):
        words = group.strip(" ()").split()
        if position == 0 and words == ["1"]:
            continue
        for word in words or [""]:
            match = _FACTOR.fullmatch(word)
            unit = _ALIASES.get(match[1], match[1]) if match else word
            if not match or unit not in NAMED_UNITS:
                raise InputError(f"'{unit or name}' is not a known unit", suggest(unit, NAMED_UNITS))
            power = Fraction(match[2] or 1) * (-1 if position else 1)
            size *= NAMED_UNITS[unit][0] ** float(power)
            dimension *= NAMED_UNITS[unit][1] ** power
            factors.append((unit, power))
    if not 1e-60 < size < 1e60:
        raise InputError(f"the unit '{name}' is absurdly large or small", "Check its powers.")
    return Unit(name, size, dimension, tuple(factors))
