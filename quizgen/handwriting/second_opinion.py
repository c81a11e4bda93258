"""Weighs the network's readings by how each separate digit looks. It never adds a reading of its own."""

import math
import re
from itertools import pairwise

import numpy as np

from quizgen.handwriting.digits import likeness
from quizgen.handwriting.shapes import Shapes

Readings = dict[str, float]

_PLAIN_NUMBER = re.compile(r"[-\d.,]+")
_MOST_DIGITS = 20
_LEAST_CHANCE = 0.005
"""Any digit may be written in a form that is not known."""
_NEAR, _KNOWN, _FAR = 3, 4, 5
"""Distances from the nearest form. Two digits that touch are mostly further off than `_KNOWN`."""
_MISCOUNTED = 0.1
"""What is left of a reading that has more or fewer digits than are plainly there."""


class SecondOpinion:
    def __init__(self, shapes: Shapes) -> None:
        self._shapes = shapes
        self._pieces = shapes.characters()
        looked_at = self._pieces if len(self._pieces) <= _MOST_DIGITS else []
        self._looks = [likeness(shapes.glyph(piece)) for piece in looked_at]

    def weigh(self, readings: Readings) -> Readings:
        """Shares the probability out afresh among the readings that have one digit for each piece."""
        digits = {text: found for text in readings if (found := self._digits(text))}
        if not digits:
            return readings
        weights = {text: readings[text] * self._fit(digits[text]) for text in digits}
        scale = sum(readings[text] for text in digits) / sum(weights.values())
        weighed = readings | {text: scale * weight for text, weight in weights.items()}
        best = max(weights, key=weights.__getitem__)
        clarity = self._clarity(digits[best])
        if clarity < 0.5 or self._shapes.agreement(best) < 1:
            return weighed
        # The pieces vouch for the count of digits, and for some of what the network could not spell.
        for text in weighed:
            if text not in digits and _PLAIN_NUMBER.fullmatch(text):
                weighed[text] *= _MISCOUNTED
        total = sum(readings.values())
        scale = min((total + (1 - total) * clarity) / sum(weighed.values()), 20)
        return {text: scale * probability for text, probability in weighed.items()}

    def _digits(self, text: str) -> str:
        """The digit of each piece; empty if they cannot be paired off."""
        if not _PLAIN_NUMBER.fullmatch(text):
            return ""
        digits = re.sub(r"\D", "", text)
        if (
            self._shapes.may_start_with_point
            and len(digits) > len(self._looks)
            and re.match(r"-?0[.,]", text)
        ):
            digits = digits[1:]  # .5 is spelt 0.5
        return digits if len(digits) == len(self._looks) else ""

    def _fit(self, digits: str) -> float:
        return math.prod(
            (look.chances[digit] + _LEAST_CHANCE) ** float(np.interp(look.distance, (_NEAR, _FAR), (1, 0)))
            for digit, look in zip(digits, self._looks, strict=True)
        )

    def _clarity(self, digits: str) -> float:
        """The chance of the least likely digit; 0 unless the pieces are single digits, all in a line."""
        is_odd = any(look.distance > _KNOWN for look in self._looks) or self._shapes.has_small_characters
        if is_odd or any(piece.width > 1.2 * piece.height for piece in self._pieces):
            return 0
        for one, other in pairwise(self._pieces):
            shared_rows = min(one.bottom, other.bottom) - max(one.top, other.top)
            if shared_rows < 0.6 * min(one.height, other.height):
                return 0
        return min(look.chances[digit] for digit, look in zip(digits, self._looks, strict=True))
