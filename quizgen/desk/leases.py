"""Keeps two markers from being given the same work. A lease is a courtesy: stamps prevent overwriting."""

import time
from collections.abc import Callable, Hashable, Iterable

SECONDS = 300


class Leases:
    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._held: dict[str, tuple[str, frozenset[Hashable], float]] = {}

    def take(self, seat: str, marker: str, work: Iterable[Hashable]) -> None:
        """Gives a browser this work, in place of whatever it had."""
        self._held[seat] = marker, frozenset(work), self._clock() + SECONDS

    def release(self, seat: str) -> None:
        self._held.pop(seat, None)

    def of_others(self, seat: str) -> dict[Hashable, str]:
        """Returns the work that other browsers hold, with each one's marker."""
        now, found = self._clock(), dict[Hashable, str]()
        for other, (marker, work, ends) in self._held.items():
            if other != seat and ends > now:
                found |= dict.fromkeys(work, marker)
        return found
