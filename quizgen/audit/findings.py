"""What an audit finds, and what it measures."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from quizgen.errors import InputError, QuizgenError
from quizgen.files.place import Place

Severity = Literal["fault", "warning"]


@dataclass(frozen=True)
class Finding:
    severity: Severity
    check: str
    cause: str
    remedy: str
    file: str
    line: int | None

    def __str__(self) -> str:
        return str(InputError(self.cause, self.remedy, self.file, self.line))


def finding(severity: Severity, check: str, place: Place, cause: str, remedy: str) -> Finding:
    return Finding(severity, check, cause, remedy, place.file, place.line)


def fault_from(check: str, error: QuizgenError, file: str) -> Finding:
    return Finding("fault", check, error.cause, error.remedy, str(error.file or file), error.line)


class Limits(NamedTuple):
    """The shares of the draws above which something is a warning, and a fault."""

    warning: float
    fault: float

    def judge(self, share: float) -> Severity | None:
        return "fault" if share > self.fault else "warning" if share > self.warning else None


def percent(share: float) -> str:
    """Writes a share as a percentage, never rounded to all or none."""
    if 0 < share < 0.001:
        return "under 0.1%"
    if 0.999 < share < 1:
        return "over 99.9%"
    return f"{share:.1%}" if 0 < share < 0.1 or 0.99 < share < 1 else f"{share:.0%}"


@dataclass(frozen=True)
class Rejection:
    cause: str
    line: int | None
    share: float


@dataclass(frozen=True)
class AnswerRange:
    name: str
    unit: str
    marks: float
    low: float
    median: float
    high: float
    band: str
    copy_rate: float


@dataclass(frozen=True)
class OptionShare:
    part: str
    text: str
    right: float


@dataclass(frozen=True)
class VariantCount:
    count: int
    basis: Literal["exact", "estimate", "lower bound"]


@dataclass
class Audit:
    """Of one problem. Whatever could not be measured is left empty."""

    id: str
    file: str
    title: str = ""
    draws: int = 0
    acceptance: float | None = None
    rejections: list[Rejection] = field(default_factory=list)
    variants: VariantCount | None = None
    example_answers: int = 0
    example_answers_matched: int = 0
    answers: list[AnswerRange] = field(default_factory=list)
    options: list[OptionShare] = field(default_factory=list)
    copy_rate: float | None = None
    findings: list[Finding] = field(default_factory=list)

    def count(self, severity: Severity) -> int:
        return sum(found.severity == severity for found in self.findings)
