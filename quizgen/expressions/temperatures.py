"""Temperatures in °C and °F, whose scales do not start at absolute zero.

A reading is held as so many kelvins above the zero of its own scale. So no value needs an offset, and
a change of scale is plain arithmetic, which the key shows.
"""

from collections.abc import Sequence

from quizgen.errors import InputError
from quizgen.expressions.dimensions import CELSIUS, FAHRENHEIT, TEMPERATURE, Dimension
from quizgen.expressions.syntax import Apply, Node, Number
from quizgen.expressions.units import parse_unit

SCALES = {"kelvin": TEMPERATURE, "celsius": CELSIUS, "fahrenheit": FAHRENHEIT}
"""The functions that change a temperature's scale."""

ICE_POINTS = {
    TEMPERATURE: Number("273.15", parse_unit("K")),
    CELSIUS: Number("0", parse_unit("degC")),
    FAHRENHEIT: Number("32", parse_unit("degF")),
}
_DEGREES_IN_A_KELVIN = Number("1.8", parse_unit("degF/K"))
"""It equals 1, and is there so that the key shows the familiar sum."""
_OF_DIFFERENCES = ("diff", "slope", "sd")
_REMEDY = (
    "Change a temperature's scale with kelvin(T), celsius(T) or fahrenheit(T). "
    "Give a rise or a difference the unit delta_degC, delta_degF or K."
)


def as_difference(dimension: Dimension) -> Dimension:
    return TEMPERATURE if dimension in ICE_POINTS else dimension


def converted(call: Apply, given: Dimension) -> Node:
    """Writes out `kelvin(T)` and its like."""
    if given not in ICE_POINTS:
        raise InputError(f"{call.op} needs a temperature, but is given {given}", "Use K, degC or degF.")
    if given == SCALES[call.op]:
        return call.args[0]
    above_ice = Apply("-", (call.args[0], ICE_POINTS[given]))
    if FAHRENHEIT in (given, SCALES[call.op]):
        above_ice = Apply("/" if given == FAHRENHEIT else "*", (above_ice, _DEGREES_IN_A_KELVIN))
    return Apply("+", (above_ice, ICE_POINTS[SCALES[call.op]]))


def reconciled(node: Apply, dimensions: Sequence[Dimension | None]) -> list[Dimension | None]:
    """Returns the arguments' dimensions as the operator takes them, where one holds a reading."""
    first, last = dimensions[0], dimensions[-1]
    if node.op in _OF_DIFFERENCES or (node.op == "-" and first == last):
        return [dimension and as_difference(dimension) for dimension in dimensions]
    if node.op in ("+", "-") and first in ICE_POINTS and last == TEMPERATURE:
        return [first, first]
    if node.op == "+" and first == TEMPERATURE and last in ICE_POINTS:
        return [last, last]
    if node.op in ("*", "/") and first and last:
        result = first * last if node.op == "*" else first / last
        divisor = node.args[1]
        is_one_degree = isinstance(divisor, Number) and float(divisor.text) == 1
        if not result.holds_reading and not is_one_degree:
            raise InputError(
                "a ratio of temperatures in °C or °F depends on where the scale starts",
                "Write kelvin(T) for each; or T / 1 degC for the bare number.",
            )
    return list(dimensions)


def remedy(found: Dimension, wanted: Dimension) -> str:
    """Returns advice on two dimensions that differ, if a reading may be why."""
    return _REMEDY if found.holds_reading or wanted.holds_reading else ""
