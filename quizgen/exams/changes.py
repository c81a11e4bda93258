"""Compares an exam file with what has been issued from it."""

from collections.abc import Iterator, Sequence
from typing import Any

from quizgen.exams.exam import Exam
from quizgen.exams.issued import IssuedExam
from quizgen.exams.record import paper_keys
from quizgen.exams.schema import ExamSpec
from quizgen.exams.student import Student
from quizgen.problems.parts import FormulaPart, NumberPart, Part
from quizgen.problems.problem import Problem
from quizgen.problems.variant import Variant

_PRINTED_SETTINGS = (
    *("seed", "title", "institution", "course", "date", "duration", "instructions", "data_sheet"),
    *("page_size", "working_space", "fillable"),
)
_PRINTED_OF_PART = {"before", "ask", "space", "figure", "as_choice", "multiple", "using", "symbol"}


def paper_changes(
    old: IssuedExam, exam: Exam, students: Sequence[Student], versions: int | None, paper_template: str
) -> list[str]:
    """Why the issued papers are not what this exam would print. A corrected formula or band is no reason."""
    before, now = _printed_settings(old.spec), _printed_settings(exam.spec)
    changes = [f"the exam's '{key}' has changed" for key in before if before[key] != now[key]]
    if old.record.has_roster != bool(students):
        changes.append(f"the papers were built {'with' if old.record.has_roster else 'without'} a roster")
    elif old.record.versions != versions and (students or (versions or 0) < (old.record.versions or 0)):
        was = f"{old.record.versions} versions" if old.record.versions else "one for each student"
        changes.append(f"the papers were built as {was}")
    if old.record.paper_template != paper_template:
        changes.append("the paper's template has changed")
    changes += _changes_of_students(old, exam.spec, students)
    if not _sets_the_same(old, exam):
        changes.append("the problems, their order, their parts or their marks have changed")
    for id in sorted({issued.problem for paper in old.record.papers.values() for issued in paper}):
        if id in exam.problems and exam.problems[id].frozen != old.record.problems[id]:
            changes += _changes_of_problem(old, old.problem(id), exam.problems[id])
    return changes


def _printed_settings(spec: ExamSpec) -> dict[str, Any]:
    homework = spec.homework
    return {
        **{key: getattr(spec, key) for key in _PRINTED_SETTINGS},
        "require_units": spec.marking.require_units,
        "print_codes": (homework.url,) if homework and homework.print_codes else None,
    }


def _changes_of_students(old: IssuedExam, spec: ExamSpec, students: Sequence[Student]) -> Iterator[str]:
    current = {student.id: student for student in students}
    for id, enrolment in old.enrolments.items():
        student = current.get(id, enrolment.student)
        if student.name != enrolment.student.name:
            yield f"{id} was '{enrolment.student.name}' and is now '{student.name}'"
        if old.spec.is_large_print(enrolment.student) != spec.is_large_print(student):
            yield "large print has changed" + ("" if spec.large_print is True else f" for {id}")


def _sets_the_same(old: IssuedExam, exam: Exam) -> bool:
    for key, code in paper_keys(old.record).items():
        was = [
            (issued.problem, list(issued.marks.items()), frozenset(issued.offered))
            for issued in old.record.papers[code]
        ]
        if was != [(s.problem.id, list(s.marks.items()), s.as_choice) for s in exam.problems_for(key)]:
            return False
    return True


def draws_alike(before: Problem, now: Problem) -> bool:
    """Whether a draw of the one is a draw of the other."""

    def drawing(problem: Problem) -> object:
        inputs = {
            name: spec.model_dump(exclude={"symbol", "means"}) for name, spec in problem.spec.inputs.items()
        }
        pools = [(part.name, len(part.pool), part.show, part.multiple) for part in problem.choice_parts]
        return inputs, problem.spec.require, pools

    return drawing(before) == drawing(now)


def _changes_of_problem(old: IssuedExam, before: Problem, now: Problem) -> list[str]:
    if not draws_alike(before, now):
        return [f"the inputs, conditions or options of {now.id} have changed"]
    was, printed = _printed(before), _printed(now)
    changed = [name for name in printed if name in was and was[name] != printed[name]]
    return [f"{now.id} has a new {name}" for name in changed or _changed_values(old, before, now)]


def _printed(problem: Problem) -> dict[str, object]:
    spec, shown = problem.spec, sorted(problem.shown_on_paper())
    return {
        "title": spec.title,
        "statement": spec.statement,
        "table": (spec.table, [problem.meanings[name] for table in spec.table for name in table.readings]),
        "figure": (spec.figure, problem.frozen.pictures),
        **{f"symbol or unit for {name}": problem.scope[name] for name in shown},
        **{f"wording or layout for {name}": _printed_part(part) for name, part in problem.parts.items()},
    }


def _printed_part(part: Part) -> object:
    spec = part.spec.model_dump(include=_PRINTED_OF_PART)
    axes = [sketch.axes for sketch in part.spec.sketch]
    options = [option.text for option in part.spec.options or ()]
    box = (
        part.variable
        if isinstance(part, NumberPart)
        else part.using
        if isinstance(part, FormulaPart)
        else None
    )
    return spec, axes, options, box


def _changed_values(old: IssuedExam, before: Problem, now: Problem) -> list[str]:
    """A step that the paper prints has changed with its formula."""
    steps = sorted(before.shown_on_paper() & before.steps.keys() & now.steps.keys())
    for paper in old.record.papers.values() if steps else ():
        for issued in (issued for issued in paper if issued.problem == now.id):
            was, is_now = Variant(before, issued).numbers, Variant(now, issued).numbers
            if changed := [name for name in steps if was.printed(name) != is_now.printed(name)]:
                return [f"printed value for {name}" for name in changed]
    return []
