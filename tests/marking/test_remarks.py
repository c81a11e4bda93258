"""Verdicts and refusals as data."""

import pickle

import pytest

from quizgen.exams.marking_settings import MarkingSettings
from quizgen.marking.precheck import precheck
from quizgen.text.spans import plain
from tests.marking.samples import FOOTING, footing, mark


@pytest.mark.parametrize(
    ("typed", "keys"),
    [
        ({"a": "100 kPa"}, []),
        ({"a": "-100 kPa"}, ["remark.sign"]),
        ({"a": "100 kg"}, ["number.wrong_dimension"]),
        ({"a": "120 kPa", "b": "90 kPa"}, ["remark.follows"]),
        ({"a": "120 kPa", "b": "150"}, ["remark.working_from", "remark.by_author", "remark.no_unit"]),
        ({"e": "A, B"}, ["choice.only_one"]),
        ({"f": "A"}, ["choice.some_missing"]),
        ({"f": "A, C"}, ["choice.why_wrong"]),
    ],
)
def test_a_verdict_keeps_the_messages_of_its_remark(typed, keys):
    verdict = mark(footing(), typed, require_units=True)[max(typed)]
    assert [one.key for one in verdict.messages] == keys
    assert verdict.feedback == " ".join(map(str, verdict.messages))


def test_a_remark_keeps_its_messages_between_processes_and_loses_them_when_replaced():
    verdict = mark(footing(), {"a": "-100"})["a"]
    assert pickle.loads(pickle.dumps(verdict.remark)).messages == verdict.messages != ()
    assert verdict._replace(remark=plain("See me.")).messages == ()


def test_an_ambiguous_number_is_refused_without_its_unit_where_units_are_examined():
    question = footing()
    shown, hidden = (
        precheck(question.variant, question.boxes[0], "1,250", MarkingSettings(require_units=required))
        for required in (False, True)
    )
    advice = "Leave out a thousands separator, or add a zero after the decimals."
    assert shown.refusal == f"This could mean 1.25 kPa or 1250 kPa. {advice}"
    assert hidden.refusal == f"This can be read in two ways. {advice}"
    assert hidden.why.key == "number.two_ways"


def test_a_formula_with_too_many_readings_costs_an_attempt():
    """Only a wrong formula is said to have too many, so a free refusal would tell of the key."""
    question = footing(FOOTING + "  - {ask: Derive it., formula: s, using: [Q, B]}")
    box, typed = question.boxes[-1], "+".join(["Q/B B"] * 20)
    assert mark(question, {box.letter: typed})[box.letter].messages[0].key == "formula.too_many_readings"
    assert precheck(question.variant, box, typed, MarkingSettings()).why is None
    assert precheck(question.variant, box, "Q/(", MarkingSettings()).why.key == "formula.unfinished"
