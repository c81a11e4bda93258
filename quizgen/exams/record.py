"""`record.json`: the problems, frozen, and every issued input. Grading needs nothing else."""

import hashlib
import json
import re
from pathlib import Path
from typing import Any

from pydantic import BaseModel, Field, ValidationError

from quizgen import __version__
from quizgen.errors import InputError
from quizgen.exams.student import Student
from quizgen.files.decoding import read_bytes
from quizgen.problems.source import FrozenProblem
from quizgen.problems.variant import Draw

FORMAT = 1
MAX_BYTES = 1_000_000_000
_RESTORE = "Restore it from a backup, or build the same exam file and roster into a new folder."


class IssuedProblem(Draw):
    problem: str
    marks: dict[str, float]
    """For each printed part, in order."""


class Enrolment(BaseModel):
    """A student, with the code of the paper that they were given."""

    student: Student
    paper: str
    file: str = Field(pattern=r"^[^./\\:\x00][^/\\:\x00]*$")
    """The name of this student's files, without their ending."""


class Record(BaseModel):
    format: int = FORMAT
    quizgen: str = __version__
    checksum: str = ""
    """So that a changed digit cannot become a wrong key."""
    exam: dict[str, Any]
    versions: int | None = None
    """How many lettered versions were shared out; none if each student has a paper of their own."""
    has_roster: bool = True
    paper_template: str = ""
    """A digest of the instructor's own template, if there is one."""
    problems: dict[str, FrozenProblem]
    papers: dict[str, list[IssuedProblem]]
    enrolments: list[Enrolment] = Field(alias="seats")
    """In order of id."""

    def only(self, enrolments: list[Enrolment]) -> "Record":
        """With these enrolments and their papers alone, to hand to a worker."""
        return self.model_copy(
            update={"enrolments": enrolments, "papers": {s.paper: self.papers[s.paper] for s in enrolments}}
        )


def paper_keys(record: Record) -> dict[str, str]:
    """Each paper's code, by what its draws are keyed on: the student's id, or the version's letter."""
    if record.versions or not record.has_roster:
        return {
            code: code
            for code in sorted(
                {enrolment.paper for enrolment in record.enrolments}, key=lambda c: (len(c), c)
            )
        }
    return {enrolment.student.id: enrolment.paper for enrolment in record.enrolments}


def _checksum(data: dict[str, Any]) -> str:
    issued = json.dumps(
        [data[key] for key in ("exam", "problems", "papers", "seats")], separators=(",", ":"), sort_keys=True
    )
    return hashlib.sha256(issued.encode("ascii")).hexdigest()


def record_bytes(record: Record) -> bytes:
    data = record.model_dump(by_alias=True)
    for problems in data["papers"].values():
        problems[:] = [{key: value for key, value in issued.items() if value} for issued in problems]
    data["checksum"] = _checksum(data)

    def compact(value: Any) -> str:
        return json.dumps(value, ensure_ascii=False)

    def entry(value: Any) -> str:
        """A line for each problem, paper and enrolment, so that the file can be read and compared."""
        if isinstance(value, dict):
            return (
                "{\n"
                + ",\n".join(f"  {compact(key)}: {compact(item)}" for key, item in value.items())
                + "\n }"
            )
        if isinstance(value, list):
            return "[\n" + ",\n".join(f"  {compact(item)}" for item in value) + "\n ]"
        return compact(value)

    return ("{\n" + ",\n".join(f' "{key}": {entry(value)}' for key, value in data.items()) + "\n}\n").encode()


def read_record(path: Path) -> Record:
    if not path.exists():
        raise InputError(
            "this folder holds no built exam",
            "Give the folder that `quizgen build --out` wrote.",
            path.parents[1],
        )
    try:
        data = json.loads(read_bytes(path, MAX_BYTES))
        _refuse_newer(data, path)
        record = Record.model_validate(data)
    except ValidationError as error:
        fault = error.errors()[0]
        where = ".".join(map(str, fault["loc"])) or "its top level"
        raise InputError(
            f"the record is damaged at {where}: {fault['msg'].lower()}", _RESTORE, path
        ) from None
    except (ValueError, RecursionError) as error:
        line = getattr(error, "lineno", None)
        raise InputError("the record is damaged: it is not whole JSON", _RESTORE, path, line) from None
    if record.checksum != _checksum(data):
        raise InputError("the record is damaged: its contents have been altered", _RESTORE, path)
    return record


def _refuse_newer(data: Any, path: Path) -> None:
    version = data.get("format") if isinstance(data, dict) else None
    if not isinstance(version, int):
        raise InputError("the record is damaged: it names no format", _RESTORE, path)
    if version > FORMAT:
        writer = re.sub(r"[^\w.]", "", str(data.get("quizgen", "")))[:20]
        raise InputError(
            f"the record has format {version}, from a newer quizgen {writer}; this one reads up to {FORMAT}",
            "Upgrade quizgen.",
            path,
        )
