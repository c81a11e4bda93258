"""The tree that a formula is parsed into."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from quizgen.expressions.units import NO_UNIT, Unit


@dataclass(frozen=True, slots=True)
class Number:
    """A number as it was written, with its unit."""

    text: str
    unit: Unit = NO_UNIT

    @property
    def value(self) -> float:
        """The value in SI."""
        return float(self.text) * self.unit.size


@dataclass(frozen=True, slots=True)
class Name:
    name: str


@dataclass(frozen=True)
class Apply:
    """An operator or a function, with its arguments.

    Beside the arithmetic, comparison and logical signs there are `neg`, `column` for `[a, b]`,
    `index` for `x[i]` and `slice` for `x[i:j]`; and `mask`, which checking makes of `x[condition]`.
    """

    op: str
    args: tuple["Node", ...]

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        """The hash, kept because trees are the keys of several caches and would be walked at each look-up."""
        return hash((self.op, self.args))


Node = Number | Name | Apply

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
SELECTIONS = ("slice", "mask")


def walk(node: Node) -> Iterator[Node]:
    """Yields the node and everything below it, each parent before its arguments."""
    yield node
    if isinstance(node, Apply):
        for argument in node.args:
            yield from walk(argument)


def names_in(node: Node) -> frozenset[str]:
    return frozenset(part.name for part in walk(node) if isinstance(part, Name))


def substitute(node: Node, replacements: Mapping[str, Node]) -> Node:
    """Returns the tree with the given names replaced by other trees."""
    if isinstance(node, Name):
        return replacements.get(node.name, node)
    if isinstance(node, Apply):
        return replace(node, args=tuple(substitute(argument, replacements) for argument in node.args))
    return node
