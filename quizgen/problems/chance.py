"""Random choices that depend on their keys alone.

Nothing here has state, and NumPy's generators are not used, so a draw is the same in any order,
in any process, and on any version of Python or NumPy. Changing a constant changes every exam.
"""

import hashlib
import json
from collections.abc import Iterable
from typing import TypeVar

import numpy as np

from quizgen.expressions.functions import Array

Item = TypeVar("Item", str, int)

_GOLDEN = np.uint64(0x9E3779B97F4A7C15)


def stream(*keys: str | int) -> int:
    """64 bits that follow from the keys."""
    return int.from_bytes(hashlib.sha256(json.dumps(keys).encode("ascii")).digest()[:8], "big")


def shuffled(items: Iterable[Item], *keys: str | int) -> list[Item]:
    return sorted(items, key=lambda item: stream(*keys, item))


def _mix(bits: Array) -> Array:
    """The SplitMix64 finaliser."""
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    mixed: Array = bits ^ (bits >> np.uint64(31))
    return mixed


def tickets(streams: Array, attempts: Array) -> Array:
    """One number for each attempt in each stream, from which all of its inputs follow."""
    return _mix(streams.astype(np.uint64) + (attempts.astype(np.uint64) + np.uint64(1)) * _GOLDEN)


def uniform(of_tickets: Array, name: str, columns: int = 1) -> Array:
    """Draws numbers in [0, 1), with a row for each ticket.

    They are keyed by name, so adding an input disturbs no other.
    """
    starts = _mix(of_tickets ^ np.uint64(stream(name)))[:, None]
    bits = _mix(starts + np.arange(1, columns + 1, dtype=np.uint64) * _GOLDEN)
    fractions: Array = (bits >> np.uint64(11)).astype(np.float64) / 2.0**53
    return fractions
