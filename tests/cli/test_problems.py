import json
import subprocess
import sys

import pytest

from quizgen import __version__
from tests.support import run

TEST = {"cell": 200, "q_f": 100, "u_f": 150}


def test_version_and_usage():
    assert __version__ in run("--version").stdout
    assert "Did you mean 'build'?" in run("biuld", expect=2).stderr


def test_help_imports_nothing_heavy():
    script = "from quizgen.cli.main import *; cli(['--help'], standalone_mode=False); print(*sys.modules)"
    modules = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    ).stdout.split()
    assert "grade" in modules and not {"numpy", "pydantic", "reportlab", "jinja2", "yaml"} & set(modules)


def test_list():
    rows = {row["id"]: row for row in json.loads(run("list", "--json").stdout)}
    assert list(rows["infinite-slope"]) == ["id", "title", "topics", "marks"]
    listed = run("list", "--topic", "slopes").stdout
    assert "infinite-slope" in listed and "cu-triaxial" not in listed


def test_a_sampled_line_solves_to_itself():
    lines = run("sample", "shear-box-area", "-n", 3, "--seed", 7).stdout.splitlines()
    assert len(set(lines)) == 3
    assert list(json.loads(lines[0])["inputs"]) == ["B", "N", "d", "F"]
    solved = run("solve", "shear-box-area", "--inputs", "-", "--json", stdin=lines[2])
    assert (solved.stdout.strip(), solved.stderr) == (lines[2], "")


def test_inputs_out_of_range_only_warn():
    result = run("solve", "cu-triaxial", "--inputs", "-", stdin=json.dumps(TEST | {"cell": 2000}))
    assert "s3_eff = 1850 kPa" in result.stdout and "cell is outside its range" in result.stderr


@pytest.mark.parametrize(
    ("problem", "text", "message"),
    [
        ("cu-triaxal", "{}", "Did you mean 'cu-triaxial'"),
        ("cu-triaxial", '{"cell": 200}', "also needs q_f, u_f"),
        ("cu-triaxial", json.dumps(TEST | {"qf": 1}), "Did you mean 'q_f'"),
        ("cu-triaxial", json.dumps(TEST | {"cell": "high"}), "Give a number, in kPa"),
        ("cu-triaxial", json.dumps(TEST | {"cell": float("nan")}), "Give a number"),
        ("cu-triaxial", '{\n"cell": }', "standard input, line 2"),
        ("shear-box-area", '{"B": 60, "N": [1, 2], "F": [1], "d": [1, 2]}', "differ in length"),
    ],
)
def test_faulty_inputs(problem, text, message):
    assert message in run("solve", problem, "--inputs", "-", stdin=text, expect=1).stderr
