"""The model of `grades.json`, from which every export of grades is derived."""

from typing import Literal

from pydantic import BaseModel, Field

Status = Literal["correct", "follow_through", "mistake", "wrong", "blank", "unreadable", "manual"]


class PartGrade(BaseModel):
    label: str = Field(description="What the paper prints by the box, such as 1a.")
    problem: str = Field(description="The problem's id.")
    answer: str = Field(description="The name of the answer within the problem.")
    typed: str = Field(description="What the student gave, unchanged.")
    status: Status
    score: float
    max_score: float
    feedback: str = Field(description="Plain text for the student.")


class StudentGrade(BaseModel):
    id: str
    name: str
    email: str = ""
    lms_ids: dict[str, str] = Field(default={}, description="The student's keys in an LMS, from the roster.")
    paper: str = Field(description="The paper's code.")
    score: float | None = Field(description="Null for a student who handed nothing in.")
    max_score: float
    pending: list[str] = Field(
        default=[], description="Why the score is not final: reviews and manual marks still awaited."
    )
    parts: list[PartGrade]


class ExamSummary(BaseModel):
    title: str
    course: str = ""
    date: str = ""
    max_score: float


class Grades(BaseModel):
    format: Literal[1] = 1
    exam: ExamSummary
    students: list[StudentGrade]
