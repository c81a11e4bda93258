"""The `homework` section of an exam file."""

import re
from datetime import datetime, timedelta
from typing import Annotated, Any, Literal, Self
from zoneinfo import ZoneInfo

from pydantic import AfterValidator, BeforeValidator, Field, WithJsonSchema, field_validator, model_validator

from quizgen.files.sections import Scalar, Section

UNLIMITED = 1000
"""What `unlimited` stands for, so that one student cannot fill the disk."""

Feedback = Literal["none", "right-or-wrong", "full"]

_OPENINGS = ("never", "deadline", "finished")
_DATE = re.compile(r"20\d\d-\d\d-\d\d")
_DELAY = re.compile(r"\+? ?(\d{1,3}(?:\.\d+)?) ?(minute|hour|day|week)s?")


def _read_attempts(value: Any) -> int:
    if value == "unlimited":
        return UNLIMITED
    if not re.fullmatch(r"[1-9][0-9]{0,2}|1000", str(value)):
        raise ValueError(f"'{value}' is not a number of attempts: give 1 to 1000, or unlimited")
    return int(value)


def _read_time(text: str, alternatives: str = "") -> datetime:
    """Reads a date and time. A date alone means the end of that day."""
    try:
        if _DATE.match(text):
            return datetime.fromisoformat(f"{text} 23:59:59" if _DATE.fullmatch(text) else text)
    except ValueError:
        pass
    raise ValueError(f"'{text}' is not a time: write it like 2027-03-01 17:00{alternatives}")


def _check_extension(text: str) -> str:
    if not _DELAY.fullmatch(text):
        _read_time(text, ", or like 2 days")
    return text


Attempts = Annotated[
    int,
    BeforeValidator(_read_attempts),
    WithJsonSchema({"anyOf": [{"type": "integer", "minimum": 1}, {"const": "unlimited"}]}),
]


class HomeworkSettings(Section):
    url: Scalar = Field(default="", description="Where students reach `quizgen serve`.")
    print_codes: bool = Field(default=False, description="Print each student's access code on their paper.")
    attempts: Attempts = Field(default=3, description="For each part.")
    attempts_for: dict[Scalar, Attempts] = Field(
        default={}, description="Exceptions: by label, problem.answer, problem, or kind of part."
    )
    deadline: Scalar = Field(default="", description="Such as 2027-03-01 17:00.")
    timezone: Scalar = Field(default="", description="Such as Europe/London; by default, the server's.")
    extensions: dict[Scalar, Annotated[Scalar, AfterValidator(_check_extension)]] = Field(
        default={}, description="By student id: a later time, or a delay such as 2 days."
    )
    feedback: Feedback = Field(default="full", description="What a student is told of each answer.")
    solutions: Scalar = Field(
        default="never", description="When worked solutions open: never, deadline, finished, or a time."
    )

    @field_validator("deadline")
    @classmethod
    def _check_deadline(cls, text: str) -> str:
        if text:
            _read_time(text)
        return text

    @field_validator("solutions")
    @classmethod
    def _check_solutions(cls, text: str) -> str:
        if text not in _OPENINGS:
            _read_time(text, f", or choose from {', '.join(_OPENINGS)}")
        return text

    @field_validator("timezone")
    @classmethod
    def _check_zone(cls, name: str) -> str:
        try:
            return name and ZoneInfo(name).key
        except (KeyError, ValueError, OSError):
            raise ValueError(f"'{name}' is not a time zone: write it like Europe/London") from None

    @model_validator(mode="after")
    def _has_its_deadline(self) -> Self:
        if not self.deadline and self.extensions:
            raise ValueError("'extensions' needs a 'deadline'")
        if not self.deadline and self.solutions == "deadline":
            raise ValueError("'solutions: deadline' needs a 'deadline'")
        return self

    def attempts_at(self, *names: str) -> int:
        """Returns the attempts allowed at a part.

        `names` are what the part can be called, the most particular first.
        """
        return next((self.attempts_for[name] for name in names if name in self.attempts_for), self.attempts)

    @property
    def solutions_time(self) -> datetime | None:
        """When the worked solutions open, if that is given as a time."""
        return None if self.solutions in _OPENINGS else self._moment(self.solutions)

    @property
    def uses_server_clock(self) -> bool:
        """Whether some time names no zone, and so is read in that of whichever computer serves the exam."""
        texts = (self.deadline, self.solutions, *self.extensions.values())
        return not self.timezone and any(_DATE.match(t) and not _read_time(t).tzinfo for t in texts)

    def closes_for(self, student: str) -> datetime | None:
        """Returns when a student's answers stop being taken: without a deadline, when the solutions open."""
        if not self.deadline:
            return self.solutions_time
        extension = self.extensions.get(student, self.deadline)
        if delay := _DELAY.fullmatch(extension):
            return self._moment(self.deadline, timedelta(**{f"{delay[2]}s": float(delay[1])}))
        return max(self._moment(self.deadline), self._moment(extension))

    def _moment(self, text: str, delay: timedelta = timedelta()) -> datetime:
        # The delay is added on the wall clock, so 17:00 stays 17:00 when summer time begins.
        time = _read_time(text) + delay
        if not self.timezone:
            return time if time.tzinfo else time.astimezone()
        zone = ZoneInfo(self.timezone)
        return time.astimezone(zone) if time.tzinfo else time.replace(tzinfo=zone)
