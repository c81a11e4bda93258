"""Evaluates a figure's items for one student."""

import math

from quizgen.errors import InputError
from quizgen.figures.geometry import side_by_side
from quizgen.figures.items import Branch, Leaf
from quizgen.figures.numeric import State
from quizgen.figures.scene import Mark, Spot
from quizgen.text.spans import Rich
from quizgen.text.wording import Numbers

MAX_DRAWN = 800
MAX_VALUES = 5000
MAX_SPOTS = 6000
MAX_LABELS = 80
MAX_OFFSET = 500
MAX_COORDINATE = 1e100


class Marks:
    """All that a figure draws for one student, worked out within limits on its size."""

    def __init__(self, root: Branch, state: State, numbers: Numbers) -> None:
        self.all: list[Mark] = []
        self.given: list[Mark] = []
        """Those that the paper shows; the rest are for the key alone."""
        self.faults: list[str] = []
        self._state, self._numbers = state, numbers
        self._drawn = self._values = self._spots = self._labels = 0
        self._repeat(root)

    def _repeat(self, branch: Branch) -> None:
        try:
            if not branch.each:
                self._draw(branch)
                return
            slots = [slot for slot, _ in branch.each]
            for row in side_by_side(*(column(self._state) for _, column in branch.each)):
                self._state.update(zip(slots, row, strict=True))
                self._draw(branch)
        except InputError as error:
            raise error if error.file else branch.place.error(error.cause, error.remedy) from None

    def _draw(self, branch: Branch) -> None:
        self._drawn += 1
        self._values += len(branch.values) + len(branch.each)
        if self._drawn > MAX_DRAWN or self._values > MAX_VALUES or self._labels > MAX_LABELS:
            limits = f"{MAX_DRAWN} items, {MAX_VALUES} named values or {MAX_LABELS} labels"
            raise InputError(f"the figure draws over {limits}", "Simplify it.")
        state = self._state
        for slot, value in branch.values:
            state[slot] = value(state)
        if branch.condition and not branch.condition(state):
            return
        if branch.leaf:
            self._mark(branch.leaf, branch)
        for inner in branch.branches:
            self._repeat(inner)

    def _mark(self, leaf: Leaf, branch: Branch) -> None:
        state, numbers = self._state, self._numbers
        spots = leaf.geometry.spots(state)
        sizes = tuple([size(state) for size in leaf.geometry.sizes]) if leaf.geometry.sizes else ()
        self._spots += len(spots)
        if self._spots > MAX_SPOTS:
            raise InputError(f"the figure draws over {MAX_SPOTS} points", "Simplify it.")
        if not _can_be_drawn(spots, sizes):
            where = branch.place
            self.faults.append(f"the item at {where.file}, line {where.line} has a number that is not finite")
            return
        label: tuple[Rich, ...] = ()
        for text in leaf.label:
            if line := text.line(numbers):
                label += (line,)
        legend = leaf.legend[0].line(numbers) if leaf.legend else ()
        if label or legend:
            self._labels += len(spots) if leaf.look.form == "points" and label else 1
        self.all.append(Mark(leaf.look, spots, sizes, label, legend))
        if leaf.given:
            self.given.append(self.all[-1])


def _can_be_drawn(spots: list[Spot], sizes: tuple[float, ...]) -> bool:
    world, offsets = 0.0, [*map(abs, sizes)]
    for x, y, dx, dy in spots:
        world += abs(x) + abs(y)
        if dx or dy:
            offsets.append(abs(dx) + abs(dy))
    if not spots or not world < MAX_COORDINATE or not math.isfinite(sum(offsets)):
        return False
    if offsets and max(offsets) > MAX_OFFSET:
        raise InputError(f"the item has an offset over {MAX_OFFSET} points", "Use world coordinates.")
    return True
