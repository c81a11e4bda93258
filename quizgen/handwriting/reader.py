"""Reading handwritten numbers and ids, with no knowledge of what they should be."""

from collections import defaultdict
from collections.abc import Iterable
from heapq import nlargest
from operator import itemgetter
from typing import NamedTuple

from quizgen.handwriting.network import Step, View, find_weights, run_network
from quizgen.handwriting.pieces import Grey
from quizgen.handwriting.shapes import Shapes
from quizgen.handwriting.spelling import as_digit, plain_character, spell_id, spell_number

MOST_GUESSES = 12
_VIEWS = (View(38, 1.0, 0.25), View(40, 0.75), View(32, 1.5, 0.3))
_PLAIN_TO_SEE = 0.9
"""A first view as sure as this needs no others."""
_BEAM = 40
_LEAST_LIKELY = 0.001


class Guess(NamedTuple):
    text: str
    probability: float


def is_installed() -> bool:
    """Whether the `handwriting` extra is there. Imports none of it."""
    return find_weights() is not None


def read_numbers(writings: Iterable[Grey], unit: str | None = "") -> list[list[Guess]]:
    """Lists what each writing may say, best first, in a box labelled `unit`; ids if `unit` is None.

    The probabilities add up to less than 1: the rest is the chance that it says something else.
    """
    return [_read(writing, unit) for writing in writings]


def _read(writing: Grey, unit: str | None) -> list[Guess]:
    if writing.size == 0 or writing.min() > 127:
        return []
    shapes = Shapes(writing)
    readings = [_read_view(writing, shapes, _VIEWS[0], unit)]
    if max(readings[0].values(), default=0) < _PLAIN_TO_SEE:
        readings += [_read_view(writing, shapes, view, unit) for view in _VIEWS[1:]]
    totals: dict[str, float] = defaultdict(float)
    for reading in readings:
        for text, probability in reading.items():
            totals[text] += probability / len(readings)
    best = nlargest(MOST_GUESSES, totals.items(), key=itemgetter(1))
    return [Guess(text, round(probability, 4)) for text, probability in best if probability >= _LEAST_LIKELY]


def _read_view(writing: Grey, shapes: Shapes, view: View, unit: str | None) -> dict[str, float]:
    steps = [_fold(step, shapes) for step in run_network(writing, view)]
    texts: dict[str, float] = defaultdict(float)
    for seen, probability in _likely_strings(steps).items():
        if text := spell_id(seen) if unit is None else spell_number(seen, unit):
            texts[text] += probability * shapes.agreement(seen)
    return texts


def _fold(step: Step, shapes: Shapes) -> dict[str, float]:
    """A slice's chances in keyboard characters, with a 7 that is shaped like a 1 counted as one."""
    chances: dict[str, float] = defaultdict(float)
    for character, chance in step.chances.items():
        chances[plain_character(character)] += chance
    if chances.get("7", 0) > 0.02 and (share := shapes.chance_of_one(step.column)):
        chances["1"] += chances["7"] * share
        chances["7"] *= 1 - share
    return chances


def _likely_strings(steps: list[dict[str, float]]) -> dict[str, float]:
    """Follows the likeliest ways through the slices. One character may fill several slices in a row."""
    paths = {("", ""): 1.0}
    for step in steps:
        longer: dict[tuple[str, str], float] = defaultdict(float)
        for character, chance in step.items():
            shape = as_digit(character)
            for (text, last_shape), probability in paths.items():
                longer[text if shape == last_shape else text + character, shape] += probability * chance
        paths = dict(nlargest(_BEAM, longer.items(), key=itemgetter(1)))
    strings: dict[str, float] = defaultdict(float)
    for (text, _), probability in paths.items():
        strings[text] += probability
    return strings
