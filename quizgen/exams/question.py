"""A problem as one paper sets it: its number, and a box for each part."""

from collections.abc import Mapping
from dataclasses import dataclass
from string import ascii_lowercase

from quizgen.problems.parts import Kind, Part
from quizgen.problems.variant import Variant


@dataclass(frozen=True, slots=True)
class Box:
    """A part as one paper prints it."""

    label: str
    """`1a`"""
    letter: str
    part: Part
    kind: Kind
    marks: float


@dataclass(frozen=True, slots=True)
class Question:
    number: int
    variant: Variant
    printed: tuple[Box, ...]

    @property
    def boxes(self) -> tuple[Box, ...]:
        """The printed parts that take an answer: all but sketches and explanations that carry no marks."""
        return tuple(box for box in self.printed if box.marks or box.kind != "manual")

    @property
    def marks(self) -> float:
        return round(sum(box.marks for box in self.printed), 6)


def question_of(variant: Variant, number: int = 1, marks: Mapping[str, float] | None = None) -> Question:
    """By default with every part, at the problem's own marks."""
    parts = variant.problem.parts
    marks = {name: part.marks for name, part in parts.items()} if marks is None else marks
    boxes = (
        Box(f"{number}{letter}", letter, parts[name], variant.kind(parts[name]), worth)
        for letter, (name, worth) in zip(ascii_lowercase, marks.items(), strict=False)
    )
    return Question(number, variant, tuple(boxes))
