"""Compares an exam file with what has been issued from it."""

from collections.abc import Iterator, Sequence

from quizgen.errors import InputError
from quizgen.exams.content import printed_settings, question_content
from quizgen.exams.exam import Exam
from quizgen.exams.issued import IssuedExam
from quizgen.exams.question import question_of
from quizgen.exams.record import IssuedProblem, paper_keys
from quizgen.exams.schema import ExamSpec
from quizgen.exams.student import Student
from quizgen.problems.problem import Problem
from quizgen.problems.variant import Variant, solve_together

_SOLVED_AT_ONCE = 500


def paper_changes(
    old: IssuedExam, exam: Exam, students: Sequence[Student], versions: int | None, paper_template: str
) -> list[str]:
    """Says why the issued papers are not what this exam would print. A corrected key is no reason."""
    before, now = (printed_settings(spec) | {"seed": spec.seed} for spec in (old.spec, exam.spec))
    changes = [f"the exam's '{key}' has changed" for key in before if before[key] != now[key]]
    if old.spec.compact != exam.spec.compact:
        changes.append("the exam's 'compact' has changed")
    is_stated = "corner_codes" in exam.spec.model_fields_set | old.spec.model_fields_set
    if is_stated and old.record.has_corner_codes != exam.spec.corner_codes:
        changes.append("the exam's 'corner_codes' has changed")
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
    for id, problem in sorted(exam.problems.items()):
        if old.record.problems.get(id, problem.frozen) != problem.frozen:
            changes += _changes_of_problem(old, problem)
    return changes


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
            (one.problem, list(one.marks.items()), frozenset(one.offered)) for one in old.record.papers[code]
        ]
        now = [(one.problem.id, list(one.marks.items()), one.as_choice) for one in exam.problems_for(key)]
        if was != now:
            return False
    return True


def draws_alike(before: Problem, now: Problem) -> bool:
    """Says whether a draw of the one problem is a draw of the other."""

    def drawing(problem: Problem) -> object:
        inputs = {}
        for name, spec in problem.spec.inputs.items():
            inputs[name] = spec.model_dump(exclude={"symbol", "means"})
        pools = {part.name: (len(part.pool), part.show, part.multiple) for part in problem.choice_parts}
        return inputs, problem.spec.require, pools

    return drawing(before) == drawing(now)


def _changes_of_problem(old: IssuedExam, now: Problem) -> list[str]:
    draws = [issued for paper in old.record.papers.values() for issued in paper if issued.problem == now.id]
    if not draws:
        return []
    before = old.problem(now.id)
    if not draws_alike(before, now):
        return [f"the inputs, conditions or options of {now.id} have changed"]
    kinds = {name: part.kind for name, part in now.parts.items()}
    if any(kinds.get(name) != before.parts[name].kind for name in draws[0].marks):
        return [f"the parts of {now.id} have changed"]
    for start in range(0, len(draws), _SOLVED_AT_ONCE):
        if changed := _changed_content(before, now, draws[start : start + _SOLVED_AT_ONCE]):
            return [f"{now.id} has a new {name}" for name in changed]
    return []


def _changed_content(before: Problem, now: Problem, draws: Sequence[IssuedProblem]) -> list[str]:
    """Names what differs on the first paper that does. Both sides are worked out by today's code."""
    old_variants = [Variant(before, draw) for draw in draws]
    new_variants = [Variant(now, draw) for draw in draws]
    solve_together([*old_variants, *new_variants])
    for draw, old_variant, new_variant in zip(draws, old_variants, new_variants, strict=True):
        was = question_content(question_of(old_variant, marks=draw.marks))
        try:
            is_now = question_content(question_of(new_variant, marks=draw.marks))
        except ArithmeticError:
            raise InputError("a printed value is no longer a finite number", file=now.place.file) from None
        if changed := [name for name in is_now if name in was and was[name] != is_now[name]]:
            return changed
    return []
