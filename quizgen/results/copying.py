"""Finds sheets that fit another paper's key far better than their own."""

import math
from collections.abc import Hashable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from quizgen.exams.class_papers import ClassPapers
from quizgen.expressions.functions import Array
from quizgen.expressions.numbers import round_to_figures
from quizgen.expressions.units import NO_UNIT
from quizgen.marking.typed.numbers import Reading, read_number
from quizgen.marking.verdicts import Verdict
from quizgen.problems.assessment import STUDENT_FIGURES

_MOST_RIGHT = 0.5
"""With more of their own answers right than this, no other paper can fit far better."""
_DIGITS_AGREE = 0.002
# A wrong answer is taken to meet a given key by chance at least this often, however few papers there are.
_CHANCE_OF_BAND, _CHANCE_OF_DIGITS = 0.1, 0.008
_RISK_FOR_A_SHEET, _RISK_FOR_A_CLASS = 0.005, 0.05
_CANDIDATES = 3


class Flag(NamedTuple):
    paper: str
    fits: int
    own: int
    answered: int

    def __str__(self) -> str:
        return (
            f"Wrong paper code or copied: {self.fits} of {self.answered} numbers fit paper {self.paper}, "
            f"and {self.own} fit the student's own."
        )


class _Answer(NamedTuple):
    column: Hashable
    value: float
    is_right: bool
    is_unexplained: bool
    """Nothing on the student's own paper leads to it. Only such answers are evidence."""


class _Keys:
    """Every paper's bands, in columns. A column is a part or, where papers differ in order, a label."""

    def __init__(self, papers: ClassPapers, *, by_label: bool) -> None:
        self.by_label = by_label
        self.columns: dict[Hashable, Array] = {}
        for question, places in papers.layouts:
            for box in question.boxes:
                if part := box.number_part:
                    keys = papers.keys[part][places]
                    empty = np.full((3, len(papers.names)), np.nan, np.float32)
                    column = self.columns.setdefault(box.label if by_label else box.part, empty)
                    column[:, places] = [keys, *part.tolerance.limits(keys)]

    def answers(self, verdicts: Sequence[Verdict]) -> list[_Answer]:
        answers = []
        for verdict in verdicts:
            column = verdict.box.label if self.by_label else verdict.box.part
            value = _typed_number(verdict) if self.by_label else verdict.value
            if value is not None and column in self.columns:
                is_explained = verdict.status == "follow_through" or verdict.mistake.startswith("listed")
                # A slip is fitted to the answers, so a copied sheet may well have one.
                is_explained = is_explained and not verdict.slip
                is_right = _is_right(verdict)
                answers.append(_Answer(column, value, is_right, not (is_right or is_explained)))
        return answers


def find_copies(
    papers: ClassPapers, sheets: Mapping[str, Sequence[Verdict]], claimed: Mapping[str, str]
) -> dict[str, Flag]:
    """By student. `claimed` has the paper codes that came with the answers."""
    suspects = {student: verdicts for student, verdicts in sheets.items() if _is_mostly_wrong(verdicts)}
    if not suspects or len(papers.names) < 2:
        return {}
    numberings = {(question.variant.problem, question.number) for question, _ in papers.layouts}
    is_same_order = len(numberings) == len(dict(numberings)) == len({number for _, number in numberings})
    risk = min(_RISK_FOR_A_SHEET, _RISK_FOR_A_CLASS / len(suspects))
    flags: dict[str, Flag] = {}
    with np.errstate(all="ignore"):
        for by_label in (False,) if is_same_order else (False, True):
            keys = _Keys(papers, by_label=by_label)
            for student in suspects.keys() - flags.keys():
                own, named = (
                    papers.place_of[student],
                    papers.places.get(claimed.get(student, "")),
                )
                if flag := _best_fit(papers, keys, keys.answers(suspects[student]), own, named, risk):
                    flags[student] = flag
    return flags


def _is_right(verdict: Verdict) -> bool:
    return verdict.status == "correct" or verdict.mistake == "no unit"


def _is_mostly_wrong(verdicts: Sequence[Verdict]) -> bool:
    numbers = [v for v in verdicts if v.box.number_part and v.status != "blank"]
    return len(numbers) >= 2 and sum(map(_is_right, numbers)) <= _MOST_RIGHT * len(numbers)


def _typed_number(verdict: Verdict) -> float | None:
    """Whatever its unit, since on another paper this label may ask for another quantity."""
    reading = verdict.reading
    if not isinstance(reading, Reading):
        reading = read_number(verdict.typed, NO_UNIT)
    return reading.typed_number


def _best_fit(
    papers: ClassPapers, keys: _Keys, answers: list[_Answer], own: int, named: int | None, risk: float
) -> Flag | None:
    if len(answers) < 2:
        return None
    inside = np.empty((len(answers), len(papers.names)), bool)
    for row, answer in zip(inside, answers, strict=True):
        _, low, high = keys.columns[answer.column]
        np.logical_and(low <= answer.value, high >= answer.value, out=row)
    counts = inside.view(np.uint8).sum(axis=0, dtype=np.uint16)
    counts[own] = 0
    is_right = np.array([answer.is_right for answer in answers])
    close = np.flatnonzero(counts >= max(len(answers) / 2, is_right.sum() + 2))
    for other in close[np.argsort(-counts[close].astype(int), kind="stable")[:_CANDIDATES]].tolist():
        fits = inside[:, other]
        if (fits & ~is_right).sum() < 2 * (is_right & ~fits).sum() + 2:
            continue
        if other == named or _chance(keys, answers, inside, other) * (len(papers.names) - 1) <= risk:
            return Flag(papers.names[other], int(fits.sum()), int(is_right.sum()), len(answers))
    return None


def _chance(keys: _Keys, answers: list[_Answer], inside: Array, other: int) -> float:
    """That honest wrong answers would fit one given paper so well."""
    evidence = [(answer, row) for answer, row in zip(answers, inside, strict=True) if answer.is_unexplained]
    chances = []
    for answer, row in evidence:
        if row[other]:
            key = keys.columns[answer.column][0].astype(float)
            rounded = round_to_figures(key, STUDENT_FIGURES)
            agrees = (np.abs(key - answer.value) <= _DIGITS_AGREE * np.abs(key)) | (rounded == answer.value)
            fitting, least = (agrees, _CHANCE_OF_DIGITS) if agrees[other] else (row, _CHANCE_OF_BAND)
            chances.append(max(least, (fitting.sum() - 1) / np.isfinite(key).sum()))
    return float(math.comb(len(evidence), len(chances)) * math.prod(chances))
