import ast
from graphlib import TopologicalSorter
from pathlib import Path

import quizgen

PACKAGE = Path(quizgen.__file__).parent
LAYERS = [
    *("errors", "resources", "progress", "files", "expressions", "text", "figures", "typeset"),
    *("handwriting", "problems", "exams", "marking", "scanning", "submissions", "results", "pages"),
    *("audit", "publishing", "lms", "web", "desk", "api", "cli", "__main__"),
]


def imports():
    """Each module's imports from the package, late ones included."""
    found = {}
    for file in PACKAGE.rglob("*.py"):
        if file.name != "__init__.py":
            names = set()
            for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
                if isinstance(node, ast.ImportFrom):
                    assert node.level == 0, file
                    names |= {node.module, *(f"{node.module}.{alias.name}" for alias in node.names)}
                elif isinstance(node, ast.Import):
                    names |= {alias.name for alias in node.names}
            found[".".join(file.relative_to(PACKAGE.parent).with_suffix("").parts)] = names
    return {module: names & found.keys() for module, names in found.items()}


def layer(module):
    return LAYERS.index(module.split(".")[1])


def test_imports_point_one_way():
    upward = [
        (module, name) for module, names in imports().items() for name in names if layer(name) > layer(module)
    ]
    assert upward == []


def test_no_modules_import_each_other():
    graph = imports()
    assert len(list(TopologicalSorter(graph).static_order())) == len(graph)
