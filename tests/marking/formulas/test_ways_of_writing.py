"""A random formula is right however it is written. The symbols are chosen to run into functions' names."""

import random

import pytest

from quizgen.marking.formulas.judge import judge_of
from tests.marking.samples import problem_of

PROBLEM = """
title: Formulas
inputs:
  a: {from: 0.5, to: 0.9, step: 0.001}
  h: {from: 1.1, to: 1.4, step: 0.001}
  t: {from: 0.2, to: 0.4, step: 0.001}
  x: {from: 0.3, to: 0.8, step: 0.001}
  theta: {from: 0.2, to: 0.7, step: 0.001}
parts:
  - {ask: Derive., name: it, formula: "%s", using: [a, h, t, x, theta]}
"""
SYMBOLS = ["a", "a", "h", "t", "x", "theta"]
STYLES = ["code", "spaced", "tight", "unicode", "tex", "careful tex"]


def judge(formula):
    problem = problem_of(PROBLEM % formula)
    return judge_of(problem, problem.parts["it"]).judge


def random_product(chance, depth):
    factors = [chance.choice(["2", "3", "4"])] if chance.random() < 0.3 else []
    factors += [chance.choice([*SYMBOLS, "pi"]) for _ in range(chance.randint(0 if depth else 1, 2))]
    if depth:
        kind = chance.choice(["sin", "cos", "tan", "ln", "sqrt", "exp", "square", "sin2", "sum"])
        inner = random_sum(chance, 0) if kind == "sum" or chance.random() < 0.2 else random_product(chance, 0)
        factors.append((kind, chance.choice(SYMBOLS) if kind == "square" else inner))
    return ("*", *factors)


def random_sum(chance, depth):
    return ("+", random_product(chance, depth), random_product(chance, 0))


def random_formula(chance):
    top = chance.choice([random_product, random_product, random_sum])(chance, 1)
    return ("/", top, random_product(chance, chance.randint(0, 1))) if chance.random() < 0.4 else top


def write(tree, style):
    is_tex = "tex" in style
    if isinstance(tree, str):
        if tree not in ("theta", "pi") or style in ("code", "spaced", "tight"):
            return tree
        return f"\\{tree} " if is_tex else {"theta": "θ", "pi": "π"}[tree]
    kind, *parts = tree
    texts = [write(part, style) for part in parts]
    if kind in "+*":
        return (
            kind if kind == "+" else {"code": "*", "spaced": " ", "careful tex": r"\,"}.get(style, "")
        ).join(texts)
    is_bare = style not in ("code", "careful tex") and parts[0][0] != "+"
    inner = f"\\left({texts[0]}\\right)" if style == "careful tex" else f"({texts[0]})"
    if kind == "/":
        if is_tex:
            return rf"\frac{{{texts[0]}}}{{{texts[1]}}}"
        return f"{texts[0] if is_bare else inner}/{texts[1] if style == 'unicode' else f'({texts[1]})'}"
    return write_call(
        kind, texts[0], f"{' ' * (style == 'spaced' or is_tex)}{texts[0]}" if is_bare else inner, style
    )


def write_call(kind, inside, argument, style):
    slash = "\\" if "tex" in style else ""
    if kind == "sum":
        return f"({inside})"
    if kind == "square":
        return inside + ("²" if style == "unicode" else "^2")
    if kind == "exp" and style != "code":
        return f"e^{{{inside}}}" if slash else f"e^{argument.strip()}"
    if kind == "sqrt" and (slash or style == "unicode"):
        return rf"\sqrt{{{inside}}}" if slash else f"√{argument}"
    if kind == "sin2":
        if style in ("code", "tight"):
            return f"sin({inside})^2"
        return f"{slash}sin{'²' if style == 'unicode' else '^2'}{argument}"
    return f"{slash}{kind}{argument}"


@pytest.mark.parametrize("seed", range(60))
def test_a_right_formula_is_never_marked_wrong(seed):
    formula = random_formula(random.Random(seed))
    key = write(formula, "code")
    judged = judge(key)
    for style in STYLES:
        typed = write(formula, style)
        found = judged(typed)
        assert found.status != "wrong", (key, typed, found.echo)
        if style in ("code", "careful tex"):
            assert found.status == "correct", (key, typed, str(found.why))
        assert judged(f"1.5({typed})").status != "correct", (key, typed)


@pytest.mark.parametrize(
    ("key", "typed", "status"),
    [
        ("a * sin(theta)", r"a\sin\theta", "correct"),
        ("a * sin(theta)", "asinθ", "correct"),
        ("asin(theta)", "asinθ", "correct"),
        ("asin(theta)", r"a\sin\theta", "wrong"),
        ("a * sin(theta)", "arcsin θ", "wrong"),
        ("a * sin(theta)", "acosθ", "wrong"),
        ("cos(h * x)", "coshx", "correct"),
        ("x * exp(x)", "xe^x", "correct"),
        ("x * exp(x)", "xeˣ", "correct"),
        ("2 * exp(-a * t)", "2e^-at", "correct"),
        ("exp(-t / h)", "e^-t/h", "correct"),
        ("sqrt(x)", "x^1/2", "correct"),
        ("x", "x^2/2", "wrong"),
        ("x^(1/3)", r"\sqrt[3]{x}", "correct"),
        ("x^(1/4)", r"\sqrt[4]{x}", "correct"),
        ("x / 2", r"\frac12x", "correct"),
        ("ln(h / a)", "ln h/a", "correct"),
        ("x * exp(1)", "xe", "unreadable"),
    ],
)
def test_what_can_be_read_two_ways(key, typed, status):
    assert judge(key)(typed).status == status
