"""Logs what each line of `adjustments.yaml` meant when it was first read.

Its labels and marks then stay with their parts, whatever a later build moves or rescales, and a `reviewed`
does not settle a doubt that arises afterwards.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from quizgen.exams.content import digest
from quizgen.exams.pairing import pair_up
from quizgen.exams.sat_papers import SatPaper, SatPapers
from quizgen.files.place import Place
from quizgen.problems.parts import Part
from quizgen.problems.problem import Problem
from quizgen.results.adjustments import EVERYONE, AdjustmentsFile, AdjustmentsSpec, require
from quizgen.submissions.ledger import Ledger
from quizgen.submissions.log import Entry, Kind
from quizgen.submissions.marks import not_a_mark, read_share
from quizgen.submissions.notices import Notice
from quizgen.submissions.returned import ReturnedPaper

_BoxName = tuple[str, str]
"""A paper's digest, and a label on it."""


class Reviewed(NamedTuple):
    """How far the log and the builds had got when the instructor let a student's marks stand."""

    entry: int
    build: int

    def settles(self, notice: Notice) -> bool:
        return notice.since <= self.entry and notice.since_build <= self.build


@dataclass
class Adjustments:
    """The instructor's decisions that are not about one box of one student."""

    dropped: set[Part] = field(default_factory=set)
    full_marks: set[Part] = field(default_factory=set)
    cleared: set[str] = field(default_factory=set)
    reviewed: dict[str, Reviewed] = field(default_factory=dict)
    settled: set[str] = field(default_factory=set)
    """The keys of the doubts that have been let stand at the desk."""


def state_of(spec: AdjustmentsSpec) -> str:
    """Returns a digest of what the file says; empty if it says nothing."""
    said = spec.model_dump(exclude={"format"})
    return digest(said) if any(said.values()) else ""


class AdjustmentLogger:
    def __init__(
        self,
        file: AdjustmentsFile,
        ledger: Ledger,
        sat_papers: SatPapers,
        returned: Mapping[str, ReturnedPaper],
        present_paper: Callable[[str], SatPaper],
    ) -> None:
        self._spec, self._place = file
        self._ledger, self._sat_papers, self._returned = ledger, sat_papers, returned
        self._present_paper = present_paper
        self._exam = sat_papers.builds.current
        self._before = ledger.adjustments.details if ledger.adjustments else {}

    def log(self) -> None:
        """Adds the file to the ledger if it has changed. Lines that have not keep their meaning."""
        spec, ledger = self._spec, self._ledger
        if state_of(spec) == self._before.get("state", ""):
            return
        earlier = {}
        for entry in ledger.by_source[ledger.adjustments.source] if ledger.adjustments else ():
            earlier[entry.kind, entry.student, *entry.details["written"]] = entry
        source = ledger.last_source + 1
        details = {"state": state_of(spec), "parts": self._named_parts(), "reviewed": self._reviewed()}
        ledger.add("adjustments", source, details=details)
        for student, readings in spec.read_as.items():
            for label, text in readings.items():
                self._log_line("reading", student, label, text, "", source, earlier)
        for student, marks in spec.marks.items():
            for label, mark in marks.items():
                self._log_line("mark", student, label, mark.score, mark.say, source, earlier)

    def _log_line(
        self,
        kind: Kind,
        student: str,
        label: str,
        text: str,
        say: str,
        source: int,
        earlier: Mapping[tuple[str, ...], Entry],
    ) -> None:
        place = self._place / ("marks" if kind == "mark" else "read_as") / student / label
        written = [label, text, self._spec.papers.get(student, "")]
        before = earlier.get((kind, student, *written))
        if before:
            paper, details = before.paper, dict(before.details)
        else:
            returned = self._returned.get(student)
            sat = returned.paper if returned else self._present_paper(student)
            boxes = returned.boxes if returned else sat.boxes
            require(label, boxes, f"the paper of {student} has no box", place)
            paper, details = sat.issued.digest, {"out_of": boxes[label].marks, "written": written}
            if kind == "mark" and read_share(text, boxes[label].marks) is None:
                with place.blamed():
                    raise not_a_mark(text, label, boxes[label].marks)
        details |= {"say": say, "file": self._sat_papers.builds.folder.adjustments.name, "line": place.line}
        self._ledger.add(
            kind, source, student, paper, "marker" if kind == "mark" else "reader", {label: text}, details
        )

    def _reviewed(self) -> dict[str, list[int]]:
        """Returns how often each name is listed, and since when. Listing one again renews it."""
        found = {}
        for name, times in Counter(self._spec.reviewed).items():
            times_before, *since = self._before.get("reviewed", {}).get(name, [0])
            now = [self._ledger.last_saved_id, self._exam.build]
            found[name] = [times, *(now if times > times_before else since)]
        return found

    def _named_parts(self) -> dict[str, list[_BoxName]]:
        found = {}
        for key in ("drop", "full_marks"):
            for at, name in enumerate(getattr(self._spec, key)):
                found[name] = self._before.get("parts", {}).get(name) or self._boxes(
                    name, self._place / key / at
                )
        return found

    def _boxes(self, name: str, place: Place) -> list[_BoxName]:
        """Finds the parts that a label, a question's number, a problem or `problem/answer` stands for."""
        meanings = _meanings(self._sat_papers.of(self._exam, code) for code in self._exam.record.papers)
        # The results show the labels of the papers that were sat, so those are what the instructor means.
        sat = [one.paper for one in self._returned.values()]
        if any(paper.issued.exam is not self._exam for paper in sat):
            meanings |= _meanings(sat)
        require(name, meanings, "no part or problem is called", place)
        first, *others = meanings[name].values()
        if others:
            raise place.error(
                f"'{name}' is not the same on every paper", "Name it as problem/answer, as the report does."
            )
        return list(first.values())


def _meanings(papers: Iterable[SatPaper]) -> dict[str, dict[object, dict[Part, _BoxName]]]:
    """Returns, by name, each thing that it means on some paper, with an example of each of its parts."""
    meanings: dict[str, dict[object, dict[Part, _BoxName]]] = defaultdict(lambda: defaultdict(dict))
    for paper in {id(paper.boxes): paper for paper in papers}.values():
        for question in paper.questions:
            problem = question.variant.problem.id
            for box in question.boxes:
                example = paper.issued.digest, box.label
                for name in (box.label, f"{problem}/{box.part.name}"):
                    meanings[name][problem, box.part.name][box.part] = example
                for name in (problem, str(question.number)):
                    meanings[name][problem][box.part] = example
    return meanings


def pinned_adjustments(
    spec: AdjustmentsSpec, ledger: Ledger, sat_papers: SatPapers, problems: Iterable[Problem]
) -> Adjustments:
    """Returns the decisions as they were pinned, in terms of these problems, which are being marked."""
    details: dict[str, Any] = ledger.adjustments.details if ledger.adjustments else {}
    students, found = sat_papers.builds.current.enrolments, Adjustments()
    for problem in problems:
        for names, parts in ((spec.drop, found.dropped), (spec.full_marks, found.full_marks)):
            for name in names:
                parts.update(parts_in(problem, details["parts"][name], sat_papers))
    for name in spec.cleared:
        found.cleared.update([name] if name in students else students)
    for name, (_, *since) in sorted(details.get("reviewed", {}).items(), key=lambda item: item[1][1:]):
        is_everyone = name == EVERYONE and name not in students
        found.reviewed |= dict.fromkeys(students if is_everyone else [name], Reviewed(*since))
    return found


def parts_in(problem: Problem, boxes: Iterable[_BoxName], sat_papers: SatPapers) -> Iterable[Part]:
    """Yields the parts of a problem that these boxes stand for, whichever build printed them."""
    for paper_digest, label in boxes:
        paper = sat_papers.find(paper_digest)
        question = paper.question_at(label) if paper else None
        if paper and question and question.variant.problem.id == problem.id and label in paper.boxes:
            name = pair_up(question.variant.problem, problem).parts.get(paper.boxes[label].part.name)
            if name:
                yield problem.parts[name]
