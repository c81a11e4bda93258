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
from quizgen.files.json_lines import json_in_lines
from quizgen.problems.source import FrozenProblem
from quizgen.problems.variant import Draw

FORMAT = 2
MAX_BYTES = 1_000_000_000
_RESTORE = "Restore it from a backup, or build the same exam file and roster into a new folder."


class IssuedProblem(Draw):
    """One question of a paper: which problem, with which numbers, options and marks."""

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
    """What one build issued. Format 1 lacks `earlier`, `built_in` and `digests`."""

    format: int = FORMAT
    quizgen: str = __version__
    checksum: str = ""
    """So that a changed digit cannot become a wrong key."""
    earlier: list[str] = []
    """The file names of the records that came before this one, oldest first."""
    exam: dict[str, Any]
    versions: int | None = None
    """How many lettered versions were shared out; none if each student has a paper of their own."""
    has_roster: bool = True
    paper_template: str = ""
    """A digest of the instructor's own template, if there is one."""
    has_corner_codes: bool = False
    """The exam file cannot say, since papers that were issued before there were codes have none."""
    built_in: list[str] | None = None
    """The problems that came from quizgen's own banks; None if that was not recorded."""
    problems: dict[str, FrozenProblem]
    papers: dict[str, list[IssuedProblem]]
    digests: dict[str, str] = {}
    """Of what each paper printed, by its code. The log and returned PDFs name a paper by this."""
    enrolments: list[Enrolment] = Field(alias="seats")
    """In order of id."""

    def only(self, enrolments: list[Enrolment]) -> "Record":
        """Returns a copy with these enrolments and their papers alone, to hand to a worker."""
        codes = [enrolment.paper for enrolment in enrolments]
        papers = {code: self.papers[code] for code in codes}
        digests = {code: self.digests[code] for code in codes if code in self.digests}
        return self.model_copy(update={"enrolments": enrolments, "papers": papers, "digests": digests})


def paper_keys(record: Record) -> dict[str, str]:
    """Returns each paper's code, by what its draws are keyed on: a student's id, or a version's letter."""
    if record.has_roster and not record.versions:
        return {enrolment.student.id: enrolment.paper for enrolment in record.enrolments}
    codes = {enrolment.paper for enrolment in record.enrolments}
    return {code: code for code in sorted(codes, key=lambda code: (len(code), code))}


def _checksum(text: bytes, checksum: str = "") -> str:
    """Returns the digest of a record's text as it would be with an empty checksum."""
    return hashlib.sha256(text.replace(checksum.encode(), b"", 1)).hexdigest()


def _is_unaltered(text: bytes, data: dict[str, Any], checksum: str) -> bool:
    if data["format"] == 1:
        issued = [data[key] for key in ("exam", "problems", "papers", "seats")]
        return checksum == _checksum(json.dumps(issued, separators=(",", ":"), sort_keys=True).encode())
    # Laying it out again, which is slow, forgives an editor's changes to the spacing.
    return checksum == _checksum(text, checksum) or checksum == _checksum(json_in_lines(data), checksum)


def record_bytes(record: Record) -> bytes:
    data = record.model_dump(by_alias=True, exclude=None if record.has_corner_codes else {"has_corner_codes"})
    for paper in data["papers"].values():
        for place, issued in enumerate(paper):
            paper[place] = {key: value for key, value in issued.items() if value}
    text = json_in_lines(data | {"checksum": ""})
    return text.replace(b'"checksum": ""', f'"checksum": "{_checksum(text)}"'.encode(), 1)


def read_record(path: Path) -> Record:
    """Reads a record of any released format, and checks that it is unaltered."""
    if not path.exists():
        raise InputError(
            "this folder holds no built exam",
            "Give the folder that `quizgen build --out` wrote.",
            path.parents[1],
        )
    try:
        text = read_bytes(path, MAX_BYTES)
        data = json.loads(text)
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
    if not _is_unaltered(text, data, record.checksum):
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
