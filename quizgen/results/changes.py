"""`changes.csv`: each mark that differs from the last grading's, and why."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from pydantic_core import from_json

from quizgen import __version__
from quizgen.errors import InputError, Warn
from quizgen.exams.builds import Builds
from quizgen.results.grades import FORMAT
from quizgen.results.grading import Script

UPGRADE = f"the upgrade to quizgen {__version__} marks this differently"

_ANSWERS, _DECISION, _REBUILD = (
    "the answers changed",
    "a marker decided",
    "the problem or the settings changed",
)
_ABSENT = {"status": "absent", "score": None, "max_score": 0}


class Change(NamedTuple):
    student: str
    name: str
    label: str
    """`total` for a student who was absent, or now is."""
    problem: str
    answer: str
    typed: str
    old_status: str
    new_status: str
    old_score: float | None
    new_score: float | None
    old_max_score: float
    new_max_score: float
    reason: str


def changes_since(
    path: Path, scripts: Sequence[Script], builds: Builds, state: str, warn: Warn
) -> list[Change] | None:
    """Compares with the `grades.json` at `path`, if there is one. `state` is that of the adjustments."""
    if not path.is_file():
        return None
    try:
        document = from_json(path.read_bytes())
        if document["format"] > FORMAT:
            raise InputError("a newer quizgen wrote these grades", "Upgrade quizgen.", path)
        before = {student["id"]: student for student in document["students"]}
        comparison = _Comparison(document.get("basis") or {}, builds, state)
        changes: list[Change] = []
        for script in scripts:
            changes += comparison.changes(before.get(script.id, _ABSENT), script)
    except (ValueError, LookupError, TypeError, AttributeError):
        warn(f"{path} was damaged, so the marks that changed cannot be listed.")
        return None
    return changes


class _Comparison:
    def __init__(self, basis: Mapping[str, Any], builds: Builds, state: str) -> None:
        self._builds, self._basis = builds, basis
        self._are_adjustments_edited = basis.get("adjustments", state) != state
        self._is_rebuilt = cache(self._has_other_key)

    def changes(self, old: Mapping[str, Any], new: Script) -> Iterator[Change]:
        if (old["score"] is None) != (new.score is None):
            was, now = ("absent", "present") if old["score"] is None else ("present", "absent")
            totals = old["score"], new.score, old["max_score"], new.max_score
            yield Change(new.id, new.name, "total", "", "", "", was, now, *totals, _ANSWERS)
        elif new.score is not None:
            earlier = {(part["problem"], part["answer"]): part for part in old["parts"]}
            for verdict, problem, score in zip(new.verdicts, new.problems, new.scores, strict=True):
                box = verdict.box
                part = earlier.get((problem, box.part.name), _ABSENT)
                if part["score"] != score or part["max_score"] != box.marks:
                    which = box.label, problem, box.part.name, verdict.typed
                    scores = part["score"], score, part["max_score"], box.marks
                    reason = self._reason(old, new, problem, box.part.name)
                    yield Change(new.id, new.name, *which, part["status"], verdict.status, *scores, reason)

    def _reason(self, old: Mapping[str, Any], new: Script, problem: str, name: str) -> str:
        """Says what moved a mark. Marks follow from their inputs, so if none changed, the marker did."""
        before = {part["answer"]: part for part in old["parts"] if part["problem"] == problem}
        now = {v.box.part.name: v for v, id in zip(new.verdicts, new.problems, strict=True) if id == problem}
        if before.keys() != now.keys():
            return _REBUILD
        if any(before[part]["typed"] != verdict.typed for part, verdict in now.items()):
            return _ANSWERS
        was, verdict = before[name], now[name]
        is_dropped = "dropped" in (was.get("adjustment"), verdict.adjustment)
        if was["max_score"] != verdict.box.marks and not is_dropped:
            return _REBUILD
        if was.get("adjustment") or verdict.adjustment:
            return _DECISION
        if self._is_rebuilt(problem):
            return _REBUILD
        is_read_anew = any(
            "read as" in (before[part].get("adjustment"), v.adjustment) for part, v in now.items()
        )
        flag = new.flag.paper if new.flag else None
        if is_read_anew or self._are_adjustments_edited or old["paper"] != new.paper:
            return _DECISION
        if old.get("fits_paper") != flag:
            return "the copying flag changed"
        if self._basis.get("quizgen") == __version__ and self._has_other_answers(old, new):
            return _ANSWERS  # An answer to another question can settle how `1,250` is read.
        return UPGRADE

    @staticmethod
    def _has_other_answers(old: Mapping[str, Any], new: Script) -> bool:
        return [part["typed"] for part in old["parts"]] != [verdict.typed for verdict in new.verdicts]

    def _has_other_key(self, problem: str) -> bool:
        builds, now = self._builds, self._builds.current
        then = builds.numbered(self._basis["build"]) if self._basis else builds.last_of_format_1()
        if then is None:
            return True
        is_same_source = then.record.problems.get(problem) == now.record.problems.get(problem)
        is_same_paper = all(now.digests.get(code) == digest for code, digest in then.digests.items())
        return not (is_same_source and is_same_paper and then.spec.marking == now.spec.marking)
