"""A new kind of part needs a decision in a few files, and mypy names each one that lacks it."""

import ast
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import get_args

import pytest

import quizgen
from quizgen.problems.parts import Kind, Part

PACKAGE = Path(quizgen.__file__).parent
DISPATCHERS = {
    "problems/schema.py",
    "problems/part_reader.py",
    "marking/kinds.py",
    "pages/kinds.py",
    "web/kinds.py",
    "lms/questions/kinds.py",
}
SELECTORS = {
    "problems/problem.py": {"NumberPart", "ChoicePart"},
    "problems/variant.py": {"NumberPart"},
    "exams/question.py": {"NumberPart", "choice"},
    "results/statistics.py": {"NumberPart"},
}
"""These pick out the parts that have bands or options, and rightly pass over a new kind."""
NEW_PART = """
@dataclass(frozen=True, eq=False)
class NewPart(BasePart):
    kind: ClassVar[Kind] = "new"


def new_part(common: dict[str, "typing.Any"]) -> NewPart:
    return NewPart(**common)


Part = NewPart | """


def kinds_tested_in(file):
    """The classes of part that it tests for, and the kinds that it compares a part's or a box's with."""
    found = set()
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.MatchClass):
            tested = ast.unparse(node.cls)
        elif isinstance(node, ast.Call) and ast.unparse(node.func) == "isinstance":
            tested = ast.unparse(node.args[1])
        elif isinstance(node, ast.Compare) and re.search(r"(box|part|self)\.kind$", ast.unparse(node.left)):
            tested = ast.unparse(node.comparators[0])
        else:
            continue
        found.update(re.findall(r"\w+", tested))
    return found & {*get_args(Kind), *(part.__name__ for part in get_args(Part))}


def test_each_kind_has_one_class():
    assert sorted(part.kind for part in get_args(Part)) == sorted(get_args(Kind))


def test_other_files_ask_for_a_property_and_do_not_test_the_kind():
    """mypy cannot see that a lone `if` has missed a kind."""
    strays = {}
    for file in PACKAGE.rglob("*.py"):
        name = file.relative_to(PACKAGE).as_posix()
        if name not in DISPATCHERS:
            strays[name] = kinds_tested_in(file) - SELECTORS.get(name, set())
    assert {name: kinds for name, kinds in strays.items() if kinds} == {}


def test_mypy_names_every_file_that_misses_a_new_kind(tmp_path):
    pytest.importorskip("mypy")
    copy = shutil.copytree(PACKAGE, tmp_path / "quizgen", ignore=shutil.ignore_patterns("__pycache__"))
    for name, old, new in [
        ("schema.py", "\nKind = Literal[", '\nKind = Literal["new", '),
        ("parts.py", "\nPart = ", "\nimport typing\n" + NEW_PART),
    ]:
        file = copy / "problems" / name
        file.write_text(file.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    # Libraries take most of mypy's time, and have no bearing on this.
    (tmp_path / "mypy.ini").write_text("[mypy]\nno_site_packages = true\nignore_missing_imports = true\n")
    command = [sys.executable, "-m", "mypy", *(f"quizgen/{name}" for name in DISPATCHERS)]
    output = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stdout.replace("\\", "/")

    assert set(re.findall(r'quizgen/(\S+):\d+: error: Argument 1 to "assert_never"', output)) == DISPATCHERS
    assert re.search('class "NewPart" with .*"is_marked_by_hand", "key_names" and "model_answer"', output)
