"""The ways of reading each student's sheet, and how strongly their answers bear out a trial."""

from collections.abc import Iterator, Sequence
from itertools import compress

import numpy as np

from quizgen.expressions.functions import Array
from quizgen.marking.closeness import USUAL_WIDTH, half_a_figure, relative_width
from quizgen.marking.routes import MistakeMade, MistakesMade, likeliest
from quizgen.marking.slips.catalogue import slips_of
from quizgen.marking.slips.sheets import Sheets
from quizgen.marking.slips.trials import NO_SLIP, Solver, Trials

_NOISE = 1e-9
_MANNERS = 3
"""Working unrounded; from one's answers as written; and rounding every step as well."""

# The odds that each observation gives on a slip, against wrong answers that have nothing in common.
_SPOILT_BUT_UNFITTED = 0.1
_UNRELATED_ERROR = 0.5
_FURTHER_MISTAKE = 0.1
_MOST_FROM_A_LISTED_MISTAKE = 15
_MOST_FROM_OTHER_ANSWERS = 5
_ZERO_OR_REPEAT = 10

# A stray answer is spread over about so many times its error, or over this share of its size if that is less.
_SPREAD_OF_ERROR, _SPREAD_OF_SIZE, _SPREAD_OF_NONSENSE = 3.5, 0.7, 10


class Cases:
    """A case is a student with some listed mistakes. Arrays have a row for each, and a column a box."""

    def __init__(self, sheets: Sheets, students: Sequence[int]) -> None:
        self.sheets, problem = sheets, sheets.problem
        self.inputs = {name: sheets.values[name] for name in problem.inputs}
        self.slips = slips_of(problem, tuple(values.shape[1] for values in self.inputs.values()))
        self.names = [part.name for part in sheets.parts]
        behind = [problem.steps.behind([name]) for name in self.names]
        self.reach = np.array([[not slip.changed.isdisjoint(one) for one in behind] for slip in self.slips])
        """For each slip, the boxes that it may spoil."""
        self._leads_to = np.array([[name in one for one in behind] for name in self.names])
        np.fill_diagonal(self._leads_to, False)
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
        self.answered = list(compress(self.names, np.isfinite(self.given).any(axis=0)))
        """Only these boxes are worth solving for: an online sheet is checked while most are empty."""
        self.is_right = np.isfinite(self.given) & ~self.is_wrong
        self.is_nonsense = sheets.is_nonsense[rows]
        self.wrong_answers = np.where(self.is_wrong, self.given, np.nan)
        self._rounding = np.maximum(
            half_a_figure(self.given) * (self.given != 0), _NOISE * np.abs(sheets.keys[rows])
        )
        self._absolute = np.array([part.tolerance.absolute for part in sheets.parts])
        widths = [
            np.maximum(relative_width(part, sheets.keys[rows, box]), part.tolerance.relative)
            for box, part in enumerate(sheets.parts)
        ]
        self._relative = np.stack(widths, axis=1)
        self._compare_with_no_slip()

    def _mistakes_to_try(self, row: int) -> Iterator[tuple[MistakesMade, int]]:
        """Yields the mistakes recognised; none, as a slip can pass for one; and each further one."""
        sheets, known = self.sheets, likeliest(self.sheets.mistakes[row])
        yield known, -1
        if known:
            yield (), -1
        unexplained = np.flatnonzero(sheets.needs_explaining[row] & ~sheets.is_listed[row]).tolist()
        for box in unexplained if len(unexplained) > 1 else ():
            for mistake in sheets.parts[box].mistakes:
                yield (*known, MistakeMade(self.names[box], mistake)), box

    def _compare_with_no_slip(self) -> None:
        """Finds the open boxes: those that no working gives without a slip. Only they are evidence."""
        cases = np.arange(len(self.rows))
        nothing = np.zeros(len(cases))
        trials = Trials(cases, np.full(len(cases), NO_SLIP), nothing, nothing, nothing)
        # Only a slip lets a zero be carried, so the digits of an answer worked from one are evidence.
        carried = np.where(self.is_nonsense & (self.given == 0), np.nan, self.given)
        expected = self._expected(trials, [self.given * np.nan, carried, carried])
        self.unslipped = expected[0]
        """What each case's mistakes alone give."""
        self._error, fits = self._errors(trials, expected)
        is_repeat = np.tril(self.given[:, :, None] == self.given[:, None, :], -1).any(axis=2)
        self._is_cheap = is_repeat | (self.given == 0)
        self.is_open = self.sheets.needs_explaining[self.rows] & ~fits

    def _expected(self, trials: Trials, carried: list[Array]) -> Array:
        """The answers by manner, trial and box."""
        count = len(trials.case)
        every = trials.take(np.tile(np.arange(count), _MANNERS))
        rounds = np.arange((_MANNERS - 1) * count, _MANNERS * count)
        answers, _ = self.solver.solve(every, np.vstack(carried), self.answered, rounds)
        return answers.reshape(_MANNERS, count, -1)

    def true_values(self, name: str, reading: int, case: Array) -> Array:
        values = self.sheets.values[name][:, reading]
        true: Array = np.broadcast_to(values, len(self.sheets.given))[self.rows[case]]
        return true

    def width(self, case: Array, sizes: Array) -> Array:
        """How far an answer may be from a value of this size, and still fit it."""
        band = np.maximum(self._relative[case] * sizes, self._absolute)
        width: Array = np.maximum(band, self._rounding[case])
        return width

    def _errors(self, trials: Trials, expected: Array) -> tuple[Array, Array]:
        """How far each answer is from a trial's, in the nearest manner of working; and whether it fits."""
        given, rounding = self.given[trials.case], self._rounding[trials.case]
        errors, sizes = np.abs(expected - given), np.abs(expected)
        width = self.width(trials.case, sizes)
        # Anyone can get next to nothing, so near zero only the digits count.
        is_telling = (sizes > width) | (errors <= np.maximum(USUAL_WIDTH * sizes, rounding))
        fits = np.isfinite(errors) & (errors <= width) & (is_telling | ~self.is_wrong[trials.case])
        return np.maximum(np.fmin.reduce(errors), rounding), fits.any(axis=0)

    def is_roughly(self, trials: Trials, expected: Array) -> Array:
        """Whether each trial comes near enough to its anchor to be worth weighing."""
        given = self.given[trials.case, trials.anchor]
        width = np.maximum(USUAL_WIDTH * np.abs(given), self._absolute[trials.anchor])
        is_near: Array = np.abs(expected - given) <= 1.5 * width + self._rounding[trials.case, trials.anchor]
        return is_near

    def carried(self, trials: Trials) -> Array:
        """The answers that each trial goes on with: all but nonsense that its slip cannot explain."""
        is_left_out = self.is_nonsense[trials.case] & ~self.reach[trials.slip]
        return np.where(is_left_out, np.nan, self.given[trials.case])

    def weigh(self, trials: Trials) -> tuple[Array, Array]:
        """Returns the odds on each trial, and the wrong answers that it explains."""
        case, reach = trials.case, self.reach[trials.slip]
        is_wrong, carried = self.is_wrong[case], self.carried(trials)
        unrelated = np.where(is_wrong & ~reach, carried, np.nan)
        expected = self._expected(trials, [unrelated, carried, carried])
        # Unrounded working is no longer the student's once they have written something else.
        stays = np.abs(expected[0] - self.given[case]) <= self.width(case, np.abs(expected[0]))
        expected[0][((is_wrong & reach & ~stays) @ self._leads_to) & is_wrong] = np.nan
        error, fits = self._errors(trials, expected)
        explained = fits & reach & is_wrong
        is_contradicted = (reach & ~fits & (self.is_right[case] | self.is_nonsense[case])).any(axis=1)
        odds = trials.prior * self._odds_by_box(trials, error, fits & reach).prod(axis=1)
        odds *= np.where(self.further_box[case] < 0, 1, _FURTHER_MISTAKE)
        return np.where(self._is_confirmed(trials, error, explained) & ~is_contradicted, odds, 0), explained

    def _odds_by_box(self, trials: Trials, error: Array, fits: Array) -> Array:
        case, size = trials.case, np.abs(self.given[trials.case])
        spread = np.fmin(_SPREAD_OF_ERROR * self._error[case], _SPREAD_OF_SIZE * size)
        fitting = np.where(self.is_nonsense[case], _SPREAD_OF_NONSENSE * size, spread) / error
        is_listed = self.sheets.is_plainly_listed[self.rows[case]]
        fitting = np.where(is_listed, np.minimum(fitting, _MOST_FROM_A_LISTED_MISTAKE), fitting)
        fitting = np.where(self._is_cheap[case], _ZERO_OR_REPEAT, fitting)
        unfitting = np.where(self.reach[trials.slip], _SPOILT_BUT_UNFITTED, _UNRELATED_ERROR)
        # An answer that needs no slip still favours one that comes nearer to its digits.
        nearer = np.clip(self._error[case] / error, 1 / _MOST_FROM_OTHER_ANSWERS, _MOST_FROM_OTHER_ANSWERS)
        other = np.where(fits & np.isfinite(nearer), nearer, 1)
        odds = np.where(self.is_open[case], np.where(fits, fitting, unfitting), other)
        fitted = np.flatnonzero(self.is_fitted[trials.slip])
        odds[fitted, trials.anchor[fitted]] = 1  # It was made to fit that box.
        return odds

    def _is_confirmed(self, trials: Trials, error: Array, explained: Array) -> Array:
        """Whether enough open boxes fit: two, but for a habit."""
        case, each = trials.case, np.arange(len(trials.case))
        evidence = explained & self.is_open[case]
        count, telling = evidence.sum(axis=1), (evidence & ~self._is_cheap[case]).sum(axis=1)
        # A miscopy that gives nonsense to the last figure is confirmed by what was worked on from it.
        gives_nonsense = (evidence & self.is_nonsense[case] & (error <= 2 * self._rounding[case])).any(axis=1)
        is_enough = (count > 1) | self.is_habit[trials.slip] | (gives_nonsense & (explained.sum(axis=1) > 1))
        is_enough &= telling > self.is_fitted[trials.slip]
        further = self.further_box[case]
        is_enough &= (further < 0) | (evidence[each, further] & (count > 1))
        confirmed: Array = is_enough & evidence[each, trials.anchor]
        return confirmed
