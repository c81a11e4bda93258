"""Picks, for each student, the slip that their answers bear out best, if chance would rarely do as well."""

from collections.abc import Iterator

import numpy as np

from quizgen.expressions.functions import Array
from quizgen.marking.slips.candidates import candidates
from quizgen.marking.slips.cases import Cases
from quizgen.marking.slips.classmates import Classmates
from quizgen.marking.slips.sheets import Finding, Sheets
from quizgen.marking.slips.trials import Trials

LEAST_ODDS = 4
"""On a slip, after allowing for how many were tried. benchmarks/slips.py shows what guesses then earn."""

_STUDENTS_AT_ONCE = 500


def find_slips(sheets: Sheets, may_carry: Array, classmates: Classmates | None) -> dict[int, Finding]:
    """Returns the slip of each student who has one, by row."""
    has_unexplained = (sheets.needs_explaining & ~sheets.is_plainly_listed).any(axis=1)
    students = np.flatnonzero(may_carry & (has_unexplained | (sheets.is_listed.sum(axis=1) > 1))).tolist()
    findings = {}
    for start in range(0, len(students), _STUDENTS_AT_ONCE):
        for row, finding in _search(Cases(sheets, students[start : start + _STUDENTS_AT_ONCE])):
            if not (classmates and classmates.account_for(finding, sheets, row)):
                findings[row] = finding
    return findings


def _search(cases: Cases) -> Iterator[tuple[int, Finding]]:
    trials = candidates(cases)
    if trials is None:
        return
    odds, explained = cases.weigh(trials)
    mistakes = np.array([len(made) for made in cases.mistakes])
    other_errors = (cases.is_open[trials.case] & ~explained).sum(axis=1) + mistakes[trials.case]
    # Rounded, so that the last bits of arithmetic never choose between slips that give the same answers.
    order = np.lexsort((-np.round(np.log(odds), 6), other_errors))
    order = order[odds[order] >= LEAST_ODDS]
    _, firsts = np.unique(cases.rows[trials.case[order]], return_index=True)
    if len(firsts):
        yield from _findings(cases, trials.take(order[firsts]), explained[order[firsts]])


def _findings(cases: Cases, best: Trials, explained: Array) -> Iterator[tuple[int, Finding]]:
    problem = cases.sheets.problem
    deciding = frozenset().union(*(part.key_names for part in problem.choice_parts))
    values = cases.solver.solve(best, cases.carried(best), deciding)[1] if deciding else {}
    on_paper = list(problem.parts)
    for place, case in enumerate(best.case.tolist()):
        boxes = np.flatnonzero(explained[place]).tolist()
        first = min((cases.names[box] for box in boxes if cases.is_open[case, box]), key=on_paper.index)
        finding = Finding(
            cases.slips[best.slip[place]],
            float(best.value[place]),
            first,
            tuple(cases.names[box] for box in boxes),
            cases.mistakes[case],
            {name: values[name][[place % len(values[name])]] for name in deciding},
        )
        yield int(cases.rows[case]), finding
