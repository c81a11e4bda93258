"""What the second solvers share. They use nothing from quizgen, so that they can disagree with it."""

import math
from typing import NamedTuple

# Bounds on a soil that could exist, for problems that do not give the property itself.
STEEPEST_ENVELOPE = 50
LOOSEST_VOID_RATIO = 3
NOISE = 1e-9


class Solution(NamedTuple):
    answers: dict[str, float]
    """In the declared units."""
    needs: dict[str, bool]
    """Whether each condition for a fair, physical problem holds."""
    choice: str | None = None

    def unmet(self):
        return [need for need, holds in self.needs.items() if not holds]


def sin(degrees):
    return math.sin(math.radians(degrees))


def cos(degrees):
    return math.cos(math.radians(degrees))


def tan(degrees):
    return math.tan(math.radians(degrees))


def asin(ratio):
    return math.degrees(math.asin(ratio))


def atan(ratio):
    return math.degrees(math.atan(ratio))


def passive(phi):
    return tan(45 + phi / 2) ** 2


def active(phi):
    return tan(45 - phi / 2) ** 2


def s_and_t(vertical, horizontal):
    return (vertical + horizontal) / 2, (vertical - horizontal) / 2


def principal(vertical, horizontal, shear):
    s, t = s_and_t(vertical, horizontal)
    return s + math.hypot(t, shear), s - math.hypot(t, shear)


def inside(one, other, phi=STEEPEST_ENVELOPE):
    """Whether two principal effective stresses are compressive and within a cohesionless envelope."""
    return min(one, other) >= 0 and abs(one - other) <= (one + other) * sin(phi) + NOISE


def skempton(dsv, dsh, A):
    return min(dsv, dsh) + A * abs(dsv - dsh)


def dilatancy_index(I_D, sigma_c, p):
    return min(4, max(0, I_D * math.log(sigma_c / p) - 1))


def unit_weights(Gs, e, gamma_w):
    """Dry and saturated."""
    dry = Gs * gamma_w / (1 + e)
    return dry, dry + gamma_w * e / (1 + e)


def rising(readings):
    return list(readings) == sorted(set(readings))


def root(function, low, high):
    """By bisection; NaN if the ends do not bracket one."""
    starts_negative = function(low) < 0
    if starts_negative == (function(high) < 0):
        return math.nan
    for _ in range(55):
        middle = (low + high) / 2
        low, high = (middle, high) if (function(middle) < 0) == starts_negative else (low, middle)
    return low
