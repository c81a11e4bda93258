"""Measures, over the built-in banks, how often one slip costs one box, and what guessing earns.

Run: python benchmarks/slips.py [PAPERS] [-v]

Each simulated student makes one slip and does the rest right. Half round every step to three figures;
half round only their answers, and work on from those. The slips are made here, on the printed digits and
the formulas' text, and not by the code that finds them.
"""

import re
import sys
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from random import Random
from typing import NamedTuple

import numpy as np

from quizgen.exams.marking_settings import MarkingSettings
from quizgen.exams.question import question_of
from quizgen.expressions.formula import Formula, read_formula
from quizgen.expressions.units import LENGTH
from quizgen.marking.marker import mark_attempts, mark_question
from quizgen.marking.verdicts import Attempt, Verdict
from quizgen.problems.drawing import sample_variants
from quizgen.problems.parts import NumberPart
from quizgen.problems.problem import Problem, load_problem
from quizgen.problems.variant import Variant, stack_inputs
from quizgen.resources import BANKS

SETTINGS = MarkingSettings()
GUESSES_A_PAPER = 10


class Working(NamedTuple):
    """What a student does wrong."""

    inputs: dict[str, np.ndarray]
    instead: dict[str, Formula]


Maker = Callable[[Variant, Random], Iterator[Working]]


def datum_slip(change: Callable[[Variant, str, str, Random], float | None]) -> Maker:
    """Makes a student for each input, who changes one printed value of it."""

    def make(variant: Variant, random: Random) -> Iterator[Working]:
        for name, found in variant.problem.inputs.items():
            printed = found.printed(variant.draw.inputs[name])
            reading = random.randrange(len(printed))
            value = change(variant, name, f"{printed[reading]:f}", random)
            if value:
                values = np.array([printed], float)
                values[0, reading] = value
                yield Working({name: values}, {})

    return make


def digit_changed(variant: Variant, name: str, text: str, random: Random) -> float:
    first = re.search("[1-9]|$", text).start()
    at = random.choice([at for at in range(first, len(text)) if text[at].isdigit()] or [0])
    return float(text[:at] + random.choice("0123456789".replace(text[at], "")) + text[at + 1 :])


def digits_swapped(variant: Variant, name: str, text: str, random: Random) -> float | None:
    places = [at for at in range(re.search("[1-9]|$", text).start(), len(text)) if text[at].isdigit()]
    if len(places) < 2:
        return None
    at, letters = random.randrange(len(places) - 1), list(text)
    letters[places[at]], letters[places[at + 1]] = text[places[at + 1]], text[places[at]]
    return float("".join(letters))


def point_moved(variant: Variant, name: str, text: str, random: Random) -> float:
    return float(text) * random.choice((10, 0.1))


def another_datum(variant: Variant, name: str, text: str, random: Random) -> float | None:
    scope = variant.problem.scope
    others = [
        value
        for other, value in variant.draw.inputs.items()
        if other != name and scope[other].unit == scope[name].unit and not scope[other].column
    ]
    return random.choice(others) if others and not scope[name].column else None


def constant_rounded(variant: Variant, name: str, text: str, random: Random) -> float | None:
    return None if variant.problem.inputs[name].varies else float(f"{float(text):.1g}")


def unit_not_converted(variant: Variant, random: Random) -> Iterator[Working]:
    factors = {"mm": 1000, "cm": 100, "%": 100, "MPa": 0.001, "min": 1 / 60, "g": 1000, "N": 1000}
    for name, values in stack_inputs([variant.draw]).items():
        if factor := factors.get(variant.problem.scope[name].unit.name):
            yield Working({name: values * factor}, {})


def diameter_for_radius(variant: Variant, random: Random) -> Iterator[Working]:
    for name, values in stack_inputs([variant.draw]).items():
        if variant.problem.scope[name].unit.dimension == LENGTH:
            yield Working({name: values * random.choice((2, 0.5))}, {})


def rewritten(problem: Problem, change: Callable[[str], str]) -> dict[str, Formula]:
    sources = {name: step.spec.formula for name, step in problem.steps.items() if step.spec.formula}
    changed = {name: change(source) for name, source in sources.items()}
    return {name: read_formula(new, problem.scope) for name, new in changed.items() if new != sources[name]}


def in_radians(variant: Variant, random: Random) -> Iterator[Working]:
    def change(source: str) -> str:
        source = re.sub(r"\b(sin|cos|tan|cot)\(", r"\1(57.29577951 * ", source)
        return re.sub(r"\b(asin|acos|atan)\(", r"0.01745329252 * \1(", source)

    yield Working({}, rewritten(variant.problem, change))


def function_slip(*swaps: dict[str, str]) -> Maker:
    """Makes students who swap functions throughout, or in one step."""

    def make(variant: Variant, random: Random) -> Iterator[Working]:
        for swap in swaps:
            instead = rewritten(
                variant.problem, lambda text, to=swap: re.sub(r"\w+", lambda m: to.get(m[0], m[0]), text)
            )
            yield Working({}, instead)
            yield from (Working({}, {name: formula}) for name, formula in instead.items())

    return make


def unasked_step(variant: Variant, random: Random) -> Iterator[Working]:
    problem = variant.problem
    for name, step in problem.steps.items():
        if name not in problem.parts and not (step.variable.column or step.variable.condition):
            factor = random.uniform(1.1, 1.8) ** random.choice((1, -1))
            yield Working({}, {name: read_formula(f"{factor:.6f} * {name}", problem.scope)})


def listed_mistake(variant: Variant, random: Random) -> Iterator[Working]:
    for part in variant.problem.number_parts:
        yield from (Working({}, dict(mistake.instead)) for mistake in part.mistakes)


def miscopy_and_mistake(variant: Variant, random: Random) -> Iterator[Working]:
    mistakes = list(listed_mistake(variant, random))
    for miscopy in datum_slip(digit_changed)(variant, random) if mistakes else ():
        yield Working(miscopy.inputs, random.choice(mistakes).instead)


KINDS: dict[str, Maker] = {
    "A digit changed": datum_slip(digit_changed),
    "Two digits swapped": datum_slip(digits_swapped),
    "The point moved": datum_slip(point_moved),
    "Another datum used": datum_slip(another_datum),
    "A unit not converted": unit_not_converted,
    "A constant rounded": datum_slip(constant_rounded),
    "Radians": in_radians,
    "log for ln": function_slip({"ln": "log10"}),
    "Sine for cosine": function_slip({"sin": "cos"}, {"cos": "sin"}, {"sin": "cos", "cos": "sin"}),
    "A length doubled or halved": diameter_for_radius,
    "A step that is not asked for": unasked_step,
    "A listed mistake": listed_mistake,
    "A miscopy and a listed mistake (two boxes)": miscopy_and_mistake,
}


def answers_of(variant: Variant, working: Working, rounds_every_step: bool) -> dict[str, float]:
    problem, answers, carried = variant.problem, {}, {}
    inputs = problem.in_si(stack_inputs([variant.draw]) | working.inputs)
    if rounds_every_step:
        values = problem.steps.solve(inputs, instead=working.instead, figures=3)
    for name in problem.steps:
        if isinstance(part := problem.parts.get(name), NumberPart):
            if not rounds_every_step:
                values = problem.steps.solve(inputs, wanted=[name], instead=working.instead, carried=carried)
            answers[name] = float(f"{problem.answer(part, values)[0, 0]:.3g}")
            carried[name] = np.full((1, 1), answers[name] * part.variable.unit.size)
    return answers


def attempt_of(variant: Variant, answers: dict[str, float]) -> Attempt:
    question = question_of(variant)
    typed = {box.label: answers.get(box.part.name, np.nan) for box in question.boxes if box.number_part}
    return Attempt(question, {label: f"{value:.3g}" for label, value in typed.items() if np.isfinite(value)})


def boxes_lost(verdicts: list[Verdict]) -> int:
    return sum(verdict.share < 1 for verdict in verdicts if verdict.typed)


def bank_problems() -> Iterator[Problem]:
    for path in sorted(BANKS.rglob("*.yaml")):
        if path.name != "bank.yaml" and "pieces" not in path.parts:
            problem = load_problem(path)
            if problem.number_parts:
                yield problem


def spoilt_attempts(variants: list[Variant], make: Maker, random: Random) -> list[Attempt]:
    """The sheets on which a slip spoils two boxes or more."""
    attempts = []
    for variant in variants:
        for working in make(variant, random):
            if working.inputs or working.instead:
                answers = answers_of(variant, working, rounds_every_step=random.random() < 0.5)
                parts = [part for part in variant.problem.number_parts if np.isfinite(answers[part.name])]
                if sum(not variant.accepts(part, answers[part.name]) for part in parts) > 1:
                    attempts.append(attempt_of(variant, answers))
    return attempts


def guessed_attempts(variants: list[Variant], random: Random) -> list[Attempt]:
    return [
        attempt_of(
            variant, {name: key * 2 ** random.uniform(-1, 1) for name, key in variant.answers().items()}
        )
        for variant in variants * GUESSES_A_PAPER
    ]


def main(papers: int, is_verbose: bool) -> None:
    cases, missed = Counter(), defaultdict(Counter)
    guesses, times = Counter(), []
    for problem in bank_problems():
        variants, random = sample_variants(problem, "slips", papers), Random(problem.id)
        for kind, make in KINDS.items():
            attempts = spoilt_attempts(variants, make, random)
            cases[kind] += len(attempts)
            for verdicts in mark_attempts(attempts, SETTINGS):
                missed[kind][problem.id] += boxes_lost(verdicts) > 1 + (make is miscopy_and_mistake)
            if attempts and kind == "A digit changed":
                start = time.process_time()
                mark_question(attempts[0].question, attempts[0].typed, SETTINGS)
                times.append(1000 * (time.process_time() - start))
        for verdicts in mark_attempts(guessed_attempts(variants, random), SETTINGS):
            guesses.update(sheets=1, slips=any(verdict.slip for verdict in verdicts))
            for verdict in verdicts:
                guesses["marks"] += verdict.box.marks if verdict.typed else 0
                guesses["earned"] += verdict.score if verdict.status == "follow_through" else 0
    print("| Slip | Sheets with several boxes spoilt | Cost at most one |\n|---|---|---|")
    for kind, count in cases.items():
        worst = f" {(+missed[kind]).most_common(6)}" if is_verbose else ""
        print(f"| {kind} | {count} | {1 - missed[kind].total() / max(count, 1):.1%} |{worst}")
    print(f"\nGuesses earn {guesses['earned'] / guesses['marks']:.2%} of the marks by follow-through.")
    print(f"A slip is found on {guesses['slips']} of {guesses['sheets']} guessed sheets.")
    print(f"A miscopied sheet alone: {np.median(times):.1f} ms of CPU, at most {max(times):.0f}.")


if __name__ == "__main__":
    with np.errstate(all="ignore"):
        main(next((int(word) for word in sys.argv[1:] if word.isdigit()), 6), "-v" in sys.argv)
