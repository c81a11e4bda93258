"""The problems that an export is asked for: a built exam, an exam file, banks, or single problems."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from quizgen.errors import InputError, Warn, listing
from quizgen.exams.exam import ExamProblem, ProblemPool, load_exam, pool_of
from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import IssuedExam, open_exam
from quizgen.exams.question import Question, question_of
from quizgen.exams.schema import EntrySpec, ExamSpec
from quizgen.files.place import Place
from quizgen.files.yaml_file import read_yaml
from quizgen.problems.catalogue import Catalogue, built_in_banks, problem_files
from quizgen.problems.drawing import draw_variants, identity
from quizgen.problems.problem import Problem
from quizgen.problems.schema import BankSpec
from quizgen.problems.source import BANK_FILE
from quizgen.problems.variant import Draw, Variant, solve_together


@dataclass(frozen=True)
class Selection:
    title: str
    entries: tuple[ProblemPool, ...]
    """Outside an exam, each problem is an entry of its own."""
    exam: ExamSpec | None = None
    issued: Mapping[str, Sequence[Draw]] = field(default_factory=dict)
    """The draws on a built exam's papers, by problem."""

    @property
    def exam_problems(self) -> list[ExamProblem]:
        """Each problem once, as its first entry sets it."""
        first: dict[str, ExamProblem] = {}
        for entry in self.entries:
            for exam_problem in entry.candidates:
                first.setdefault(exam_problem.problem.id, exam_problem)
        return list(first.values())

    def fresh_questions(
        self, exam_problem: ExamProblem, count: int, purpose: str, seed: str, warn: Warn, number: int = 1
    ) -> list[Question]:
        """Up to `count` solved variants, unlike each other and every issued paper.

        Each `purpose` has draws of its own, so that a practice page does not give away a quiz.
        An exam's secret seed always counts, together with `seed`.
        """
        problem, taken = exam_problem.problem, self.issued.get(exam_problem.problem.id, ())
        papers = [f"\n{purpose} {seed} {place}" for place in range(count)]
        drawn = draw_variants(
            problem,
            self.exam.seed if self.exam else "",
            papers,
            taken=taken,
            as_choice=dict.fromkeys(papers, exam_problem.as_choice),
        )
        variants = _unseen(problem, list(drawn.values()), taken)
        if not variants:
            variants = [drawn[papers[0]]]
            warn(
                f"{problem.id} has no variant beyond those on the papers, so the export repeats one of them."
            )
        elif len(variants) < count:
            warn(f"{problem.id} has only {len(variants)} of the {count} different variants asked for.")
        solve_together(variants)
        return [question_of(variant, number, exam_problem.marks) for variant in variants]


def _unseen(problem: Problem, variants: Sequence[Variant], taken: Sequence[Draw]) -> list[Variant]:
    seen = {identity(problem, draw) for draw in taken}
    unseen = []
    for variant in variants:
        if (found := identity(problem, variant.draw)) not in seen:
            seen.add(found)
            unseen.append(variant)
    return unseen


def select(sources: Sequence[str], warn: Warn) -> Selection:
    """`sources` is one built exam or exam file, or any banks and problems; none means every problem."""
    exams = [source for source in sources if _is_built(Path(source)) or _is_exam_file(Path(source))]
    if not exams:
        return _of_problems(sources, warn)
    if len(sources) > 1:
        raise InputError("an exam cannot be exported along with anything else", "Give it alone.", exams[0])
    path = Path(exams[0])
    if path.is_dir():
        return _of_built_exam(open_exam(ExamFolder(path)))
    exam = load_exam(path, warn)
    return Selection(exam.spec.title, exam.entries, exam.spec)


def _is_built(path: Path) -> bool:
    folder = ExamFolder(path)
    return folder.record.exists() or folder.papers.exists() or folder.keys.exists()


def _is_exam_file(path: Path) -> bool:
    if path.suffix.lower() not in (".yaml", ".yml") or not path.is_file():
        return False
    data = read_yaml(path, lambda message: None).data
    return "problems" in data and "parts" not in data


def _of_built_exam(exam: IssuedExam) -> Selection:
    """From the record alone, so that the export agrees with the papers whatever became of the files."""
    problems = {id: exam.problem(id) for id in exam.record.problems}
    fixed = {_id_of(spec.problem, problems) for spec in exam.spec.problems if spec.problem}
    entries: list[ProblemPool] = []
    for spec in exam.spec.problems:
        ids = dict.fromkeys(_ids_in(spec, problems))
        free = [problems[id] for id in ids if id in problems and (spec.problem or id not in fixed)]
        entries.append(pool_of(spec, free, entries, exam.spec, Place(exam.origin), lambda message: None))
    issued: dict[str, list[Draw]] = defaultdict(list)
    for paper in exam.record.papers.values():
        for draw in paper:
            issued[draw.problem].append(draw)
    return Selection(exam.spec.title, tuple(entries), exam.spec, dict(issued))


def _id_of(reference: str, problems: Mapping[str, Problem]) -> str:
    return reference if reference in problems else PurePosixPath(reference.replace("\\", "/")).stem


def _ids_in(spec: EntrySpec, problems: Mapping[str, Problem]) -> Iterator[str]:
    def in_topic(topic: str) -> list[str]:
        return sorted(id for id, problem in problems.items() if topic in problem.spec.topics)

    if spec.problem:
        yield _id_of(spec.problem, problems)
    for topic in spec.topic or ():
        yield from in_topic(topic)
    for name in spec.pool or ():
        yield from (name not in problems and in_topic(name)) or [_id_of(name, problems)]


def _of_problems(sources: Sequence[str], warn: Warn) -> Selection:
    for folder in map(Path, sources):
        if folder.is_dir() and not problem_files(folder):
            raise InputError(
                "this folder holds neither a built exam nor problem files",
                "Give the folder that `quizgen build --out` wrote, an exam file, a bank or a problem.",
                folder,
            )
    problems: dict[str, Problem] = {}
    for problem in Catalogue(warn=warn).load_all(sources):
        if problems.setdefault(problem.id, problem) is not problem:
            raise problem.place.error(
                f"two different files have the id '{problem.id}'", "Rename one of them."
            )
    entries = tuple(ProblemPool(1, (_as_written(problem),)) for problem in problems.values())
    return Selection(_title(sources, list(problems.values())), entries)


def _as_written(problem: Problem) -> ExamProblem:
    marks = {name: part.marks for name, part in problem.parts.items()}
    return ExamProblem(problem, marks, frozenset(p.name for p in problem.number_parts if p.spec.as_choice))


def _title(sources: Sequence[str], problems: Sequence[Problem]) -> str:
    if len(sources) == 1:
        folder = Path(sources[0])
        if not folder.is_dir():
            folder = next((bank for bank in built_in_banks() if bank.name == sources[0]), folder)
        if (folder / BANK_FILE).is_file():
            return read_yaml(folder / BANK_FILE).validate(BankSpec).title
        if folder.is_dir():
            return folder.resolve().name
    if len(problems) == 1:
        return problems[0].title
    return listing((Path(source).stem for source in sources), 3) or "Problems"
