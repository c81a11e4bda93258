"""Checks each part of a problem file against the problem's steps."""

import math
from string import ascii_lowercase
from typing import Any, assert_never

from quizgen.errors import suggest
from quizgen.expressions.distributions import DISTRIBUTIONS
from quizgen.expressions.formula import Formula, from_tree, read_condition, read_formula, read_value_of
from quizgen.expressions.functions import REDUCTIONS
from quizgen.expressions.syntax import Apply, Name, Node, names_in, substitute, walk
from quizgen.files.place import Place
from quizgen.problems.bands import read_tolerance
from quizgen.problems.context import Context
from quizgen.problems.parts import (
    LETTERS,
    ChoicePart,
    FormulaPart,
    ManualPart,
    Mistake,
    NumberPart,
    Option,
    Part,
)
from quizgen.problems.schema import MistakeSpec, PartSpec

_MAX_FORMULA_NODES = 200
_NOT_IN_ANSWERS = (*REDUCTIONS, *DISTRIBUTIONS, "index", "where", "interp", "clip")


def read_part(spec: PartSpec, position: int, context: Context, place: Place) -> Part:
    letter, kind = ascii_lowercase[position], spec.kind
    match kind:
        case "number":
            return _number(spec, spec.answer or "", context, place)
        case "choice":
            return _choice(spec, f"choice_{letter}", context, place)
        case "formula":
            return _formula(spec, f"formula_{letter}", context, place)
        case "manual":
            return _manual(spec, f"sketch_{letter}" if spec.sketch else f"written_{letter}", context, place)
        case _:
            assert_never(kind)


def _common(spec: PartSpec, name: str, leads_to: set[str], context: Context, place: Place) -> dict[str, Any]:
    return {
        "name": spec.name or name,
        "marks": spec.marks,
        "spec": spec,
        "place": place,
        **{key: context.wording(getattr(spec, key), place / key) for key in ("before", "ask", "say")},
        "working": frozenset(
            leads_to | {context.variable(step, place / "working").name for step in spec.working}
        ),
        "figure": context.figure(spec.figure, place / "figure") if spec.figure else None,
        "sketches": tuple(context.figure(one, place / "sketch" / at) for at, one in enumerate(spec.sketch)),
        "plot": context.figure(spec.plot, place / "plot") if spec.plot else None,
    }


def _number(spec: PartSpec, answer: str, context: Context, place: Place) -> NumberPart:
    if answer not in context.steps:
        raise (place / "answer").error(f"the answer '{answer}' is not a step", suggest(answer, context.steps))
    variable = context.scope[answer]
    if variable.column or variable.condition:
        raise (place / "answer").error(
            f"{answer} is not a single number",
            f"Ask for a step that is, such as one with 'is: {answer}[-1]'.",
        )
    with (place / "tolerance").blamed():
        tolerance = read_tolerance(spec.tolerance, variable.unit)
    with (place / "near").blamed():
        near = (read_tolerance(spec.near.tolerance, variable.unit), spec.near.credit) if spec.near else None
    mistakes = (
        _mistake(one, answer, context, place / "mistakes" / at) for at, one in enumerate(spec.mistakes)
    )
    return NumberPart(
        **_common(spec, answer, {answer}, context, place),
        variable=variable,
        tolerance=tolerance,
        near=near,
        mistakes=tuple(mistakes),
        possible=_possible(spec.possible, answer, context, place / "possible") if spec.possible else None,
    )


def _possible(source: str, answer: str, context: Context, place: Place) -> Formula:
    with place.blamed():
        condition = read_condition(source, context.scope)
    if answer not in condition.names or condition.kind.column:
        raise place.error(f"'{source}' is not one condition on {answer}", f"Write it like {answer} > 0.")
    return condition


def _mistake(spec: MistakeSpec, answer: str, context: Context, place: Place) -> Mistake:
    names = list(context.scope)
    instead = {}
    for name, source in spec.instead.items():
        variable = context.variable(name, place / "if" / name)
        # A faulty step sees what the true one sees, and its true value; a faulty input sees the inputs.
        visible = names[: names.index(name) + 1] if name in context.steps else set(names) - set(context.steps)
        with (place / "if" / name).blamed():
            scope = {other: context.scope[other] for other in names if other in visible}
            instead[name] = read_value_of(variable, source, scope)
        if variable.column and not instead[name].kind.column:
            raise place.error(
                f"{name} is a column, but '{source}' is one value", f"Write {source} + 0*{name}."
            )
    if not context.steps.behind([answer]) & set(instead):
        raise place.error(
            f"this mistake cannot change {answer}, which does not depend on {' or '.join(instead)}",
            "Move it to the part that it spoils.",
        )
    return Mistake(instead, context.wording(spec.say, place / "say"), spec.credit, place)


def _choice(spec: PartSpec, name: str, context: Context, place: Place) -> ChoicePart:
    pool = []
    for position, option in enumerate(spec.options or ()):
        at = place / "options" / position
        source = {"true": "true", "yes": "true", "false": "false", "no": "false"}.get(option.right.lower())
        with (at / "right").blamed():
            right = read_condition(source or option.right, context.scope)
        if right.kind.column:
            raise at.error("this condition has a value for each reading", "Wrap it in all(…) or any(…).")
        pool.append(
            Option(context.wording(option.text, at / "text"), right, context.wording(option.why, at / "why"))
        )
    show = spec.show or len(pool)
    if show > min(len(pool), len(LETTERS)):
        raise (place / "show").error(
            f"{show} options cannot be shown", f"Set 'show' to at most {min(len(pool), len(LETTERS))}."
        )
    leads_to = {name for option in pool for name in option.right.names}
    common = _common(spec, name, leads_to, context, place)
    return ChoicePart(**common, pool=tuple(pool), show=show, multiple=spec.multiple)


def _formula(spec: PartSpec, name: str, context: Context, place: Place) -> FormulaPart:
    using = tuple(context.variable(symbol, place / "using") for symbol in dict.fromkeys(spec.using))
    if not using or any(variable.column or variable.condition for variable in using):
        raise (place / "using").error("a formula part needs 'using', a list of single-valued inputs or steps")
    with (place / "formula").blamed():
        asked = read_formula(spec.formula or "", context.scope)
        expected = from_tree(
            _expanded(asked.tree, set(spec.using), context, place), context.scope, asked.source
        )
    if missing := sorted(expected.names - set(spec.using)):
        raise (place / "using").error(f"the formula needs {', '.join(missing)}", "Add that to 'using'.")
    is_plain = not any(isinstance(node, Apply) and node.op in _NOT_IN_ANSWERS for node in walk(expected.tree))
    if not is_plain or expected.kind.column or expected.kind.condition:
        raise (place / "formula").error(
            "a formula answer cannot hold columns, conditions, 'where', 'clip', erf or a distribution"
        )
    symbol = spec.symbol
    if isinstance(asked.tree, Name):
        name, symbol = f"{asked.tree.name}_formula", symbol or context.scope[asked.tree.name].symbol
    return FormulaPart(
        **_common(spec, name, set(), context, place), expected=expected, using=using, symbol=symbol
    )


def _expanded(tree: Node, using: set[str], context: Context, place: Place) -> Node:
    """Writes out each step of a formula, down to the symbols that the student is given."""
    for name, step in reversed(list(context.steps.items())):
        if name not in using and isinstance(step.rule, Formula) and name in names_in(tree):
            tree = substitute(tree, {name: step.rule.tree})
            if sum(1 for _ in walk(tree)) > _MAX_FORMULA_NODES:
                raise place.error("written out, this formula is too long to ask for", "Add steps to 'using'.")
    return tree


def _manual(spec: PartSpec, name: str, context: Context, place: Place) -> ManualPart:
    rubric = tuple(
        (line.marks, context.wording(line.text, place / "rubric" / at / "for"))
        for at, line in enumerate(spec.rubric or ())
    )
    total = sum(marks for marks, _ in rubric)
    if "marks" in spec.model_fields_set and not math.isclose(total, spec.marks):
        raise (place / "marks").error(
            f"the rubric adds up to {total:g} marks, but the part has {spec.marks:g}", "Make them agree."
        )
    common = _common(spec, name, set(), context, place)
    common["marks"] = total
    return ManualPart(**common, rubric=rubric)
