"""The size and dimension of every unit."""

import math
from collections.abc import Iterable
from functools import cache

from quizgen.expressions.dimensions import (
    AMOUNT,
    ANGLE,
    CELSIUS,
    CHARGE,
    CURRENT,
    ENERGY,
    FAHRENHEIT,
    FORCE,
    LENGTH,
    LUMINOSITY,
    MASS,
    PLAIN,
    POWER,
    STRESS,
    TEMPERATURE,
    TIME,
    VOLTAGE,
    Dimension,
)

GRAVITY = 9.80665
_FOOT, _INCH, _POUND, _DAY = 0.3048, 0.0254, 0.45359237, 86400.0
_POUND_FORCE = _POUND * GRAVITY
_GALLON, _BTU, _ELECTRONVOLT = 231 * _INCH**3, 1055.05585262, 1.602176634e-19
_PREFIXES = {
    **{prefix: float(f"1e{3 * step}") for step, prefix in enumerate("kMGTPEZYRQ", 1)},
    **{prefix: float(f"1e-{3 * step}") for step, prefix in enumerate("mµnpfazyrq", 1)},
    "h": 1e2,
    "da": 10.0,
    "d": 0.1,
    "c": 1e-2,
}

Table = dict[str, tuple[float, Dimension]]
"""Each unit's size in SI, and its dimension."""


def _prefixed(name: str, prefixes: Iterable[str], size: float, kind: Dimension) -> Table:
    return {name: (size, kind)} | {prefix + name: (size * _PREFIXES[prefix], kind) for prefix in prefixes}


NAMED_UNITS: Table = {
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
"""The common units, which a student may type in any capitals or run together.

A name added here would change what such answers mean, so further units go into the tables below.
"""

_TAKE_PREFIXES: Table = {
    **{name: NAMED_UNITS[name] for name in ("m", "g", "s", "A", "K", "mol", "rad", "L")},
    **{name: NAMED_UNITS[name] for name in ("Hz", "N", "Pa", "J", "W", "V", "ohm")},
    "C": (1, CHARGE),
    "F": (1, CHARGE / VOLTAGE),
    "S": (1, CURRENT / VOLTAGE),
    "Wb": (1, VOLTAGE * TIME),
    "T": (1, VOLTAGE * TIME / LENGTH**2),
    "H": (1, VOLTAGE * TIME / CURRENT),
    "sr": (1, PLAIN),
    "cd": (1, LUMINOSITY),
    "lm": (1, LUMINOSITY),
    "lx": (1, LUMINOSITY / LENGTH**2),
    "Bq": (1, TIME**-1),
    "Gy": (1, ENERGY / MASS),
    "Sv": (1, ENERGY / MASS),
    "kat": (1, AMOUNT / TIME),
    "eV": (_ELECTRONVOLT, ENERGY),
}
_OTHERS: Table = {
    **_prefixed("Wh", "mkMGT", 3600, ENERGY),
    **_prefixed("Ah", "m", 3600, CHARGE),
    **_prefixed("VA", "kM", 1, POWER),
    **_prefixed("cal", "k", 4.184, ENERGY),
    "rev": (math.tau, ANGLE),
    "rpm": (math.tau / 60, ANGLE / TIME),
    "mmHg": (133.322387415, STRESS),
    "hp": (550 * _FOOT * _POUND_FORCE, POWER),
    "Btu": (_BTU, ENERGY),
    "mi": (5280 * _FOOT, LENGTH),
    "mph": (5280 * _FOOT / 3600, LENGTH / TIME),
    "acre": (43560 * _FOOT**2, LENGTH**2),
    "gal": (_GALLON, LENGTH**3),
    "gpm": (_GALLON / 60, LENGTH**3 / TIME),
    "cfs": (_FOOT**3, LENGTH**3 / TIME),
    "oz": (_POUND / 16, MASS),
    "lbm": (_POUND, MASS),
    "slug": (_POUND_FORCE / _FOOT, MASS),
    "plf": (_POUND_FORCE / _FOOT, FORCE / LENGTH),
    "klf": (1000 * _POUND_FORCE / _FOOT, FORCE / LENGTH),
    # Forces that are printed as masses, as in t/m² and kg/cm².
    **{f"{mass}_force": NAMED_UNITS[f"{mass}f"] for mass in ("t", "kg", "lb")},
    # Degrees of difference. Standing alone, degC and degF are `READINGS`.
    **dict.fromkeys(("degC", "delta_degC"), (1, TEMPERATURE)),
    **dict.fromkeys(("degF", "delta_degF"), (5 / 9, TEMPERATURE)),
    "degR": (5 / 9, TEMPERATURE),
}
READINGS = {"degC": CELSIUS, "degF": FAHRENHEIT}


@cache
def units_with(prefixes: str | None = None) -> Table:
    """Returns all the units, those of SI with these prefixes or else with every one."""
    table: Table = {}
    for name, (size, kind) in _TAKE_PREFIXES.items():
        table |= _prefixed(name, prefixes or _PREFIXES, size, kind)
    return table | _OTHERS | NAMED_UNITS
