"""Small problems and exams for tests, and a way to run the commands."""

import csv
from pathlib import Path

import pypdf
from click.testing import CliRunner

from quizgen.cli.main import cli
from quizgen.problems.problem import load_problem

ROD = """\
title: A rod in tension
inputs:
  F: {unit: kN, from: 10, to: 99, step: 0.5}
  d: {unit: mm, from: 10, to: 40, step: 0.1}
steps:
  A: {unit: mm2, is: pi * d^2 / 4}
  sigma: {unit: MPa, is: F / A}
statement: A rod of diameter {{ d }} carries {{ F }}.
parts:
  - {ask: Find the area., answer: A, marks: 1}
  - ask: Find the stress.
    answer: sigma
    marks: 3
    mistakes:
      - {if: {A: pi * d^2}, say: The diameter was taken as the radius., credit: 50%}
"""


def run(*arguments, stdin=None, expect=0):
    result = CliRunner().invoke(cli, [str(one) for one in arguments], input=stdin, catch_exceptions=False)
    assert result.exit_code == expect, result.output
    return result


def problem_from(folder: Path, text: str, name: str = "rod"):
    path = folder / f"{name}.yaml"
    path.write_text(text, encoding="utf-8")
    return load_problem(path)


def read_csv(path: Path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def pdf_pages(path: Path):
    return [page.extract_text() for page in pypdf.PdfReader(path).pages]


def snapshot(folder: Path):
    """Every file's bytes, by its path within the folder."""
    files = (path for path in folder.rglob("*") if path.is_file() and path.name != ".lock")
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


class Course:
    """A folder with the rod problem, an exam that sets it, and a sample roster."""

    def __init__(self, folder: Path):
        self.folder = folder
        self.out = folder / "out"
        self.write("rod.yaml", ROD)
        self.set_exam()
        self.enrol("s1", "s2", "s3")

    def write(self, name, text):
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text, encoding="utf-8")

    def set_exam(self, more="", problems="[rod.yaml]", seed="1"):
        self.write("exam.yaml", f"title: Quiz\nseed: {seed}\nproblems: {problems}\n{more}")

    def enrol(self, *students):
        """Each is an id, or an id and a name."""
        rows = [(one, f"Sample {one}") if isinstance(one, str) else one for one in students]
        with (self.folder / "roster.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([("id", "name"), *rows])

    def build_arguments(self, *options, out=None, roster=True):
        given = ["--roster", self.folder / "roster.csv"] if roster else []
        return [
            str(one)
            for one in ("build", self.folder / "exam.yaml", *given, "--out", out or self.out, *options)
        ]

    def build(self, *options, out=None, roster=True, expect=0):
        return run(*self.build_arguments(*options, out=out, roster=roster), expect=expect)

    def key(self, out=None):
        return read_csv((out or self.out) / "private" / "key.csv")
