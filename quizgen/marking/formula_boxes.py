"""Marks formula parts."""

import numpy as np

from quizgen.marking.follow_through import values_of_row
from quizgen.marking.formulas.judge import Judgement, judge_of
from quizgen.marking.group import Group
from quizgen.marking.remarks import remark_of
from quizgen.marking.verdicts import Precheck, Verdict
from quizgen.problems.parts import FormulaPart
from quizgen.problems.problem import Problem

_BLANK = Judgement("blank")


def precheck_formula(problem: Problem, part: FormulaPart, typed: str) -> Precheck:
    found = judge_of(problem, part).judge(typed)
    if found.status in ("blank", "unreadable") and not found.rests_on_key:
        return Precheck(why=found.why)
    return Precheck(" ".join(typed.split()))


def read_formulas(group: Group, part: FormulaPart) -> dict[int, Judgement]:
    """Judges each row's formula, and tells follow-through what a wrong one gives for that row's numbers."""
    derived = np.full(len(group.attempts), np.nan)
    values = group.follow_through.values
    judgements = {}
    for row, _, typed in group.boxes(part):
        if not typed.strip():
            continue
        found = judgements[row] = judge_of(group.problem, part).judge(typed)
        if found.evaluate:
            derived[row] = found.evaluate(values_of_row(values, found.names, row))[0, 0]
    group.follow_through.derived[part.name] = derived
    return judgements


def mark_formulas(group: Group, part: FormulaPart, judgements: dict[int, Judgement]) -> None:
    for row, box, typed in group.boxes(part):
        found = judgements.get(row, _BLANK)
        group.verdicts[row][part.name] = Verdict(
            box,
            typed,
            found.status,
            share=float(found.status == "correct"),
            reading=found if found.echo else None,
            remark=remark_of(found.why),
            review=str(found.why) if found.status == "unreadable" else "",
        )
