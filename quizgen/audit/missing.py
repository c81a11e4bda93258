"""Finds inputs that an answer needs and the paper does not give."""

import re
from collections.abc import Collection, Iterator, Sequence
from itertools import chain

import numpy as np

from quizgen.audit.findings import Finding, finding
from quizgen.audit.printed import GIVES_DATA, Mention, figures_of, is_manual, texts_of
from quizgen.audit.survey import Survey
from quizgen.expressions.functions import Array
from quizgen.figures.scene import Scene
from quizgen.files.sections import as_list
from quizgen.problems.parts import Part
from quizgen.problems.problem import Problem
from quizgen.problems.variant import Variant

_MOST_COUNTED = 30
"""A whole number up to this can be counted on a diagram."""
_NUMBER = re.compile(r"(?<![\w.])\d+(?:\.\d+)?")


def missing_inputs(survey: Survey, papers: Sequence[list[Mention]]) -> Iterator[Finding]:
    """Finds inputs that a key needs and a paper lacks. `papers` has what each specimen prints."""
    problem = survey.problem
    # Number parts come first, since a fault is reported once and is clearest there.
    parts = dict.fromkeys([*problem.number_parts, *problem.parts.values()])
    settled: set[str] = set()
    for variant, paper in zip(survey.specimens, papers, strict=True):
        readings = _readings_given(variant, paper)
        given = {name for name, is_given in readings.items() if is_given.all()}
        for part in parts:
            behind = _unprinted_behind(problem, part, given)
            for name in (name for name in problem.inputs if name in behind and name not in settled):
                if _is_given_otherwise(survey, name):
                    settled.add(name)
                elif _matters(survey, variant, part, name, readings):
                    settled.add(name)
                    yield _report(problem, part, name, list(chain(*papers)))


def _readings_given(variant: Variant, paper: list[Mention]) -> dict[str, Array]:
    readings = {name: np.zeros(values.shape[1], bool) for name, values in variant.numbers.values.items()}
    for mention in paper:
        readings[mention.name][mention.reading] |= mention.where in GIVES_DATA
    return readings


def _unprinted_behind(problem: Problem, part: Part, given: Collection[str]) -> set[str]:
    """The names that a part's key rests on and the paper does not give.

    A step that is printed stands for all that it rests on.
    """
    found = set(part.key_names)
    for name, step in reversed(list(problem.steps.items())):
        if name in found and name not in given:
            found |= step.rule.names
    return found.difference(given)


def _other_values(survey: Survey, name: str) -> Array:
    """A few values that the input could have, in its own unit."""
    drawn = np.unique(survey.inputs[name], axis=0)
    if len(drawn) == 1:
        return np.concatenate([drawn * 0.5, drawn * 1.5 + (drawn == 0)])
    others: Array = drawn[np.linspace(0, len(drawn) - 1, 5).astype(int)]
    return others


def _matters(survey: Survey, variant: Variant, part: Part, name: str, given: dict[str, Array]) -> bool:
    """Whether the key changes with an input, which may cancel out or belong to a case not taken."""
    problem, true = survey.problem, variant.numbers.values
    others = problem.in_si({name: _other_values(survey, name)})[name]
    inputs = {other: true[other] for other in problem.inputs}
    inputs[name] = np.where(given[name], true[name], others)
    carried = {
        step: np.where(given[step], true[step], np.nan)
        for step in problem.steps
        if given[step].any() and step != part.name
    }
    changed = problem.steps.solve(inputs, wanted=part.key_names, carried=carried)
    pairs = zip(part.key_values(changed), part.key_values(true), strict=True)
    return not all(np.allclose(now, before, rtol=1e-6, atol=0) for now, before in pairs)


def _is_given_otherwise(survey: Survey, name: str) -> bool:
    if len(np.unique(survey.inputs[name], axis=0)) == 1:
        return _is_written_out(survey, name) or _is_drawn(survey, name)
    return _is_put_in_words(survey, name) or _is_drawn(survey, name)


def _is_written_out(survey: Survey, name: str) -> bool:
    """Whether a constant input is typed into the text as a number."""
    problem = survey.problem
    sources = [wording.source for wording, where, _ in texts_of(problem) if where in GIVES_DATA]
    sources += [cell for table in problem.spec.table for row in table.rows for cell in row]
    typed = {float(number) for source in sources for number in _NUMBER.findall(source)}
    return set(np.abs(survey.inputs[name][0]).tolist()) <= typed


def _is_put_in_words(survey: Survey, name: str) -> bool:
    """Whether an input's value can be told from which `{% if %}` branches are printed."""
    problem = survey.problem
    wordings = [wording for wording, where, _ in texts_of(problem) if where in GIVES_DATA]
    wordings += [wording for wording, place in problem.wordings if place.path[:1] == ("table",)]
    truths = [holds[:, None] for holds in survey.truths(wordings)]
    if not truths:
        return False
    with_value = np.hstack([*truths, survey.inputs[name]])
    return len(np.unique(with_value, axis=0)) == len(np.unique(np.hstack(truths), axis=0))


def _is_drawn(survey: Survey, name: str) -> bool:
    """Whether an input can be read off a graph or, if it is a count or picks a case, seen in a diagram."""
    problem, variant, drawn = survey.problem, survey.specimens[0], survey.inputs[name]
    is_whole = bool((drawn == np.rint(drawn)).all() and np.abs(drawn).max() <= _MOST_COUNTED)
    can_be_seen = is_whole and not problem.scope[name].unit.name
    figures = [
        placed.figure
        for placed in figures_of(problem)
        if placed.on_paper and not is_manual(placed.part) and (placed.figure.is_plot or can_be_seen)
    ]
    for row in _other_values(survey, name):
        other = row.tolist() if problem.scope[name].column else float(row[0])
        if as_list(other) == as_list(variant.draw.inputs[name]):
            continue
        inputs = variant.draw.inputs | {name: other}
        changed = Variant(problem, variant.draw.model_copy(update={"inputs": inputs}))
        for figure in figures:
            before = figure.scene(variant.numbers, finished=False)
            if _seen(figure.scene(changed.numbers, finished=False)) != _seen(before):
                return True
    return False


def _seen(scene: Scene) -> object:
    return scene.marks, scene.caption


def _report(problem: Problem, part: Part, name: str, seen: list[Mention]) -> Finding:
    wheres = sorted({mention.where for mention in seen if mention.name == name})
    if set(wheres) & set(GIVES_DATA):
        how = "is not printed in full" if problem.scope[name].column else "only some papers print"
    elif wheres:
        how = f"is printed only in {' and '.join(wheres)}"
        how += ", and an exam can leave manual parts out" if "a manual part" in wheres else ""
    elif name in problem.shown_on_paper():
        how = "is printed only under a condition that never holds"
    else:
        how = "the paper never prints"
    where = "in a table" if problem.scope[name].column else f"as {{{{ {name} | eq }}}} in the statement"
    cause = f"{part.name} needs {name}, which {how}"
    return finding("fault", "missing input", problem.inputs[name].place, cause, f"Print it {where}.")
