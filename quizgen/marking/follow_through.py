"""Explains wrong numbers: as follow-through, a listed mistake, or a slip that any problem can have.

Each explanation is the problem solved along a route: with some of the student's own answers carried, and
some of the mistakes that they are known to have made. All students' routes are solved as arrays.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import combinations
from typing import NamedTuple

import numpy as np

from quizgen.exams.marking_settings import MarkingSettings
from quizgen.expressions.evaluation import Values
from quizgen.expressions.functions import Array
from quizgen.marking.closeness import is_near, is_out_by_tens, is_telling, matches, matches_carried
from quizgen.problems.parts import Mistake, NumberPart
from quizgen.problems.problem import Problem

ABSURD = 1e4
"""An answer so many times too large is not carried, unless a known slip explains it."""

_ALL_SUBSETS_UP_TO = 4
_KINDS = ("follows", "listed", "near", "sign", "power of ten")
"""Where several explanations fit, the first is given, with the best share of any."""

Names = tuple[str, ...]
Slips = tuple[tuple[str, Mistake], ...]
"""Listed mistakes, each with the part at which it was recognised."""


class Route(NamedTuple):
    slips: Slips = ()
    wrong: Names = ()
    """Wrong answers that are carried."""
    rounded: Names = ()
    """Right answers that are carried as they were typed."""
    is_main: bool = False
    """Small slips are looked for on the likeliest routes only, or one would always fit by chance."""


class Finding(NamedTuple):
    kind: str
    share: float
    sources: Names = ()
    """The parts that it follows from."""
    mistake: Mistake | None = None


class FollowThrough:
    """The numbers of all students who share a problem. Arrays have a row for each, in the part's own unit."""

    def __init__(self, problem: Problem, inputs: Values, count: int, settings: MarkingSettings) -> None:
        self.problem, self.settings = problem, settings
        self._inputs = inputs
        self.values = problem.steps.solve(inputs)
        order = list(problem.steps)
        self.parts = sorted(problem.number_parts, key=lambda part: order.index(part.name))
        self.keys = {part.name: _column(self.values, part, count) for part in self.parts}
        self.given = {part.name: np.full(count, np.nan) for part in self.parts}
        self.derived: dict[str, Array] = {}
        """By formula part: what each student's own wrong formula gives, in SI; NaN for the others."""
        self.right: dict[str, Array] = {}
        self.findings: dict[str, dict[int, Finding]] = {part.name: {} for part in self.parts}
        self._may_carry = np.zeros(count, bool)
        self._wrong: dict[int, Names] = defaultdict(tuple)
        self._rounded: dict[str, list[bool]] = {}
        self._slips: dict[int, Slips] = defaultdict(tuple)

    def explain(self, may_carry: Array) -> None:
        """Call once `given` and `derived` are filled in."""
        self._may_carry = may_carry & (self.settings.follow_through > 0)
        tried = {}
        for part in self.parts:
            key, given = self.keys[part.name], self.given[part.name]
            right = self.right[part.name] = part.tolerance.accepts(key, given)
            self._rounded[part.name] = (right & (np.abs(given - key) > 1e-5 * np.abs(key))).tolist()
            rows = np.flatnonzero(np.isfinite(given) & ~right).tolist()
            if rows:
                tried[part] = {row: self._slips[row] for row in rows}
                self._explain_part(part, rows)
                self._follow_formulas(part)
                self._remember(part, rows)
        # A mistake that only a later part lists may also be what spoilt an earlier one.
        for part, slips in tried.items():
            found = self.findings[part.name]
            if rows := [row for row in slips if row not in found and self._slips[row] != slips[row]]:
                self._explain_part(part, rows)

    def carried_values(
        self, names: frozenset[str], rows: Sequence[int]
    ) -> Iterator[tuple[int, Names, Values]]:
        """For a choice that the numbers decide: the steps as each student's own working has them."""
        for slips, (at, routes) in self._routes(self.problem.steps.behind(names), rows).items():
            values = self._solve(names, at, slips, self._carried(at, routes))
            for place, (row, route) in enumerate(zip(at.tolist(), routes, strict=True)):
                if route.is_main and (route.wrong or route.slips):
                    own = {name: values[name][min(place, len(values[name]) - 1)][None] for name in names}
                    if all(np.isfinite(value).all() for value in own.values()):
                        yield row, _sources(route), own

    def _routes(self, behind: set[str], rows: Sequence[int]) -> dict[Slips, tuple[Array, list[Route]]]:
        earlier = [(name, flags) for name, flags in self._rounded.items() if name in behind]
        routes_of = cache(_routes_of)
        grouped: dict[Slips, tuple[list[int], list[Route]]] = defaultdict(lambda: ([], []))
        for row in rows:
            known: tuple[Slips, Names, Names] = (), (), ()
            if self._may_carry[row]:
                known = (
                    tuple(slip for slip in self._slips[row] if not behind.isdisjoint(slip[1].instead)),
                    tuple(name for name in self._wrong[row] if name in behind),
                    tuple(name for name, flags in earlier if flags[row]),
                )
            for route in routes_of(*known):
                at, routes = grouped[route.slips]
                at.append(row)
                routes.append(route)
        return {slips: (np.array(at), routes) for slips, (at, routes) in grouped.items()}

    def _carried(self, at: Array, routes: list[Route]) -> dict[str, Array]:
        places = defaultdict(list)
        for place, route in enumerate(routes):
            for name in route.wrong + route.rounded:
                places[name].append(place)
        carried = {name: np.full((len(at), 1), np.nan) for name in places}
        for name, chosen in places.items():
            carried[name][chosen, 0] = self.given[name][at[chosen]] * self.problem.scope[name].unit.size
        return carried

    def _solve(self, wanted: frozenset[str], at: Array, slips: Slips, carried: Values) -> Values:
        instead = {name: formula for _, mistake in slips for name, formula in mistake.instead.items()}
        inputs = {name: values[at] for name, values in self._inputs.items()}
        return self.problem.steps.solve(inputs, wanted=wanted, instead=instead, carried=carried)

    def _explain_part(self, part: NumberPart, rows: list[int]) -> None:
        wanted = frozenset([part.name])
        earlier = self.problem.steps.behind(wanted) - wanted
        is_trivial = self._is_trivial(part, earlier)
        for slips, (at, routes) in self._routes(earlier, rows).items():
            carried = self._carried(at, routes)
            key, given = self.keys[part.name][at], self.given[part.name][at]
            is_plain = np.array([not (route.slips or route.wrong or route.rounded) for route in routes])
            counts = is_plain | ~is_trivial[at]
            for mistake in (None, *part.mistakes):
                all_slips = (*slips, (part.name, mistake)) if mistake else slips
                values = self._solve(wanted, at, all_slips, carried) if all_slips or carried else None
                expected = _column(values, part, len(at)) if values else key
                fits = matches(part, key, expected, given)
                if not fits.any() and mistake:
                    continue
                fits &= is_plain | is_telling(part, expected, given)
                if mistake:
                    self._note(part, "listed", mistake.credit, at, routes, fits & counts, mistake)
                else:
                    self._note(part, "follows", 1, at, routes, fits & counts & ~is_plain)
                    is_main = counts & np.array([route.is_main for route in routes])
                    for kind, credit, slipped in self._small_slips(part, key, expected, given):
                        self._note(part, kind, credit, at, routes, slipped & is_main)

    def _small_slips(
        self, part: NumberPart, key: Array, expected: Array, given: Array
    ) -> Iterator[tuple[str, float, Array]]:
        settings = self.settings
        if part.near:
            yield "near", part.near[1], part.near[0].accepts(expected, given)
        elif settings.near:
            yield "near", settings.near.credit, is_near(part, settings.near, expected, given)
        yield "sign", settings.sign_error, matches_carried(part, key, expected, -given)
        yield "power of ten", settings.power_of_ten, is_out_by_tens(part, expected, given)

    def _is_trivial(self, part: NumberPart, earlier: set[str]) -> Array:
        """The answer only repeats an unexplained wrong one, although the true answers differ."""
        given = self.given[part.name]
        repeats, should_repeat = np.zeros((2, len(given)), bool)
        for name in earlier & self.right.keys():
            rows = np.flatnonzero((self.given[name] == given) & ~self.right[name]).tolist()
            findings = self.findings[name]
            repeats[[row for row in rows if not (row in findings and findings[row].mistake)]] = True
            should_repeat |= part.tolerance.accepts(self.keys[part.name], self.keys[name])
        trivial: Array = repeats & ~should_repeat
        return trivial

    def _note(
        self,
        part: NumberPart,
        kind: str,
        credit: float,
        at: Array,
        routes: list[Route],
        fits: Array,
        mistake: Mistake | None = None,
    ) -> None:
        for place in np.flatnonzero(fits).tolist():
            route = routes[place]
            share = credit * (self.settings.follow_through if route.slips or route.wrong else 1)
            self._keep_better(part, int(at[place]), Finding(kind, share, _sources(route), mistake))

    def _keep_better(self, part: NumberPart, row: int, new: Finding) -> None:
        old = self.findings[part.name].get(row, new)
        best = min(old, new, key=lambda found: (_KINDS.index(found.kind), len(found.sources)))
        self.findings[part.name][row] = best._replace(share=max(old.share, new.share))

    def _follow_formulas(self, part: NumberPart) -> None:
        name = part.name
        for source, values in self.derived.items():
            if self.problem.parts[source].spec.formula == name:
                expected = values / part.variable.unit.size
                fits = matches_carried(part, self.keys[name], expected, self.given[name])
                for row in np.flatnonzero(fits & self._may_carry & ~self.right[name]).tolist():
                    self._keep_better(part, row, Finding("follows", self.settings.follow_through, (source,)))

    def _remember(self, part: NumberPart, rows: list[int]) -> None:
        """What later parts may follow from."""
        key, given = self.keys[part.name], self.given[part.name]
        same = sum((self.given[name] == given) & (other != key) for name, other in self.keys.items())
        is_junk = (np.asarray(same) >= 2).tolist()
        is_absurd = (np.abs(given) / ABSURD > np.maximum(np.abs(key), 1)).tolist()
        for row in rows:
            found = self.findings[part.name].get(row)
            if not is_junk[row] and (found or not is_absurd[row]):
                self._wrong[row] += (part.name,)
            if found and found.mistake:
                self._slips[row] += ((part.name, found.mistake),)


def _column(values: Values, part: NumberPart, count: int) -> Array:
    return np.broadcast_to(values[part.name][:, 0] / part.variable.unit.size, count)


def _sources(route: Route) -> Names:
    return tuple(dict.fromkeys((*(name for name, _ in route.slips), *route.wrong))) or route.rounded


def _routes_of(slips: Slips, wrong: Names, rounded: Names) -> list[Route]:
    """The student may have used any of their wrong answers and kept any of their mistakes."""
    sizes = range(len(wrong) + 1) if len(wrong) <= _ALL_SUBSETS_UP_TO else (0, 1, len(wrong) - 1, len(wrong))
    subsets = [subset for size in sizes for subset in combinations(wrong, size)]
    routes = []
    for kept in dict.fromkeys([(), *((slip,) for slip in slips), slips]):
        for subset in subsets:
            is_main = (kept, subset) in (((), ()), (slips, wrong))
            routes.append(Route(kept, subset, (), is_main))
        if rounded:
            routes.append(Route(kept, wrong, rounded))
    return routes
