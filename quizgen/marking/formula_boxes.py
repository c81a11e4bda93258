"""Marks formula parts."""

import numpy as np

from quizgen.expressions.functions import Array
from quizgen.marking.formulas.judge import judge_of
from quizgen.marking.group import Group
from quizgen.marking.verdicts import Verdict
from quizgen.problems.parts import FormulaPart
from quizgen.text.spans import plain


def mark_formulas(group: Group, part: FormulaPart) -> Array:
    """Returns, in SI, what each wrong formula gives for its student's own numbers; NaN for the others."""
    derived = np.full(len(group.attempts), np.nan)
    values = group.follow_through.values
    for row, box, typed in group.boxes(part):
        if not typed.strip():
            group.verdicts[row][part.name] = Verdict(box, typed, "blank")
            continue
        found = judge_of(group.problem, part).judge(typed)
        reading = found if found.echo else None
        verdict = Verdict(
            box, typed, found.status, float(found.status == "correct"), reading, plain(found.why)
        )
        group.verdicts[row][part.name] = verdict._replace(review=found.why * (found.status == "unreadable"))
        if found.evaluate:
            own = {name: values[name][min(row, len(values[name]) - 1)][None] for name in found.names}
            derived[row] = found.evaluate(own)[0, 0]
    return derived
