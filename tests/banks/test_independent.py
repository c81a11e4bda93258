"""The soil-mechanics bank against second solvers that share no code with it.

Set QUIZGEN_TEST_DRAWS for a longer run.
"""

import json
import math
import os
import random
from fractions import Fraction
from functools import cache
from inspect import signature
from pathlib import Path
from types import SimpleNamespace

import pytest

from quizgen.problems.catalogue import Catalogue
from quizgen.problems.drawing import sample_variants
from quizgen.problems.given import given_variant
from tests.banks.independent.outline import OUTLINES
from tests.banks.independent.slips import SLIPS
from tests.banks.independent.solvers import SOLVERS

DRAWS = int(os.environ.get("QUIZGEN_TEST_DRAWS", "200"))
CASES = json.loads((Path(__file__).parent / "data" / "reference_cases.json").read_text(encoding="utf-8"))
CATALOGUE = Catalogue()

# How the option for each of a solver's verdicts begins.
OPENINGS = {
    "core-sample-phases": {"yes": "It is typical", "no": "It is not typical"},
    "propped-excavation": {"yes": "Yes", "no": "No"},
    "dilatant-sand-slope": {state: f"It is {state}" for state in ("stable", "metastable", "failing")},
    "tunnel-in-clay": {"yes": "Yes", "no": "No"},
}

# The increments of axial and radial stress on each path that sand-triaxial-peak asks about.
PATHS = {
    "axial stress is lowered at constant cell pressure": (-1, 0),
    "cell pressure is lowered at constant axial stress": (0, -1),
    "axial stress is raised twice as fast as the cell pressure": (2, 1),
}

# Changes to a reference case that reach another branch, sign or length of column.
CHANGES = [
    ("core-sample-phases", {"M": 4.4}),
    ("two-layer-seepage", {"k1": 0.01, "k2": 0.0001}),
    ("two-layer-seepage", {"k1": 1e-7, "k2": 0.001}),
    ("two-layer-seepage", {"hp_base": 12}),
    ("line-loads", {"x1": -1, "x2": -4}),
    ("line-loads", {"x1": 0}),
    ("loaded-element", {"K0": 0.5, "dtau": -8}),
    ("loaded-element", {"z_w": 0, "dtau": 0}),
    ("loaded-element", {"z_w": 5}),
    ("at-rest-profile", {"q": 0, "z_w": 0, "phi_1": 44}),
    ("at-rest-profile", {"z_w": 5}),
    ("inclined-plane", {"theta": 12}),
    ("direct-shear-two-tests", {"sn_1": 52, "tau_1": 25, "sn_2": 32, "tau_2": 20}),
    ("shear-box-area", {"N": [300, 900], "F": [220, 530], "d": [5, 9]}),
    (
        "shear-box-area",
        {"N": [900, 200, 700, 400, 550], "F": [530, 160, 420, 270, 350], "d": [9, 4, 8, 5, 6]},
    ),
    ("uu-triaxial", {"cell": [80], "dL": [6], "F": [90]}),
    ("uu-triaxial", {"cell": [400, 50, 300, 100, 200], "dL": [9, 5, 8, 6, 7], "F": [97, 90, 95, 93, 91]}),
    ("cu-triaxial", {"u_f": -40}),
    ("cu-envelope", {"Af": -0.2}),
    ("cu-envelope", {"sc_eff": [50, 150], "su": [45, 90]}),
    ("cu-envelope", {"sc_eff": [200, 50, 150, 100], "su": [112, 45, 90, 66]}),
    ("skempton-from-path", {"alpha": 35}),
    ("skempton-from-path", {"alpha": 90}),
    ("skempton-in-situ", {"dsv": 10, "dsh": 40, "dtau": -9}),
    ("skempton-in-situ", {"dsv": -40, "dsh": -10, "head": 2}),
    ("extension-in-situ", {"K0": 1.3, "Af": -0.1}),
    ("k0-extension-unloading", {"K0": 1.2, "u_b": 0}),
    ("k0-extension-unloading", {"Af": 1.1, "cu_ratio": 0.12}),
    ("k0-extension-loading", {"K0": 1.2, "cu_ratio": 0.25}),
    ("k0-extension-strength", {"K0": 1.2, "cu": 8}),
    ("path-to-failure", {"a": 0, "K0": 1.3, "n": 0.5}),
    ("oedometer-stress-path", {"K0_init": 0.8, "suction": 0}),
    ("footing-stress-path", {"K0": 1.4, "u_f": 20}),
    ("excavation-paths", {"dsv": -40, "head": 14}),
    ("excavation-paths", {"K0": 1.5}),
    ("propped-excavation", {"support": 130}),
    ("propped-excavation", {"z_w": 0, "su": 100}),
    ("propped-excavation", {"z_w": 10}),
    ("rankine-sloping-backfill", {"beta": 0}),
    ("rankine-sloping-backfill", {"beta": 30}),
    ("layered-active-thrust", {"z_w": 0, "cu": 8}),
    ("layered-active-thrust", {"z_w": 2, "q": 0}),
    ("infinite-slope", {"h_w": 0, "c": 0}),
    ("infinite-slope", {"h_w": 4}),
    ("slope-critical-water-table", {"gamma": 20}),
    ("dilatant-sand-slope", {"h_w": 0}),
    ("dilatant-sand-slope", {"h_w": 3}),
    ("dilatant-sand-slope", {"e_slip": 0.84}),
    ("dilatant-sand-slope", {"e_slip": 0.41, "beta": 40}),
    ("oedometer-compression", {"sv": [50, 200, 25], "h": [19, 17, 17.6]}),
    ("oedometer-compression", {"sv": [25, 50, 100, 200, 400, 100], "h": [20, 19.1, 18, 17.1, 16, 16.4]}),
    (
        "oedometer-compression",
        {"sv": [100, 400, 200, 100, 50, 25, 12], "h": [19, 17, 17.2, 17.5, 17.7, 18, 18.2]},
    ),
    ("root-time-cv", {"t": [0, 1, 4, 100], "h": [20, 19.8, 19.55, 19]}),
    (
        "root-time-cv",
        {"t": [0, 1, 2, 4, 9, 16, 25, 200], "h": [20, 19.9, 19.85, 19.8, 19.7, 19.61, 19.5, 19]},
    ),
    ("root-time-cv", {"t": [0, 1, 4, 9, 100], "h": [19, 19.2, 19.45, 19.7, 20]}),
    # The third reading has Rv of exactly 0.6.
    ("root-time-cv", {"t": [0, 1, 4, 9, 100], "h": [20, 19.375, 18.5, 18, 17.5]}),
    ("embankment-swelling", {"z": 4, "du_base": -5}),
    ("cam-clay-calibration", {"z_w": 0}),
    ("cam-clay-calibration", {"z_w": 12}),
    ("cam-clay-undrained", {"p0": 177.3}),
    ("cam-clay-undrained", {"p0": 40}),
    ("strength-ratios-ocr", {"OCR": 1}),
    ("strength-ratios-ocr", {"OCR": 2}),
    ("strength-ratios-ocr", {"OCR": 5}),
    ("strength-ratios-ocr", {"OCR": 40}),
    ("sand-triaxial-peak", {"cell": 10}),
    ("sand-triaxial-peak", {"cell": 4000}),
    ("sand-triaxial-peak", {"I_D": 0.15}),
    ("pressuremeter", {"strain": [0.03, 0.1], "pressure": [300, 380]}),
    (
        "pressuremeter",
        {"strain": [n / 50 for n in range(1, 10)], "pressure": [300, 345, 365, 385, 400, 408, 420, 427, 436]},
    ),
    ("tunnel-in-clay", {"su": 150, "support": 0}),
]


@cache
def solved_draws(id):
    variants = sample_variants(CATALOGUE.load(id), "independent", DRAWS)
    return [(variant, SOLVERS[id](**variant.draw.inputs)) for variant in variants]


def solved_given(id, inputs):
    return given_variant(CATALOGUE.load(id), inputs, lambda _: None), SOLVERS[id](**inputs)


def assert_agree(variant, solution):
    expected = pytest.approx(solution.answers, rel=1e-8, abs=1e-13, nan_ok=True)
    assert variant.answers() == expected, variant.draw.inputs
    if openings := OPENINGS.get(variant.problem.id):
        verdicts = [
            verdict
            for text in right_options(variant)
            for verdict, opening in openings.items()
            if text.startswith(opening)
        ]
        assert verdicts == ([solution.choice] if solution.choice else []), variant.draw.inputs


def words(spans):
    return " ".join("".join(span[0] for span in spans).split())


def right_options(variant):
    (part,) = variant.problem.choice_parts
    return [words(option.text) for option in variant.options(part) if option.right]


def perturbed(inputs, chance):
    def shifted(value):
        if isinstance(value, list):
            scale = chance.uniform(0.8, 1.2)
            return [reading * scale * chance.uniform(0.999, 1.001) for reading in value]
        return value * chance.uniform(0.93, 1.07)

    return {name: shifted(value) for name, value in inputs.items()}


def test_every_problem_has_a_solver_and_an_outline():
    assert len(CASES) == 38
    assert SOLVERS.keys() == OUTLINES.keys() == CASES.keys()


def test_there_are_17_concept_questions():
    concepts = [CATALOGUE.load(id) for id in CATALOGUE.files if id.startswith("concept-")]
    assert len(concepts) == 17
    for problem in concepts:
        assert any(len(part.pool) > part.show for part in problem.choice_parts), problem.id


@pytest.mark.parametrize("id", SOLVERS)
def test_the_solver_gives_the_reference_case(id):
    assert SOLVERS[id](**CASES[id]["inputs"]).answers == pytest.approx(CASES[id]["answers"], rel=1e-5)


@pytest.mark.parametrize("id", SOLVERS)
def test_names_and_units(id):
    problem = CATALOGUE.load(id)
    assert problem.inputs.keys() == signature(SOLVERS[id]).parameters.keys()
    assert {part.name for part in problem.number_parts} == CASES[id]["answers"].keys()
    names = [*problem.inputs, *CASES[id]["answers"]]
    declared = {name: problem.scope[name].unit.name for name in names}
    assert declared == {name: OUTLINES[id].unit_of(name) for name in names}


@pytest.mark.parametrize("id", SOLVERS)
def test_the_paper_has_its_features_and_every_input(id):
    problem = CATALOGUE.load(id)
    has = {
        "figure": problem.figures,
        "table": problem.tables,
        "draw": any(part.sketches for part in problem.parts.values()),
        "choice": problem.choice_parts,
    }
    assert [feature for feature in OUTLINES[id].features.split() if not has[feature]] == []
    assert problem.inputs.keys() <= problem.shown_on_paper()


@pytest.mark.parametrize("id", SOLVERS)
def test_draws_agree(id):
    for variant, solution in solved_draws(id):
        assert all(map(math.isfinite, solution.answers.values())), variant.draw.inputs
        assert_agree(variant, solution)


@pytest.mark.parametrize("id", SOLVERS)
def test_draws_are_fair_and_physical(id):
    faults = [(found.unmet(), variant.draw.inputs) for variant, found in solved_draws(id) if found.unmet()]
    assert not faults, f"{len(faults)} of {DRAWS} draws, such as {faults[0]}"


@pytest.mark.parametrize("id", OPENINGS)
def test_every_verdict_occurs(id):
    assert {solution.choice for _, solution in solved_draws(id)} == OPENINGS[id].keys()


@pytest.mark.parametrize(
    ("id", "name"), [(id, name) for id, outline in OUTLINES.items() for name in outline.formulas.split()]
)
def test_a_formula_gives_the_solvers_answer(id, name):
    problem = CATALOGUE.load(id)
    formula = problem.parts[f"{name}_formula"].expected
    for variant, solution in solved_draws(id)[:20]:
        value = formula(variant.numbers.values).item() / problem.scope[name].unit.size
        assert value == pytest.approx(solution.answers[name], rel=1e-8)


def test_the_right_slope_is_that_of_the_path_described():
    asked = set()
    for variant, _ in solved_draws("sand-triaxial-peak"):
        question = words(variant.problem.parts["path_slope"].ask.line(variant.numbers))
        ((axial, radial),) = (increments for path, increments in PATHS.items() if path in question)
        assert right_options(variant) == [str(Fraction(3 * (axial - radial), axial + 2 * radial))]
        asked.add((axial, radial))
    assert asked == set(PATHS.values())


@pytest.mark.parametrize(("id", "name", "slip"), SLIPS, ids=[f"{id}:{name}" for id, name, _ in SLIPS])
def test_a_slip_is_recognised_and_not_accepted(id, name, slip):
    part = CATALOGUE.load(id).parts[name]
    for variant, solution in solved_draws(id)[: DRAWS // 4]:
        value = slip(SimpleNamespace(**variant.draw.inputs), SimpleNamespace(**solution.answers))
        listed = [variant.mistaken_answer(part, mistake) for mistake in part.mistakes]
        assert pytest.approx(value, rel=1e-8) in listed, variant.draw.inputs
        assert not variant.accepts(part, value), variant.draw.inputs


@pytest.mark.parametrize("name", ["cv", "cv_unload"])
def test_terzaghis_constant_is_accepted(name):
    for variant, solution in solved_draws("root-time-cv"):
        assert variant.accepts(variant.problem.parts[name], solution.answers[name] * (math.pi / 4) / (3 / 4))


@pytest.mark.parametrize("id", SOLVERS)
def test_perturbed_reference_cases_agree(id):
    chance = random.Random(id)
    for _ in range(max(5, DRAWS // 50)):
        assert_agree(*solved_given(id, perturbed(CASES[id]["inputs"], chance)))


@pytest.mark.parametrize(("id", "changes"), CHANGES, ids=[f"{id}:{','.join(names)}" for id, names in CHANGES])
def test_other_branches_agree(id, changes):
    variant, solution = solved_given(id, CASES[id]["inputs"] | changes)
    assert all(map(math.isfinite, solution.answers.values()))
    assert_agree(variant, solution)
