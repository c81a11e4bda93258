"""The model of `grades.json`, from which every export of grades is derived."""

from typing import Final, Literal

from pydantic import BaseModel, Field

from quizgen.marking.verdicts import Status

FORMAT: Final = 1


class PartGrade(BaseModel):
    """One answer box of one student."""

    label: str = Field(description="What the paper prints by the box, such as 1a.")
    problem: str = Field(description="The problem's id.")
    answer: str = Field(description="The name of the answer within the problem.")
    typed: str = Field(description="What the student gave, unchanged.")
    status: Status = Field(description="The verdict; manual where a person gives, or gave, the mark.")
    score: float = Field(description="The marks earned.")
    max_score: float = Field(description="The marks on offer; 0 for a dropped part.")
    feedback: str = Field(description="Plain text for the student.")
    value: float | None = Field(default=None, description="The number that was read, in the box's unit.")
    mistake: str = Field(
        default="",
        description="Which was recognised: listed 1 (the part's first), sign, power of ten, near, no unit, "
        "dimension or partial.",
    )
    adjustment: str = Field(
        default="", description="What the instructor did: mark, read as, dropped or full marks."
    )


class StudentGrade(BaseModel):
    """One student of the roster, present or not."""

    id: str = Field(description="As in the roster; the paper's code if there was none.")
    name: str = Field(description="As in the roster, or else as handed in.")
    email: str = Field(default="", description="From the roster.")
    lms_ids: dict[str, str] = Field(default={}, description="The student's keys in an LMS, from the roster.")
    paper: str = Field(description="The code of the paper that was marked.")
    score: float | None = Field(description="Null for a student who handed nothing in.")
    max_score: float = Field(description="The marks on offer on this student's paper.")
    pending: list[str] = Field(
        default=[], description="Why the score is not final: reviews and manual marks still awaited."
    )
    fits_paper: str | None = Field(
        default=None,
        description="Set if flagged as 'wrong paper code or copied': the paper that the answers fit.",
    )
    parts: list[PartGrade] = Field(description="In the paper's order; all blank for an absent student.")


class ExamSummary(BaseModel):
    title: str = Field(description="From the exam file.")
    course: str = Field(default="", description="From the exam file.")
    date: str = Field(default="", description="From the exam file, as free text.")
    max_score: float = Field(description="The most marks on any paper.")


class Basis(BaseModel):
    """What the grades were worked out from, so that a later change to any of it can be seen."""

    quizgen: str = Field(description="The release that marked the answers.")
    build: int = Field(description="The number of the exam's build.")
    entry: int = Field(description="The id of the last entry of the log that was counted.")
    adjustments: str = Field(description="A digest of what adjustments.yaml said.")


class Grades(BaseModel):
    """The grades of one exam."""

    format: Literal[1] = Field(default=FORMAT, description="The version of this file's format.")
    exam: ExamSummary = Field(description="Which exam these are the grades of.")
    basis: Basis | None = Field(default=None, description="Absent from the files of the first release.")
    students: list[StudentGrade] = Field(description="In order of id.")
