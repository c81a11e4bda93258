"""Decides every paper of an exam, keeping what has already been issued."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from quizgen.errors import Warn, listing, suggest
from quizgen.exams.changes import draws_alike
from quizgen.exams.enrolling import enrol_students, version_codes
from quizgen.exams.exam import Exam, ExamProblem
from quizgen.exams.issued import IssuedExam
from quizgen.exams.record import Enrolment, IssuedProblem, Record, paper_keys
from quizgen.exams.student import Student
from quizgen.files.names import file_stems
from quizgen.problems.assessment import assess
from quizgen.problems.drawing import draw_variants
from quizgen.problems.problem import Problem
from quizgen.problems.variant import Draw, Variant, solve_together, stack_inputs


def issue(
    exam: Exam,
    students: Sequence[Student],
    versions: int | None,
    warn: Warn,
    old: IssuedExam | None = None,
    *,
    force: bool = False,
) -> Record:
    """Draws every paper. With no students, each of the `versions` is a student whose id is its code.

    Everything in `old` is kept. With `force`, its numbers are kept only where they still suit the exam.
    """
    if old and (old.spec.seed != exam.spec.seed or old.record.has_roster != bool(students)):
        old = None
    record = Record(
        exam=exam.file.data,
        versions=versions,
        has_roster=bool(students),
        built_in=exam.built_in(),
        problems={id: problem.frozen for id, problem in exam.problems.items()},
        papers={},
        seats=_enrolments(exam, students, versions, old, force, warn),
    )
    codes = paper_keys(record)
    exam_problems = {key: exam.problems_for(key) for key in codes}
    wanted: dict[str, dict[str, ExamProblem]] = defaultdict(dict)
    for key, paper in exam_problems.items():
        for exam_problem in paper:
            wanted[exam_problem.problem.id][key] = exam_problem
    draws = {id: _draws(exam, exam.problems[id], by_key, old, force, warn) for id, by_key in wanted.items()}
    for key, code in codes.items():
        record.papers[code] = [
            _issued(exam_problem, draws[exam_problem.problem.id][key]) for exam_problem in exam_problems[key]
        ]
    return record


def _issued(exam_problem: ExamProblem, draw: Draw) -> IssuedProblem:
    return IssuedProblem(
        problem=exam_problem.problem.id,
        marks=exam_problem.marks,
        inputs=draw.inputs,
        options=draw.options,
        offered=draw.offered,
    )


def _enrolments(
    exam: Exam,
    students: Sequence[Student],
    versions: int | None,
    old: IssuedExam | None,
    force: bool,
    warn: Warn,
) -> list[Enrolment]:
    if not students:
        files = file_stems(version_codes(versions or 1))
        enrolments = [Enrolment(student=Student(id=code), paper=code, file=files[code]) for code in files]
    else:
        issued = old.record.enrolments if old and old.record.versions == versions else []
        enrolled = {student.id for student in students}
        if force:
            issued = [enrolment for enrolment in issued if enrolment.student.id in enrolled]
        elif gone := [enrolment.student.id for enrolment in issued if enrolment.student.id not in enrolled]:
            warn(f"No longer on the roster, but their papers are kept: {listing(gone)}. --force drops them.")
        enrolments = enrol_students(students, exam.spec.seed, versions, issued)
    ids = [enrolment.student.id for enrolment in enrolments]
    for id in exam.spec.large_print if isinstance(exam.spec.large_print, list) else ():
        if id not in ids:
            raise (exam.file.place / "large_print").error(f"no student has the id '{id}'", suggest(id, ids))
    return enrolments


def _draws(
    exam: Exam,
    problem: Problem,
    exam_problems: Mapping[str, ExamProblem],
    old: IssuedExam | None,
    force: bool,
    warn: Warn,
) -> dict[str, Draw]:
    draws = _still_sound(problem, _issued_draws(problem, exam_problems, old), force, warn) if old else {}
    new = {key: exam_problem.as_choice for key, exam_problem in exam_problems.items() if key not in draws}
    variants = draw_variants(problem, exam.spec.seed, new, taken=draws.values(), as_choice=new, warn=warn)
    return draws | {key: variant.draw for key, variant in variants.items()}


def _issued_draws(
    problem: Problem, exam_problems: Mapping[str, ExamProblem], old: IssuedExam
) -> dict[str, Draw]:
    if problem.id not in old.record.problems or not draws_alike(old.problem(problem.id), problem):
        return {}
    draws: dict[str, Draw] = {}
    for key, code in paper_keys(old.record).items():
        for issued in old.record.papers[code]:
            is_still_set = key in exam_problems and issued.problem == problem.id
            if is_still_set and issued.offered.keys() == exam_problems[key].as_choice:
                draws[key] = issued
    return draws


def _still_sound(problem: Problem, draws: dict[str, Draw], force: bool, warn: Warn) -> dict[str, Draw]:
    """Returns the issued draws to keep. A corrected formula or band may not suit some of them."""
    if not draws:
        return {}
    keys = np.array(list(draws))
    assessment = assess(problem, stack_inputs(list(draws.values())), len(draws))
    unanswerable = _without_right_option(problem, draws)
    if force:
        return {key: draws[key] for key in keys[assessment.accepted].tolist() if key not in unanswerable}
    for part in problem.number_parts:
        if lost := keys[~np.isfinite(assessment.values[part.name][:, 0])].tolist():
            raise part.place.error(
                f"{part.name} has no finite value for the numbers issued to {listing(lost)}",
                "Correct the formula, or draw new papers with --force.",
            )
    for reason, rejected in assessment.rejections.items():
        if rejected.any():
            warn(
                f"{problem.id}: with the numbers of {listing(keys[rejected].tolist())}, {reason.text}. "
                "They are kept; if the papers are not yet out, --force draws these again."
            )
    if unanswerable:
        warn(
            f"{problem.id}: no option of {listing(sorted(set(unanswerable.values())))} is right now for "
            f"{listing(unanswerable)}. When grading, use 'drop' or 'full_marks' for that part."
        )
    return draws


def _without_right_option(problem: Problem, draws: Mapping[str, Draw]) -> dict[str, str]:
    """Names, by paper, a choice none of whose printed options is right."""
    variants = {key: Variant(problem, draw) for key, draw in draws.items() if draw.options or draw.offered}
    solve_together(variants.values())
    found = {}
    for key, variant in variants.items():
        for name in (*variant.draw.options, *variant.draw.offered):
            if not variant.model_answer(problem.parts[name]):
                found[key] = name
    return found
