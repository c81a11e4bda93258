import json
import re
from decimal import Decimal
from pathlib import Path

import pytest

from quizgen.problems.catalogue import Catalogue
from quizgen.problems.drawing import sample_variants
from quizgen.problems.worked_solution import Line, worked_solution
from tests.banks.calculator import calculate
from tests.support import run

CASES = json.loads((Path(__file__).parent / "data" / "reference_cases.json").read_text(encoding="utf-8"))
CATALOGUE = Catalogue()
WITH_STEPS = [id for id, file in CATALOGUE.files.items() if not id.startswith("concept-")]
RESULT = re.compile(r"(-?[0-9.]+)(?: \\times 10\^\{(-?[0-9]+)\})?(?:\\;.*|\^\{\\circ\})?")
NOT_A_NUMBER = re.compile(
    r"\\(?:frac|times|left|right|circ|sqrt|pi|sin|cos|tan|cot|ln|log|exp|min|max|operatorname\{\w+\})"
)


@pytest.mark.parametrize("id", CASES)
def test_reference_case(id):
    solved = json.loads(
        run("solve", id, "--inputs", "-", "--json", stdin=json.dumps(CASES[id]["inputs"])).stdout
    )
    assert solved["inputs"] == CASES[id]["inputs"]
    assert solved["answers"] == pytest.approx(CASES[id]["answers"], rel=1e-5)
    assert any(example.model_dump() == CASES[id] for example in CATALOGUE.load(id).spec.example)


def sums_and_results(variant):
    for steps in worked_solution(variant, variant.problem.parts.values()).values():
        for line in (item for step in steps for item in step.items if isinstance(item, Line)):
            result = RESULT.fullmatch(line.sides[-1])
            if (
                result
                and len(line.sides) > 1
                and not re.search("[A-Za-z]", NOT_A_NUMBER.sub("", line.sides[-2]))
            ):
                yield line.sides[-2], Decimal(f"{result[1]}e{result[2] or 0}")


@pytest.mark.parametrize("id", WITH_STEPS)
def test_a_calculator_gets_each_printed_result_from_the_printed_numbers(id):
    lines = [
        found
        for variant in sample_variants(CATALOGUE.load(id), "1", 12)
        for found in sums_and_results(variant)
    ]
    assert len(lines) >= 12
    for numbers, result in lines:
        last_place = min(result.as_tuple().exponent, result.adjusted() - 3)
        assert abs(calculate(numbers) - float(result)) <= 0.500001 * 10.0**last_place, (numbers, result)
