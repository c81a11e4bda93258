"""Whether an answer is the number that some faulty working would give. All are in the part's own unit."""

from collections.abc import Iterator

import numpy as np

from quizgen.exams.marking_settings import MarkingSettings, NearSettings
from quizgen.expressions.functions import Array
from quizgen.expressions.numbers import leading_exponent, round_to_figures
from quizgen.marking.explanations import Cause
from quizgen.problems.assessment import STUDENT_FIGURES
from quizgen.problems.bands import Tolerance
from quizgen.problems.parts import NumberPart

USUAL_WIDTH = 0.02

_USUAL = Tolerance(relative=USUAL_WIDTH)
_MOST_TENS = 12


def relative_width(part: NumberPart, key: Array) -> Array:
    """The band's half-width as a share of the key, up to the usual 2%.

    As a share, an absolute band can grow with a value that a slip has made far larger.
    """
    low, high = part.tolerance.limits(key)
    with np.errstate(all="ignore"):
        share: Array = np.fmin(np.minimum(high - key, key - low) / np.abs(key), _USUAL.relative)
    return share


def matches(part: NumberPart, key: Array, expected: Array, given: Array) -> Array:
    """Whether `given` is `expected`: within the part's band, as near in proportion, or rounded."""
    is_close = np.abs(given - expected) <= relative_width(part, key) * np.abs(expected)
    is_rounded = round_to_figures(expected, STUDENT_FIGURES) == given
    fits: Array = np.isfinite(expected) & (part.tolerance.accepts(expected, given) | is_close | is_rounded)
    return fits


def half_a_figure(given: Array) -> Array:
    """The most that rounding can have moved an answer: to three figures, or to four if it shows more."""
    third = 10.0 ** (leading_exponent(given) + 1 - STUDENT_FIGURES)
    shows_more = np.abs(given / third - np.rint(given / third)) > 1e-6
    half: Array = np.where(shows_more, third / 20, third / 2)
    return half


def is_plainly(expected: Array, given: Array, leeway: float = 0.001) -> Array:
    """Whether `given` has the very digits of `expected`, which a guess seldom would."""
    plain: Array = np.abs(given - expected) <= half_a_figure(given) + leeway * np.abs(given)
    return plain


def is_telling(part: NumberPart, expected: Array, given: Array) -> Array:
    """Whether a match is evidence that the student carried a value.

    Anyone can carry next to nothing to get nothing, so near zero only the digits count.
    """
    low, high = part.tolerance.limits(expected)
    telling: Array = (given != 0) & ((low > 0) | (high < 0) | _USUAL.accepts(expected, given))
    return telling


def matches_carried(part: NumberPart, key: Array, expected: Array, given: Array) -> Array:
    fits = matches(part, key, expected, given)
    return fits & is_telling(part, expected, given) if fits.any() else fits


def is_out_by_tens(part: NumberPart, expected: Array, given: Array) -> Array:
    tens = np.rint(np.log10(given / expected))
    shifted = given / 10.0**tens
    fits: Array = (tens != 0) & (np.abs(tens) <= _MOST_TENS) & part.tolerance.accepts(expected, shifted)
    return fits & _USUAL.accepts(expected, shifted)


def is_near(part: NumberPart, near: NearSettings, expected: Array, given: Array) -> Array:
    if near.times is None:
        return Tolerance(relative=near.tolerance or 0).accepts(expected, given)
    return part.tolerance.accepts(expected, expected + (given - expected) / near.times)


def small_slips(
    settings: MarkingSettings, part: NumberPart, key: Array, expected: Array, given: Array
) -> Iterator[tuple[Cause, float, Array]]:
    """Yields each slip that any problem can have, its credit, and which answers it fits."""
    if part.near:
        band, credit = part.near
        yield "near", credit, band.accepts(expected, given)
    elif settings.near:
        yield "near", settings.near.credit, is_near(part, settings.near, expected, given)
    yield "sign", settings.sign_error, matches_carried(part, key, expected, -given)
    yield "power of ten", settings.power_of_ten, is_out_by_tens(part, expected, given)
