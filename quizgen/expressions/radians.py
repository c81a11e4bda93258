"""When a radian may count as the number 1, as in `omega * r`.

An angle stays a dimension wherever dropping it could hide a number that was meant in degrees, or a lost 2π.
"""

from collections.abc import Mapping, Sequence

from quizgen.errors import InputError
from quizgen.expressions.dimensions import ANGLE, PLAIN, TIME, Dimension
from quizgen.expressions.syntax import COMPARISONS, Apply, Name, Node, Number, names_in, walk
from quizgen.expressions.units import Unit

Units = Mapping[str, Unit]
"""Of the names in a formula."""

_SIDE_BY_SIDE = ("+", "-", "min", "max", "clip", "where", "column", "atan2", *COMPARISONS)
_EXPONENTIAL = ("exp", "sinh", "cosh", "tanh")
_TRIGONOMETRIC = ("sin", "cos", "tan", "cot")
_TURNS = ("rev", "rpm")
_SIGNS_OF_DEGREES = {90, 180, 360, 57.3}


class _Term:
    """What a tree is made of."""

    def __init__(self, tree: Node, units: Units) -> None:
        nodes = list(walk(tree))
        numbers = [node for node in nodes if isinstance(node, Number)]
        self.units = [units[node.name] for node in nodes if isinstance(node, Name)]
        self.units += [number.unit for number in numbers]
        self.bare_numbers = {number.value for number in numbers if not number.unit.name}
        self.operators = {node.op for node in nodes if isinstance(node, Apply)}
        self.has_pi = "pi" in self.operators
        self.has_trigonometry = not self.operators.isdisjoint(_TRIGONOMETRIC)

    def uses(self, *endings: str) -> bool:
        return any(_is_spelt_with(unit, *endings) for unit in self.units)

    @property
    def is_in_radians(self) -> bool:
        return self.uses("rad", "rpm") and not self.uses("deg")

    @property
    def has_rate(self) -> bool:
        """Whether it holds an angle per something, such as rad/s."""
        return any(unit.dimension.angle_power and unit.dimension != ANGLE for unit in self.units)

    def hides_a_factor(self, dimension: Dimension) -> bool:
        """Whether it converts degrees by hand, or takes turns in a given time for radians."""
        if self.bare_numbers & _SIGNS_OF_DEGREES:
            return True
        is_rate_or_period = dimension.without_angle in (TIME, TIME**-1)
        return is_rate_or_period and not self.has_pi and self.uses("Hz", *_TURNS)


def _is_spelt_with(unit: Unit, *endings: str) -> bool:
    return any(name.endswith(endings) for name, _ in unit.factors)


def are_at_odds(op: str, dimensions: Sequence[Dimension | None]) -> bool:
    """Says whether an angle is all that stops the operator from taking these arguments."""
    if op not in (*_EXPONENTIAL, *_SIDE_BY_SIDE):
        return False
    if op in _EXPONENTIAL:
        return dimensions[0] is not None and dimensions[0].without_angle == PLAIN
    distinct = {dimension for dimension in dimensions[op == "where" :] if dimension}
    return len(distinct) > 1 and len({one.without_angle for one in distinct}) == 1


def reconciled(node: Apply, dimensions: Sequence[Dimension | None], units: Units) -> list[Dimension | None]:
    """Returns arguments' dimensions that `are_at_odds`: made alike if that is safe, and else unchanged."""
    skipped = int(node.op == "where")
    sides = [(argument, one) for argument, one in zip(node.args, dimensions, strict=True) if one][skipped:]
    common: Dimension | None = sides[0][1].without_angle
    if _Term(node, units).hides_a_factor(sides[0][1]):
        return list(dimensions)
    if common == PLAIN and node.op not in _EXPONENTIAL:
        angles = _Term(Apply("", tuple(side for side, one in sides if one != PLAIN)), units)
        results = {_beside_an_angle(side, angles, units) for side, one in sides if one == PLAIN}
        common = results.pop() if len(results) == 1 else None
    if common is None:
        return list(dimensions)
    return [*dimensions[:skipped], *(one and common for one in dimensions[skipped:])]


def _beside_an_angle(plain: Node, angle: _Term, units: Units) -> Dimension | None:
    """Returns what a plain term and an angle make together; None if the term may be meant in degrees."""
    term = _Term(plain, units)
    if term.has_pi:
        return ANGLE  # pi / 2 - alpha
    if term.has_trigonometry:
        return PLAIN  # alpha + sin(alpha)
    if not names_in(plain):
        is_small = max(term.bare_numbers, default=0) <= 2
        return PLAIN if is_small and (angle.has_pi or angle.has_rate) else None  # 1 - alpha / pi
    is_ratio = any(unit.dimension != PLAIN for unit in term.units)
    return PLAIN if is_ratio and angle.is_in_radians else None  # k * x - omega * t


def can_be_given_in(unit: Unit, tree: Node, found: Dimension, units: Units) -> bool:
    """Says whether a formula of another dimension than the unit's may be given in it all the same."""
    if found.without_angle != unit.dimension.without_angle:
        return False
    term = _Term(tree, units)
    if term.hides_a_factor(found):
        return False
    if unit.dimension.angle_power:
        return _is_spelt_with(unit, "rad")
    if _is_spelt_with(unit, "Hz"):
        return term.has_pi
    return unit.dimension != PLAIN or term.has_pi or term.is_in_radians


def refuse_converted_turns(tree: Node, units: Units, result: Unit) -> None:
    """Raises `InputError` for `2 * pi * n / 60` and its like, in which rpm would be converted twice."""
    if not any(_is_spelt_with(unit, *_TURNS) for unit in (result, *units.values()) if not unit.is_common):
        return
    term = _Term(tree, units)
    # A turn is divided out by `n / 1 rev`, or by a feed in mm/rev.
    is_divided_out = any(
        isinstance(node, Number) and _is_spelt_with(node.unit, *_TURNS) for node in walk(tree)
    ) or any(unit.dimension.angle_power < 0 for unit in term.units)
    if not is_divided_out and (60 in term.bare_numbers or (term.has_pi and term.uses(*_TURNS))):
        raise InputError(
            "rpm and rev convert by themselves, so pi or 60 in this formula would count twice",
            "Write T * n for a power, and pi * D * n / 1 rev to count turns. Give any other pi its own step.",
        )


def remedy(found: Dimension, wanted: Dimension) -> str:
    """Returns advice on two dimensions that differ, if an angle is why."""
    if found.without_angle != wanted.without_angle:
        return ""
    return "Say what the angle is counted in: multiply or divide by 1 rad, 1 deg or 1 rev."
