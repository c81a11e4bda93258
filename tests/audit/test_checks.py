"""Each check meets a problem that is sound but for one change."""

import copy
import json

import pytest

from quizgen.audit.lint import audit_file


def length(low, high, step=0.01):
    return {"unit": "m", "from": low, "to": high, "step": step}


SOUND = {
    "title": "A rectangle",
    "inputs": {"a": length(2, 9), "b": length(11, 19)},
    "steps": {"A": {"unit": "m2", "is": "a * b"}},
    "statement": "A rectangle is {{ a }} by {{ b }}.",
    "parts": [{"ask": "Find its area.", "answer": "A"}],
    "example": {"inputs": {"a": 3, "b": 4}, "answers": {"A": 12}},
}
ONLY_A = "A rectangle is {{ a }} wide."
ASK = SOUND["parts"][0]
LONG_WORD = "$\\frac{" + " + ".join(["x"] * 90) + "}{2}$"


def changed(changes):
    """Keys are dotted paths; None removes one."""
    data = copy.deepcopy(SOUND)
    for path, value in changes.items():
        *parents, last = (int(key) if key.isdigit() else key for key in path.split("."))
        owner = data
        for key in parents:
            owner = owner[key]
        if value is None:
            del owner[last]
        else:
            owner[last] = copy.deepcopy(value)
    return data


@pytest.fixture
def audit(tmp_path):
    def run(changes, draws=1000):
        path = tmp_path / "trial.yaml"
        path.write_text(json.dumps(changed(changes), indent=1), encoding="utf-8")
        return audit_file(path, draws)

    return run


def mistakes(*formulas, say="Wrong."):
    return {"parts.0.mistakes": [{"if": {"A": formula}, "say": say} for formula in formulas]}


def choice(*rights, **settings):
    options = [{"text": f"Option {at}", "right": right} for at, right in enumerate(rights)]
    return {"ask": "Which?", "options": options, **settings}


def with_part(part):
    return {"parts": [ASK, part]}


def manual(ask):
    return with_part({"ask": ask, "rubric": [{"marks": 1, "for": "A sketch."}]})


def figure(*items, description="A rectangle.", **settings):
    draw = [{"box": [[0, 0], ["a", "b"]]}, *items]
    return {"figure": {"description": description, "draw": draw, **settings}}


def label(text):
    return {"at": [0, 0], "side": "below", "label": text}


def asking(formula, unit="m2", **changes):
    return {"steps.A": {"unit": unit, "is": formula}, "example": None, **changes}


def wide_table(columns):
    return {"table": {"rows": [["Heading"] * columns, ["W" * 14] * columns]}}


CROWD = [{"at": [0, 0], "label": f"A long label, number {n}"} for n in range(70)]
AXES = {"x": {"label": "x", "unit": "m"}, "y": {"label": "y", "unit": "m"}}
CASES = {"inputs.n": {"choose": [1, 2]}}

COLUMN = {"inputs.x": length(1, 3) | {"count": 3}}

# The changes, the check, words of the cause, and words on the line that is blamed.
FAULTS = {
    "dimensions": ({"steps.A.is": "a + b"}, "load", "gives a length", '"is"'),
    "wrong formula": ({"steps.A.is": "a * b / 2"}, "example", "A = 12 m2, but the steps give 6 m2", '"A"'),
    "fifth figure": ({"example.answers.A": "12.0010"}, "example", "12.001", '"A"'),
    "written zeros": ({"steps.A.is": "1.001*a*b", "example.answers.A": "12.000"}, "example", "12.012", '"A"'),
    "unknown answer": ({"example.answers": {"area": 12}}, "example", "'area' is not a step", '"area"'),
    "example input": ({"example.inputs": {"a": 3}}, "example", "also needs b", '"inputs"'),
    "not finite": (asking("b * sqrt((a - 2.2 m) * 1 m)"), "finite", "A has no finite value", '"A"'),
    "impossible": ({"require": ["a > b"]}, "acceptance", "'a > b' fails in 100%", "a > b"),
    "few variants": ({"inputs.a.step": 3, "inputs.b.step": 3}, "variants", "only 9", '"inputs"'),
    "crosses zero": (asking("a * (b - 15.005 m)"), "range", "shrinks to nothing", "{"),
    "reaches zero": (asking("b * (a - 2 m)"), "range", "runs from 0 to", "{"),
    "tight band": ({"parts.0.tolerance": "0.01%"}, "rounding", "outside its band", "{"),
    "mistake is key": (mistakes("b * a"), "mistakes", "inside its band in 100%", "{"),
    "twin mistakes": (mistakes("a * b / 2", "0.5 * A"), "mistakes", "the same A", "{"),
    "mistake not finite": (mistakes("sqrt(-A * A)"), "mistakes", "never gives A a finite", "{"),
    "copying": ({"inputs.a": length(5, 5.1), "inputs.b": length(15, 15.2)}, "copying", "limit is 35%", "{"),
    "never right": (with_part(choice("a < 5 m", "5 m <= a", "a > b")), "options", "'a > b' never", "{"),
    "two right": (with_part(choice("true", "true", "false")), "options", "two of the 3", '"options"'),
    "overlap": (with_part(choice("a < 6 m", "a > 4 m")), "options", "two of the 2", '"options"'),
    "none right": (with_part(choice("a < 4 m", "a > 6 m")), "options", "no option", '"options"'),
    "twin options": (
        with_part({"ask": "Which?", "options": [{"text": "Same", "right": True}, {"text": "Same"}]}),
        *("options", "read the same", "{"),
    ),
    "not printed": ({"statement": ONLY_A}, "missing input", "needs b, which the paper never", '"b"'),
    "symbol alone": ({"statement": ONLY_A + "{{ b | symbol }}"}, "missing input", "never prints", '"b"'),
    "constant": (asking("k * a * b", **{"inputs.k": {"value": 1.7}}), "missing input", "needs k", '"k"'),
    "manual only": ({"statement": ONLY_A, **manual("Draw {{ b }}.")}, "missing input", "manual", '"b"'),
    "dead branch": (
        {"statement": ONLY_A + "{% if a > b %}{{ b }}{% endif %}"},
        *("missing input", "never holds", '"b"'),
    ),
    "rare branch": (
        {"statement": ONLY_A + "{% if a > 2.1 m %}{{ b }}{% endif %}"},
        *("missing input", "only some papers", '"b"'),
    ),
    "description only": (
        {"statement": ONLY_A, **figure(description="It is {{ b }} long.")},
        *("missing input", "description", '"b"'),
    ),
    "key's label only": (
        {"statement": ONLY_A, **figure(label("{{ b }}") | {"given": False})},
        *("missing input", "never prints", '"b"'),
    ),
    "one reading of three": (
        asking("b * (a + sum(x))", **COLUMN, **{"parts.0.ask": "The first is {{ x[1] }}."}),
        *("missing input", "not printed in full", '"x"'),
    ),
    "choice needs it": (
        {"inputs.c": length(2, 9), "example": None, **with_part(choice("a < c", "a >= c"))},
        *("missing input", "choice_b needs c", '"c"'),
    ),
    "in statement": ({"statement": "{{ a }} by {{ b }} is {{ A }}."}, "giveaway", "prints A", '"statement"'),
    "in later part": (manual("Draw {{ A }}."), "giveaway", "prints A", '"ask"'),
    "in option": (
        with_part({"ask": "Which?", "options": [{"text": "{{ A }}", "right": True}, {"text": "No"}]}),
        *("giveaway", "an option prints A", "{"),
    ),
    "in figure": (figure(label("{{ A }}")), "giveaway", "a figure prints A", '"figure"'),
    "in description": (figure(description="{{ A }}"), "giveaway", "description prints A", '"description"'),
    "in table": ({"table": {"rows": [["Area"], ["{{ A }}"]]}}, "giveaway", "a table prints A", '"table"'),
    "under another name": (
        {"steps.S": {"unit": "cm2", "is": "b * a"}, "parts.0.ask": "It is {{ S }}."},
        *("giveaway", "prints S, which lies in the band of A", '"ask"'),
    ),
    "near an input": (asking("b + a / 100", "m"), "giveaway", "prints b, which lies", "{"),
    "in feedback": (mistakes("2 * A", say="It is {{ A }}."), "giveaway", "feedback prints A", '"say"'),
    "maths": ({"parts.0.ask": "Find $\\frak{$."}, "maths", "", '"ask"'),
    "symbol": ({"steps.A.symbol": "\\nosuch"}, "maths", "nosuch", '"symbol"'),
    "rare maths": ({"parts.0.ask": "Go {% if a < 2.1 m %}$\\nosuch${% endif %}"}, "maths", "nosuch", '"ask"'),
    "maths in figure": (figure(label("$\\nosuch$")), "typesetting", "nosuch", '"figure"'),
    "crowded labels": (figure(*CROWD) | {"inputs.a.step": 7}, "figure", "the label 'A long", '"figure"'),
    "wide formula": ({"parts.0.ask": LONG_WORD}, "overflow", "on the A4 paper", '"ask"'),
    "wide in key": ({"steps.A.say": LONG_WORD}, "overflow", "on the A4 key", '"say"'),
    "wide table": (wide_table(12), "overflow", "table of 12 columns", '"table"'),
}

WARNINGS = {
    "no example": ({"example": None}, "example", "no worked example"),
    "low acceptance": ({"require": "a < 2.2 m"}, "acceptance", "'a < 2.2 m' fails"),
    "some variants": ({"inputs.a.step": 1, "inputs.b.step": 1}, "variants", "only 72"),
    "wide band": ({"parts.0.tolerance": "5%"}, "band", "5.0% of a typical"),
    "wide absolute": ({"parts.0.tolerance": "1% or 4 m2"}, "band", "of a typical"),
    "wide angle": (asking("atan(a / b)", "deg", **{"parts.0.tolerance": "1 deg"}), "band", "1 deg"),
    "constant answer": (
        {"steps.n": {"is": "a / a * 4"}, "parts": [ASK | {"marks": 9}, {"ask": "Sides?", "answer": "n"}]},
        *("range", "n is 4 on every paper"),
    ),
    "mistake often key": (mistakes("where(a < 6 m, A, 2 * A)"), "mistakes", "inside its band"),
    "foregone choice": (with_part(choice("a < 8.8 m", "a >= 8.8 m")), "options", "should decide"),
    "rare untidiness": (figure({"points": [[0, "sqrt((a - 2.1 m) * 1 m)"]]}), "figure", "not finite"),
    "read from a table": (asking("x[2]", "m", **COLUMN, table={"readings": ["x"]}), "giveaway", "x[2]"),
    "large print": (wide_table(6), "overflow", "large-print"),
}

SOUND_CHANGES = {
    "as it is": {},
    "textbook figures": {"example": {"inputs": {"a": 3.33, "b": 4.44}, "answers": {"A": 14.8}}},
    "explained band": {"parts.0.tolerance": "5%", "parts.0.why_wide": "Read from a graph."},
    "default angle band": asking("atan(a / b) / 2", "deg"),
    "absolute band at zero": asking("a * (b - 15 m)", **{"parts.0.tolerance": "2% or 0.1 m2"}),
    "far from zero": asking("where(a > 5 m, 1, -1) * a * b"),
    "ruled out": asking("b * sqrt((a - 2.2 m) * 1 m)", require="a > 2.3 m"),
    "in a label": {"statement": ONLY_A, **figure(label("{{ b }}"), description="It is {{ b }} long.")},
    "on a graph": {"statement": ONLY_A, **figure(axes=AXES, given=True)},
    "in both branches": {"statement": ONLY_A + "{% if a > 5 m %}{{ b }}{% else %}{{ b | eq }}{% endif %}"},
    "case in words": asking("n * a * b", **CASES, **{"parts.0.ask": "{% if n == 2 %}Both sides.{% endif %}"}),
    "counted": asking("n * a * b", **CASES, **figure({"if": "n == 2", "line": [[0, 0], ["a", "b"]]})),
    "typed constant": asking("k * a * b", **{"inputs.k": {"value": 1.7}, "parts.0.ask": "Take k = 1.7."}),
    "cancels out": asking("a * b * k / k", **{"inputs.k": length(1, 2)}),
    "only its own case": asking(
        "where(a > 5 m, a * b, 3 * a * a)", statement=ONLY_A + "{% if a > 5 m %}{{ b }}{% endif %}"
    ),
    "the reading it needs": asking("b * (a + x[2])", **COLUMN, **{"parts.0.ask": "It is {{ x[2] }}."}),
    "another reading": {
        "steps": {"all": {"unit": "m2", "is": "[a * a, a * b]"}, "A": {"unit": "m2", "is": "all[2]"}},
        "parts.0.ask": "A square would have {{ all[1] }}.",
    },
    "printed step": {
        "steps": {"d": {"unit": "m", "is": "2 * b"}, "A": {"unit": "m2", "is": "a * d / 2"}},
        "statement": ONLY_A + "{{ d }}",
    },
    "answer in the key": figure(label("{{ A }}") | {"given": False}),
    "equal on purpose": asking("b + 0 * a", "m", **{"parts.0.say": "Opposite sides are equal."}),
    "pool of right options": with_part(choice("true", "true", "false", "false", show=3)),
    "as a choice": {"parts.0.as_choice": True, **mistakes("2 * A")},
}


@pytest.mark.parametrize(("changes", "check", "words", "on_line"), FAULTS.values(), ids=FAULTS)
def test_a_fault_is_found_and_placed(audit, tmp_path, changes, check, words, on_line):
    found = [one for one in audit(changes).findings if (one.severity, one.check) == ("fault", check)]
    assert len(found) == 1
    assert words in found[0].cause
    assert found[0].remedy
    assert found[0].line > 1
    assert on_line in (tmp_path / "trial.yaml").read_text(encoding="utf-8").splitlines()[found[0].line - 1]


@pytest.mark.parametrize(("changes", "check", "words"), WARNINGS.values(), ids=WARNINGS)
def test_a_warning_is_not_a_fault(audit, changes, check, words):
    result = audit(changes)
    assert [one for one in result.findings if one.check == check and words in one.cause]
    assert [str(one) for one in result.findings if one.severity == "fault"] == []


@pytest.mark.parametrize("changes", SOUND_CHANGES.values(), ids=SOUND_CHANGES)
def test_a_sound_problem_raises_no_alarm(audit, changes):
    findings = audit(changes).findings
    assert [str(one) for one in findings if "no worked example" not in one.cause] == []


def test_acceptance_and_its_causes_are_measured(audit):
    result = audit({"require": ["a < 5.5 m", "b < 17 m"]}, draws=4000)
    assert result.acceptance == pytest.approx(0.5 * 0.75, abs=0.03)
    assert [one.share for one in result.rejections] == pytest.approx([0.5, 0.25], abs=0.03)


@pytest.mark.parametrize(
    ("changes", "count", "basis"),
    [
        ({"inputs.a.step": 0.1, "inputs.b.step": 0.1}, 71 * 81, "exact"),
        ({"inputs.a.step": 1, "inputs.b.step": 1, "require": "a + b <= 20 m"}, 36, "exact"),
        ({"inputs.b.step": 0.2}, pytest.approx(701 * 41, rel=0.15), "estimate"),
        ({"inputs.a.step": 1e-6, "inputs.b.step": 1e-6}, 3_000_000, "lower bound"),
    ],
)
def test_variants_are_counted(audit, changes, count, basis):
    variants = audit(changes, draws=4000).variants
    assert (variants.count, variants.basis) == (count, basis)


@pytest.mark.parametrize(
    ("part", "count"),
    [
        (choice("true", "false", "false", "false"), 24),
        (choice("true", "true", "false", "false", "false", show=3), 2 * 3 * 6),
        (choice("true", "true", "false", "false", show=3, multiple=True, shuffle=False), 4),
    ],
)
def test_without_inputs_the_options_are_counted(audit, part, count):
    result = audit({"inputs": None, "steps": None, "statement": None, "example": None, "parts": [part]})
    assert (result.variants.count, result.count("fault")) == (count, 0)


def test_the_copy_rate_is_weighted_by_marks(audit):
    # Two uniform draws over a range r differ by at most t with probability 2t/r - (t/r)².
    steps = {"x": {"unit": "m", "is": "a + 20 m"}, "y": {"unit": "m", "is": "b + 20 m"}}
    parts = [
        {"ask": "x?", "answer": "x", "tolerance": "0.7 m", "marks": 3},
        {"ask": "y?", "answer": "y", "tolerance": "0.08 m", "marks": 1},
    ]
    result = audit({"steps": steps, "parts": parts, "example": None}, draws=4000)
    assert result.copy_rate == pytest.approx((3 * 0.19 + 0.02) / 4, abs=0.006)
    assert (result.answers[0].low, result.answers[0].high) == pytest.approx((22, 29), abs=0.03)


def test_fixed_numbers_can_be_copied_whole(audit):
    result = audit({"inputs": {"a": {"unit": "m", "value": 3}, "b": {"unit": "m", "value": 4}}})
    assert (result.copy_rate, result.count("fault")) == (1, 1)
