"""Proposes the trials that would explain one open box. Whether the others bear them out is judged later."""

from collections.abc import Iterator

import numpy as np

from quizgen.expressions.functions import Array
from quizgen.marking.slips.cases import Cases
from quizgen.marking.slips.miscopies import values_to_try
from quizgen.marking.slips.trials import Trials
from quizgen.problems.ranges import ranges_of
from quizgen.problems.steps import Root

_GRID = np.array([-8, -2, -0.5, 0.02, 0.25, 0.5, 0.75, 0.9, 1, 1.1, 1.35, 2, 3.5, 10])
"""The multiples of a true value between which a fitted one is looked for."""
_REFINEMENTS = 3
_MOST_ANCHORS = 3
_NUDGE = 0.01
_LINEAR_UP_TO = 0.3
_SAFETY = 2


def candidates(cases: Cases) -> Trials | None:
    """Returns the trials that come near their anchors; None if there are none."""
    spoilt = cases.is_open[:, None, :] & cases.reach
    """By case, slip and box."""
    counts, further = spoilt.sum(axis=2), cases.further_box
    has_nonsense = (spoilt & cases.is_nonsense[:, None, :]).any(axis=2)
    is_worth_trying = (counts > 1) | ((counts == 1) & (cases.is_habit | (has_nonsense & ~cases.is_fitted)))
    # A further mistake takes up some of the evidence, and would be known already if the slip left it alone.
    is_on_top = cases.reach.T[further] & (counts > 1 + cases.is_fitted)
    is_worth_trying &= (further < 0)[:, None] | is_on_top

    _rule_out(cases, is_worth_trying)

    found = []
    if known := list(_known_values(cases, spoilt, is_worth_trying & ~cases.is_fitted)):
        trials = Trials.joined(known)
        found.append(trials.take(cases.is_roughly(trials, _at_anchors(cases, trials))))
    if (to_fit := is_worth_trying & cases.is_fitted).any():
        found.append(_fitted(cases, spoilt & to_fit[:, :, None]))
    return Trials.joined(found) if any(len(trials.case) for trials in found) else None


def _rule_out(cases: Cases, is_tried: Array) -> None:
    """Strikes off the values that could not reach any open box without spoiling a right one.

    One nudge of each shows that, and saves trying most of its miscopies.
    """
    has_right = (cases.is_right[:, None, :] & cases.reach).any(axis=2)
    case, slip = np.nonzero(is_tried & has_right & ~cases.is_habit)
    if not len(case):
        return
    nudged = _replaced(cases, case, slip) * (1 + _NUDGE)
    given, before = cases.given[case], cases.unslipped[case]
    after, _ = cases.solver.solve(Trials(case, slip, nudged, case, case), given * np.nan, cases.answered)
    slopes = np.abs(after - before) / _NUDGE
    needed = np.where(cases.is_open[case], np.abs(given - before) / slopes, np.inf)
    least = np.minimum(np.fmin.reduce(needed, axis=1, keepdims=True), _LINEAR_UP_TO)
    allowed = np.abs(given - before) + cases.width(case, np.abs(given))
    spoils_right = (cases.is_right[case] & (least * slopes > _SAFETY * allowed)).any(axis=1)
    is_tried[case[spoils_right], slip[spoils_right]] = False


def _replaced(cases: Cases, case: Array, slip: Array) -> Array:
    """The value that each slip replaces; 1 where it is a factor."""
    true = np.ones(len(case))
    for place in np.unique(slip).tolist():
        one, is_this = cases.slips[place], slip == place
        if one.reading is not None:
            true[is_this] = cases.true_values(one.name, one.reading, case[is_this])
    return true


def _known_values(cases: Cases, spoilt: Array, is_tried: Array) -> Iterator[Trials]:
    anchors = spoilt.argmax(axis=2)
    for place in np.flatnonzero(is_tried.any(axis=0)).tolist():
        slip, tried = cases.slips[place], np.flatnonzero(is_tried[:, place])
        values = values_to_try(cases.sheets.problem, slip, cases.inputs, cases.rows[tried])
        is_value = np.isfinite(values)
        counts = is_value.sum(axis=1)
        case = np.repeat(tried, counts)
        prior = slip.prior / np.repeat(counts, counts)
        yield Trials(case, np.full(len(case), place), values[is_value], prior, anchors[case, place])


def _fitted(cases: Cases, spoilt: Array) -> Trials:
    """Fits a value to each of the first few boxes, since any one of them may be too blunt to settle it."""
    case, slip, anchor = np.nonzero(spoilt & (spoilt.cumsum(axis=2) <= _MOST_ANCHORS))
    true = _replaced(cases, case, slip)
    prior = np.array([one.prior for one in cases.slips])[slip]
    trials = Trials(case, slip, true, prior, anchor)

    grid = true[:, None] * _GRID
    on_grid = trials.take(np.repeat(np.arange(len(case)), len(_GRID)))
    gaps = _gaps(cases, on_grid, grid.ravel()).reshape(grid.shape)
    crossing, at = np.nonzero(gaps[:, :-1] * gaps[:, 1:] <= 0)
    trials = trials.take(crossing)
    if not len(crossing):
        return trials
    ends = grid[crossing, at], grid[crossing, at + 1], gaps[crossing, at], gaps[crossing, at + 1]
    value = _refined(cases, trials, *ends)

    return trials._replace(value=value).take(_makes_sense(cases, trials, value))


def _makes_sense(cases: Cases, trials: Trials, fitted: Array) -> Array:
    sensible, ranges = np.zeros(len(fitted), bool), ranges_of(cases.sheets.problem)
    for place in np.unique(trials.slip).tolist():
        slip, is_this = cases.slips[place], trials.slip == place
        true = cases.true_values(slip.name, 0, trials.case[is_this])
        value = fitted[is_this] * true if slip.reading is None else fitted[is_this]
        sensible[is_this] = ranges[slip.name].makes_sense(value, true)
    return sensible


def _refined(cases: Cases, trials: Trials, old: Array, new: Array, old_gap: Array, new_gap: Array) -> Array:
    """Closes in on each root by the secant method, in a fixed number of steps whatever the batch."""
    for remaining in range(_REFINEMENTS, -1, -1):
        guess = np.where(new_gap == old_gap, new, new - new_gap * (new - old) / (new_gap - old_gap))
        if remaining:
            old, old_gap, new, new_gap = new, new_gap, guess, _gaps(cases, trials, guess)
    return guess


def _gaps(cases: Cases, trials: Trials, values: Array) -> Array:
    gaps: Array = _at_anchors(cases, trials._replace(value=values)) - cases.given[trials.case, trials.anchor]
    return gaps


def _at_anchors(cases: Cases, trials: Trials) -> Array:
    """What each trial gives its anchor. Roots are costly, so those that need one are solved apart."""
    steps, expected = cases.sheets.problem.steps, np.zeros(len(trials.case))
    roots = {name for name, step in steps.items() if isinstance(step.rule, Root)}
    needs_root = np.array([bool(roots and roots & steps.behind([name])) for name in cases.names])
    for is_chosen in (needs_root[trials.anchor], ~needs_root[trials.anchor]):
        if is_chosen.any():
            some = trials if is_chosen.all() else trials.take(is_chosen)
            wanted = [cases.names[box] for box in np.flatnonzero(np.bincount(some.anchor)).tolist()]
            answers, _ = cases.solver.solve(some, cases.wrong_answers.take(some.case, axis=0), wanted)
            expected[is_chosen] = answers[np.arange(len(answers)), some.anchor]
    return expected
