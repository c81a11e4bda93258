"""A small exam that can be edited in many ways, and its right answers, worked out apart from quizgen."""

import csv
import json
import math
import os
import re
import time
from dataclasses import dataclass, field

import pypdf

from tests.support import Course, read_csv, run

STATES = {"tension": True, "torsion": False, "bending": False}
WORTH = {"area": 1, "stress": 3, "state": 1, "neck": 3, "creep": 2}
MANUAL = ("neck", "creep")
ASKS = {
    "area": "Find the area.",
    "stress": "Find the stress.",
    "state": "The rod is in",
    "neck": "Why does it neck?",
    "creep": "Explain creep at high temperature.",
}


@dataclass
class Design:
    """What the problem's and the exam's files say."""

    parts: list = field(default_factory=lambda: list(WORTH))
    states: list = field(default_factory=lambda: list(STATES))
    verb: str = "carries"
    factor: int = 1
    """Of the stress in the key; anything but 1 is a fault in the formula."""
    scale: int = 1
    seed: str = "1"

    def problem(self):
        options = ", ".join(f"{{text: {text}, right: {str(STATES[text]).lower()}}}" for text in self.states)
        kinds = {
            "area": "answer: A",
            "stress": "answer: sigma",
            "state": f"shuffle: false, options: [{options}]",
            **{name: f"rubric: [{{marks: {WORTH[name]}, for: Sense.}}]" for name in MANUAL},
        }
        parts = "".join(
            f"  - {{ask: '{ASKS[one]}', marks: {WORTH[one]}, {kinds[one]}}}\n" for one in self.parts
        )
        return (
            "title: A rod\ninputs:\n  F: {unit: kN, from: 10, to: 99, step: 0.5}\n"
            "  d: {unit: mm, from: 20, to: 40, step: 0.1}\n"
            "steps:\n  A: {unit: mm2, is: pi * d^2 / 4}\n"
            f"  sigma: {{unit: MPa, is: {self.factor} * F / A}}\n"
            f"statement: A rod of diameter {{{{ d }}}} {self.verb} {{{{ F }}}}.\nparts:\n{parts}"
        )

    def label(self, part):
        return "1" + "abcde"[self.parts.index(part)]


class Rod(Course):
    def __init__(self, folder, more=""):
        super().__init__(folder)
        self.design, self.more = Design(), more

    def save(self):
        total = self.design.scale * sum(WORTH[part] for part in self.design.parts)
        self.write("rod.yaml", self.design.problem())
        self.set_exam(self.more, f"[{{problem: rod.yaml, marks: {total}}}]", self.design.seed)

    def rebuild(self, *options, **changes):
        vars(self.design).update(changes)
        self.save()
        return self.build("--workers", 1, *options)

    def record(self):
        return json.loads((self.out / "private" / "record.json").read_bytes())

    def inputs(self, student):
        record = self.record()
        code = next(seat["paper"] for seat in record["seats"] if seat["student"]["id"] == student)
        return record["papers"][code][0]["inputs"]

    def right(self, student):
        """By label, the true answers on the student's present paper."""
        inputs, design = self.inputs(student), self.design
        area = math.pi * inputs["d"] ** 2 / 4
        return {
            design.label("area"): f"{area:.5g}",
            design.label("stress"): f"{1000 * inputs['F'] / area:.5g}",
            design.label("state"): "ABC"[design.states.index("tension")],
        }

    def sheet(self, name, rows):
        """Writes a table from each student's cells, and returns its path."""
        return write_rows(self.folder / name, [{"student": id, **cells} for id, cells in rows.items()])

    def all_right(self, name, *students):
        return self.sheet(name, {id: self.right(id) for id in students or ("s1", "s2", "s3")})

    def fill(self, path, change):
        """Edits one of quizgen's own tables. `change` is given each row, and returns the cells to set."""
        return write_rows(path, [row | (change(row) or {}) for row in read_csv(path)])

    def grade(self, *arguments, expect=0):
        return run("grade", self.out, "--no-feedback", *arguments, expect=expect).output

    def grades(self):
        students = json.loads((self.out / "results" / "grades.json").read_bytes())["students"]
        return {student["id"]: student for student in students}

    def outcome(self, student="s1"):
        """The score, and the reasons why it is not final but for marks that are only awaited."""
        found = self.grades()[student]
        return found["score"], [
            reason for reason in found["pending"] if not reason.startswith("manual marks")
        ]

    def part(self, label, student="s1"):
        return next(part for part in self.grades()[student]["parts"] if part["label"] == label)

    def filled_pdf(self, name, student, answers):
        writer = pypdf.PdfWriter(clone_from=self.out / "handout" / "papers" / f"{student}.pdf")
        writer.update_page_form_field_values(None, answers)
        writer.write(self.folder / name)
        return self.folder / name

    def age(self):
        """Makes every file a minute older, so that what is written next is surely later."""
        for path in self.folder.rglob("*"):
            if path.is_file() and path.stat().st_mtime > time.time() - 3600:
                os.utime(path, (time.time(), path.stat().st_mtime - 60))


def write_rows(path, rows):
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)
    return path


def flat(text):
    return re.sub(r"\s+", " ", text)
