"""Each part's rubric as markers have amended it, and what a set of ticked lines is worth today."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from quizgen.exams.content import digest
from quizgen.problems.parts import Part
from quizgen.submissions.log import Entry


class RubricLine(NamedTuple):
    id: str
    share: float
    """Of the part's marks, so that it follows a rescaling. Below 0 for a deduction."""
    text: str = ""
    """Empty for a line of the problem's own, whose wording depends on the student's numbers."""


def rubric_name(problem: str, part: Part) -> str:
    """Names a rubric by its part and its wording, so that ticks never move to lines that a rebuild alters."""
    wording = [line.text for line in part.spec.rubric or ()]
    return digest((problem, part.name, wording))


def share_text(share: float) -> str:
    """Writes a share as a mark: `62.5%`."""
    return f"{100 * share:.10f}".rstrip("0").rstrip(".") + "%"


class Rubrics:
    def __init__(self, desk_entries: Iterable[Entry]) -> None:
        self._amendments: dict[str, list[Entry]] = defaultdict(list)
        for entry in desk_entries:
            if entry.kind == "rubric":
                self._amendments[entry.details["rubric"]].append(entry)

    def lines(self, problem: str, part: Part) -> list[RubricLine]:
        """Returns the problem's own lines, and then those that markers have added."""
        own = part.spec.rubric or ()
        total = sum(line.marks for line in own) or 1
        lines = {str(place): RubricLine(str(place), line.marks / total) for place, line in enumerate(own)}
        for entry in self._amendments.get(rubric_name(problem, part), ()):
            id, share, text = (entry.details[key] for key in ("line", "share", "text"))
            if id in lines or text:
                lines[id] = RubricLine(id, share, text or lines[id].text)
        return list(lines.values())

    def share(self, problem: str, part: Part, ticked: Iterable[str]) -> float:
        """Adds up the ticked lines, to no more than the part's marks and no less than none."""
        shares = {line.id: line.share for line in self.lines(problem, part)}
        return max(0, min(1, sum(shares.get(id, 0) for id in ticked)))
