"""The exam file, as an instructor writes it."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, GetJsonSchemaHandler, model_validator
from pydantic.json_schema import JsonSchemaValue

from quizgen.exams.homework import HomeworkSettings
from quizgen.exams.marking_settings import MarkingSettings
from quizgen.exams.student import Student
from quizgen.files.sections import OneOrMore, Scalar, Section

MAX_VERSIONS = 10_000

Line = Annotated[Scalar, Field(max_length=300)]
TrueOrNames = Annotated[
    bool | list[Scalar],
    BeforeValidator(lambda value: value if not isinstance(value, str) or _is_flag(value) else [value]),
]


def _is_flag(text: str) -> bool:
    return text.lower() in ("true", "false", "yes", "no")


class EntrySpec(Section):
    """One problem, or several picked for each paper from a list or a topic."""

    problem: Scalar | None = Field(None, description="An id, or a file's path from this file's folder.")
    pick: int | None = Field(None, ge=1, description="How many to pick for each paper.")
    pool: OneOrMore[Scalar] | None = Field(None, alias="from", description="Problems or topics to pick from.")
    topic: OneOrMore[Scalar] | None = None
    marks: float | None = Field(None, gt=0, le=1000, description="Rescale each problem to so many marks.")
    as_choice: TrueOrNames = Field(False, description="Number parts to set as multiple choice; true for all.")

    @model_validator(mode="before")
    @classmethod
    def _from_bare_name(cls, data: Any) -> Any:
        if isinstance(data, dict) and "id" in data and "problem" not in data:
            return {"problem" if key == "id" else key: value for key, value in data.items()}
        return {"problem": data} if isinstance(data, str) else data

    @model_validator(mode="after")
    def _fixed_or_picked(self) -> Self:
        has_pool = bool(self.pool or self.topic)
        if (self.problem is None) != has_pool or (self.pick is not None) != has_pool:
            raise ValueError("give either 'problem', or 'pick' with 'from' or 'topic'")
        return self


class _OrBareName:
    @staticmethod
    def __get_pydantic_json_schema__(core_schema: Any, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        return {"anyOf": [{"type": "string"}, handler(core_schema)]}


class ExamSpec(Section):
    """A quizgen exam."""

    format: int = Field(1, ge=1, description="The version of this file's format.")
    title: Line = Field(min_length=1)
    seed: Line = Field(min_length=1, description="Decides every paper's numbers. Keep it secret.")
    problems: OneOrMore[Annotated[EntrySpec, _OrBareName]] = Field(min_length=1, max_length=100)

    institution: Line = ""
    course: Line = ""
    date: Line = ""
    duration: Line = Field("", description="Such as '2 hours'; a bare number is minutes.")
    instructions: OneOrMore[Scalar] = Field([], description="Text, or a list of points, for the first page.")
    data_sheet: Scalar = Field("", description="Data and formulas, printed before the problems.")

    banks: OneOrMore[Scalar] = Field([], description="Folders of your own problems.")
    shuffle: bool = Field(False, description="Give each paper its own order of problems.")
    variants: int | None = Field(None, ge=1, le=MAX_VERSIONS, description="Lettered versions to share out.")
    manual_parts: Literal["marked", "unmarked", "omitted"] = Field(
        "marked", description="Sketches and explanations; unless marked, the exam is fully auto-graded."
    )

    page_size: Annotated[Literal["A4", "Letter"], BeforeValidator(lambda size: str(size).capitalize())] = "A4"
    large_print: TrueOrNames = Field(False, description="true for everyone, or a list of student ids.")
    working_space: float = Field(1, ge=0, le=5, description="Scales the room left for working; 0 for none.")
    fillable: bool = Field(False, description="Make the answer boxes PDF form fields.")
    corner_codes: bool = Field(True, description="Print the codes and tick boxes that `quizgen scan` reads.")
    compact: bool = Field(False, description="No working space, and every box on one answer sheet.")
    trust_ticks: bool = Field(False, description="Let a clear tick in a wrong box lose marks, unseen.")
    templates: Scalar = Field("templates", description="A folder whose templates replace the built-in ones.")

    marking: MarkingSettings = Field(default_factory=lambda: MarkingSettings.model_validate({}))
    homework: HomeworkSettings | None = None

    def is_large_print(self, student: Student) -> bool:
        wanted = self.large_print
        return student.large_print or (student.id in wanted if isinstance(wanted, list) else wanted)
