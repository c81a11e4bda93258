"""Prints a formula as it would be typed."""

from quizgen.expressions.syntax import Name, Node, Number

_BINDING = {"+": 1, "-": 1, "neg": 2, "*": 3, "/": 3, "^": 4}


def formula_text(node: Node, binding: int = 0) -> str:
    """Writes a tree as it would be typed, in brackets if it is looser than `binding`.

    It handles arithmetic and functions of single values, which is all that a formula answer holds.
    """
    if isinstance(node, Name):
        return node.name
    if isinstance(node, Number):
        if not node.unit.name:
            return node.text
        return f"{node.text}°" if node.unit.text == "°" else f"({node.text} {node.unit.name})"
    if node.op not in _BINDING:
        return f"{node.op}({', '.join(map(formula_text, node.args))})" if node.args else node.op
    own = _BINDING[node.op]
    if node.op == "neg":
        text = "-" + formula_text(node.args[0], _BINDING["^"])
    else:
        sign = f" {node.op} " if own == 1 else node.op
        left = formula_text(node.args[0], own + 1 if node.op == "^" else own)
        right = formula_text(node.args[1], max(own + 1, _BINDING["*"]))
        text = left + sign + right
    return f"({text})" if own < binding else text
