"""Shares a problem's marks among its parts."""

import math
from collections.abc import Mapping

from quizgen.text.messages import words

_STEPS = (1, 0.5, 0.25, 0.1, 0.05, 0.01)
_MOST_DISTORTION = 0.2


def rescale(marks: Mapping[str, float], total: float) -> dict[str, float]:
    """Scales marks to add up to `total`, in the roundest steps that move no part by over a fifth."""
    exact = {name: value * total / sum(marks.values()) for name, value in marks.items()}
    for step in _STEPS:
        if math.isclose(total / step, round(total / step)):
            shared = _largest_remainders(exact, step, round(total / step))
            if all(_is_fair(name, shared, exact) for name in exact):
                return shared
    hundredths = _largest_remainders(exact, 0.01, round(total / 0.01))
    is_whole = math.isclose(sum(hundredths.values()), total) and all(
        hundredths[n] or not exact[n] for n in exact
    )
    return hundredths if is_whole else exact


def _is_fair(name: str, shared: Mapping[str, float], exact: Mapping[str, float]) -> bool:
    return abs(shared[name] - exact[name]) <= _MOST_DISTORTION * exact[name] + 1e-9


def _largest_remainders(exact: Mapping[str, float], step: float, steps: int) -> dict[str, float]:
    whole = {name: math.floor(value / step + 1e-9) for name, value in exact.items()}
    neediest = sorted(exact, key=lambda name: round(whole[name] - exact[name] / step, 9))
    for name in neediest[: steps - sum(whole.values())]:
        whole[name] += 1
    return {name: round(count * step, 2) for name, count in whole.items()}


def marks_text(marks: float) -> str:
    """Words a number of marks: `1 mark`, `2.5 marks`."""
    return words("marks.count", count=round(marks, 2))


def worth_text(marks: float) -> str:
    """What a part is worth: `2 marks`, or `not marked`."""
    return marks_text(marks) if marks else words("marks.none")


def earned_text(score: float, marks: float) -> str:
    """Words a score: `1.5 of 2 marks`."""
    return words("marks.earned", score=round(score, 2), marks=marks_text(marks))
