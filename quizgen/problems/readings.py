"""A calculation that is repeated for each reading: which one to write out, and a table of them all."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from quizgen.expressions.formula import Formula
from quizgen.expressions.syntax import Apply, Node, walk
from quizgen.expressions.units import NO_UNIT
from quizgen.problems.steps import Step
from quizgen.text.messages import words
from quizgen.text.spans import Math, Rich, Text, plain
from quizgen.text.wording import Numbers, quantity

_MOST_WRITTEN_OUT = 2
_MOST_LISTED_SUMS = 4
_MOST_ACROSS, _MOST_WITH_POWERS = 10, 6


class Readings(NamedTuple):
    """A table with a column for each reading, and under its heading a row for each step."""

    rows: tuple[tuple[Rich, ...], ...]


def readings_to_work(step: Step, numbers: Numbers) -> Sequence[int]:
    """Picks the readings to write out: the first that shows each form of the formula at work."""
    assert isinstance(step.rule, Formula)
    rows = range(_length(step, numbers))
    if not _is_tabulated(step, numbers):
        return rows
    read = [name for name in (step.name, *step.rule.names) if numbers.scope[name].column]
    columns = [numbers.printed(name) for name in read]

    def is_trivial(row: int) -> bool:
        return any(row < len(column) and column[row] in (0, 1) for column in columns)

    examples: dict[Node, int] = {}
    for row in sorted(rows, key=is_trivial):
        examples.setdefault(numbers.substitution.taken_branches(step.rule.tree, row)[0], row)
    return sorted(examples.values())


def tables_after(steps: Sequence[Step], numbers: Numbers) -> list[list[Step]]:
    """For each step, the steps to tabulate after it. A run of columns shares one table."""
    tables: list[list[Step]] = []
    for step in steps:
        own = [step] if _is_tabulated(step, numbers) else []
        if own and tables and tables[-1] and _length(tables[-1][0], numbers) == _length(step, numbers):
            own, tables[-1] = tables[-1] + own, []
        tables.append(own)
    return tables


def readings_tables(steps: Sequence[Step], shown: Numbers, true: Numbers) -> Iterator[Readings]:
    """Tabulates the steps, in strips that fit the page. `shown` has 0 for what is negligible."""
    if not steps:
        return
    rows = [_cells(step, shown, true) for step in steps]
    count = len(rows[0])
    rows.insert(0, [plain(str(number)) for number in range(1, count + 1)])
    headings = [plain(words("solution.reading_heading")), *map(_heading, steps)]
    has_powers = any(isinstance(cell[0], Math) for row in rows for cell in row)
    across = math.ceil(count / math.ceil(count / (_MOST_WITH_POWERS if has_powers else _MOST_ACROSS)))
    for start in range(0, count, across):
        strip = zip(headings, rows, strict=True)
        yield Readings(tuple((heading, *row[start : start + across]) for heading, row in strip))


def _length(step: Step, numbers: Numbers) -> int:
    return int(numbers.values[step.name].shape[1])


def _is_tabulated(step: Step, numbers: Numbers) -> bool:
    if not step.variable.column or step.variable.condition or not isinstance(step.rule, Formula):
        return False
    # The entries of `[a * b, c / d]` are different calculations.
    is_list = any(isinstance(node, Apply) and node.op == "column" for node in walk(step.rule.tree))
    return _length(step, numbers) > (_MOST_LISTED_SUMS if is_list else _MOST_WRITTEN_OUT)


def _heading(step: Step) -> Rich:
    symbol, unit = Math(step.variable.symbol), step.variable.unit
    return (symbol, Text(" ("), Math(unit.tex), Text(")")) if unit.name else (symbol,)


def _cells(step: Step, shown: Numbers, true: Numbers) -> list[Rich]:
    pairs = zip(shown.printed(step.name), true.printed(step.name), strict=True)
    return [
        (Math(r"\approx 0") if exact and not number else quantity(number, NO_UNIT),)
        for number, exact in pairs
    ]
