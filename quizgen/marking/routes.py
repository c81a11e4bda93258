"""The routes by which a student may have reached an answer, given what they wrote before it."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from quizgen.problems.parts import Mistake

_ALL_SUBSETS_UP_TO = 4

Names = tuple[str, ...]


class MistakeMade(NamedTuple):
    part: str
    """The part at which it was recognised."""
    mistake: Mistake


MistakesMade = tuple[MistakeMade, ...]


class Route(NamedTuple):
    """A way of solving the problem: with some listed mistakes, and some of the student's answers carried."""

    mistakes: MistakesMade = ()
    wrong: Names = ()
    """Wrong answers that are carried."""
    rounded: Names = ()
    """Right answers that are carried as they were typed."""
    is_main: bool = False
    """Small slips are looked for on the likeliest routes only, or one would always fit by chance."""

    @property
    def has_error(self) -> bool:
        return bool(self.mistakes or self.wrong)

    @property
    def is_the_keys(self) -> bool:
        """Whether it is the key's own route, which takes nothing from the student."""
        return not (self.mistakes or self.wrong or self.rounded)

    @property
    def sources(self) -> Names:
        """The parts that feedback names as those that it follows from."""
        if not self.has_error:
            return self.rounded
        names = [made.part for made in self.mistakes]
        return tuple(dict.fromkeys([*names, *self.wrong]))


def likeliest(mistakes: MistakesMade) -> MistakesMade:
    """Keeps the first mistake of each part. Any others are rivals, which gave much the same answer."""
    firsts: dict[str, MistakeMade] = {}
    for made in mistakes:
        firsts.setdefault(made.part, made)
    return tuple(firsts.values())


@lru_cache(maxsize=4096)
def possible_routes(mistakes: MistakesMade, wrong: Names, rounded: Names) -> Sequence[Route]:
    """Lists the routes of a student who may have kept any of their mistakes and used any wrong answer."""
    each_alone = [(made,) for made in mistakes]
    routes = []
    for kept in dict.fromkeys([(), *each_alone, likeliest(mistakes)]):
        for used in _subsets(wrong):
            takes_nothing = not kept and not used
            takes_everything = kept == likeliest(mistakes) and used == wrong
            routes.append(Route(kept, used, is_main=takes_nothing or takes_everything))
        if rounded:
            routes.append(Route(kept, wrong, rounded))
    return tuple(routes)


def _subsets(names: Names) -> list[Names]:
    """Lists every subset of a few names, but only the smallest and largest subsets of many."""
    count = len(names)
    sizes = range(count + 1) if count <= _ALL_SUBSETS_UP_TO else (0, 1, count - 1, count)
    subsets: list[Names] = []
    for size in sizes:
        subsets += combinations(names, size)
    return subsets
