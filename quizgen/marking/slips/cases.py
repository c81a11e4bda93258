"""The ways of reading each student's sheet, and how strongly their answers bear out a trial."""

from collections.abc import Iterator, Sequence

import numpy as np

from quizgen.expressions.functions import Array
from quizgen.marking.closeness import USUAL_WIDTH, half_a_figure, relative_width
from quizgen.marking.routes import MistakeMade, MistakesMade, likeliest
from quizgen.marking.slips.catalogue import slips_of
from quizgen.marking.slips.sheets import Sheets
from quizgen.marking.slips.trials import NO_SLIP, Solver, Trials

_MANNERS = 3
"""Working unrounded; from one's answers as written; and rounding every step as well."""

# The odds that each observation gives on a slip, against wrong answers that have nothing in common.
_SPOILT_BUT_UNFITTED = 0.1
_UNRELATED_ERROR = 0.5
_FURTHER_MISTAKE = 0.1
_MOST_FROM_A_LISTED_MISTAKE = 15
_MOST_FROM_A_RIGHT_ANSWER = 5

# A stray answer is spread over about so many times its error, or over this share of its size if that is less.
_SPREAD_OF_ERROR, _SPREAD_OF_SIZE, _SPREAD_OF_NONSENSE = 3.5, 0.7, 10


class Cases:
    """A case is a student with some listed mistakes. Arrays have a row for each, and a column for each box."""

    def __init__(self, sheets: Sheets, students: Sequence[int]) -> None:
        self.sheets, problem = sheets, sheets.problem
        self.inputs = {name: sheets.values[name] for name in problem.inputs}
        self.slips = slips_of(problem, tuple(values.shape[1] for values in self.inputs.values()))
        self.names = [part.name for part in sheets.parts]
        behind = [problem.steps.behind([name]) for name in self.names]
        self.reach = np.array([[not slip.changed.isdisjoint(one) for one in behind] for slip in self.slips])
        """For each slip, the boxes that it may spoil."""
        self.is_fitted = np.array([slip.values == "fitted" for slip in self.slips])
        self.is_habit = np.array([slip.is_habit for slip in self.slips])

        found = [(row, *one) for row in students for one in self._mistakes_to_try(row)]
        self.rows = rows = np.array([row for row, _, _ in found])
        self.mistakes = [mistakes for _, mistakes, _ in found]
        self.further_box = np.array([box for _, _, box in found])
        """The box of a mistake that can be recognised only on top of a slip, or -1."""
        self.solver = Solver(problem, sheets.parts, self.slips, self.inputs)
        self.solver.rows = rows
        makes = {one: np.zeros(len(rows), bool) for part in sheets.parts for one in part.mistakes}
        for case, mistakes in enumerate(self.mistakes):
            for made in mistakes:
                makes[made.mistake][case] = True
        self.solver.makes = {mistake: cases for mistake, cases in makes.items() if cases.any()}

        self.given, self.is_wrong = sheets.given[rows], sheets.is_wrong[rows]
        self.is_nonsense = sheets.is_nonsense[rows]
        self.wrong_answers = np.where(self.is_wrong, self.given, np.nan)
        self._rounding = half_a_figure(self.given)
        self._absolute = np.array([part.tolerance.absolute for part in sheets.parts])
        widths = [
            np.maximum(relative_width(part, sheets.keys[rows, box]), part.tolerance.relative)
            for box, part in enumerate(sheets.parts)
        ]
        self._relative = np.stack(widths, axis=1)
        self._compare_with_no_slip()

    def _mistakes_to_try(self, row: int) -> Iterator[tuple[MistakesMade, int]]:
        """Yields the mistakes that were recognised; none, as a slip can pass for one; and each further one."""
        sheets, known = self.sheets, likeliest(self.sheets.mistakes[row])
        yield known, -1
        if known:
            yield (), -1
        unexplained = np.flatnonzero(sheets.needs_explaining[row] & ~sheets.is_listed[row]).tolist()
        for box in unexplained if len(unexplained) > 1 else ():
            for mistake in sheets.parts[box].mistakes:
                yield (*known, MistakeMade(self.names[box], mistake)), box

    def _compare_with_no_slip(self) -> None:
        """Finds the open boxes: those that no manner of working gives without a slip. Only they are evidence."""
        cases = np.arange(len(self.rows))
        nothing = np.zeros(len(cases))
        trials = Trials(cases, np.full(len(cases), NO_SLIP), nothing, nothing, nothing)
        self._error, fits = self._errors(trials, [self.wrong_answers * np.nan, self.given, self.given])
        is_repeat = np.tril(self.given[:, :, None] == self.given[:, None, :], -1).any(axis=2)
        self.is_open = self.sheets.needs_explaining[self.rows] & ~fits & ~is_repeat

    def _errors(self, trials: Trials, carried: list[Array]) -> tuple[Array, Array]:
        """How far each answer is from a trial's, in the nearest manner of working; and whether it fits."""
        count = len(trials.case)
        every = trials.take(np.tile(np.arange(count), _MANNERS))
        rounds = np.arange((_MANNERS - 1) * count, _MANNERS * count)
        answers, _ = self.solver.solve(every, np.vstack(carried), self.names, rounds)
        expected = answers.reshape(_MANNERS, count, -1)
        given, rounding = self.given[trials.case], self._rounding[trials.case]
        errors, sizes = np.abs(expected - given), np.abs(expected)
        width = np.maximum(np.maximum(self._relative[trials.case] * sizes, self._absolute), rounding)
        # Anyone can get next to nothing, so near zero only the digits count.
        is_telling = (given != 0) & ((sizes > width) | (errors <= USUAL_WIDTH * sizes))
        fits = np.isfinite(errors) & (errors <= width) & (is_telling | ~self.is_wrong[trials.case])
        return np.maximum(np.fmin.reduce(errors), rounding), fits.any(axis=0)

    def is_roughly(self, trials: Trials, expected: Array) -> Array:
        """Whether each trial comes near enough to its anchor to be worth weighing."""
        given = self.given[trials.case, trials.anchor]
        width = np.maximum(USUAL_WIDTH * np.abs(given), self._absolute[trials.anchor])
        is_near: Array = np.abs(expected - given) <= 1.5 * width
        return is_near

    def carried(self, trials: Trials) -> Array:
        """The answers that each trial goes on with: all but nonsense that its slip cannot explain."""
        is_left_out = self.is_nonsense[trials.case] & ~self.reach[trials.slip]
        return np.where(is_left_out, np.nan, self.given[trials.case])

    def weigh(self, trials: Trials) -> tuple[Array, Array]:
        """Returns the odds on each trial, and the wrong answers that it explains."""
        case, each = trials.case, np.arange(len(trials.case))
        reach, is_open, is_wrong = self.reach[trials.slip], self.is_open[case], self.is_wrong[case]
        is_nonsense, carried = self.is_nonsense[case], self.carried(trials)
        error, fits = self._errors(trials, [np.where(is_wrong & ~reach, carried, np.nan), carried, carried])
        explained = fits & reach & is_wrong
        evidence = explained & is_open

        size = np.abs(self.given[case]) * np.where(is_nonsense, _SPREAD_OF_NONSENSE, _SPREAD_OF_SIZE)
        for_fit = np.fmin(_SPREAD_OF_ERROR * self._error[case], size) / error
        is_listed = self.sheets.is_plainly_listed[self.rows[case]]
        for_fit = np.where(is_listed, np.minimum(for_fit, _MOST_FROM_A_LISTED_MISTAKE), for_fit)
        for_unfitted = np.where(reach, _SPOILT_BUT_UNFITTED, _UNRELATED_ERROR)
        for_others = np.clip(
            self._error[case] / error, 1 / _MOST_FROM_A_RIGHT_ANSWER, _MOST_FROM_A_RIGHT_ANSWER
        )
        for_others = np.where(fits & reach & np.isfinite(for_others), for_others, 1)
        odds = np.where(evidence, for_fit, np.where(is_open, for_unfitted, for_others))
        is_fitted = self.is_fitted[trials.slip]
        odds[each[is_fitted], trials.anchor[is_fitted]] = 1  # It was made to fit that box.

        is_right = np.isfinite(self.given[case]) & ~is_wrong
        is_contradicted = (reach & ~fits & (is_right | is_nonsense)).any(axis=1)
        # A miscopy that gives nonsense is confirmed by the answers that were worked on from it.
        is_carried_on = ~is_fitted & (evidence & is_nonsense).any(axis=1) & (explained.sum(axis=1) > 1)
        is_confirmed = (evidence.sum(axis=1) > 1) | self.is_habit[trials.slip] | is_carried_on
        further = self.further_box[case]
        is_sound = is_confirmed & ~is_contradicted & evidence[each, trials.anchor]
        is_sound &= (further < 0) | (evidence[each, further] & (evidence.sum(axis=1) > 1))
        total = trials.prior * odds.prod(axis=1) * np.where(further < 0, 1, _FURTHER_MISTAKE)
        return np.where(is_sound, total, 0), explained
