"""The `homework` section of an exam file."""

from pydantic import Field

from quizgen.files.yaml_file import Scalar, Section


class HomeworkSettings(Section):
    url: Scalar = Field("", description="Where students reach `quizgen serve`.")
    print_codes: bool = Field(False, description="Print each student's access code on their paper.")
