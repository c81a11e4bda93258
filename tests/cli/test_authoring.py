"""`new`, `preview` and `lint`, as an author runs them."""

import json
import re
import shlex
from pathlib import Path

import pypdfium2
import pytest
from click.testing import CliRunner
from PIL import Image

from quizgen.cli.main import cli
from quizgen.errors import OutputError
from quizgen.publishing import preview

DOCS = Path(__file__).parents[2] / "docs"


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run(*arguments, status=0, input=None):
    result = CliRunner().invoke(cli, arguments, input=input, catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result


def edit(path, old, new):
    text = Path(path).read_text(encoding="utf-8")
    assert old in text
    Path(path).write_text(text.replace(old, new), encoding="utf-8")


def text_of(path):
    return " ".join(
        word
        for page in pypdfium2.PdfDocument(Path(path).read_bytes())
        for word in page.get_textpage().get_text_range().split()
    )


@pytest.mark.parametrize(
    ("id", "path"), [("ramp", "ramp.yaml"), ("a/b/ramp.yml", "a/b/ramp.yml"), ("q1.2", "q1.2.yaml")]
)
def test_a_new_problem_passes_lint_without_a_warning(id, path):
    run("new", id)
    assert run("lint", path).stdout.endswith("1 problem: 0 faults, 0 warnings.\n")


def test_new_never_overwrites():
    Path("ramp.yaml").write_text("mine", encoding="utf-8")
    assert "already exists" in run("new", "ramp", status=1).stderr
    assert Path("ramp.yaml").read_text(encoding="utf-8") == "mine"


@pytest.mark.parametrize("id", ["", "bank", "what?", "folder/"])
def test_new_refuses_an_unusable_id(id):
    assert "cannot be a problem's id" in run("new", id, status=1).stderr
    assert not list(Path().iterdir())


def test_a_copy_of_a_built_in_problem_draws_outside_its_bank():
    run("new", "mine", "--from", "infinite-slope")
    run("preview", "mine")
    assert "Infinite slope" in text_of("build/preview/mine-paper.pdf")


def add_picture(problem, name):
    edit(
        problem, "parts:\n  - ask", f"parts:\n  - figure: {{picture: {name}, description: A site.}}\n    ask"
    )
    Image.new("RGB", (40, 30), "red").save(Path(problem).parent / name)


def test_a_copy_takes_its_pictures_along():
    run("new", "old/ramp")
    add_picture("old/ramp.yaml", "site.png")
    assert "Warning" not in run("new", "new/mine", "--from", "old/ramp.yaml").stderr
    assert Path("new/mine-site.png").read_bytes() == Path("old/site.png").read_bytes()


def test_preview_for_given_inputs():
    run("new", "ramp")
    listed = run("preview", "ramp", "--inputs", "-", "--out", "o", input='{"m": 100, "L": 4, "theta": 30}')
    paper, key = map(text_of, listed.stdout.split())
    assert "4.0 m long" in paper
    assert "490.5" in key
    assert "490.5" not in paper


def test_preview_depends_on_the_seed_alone():
    run("new", "ramp")
    for out, seed in ("a1", "b1", "c2"):
        run("preview", "ramp", "--seed", seed, "--out", out)
    a, b, c = (Path(out, "ramp-key.pdf").read_bytes() for out in "abc")
    assert a == b != c


def test_pictures_of_pages_that_are_gone_are_removed():
    run("new", "ramp")
    Path("ramp-key-2.png").touch()
    run("preview", "ramp", "--png", "--out", ".")
    assert sorted(path.name for path in Path().glob("*.png")) == ["ramp-key-1.png", "ramp-paper-1.png"]


@pytest.mark.parametrize("options", [("--seed", "1", "--inputs", "x.json"), ("--watch", "--inputs", "-")])
def test_preview_refuses_options_that_conflict(options):
    assert "--inputs" in run("preview", "infinite-slope", *options, status=2).stderr


def watch(monkeypatch, *actions):
    """Does one action in each pause, and then presses Ctrl-C."""
    waiting = list(actions)

    def pause(seconds):
        if not waiting:
            raise KeyboardInterrupt
        waiting.pop(0)()

    monkeypatch.setattr(preview, "sleep", pause)
    return run("preview", "ramp", "--watch")


def test_watch_survives_a_faulty_save_and_a_missing_file(monkeypatch):
    run("new", "ramp")
    result = watch(
        monkeypatch,
        lambda: None,
        lambda: edit("ramp.yaml", "F * L", "F * Length"),
        lambda: Path("ramp.yaml").rename("away"),
        lambda: (
            edit("away", "F * Length", "F * L"),
            edit("away", "crate", "piano"),
            Path("away").rename("ramp.yaml"),
        ),
    )
    assert result.stdout.count("ramp-paper.pdf") == 2
    assert result.stderr.count("Error:") == 2
    assert "'Length' is not defined" in result.stderr
    assert "piano" in text_of("build/preview/ramp-paper.pdf")


def test_watch_follows_pictures_and_pieces(monkeypatch):
    run("new", "ramp")
    add_picture("ramp.yaml", "site.png")
    Path("pieces").mkdir()
    piece = Path("pieces/tag.yaml")
    piece.write_text("about: A tag.\ndraw: [{at: [0, 0], side: below, label: Foot}]", encoding="utf-8")
    edit("ramp.yaml", "  draw:\n", "  draw:\n    - {use: tag}\n")
    result = watch(
        monkeypatch,
        lambda: Image.new("RGB", (90, 30)).save("site.png"),
        lambda: edit(piece, "Foot", "Bottom"),
    )
    assert result.stdout.count("ramp-paper.pdf") == 3
    assert "Bottom" in text_of("build/preview/ramp-paper.pdf")


def test_watch_writes_a_locked_file_once_it_is_free(monkeypatch):
    def locked(path, data):
        raise OutputError("it could not be written", "Close it.", path)

    run("new", "ramp")
    write = preview.write_atomically
    monkeypatch.setattr(preview, "write_atomically", locked)
    result = watch(monkeypatch, lambda: None, lambda: monkeypatch.setattr(preview, "write_atomically", write))
    assert result.stderr.count("could not be written") == 1
    assert "crate" in text_of("build/preview/ramp-key.pdf")


def test_a_file_that_will_not_load_does_not_stop_the_bank():
    run("new", "own/ramp")
    Path("own/broken.yaml").write_text("title: [\nparts:", encoding="utf-8")
    lines = run("lint", "own", status=1).stdout.splitlines()
    assert [(line.split()[0], line.split()[-1]) for line in lines[1:3]] == [
        ("broken", "fault"),
        ("ramp", "ok"),
    ]
    assert lines[-1] == "2 problems: 1 fault, 0 warnings."


def test_a_bank_has_a_stricter_copy_limit_than_a_problem():
    run("new", "own/ramp")
    edit("own/ramp.yaml", "tolerance: 1", "why_wide: A trial.\n    tolerance: 21")
    assert 0.15 < json.loads(run("lint", "own/ramp.yaml", "--json").stdout)["problems"][0]["copy_rate"] < 0.35
    assert "the limit is 15%" in run("lint", "own", status=1).stdout


def test_two_problems_of_a_bank_cannot_share_an_id():
    run("new", "own/a/ramp")
    run("new", "own/b/ramp")
    assert "has the same id" in run("lint", "own", "--draws", "200", status=1).stdout


def test_the_json_report_is_repeatable():
    run("new", "ramp")
    edit("ramp.yaml", "sin(theta)\n  W", "tan(theta)\n  W")
    first, second = (run("lint", "ramp", "--json", status=1).stdout for _ in range(2))
    assert first == second
    report = json.loads(first)
    assert (report["format"], report["faults"]) == (1, 2)
    assert {(one["check"], one["file"]) for one in report["problems"][0]["findings"]} == {
        ("example", "ramp.yaml")
    }


def blocks(page):
    """The language, the file named in a first-line comment, and the text of each fenced block."""
    text = (DOCS / page).read_text(encoding="utf-8")
    return re.findall(r"^```(\w+)\n(?:# (\S+\.\w+)\n)?(.*?)^```", text, re.DOTALL | re.MULTILINE)


def test_the_tutorial_runs_as_written():
    results = []
    for language, file, text in blocks("tutorial.md"):
        if file:
            Path(file).write_text(f"# {file}\n{text}", encoding="utf-8")
        elif language == "diff":
            edit("cantilever.yaml", *(line[1:] for line in text.splitlines()))
        elif language == "sh":
            results += [CliRunner().invoke(cli, shlex.split(line)[1:]) for line in text.splitlines()]
        else:
            assert text in results[-1].stdout
    # Only the first lint is meant to fail.
    assert [result.exit_code for result in results] == [0, 0, 1, 0, 0, 0, 0]
    papers = list(Path("course/out/handout/papers").glob("*.pdf"))
    assert len(papers) > 1
    assert all("cantilever" in text_of(paper) for paper in papers)


def test_the_problems_in_the_reference_pass_lint():
    files = {file: text for _, file, text in blocks("problems.md") if file.endswith(".yaml")}
    for file, text in files.items():
        Path(file).write_text(text, encoding="utf-8")
    assert len(files) > 1
    assert "0 faults, 0 warnings" in run("lint", *files).stdout
