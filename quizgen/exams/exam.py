"""An exam file with its problems loaded, and the choice of problems for each paper."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import InputError, Warn, suggest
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
    spec: ExamSpec
    file: YamlFile
    folder: Path
    entries: tuple[ProblemPool, ...]

    @property
    def problems(self) -> dict[str, Problem]:
        return {
            exam_problem.problem.id: exam_problem.problem
            for entry in self.entries
            for exam_problem in entry.candidates
        }

    def problems_for(self, paper: str) -> list[ExamProblem]:
        """In the order that this paper prints them."""
        chosen: dict[str, ExamProblem] = {}
        for entry in self.entries:
            free = {one.problem.id: one for one in entry.candidates if one.problem.id not in chosen}
            picked = chance.shuffled(free, self.spec.seed, "pick", paper)[: entry.count]
            chosen |= {id: exam_problem for id, exam_problem in free.items() if id in picked}
        order = chance.shuffled(chosen, self.spec.seed, "order", paper) if self.spec.shuffle else chosen
        return [chosen[id] for id in order]


def load_exam(path: Path, warn: Warn) -> Exam:
    file = read_yaml(path, warn)
    if "parts" in file.data and "problems" not in file.data:
        raise InputError("this is a problem file, not an exam", "`quizgen preview` shows a problem.", path)
    return read_exam(file, path.parent, warn)


def read_exam(file: YamlFile, folder: Path, warn: Warn) -> Exam:
    """`folder` is where the file's relative paths start."""
    spec = file.validate(ExamSpec)
    for key, texts in (("instructions", spec.instructions), ("data_sheet", [spec.data_sheet])):
        with (file.place / key).blamed():
            for text in texts:
                parse_prose(text)
    catalogue = Catalogue([folder / bank for bank in spec.banks], folder, warn)
    places = [file.place / "problems" / position for position in range(len(spec.problems))]
    found = []
    for entry, place in zip(spec.problems, places, strict=True):
        with place.blamed():
            found.append(list(dict.fromkeys(_problems_of(entry, catalogue))))
    _check_ids(spec.problems, found, places)
    fixed = {problems[0].id for entry, problems in zip(spec.problems, found, strict=True) if entry.problem}
    entries: list[ProblemPool] = []
    for entry, problems, place in zip(spec.problems, found, places, strict=True):
        free = [problem for problem in problems if entry.problem or problem.id not in fixed]
        entries.append(pool_of(entry, free, entries, spec, place, warn))
    return Exam(spec, file, folder, tuple(entries))


def _problems_of(entry: EntrySpec, catalogue: Catalogue) -> Iterator[Problem]:
    if entry.problem:
        yield catalogue.load(entry.problem)
    for topic in entry.topic or ():
        yield from catalogue.in_topic(topic)
    for name in entry.pool or ():
        is_topic = name not in catalogue.files and name in catalogue.topics
        yield from catalogue.in_topic(name) if is_topic else [catalogue.load(name)]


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
        name: 0.0 if part.kind == "manual" and exam.manual_parts == "unmarked" else part.marks
        for name, part in problem.parts.items()
        if part.kind != "manual" or exam.manual_parts != "omitted"
    }
    if not any(marks.values()):
        raise place.error(f"{problem.id} has no part that carries marks here", "Set 'manual_parts: marked'.")
    numbers = [part.name for part in problem.number_parts]
    asked = numbers if spec.as_choice is True else spec.as_choice or []
    as_choice = [part.name for part in problem.number_parts if part.spec.as_choice or part.name in asked]
    return ExamProblem(problem, rescale(marks, spec.marks) if spec.marks else marks, frozenset(as_choice))
