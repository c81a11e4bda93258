"""The numbers on the other papers of an exam, which must never pass for a slip."""

import numpy as np

from quizgen.errors import InputError
from quizgen.exams.issued import IssuedExam
from quizgen.expressions.functions import Array
from quizgen.marking.closeness import is_plainly
from quizgen.marking.slips.sheets import Finding, Sheets
from quizgen.problems.problem import Problem
from quizgen.problems.variant import stack_inputs


class Classmates:
    """Every paper of an exam, handed in or not, so that no verdict depends on who else is marked."""

    def __init__(self, exam: IssuedExam) -> None:
        self._exam = exam
        self._solved: dict[Problem, dict[str, Array]] = {}

    def _values(self, problem: Problem) -> dict[str, Array]:
        """The inputs and steps of each paper that has this problem; empty if none has."""
        if problem not in self._solved:
            draws = [
                issued
                for paper in self._exam.record.papers.values()
                for issued in paper
                if issued.problem == problem.id and issued.inputs.keys() == problem.inputs.keys()
            ]
            try:
                solved = problem.steps.solve(problem.in_si(stack_inputs(draws))) if draws else {}
            except InputError:  # The problem is an earlier build's, and today's columns do not fit it.
                solved = {}
            self._solved[problem] = solved
        return self._solved[problem]

    def account_for(self, finding: Finding, sheets: Sheets, row: int) -> bool:
        """Whether a slip amounts to using the numbers of some other paper.

        In a large class some paper gives any two numbers. So for a slip of a known form, that paper must
        also have the very datum, or give the student's right answers too.
        """
        values, slip = self._values(sheets.problem), finding.slip
        if not values:
            return False
        gives_the_wrong, gives_the_right = np.ones((2, 1), bool)
        for box, part in enumerate(sheets.parts):
            keys, given = values[part.name][:, 0] / part.variable.unit.size, sheets.given[row, box : box + 1]
            if part.name in finding.explained:
                # The classmate may have rounded along the way, which a value can be fitted to as well.
                is_theirs = part.tolerance.accepts(keys, given) & is_plainly(keys, given, leeway=0.005)
                gives_the_wrong = gives_the_wrong & is_theirs
            elif np.isfinite(given[0]) and not sheets.is_wrong[row, box]:
                gives_the_right = gives_the_right & part.tolerance.accepts(keys, given)
        is_suspect = gives_the_right | (slip.values == "fitted")
        if slip.values == "miscopies":
            is_suspect = is_suspect | np.isclose(values[slip.name], finding.value, atol=0).any(axis=1)
        return bool((gives_the_wrong & is_suspect).any())
