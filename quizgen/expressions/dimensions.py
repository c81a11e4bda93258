"""Dimensions, and their names in words."""

import operator
from dataclasses import dataclass
from fractions import Fraction

_BASE_UNITS = ("m", "kg", "s", "rad", "K", "A", "mol", "cd", "°C", "°F")
"""A reading in °C or °F is a kind of its own, since it starts from another zero than the kelvin."""
_ANGLE_AT = _BASE_UNITS.index("rad")


@dataclass(frozen=True, slots=True)
class Dimension:
    """Powers of the base units. Angle counts as one, so that `45 + phi/2` is caught."""

    powers: tuple[Fraction | int, ...] = (0,) * len(_BASE_UNITS)
    """Whole ones are ints, which are far quicker to add and compare."""

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(tuple(map(operator.add, self.powers, other.powers)))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return Dimension(tuple(map(operator.sub, self.powers, other.powers)))

    def __pow__(self, exponent: Fraction | int) -> "Dimension":
        exponent = exponent.numerator if exponent.denominator == 1 else exponent
        return Dimension(tuple(power * exponent for power in self.powers))

    @property
    def angle_power(self) -> Fraction | int:
        return self.powers[_ANGLE_AT]

    @property
    def without_angle(self) -> "Dimension":
        return self / ANGLE**self.angle_power

    @property
    def holds_reading(self) -> bool:
        """Whether a temperature in °C or °F is one of its factors."""
        return any(self.powers[-2:])

    @property
    def depends_on_use(self) -> bool:
        """Whether it holds an angle or a reading, which some operators take as another dimension."""
        return bool(self.powers[_ANGLE_AT] or self.powers[-2] or self.powers[-1])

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
LENGTH, MASS, TIME, ANGLE, TEMPERATURE, CURRENT, AMOUNT, LUMINOSITY, CELSIUS, FAHRENHEIT = map(
    _base, _BASE_UNITS
)
FORCE = MASS * LENGTH / TIME**2
STRESS = FORCE / LENGTH**2
ENERGY = FORCE * LENGTH
POWER = ENERGY / TIME
CHARGE = CURRENT * TIME
VOLTAGE = POWER / CURRENT

_DIMENSION_NAMES = {
    PLAIN: "a plain number",
    LENGTH: "a length",
    LENGTH**2: "an area",
    LENGTH**3: "a volume",
    MASS: "a mass",
    TIME: "a time",
    ANGLE: "an angle",
    TEMPERATURE: "a temperature",
    CELSIUS: "a temperature in °C",
    FAHRENHEIT: "a temperature in °F",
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
