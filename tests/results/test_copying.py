from random import Random

import pytest

from quizgen.marking.simulation import simulated_answers
from quizgen.results.pinning import Reviewed
from tests.results.classes import scripts_of

THREE = "[cu-triaxial, infinite-slope, layered-active-thrust]"
EXAMS = [
    ("problems: [cu-triaxial]", None),
    (f"problems: {THREE}", None),
    (f"problems: {THREE}", 2),
    (f"problems: {THREE}\nshuffle: true", None),
    (f"problems: [{{pick: 2, from: {THREE}, marks: 10}}]", None),
]


def sheet(papers, student, skill, random):
    return simulated_answers(papers.questions_of(student), skill, random)


def graded(papers, sheets, **adjustments):
    return {script.id: script for script in scripts_of(papers, sheets, **adjustments)}


@pytest.mark.parametrize(("exam", "versions"), EXAMS)
def test_only_the_copied_sheet_is_flagged_in_a_weak_class(papers_of, exam, versions):
    papers, random = papers_of(exam, 80, versions), Random(1)
    sheets = {id: sheet(papers, id, random.uniform(0, 0.8), random) for id in papers.code_of}
    source = next(id for id, code in papers.code_of.items() if code != papers.code_of["S000"])
    sheets["S000"] = sheet(papers, source, 1, random)
    flags = {id: script.flag.paper for id, script in graded(papers, sheets).items() if script.flag}
    assert flags == {"S000": papers.code_of[source]}


def test_a_flag_withholds_follow_through_until_it_is_cleared(papers_of):
    papers = papers_of(f"problems: {THREE}\nmanual_parts: omitted", 5)
    sheets = {"S000": sheet(papers, "S001", 1, Random(1))}
    flagged, upheld, cleared = (
        graded(papers, sheets, **decision)["S000"]
        for decision in ({}, {"reviewed": {"S000": Reviewed(0, 1)}}, {"cleared": {"S000"}})
    )
    assert "follow_through" not in {verdict.status for verdict in flagged.verdicts}
    assert (flagged.pending, upheld.pending, cleared.pending) == (["wrong paper code or copied"], [], [])
    assert flagged.score == upheld.score < cleared.score
