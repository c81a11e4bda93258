"""A problem as one paper sets it: its number, and a box for each part."""

from collections.abc import Mapping
from dataclasses import dataclass
from string import ascii_lowercase

from quizgen.expressions.units import NO_UNIT, Unit
from quizgen.problems.parts import Kind, NumberPart, Part
from quizgen.problems.variant import Variant


@dataclass(frozen=True, slots=True)
class Box:
    """A part as one paper prints it."""

    label: str
    """`1a`"""
    letter: str
    part: Part
    kind: Kind
    """As the student meets it: a number part that is set as multiple choice is a `choice`."""
    marks: float

    @property
    def is_marked_by_hand(self) -> bool:
        return self.part.is_marked_by_hand

    @property
    def has_options(self) -> bool:
        """Whether it is answered with letters, which stand for `Variant.options`."""
        return self.kind == "choice"

    @property
    def takes_several(self) -> bool:
        return self.part.takes_several

    @property
    def number_part(self) -> NumberPart | None:
        """Its part, if the student writes a number in this box."""
        if isinstance(self.part, NumberPart) and not self.has_options:
            return self.part
        return None

    @property
    def unit(self) -> Unit:
        """The unit in which the answer is wanted."""
        part = self.number_part
        return part.variable.unit if part else NO_UNIT


@dataclass(frozen=True, slots=True)
class Question:
    number: int
    variant: Variant
    printed: tuple[Box, ...]

    @property
    def boxes(self) -> tuple[Box, ...]:
        """The printed parts that take an answer: all but sketches and explanations that carry no marks."""
        return tuple(box for box in self.printed if box.marks or not box.part.is_marked_by_hand)

    @property
    def marks(self) -> float:
        return round(sum(box.marks for box in self.printed), 6)


def question_of(variant: Variant, number: int = 1, marks: Mapping[str, float] | None = None) -> Question:
    """Sets a variant as a question; by default with every part, at the problem's own marks."""
    parts = variant.problem.parts
    marks = {name: part.marks for name, part in parts.items()} if marks is None else marks
    boxes = (
        Box(f"{number}{letter}", letter, parts[name], variant.kind(parts[name]), worth)
        for letter, (name, worth) in zip(ascii_lowercase, marks.items(), strict=False)
    )
    return Question(number, variant, tuple(boxes))
