"""Each claim that docs/marking.md makes about verdicts and follow-through, in the page's order.

test_slips.py has those about slips, nonsense and hints.
"""

import pytest

from tests.marking.samples import FOOTING, footing, mark

QUESTION = footing(FOOTING + "  - {ask: Formula., formula: s, using: [Q, B]}\n")
FOLLOWS = "follow_through"
HALF = {"follow_through": "50%"}

CLAIMS = {
    "the band's lower end is right": ({"a": "98"}, {}, "correct", 1),
    "the band's upper end is right": ({"a": "102"}, {}, "correct", 1),
    "right whatever came before": ({"a": "-7777", "b": "70"}, {}, "correct", 1),
    "follow-through earns its share": ({"a": "150", "b": "120"}, HALF, FOLLOWS, 0.5),
    "a listed mistake earns its credit": ({"b": "130"}, {}, "mistake", 0.5),
    "a wrong sign": ({"a": "-100"}, {"sign_error": 0.4}, "mistake", 0.4),
    "a power of ten": ({"a": "1000"}, {"power_of_ten": 0.3}, "mistake", 0.3),
    "near": ({"a": "104"}, {"near": {"tolerance": "5%"}}, "mistake", 0.5),
    "without a required unit": ({"a": "100"}, {"require_units": True}, "mistake", 0.75),
    "none of these": ({"a": "123"}, {}, "wrong", 0),
    "empty": ({"a": ""}, {}, "blank", 0),
    "a dash": ({"a": "-"}, {}, "blank", 0),
    "not one clear answer": ({"a": "12 or 13"}, {}, "unreadable", 0),
    "for a person": ({"g": "Because."}, {}, "manual", 0),
    "the best share of any that fit": ({"a": "160", "b": "130"}, {"follow_through": 0.2}, FOLLOWS, 0.5),
    "another unit is converted": ({"a": "0.1 MPa"}, {}, "correct", 1),
    "a unit of another kind": ({"a": "100 m"}, {}, "wrong", 0),
    "from wrong answers that it rests on": ({"a": "150", "b": "44", "c": "22"}, {}, FOLLOWS, 1),
    "not from those that it does not": ({"b": "120", "d": "30"}, {}, "wrong", 0),
    "from a mistake's effect on an unasked step": ({"a": "300", "d": "75"}, {}, FOLLOWS, 1),
    "from their own wrong formula": ({"h": "2Q/B^2", "a": "200"}, {}, FOLLOWS, 1),
    "from right answers as rounded, in full": ({"a": "102", "b": "72"}, HALF, FOLLOWS, 1),
    "a mistake on top earns the product": ({"a": "150", "b": "180"}, HALF, "mistake", 0.25),
    "a choice follows the numbers": ({"c": "60", "e": "B"}, {}, FOLLOWS, 1),
    "but not past a right answer": ({"a": "300", "c": "35", "e": "B"}, {}, "wrong", 0),
    "past their own answer, to three figures": ({"a": "150", "b": "44", "c": "60"}, {}, FOLLOWS, 1),
    "past their own answer, roughly": ({"a": "150", "b": "44", "c": "60.9"}, {}, "wrong", 0),
    "from their own answer, roughly": ({"a": "150", "c": "60.9"}, {}, FOLLOWS, 1),
    "an answer of 0": ({"a": "30", "b": "0"}, {}, "wrong", 0),
    "zeros throughout": ({"a": "0", "b": "0", "c": "0", "d": "0"}, {}, "wrong", 0),
    "one value in three boxes": ({"a": "150", "b": "150", "d": "150", "c": "75"}, {}, "wrong", 0),
    "a repeat": ({"a": "3333", "b": "3333"}, {}, "wrong", 0),
    "0 turns follow-through off": ({"a": "150", "b": "120"}, {"follow_through": 0}, "wrong", 0),
    "two letters for a single choice": ({"e": "AB"}, {}, "wrong", 0),
    "an option's text": ({"e": "Safe"}, {}, "correct", 1),
    "one of two right options": ({"f": "A"}, {}, "mistake", 0.5),
    "both and a wrong one": ({"f": "ABC"}, {}, "mistake", 2 / 3),
    "all five": ({"f": "ABCDE"}, {}, "wrong", 0),
    "all or nothing": ({"f": "A"}, {"partial_choices": False}, "wrong", 0),
    "a symbol that is not listed": ({"h": "Q/w^2"}, {}, "unreadable", 0),
}


@pytest.mark.parametrize("claim", CLAIMS)
def test_the_last_answer_bears_out(claim):
    typed, settings, status, share = CLAIMS[claim]
    verdict = mark(QUESTION, typed, **settings)[list(typed)[-1]]
    assert (verdict.status, verdict.share) == (status, pytest.approx(share))


def test_feedback_has_the_symbol_of_an_answer_and_a_wrong_picks_reason():
    verdicts = mark(QUESTION, {"a": "300", "e": "B", "c": "35"})
    assert verdicts["a"].feedback == "The area is wrong, so you missed s."
    assert verdicts["e"].feedback == "B: Compare again."


def test_a_distractor_counts_as_its_mistake_and_is_carried():
    verdicts = mark(footing(offered={"s": [300, 100, 80]}), {"a": "A", "b": "270"})
    assert (verdicts["a"].mistake, verdicts["b"].status) == ("listed 1", FOLLOWS)
