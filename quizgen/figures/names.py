"""The values, points and texts that an item can refer to.

Pieces are expanded when a figure loads. Every local value gets a slot of its own, and every label is
rewritten in terms of the problem's names, so what a figure prints is known however deep its pieces go.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from quizgen.errors import InputError, suggest
from quizgen.expressions.checking import Scope, Variable
from quizgen.expressions.formula import Formula, from_tree
from quizgen.expressions.parser import KEYWORDS, parse
from quizgen.expressions.syntax import Apply, Name, Node, Number, names_in, substitute, walk
from quizgen.expressions.units import PLAIN, Unit
from quizgen.figures.numeric import Getter, getter

MAX_TERMS = 5000
MAX_LABEL_LENGTH = 500
MAX_LABEL_LINES = 8

Coordinates = tuple[Formula, Formula, Formula, Formula]
Assignment = tuple[str, Getter]

_ZERO = Number("0")
_SUMS = ("+", "-", "neg", "abs")
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_FIELD = re.compile(r"\{\{\s*([A-Za-z]\w*)([^{}]*)\}\}")


def rejoined(entries: Sequence[str]) -> list[str]:
    """Undoes YAML's splitting of `max(a, b)` at its comma."""
    joined: list[str] = []
    for entry in entries:
        if joined and joined[-1].count("(") > joined[-1].count(")"):
            joined[-1] += f", {entry}"
        else:
            joined.append(entry)
    return joined


class Slots:
    """The problem's names and all of one figure's own, and which of the problem's are used."""

    def __init__(self, problem: Scope) -> None:
        self.problem = problem
        self.scope = dict(problem)
        self.used: set[str] = set()
        self._formulas: dict[Node, Formula] = {}
        self._read = 0

    def formula(self, tree: Node, source: str) -> Formula:
        """Returns the checked formula for a tree, and counts its terms against the figure's limit."""
        self._read += sum(1 for _ in walk(tree))
        if self._read > MAX_TERMS:
            raise InputError(f"the figure has over {MAX_TERMS} terms and signs", "Simplify it.")
        if tree not in self._formulas:
            self._formulas[tree] = formula = from_tree(tree, self.scope, source)
            self.used |= formula.names & self.problem.keys()
        return self._formulas[tree]

    def new(self, like: Formula, *, column: bool) -> str:
        """Adds a slot for a value of the same kind as `like`, and returns its name."""
        name = f"#{len(self.scope)}"
        unit = Unit("", 1.0, like.kind.dimension or PLAIN)
        self.scope[name] = Variable(name, unit, column=column, condition=like.kind.condition)
        return name


@dataclass
class Names:
    """The values, points and texts that are in scope at one place in a figure."""

    slots: Slots
    values: dict[str, Node] = field(default_factory=dict)
    points: dict[str, Coordinates] = field(default_factory=dict)
    texts: dict[str, list[str]] = field(default_factory=dict)
    in_piece: bool = False

    def inner(self) -> "Names":
        """Returns a copy in which new values and points can be named without affecting these."""
        return Names(self.slots, dict(self.values), dict(self.points), self.texts, self.in_piece)

    def formula(self, source: str) -> Formula:
        tree = parse(source)
        for name in sorted(names_in(tree) - self.values.keys()):
            if name in self.points:
                raise InputError(f"{name} is a point, not a number", f"Write {name}_x or {name}_y.")
            raise InputError(f"'{name}' is not defined here", suggest(name, self.values))
        return self.slots.formula(_zeros_kept(substitute(tree, self.values)), source)

    def number(self, source: str, *, column: bool = False) -> Formula:
        formula = self.formula(source)
        if formula.kind.condition:
            raise InputError(f"'{source}' is a condition, where a number is needed")
        if formula.kind.column and not column:
            raise InputError(f"'{source}' is a column, where one number is needed", "Repeat with 'each'.")
        return formula

    def size(self, source: str) -> Formula:
        """Reads a size or an offset, which is a plain number of points."""
        formula = self.number(source)
        if formula.kind.dimension not in (None, PLAIN):
            raise InputError(
                f"'{source}' is {formula.kind}, but sizes and offsets are plain numbers of points"
            )
        return formula

    def point(self, written: Sequence[str]) -> Coordinates:
        """Reads `[x, y]` or a point's name, either of which may be followed by an offset."""
        entries = rejoined(written)
        if not 1 <= len(entries) <= 4:
            raise InputError(f"a point has {len(entries)} entries", "Write [x, y] or [x, y, dx, dy].")
        if len(entries) % 2 == 0:
            dx, dy = map(self.size, entries[2:] or ("0", "0"))
            return self.number(entries[0], column=True), self.number(entries[1], column=True), dx, dy
        if entries[0] not in self.points:
            remedy = suggest(entries[0], self.points) or "Write [x, y], or name the point under 'let'."
            raise InputError(f"'{entries[0]}' is not a point", remedy)
        x, y, dx, dy = self.points[entries[0]]
        if len(entries) == 3:
            dx, dy = self._plus(dx, entries[1]), self._plus(dy, entries[2])
        return x, y, dx, dy

    def _plus(self, offset: Formula, source: str) -> Formula:
        more = self.size(source)
        if offset.tree == _ZERO:
            return more
        return self.slots.formula(Apply("+", (offset.tree, more.tree)), source)

    def define(self, name: str, written: Sequence[str], reader: "Names") -> list[Assignment]:
        """Names a value or a point, read with `reader`'s names. Returns what must be worked out for it."""
        entries, work = rejoined(written), list[Assignment]()
        if len(entries) == 1 and entries[0] not in reader.points:
            self._bind(name, self._in_slot(reader.formula(entries[0]), work).tree)
            return work
        x, y, dx, dy = (self._in_slot(formula, work) for formula in reader.point(entries))
        self._bind(f"{_checked(name)}_x", x.tree)
        self._bind(f"{name}_y", y.tree)
        self.points[name] = x, y, dx, dy
        return work

    def variable(self, name: str, like: Formula) -> str:
        """Names a value that runs through a range or a column. Returns its slot."""
        slot = self.slots.new(like, column=False)
        self._bind(name, Name(slot))
        return slot

    def _bind(self, name: str, node: Node) -> None:
        self.values[_checked(name)] = node
        self.points.pop(name, None)

    def _in_slot(self, formula: Formula, work: list[Assignment]) -> Formula:
        """Gives a calculation a slot, so that it is worked out once, and adds it to `work`."""
        if not isinstance(formula.tree, Apply):
            return formula
        slot = self.slots.new(formula, column=formula.kind.column)
        work.append((slot, getter(formula)))
        return self.slots.formula(Name(slot), formula.source)

    def label(self, lines: Sequence[str]) -> list[str]:
        """Returns the lines that are not empty, in terms of the problem's own names."""
        found: list[str] = []
        for line in lines:
            if self.in_piece and "{%" in line:
                raise InputError("a piece's own text cannot hold {% … %}", "Put 'if' on the item.")
            if len(line) > MAX_LABEL_LENGTH:
                raise InputError(f"a label is over {MAX_LABEL_LENGTH} characters long", "Shorten it.")
            whole = _FIELD.fullmatch(line)
            if whole and whole[1] in self.texts:
                found += self.texts[whole[1]]
            else:
                found.append(_FIELD.sub(self._field, line))
            if len(found) > MAX_LABEL_LINES or sum(map(len, found)) > MAX_LABEL_LENGTH:
                raise InputError(f"a label has over {MAX_LABEL_LINES} lines or {MAX_LABEL_LENGTH} characters")
        return [line for line in found if line.strip()]

    def _field(self, match: re.Match[str]) -> str:
        name = match[1]
        if name in self.texts:
            return " ".join(self.texts[name])
        if name not in self.values:
            raise InputError(
                f"{{{{ {name} }}}} is not defined here", suggest(name, [*self.values, *self.texts])
            )
        node = self.values[name]
        if not isinstance(node, Name) or node.name not in self.slots.problem:
            raise InputError(
                f"{{{{ {name} }}}} is worked out in the figure, so it has no unit to be printed in",
                "Labels print inputs and steps; make it a step.",
            )
        return f"{{{{ {node.name}{match[2]}}}}}"


def _zeros_kept(node: Node) -> Node:
    """Reduces arithmetic on bare zeros to a bare 0.

    A bare 0 suits any unit. When a piece is given one, so must `2 * 0` and `(0 + 0) / 2`.
    """
    if not isinstance(node, Apply):
        return node
    arguments = tuple(map(_zeros_kept, node.args))
    zeros = [argument == _ZERO for argument in arguments]
    if (node.op == "*" and any(zeros)) or (node.op == "/" and zeros[0]) or (node.op in _SUMS and all(zeros)):
        return _ZERO
    return Apply(node.op, arguments)


def _checked(name: str) -> str:
    if not _NAME.fullmatch(name) or name in KEYWORDS:
        raise InputError(
            f"'{name}' cannot be a name", "Use letters, digits and _; quote text that has a comma."
        )
    return name
