"""The `marking` section of an exam file."""

from typing import Literal

from pydantic import Field

from quizgen.files.yaml_file import Section, Share


class MarkingSettings(Section):
    decimal_mark: Literal[".", ","] | None = Field(None, description="How to read an answer such as 1,250.")
    follow_through: Share = Field(
        1, description="Earned by right working on the student's own wrong answers."
    )
    require_units: bool = Field(False, description="The boxes show no unit, and students must give one.")
    unit_penalty: Share = Field(0.25, description="Lost for a missing unit, where units are required.")
