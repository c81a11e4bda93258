"""Explains wrong numbers: as follow-through, a listed mistake, or a slip that any problem can have.

Each explanation is the problem solved along a route: with some of the student's own answers carried, and
some of the mistakes that they are known to have made. All students' routes are solved as arrays.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from quizgen.exams.marking_settings import MarkingSettings
from quizgen.expressions.evaluation import Values
from quizgen.expressions.formula import Formula
from quizgen.expressions.functions import Array
from quizgen.marking.closeness import is_plainly, is_telling, matches, matches_carried, small_slips
from quizgen.marking.explanations import Explanation, better
from quizgen.marking.nonsense import is_filler, makes_sense, may_repeat
from quizgen.marking.routes import MistakeMade, MistakesMade, Names, Route, possible_routes
from quizgen.marking.slips.sheets import Finding
from quizgen.problems.parts import NumberPart
from quizgen.problems.problem import Problem

_NOTICEABLE_ROUNDING = 1e-5


class _Batch(NamedTuple):
    """Routes that have the same mistakes, and so can be solved together."""

    mistakes: MistakesMade
    routes: list[Route]
    rows: Array
    """The student of each route."""


class FollowThrough:
    """The numbers of all students who share a problem. Arrays have a row for each, in the part's own unit."""

    def __init__(self, problem: Problem, inputs: Values, count: int, settings: MarkingSettings) -> None:
        self.problem, self.settings = problem, settings
        self._inputs = inputs
        self.values = problem.steps.solve(inputs)
        order = list(problem.steps)
        self.parts = sorted(problem.number_parts, key=lambda part: order.index(part.name))
        self.keys = {part.name: _answers(self.values, part, count) for part in self.parts}
        self.given = {part.name: np.full(count, np.nan) for part in self.parts}
        self.derived: dict[str, Array] = {}
        """By formula part: what each student's own wrong formula gives, in SI; NaN for the others."""
        self.right: dict[str, Array] = {}
        self.wrong: dict[str, Array] = {}
        self.picked = {part.name: np.zeros(count, bool) for part in self.parts}
        """The answers that were chosen from a list, and so show no arithmetic."""
        self.nonsense = {part.name: np.zeros(count, bool) for part in self.parts}
        """The wrong answers that are not carried."""
        self.slips: dict[int, Finding] = {}
        self.explanations: dict[str, dict[int, Explanation]] = {part.name: {} for part in self.parts}
        self.may_carry = np.zeros(count, bool)
        self._is_rounded: dict[str, list[bool]] = {}
        self._wrong_answers: list[Names] = [()] * count
        self.mistakes_made: list[MistakesMade] = [()] * count

    def explain(self, may_carry: Array) -> None:
        """Fills in `right` and `explanations`. Call it once `given` and `derived` are filled in."""
        self.may_carry = may_carry & (self.settings.follow_through > 0)
        mistakes_tried: dict[NumberPart, dict[int, MistakesMade]] = {}
        for part in self.parts:
            wrong_rows = self._compare_with_key(part)
            if wrong_rows:
                mistakes_tried[part] = {row: self.mistakes_made[row] for row in wrong_rows}
                self._explain_part(part, wrong_rows)
                self._follow_formulas(part)
                self._note_what_carries(part, wrong_rows)
        for part, tried in mistakes_tried.items():
            self._retry_with_later_mistakes(part, tried)

    def carried_values(
        self, names: frozenset[str], rows: Sequence[int]
    ) -> Iterator[tuple[int, Names, Values]]:
        """Yields each row, the parts that it carries, and the values that its own working gives `names`.

        A choice that the numbers decide is judged by these.
        """
        for batch in self._batches(self.problem.steps.behind(names), rows):
            carried = self._carried(batch)
            for name, is_right in self.right.items():  # A choice must agree with their right answers too.
                size = self.problem.scope[name].unit.size
                right = np.where(is_right, self.given[name] * size, np.nan)[batch.rows, None]
                carried[name] = np.fmin(carried.get(name, np.nan), right)
            values = self._solve(names, batch.rows, batch.mistakes, carried)
            for place, route in enumerate(batch.routes):
                if not (route.is_main and route.has_error):
                    continue
                own = values_of_row(values, names, place)
                if all(np.isfinite(value).all() for value in own.values()):
                    yield int(batch.rows[place]), route.sources, own
        for row in self.slips.keys() & set(rows):
            found = self.slips[row]
            if all(np.isfinite(found.values[name]).all() for name in names):
                yield row, (found.first,), found.values

    def _compare_with_key(self, part: NumberPart) -> list[int]:
        """Notes which answers are right, and returns the rows of the wrong ones."""
        key, given = self.keys[part.name], self.given[part.name]
        is_right = part.tolerance.accepts(key, given)
        differs = np.abs(given - key) > _NOTICEABLE_ROUNDING * np.abs(key)
        self.right[part.name] = is_right
        self._is_rounded[part.name] = (is_right & differs).tolist()
        self.wrong[part.name] = np.isfinite(given) & ~is_right
        return _true_places(self.wrong[part.name])

    def _retry_with_later_mistakes(self, part: NumberPart, tried: dict[int, MistakesMade]) -> None:
        """Looks again at unexplained answers, which a mistake that a later part lists may have spoilt."""
        rows = []
        for row, mistakes in tried.items():
            if row not in self.explanations[part.name] and self.mistakes_made[row] != mistakes:
                rows.append(row)
        if rows:
            self._explain_part(part, rows, is_retry=True)

    def _batches(self, relevant: set[str], rows: Sequence[int]) -> Iterator[_Batch]:
        """Gathers these students' routes through the `relevant` inputs and steps."""
        routes: dict[MistakesMade, list[Route]] = defaultdict(list)
        owners: dict[MistakesMade, list[int]] = defaultdict(list)
        answered = [name for name in self._is_rounded if name in relevant]
        for row in rows:
            for route in self._routes_of(row, relevant, answered):
                routes[route.mistakes].append(route)
                owners[route.mistakes].append(row)
        for mistakes in routes:
            yield _Batch(mistakes, routes[mistakes], np.array(owners[mistakes]))

    def _routes_of(self, row: int, relevant: set[str], answered: list[str]) -> Sequence[Route]:
        if not self.may_carry[row]:
            return possible_routes((), (), ())
        mistakes = [one for one in self.mistakes_made[row] if not relevant.isdisjoint(one.mistake.instead)]
        wrong = [name for name in self._wrong_answers[row] if name in relevant]
        rounded = [name for name in answered if self._is_rounded[name][row]]
        return possible_routes(tuple(mistakes), tuple(wrong), tuple(rounded))

    def _carried(self, batch: _Batch) -> dict[str, Array]:
        """The students' own answers in SI, with a row for each route; NaN where it does not carry them."""
        places_by_name = defaultdict(list)
        for place, route in enumerate(batch.routes):
            for name in route.wrong + route.rounded:
                places_by_name[name].append(place)
        carried = {}
        for name, places in places_by_name.items():
            answers = self.given[name][batch.rows[places]]
            carried[name] = np.full((len(batch.rows), 1), np.nan)
            carried[name][places, 0] = answers * self.problem.scope[name].unit.size
        return carried

    def _solve(self, wanted: frozenset[str], rows: Array, mistakes: MistakesMade, carried: Values) -> Values:
        instead: dict[str, Formula] = {}
        for made in mistakes:
            instead |= made.mistake.instead
        inputs = {name: values[rows] for name, values in self._inputs.items()}
        return self.problem.steps.solve(inputs, wanted=wanted, instead=instead, carried=carried)

    def _expected(
        self, part: NumberPart, rows: Array, mistakes: MistakesMade, carried: Values
    ) -> tuple[Array, Values]:
        """The answer that each route gives, and the values behind it; none, if they are the key's."""
        if not mistakes and not carried:
            return self.keys[part.name][rows], {}
        values = self._solve(frozenset([part.name]), rows, mistakes, carried)
        return _answers(values, part, len(rows)), values

    def _explain_part(self, part: NumberPart, rows: list[int], *, is_retry: bool = False) -> None:
        earlier = self.problem.steps.behind([part.name]) - {part.name}
        is_repeat = self._only_repeats(part, earlier)
        for batch in self._batches(earlier, rows):
            self._try_batch(part, batch, is_repeat[batch.rows], is_retry)

    def _try_batch(self, part: NumberPart, batch: _Batch, is_repeat: Array, is_retry: bool) -> None:
        """Tries each route as it stands, then with a small slip, then with each mistake of this part."""
        key, given = self.keys[part.name][batch.rows], self.given[part.name][batch.rows]
        carried = self._carried(batch)
        is_the_keys = np.array([route.is_the_keys for route in batch.routes])
        is_main = np.array([route.is_main for route in batch.routes])
        is_eligible = is_the_keys | ~is_repeat

        expected, values = self._expected(part, batch.rows, batch.mistakes, carried)
        follows = matches_carried(part, key, expected, given) & is_eligible & ~is_the_keys
        if follows.any():
            follows &= is_plainly(expected, given) | self._keeps_to_answers(part, batch.rows, values)
            self._record(part, batch, follows, Explanation("follows", 1))
        for cause, credit, fits in () if is_retry else small_slips(self.settings, part, key, expected, given):
            if (fits := fits & is_eligible & is_main).any():
                fits &= is_the_keys | self._keeps_to_answers(part, batch.rows, values)
                self._record(part, batch, fits, Explanation(cause, credit))

        for mistake in part.mistakes:
            mistakes = (*batch.mistakes, MistakeMade(part.name, mistake))
            expected, values = self._expected(part, batch.rows, mistakes, carried)
            fits = matches(part, key, expected, given) & is_eligible
            if fits.any():
                is_plain = is_plainly(expected, given)
                fits &= is_the_keys | is_telling(part, expected, given)
                fits &= is_plain if is_retry else is_plain | self._keeps_to_answers(part, batch.rows, values)
                misses = np.where(is_plain, 0, np.abs(expected - given))
                self._record(part, batch, fits, Explanation("listed", mistake.credit, (), mistake), misses)

    def _keeps_to_answers(self, part: NumberPart, rows: Array, values: Values) -> Array:
        """Finds the routes that nowhere take another value than the student wrote."""
        keeps = np.ones(len(rows), bool)
        earlier = self.problem.steps.behind([part.name]) - {part.name}
        for other in self.parts:
            name = other.name
            if name in earlier and (is_wrong := self.wrong[name][rows]).any():
                key = self.keys[name][rows]
                taken = _answers(values, other, len(rows)) if values else key
                keeps &= ~is_wrong | matches(other, key, taken, self.given[name][rows])
        return keeps

    def _only_repeats(self, part: NumberPart, earlier: set[str]) -> Array:
        """Finds the answers that repeat an unexplained wrong one, and have no reason to."""
        given = self.given[part.name]
        repeats, should_repeat = np.zeros((2, len(given)), bool)
        for name in earlier & self.right.keys():
            for row in _true_places((self.given[name] == given) & ~self.right[name]):
                explanation = self.explanations[name].get(row)
                repeats[row] |= explanation is None or explanation.mistake is None
            if repeats.any():
                should_repeat |= may_repeat(self.problem, part, given, self.keys[part.name], self.keys[name])
        only_repeats: Array = repeats & ~should_repeat
        return only_repeats

    def _record(
        self, part: NumberPart, batch: _Batch, fits: Array, found: Explanation, misses: Array | None = None
    ) -> None:
        """Records an explanation for the student of each route that fits."""
        for place in _true_places(fits):
            route, row = batch.routes[place], int(batch.rows[place])
            share = found.share * self.settings.follow_through if route.has_error else found.share
            miss = 0 if misses is None else float(misses[place])
            self._keep_better(part, row, Explanation(found.cause, share, route.sources, found.mistake, miss))

    def _keep_better(self, part: NumberPart, row: int, new: Explanation) -> None:
        old = self.explanations[part.name].get(row)
        self.explanations[part.name][row] = better(old, new) if old else new

    def _follow_formulas(self, part: NumberPart) -> None:
        """Credits a number that is what the student's own wrong formula for it gives."""
        name = part.name
        for source, values in self.derived.items():
            if self.problem.parts[source].spec.formula != name:
                continue
            expected = values / part.variable.unit.size
            fits = matches_carried(part, self.keys[name], expected, self.given[name])
            for row in _true_places(fits & self.may_carry & ~self.right[name]):
                self._keep_better(part, row, Explanation("follows", self.settings.follow_through, (source,)))

    def _note_what_carries(self, part: NumberPart, wrong_rows: list[int]) -> None:
        """Notes the wrong answers and the mistakes that later parts may follow from."""
        fillers = is_filler(part, self.given, self.keys).tolist()
        sensible = makes_sense(self.problem, part, self.given[part.name], self.values).tolist()
        for row in wrong_rows:
            explanation = self.explanations[part.name].get(row)
            if (explanation or sensible[row]) and not fillers[row]:
                self._wrong_answers[row] += (part.name,)
            else:
                self.nonsense[part.name][row] = True
            if explanation and explanation.mistake:
                for mistake in (explanation.mistake, *explanation.rivals):
                    self.mistakes_made[row] += (MistakeMade(part.name, mistake),)


def values_of_row(values: Values, names: Iterable[str], row: int) -> dict[str, Array]:
    """Picks out one row of each of these values. A value that is the same for all has only one."""
    picked = {}
    for name in names:
        rows = values[name]
        picked[name] = rows if len(rows) == 1 else rows[row : row + 1]
    return picked


def _answers(values: Values, part: NumberPart, count: int) -> Array:
    return np.broadcast_to(values[part.name][:, 0] / part.variable.unit.size, count)


def _true_places(flags: Array) -> list[int]:
    places: list[int] = np.flatnonzero(flags).tolist()
    return places
