import ast
import importlib
import json
import re
import shlex
import shutil
from importlib.util import find_spec
from pathlib import Path
from unittest.mock import Mock

import pytest

from quizgen.problems.catalogue import Catalogue
from tests.support import run

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def text_of(page):
    return page.read_text(encoding="utf-8")


def code_in(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", text_of(page), re.DOTALL | re.MULTILINE)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", text_of(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    broken = []
    for link in re.findall(
        r"\]\((?!https?:)([^)\s]+)\)", re.sub(r"```.*?```|`[^`]*`", "", text_of(page), flags=re.DOTALL)
    ):
        file, _, anchor = link.partition("#")
        target = page.parent / file if file else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append(link)
    assert broken == []


def test_the_catalogue_has_every_problem():
    catalogue = text_of(ROOT / "docs" / "catalogue.md")
    assert [id for id in Catalogue().files if f"`{id}`" not in catalogue] == []


def test_ci_runs_the_readmes_test_command():
    (command,) = [block.strip() for block in code_in(ROOT / "README.md", "sh") if "pytest" in block]
    assert command in text_of(ROOT / ".ci" / "run").splitlines()


@pytest.mark.filterwarnings("ignore:Worth checking")
def test_the_guides_commands_run_in_order(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("quizgen.web.server.Server", lambda *_: Mock(url="", is_loopback=True))
    monkeypatch.setattr("gc.freeze", lambda: None)
    Path("answers.csv").write_text("student,1a\nS1001,1\n", encoding="utf-8")
    guide = ROOT / "docs" / "guide.md"
    for line in "".join(code_in(guide, "sh")).splitlines():
        if "pile.pdf" in line:
            shutil.copy("out/handout/papers/S1001.pdf", "pile.pdf")
            # Nothing is written on it, which would hold the grade.
            Path("out/adjustments.yaml").write_text("reviewed: [S1001]", encoding="utf-8")
        run(*shlex.split(line)[1:])
    assert "S1001" in Path("canvas.csv").read_text(encoding="utf-8-sig")
    names = {}
    exec(code_in(guide, "python")[0], names)
    assert names["answers"]["cu"] == 60
    assert names["grades"] == json.loads(Path("out/results/grades.json").read_bytes())


@pytest.mark.parametrize("script", sorted(ROOT.glob("benchmarks/*.py")), ids=lambda script: script.name)
def test_a_benchmark_imports_only_what_exists(script):
    """The benchmarks are too slow to run here, and a rename would otherwise break them unseen."""
    missing = []
    for node in ast.walk(ast.parse(text_of(script))):
        if isinstance(node, ast.ImportFrom) and node.module.startswith("quizgen"):
            module = importlib.import_module(node.module)
            for name in (alias.name for alias in node.names if not hasattr(module, alias.name)):
                if not hasattr(module, "__path__") or not find_spec(f"{node.module}.{name}"):
                    missing.append(f"{node.module}.{name}")
    assert missing == []
