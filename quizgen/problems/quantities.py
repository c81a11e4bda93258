"""Declares the names of a problem."""

import re

from quizgen.expressions.checking import Scope, Variable
from quizgen.expressions.parser import KEYWORDS
from quizgen.expressions.symbols import default_symbol
from quizgen.expressions.units import parse_unit
from quizgen.files.place import Place
from quizgen.problems.schema import QuantitySpec


def declare(name: str, spec: QuantitySpec, scope: Scope, place: Place) -> Variable:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,39}", name) or name in KEYWORDS:
        raise place.error(
            f"'{name}' cannot be a name",
            f"Use a letter, then up to 39 letters, digits or _; and none of {', '.join(KEYWORDS)}.",
        )
    if name in scope:
        raise place.error(f"'{name}' is already an input", "Rename one of the two.")
    with (place / "unit").blamed():
        unit = parse_unit(spec.unit)
    return Variable(name, unit, spec.symbol.strip().strip("$") or default_symbol(name))
