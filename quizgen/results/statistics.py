"""What a class's marks say about the exam. Parts go by problem and answer, since papers may be shuffled."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from quizgen.exams.class_papers import ClassPapers
from quizgen.expressions.functions import Array
from quizgen.marking.remarks import OF_SLIP, said
from quizgen.marking.slips.wording import SUMMARIES
from quizgen.marking.verdicts import Verdict
from quizgen.problems.parts import NumberPart, Part
from quizgen.problems.problem import Problem
from quizgen.results.clusters import Cluster, find_cluster
from quizgen.results.grading import Script
from quizgen.text.spans import Rich, plain
from quizgen.text.unicode import rich_text

FEWEST = 5
"""With fewer students than this, a correlation is noise and is not given."""

_FEW_RIGHT = 0.2


@dataclass
class PartStatistics:
    problem: Problem
    part: Part
    label: str
    """Empty where papers label it differently."""
    marks: float
    statuses: Counter[str]
    facility: float
    """The mean share of its marks."""
    discrimination: float | None
    """The correlation with the rest of the paper."""
    cluster: Cluster | None = None
    doubt: str = ""
    """Why its key should be checked."""

    @property
    def name(self) -> str:
        return f"{self.problem.id}/{self.part.name}"


class CommonMistake(NamedTuple):
    part: PartStatistics
    students: int
    spans: Rich

    @property
    def text(self) -> str:
        return rich_text(self.spans)


@dataclass
class ClassStatistics:
    percents: Array
    """Of the students who handed in."""
    absent: int
    pending: int
    parts: list[PartStatistics] = field(default_factory=list)
    mistakes: list[CommonMistake] = field(default_factory=list)
    reliability: float | None = None
    """Cronbach's alpha, over the parts that everyone was set."""
    shared_parts: int = 0


def class_statistics(papers: ClassPapers, scripts: Sequence[Script]) -> ClassStatistics:
    """Flagged sheets count in the distribution, but would distort the parts' figures."""
    present = [script for script in scripts if script.submission]
    totals = np.array([script.score for script in present])
    maxima = np.array([script.max_score for script in present])
    pending = sum(bool(script.pending) for script in present)
    found = ClassStatistics(100 * totals / np.maximum(maxima, 1e-9), len(scripts) - len(present), pending)
    columns: dict[tuple[str, Part], tuple[list[int], list[Verdict]]] = defaultdict(lambda: ([], []))
    for row, script in enumerate(present):
        for id, verdict in zip(script.problems, script.verdicts, strict=True) if not script.flag else ():
            if verdict.box.marks and (verdict.status != "manual" or verdict.adjustment):
                rows, verdicts = columns[id, verdict.box.part]
                rows.append(row)
                verdicts.append(verdict)
    places = np.array([papers.place_of[script.id] for script in present])
    everyone, shared = sum(not script.flag for script in present), []
    owners = {box.part: q.variant.problem for q, _ in papers.layouts for box in q.printed}
    for (_, part), (rows, verdicts) in columns.items():
        problem = owners[part]
        shares, marks = np.array([v.share for v in verdicts]), np.array([v.box.marks for v in verdicts])
        rest = (totals[rows] - shares * marks) / np.maximum(maxima[rows] - marks, 1e-9)
        labels = {verdict.box.label for verdict in verdicts}
        label, statuses = labels.pop() if len(labels) == 1 else "", Counter[str](v.status for v in verdicts)
        one = PartStatistics(
            problem, part, label, marks[0], statuses, shares.mean(), correlation(shares, rest)
        )
        if isinstance(part, NumberPart):
            one.cluster = find_cluster(part, verdicts, papers.keys[part][places[rows]])
        one.doubt = _doubt(one, verdicts, rest)
        found.parts.append(one)
        found.mistakes += _mistakes(one, verdicts, [present[row] for row in rows])
        shared += [shares * marks] if len(rows) == everyone else []
    order = list(dict.fromkeys(one.problem for one in found.parts))
    found.parts.sort(key=lambda one: order.index(one.problem))
    found.mistakes.sort(key=lambda mistake: -mistake.students)
    found.reliability, found.shared_parts = cronbach_alpha(np.array(shared)), len(shared)
    return found


def correlation(first: Array, second: Array) -> float | None:
    if len(first) < FEWEST or min(np.ptp(first), np.ptp(second)) < 1e-9:
        return None
    return float(np.corrcoef(first, second)[0, 1])


def cronbach_alpha(scores: Array) -> float | None:
    """`scores` has a row for each part and a column for each student."""
    if len(scores) < 2 or scores.shape[1] < FEWEST or np.ptp(scores.sum(axis=0)) < 1e-9:
        return None
    return float(len(scores) / (len(scores) - 1) * (1 - scores.var(axis=1).sum() / scores.sum(axis=0).var()))


def _doubt(part: PartStatistics, verdicts: Sequence[Verdict], rest: Array) -> str:
    right = part.statuses["correct"]
    if part.cluster and part.cluster.students > right:
        return f"{part.cluster.students} students agree on {part.cluster.text}, and {right} on the key."
    tried = [row for row, v in enumerate(verdicts) if v.status in ("correct", "mistake", "wrong")]
    best = sorted(tried, key=lambda row: -rest[row])[: max(FEWEST, len(tried) // 3)]
    right = sum(verdicts[row].status == "correct" for row in best)
    if len(best) >= FEWEST and right < _FEW_RIGHT * len(best):
        return f"Of the {len(best)} strongest students who answered, {right} agree with the key."
    return ""


def _mistakes(
    statistics: PartStatistics, verdicts: Sequence[Verdict], scripts: Sequence[Script]
) -> list[CommonMistake]:
    part, names = statistics.part, [verdict.mistake for verdict in verdicts]
    found = []
    for name, count in Counter(filter(None, names)).items():
        if isinstance(part, NumberPart) and name.startswith("listed"):
            questions = scripts[names.index(name)].questions
            variant = next(q.variant for q in questions if q.variant.problem is statistics.problem)
            spans = said(part.mistakes[int(name.split()[1]) - 1].say, variant)
        else:
            spans = OF_SLIP[name] if name in OF_SLIP else plain(_OTHER_MISTAKES[name])
        found.append(CommonMistake(statistics, count, spans))
    return found


_OTHER_MISTAKES = {
    **SUMMARIES,
    "no unit": "The unit is missing.",
    "dimension": "The unit is of the wrong kind.",
    "partial": "Only some of the choices are right.",
}
