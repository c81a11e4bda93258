"""A small exam with a sketch, and a marker who uses the desk's own forms as a browser would."""

import html
import json
import re
import subprocess
import sys
from contextlib import contextmanager
from html.parser import HTMLParser

from quizgen.desk.app import DeskApplication
from quizgen.exams.folder import ExamFolder
from tests.scanning.piles import ScannedCourse

SKETCH = """\
title: A diagram
inputs:
  L: {unit: m, from: 2, to: 90, step: 0.5}
statement: A beam spans {{ L }}.
parts:
  - ask: Sketch its bending moments.
    name: sketch
    rubric:
      - {marks: 1, for: A parabola}
      - {marks: 2, for: "Zero at both ends of {{ L }}"}
"""
ROD_A, ROD_STRESS, DIAGRAM = "rod/A", "rod/sigma", "diagram/sketch"


class DeskCourse(ScannedCourse):
    """The numbers 1a (1 mark) and 1b (3 marks), and the sketch 2a (3 marks) on a page of its own."""

    def __init__(self, folder):
        super().__init__(folder)
        self.write("diagram.yaml", SKETCH)

    def set_exam(self, more="", problems="[rod.yaml, diagram.yaml]", seed="1"):
        super().set_exam(f"manual_parts: marked\n{more}", problems, seed)

    def answers(self, student):
        return {label: text for label, text in super().answers(student).items() if label != "2a"}

    def hand_in(self, *options, name="answers.csv", **students):
        """Grades a file in which each student has the right answers, but for those that are given."""
        rows = ["student,1a,1b,2a"]
        for id, changes in students.items():
            cells = self.answers(id) | changes
            rows.append(",".join([id, *(f'"{cells.get(label, "")}"' for label in ("1a", "1b", "2a"))]))
        self.write(name, "\n".join(rows))
        return self.grade(self.folder / name, *options)

    def handwritten(self, student):
        return self.paper(student).fill(self.answers(student)).pages

    def open_desk(self):
        self.app = DeskApplication(ExamFolder(self.out))
        self.app.config["PROPAGATE_EXCEPTIONS"] = True
        return Marker(self.app)


class _Forms(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.found = []
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        if tag == "form":
            self.found.append({"action": attributes.get("action"), "fields": {}, "buttons": {}})
        elif tag == "input" and "name" in attributes:
            values = self.found[-1]["fields"].setdefault(attributes["name"], [])
            if attributes.get("type") not in ("checkbox", "file") or "checked" in attributes:
                values.append(attributes.get("value", ""))
        elif tag == "button" and "name" in attributes:
            self.found[-1]["buttons"][attributes["name"], attributes["value"]] = attributes.get("formaction")


class Marker:
    def __init__(self, app, name=""):
        self.app, self.client = app, app.test_client()
        code = app.entrance.marker_code if name else app.entrance.instructor_code
        self.open("/enter").submit({"code": code})
        if name:
            self.submit({"name": name})

    def _show(self, response):
        self.response, self.url = response, response.request.full_path
        self.html = response.get_data().decode(errors="replace")
        return self

    @property
    def text(self):
        return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", self.html)).split())

    def open(self, path, **query):
        if "student" in query and path != "/type":
            query["script"] = self.app.desk.view.aliases[query.pop("student")]
        return self._show(self.client.get(path, query_string=query or None, follow_redirects=True))

    def follow(self, words):
        address = re.search(rf'href="([^"]*)"[^>]*>\s*{words}', self.html)[1]
        return self.open(html.unescape(address))

    def fields(self, prefix):
        found = (form["fields"].items() for form in _Forms(self.html).found)
        return {name: values for fields in found for name, values in fields if name.startswith(prefix)}

    def submit(self, values=None, **pressed):
        """Fills in and sends the first form that has these fields and this button."""
        values, button = values or {}, next(iter(pressed.items()), None)
        forms = [one for one in _Forms(self.html).found if values.keys() <= one["fields"].keys()]
        form = next(one for one in forms if button is None or button in one["buttons"])
        action = form["buttons"].get(button) or form["action"] or self.url
        return self._show(
            self.client.post(action, data=form["fields"] | values | pressed, follow_redirects=True)
        )

    def mark(self, student, part=DIAGRAM, how="save", **values):
        return self.open("/mark", part=part, student=student).submit(values, how=how)

    def type_in(self, student, values):
        return self.open("/type", student=student).submit(values)

    def undo(self):
        return self.open("/").submit(action=re.search(r'name="action" value="(\w+)"', self.html)[1])

    def scores(self):
        self.open("/")
        return {id: script.score for id, script in self.app.desk.view.scripts.items()}

    def pending(self, student):
        self.open("/")
        return self.app.desk.view.scripts[student].pending


def assert_same_as_grade(course, marker):
    """Everything that the desk holds for each student is what `grade` works out from the log."""
    marker.open("/")
    at_desk = {id: json.loads(script.as_json()) for id, script in marker.app.desk.view.scripts.items()}
    assert at_desk == course.grade()


@contextmanager
def running_desk(folder):
    """The real command on a free port of the loopback address: its process and the instructor's link."""
    command = [sys.executable, "-m", "quizgen", "mark", str(folder), "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as process:
        try:
            yield process, re.search(r"http://127\.0\.0\.1:\S+", process.stdout.readline())[0]
        finally:
            process.kill()
