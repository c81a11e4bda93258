"""An exam file with its problems loaded, and the choice of problems for each paper."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import InputError, Warn, suggest
from quizgen.exams.frozen_catalogue import FrozenCatalogue
from quizgen.exams.issued import IssuedExam
from quizgen.exams.marks import rescale
from quizgen.exams.schema import EntrySpec, ExamSpec
from quizgen.files.place import Place
from quizgen.files.yaml_file import YamlFile, read_yaml
from quizgen.problems import chance
from quizgen.problems.catalogue import Catalogue
from quizgen.problems.problem import Problem
from quizgen.text.markup import parse_prose


@dataclass(frozen=True)
class ExamProblem:
    """A problem as this exam sets it."""

    problem: Problem
    marks: dict[str, float]
    """For each part that is printed, in order."""
    as_choice: frozenset[str]


@dataclass(frozen=True)
class ProblemPool:
    """The problems that one entry of the exam file picks from, and how many each paper gets."""

    count: int
    candidates: tuple[ExamProblem, ...]


@dataclass(frozen=True)
class Exam:
    """An exam file, with its problems loaded."""

    spec: ExamSpec
    file: YamlFile
    folder: Path
    entries: tuple[ProblemPool, ...]
    catalogue: Catalogue

    @property
    def problems(self) -> dict[str, Problem]:
        problems = {}
        for pool in self.entries:
            for candidate in pool.candidates:
                problems[candidate.problem.id] = candidate.problem
        return problems

    def built_in(self) -> list[str]:
        """Returns the ids of the problems that are quizgen's own."""
        ids = []
        for id, problem in self.problems.items():
            if self.catalogue.is_built_in(id) and self.catalogue.load(id) is problem:
                ids.append(id)
        return ids

    def held_back(self) -> list[str]:
        """Returns the ids of the issued problems that this release has in another form."""
        if not isinstance(self.catalogue, FrozenCatalogue):
            return []
        return [id for id, problem in self.problems.items() if self.catalogue.has_newer_version(problem)]

    def problems_for(self, paper: str) -> list[ExamProblem]:
        """Returns a paper's problems, in the order that it prints them."""
        chosen: dict[str, ExamProblem] = {}
        for pool in self.entries:
            free = {one.problem.id: one for one in pool.candidates if one.problem.id not in chosen}
            picked = chance.shuffled(free, self.spec.seed, "pick", paper)[: pool.count]
            chosen |= {id: one for id, one in free.items() if id in picked}
        order = chance.shuffled(chosen, self.spec.seed, "order", paper) if self.spec.shuffle else chosen
        return [chosen[id] for id in order]


def load_exam(path: Path, warn: Warn, issued: IssuedExam | None = None) -> Exam:
    """Reads an exam file and its problems. Built-in ones that are in `issued` stay as they are there."""
    file = read_yaml(path, warn)
    if "parts" in file.data and "problems" not in file.data:
        raise InputError("this is a problem file, not an exam", "`quizgen preview` shows a problem.", path)
    spec, folder = file.validate(ExamSpec), path.parent
    for key, texts in (("instructions", spec.instructions), ("data_sheet", [spec.data_sheet])):
        with (file.place / key).blamed():
            for text in texts:
                parse_prose(text)
    banks = [folder / bank for bank in spec.banks]
    catalogue = FrozenCatalogue(banks, folder, warn, issued) if issued else Catalogue(banks, folder, warn)
    return Exam(spec, file, folder, _pools(spec, file.place, catalogue, warn), catalogue)


def _pools(spec: ExamSpec, root: Place, catalogue: Catalogue, warn: Warn) -> tuple[ProblemPool, ...]:
    places = [root / "problems" / position for position in range(len(spec.problems))]
    found = []
    for entry, place in zip(spec.problems, places, strict=True):
        with place.blamed():
            found.append(list(dict.fromkeys(_problems_of(entry, catalogue))))
    _check_ids(spec.problems, found, places)
    fixed = {problems[0].id for entry, problems in zip(spec.problems, found, strict=True) if entry.problem}
    pools: list[ProblemPool] = []
    for entry, problems, place in zip(spec.problems, found, places, strict=True):
        free = [problem for problem in problems if entry.problem or problem.id not in fixed]
        pools.append(pool_of(entry, free, pools, spec, place, warn))
    return tuple(pools)


def _problems_of(entry: EntrySpec, catalogue: Catalogue) -> Iterator[Problem]:
    if entry.problem:
        yield catalogue.load(entry.problem)
    for topic in entry.topic or ():
        yield from catalogue.in_topic(topic)
    for name in entry.pool or ():
        yield from catalogue.in_topic(name) if catalogue.is_topic(name) else [catalogue.load(name)]


def _check_ids(entries: Sequence[EntrySpec], found: Sequence[list[Problem]], places: Sequence[Place]) -> None:
    by_id: dict[str, Problem] = {}
    fixed = set()
    for entry, problems, place in zip(entries, found, places, strict=True):
        for problem in problems:
            if by_id.setdefault(problem.id, problem) is not problem:
                raise place.error(f"two different files have the id '{problem.id}'", "Rename one of them.")
        if entry.problem:
            if problems[0].id in fixed:
                raise place.error(
                    f"{problems[0].id} is set twice", "Remove one, or copy its file to a new name."
                )
            fixed.add(problems[0].id)


def pool_of(
    spec: EntrySpec,
    problems: list[Problem],
    earlier: list[ProblemPool],
    exam: ExamSpec,
    place: Place,
    warn: Warn,
) -> ProblemPool:
    """Sets these problems as an entry of the exam file says, and checks that enough can be picked."""
    count = spec.pick or 1
    ids = {problem.id for problem in problems}
    # However the earlier picks fall, enough must be left.
    taken = sum(min(one.count, len(ids & {s.problem.id for s in one.candidates})) for one in earlier)
    if count > len(ids) - taken:
        raise place.error(
            f"{count} problems cannot be picked: only {max(len(ids) - taken, 0)} are sure to be free",
            "Pick fewer, or add to the list.",
        )
    answers = [part.name for problem in problems for part in problem.number_parts]
    for name in spec.as_choice if isinstance(spec.as_choice, list) else ():
        if name not in answers:
            raise (place / "as_choice").error(f"'{name}' is not a number part", suggest(name, answers))
    exam_problems = tuple(_exam_problem(problem, spec, exam, place) for problem in problems)
    totals = sorted({round(sum(exam_problem.marks.values()), 6) for exam_problem in exam_problems})
    if len(totals) > 1 and count < len(exam_problems):
        cause = (
            f"these problems carry from {totals[0]:g} to {totals[-1]:g} marks, so papers will differ in total"
        )
        warn(str(place.error(cause, "Add 'marks' to make them equal.")))
    return ProblemPool(count, exam_problems)


def _exam_problem(problem: Problem, spec: EntrySpec, exam: ExamSpec, place: Place) -> ExamProblem:
    marks = {
        name: 0.0 if part.is_marked_by_hand and exam.manual_parts == "unmarked" else part.marks
        for name, part in problem.parts.items()
        if not part.is_marked_by_hand or exam.manual_parts != "omitted"
    }
    if not any(marks.values()):
        raise place.error(f"{problem.id} has no part that carries marks here", "Set 'manual_parts: marked'.")
    numbers = [part.name for part in problem.number_parts]
    asked = numbers if spec.as_choice is True else spec.as_choice or []
    as_choice = [part.name for part in problem.number_parts if part.spec.as_choice or part.name in asked]
    return ExamProblem(problem, rescale(marks, spec.marks) if spec.marks else marks, frozenset(as_choice))
