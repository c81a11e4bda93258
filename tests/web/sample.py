"""A problem with every kind of part, a student's view of the server, and real server processes."""

import json
import math
import re
import subprocess
import sys
from contextlib import contextmanager
from datetime import UTC, datetime

from quizgen.exams.folder import ExamFolder
from quizgen.web.homework import Homework
from tests.support import ROD, read_csv

BAR = (
    ROD
    + """\
  - {ask: Give a formula for the stress., formula: sigma, using: [F, d], marks: 1}
  - ask: The rod is in
    options:
      - {text: tension, right: true}
      - {text: torsion, why: Nothing twists it.}
      - {text: bending, why: Nothing bends it.}
    marks: 1
  - ask: Why does the rod neck?
    rubric: [{marks: 2, for: Strain gathers at the weakest section.}]
    marks: 2
figure:
  description: A rod pulled at both ends.
  draw:
    - {line: [[0, 0], [10, 0]]}
"""
)
JSON = {"Accept": "application/json"}


def build(course, homework="", more="", *options, seed="1"):
    course.write("rod.yaml", BAR)
    course.set_exam((f"homework: {{{homework}}}\n" if homework else "") + more, seed=seed)
    course.build("--workers", 1, *options)


def solved(course, student="s1"):
    """The area and the stress, worked here from the issued inputs."""
    record = json.loads((course.out / "private" / "record.json").read_text(encoding="utf-8"))
    paper = next(seat["paper"] for seat in record["seats"] if seat["student"]["id"] == student)
    inputs = record["papers"][paper][0]["inputs"]
    area = math.pi * inputs["d"] ** 2 / 4
    return area, 1000 * inputs["F"] / area


def code_of(course, student="s1"):
    if student == "instructor":
        return json.loads((course.out / "private" / "access.json").read_text(encoding="utf-8"))[student]
    return {row["id"]: row["code"] for row in read_csv(course.out / "private" / "access-codes.csv")}[student]


def hidden(page, name):
    return re.search(rf'name="{name}" value="([^"]*)"', page)[1]


class Site:
    """The application, with a clock that tests can set."""

    def __init__(self, course):
        self.course = course
        self.now = datetime(2027, 1, 1, tzinfo=UTC)
        self.warnings = []
        self.app = Homework(ExamFolder(course.out), self.warnings.append, lambda: self.now)

    def student(self, id="s1"):
        return Visitor(self.app.test_client(), code_of(self.course, id))


class Visitor:
    """Over Flask's test client or httpx's."""

    def __init__(self, client, code):
        self.client = client
        self.signed_in = client.post("/", data={"token": hidden(client.get("/").text, "token"), "code": code})
        page = client.get("/question/1").text
        self.form = {name: hidden(page, name) for name in ("token", "issue") if f'name="{name}"' in page}

    def post(self, headers=JSON, path="/question/1", **answers):
        fields = {f"1{letter}": str(text) for letter, text in answers.items()}
        return self.client.post(path, data=self.form | fields, headers=headers)

    def send(self, **answers):
        """Each part of the reply, by letter."""
        return {label[1:]: part for label, part in json.loads(self.post(**answers).text)["parts"].items()}


@contextmanager
def running(*arguments):
    """A real command on a free port of the loopback address: its process and URL."""
    command = [sys.executable, "-m", "quizgen", *map(str, arguments), "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as process:
        try:
            yield process, re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0]
        finally:
            process.kill()
