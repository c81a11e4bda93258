"""A problem, loaded and checked."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from quizgen.errors import InputError, Warn
from quizgen.expressions.checking import Variable
from quizgen.expressions.evaluation import Values
from quizgen.expressions.formula import Formula, read_condition
from quizgen.expressions.functions import Array
from quizgen.figures.assets import Assets
from quizgen.files.place import Place
from quizgen.files.yaml_file import YamlFile, read_yaml
from quizgen.problems.context import Context
from quizgen.problems.inputs import Input, read_input
from quizgen.problems.part_reader import read_part
from quizgen.problems.parts import ChoicePart, Mistake, NumberPart, Part
from quizgen.problems.schema import ProblemSpec
from quizgen.problems.source import BankAssets, FrozenAssets, FrozenProblem
from quizgen.problems.steps import Steps, read_step
from quizgen.problems.tables import DataTable
from quizgen.problems.workload import MAX_NUMBERS, MAX_OPERATIONS, Workload


@dataclass(frozen=True)
class Requirement:
    condition: Formula
    place: Place


class Problem:
    def __init__(self, id: str, file: YamlFile, assets: Assets, frozen: FrozenProblem) -> None:
        self.id = id
        self.frozen = frozen
        self.place = place = file.place
        self.spec = spec = file.validate(ProblemSpec)
        self.title = spec.title

        everything: dict[str, Variable] = {}
        self.all_inputs: dict[str, Input] = {}
        for name, input_spec in spec.inputs.items():
            self.all_inputs[name] = read_input(name, input_spec, everything, place / "inputs" / name)
            everything[name] = self.all_inputs[name].variable
        self.inputs = {name: found for name, found in self.all_inputs.items() if not found.spec.hidden}
        self.steps = self._read_steps(everything)
        self.scope = {name: everything[name] for name in (*self.inputs, *self.steps)}
        self.requirements = [
            _read_requirement(source, everything, place / "require" / at)
            for at, source in enumerate(spec.require)
        ]

        context = Context(self.scope, self.steps, assets)
        self.meanings = {name: quantity.means for name, quantity in {**spec.inputs, **spec.steps}.items()}
        self.statement = context.wording(spec.statement, place / "statement")
        self.reasons = {
            name: context.wording(step.spec.say, step.place / "say") for name, step in self.steps.items()
        }
        self.tables = [
            DataTable(one, self.meanings, context, place / "table" / at) for at, one in enumerate(spec.table)
        ]
        self.figures = [context.figure(one, place / "figure" / at) for at, one in enumerate(spec.figure)]
        self.parts = self._read_parts(context)
        self.wordings = context.wordings
        self.operations = self._limited_work()
        """To assess one draw."""

    def _read_steps(self, everything: dict[str, Variable]) -> Steps:
        steps = []
        for name, spec in self.spec.steps.items():
            step = read_step(name, spec, everything, self.place / "steps" / name)
            for hidden in sorted(
                (step.rule.names | {spec.vary or name}) & (self.all_inputs.keys() - self.inputs.keys())
            ):
                raise step.place.error(
                    f"{name} uses {hidden}, which is hidden from the student", "Work from the printed inputs."
                )
            everything[name] = step.variable
            steps.append(step)
        return Steps(steps)

    def _read_parts(self, context: Context) -> dict[str, Part]:
        parts: dict[str, Part] = {}
        for position, spec in enumerate(self.spec.parts):
            part = read_part(spec, position, context, self.place / "parts" / position)
            if part.name in parts:
                raise part.place.error(f"an earlier part is also '{part.name}'", "Ask for each step once.")
            parts[part.name] = part
        return parts

    def _limited_work(self) -> int:
        workload = Workload(self.all_inputs, self.steps)
        if workload.numbers > MAX_NUMBERS:
            raise self.place.error(
                f"the inputs and steps hold over {MAX_NUMBERS:,} numbers", "Use fewer or shorter columns."
            )
        conditions = [
            *(requirement.condition for requirement in self.requirements),
            *(option.right for part in self.parts.values() for option in part.options),
            *(condition for wording, _ in self.wordings for condition in wording.conditions),
        ]
        with self.place.blamed():
            operations = workload.operations(conditions, (m for p in self.number_parts for m in p.mistakes))
        if operations > MAX_OPERATIONS:
            raise self.place.error("this problem takes too much arithmetic to draw", "Split it into two.")
        return operations

    @property
    def marks(self) -> float:
        return sum(part.marks for part in self.parts.values())

    @property
    def number_parts(self) -> list[NumberPart]:
        return [part for part in self.parts.values() if isinstance(part, NumberPart)]

    @property
    def choice_parts(self) -> list[ChoicePart]:
        return [part for part in self.parts.values() if isinstance(part, ChoicePart)]

    def in_si(self, inputs: Mapping[str, Array]) -> dict[str, Array]:
        return {name: values * self.all_inputs[name].variable.unit.size for name, values in inputs.items()}

    def answer(self, part: NumberPart, values: Values) -> Array:
        """A part's key from solved values, in its own unit, with shape (draws, 1)."""
        draws = max(len(value) for value in values.values())
        return np.broadcast_to(values[part.name] / part.variable.unit.size, (draws, 1))

    def mistaken_answer(self, part: NumberPart, mistake: Mistake, values: Values) -> Array:
        inputs = {name: values[name] for name in self.inputs}
        return self.answer(part, self.steps.solve(inputs, wanted=[part.name], instead=mistake.instead))

    def shown_on_paper(self) -> frozenset[str]:
        """The inputs and steps whose values a paper may print."""
        parts = self.parts.values()
        texts = [self.statement, *(text for part in parts for text in (part.before, part.ask))]
        texts += [option.text for part in parts for option in part.options]
        figures = [
            *self.figures,
            *(figure for part in parts for figure in (part.figure, *part.sketches) if figure),
        ]
        return frozenset().union(
            *(item.shown for item in texts),
            *(table.shown for table in self.tables),
            *(figure.shown(finished=False) for figure in figures),
        )


def _read_requirement(source: str, scope: Mapping[str, Variable], place: Place) -> Requirement:
    with place.blamed():
        return Requirement(read_condition(source, scope), place)


def load_problem(
    path: Path, warn: Warn | None = None, issued_pieces: Mapping[str, dict[str, object]] | None = None
) -> Problem:
    """Reads a problem, whose id is its file's name. `issued_pieces` stand in for built-in ones."""
    file = read_yaml(path, warn)
    if "problems" in file.data and "parts" not in file.data:
        raise InputError("this is an exam file, not a problem", "Give it to `quizgen build`.", path)
    frozen = FrozenProblem(data=file.data)
    return Problem(path.stem, file, BankAssets(path, frozen, issued_pieces or {}), frozen)


def thaw_problem(id: str, frozen: FrozenProblem, origin: str) -> Problem:
    origin = f"{origin}, problem {id}"
    return Problem(
        id, YamlFile(frozen.data, Place(origin), stored=True), FrozenAssets(frozen, origin), frozen
    )
