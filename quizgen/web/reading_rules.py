"""The Python reader's tables and patterns, as data for `numbers.js`."""

import re
from collections.abc import Mapping
from typing import Any

from quizgen.expressions import typed_units
from quizgen.expressions.units import STRESS, Dimension, Unit
from quizgen.marking.typed import digits, numbers, spellings, unit_reader
from quizgen.marking.typed.cleaning import clean


def reading_rules() -> dict[str, Any]:
    patterns = {
        "name": numbers.NAME,
        "notAName": numbers.NOT_A_NAME,
        "quantity": numbers.QUANTITY,
        "eitherWay": digits.EITHER_WAY,
        "factor": unit_reader.FACTOR,
        ".": digits.FORMS["."],
        ",": digits.FORMS[","],
    }
    return {
        "maxLength": spellings.MAX_LENGTH,
        "characters": spellings.CHARACTERS,
        "superscripts": spellings.SUPERSCRIPTS,
        "rewrites": _rewrites(spellings.REWRITES),
        "unitRewrites": _rewrites(spellings.UNIT_REWRITES),
        "spellings": list(unit_reader.KNOWN_SPELLINGS.items()),
        "weights": spellings.WEIGHTS,
        "units": {name: [size, _powers(kind)] for name, (size, kind) in unit_reader.KNOWN_UNITS.items()},
        "exactUnits": _exact_units(),
        "degrees": typed_units.DEGREES,
        "exactFactor": typed_units.FACTOR,
        "stress": _powers(STRESS),
        "patterns": {name: found.pattern.replace("(?P<", "(?<") for name, found in patterns.items()},
    }


def box_unit(unit: Unit) -> dict[str, Any]:
    return {
        "names": [unit.name, clean(unit.text)],
        "text": unit.text,
        "size": unit.size,
        "powers": _powers(unit.dimension),
        "kind": str(unit.dimension),
        "own": typed_units.own_spellings(unit),
        "scales": typed_units.other_scales(unit),
        "hidesZero": typed_units.hides_its_zero(unit),
    }


def _exact_units() -> list[tuple[list[float], dict[str, float]]]:
    """Lists each dimension with the sizes of its units, which keeps the page small."""
    sizes: dict[Dimension, dict[str, float]] = {}
    for name, (size, dimension) in typed_units.exact_units().items():
        sizes.setdefault(dimension, {})[name] = size
    return [(_powers(dimension), units) for dimension, units in sizes.items()]


def _powers(dimension: Dimension) -> list[float]:
    return [int(power) if power.denominator == 1 else float(power) for power in dimension.powers]


def _rewrites(rules: Mapping[str, str]) -> list[tuple[str, str]]:
    return [(pattern, re.sub(r"\\(\d)", r"$\1", new)) for pattern, new in rules.items()]
