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
LONG_NUMBER = re.compile(r"[1-9](?=[0-9]*\.)[0-9.]{5}|\.0*[1-9][0-9]{4}")
NOT_A_NUMBER = re.compile(
    r"\\(?:mathrm\{e\}|cdots|frac|times|left|right|circ|sqrt|pi|sin|cos|tan|cot|ln|log|exp|min|max|operatorname\{\w+\})"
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
                yield line.sides[0], line.sides[-2], Decimal(f"{result[1]}e{result[2] or 0}")


@pytest.mark.parametrize("id", WITH_STEPS)
def test_a_calculator_gets_each_printed_result_from_the_printed_numbers(id):
    problem, lines, long_lines = CATALOGUE.load(id), 0, 0
    asked = {part.variable.symbol: part for part in problem.number_parts}
    has_root = any(step.spec.solve for step in problem.steps.values())
    for variant in sample_variants(problem, "1", 12):
        checked = set()
        for symbol, numbers, result in sums_and_results(variant):
            assert calculate(numbers) == pytest.approx(float(result), rel=1.000001e-3, abs=1e-300), numbers
            # A root's check works the same symbols again, for another state.
            if symbol in asked and not (has_root and symbol in checked):
                assert variant.accepts(asked[symbol], calculate(numbers)), (symbol, numbers)
            checked.add(symbol)
            lines, long_lines = lines + 1, long_lines + bool(LONG_NUMBER.search(numbers))
    assert lines >= 12
    assert long_lines <= lines / 5
