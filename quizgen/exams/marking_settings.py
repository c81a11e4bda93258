"""The `marking` section of an exam file."""

from typing import Literal, Self

from pydantic import Field, model_validator

from quizgen.files.sections import Section, Share


class NearSettings(Section):
    tolerance: Share | None = Field(None, description="The wider band as a share of the key, such as 5%.")
    times: float | None = Field(None, gt=1, le=100, description="Or as a multiple of each part's own band.")
    credit: Share = Field(0.5, description="Earned within the wider band.")

    @model_validator(mode="after")
    def _one_width(self) -> Self:
        if (self.tolerance is None) == (self.times is None):
            raise ValueError("give exactly one of 'tolerance' and 'times'")
        return self


class MarkingSettings(Section):
    decimal_mark: Literal[".", ","] | None = Field(
        default=None, description="How to read an answer such as 1,250."
    )
    follow_through: Share = Field(
        default=1, description="Earned by right working on the student's own wrong answers."
    )
    slip: Share = Field(
        default=0, description="Earned by the first box that a recognised slip, such as a miscopy, spoils."
    )
    require_units: bool = Field(
        default=False, description="The boxes show no unit, and students must give one."
    )
    unit_penalty: Share = Field(
        default=0.25, description="Lost for a missing unit, where units are required."
    )
    sign_error: Share = Field(default=0, description="Earned by an answer that is right but for its sign.")
    power_of_ten: Share = Field(
        default=0, description="Earned by an answer that is right but for a power of ten."
    )
    near: NearSettings | None = Field(
        default=None, description="A wider band for part of the marks, where a part has none of its own."
    )
    partial_choices: bool = Field(
        default=True, description="Where several options are right, some of them earn some of the marks."
    )
    show_answers: bool = Field(default=False, description="Print the right answers in the feedback PDFs.")
    show_solutions: bool = Field(
        default=False,
        description="With the answers, print each student's own worked solutions.",
    )
