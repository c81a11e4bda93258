"""Explains wrong numbers: as follow-through, a listed mistake, or a slip that any problem can have.

Each explanation is the problem solved along a route: with some of the student's own answers carried, and
some of the mistakes that they are known to have made. All students' routes are solved as arrays.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple, get_args

import numpy as np

from quizgen.exams.marking_settings import MarkingSettings
from quizgen.expressions.evaluation import Values
from quizgen.expressions.formula import Formula
from quizgen.expressions.functions import Array
from quizgen.marking.closeness import is_near, is_out_by_tens, is_telling, matches, matches_carried
from quizgen.marking.routes import MistakeMade, MistakesMade, Names, Route, possible_routes
from quizgen.problems.parts import Mistake, NumberPart
from quizgen.problems.problem import Problem

ABSURD = 1e4
"""An answer so many times too large is not carried, unless a known slip explains it."""

_NOTICEABLE_ROUNDING = 1e-5

Cause = Literal["follows", "listed", "near", "sign", "power of ten"]
"""In order of preference, for an answer that several would explain."""
_RANK = {cause: rank for rank, cause in enumerate(get_args(Cause))}


class Explanation(NamedTuple):
    cause: Cause
    share: float
    sources: Names = ()
    """The parts that it follows from."""
    mistake: Mistake | None = None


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
        self.explanations: dict[str, dict[int, Explanation]] = {part.name: {} for part in self.parts}
        self._may_carry = np.zeros(count, bool)
        self._is_rounded: dict[str, list[bool]] = {}
        self._wrong_answers: list[Names] = [()] * count
        self._mistakes_made: list[MistakesMade] = [()] * count

    def explain(self, may_carry: Array) -> None:
        """Fills in `right` and `explanations`. Call it once `given` and `derived` are filled in."""
        self._may_carry = may_carry & (self.settings.follow_through > 0)
        mistakes_tried: dict[NumberPart, dict[int, MistakesMade]] = {}
        for part in self.parts:
            wrong_rows = self._compare_with_key(part)
            if wrong_rows:
                mistakes_tried[part] = {row: self._mistakes_made[row] for row in wrong_rows}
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
            values = self._solve(names, batch.rows, batch.mistakes, self._carried(batch))
            for place, route in enumerate(batch.routes):
                if not (route.is_main and route.has_error):
                    continue
                own = values_of_row(values, names, place)
                if all(np.isfinite(value).all() for value in own.values()):
                    yield int(batch.rows[place]), route.sources, own

    def _compare_with_key(self, part: NumberPart) -> list[int]:
        """Notes which answers are right, and returns the rows of the wrong ones."""
        key, given = self.keys[part.name], self.given[part.name]
        is_right = part.tolerance.accepts(key, given)
        differs = np.abs(given - key) > _NOTICEABLE_ROUNDING * np.abs(key)
        self.right[part.name] = is_right
        self._is_rounded[part.name] = (is_right & differs).tolist()
        return _true_places(np.isfinite(given) & ~is_right)

    def _retry_with_later_mistakes(self, part: NumberPart, tried: dict[int, MistakesMade]) -> None:
        """Looks again at unexplained answers, which a mistake that a later part lists may have spoilt."""
        rows = []
        for row, mistakes in tried.items():
            if row not in self.explanations[part.name] and self._mistakes_made[row] != mistakes:
                rows.append(row)
        if rows:
            self._explain_part(part, rows)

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
        if not self._may_carry[row]:
            return possible_routes((), (), ())
        mistakes = [one for one in self._mistakes_made[row] if not relevant.isdisjoint(one.mistake.instead)]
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

    def _expected(self, part: NumberPart, rows: Array, mistakes: MistakesMade, carried: Values) -> Array:
        """The answer that each route gives."""
        if not mistakes and not carried:
            key: Array = self.keys[part.name][rows]
            return key
        return _answers(self._solve(frozenset([part.name]), rows, mistakes, carried), part, len(rows))

    def _explain_part(self, part: NumberPart, rows: list[int]) -> None:
        earlier = self.problem.steps.behind([part.name]) - {part.name}
        is_repeat = self._only_repeats(part, earlier)
        for batch in self._batches(earlier, rows):
            self._try_batch(part, batch, is_repeat[batch.rows])

    def _try_batch(self, part: NumberPart, batch: _Batch, is_repeat: Array) -> None:
        """Tries each route as it stands, then with a small slip, then with each mistake of this part."""
        key, given = self.keys[part.name][batch.rows], self.given[part.name][batch.rows]
        carried = self._carried(batch)
        is_the_keys = np.array([route.is_the_keys for route in batch.routes])
        is_main = np.array([route.is_main for route in batch.routes])
        is_eligible = is_the_keys | ~is_repeat

        expected = self._expected(part, batch.rows, batch.mistakes, carried)
        follows = matches_carried(part, key, expected, given) & is_eligible & ~is_the_keys
        self._record(part, batch, follows, "follows", credit=1)
        for cause, credit, fits in self._small_slips(part, key, expected, given):
            self._record(part, batch, fits & is_eligible & is_main, cause, credit)

        for mistake in part.mistakes:
            mistakes = (*batch.mistakes, MistakeMade(part.name, mistake))
            expected = self._expected(part, batch.rows, mistakes, carried)
            fits = matches(part, key, expected, given) & is_eligible
            if fits.any():
                fits &= is_the_keys | is_telling(part, expected, given)
                self._record(part, batch, fits, "listed", mistake.credit, mistake)

    def _small_slips(
        self, part: NumberPart, key: Array, expected: Array, given: Array
    ) -> Iterator[tuple[Cause, float, Array]]:
        """Yields each slip that any problem can have, its credit, and which answers it fits."""
        settings = self.settings
        if part.near:
            band, credit = part.near
            yield "near", credit, band.accepts(expected, given)
        elif settings.near:
            yield "near", settings.near.credit, is_near(part, settings.near, expected, given)
        yield "sign", settings.sign_error, matches_carried(part, key, expected, -given)
        yield "power of ten", settings.power_of_ten, is_out_by_tens(part, expected, given)

    def _only_repeats(self, part: NumberPart, earlier: set[str]) -> Array:
        """Finds the answers that repeat an unexplained wrong one, although the true answers differ."""
        given = self.given[part.name]
        repeats, should_repeat = np.zeros((2, len(given)), bool)
        for name in earlier & self.right.keys():
            should_repeat |= part.tolerance.accepts(self.keys[part.name], self.keys[name])
            for row in _true_places((self.given[name] == given) & ~self.right[name]):
                explanation = self.explanations[name].get(row)
                if explanation is None or explanation.mistake is None:
                    repeats[row] = True
        only_repeats: Array = repeats & ~should_repeat
        return only_repeats

    def _record(
        self,
        part: NumberPart,
        batch: _Batch,
        fits: Array,
        cause: Cause,
        credit: float,
        mistake: Mistake | None = None,
    ) -> None:
        """Records an explanation for the student of each route that fits."""
        for place in _true_places(fits):
            route = batch.routes[place]
            share = credit * self.settings.follow_through if route.has_error else credit
            self._keep_better(part, int(batch.rows[place]), Explanation(cause, share, route.sources, mistake))

    def _keep_better(self, part: NumberPart, row: int, new: Explanation) -> None:
        """Keeps the simpler of a student's explanations, with the larger of their shares."""
        explanations = self.explanations[part.name]
        old = explanations.get(row)
        if old is None:
            explanations[row] = new
            return
        simpler = min(old, new, key=lambda one: (_RANK[one.cause], len(one.sources)))
        explanations[row] = simpler._replace(share=max(old.share, new.share))

    def _follow_formulas(self, part: NumberPart) -> None:
        """Credits a number that is what the student's own wrong formula for it gives."""
        name = part.name
        for source, values in self.derived.items():
            if self.problem.parts[source].spec.formula != name:
                continue
            expected = values / part.variable.unit.size
            fits = matches_carried(part, self.keys[name], expected, self.given[name])
            for row in _true_places(fits & self._may_carry & ~self.right[name]):
                self._keep_better(part, row, Explanation("follows", self.settings.follow_through, (source,)))

    def _note_what_carries(self, part: NumberPart, wrong_rows: list[int]) -> None:
        """Notes the wrong answers and the mistakes that later parts may follow from."""
        key, given = self.keys[part.name], self.given[part.name]
        is_filler = self._is_filler(part).tolist()
        is_absurd = (np.abs(given) / ABSURD > np.maximum(np.abs(key), 1)).tolist()
        for row in wrong_rows:
            explanation = self.explanations[part.name].get(row)
            is_believable = explanation is not None or not is_absurd[row]
            if is_believable and not is_filler[row]:
                self._wrong_answers[row] += (part.name,)
            if explanation and explanation.mistake:
                self._mistakes_made[row] += (MistakeMade(part.name, explanation.mistake),)

    def _is_filler(self, part: NumberPart) -> Array:
        """Finds the answers that also stand in two or more boxes whose keys are different."""
        key, given = self.keys[part.name], self.given[part.name]
        copies = np.zeros(len(given), int)
        for name, other_key in self.keys.items():
            copies += (self.given[name] == given) & (other_key != key)
        return copies >= 2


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
